title: Carta de intenções
description: Delineia a compra projetada de um negócio, vinculando as partes apenas quanto a exclusividade, sigilo e despesas.

roles:
  buyer: Comprador
  seller: Vendedor

blanks:
  target: Negócio, participações ou ativos a adquirir
  price: Preço indicativo
  payment_terms: Condições de pagamento propostas
  other_terms: Outras condições essenciais, como pessoal e transição
  review_date: Data prevista para concluir a auditoria
  signing_date: Data prevista para a assinatura
  exclusivity_end_date: Fim da exclusividade
  cost_cap: Limite das despesas reembolsáveis

clauses:
  effect:
    title: Força vinculativa
    text: |
      As cláusulas {{#transaction}}, {{#conditions}} e {{#timetable}} registam as intenções atuais das partes
      e não as vinculam. As restantes cláusulas são vinculativas.

      O Acordo não constitui proposta, opção ou contrato-promessa. Nenhuma das partes é obrigada a comprar ou
      a vender enquanto ambas não assinarem um contrato definitivo de compra e venda. Ambas devem negociar de
      boa-fé, mas podem pôr termo às negociações a todo o tempo, sem indicar o motivo.

  transaction:
    title: Operação projetada
    text: |
      O Comprador tenciona adquirir ao Vendedor o seguinte: {{target}} (o «**Negócio**»).

      O preço indicativo é de {{price}}, no pressuposto de que o Negócio é transmitido sem caixa nem dívida
      financeira e com um nível normal de fundo de maneio. Seria pago do seguinte modo: {{payment_terms}}.

      O contrato definitivo conteria as declarações e garantias usuais, uma obrigação razoável de não
      concorrência do Vendedor e as seguintes condições adicionais: {{other_terms}}.

  conditions:
    title: Condições previstas
    text: |
      A operação ficaria dependente:
      - de uma auditoria financeira, fiscal, contratual e jurídica ao Negócio com resultado satisfatório para
        o Comprador;
      - da obtenção de financiamento pelo Comprador;
      - das autorizações societárias, administrativas e de terceiros necessárias e da consulta aos
        trabalhadores que seja obrigatória; e
      - da inexistência de alterações adversas relevantes no Negócio.

  timetable:
    title: Calendário
    text: |
      As partes propõem-se concluir a auditoria até {{review_date}} e assinar o contrato definitivo até
      {{signing_date}}. A primeira minuta seria preparada pelos assessores do Comprador.

  access:
    title: Acesso à informação
    text: |
      O Vendedor faculta ao Comprador e aos seus assessores acesso razoável à documentação e aos gestores do
      Negócio. A informação sensível entre concorrentes só é mostrada a assessores externos. O Vendedor não
      presta garantias além das do contrato definitivo, mas não pode induzir conscientemente em erro.

      O Comprador não pode contactar trabalhadores, clientes ou fornecedores a respeito da operação sem o
      consentimento do Vendedor. Se as negociações terminarem, devolve ou destrói a informação e abstém-se,
      durante 12 meses, de aliciar os trabalhadores que nelas tenha conhecido.

  exclusivity:
    title: Exclusividade
    text: |
      Até {{exclusivity_end_date}}, o Vendedor obriga-se a não procurar, discutir ou aceitar outras propostas
      pelo Negócio, diretamente ou por interposta pessoa, e a mantê-lo em gestão corrente. A exclusividade
      cessa antes se o Comprador puser termo às negociações ou propuser um preço substancialmente inferior,
      devendo o Comprador avisar prontamente se já não tencionar prosseguir.

      Se violar a exclusividade, o Vendedor reembolsa as despesas externas documentadas do Comprador, até ao
      limite de {{cost_cap}}.

  costs:
    title: Despesas e divulgação
    text: |
      No mais, cada parte suporta as suas próprias despesas, incluindo as dos mediadores que tenha contratado,
      quer a operação se realize quer não. Nenhuma pode revelar as negociações sem o consentimento da outra,
      salvo a assessores e financiadores obrigados a sigilo ou por imposição legal.

  expiry:
    title: Caducidade
    text: |
      O Acordo cessa com a assinatura do contrato definitivo ou quando uma parte comunique que dá por findas
      as negociações. A comunicação do Vendedor não encurta a exclusividade, e mantêm-se os deveres relativos
      à informação, aos trabalhadores, ao sigilo e às despesas.

  confidentiality: shared
  notices: shared
  general: shared
  severability: shared
  governing-law: shared
