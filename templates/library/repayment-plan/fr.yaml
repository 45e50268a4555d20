title: Reconnaissance de dette et échéancier de paiement
description: Constate une dette échue et en étale le paiement par mensualités.

roles:
  creditor: Créancier
  debtor: Débiteur

blanks:
  balance_date: Date de l'arrêté de compte
  debt: Montant total de la dette
  origin: Factures ou contrat à l'origine de la dette
  instalment: Mensualité
  first_payment_date: Date de la première mensualité
  bank_account: Compte et référence de paiement
  interest_rate: Taux d'intérêt annuel

clauses:
  acknowledgement:
    title: Reconnaissance de la Dette
    text: |
      Le Débiteur reconnaît devoir au Créancier, à la date du {{balance_date}}, la somme de {{debt}}, intérêts
      et frais arrêtés à cette date compris (la « **Dette** »). La Dette a pour origine : {{origin}}.

      Le Débiteur confirme que la Dette est exigible et renonce aux exceptions et aux droits de compensation
      dont il a connaissance à ce jour. Dans la mesure permise par la loi, la présente reconnaissance
      interrompt la prescription et fait courir un nouveau délai.

      Le présent Contrat ne modifie que les délais et les modalités de paiement. Il n'emporte pas novation de
      la créance d'origine, et tout cautionnement, toute réserve de propriété ou toute autre sûreté demeure en
      vigueur.

  instalments:
    title: Mensualités
    text: |
      Le Débiteur verse des mensualités de {{instalment}}, la première le {{first_payment_date}} et les
      suivantes le même jour de chaque mois, ou le dernier jour d'un mois plus court, jusqu'au complet
      paiement de la Dette et des intérêts. La dernière mensualité est égale au solde restant alors dû.

      Les paiements sont effectués par virement sur le compte suivant : {{bank_account}}. Un paiement est fait
      à temps s'il est reçu au plus tard à l'échéance ou, si les banques sont fermées ce jour-là, le jour
      ouvré bancaire suivant.

      Le Débiteur peut à tout moment et sans frais verser davantage ou régler la totalité du solde.

  interest:
    title: Intérêts
    text: |
      À compter de la date de l'arrêté de compte, le principal impayé porte, en lieu et place des intérêts de
      retard, intérêt simple au taux de {{interest_rate}} l'an, ou au taux maximal autorisé par la loi s'il
      est inférieur. Les paiements s'imputent d'abord sur les intérêts, puis sur la part la plus ancienne de
      la Dette. L'échéancier est consenti sans frais.

  standstill:
    title: Suspension des poursuites
    text: |
      Tant que le Débiteur respecte le présent Contrat, le Créancier s'abstient d'engager ou de poursuivre
      toute action en justice ou en recouvrement de la Dette, et de la déclarer comme nouvel incident de
      paiement à un organisme d'information sur le crédit. Il peut accomplir tout acte nécessaire pour
      empêcher la prescription de sa créance.

      Les nouvelles fournitures de biens ou de services sont étrangères à l'échéancier et doivent être payées
      selon leurs propres conditions.

  hardship:
    title: Difficultés de paiement
    text: |
      Le Débiteur informe sans tarder le Créancier de tout changement d'adresse et le prévient avant
      l'échéance s'il prévoit de ne pouvoir l'honorer. Une fois par période de 12 mois, il peut reporter une
      mensualité à la fin de l'échéancier, en le notifiant avant qu'elle ne soit exigible. Les intérêts
      continuent de courir.

  default:
    title: Déchéance du terme
    text: |
      Si une mensualité reste impayée 14 jours après une mise en demeure écrite avertissant de cette
      conséquence, le Créancier peut mettre fin à l'échéancier par notification. La totalité du solde devient
      alors exigible, la suspension des poursuites cesse et les intérêts de retard prévus par la loi courent à
      compter de ce jour. Le Créancier peut se prévaloir du présent Contrat comme preuve de la Dette.

  discharge:
    title: Quittance
    text: |
      Le Créancier fournit sur demande un décompte du solde. Dans les 14 jours du dernier paiement, il
      confirme par écrit l'extinction de la Dette, donne mainlevée des sûretés qui ne garantissaient qu'elle,
      se désiste de toute procédure et met à jour toute déclaration faite à un organisme d'information sur le
      crédit.

  notices: shared
  general: shared
  severability: shared
  governing-law: shared
