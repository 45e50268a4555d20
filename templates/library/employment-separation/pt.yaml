title: Acordo de revogação de contrato de trabalho
description: Faz cessar um contrato de trabalho por mútuo acordo, com contas finais, compensação e carta de referência.

roles:
  employer: Empregador
  employee: Trabalhador

blanks:
  employment_start_date: Data de admissão
  leaving_date: Último dia do contrato de trabalho
  reason: Motivo da cessação
  release_date: Primeiro dia de dispensa de trabalho
  holiday_days: Dias de férias não gozadas
  other_payments: Prémios, trabalho suplementar e outras quantias devidas, se existirem
  severance: Compensação ilíquida

clauses:
  ending:
    title: Cessação do contrato de trabalho
    text: |
      O contrato de trabalho iniciado em {{employment_start_date}} cessa por mútuo acordo em {{leaving_date}}
      (a «**Data de Cessação**»). O motivo é o seguinte: {{reason}}.

      O Trabalhador faz a passagem ordenada do seu trabalho e fica dispensado de o prestar a partir de
      {{release_date}}, sem perda de retribuição. Pode antecipar a Data de Cessação com aviso prévio de sete
      dias, caso em que a retribuição deixa de ser devida na nova data e a compensação se mantém inalterada.

  final-pay:
    title: Contas finais
    text: |
      O Empregador paga a retribuição e mantém as regalias até à Data de Cessação. Com a última retribuição,
      paga as férias não gozadas, que são de {{holiday_days}} dias, reembolsa as despesas pendentes e paga o
      seguinte: {{other_payments}}.

      O Trabalhador conserva todos os direitos adquiridos em matéria de pensões. O Empregador explica-lhe por
      escrito como pode manter ou transferir os planos de pensões ou seguros da empresa que existam.

  severance:
    title: Compensação
    text: |
      No prazo de 14 dias após a Data de Cessação, o Empregador paga a quantia ilíquida de {{severance}} a
      título de compensação pela perda do emprego, com os descontos legais. Esta quantia inclui a compensação
      legal que seja devida e, se lhe for inferior, é aumentada até esse valor.

  reference:
    title: Referências e documentos
    text: |
      Até à Data de Cessação, o Empregador entrega ao Trabalhador uma carta de referência verdadeira e justa e
      os documentos necessários para efeitos fiscais, de segurança social e de subsídio de desemprego.
      Responde aos pedidos de informação em coerência com essa carta. As partes acordam o modo de anunciar a
      saída.

  property:
    title: Devolução de bens
    text: |
      Até à Data de Cessação, o Trabalhador devolve todas as chaves, dispositivos, documentos e demais bens do
      Empregador, entrega os acessos às contas deste e apaga os dados do Empregador dos seus dispositivos
      particulares. Pode retirar previamente os seus ficheiros pessoais.

  continuing-duties:
    title: Deveres que subsistem
    text: |
      O Trabalhador continua obrigado a guardar sigilo sobre os segredos comerciais do Empregador. Nenhuma das
      partes pode fazer afirmações falsas ou depreciativas sobre a outra. O Empregador liberta o Trabalhador
      de qualquer obrigação de não concorrência após a Data de Cessação.

      Nada no Acordo impede as partes de denunciar infrações, de falar sobre assédio ou discriminação, de
      prestar depoimento ou de se dirigir a uma autoridade.

  release:
    title: Quitação
    text: |
      Cumprido o Acordo, consideram-se satisfeitos todos os créditos de qualquer das partes emergentes do
      contrato de trabalho e da sua cessação. Excetuam-se os direitos adquiridos em matéria de pensões, os
      créditos por acidente de trabalho ou doença profissional, a responsabilidade por atos dolosos e os
      direitos legalmente irrenunciáveis.

  advice:
    title: Aconselhamento e direito de arrependimento
    text: |
      O Trabalhador dispôs de tempo para ponderar o Acordo e obter aconselhamento independente. Está ciente de
      que a cessação por mútuo acordo pode reduzir ou atrasar o subsídio de desemprego e de que pode ser
      necessário inscrever-se sem demora no serviço de emprego.

      O Trabalhador pode fazer cessar o Acordo mediante comunicação, sem indicar o motivo, nos 14 dias
      seguintes à assinatura ou no prazo superior previsto na lei. Se a lei exigir forma especial, declaração
      de um consultor ou aprovação de uma autoridade, o Acordo só produz efeitos depois de cumprido esse
      requisito.

  notices: shared
  general: shared
  severability: shared
  governing-law: shared
