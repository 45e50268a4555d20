title: Contrat de cession de titres sociaux
description: Cède des actions ou des parts d'une petite société non cotée, avec les garanties essentielles.

roles:
  seller: Cédant
  buyer: Cessionnaire

blanks:
  company: Dénomination et numéro d'immatriculation de la société
  shares: Nombre, catégorie et valeur nominale des titres
  holding: Fraction du capital cédée
  price: Prix de cession
  bank_account: Compte du cédant
  completion_date: Date de réalisation
  disclosures: Faits déclarés par exception aux garanties, le cas échéant
  accounts_date: Date des derniers comptes
  warranty_cap: Plafond des garanties relatives à l'activité

clauses:
  sale:
    title: Cession
    text: |
      Le Cédant cède au Cessionnaire les titres suivants de la société {{company}} (la « **Société** ») :
      {{shares}} (les « **Titres** »). Ils représentent {{holding}} du capital émis et sont cédés avec tous
      les droits qui y sont attachés, y compris aux bénéfices non encore distribués.

      Le prix est de {{price}}, payable à la réalisation sur le compte suivant : {{bank_account}}.

  conditions:
    title: Conditions suspensives
    text: |
      La réalisation est subordonnée à tous les agréments et à toutes les renonciations aux droits de
      préemption qu'exigent la loi, les statuts de la Société ou un pacte d'associés. Les parties font des
      efforts raisonnables pour les obtenir. S'il en manque encore 30 jours après la date de réalisation
      prévue, toute partie qui n'est pas en faute peut se dégager de la cession.

      Jusqu'à la réalisation, le Cédant exerce ses droits de vote de manière à maintenir l'activité dans son
      cours normal et s'interdit, sans l'accord du Cessionnaire, d'approuver un dividende, une émission de
      titres ou une cession d'actifs essentiels.

  completion:
    title: Réalisation
    text: |
      La réalisation est prévue le {{completion_date}}. À la réalisation, le Cessionnaire paie le prix et
      adhère à tout pacte d'associés qui lui a été communiqué, et le Cédant remet un acte de transfert signé
      ainsi que les éventuels certificats de titres. La propriété des Titres est transférée lorsque le prix
      est encaissé et que les formalités légales sont accomplies.

      Si la loi exige un acte notarié ou une autre forme particulière pour le présent Contrat ou pour le
      transfert, les parties s'y conforment. Elles font inscrire sans délai le Cessionnaire au registre des
      associés.

  title:
    title: Garanties relatives aux Titres
    text: |
      Le Cédant garantit, à la signature et à la réalisation, que la Société existe valablement, qu'il est
      seul propriétaire des Titres et peut les céder, et que ceux-ci sont entièrement libérés et libres de
      tout nantissement, de toute option et de tout autre droit de tiers.

  business:
    title: Garanties relatives à l'activité
    text: |
      Le Cédant déclare les faits suivants : {{disclosures}}. Sous cette réserve, il garantit aux mêmes
      dates :
      - que les comptes arrêtés au {{accounts_date}} donnent une image fidèle de la situation de la Société,
        et que celle-ci a depuis été gérée dans le cours normal des affaires ;
      - que la Société a déposé ses déclarations fiscales et acquitté les impôts et cotisations sociales
        exigibles ;
      - que nul n'a droit à l'émission de nouveaux titres ;
      - que la Société n'est pas insolvable et, à la connaissance du Cédant, ne fait l'objet d'aucun litige ni
        d'aucune enquête d'importance ; et
      - que, à la connaissance du Cédant, la Société détient les actifs, autorisations et droits nécessaires à
        son activité et n'a manqué gravement à aucun contrat.

  claims:
    title: Mise en jeu des garanties
    text: |
      En cas d'inexactitude d'une garantie, le Cédant indemnise le Cessionnaire du préjudice qui en résulte.
      Le Cessionnaire notifie sans tarder toute réclamation et permet au Cédant de participer à la défense
      contre toute action connexe d'un tiers.

      Toute réclamation fondée sur l'article {{#business}} doit être notifiée dans les 18 mois de la
      réalisation ou, en matière fiscale, dans les six mois du jour où l'imposition est devenue définitive.
      Ces réclamations sont plafonnées au total à {{warranty_cap}}, et l'ensemble des réclamations au montant
      du prix. Ces limites ne s'appliquent pas en cas de fraude.

  costs:
    title: Frais et impôts
    text: |
      Les frais de notaire et d'inscription ainsi que les éventuels droits de mutation sont à la charge du
      Cessionnaire. Chaque partie supporte les honoraires de ses conseils et l'impôt sur ses propres revenus
      ou plus-values.

  confidentiality: shared
  notices: shared
  general: shared
  severability: shared
  governing-law: shared
