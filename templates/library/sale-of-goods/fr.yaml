title: Contrat de vente de marchandises
description: Pour une vente ponctuelle de marchandises entre professionnels, réglant la livraison, les risques, la propriété et les défauts.

roles:
  seller: Vendeur
  buyer: Acheteur

blanks:
  goods: Marchandises, quantité et spécifications
  price: Prix total
  advance_percentage: Part du prix versée en acompte
  delivery_address: Lieu de livraison
  delivery_date: Date de livraison
  warranty_days: Durée de la garantie en jours

clauses:
  sale:
    title: Vente
    text: |
      Le Vendeur vend à l'Acheteur, qui les achète pour les besoins de son activité, les biens suivants :
      {{goods}} (les « **Marchandises** »). Les conditions générales de chacune des parties sont écartées,
      même si une commande ou une facture y renvoie. La Convention des Nations Unies sur les contrats de vente
      internationale de marchandises ne s'applique pas.

  price:
    title: Prix
    text: |
      Le prix est de {{price}}, emballage, transport et assurance jusqu'au lieu de livraison compris. Le
      Vendeur peut en facturer {{advance_percentage}} à la signature et le solde à la livraison. Les éventuels
      droits à l'importation sont à la charge de l'Acheteur.

      Le Vendeur n'est pas tenu d'expédier les Marchandises avant le paiement de l'acompte. Il ne peut
      augmenter le prix en raison d'une hausse de ses propres coûts, et l'Acheteur ne peut annuler ni modifier
      la commande sans son accord.

  invoices: shared

  delivery:
    title: Livraison
    text: |
      Le Vendeur livre les Marchandises au plus tard le {{delivery_date}}, convenablement emballées et
      accompagnées des notices et certificats exigés par la loi, au lieu suivant : {{delivery_address}}. Le
      déchargement incombe à l'Acheteur. Toute livraison partielle requiert l'accord de l'Acheteur.

      Le Vendeur signale aussitôt tout retard probable. S'il n'a pas livré dans un délai supplémentaire de 14
      jours imparti par mise en demeure, l'Acheteur peut résoudre la vente pour la partie non livrée, obtenir
      la restitution de ce qu'il a payé à ce titre et réclamer le surcoût raisonnable d'un achat de
      remplacement.

      Si l'Acheteur ne prend pas livraison, le Vendeur peut entreposer les Marchandises aux frais et risques
      de celui-ci et, 14 jours après une mise en demeure, résoudre la vente et demander réparation de son
      préjudice.

  title:
    title: Transfert des risques et réserve de propriété
    text: |
      Les risques sont transférés à l'Acheteur à la livraison. La propriété est transférée au complet paiement
      du prix.

      Jusque-là, l'Acheteur veille à ce que les Marchandises restent identifiables et assurées, s'interdit de
      les donner en gage et signale toute tentative de saisie. Il peut les revendre dans le cours normal de
      son activité. Si le Vendeur résout la vente pour défaut de paiement, l'Acheteur restitue celles qu'il
      détient encore.

  inspection:
    title: Vérification
    text: |
      L'Acheteur porte sur le bon de livraison ses réserves quant aux avaries de transport visibles, examine
      les Marchandises et signale les manquants et les vices apparents dans les sept jours de la livraison. Il
      signale tout vice caché dans les sept jours de sa découverte et tient les Marchandises concernées à la
      disposition du Vendeur pour examen.

  warranty:
    title: Garantie
    text: |
      Le Vendeur garantit que, lors de la livraison, les Marchandises sont conformes à leur description et à
      tout échantillon approuvé, exemptes de vices de matière et de fabrication, susceptibles d'être
      licitement vendues au lieu de livraison et libres de tout droit de tiers.

      Si un défaut est signalé dans les {{warranty_days}} jours de la livraison, le Vendeur répare ou remplace
      les Marchandises concernées dans un délai raisonnable et supporte les frais de transport. À défaut,
      l'Acheteur peut réduire le prix ou, en cas de défaut grave, les retourner et en obtenir le
      remboursement.

      La garantie ne couvre ni l'usure normale, ni les dommages dus à un stockage, à une installation ou à une
      utilisation inappropriés, ou à des modifications non approuvées par le Vendeur.

  liability: shared
  force-majeure: shared
  notices: shared
  general: shared
  severability: shared
  governing-law: shared
