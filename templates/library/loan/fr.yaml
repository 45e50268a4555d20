title: Contrat de prêt
description: Prêt sans sûreté à taux fixe, remboursable par mensualités. Ne convient pas au crédit à la consommation consenti à titre professionnel.

roles:
  lender: Prêteur
  borrower: Emprunteur

blanks:
  principal: Montant du prêt
  purpose: Objet du prêt
  payout_date: Date de versement des fonds
  borrower_account: Compte de l'emprunteur
  interest_rate: Taux d'intérêt annuel
  instalment: Mensualité
  first_payment_date: Date de la première mensualité
  final_date: Date d'échéance finale
  lender_account: Compte du prêteur

clauses:
  loan:
    title: Le Prêt
    text: |
      Le Prêteur prête à l'Emprunteur la somme de {{principal}} (le « **Prêt** »), destinée à l'objet
      suivant : {{purpose}}. Il verse les fonds au plus tard le {{payout_date}} sur le compte suivant :
      {{borrower_account}}.

      Le Prêt n'est assorti d'aucune sûreté, à moins qu'un acte séparé n'en prévoie. Le Prêteur déclare ne pas
      consentir un crédit à la consommation dans le cadre d'une activité professionnelle.

  interest:
    title: Intérêts
    text: |
      Le capital restant dû porte intérêt au taux fixe de {{interest_rate}} l'an à compter du jour du
      versement, sur la base du nombre exact de jours et d'une année de 365 jours. Les intérêts ne sont pas
      capitalisés et le Prêt est consenti sans frais. Si ce taux excède le maximum autorisé par la loi, ce
      maximum s'applique.

  repayment:
    title: Remboursement
    text: |
      L'Emprunteur verse des mensualités de {{instalment}}, intérêts compris, la première le
      {{first_payment_date}} et les suivantes le même jour de chaque mois, ou le dernier jour d'un mois plus
      court. Tout solde restant dû est exigible le {{final_date}}.

      Les paiements sont effectués par virement sur le compte suivant : {{lender_account}}. Ils s'imputent
      d'abord sur les intérêts, puis sur le capital. Un paiement venant à échéance un jour de fermeture des
      banques peut être effectué le jour ouvré bancaire suivant.

      L'Emprunteur peut à tout moment rembourser le Prêt par anticipation, en tout ou en partie et sans
      indemnité ; il ne doit alors les intérêts que jusqu'au jour du remboursement.

  undertakings:
    title: Déclarations et engagements
    text: |
      L'Emprunteur déclare que les informations financières fournies au Prêteur sont exactes, qu'il est en
      mesure de payer ses dettes à leur échéance et que la souscription du Prêt ne contrevient à aucune autre
      obligation.

      Jusqu'au remboursement du Prêt, l'Emprunteur s'engage à ne l'affecter qu'à son objet, à signaler tout
      changement d'adresse ou toute dégradation sérieuse de sa situation financière et à fournir une fois par
      an, sur demande, ses derniers comptes ou un justificatif de revenus.

  late-payment:
    title: Retard de paiement
    text: |
      Le capital échu et impayé porte intérêt au taux prévu par la loi en cas de retard de paiement, si
      celui-ci est supérieur au taux convenu. L'Emprunteur rembourse les frais raisonnables de recouvrement
      dans la mesure permise par la loi.

  default:
    title: Exigibilité anticipée
    text: |
      Le Prêteur peut, par notification, exiger le remboursement immédiat du Prêt, avec les intérêts courus,
      dans l'un des cas suivants :
      - un montant égal à deux mensualités est échu et reste impayé 14 jours après une mise en demeure
        écrite ;
      - l'Emprunteur a obtenu le Prêt au moyen d'informations gravement inexactes ou l'affecte à un autre
        objet ;
      - l'Emprunteur cesse son activité ou devient insolvable, pour autant que le droit de l'insolvabilité
        permette une telle demande.

  records:
    title: Décomptes et quittance
    text: |
      Le Prêteur fournit sur demande un décompte des paiements reçus et du solde. Lorsque tout a été payé, il
      en délivre quittance écrite dans les 14 jours et donne mainlevée de toute sûreté.

      Chaque partie fait son affaire de ses propres impôts et de toute déclaration du Prêt que la loi lui
      impose. En cas de pluralité d'emprunteurs, ceux-ci sont tenus solidairement.

  notices: shared
  general: shared
  severability: shared
  governing-law: shared
