title: Convenção de arbitragem
description: Submete os litígios atuais e futuros entre duas empresas a um árbitro único, em vez dos tribunais estaduais.

roles:
  first_party: Primeira Parte
  second_party: Segunda Parte

blanks:
  relationship: Contrato ou relação jurídica abrangida
  appointing_authority: Instituição que nomeia o árbitro
  seat: Sede da arbitragem (cidade e país)
  arbitration_language: Língua da arbitragem
  rules: Regulamento de arbitragem
  award_days: Dias entre a nomeação e a sentença

clauses:
  submission:
    title: Submissão a arbitragem
    text: |
      São definitivamente decididos por arbitragem todos os litígios, atuais e futuros, emergentes da seguinte
      relação ou com ela conexos, incluindo os relativos à sua formação, validade e cessação e as pretensões
      extracontratuais: {{relationship}}.

      **As partes renunciam ao direito de ver esses litígios decididos por um tribunal estadual ou por um
      júri.** Ambas atuam no exercício de uma atividade empresarial. O Acordo substitui qualquer anterior
      escolha de foro para esses litígios e subsiste ainda que o contrato subjacente seja inválido ou tenha
      cessado.

  commencement:
    title: Início da arbitragem
    text: |
      A parte deve primeiro comunicar a sua pretensão e conceder 15 dias para uma solução amigável, salvo se
      entretanto se completasse um prazo de prescrição. Pode depois iniciar a arbitragem mediante requerimento
      que exponha os factos e o pedido. A outra parte responde, deduzindo eventual reconvenção, no prazo de 21
      dias.

  arbitrator:
    title: O árbitro
    text: |
      O tribunal arbitral é composto por um árbitro único, que deve ser pessoa singular, imparcial e
      independente e revelar todas as circunstâncias que possam suscitar dúvidas a esse respeito. Se as partes
      não acordarem no árbitro nos 21 dias seguintes ao requerimento, a nomeação é feita pela seguinte
      entidade: {{appointing_authority}} ou, se esta não agir, pelo tribunal estadual competente da sede.

      A recusa do árbitro deve ser deduzida no prazo de 15 dias a contar do conhecimento do seu fundamento e é
      decidida pela mesma entidade. O substituto é nomeado do mesmo modo. O árbitro pode decidir sobre a sua
      própria competência.

  procedure:
    title: Sede e processo
    text: |
      A arbitragem tem a seguinte sede: {{seat}}. Decorre na seguinte língua: {{arbitration_language}}. Em
      tudo o que o Acordo não regule de outro modo, aplica-se o seguinte regulamento: {{rules}}. Nos casos
      omissos, cabe ao árbitro definir as regras do processo.

      O árbitro trata as partes com igualdade e dá a cada uma oportunidade razoável de fazer valer os seus
      direitos e de responder à outra. Os documentos podem ser trocados por via eletrónica. A causa é decidida
      com base em documentos, salvo se uma parte requerer ou o árbitro determinar a realização de audiência,
      que pode decorrer por videoconferência.

      Se uma parte devidamente notificada não intervier, o árbitro pode prosseguir com base na prova
      disponível, sem considerar a falta como confissão.

      O árbitro pode socorrer-se de programas informáticos, incluindo inteligência artificial, depois de
      informar as partes, mas deve apreciar a prova e tomar a decisão pessoalmente.

  interim:
    title: Providências cautelares
    text: |
      O árbitro pode decretar providências cautelares. As partes podem também requerer medidas urgentes a um
      tribunal estadual competente, sem que isso importe renúncia ao Acordo.

  award:
    title: A sentença arbitral
    text: |
      O árbitro profere sentença escrita, fundamentada e assinada, procurando fazê-lo no prazo de
      {{award_days}} dias a contar da nomeação. Pode prorrogar esse prazo por motivo justificado, e o atraso
      não invalida a sentença.

      A sentença é definitiva e vinculativa, deve ser cumprida sem demora e pode ser executada em qualquer
      tribunal competente. Na medida do permitido por lei, as partes renunciam a qualquer recurso quanto ao
      mérito. No prazo de 30 dias, qualquer delas pode requerer a retificação de um erro material ou a decisão
      de um pedido omitido.

  costs:
    title: Encargos
    text: |
      As partes prestam as provisões para encargos em partes iguais, podendo qualquer delas pagar a parcela
      que a outra deixe em falta. A sentença reparte esses encargos e as despesas razoáveis das partes com o
      patrocínio, em regra na proporção do decaimento.

  privacy:
    title: Confidencialidade
    text: |
      A arbitragem, a prova e a sentença são confidenciais, salvo na medida em que a divulgação seja imposta
      por lei, feita a consultores ou seguradores ou necessária para executar ou impugnar a sentença.

  applicable-law:
    title: Lei aplicável
    text: |
      O árbitro julga o fundo da causa segundo a lei do seguinte país ou estado: {{governing_law}}. O próprio
      Acordo rege-se pela lei da sede, a cujos tribunais cabem o apoio à arbitragem e o seu controlo.

  notices: shared
  general: shared
  severability: shared
