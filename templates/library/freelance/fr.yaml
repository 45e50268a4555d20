title: Contrat de mission freelance
description: Confie à un indépendant une réalisation définie pour un prix forfaitaire, les droits étant cédés au paiement.

roles:
  client: Client
  freelancer: Prestataire

blanks:
  deliverables: Travaux à livrer
  delivery_date: Date de livraison
  revision_rounds: Séries de modifications incluses
  hourly_rate: Taux horaire des travaux supplémentaires
  fee: Prix total
  advance_percentage: Part du prix versée en acompte

clauses:
  project:
    title: La mission
    text: |
      Le Prestataire réalise et livre les travaux suivants : {{deliverables}} (les « **Livrables** »). Il
      commence le {{start_date}} et livre au plus tard le {{delivery_date}}.

      Le Client fournit les instructions, les éléments et les retours nécessaires aux Livrables, et garantit
      qu'il peut licitement faire utiliser ces éléments. Tout retard du Client reporte d'autant la date de
      livraison.

  manner:
    title: Modalités d'exécution
    text: |
      Le Prestataire décide quand, où et comment il travaille, utilise son propre matériel et peut travailler
      pour d'autres clients. Il peut se faire assister, à ses frais et risques, de personnes qualifiées, et
      avertit le Client dès qu'un retard devient probable.

  review:
    title: Examen et réception
    text: |
      Dans les dix jours de chaque livraison, le Client accepte les Livrables ou remet une liste unique et
      récapitulative de modifications. Les Livrables sont réputés acceptés si le Client les exploite ou s'il
      ne répond pas dans les sept jours d'une relance.

      Le nombre de séries de modifications comprises dans le prix est de {{revision_rounds}}. Les séries
      supplémentaires et les travaux étrangers à la description convenue sont facturés {{hourly_rate}} de
      l'heure si le Client les commande par écrit.

      Le Prestataire corrige gratuitement toute non-conformité des Livrables à la description convenue. Une
      telle correction ne compte pas comme une série de modifications.

      À l'acceptation, le Prestataire remet les fichiers définitifs dans les formats d'usage dans la
      profession, avec leurs sources modifiables.

  fee:
    title: Prix
    text: |
      Le prix est de {{fee}}. Le Prestataire peut en facturer {{advance_percentage}} à la signature et le
      solde à l'acceptation, et n'est pas tenu de commencer avant le paiement de l'acompte. Les frais sont
      remboursés sur justificatifs si le Client les a préalablement approuvés.

  invoices: shared

  rights:
    title: Droits sur les Livrables
    text: |
      Au complet paiement du prix, le Prestataire cède au Client tous les droits de propriété intellectuelle
      cessibles sur les Livrables. Lorsque ces droits ne peuvent être cédés, le Client bénéficie d'une licence
      exclusive, mondiale et transférable lui permettant de reproduire, d'adapter, de distribuer et de publier
      les Livrables sur tout support, pour toute la durée de la protection. Le prix comprend la rémunération
      de ces droits.

      Le Prestataire conserve les ébauches non retenues ainsi que les outils et éléments préexistants. Le
      Client peut utiliser ceux qui sont incorporés aux Livrables, avec ces derniers et sans limitation de
      durée.

      Une fois les Livrables rendus publics par le Client, le Prestataire peut les présenter dans son
      portfolio, sauf opposition du Client pour un motif légitime.

  originality:
    title: Originalité
    text: |
      Le Prestataire garantit que les Livrables sont sa création et que, à sa connaissance, ils ne portent
      atteinte aux droits de personne. Avant d'y intégrer des éléments de tiers ou générés par intelligence
      artificielle, il en informe le Client et lui indique les conditions de licence et les coûts éventuels.

  cancellation:
    title: Annulation
    text: |
      Le Client peut annuler la mission à tout moment par notification. Il paie alors le travail accompli et
      les frais qui ne peuvent être évités, et reçoit les Livrables en l'état dans les conditions de l'article
      {{#rights}}. Le Prestataire rembourse la part de l'acompte qui excède ce montant.

  termination-for-cause: shared
  confidentiality: shared
  liability: shared
  independence: shared
  notices: shared
  general: shared
  severability: shared
  governing-law: shared
