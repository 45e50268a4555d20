title: Contrato de sociedade entre dois sócios
description: Para duas pessoas que exploram um negócio em comum sem constituir uma sociedade de capitais.

roles:
  first_partner: Primeiro Sócio
  second_partner: Segundo Sócio

blanks:
  firm_name: Denominação da sociedade
  business_address: Local da atividade
  business: Objeto da atividade
  first_contribution: Dinheiro, bens e tempo de trabalho do primeiro sócio
  second_contribution: Dinheiro, bens e tempo de trabalho do segundo sócio
  first_share: Parte do primeiro sócio nos lucros e nas perdas
  monthly_drawings: Levantamentos mensais de cada sócio
  approval_threshold: Montante acima do qual é necessário o acordo de ambos

clauses:
  business:
    title: A Sociedade
    text: |
      A partir de {{start_date}} e por tempo indeterminado, as partes exercem uma atividade em comum, como
      sócios, sob a denominação {{firm_name}} (a «**Sociedade**»), na seguinte morada: {{business_address}}. O
      seu objeto é: {{business}}. Os sócios promovem os registos e contratam os seguros que a atividade exija.

  contributions:
    title: Entradas
    text: |
      O Primeiro Sócio entra com: {{first_contribution}}. O Segundo Sócio entra com: {{second_contribution}}.

      As entradas em dinheiro e em bens são realizadas no prazo de 30 dias após o início, são creditadas na
      conta de capital do sócio e não vencem juros. Nenhum sócio é obrigado a contribuir com mais. Os bens e a
      propriedade intelectual adquiridos ou criados para o negócio pertencem à Sociedade.

  profits:
    title: Lucros e perdas
    text: |
      O Primeiro Sócio participa em {{first_share}} dos lucros e das perdas, cabendo o restante ao Segundo
      Sócio. Se a tesouraria o permitir, cada um pode levantar {{monthly_drawings}} por mês por conta dos
      lucros, devendo repor o excesso aquando da aprovação das contas anuais. Cada um paga o seu próprio
      imposto sobre o rendimento e as suas contribuições sociais.

      **Os sócios estão cientes de que cada um pode responder pessoal e ilimitadamente pelas dívidas da
      Sociedade.** O sócio que pague mais do que a sua parte tem direito de regresso contra o outro pelo
      excesso. Cada sócio suporta sozinho os danos causados por dolo ou culpa grave sua.

  management:
    title: Administração
    text: |
      Cada sócio pode agir sozinho na gestão corrente. É necessário o acordo de ambos para que a Sociedade:
      - assuma um compromisso de valor superior a {{approval_threshold}};
      - contraia ou conceda empréstimos, preste garantias ou arrende instalações;
      - admita ou despeça um trabalhador, ou proponha uma ação ou nela transija; ou
      - admita um sócio, ou altere ou venda o seu negócio.

      Se, no prazo de 30 dias, não chegarem a acordo sobre um assunto importante, os sócios devem tentar a
      mediação antes de recorrer aos tribunais.

  accounts:
    title: Contas
    text: |
      A Sociedade tem conta bancária própria e mantém escrituração regular, acessível a ambos os sócios a todo
      o tempo. As contas são elaboradas por ano civil e aprovadas nos seis meses seguintes ao seu termo.

  loyalty:
    title: Lealdade e ausências
    text: |
      Nenhum sócio pode, sem o consentimento do outro, concorrer com a Sociedade, aproveitar para si as
      oportunidades de negócio desta, nem transmitir ou empenhar a sua parte social. As férias são combinadas
      com antecedência. Se um sócio não puder trabalhar durante mais de 90 dias, a repartição dos lucros é
      ajustada equitativamente quanto ao restante período de ausência.

  leaving:
    title: Saída da Sociedade
    text: |
      Qualquer sócio pode exonerar-se com aviso prévio de {{notice_days}} dias ou, havendo justa causa, de
      imediato. Se um sócio se exonerar, falecer ou ficar insolvente, o outro pode optar, no prazo de 60 dias,
      por continuar o negócio, com a sua denominação, o seu ativo e o seu passivo.

      O sócio que continue paga, em 12 prestações mensais iguais, o justo valor da parte social do sócio
      cessante, fixado, na falta de acordo, por um perito contabilista independente, e mantém-no indemne das
      dívidas tidas em conta.

      Caso contrário, a Sociedade é dissolvida e liquidada. O seu património destina-se primeiro a pagar aos
      credores e depois a reembolsar as contas de capital, sendo o saldo, positivo ou negativo, repartido como
      os lucros e as perdas.

  confidentiality: shared
  notices: shared
  general: shared
  severability: shared
  governing-law: shared
