title: Pacte d'associés
description: Fixe la manière dont deux associés dirigent leur société, cèdent leurs titres et sortent d'une situation de blocage.

roles:
  first_shareholder: Premier Associé
  second_shareholder: Second Associé

blanks:
  company: Dénomination et numéro d'immatriculation de la société
  business: Activité de la société
  first_holding: Participation du premier associé
  second_holding: Participation du second associé
  approval_threshold: Montant au-delà duquel l'accord des deux est requis

clauses:
  company:
    title: La Société
    text: |
      Les parties sont les associés de la société {{company}} (la « **Société** »), dont l'activité est la
      suivante : {{business}}. Le Premier Associé détient {{first_holding}} des titres et le Second Associé en
      détient {{second_holding}}.

      Chacune vote de manière à donner effet au présent Contrat. Entre elles, celui-ci prévaut sur les statuts
      de la Société, qu'elles modifient au besoin. Elles accomplissent toute formalité, notariée ou autre,
      qu'il requiert.

  management:
    title: Gouvernance
    text: |
      Chaque partie peut désigner un dirigeant et le faire remplacer. Chacune reçoit une situation
      trimestrielle et les comptes annuels, et peut consulter la comptabilité.

      Requièrent l'accord des deux parties :
      - la modification des statuts ou de la nature de l'activité, et l'émission de titres ou d'options ;
      - l'adoption du budget annuel, et tout emprunt ou toute dépense hors budget de plus de
        {{approval_threshold}} ;
      - toute convention avec une partie ou une personne qui lui est liée, y compris la rémunération des
        dirigeants ;
      - la distribution d'un dividende ; et
      - la cession de l'entreprise ou de ses actifs essentiels, la fusion et la dissolution volontaire.

  funding:
    title: Financement et bénéfices
    text: |
      Aucune des parties n'est tenue d'apporter de nouveaux fonds ni de consentir des garanties. Les titres
      nouveaux sont offerts par préférence aux parties au prorata de leur participation, et les dividendes
      sont répartis dans la même proportion.

  transfers:
    title: Cession des titres
    text: |
      Aucune des parties ne peut nantir ses titres sans l'accord de l'autre. La partie qui souhaite les céder
      les offre d'abord à l'autre, en indiquant l'acquéreur, le prix et les conditions. Si l'offre n'est pas
      acceptée en totalité dans les 30 jours, elle peut céder à cet acquéreur dans les 90 jours suivants, à
      des conditions qui ne soient pas plus favorables pour lui et pourvu qu'il adhère au présent Contrat.

      L'autre partie peut, au lieu de préempter, exiger que l'acquéreur achète également la même proportion de
      ses propres titres aux mêmes conditions.

  compulsory-sale:
    title: Cession forcée
    text: |
      Si une partie décède, devient insolvable ou ne remédie pas à un manquement grave dans les 30 jours d'une
      mise en demeure, l'autre peut racheter ses titres à leur juste valeur, par notification faite dans les
      90 jours après avoir eu connaissance de l'événement.

      À défaut d'accord, la juste valeur est fixée par un expert-comptable indépendant en proportion de la
      valeur de la Société tout entière, sans décote de minorité. Si les parties ne s'entendent pas sur
      l'expert, la chambre de commerce du siège de la Société est invitée à le désigner. Elles en partagent
      les frais par moitié.

  deadlock:
    title: Blocage
    text: |
      Si une question requérant l'accord des deux parties n'est pas résolue après deux réunions et entrave
      gravement l'activité, elles tentent une médiation pendant 45 jours.

      En cas d'échec, chacune peut proposer un prix par titre. L'autre choisit dans les 30 jours de vendre
      tous ses titres ou d'acheter tous ceux de la première à ce prix ; faute de choix, elle est réputée
      vendre. La cession est réalisée dans les 60 jours.

  loyalty:
    title: Loyauté
    text: |
      Tant qu'elle est associée et pendant les 12 mois qui suivent, chaque partie s'interdit de concurrencer
      la Société là où celle-ci exerce son activité, de débaucher son personnel et de détourner sa clientèle.
      Chacune cède à la Société les droits de propriété intellectuelle sur ce qu'elle crée pour l'activité.

  term:
    title: Durée
    text: |
      Le présent Contrat reste en vigueur tant que les deux parties détiennent des titres, dans la limite de
      la durée maximale permise par la loi. Les obligations stipulées comme devant se poursuivre lui
      survivent.

  confidentiality: shared
  notices: shared
  general: shared
  severability: shared
  governing-law: shared
