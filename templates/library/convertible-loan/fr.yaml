title: Contrat de prêt convertible
description: Prêt d'un investisseur à une jeune société, converti en actions lors de sa prochaine levée de fonds.

roles:
  company: Société
  investor: Investisseur

blanks:
  principal: Montant du prêt
  payout_date: Date de versement des fonds
  interest_rate: Taux d'intérêt annuel
  round_threshold: Montant minimal d'une levée de fonds
  discount: Décote
  valuation_cap: Plafond de valorisation
  maturity_date: Date d'échéance

clauses:
  loan:
    title: Le prêt
    text: |
      L'Investisseur prête à la Société la somme de {{principal}}, qu'il verse par virement au plus tard le
      {{payout_date}}. La Société l'affecte au développement de son activité, à l'exclusion de tout
      remboursement aux actionnaires et de toute distribution.

      Le prêt n'est assorti d'aucune sûreté et porte, à compter du versement, intérêt simple au taux de
      {{interest_rate}} l'an, exigible seulement à la conversion ou au remboursement. Le principal et les
      intérêts courus forment ensemble l'« **Encours** ». La Société ne peut rembourser par anticipation sans
      l'accord de l'Investisseur.

  financing:
    title: Conversion lors d'une levée de fonds
    text: |
      Si la Société émet des actions en contrepartie d'apports nouveaux en numéraire d'au moins
      {{round_threshold}}, prêts convertibles non compris, l'Encours est converti en actions de la catégorie
      émise à cette occasion. La Société notifie la levée de fonds et ses conditions 14 jours à l'avance. En
      cas de levée d'un montant inférieur, l'Investisseur peut opter pour une conversion selon les mêmes
      modalités.

      Le prix par action est le moins élevé des deux montants suivants :
      - le prix payé par les nouveaux investisseurs, diminué d'une décote de {{discount}} ; et
      - la somme de {{valuation_cap}} divisée par le nombre d'actions existant immédiatement avant la
        conversion, compte tenu des options attribuées et réservées mais non des prêts convertibles (le
        « **Prix plafond** »).

  sale:
    title: Cession de la Société
    text: |
      Si le contrôle de la Société ou la quasi-totalité de ses actifs doit être cédé avant la conversion, la
      Société le notifie 14 jours à l'avance. L'Investisseur peut, à son choix, obtenir le remboursement de
      l'Encours à la réalisation de la cession ou le convertir immédiatement auparavant en actions ordinaires
      au Prix plafond.

  maturity:
    title: Échéance
    text: |
      Si l'Encours reste dû le {{maturity_date}}, l'Investisseur peut opter, par notification, entre son
      remboursement dans les 60 jours et sa conversion en actions ordinaires au Prix plafond. Le présent
      Contrat se poursuit tant qu'il n'a pas exercé ce choix.

      L'Investisseur peut exiger un remboursement anticipé si la Société est mise en liquidation ou ne remédie
      pas à un manquement grave dans les 30 jours d'une mise en demeure.

  mechanics:
    title: Modalités de la conversion
    text: |
      Le nombre d'actions est égal à l'Encours divisé par le prix, arrondi à l'unité inférieure. Leur émission
      éteint l'Encours. L'Investisseur libère en espèces toute fraction du nominal que la loi impose de
      libérer ainsi et adhère à tout pacte d'actionnaires aux mêmes conditions que les autres titulaires
      d'actions de cette catégorie.

      La Société obtient à ses frais les décisions sociales, renonciations aux droits préférentiels de
      souscription, actes notariés et inscriptions nécessaires. Faute pour elle de l'avoir fait dans les 60
      jours, l'Investisseur peut exiger le remboursement ou l'exécution. Jusqu'à la conversion, l'Investisseur
      n'a aucun des droits d'un actionnaire.

  subordination:
    title: Subordination
    text: |
      L'Encours prend rang après les autres créanciers de la Société, à égalité avec les autres prêts
      convertibles et avant les actionnaires. L'Investisseur ne peut exiger un paiement dans la mesure où
      celui-ci rendrait la Société insolvable.

  assurances:
    title: Déclarations et information
    text: |
      La Société déclare et garantit qu'elle existe valablement, qu'elle n'est pas insolvable, que ses
      actionnaires ont approuvé le présent Contrat et qu'elle a exactement fait état de ses actions, options
      et prêts convertibles. Elle adresse à l'Investisseur un rapport chaque trimestre et ses comptes chaque
      année, et ne verse aucun dividende tant que l'Encours reste dû.

      L'Investisseur investit pour son propre compte et a conscience qu'il peut perdre la totalité de sa mise.

  confidentiality: shared
  notices: shared
  general: shared
  severability: shared
  governing-law: shared
