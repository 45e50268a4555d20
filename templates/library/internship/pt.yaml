title: Contrato de estágio
description: Fixa os objetivos de aprendizagem, a orientação e o subsídio de um estágio de duração determinada.

roles:
  host: Entidade de Acolhimento
  intern: Estagiário

blanks:
  field: Departamento ou área
  workplace: Local do estágio
  learning_goals: Objetivos de aprendizagem e atividades principais
  supervisor: Orientador
  weekly_hours: Horas semanais
  leave_days: Dias de dispensa durante o estágio
  monthly_allowance: Subsídio mensal ilíquido

clauses:
  placement:
    title: O estágio
    text: |
      A Entidade de Acolhimento recebe o Estagiário de {{start_date}} a {{end_date}} na seguinte área:
      {{field}}. O local habitual do estágio é o seguinte: {{workplace}}.

      O estágio destina-se a proporcionar ao Estagiário conhecimentos práticos e experiência. O Estagiário não
      ocupa um posto de trabalho, e nenhuma das partes promete uma contratação posterior. Se a lei qualificar
      o estágio como relação de trabalho, o Estagiário tem todos os direitos daí decorrentes.

      Se uma escola ou universidade exigir um protocolo próprio para o estágio, as partes assinam-no também,
      prevalecendo este sobre o Acordo.

  learning:
    title: Objetivos de aprendizagem e orientação
    text: |
      Os objetivos de aprendizagem são: {{learning_goals}}. A Entidade de Acolhimento atribui tarefas que
      contribuam para os alcançar.

      A orientação cabe a {{supervisor}}, que acorda um plano com o Estagiário na primeira semana, reúne com
      ele pelo menos de duas em duas semanas e lhe transmite a sua apreciação a meio e no fim do estágio.

  attendance:
    title: Assiduidade e dispensas
    text: |
      O Estagiário cumpre {{weekly_hours}} horas semanais, nos dias e no horário acordados com o orientador, e
      não é obrigado a prestar trabalho suplementar ou noturno. A Entidade de Acolhimento dispensa-o para
      aulas obrigatórias e exames.

      O Estagiário tem direito a {{leave_days}} dias de dispensa durante o estágio, ou a mais, se a lei o
      impuser. Em caso de doença ou de outro impedimento, avisa o orientador no primeiro dia.

  allowance:
    title: Subsídio de estágio
    text: |
      A Entidade de Acolhimento paga, no fim de cada mês, um subsídio ilíquido de {{monthly_allowance}},
      proporcional nos meses incompletos, ou o mínimo superior que a lei fixe. Efetua os descontos
      obrigatórios e reembolsa, contra comprovativos, as despesas aprovadas.

  host-duties:
    title: Segurança e seguros
    text: |
      A Entidade de Acolhimento assegura um local de trabalho seguro, os instrumentos necessários e instruções
      de segurança antes do início da atividade. Protege o Estagiário do assédio e da discriminação tal como
      protege o seu pessoal, efetua as inscrições obrigatórias e garante que ele está coberto por seguro de
      acidentes e de responsabilidade civil decorrentes do estágio.

  intern-duties:
    title: Deveres do Estagiário
    text: |
      O Estagiário obriga-se a executar as tarefas com zelo, a cumprir as instruções razoáveis e as regras
      internas e a devolver, no fim, os bens da Entidade de Acolhimento.

      Durante o estágio e após o seu termo, o Estagiário guarda sigilo sobre a informação confidencial e os
      dados pessoais detidos pela Entidade de Acolhimento. Tal não impede a denúncia de infrações protegida
      por lei. Pode descrever o estágio num relatório académico, depois de conceder à Entidade de Acolhimento
      14 dias para pedir a eliminação de pormenores confidenciais.

      A Entidade de Acolhimento pode utilizar na sua atividade o que o Estagiário criar na execução das
      tarefas atribuídas, sem prejuízo da remuneração que a lei imponha. As teses e os relatórios académicos
      continuam a pertencer ao Estagiário.

  ending:
    title: Cessação e certificado
    text: |
      O estágio termina na data acordada, sem necessidade de aviso. Qualquer das partes pode pôr-lhe termo
      antes, com aviso prévio de {{notice_days}} dias, quando a lei o permita, ou de imediato, com justa
      causa.

      No prazo de 14 dias após o termo, a Entidade de Acolhimento emite um certificado com as datas, as
      atividades e as competências adquiridas e, se o Estagiário o pedir, uma avaliação.

  notices: shared
  general: shared
  severability: shared
  governing-law: shared
