title: Contrato de trabalho
description: Contrato sem termo para um trabalhador a tempo completo ou a tempo parcial.

roles:
  employer: Empregador
  employee: Trabalhador

blanks:
  job_title: Categoria profissional
  duties: Funções principais
  workplace: Local de trabalho
  probation_end_date: Fim do período experimental
  weekly_hours: Horas semanais
  schedule: Dias e horário de trabalho
  monthly_salary: Retribuição mensal ilíquida
  benefits: Outras prestações e regalias, se existirem
  holiday_days: Dias úteis de férias por ano
  collective_agreement: Convenção coletiva, se existir

clauses:
  position:
    title: Funções e local de trabalho
    text: |
      O Empregador admite o Trabalhador ao seu serviço, como {{job_title}}, a partir de {{start_date}} e por
      tempo indeterminado. As funções principais são: {{duties}}. O Empregador pode atribuir-lhe outras
      funções razoáveis, adequadas às suas aptidões e à sua categoria, sem diminuição da retribuição.

      O local de trabalho habitual é o seguinte: {{workplace}}. O Trabalhador efetua as deslocações em serviço
      que as funções razoavelmente exijam.

  probation:
    title: Período experimental
    text: |
      O período experimental termina em {{probation_end_date}}, ou antes, se a lei fixar duração máxima
      inferior. Durante esse período, qualquer das partes pode denunciar o contrato com o aviso prévio mais
      curto que a lei permita.

  hours:
    title: Tempo de trabalho
    text: |
      O período normal de trabalho é de {{weekly_hours}} horas semanais, excluídos os intervalos, assim
      distribuídas: {{schedule}}. O trabalho suplementar deve ser determinado ou aprovado pelo Empregador,
      conter-se nos limites legais e ser compensado em dinheiro ou com descanso, com o acréscimo que for
      devido.

  pay:
    title: Retribuição
    text: |
      A retribuição mensal ilíquida é de {{monthly_salary}}, paga por transferência bancária até ao último dia
      útil do mês, com entrega do recibo de vencimento. O Trabalhador recebe ainda os subsídios previstos na
      lei e o seguinte: {{benefits}}.

      O Empregador procede à retenção dos impostos e das contribuições, inscreve o Trabalhador nas
      instituições competentes de segurança social e de pensões e reembolsa, contra comprovativos, as despesas
      de serviço necessárias.

  leave:
    title: Férias e doença
    text: |
      O Trabalhador tem direito, em cada ano e além dos feriados, a {{holiday_days}} dias úteis de férias
      retribuídas, proporcionalmente nos anos incompletos, e nunca a menos do que o mínimo legal. As férias
      são marcadas por acordo e com antecedência, atendendo às necessidades de ambas as partes.

      Se estiver impedido de trabalhar, o Trabalhador avisa o Empregador logo que possível, no primeiro dia, e
      apresenta atestado médico quando a lei permita exigi-lo. As prestações por doença e as licenças por
      motivos familiares regem-se pela lei.

  conduct:
    title: Deveres das partes
    text: |
      O Trabalhador obriga-se a trabalhar com zelo, a cumprir as ordens legítimas e as regras de segurança e a
      não concorrer com o Empregador na vigência do contrato. Pode exercer outra atividade, desde que não crie
      conflito de interesses e respeite os limites do tempo de trabalho.

      O Empregador assegura, a expensas suas, um local de trabalho seguro, os instrumentos necessários e a
      formação obrigatória, e informa o Trabalhador sobre o modo como trata os seus dados pessoais.

  secrecy:
    title: Confidencialidade e resultados do trabalho
    text: |
      Na vigência do contrato e após a sua cessação, o Trabalhador guarda sigilo sobre os segredos comerciais
      do Empregador e a informação confidencial dos clientes. Tal não impede a denúncia de infrações protegida
      por lei, nem que o Trabalhador fale da sua própria retribuição e condições de trabalho.

      Os direitos sobre o que o Trabalhador criar no exercício das suas funções pertencem ao Empregador, na
      medida do permitido por lei. Ficam ressalvados os direitos que a lei confere aos trabalhadores
      inventores e autores.

  termination:
    title: Cessação
    text: |
      Findo o período experimental, qualquer das partes pode fazer cessar o contrato com aviso prévio escrito
      de {{notice_days}} dias, ou com o aviso prévio legal quando este deva prevalecer. O despedimento deve
      ter os fundamentos e seguir o procedimento exigidos por lei. Fica ressalvado o direito de fazer cessar
      imediatamente o contrato com justa causa.

      Ao sair, o Trabalhador devolve os bens do Empregador. Este paga todas as quantias devidas, incluindo as
      relativas a férias não gozadas, e entrega um certificado de trabalho.

  collective-terms:
    title: Regulamentação coletiva
    text: |
      É aplicável a seguinte convenção coletiva: {{collective_agreement}}. A convenção e a lei prevalecem
      sobre o Acordo no que forem mais favoráveis ao Trabalhador.

  notices: shared
  general: shared
  severability: shared
  governing-law: shared
