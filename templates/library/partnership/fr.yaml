title: Contrat de société de personnes
description: Pour deux personnes qui exploitent ensemble une entreprise sans constituer de société de capitaux.

roles:
  first_partner: Premier Associé
  second_partner: Second Associé

blanks:
  firm_name: Dénomination de la société
  business_address: Lieu d'exploitation
  business: Nature de l'activité
  first_contribution: Apports en numéraire, en nature et en industrie du premier associé
  second_contribution: Apports en numéraire, en nature et en industrie du second associé
  first_share: Part du premier associé dans les bénéfices et les pertes
  monthly_drawings: Prélèvement mensuel de chaque associé
  approval_threshold: Montant au-delà duquel l'accord des deux est requis

clauses:
  business:
    title: La Société
    text: |
      À compter du {{start_date}} et pour une durée indéterminée, les parties exercent une activité en qualité
      d'associés sous la dénomination {{firm_name}} (la « **Société** »), à l'adresse suivante :
      {{business_address}}. La Société a pour objet : {{business}}. Elles procèdent aux immatriculations et
      souscrivent les assurances que cette activité requiert.

  contributions:
    title: Apports
    text: |
      Le Premier Associé apporte : {{first_contribution}}. Le Second Associé apporte :
      {{second_contribution}}.

      Les apports en numéraire et en nature sont libérés dans les 30 jours du début de l'activité, sont portés
      au crédit du compte de capital de l'associé et ne produisent pas d'intérêts. Aucun associé n'est tenu à
      un apport supplémentaire. Les biens et les droits de propriété intellectuelle acquis ou créés pour
      l'activité appartiennent à la Société.

  profits:
    title: Bénéfices et pertes
    text: |
      La part du Premier Associé dans les bénéfices et les pertes est de {{first_share}}, le surplus revenant
      au Second Associé. Chacun peut, si la trésorerie le permet, prélever {{monthly_drawings}} par mois à
      valoir sur les bénéfices, et rembourse tout excédent lors de l'approbation des comptes annuels. Chacun
      acquitte son propre impôt sur le revenu et ses cotisations sociales.

      **Les associés ont conscience que chacun d'eux peut être tenu personnellement et indéfiniment des dettes
      de la Société.** L'associé qui paie plus que sa part dispose d'un recours contre l'autre pour
      l'excédent. Chaque associé supporte seul la perte causée par sa faute intentionnelle ou lourde.

  management:
    title: Gérance
    text: |
      Chaque associé peut accomplir seul les actes de gestion courante. L'accord préalable des deux associés
      est requis pour que la Société puisse :
      - prendre un engagement d'un montant supérieur à {{approval_threshold}} ;
      - emprunter, prêter, consentir une garantie ou prendre des locaux à bail ;
      - embaucher ou licencier un salarié, agir en justice ou transiger ; ou
      - admettre un associé, modifier son activité ou la céder.

      Faute d'accord sur une question importante dans les 30 jours, les associés tentent une médiation avant
      de saisir le juge.

  accounts:
    title: Comptes
    text: |
      La Société dispose de son propre compte bancaire et tient une comptabilité régulière, accessible à tout
      moment aux deux associés. Les comptes sont établis pour chaque année civile et approuvés dans les six
      mois de sa clôture.

  loyalty:
    title: Loyauté et absence
    text: |
      Aucun associé ne peut, sans l'accord de l'autre, concurrencer la Société, s'approprier ses opportunités
      d'affaires, ni céder ou nantir ses parts. Les associés conviennent à l'avance de leurs congés. Si l'un
      d'eux est empêché de travailler plus de 90 jours, ils ajustent équitablement la répartition des
      bénéfices pour la suite de l'absence.

  leaving:
    title: Retrait d'un associé
    text: |
      Un associé peut se retirer moyennant un préavis de {{notice_days}} jours, ou immédiatement pour justes
      motifs. En cas de retrait, de décès ou d'insolvabilité d'un associé, l'autre peut, dans les 60 jours,
      choisir de reprendre l'entreprise avec sa dénomination, son actif et son passif.

      L'associé qui poursuit l'activité paie en 12 mensualités égales la juste valeur des parts de l'associé
      sortant, fixée à défaut d'accord par un expert-comptable indépendant, et garantit l'associé sortant
      contre les dettes prises en compte.

      À défaut, la Société est dissoute et liquidée. Son actif sert d'abord à désintéresser les créanciers,
      puis à rembourser les comptes de capital ; le boni ou le mali est réparti comme les bénéfices et les
      pertes.

  confidentiality: shared
  notices: shared
  general: shared
  severability: shared
  governing-law: shared
