title: Contrat de travail
description: Contrat à durée indéterminée pour un salarié à temps plein ou à temps partiel.

roles:
  employer: Employeur
  employee: Salarié

blanks:
  job_title: Intitulé du poste
  duties: Fonctions principales
  workplace: Lieu de travail
  probation_end_date: Fin de la période d'essai
  weekly_hours: Heures par semaine
  schedule: Jours et horaires de travail
  monthly_salary: Salaire mensuel brut
  benefits: Autres éléments de rémunération et avantages, le cas échéant
  holiday_days: Jours ouvrés de congés payés par an
  collective_agreement: Convention collective, le cas échéant

clauses:
  position:
    title: Engagement et fonctions
    text: |
      L'Employeur engage le Salarié à compter du {{start_date}}, pour une durée indéterminée, au poste
      suivant : {{job_title}}. Ses fonctions principales sont les suivantes : {{duties}}. L'Employeur peut lui
      confier d'autres tâches raisonnables correspondant à ses compétences et à sa qualification, sans
      réduction de rémunération.

      Le lieu de travail habituel est le suivant : {{workplace}}. Le Salarié effectue les déplacements
      professionnels que son poste exige raisonnablement.

  probation:
    title: Période d'essai
    text: |
      La période d'essai prend fin le {{probation_end_date}}, ou plus tôt si la loi fixe une durée maximale
      plus courte. Pendant cette période, chacune des parties peut rompre le contrat de travail en respectant
      le délai de prévenance le plus court que la loi autorise.

  hours:
    title: Durée du travail
    text: |
      La durée normale du travail est de {{weekly_hours}} heures par semaine, pauses non comprises, réparties
      comme suit : {{schedule}}. Les heures supplémentaires doivent être demandées ou approuvées par
      l'Employeur, respecter les limites légales et donner lieu à paiement ou à repos compensateur, avec les
      majorations dues.

  pay:
    title: Rémunération
    text: |
      Le salaire brut est de {{monthly_salary}} par mois ; il est versé par virement au plus tard le dernier
      jour ouvré du mois et donne lieu à un bulletin de paie. Le Salarié perçoit en outre les compléments
      prévus par la loi, ainsi que ce qui suit : {{benefits}}.

      L'Employeur opère les retenues fiscales et sociales, affilie le Salarié aux organismes de sécurité
      sociale et de retraite compétents et rembourse sur justificatifs les frais professionnels nécessaires.

  leave:
    title: Congés et maladie
    text: |
      Le Salarié bénéficie chaque année, en plus des jours fériés, de {{holiday_days}} jours ouvrés de congés
      payés, au prorata en cas d'année incomplète et sans que ce droit puisse être inférieur au minimum légal.
      Les dates sont convenues à l'avance en tenant compte des besoins des deux parties.

      Le Salarié empêché de travailler prévient l'Employeur le plus tôt possible dès le premier jour et
      fournit un certificat médical lorsque la loi permet de l'exiger. L'indemnisation de la maladie et les
      congés familiaux sont régis par la loi.

  conduct:
    title: Obligations des deux parties
    text: |
      Le Salarié exécute son travail avec soin, respecte les instructions licites et les règles de sécurité,
      et s'abstient de concurrencer l'Employeur pendant la relation de travail. Il peut exercer une autre
      activité si elle ne crée aucun conflit d'intérêts et respecte les durées maximales de travail.

      L'Employeur fournit à ses frais un lieu de travail sûr, le matériel nécessaire et toute formation
      requise, et informe le Salarié de la manière dont il traite ses données à caractère personnel.

  secrecy:
    title: Confidentialité et résultats du travail
    text: |
      Pendant la relation de travail et après sa cessation, le Salarié ne divulgue ni les secrets des affaires
      de l'Employeur ni les informations confidentielles sur sa clientèle. Cette obligation ne fait obstacle
      ni à un signalement protégé par la loi, ni à ce que le Salarié évoque sa propre rémunération et ses
      conditions de travail.

      Dans la mesure permise par la loi, les droits sur les créations réalisées par le Salarié dans l'exercice
      de ses fonctions appartiennent à l'Employeur, sans préjudice des droits que la loi reconnaît aux
      inventeurs et auteurs salariés.

  termination:
    title: Rupture du contrat
    text: |
      Après la période d'essai, chacune des parties peut rompre le contrat de travail par écrit moyennant un
      préavis de {{notice_days}} jours, ou le préavis légal lorsque celui-ci doit prévaloir. Tout licenciement
      doit reposer sur les motifs et suivre la procédure que la loi exige. Le droit de rompre sans préavis
      pour motif grave demeure réservé.

      À son départ, le Salarié restitue les biens de l'Employeur. L'Employeur lui verse toutes les sommes
      dues, y compris l'indemnité compensatrice des congés non pris, et lui remet un certificat de travail.

  collective-terms:
    title: Convention collective
    text: |
      La convention collective applicable est la suivante : {{collective_agreement}}. Lorsque celle-ci ou la
      loi est plus favorable au Salarié, elle prévaut sur le présent Contrat.

  notices: shared
  general: shared
  severability: shared
  governing-law: shared
