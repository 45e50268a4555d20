title: Acordo de partilha de dados pessoais
description: Para transmitir dados pessoais a outra entidade que os utilizará como responsável autónomo pelo tratamento.

roles:
  provider: Transmitente
  recipient: Destinatário

blanks:
  data_categories: Tipos de dados pessoais
  data_subjects: Categorias de titulares dos dados
  purpose: Finalidade da partilha
  legal_basis: Fundamento jurídico da partilha
  transfer_method: Meio e frequência da transmissão
  retention_period: Prazo máximo de conservação

clauses:
  scope:
    title: Dados e finalidade
    text: |
      A partir de {{start_date}}, o Transmitente partilha com o Destinatário os seguintes dados pessoais:
      {{data_categories}} (os «**Dados Partilhados**»). Os dados respeitam às seguintes pessoas:
      {{data_subjects}}. Não incluem categorias especiais de dados, salvo se aqui forem mencionadas.

      O Destinatário só pode utilizar os Dados Partilhados para esta finalidade: {{purpose}}. Não os pode
      vender nem tentar identificar quem quer que seja a partir de dados pseudonimizados.

  roles:
    title: Qualidade das partes e fundamento jurídico
    text: |
      Cada parte é responsável autónoma pelo tratamento, na aceção do Regulamento (UE) 2016/679 (o
      «**RGPD**»), cujas definições são aplicáveis. Se vierem a determinar conjuntamente as finalidades e os
      meios, devem celebrar antes o acordo exigido pelo artigo 26.º do RGPD.

      O fundamento jurídico da partilha é: {{legal_basis}}. O Transmitente garante que recolheu licitamente os
      Dados Partilhados e que os pode divulgar. Quando se baseie no consentimento, conserva a respetiva prova
      e comunica sem demora a sua retirada.

  transparency:
    title: Informação e direitos dos titulares dos dados
    text: |
      O Transmitente informa os titulares dos dados da partilha antes de esta ocorrer. O Destinatário
      presta-lhes as informações exigidas pelo artigo 14.º do RGPD.

      Cada parte responde aos pedidos e reclamações relativos ao seu próprio tratamento e reencaminha no prazo
      de cinco dias os que respeitem ao da outra. Cada uma avisa a outra quando, a pedido de um titular,
      retifique ou apague Dados Partilhados ou limite o seu tratamento.

  security:
    title: Transmissão e segurança
    text: |
      O Transmitente não partilha mais dados do que a finalidade exige, toma medidas razoáveis para assegurar
      a sua exatidão e transmite-os cifrados pelo seguinte meio: {{transfer_method}}.

      O Destinatário protege os Dados Partilhados nos termos do artigo 32.º do RGPD e limita o acesso às
      pessoas que deles necessitem e estejam obrigadas a confidencialidade.

      A parte que tenha conhecimento de uma violação de dados pessoais que afete os Dados Partilhados avisa a
      outra no prazo de 48 horas. Cada uma efetua as notificações que a lei lhe imponha, com a colaboração
      razoável da outra.

  onward-disclosure:
    title: Divulgação ulterior
    text: |
      O Destinatário só pode divulgar os Dados Partilhados aos seus subcontratantes, ao abrigo de contrato
      escrito, ou quando a lei o imponha. As transferências para fora do Espaço Económico Europeu dependem do
      consentimento escrito do Transmitente e devem respeitar o capítulo V do RGPD.

      Cada parte informa a outra de qualquer averiguação de uma autoridade de controlo sobre a partilha, salvo
      se a lei o proibir.

  retention:
    title: Conservação
    text: |
      O Destinatário apaga os Dados Partilhados quando deixarem de ser necessários para a finalidade e, salvo
      se a lei impuser conservação mais longa, o mais tardar no fim do seguinte prazo: {{retention_period}}.
      Comprova o cumprimento quando tal lhe for solicitado.

  responsibility:
    title: Responsabilidade
    text: |
      Cada parte responde pelo seu próprio tratamento e reembolsa a outra das indemnizações pagas aos
      titulares dos dados, na medida em que o dano tenha sido causado pelo seu próprio incumprimento.

  term:
    title: Duração
    text: |
      Qualquer das partes pode denunciar o Acordo com aviso prévio de {{notice_days}} dias. O Transmitente
      pode suspender de imediato a partilha se tiver motivos razoáveis para a considerar ilícita. As
      obrigações do Destinatário mantêm-se enquanto conservar Dados Partilhados.

  termination-for-cause: shared
  notices: shared
  general: shared
  severability: shared
  governing-law: shared
