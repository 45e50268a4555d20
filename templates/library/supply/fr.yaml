title: Contrat-cadre de fourniture
description: Fixe les prix et les conditions auxquels une entreprise passe des commandes successives à un fournisseur.

roles:
  supplier: Fournisseur
  customer: Client

blanks:
  products: Produits, spécifications et prix unitaires
  minimum_order: Montant minimal d'une commande
  delivery_address: Lieu de livraison
  lead_days: Délai de livraison en jours
  price_review_date: Date jusqu'à laquelle les prix sont fermes

clauses:
  products:
    title: Produits
    text: |
      Le Fournisseur livre, sur commande du Client, les produits suivants : {{products}} (les
      « **Produits** »). Le présent Contrat régit toutes les commandes, à l'exclusion des conditions générales
      des deux parties et de la Convention des Nations Unies sur les contrats de vente internationale de
      marchandises.

      Aucune des parties n'est liée à l'autre par une exclusivité, et le Client n'est tenu à aucun volume
      minimal d'achats dans la durée.

  orders:
    title: Prévisions et commandes
    text: |
      Chaque trimestre, le Client communique de bonne foi une prévision de ses besoins pour les six mois à
      venir. Une prévision ne vaut pas commande.

      Toute commande doit être écrite et porter sur au moins {{minimum_order}}. Le Fournisseur est tenu
      d'accepter les commandes qui entrent dans les prévisions. Toute autre commande est acceptée s'il ne la
      refuse pas dans les trois jours ouvrés. Le Client peut annuler une commande avant son expédition en
      payant les frais que le Fournisseur ne peut éviter.

  delivery:
    title: Livraison
    text: |
      Le Fournisseur livre dans les {{lead_days}} jours de la commande, avec un bon mentionnant les numéros de
      commande et de lot, au lieu suivant : {{delivery_address}}. Les risques sont transférés à la livraison,
      et la propriété au paiement.

      Le Fournisseur signale aussitôt tout retard ou toute pénurie probable et répartit équitablement entre
      ses clients les stocks insuffisants. Si une livraison a plus de dix jours de retard, le Client peut
      l'annuler et réclamer le surcoût raisonnable d'un achat de remplacement.

  prices:
    title: Prix
    text: |
      Les prix comprennent l'emballage et le transport, et sont facturés à la livraison. Ils sont fermes
      jusqu'au {{price_review_date}}. Le Fournisseur peut ensuite les réviser une fois par an, moyennant un
      préavis de 60 jours, en fonction de l'évolution justifiée de ses coûts. La révision est sans effet sur
      les commandes déjà passées.

  invoices: shared

  quality:
    title: Qualité
    text: |
      Le Fournisseur garantit que les Produits sont conformes à leurs spécifications et à la législation du
      lieu de livraison, et qu'ils sont exempts de défauts pendant 12 mois à compter de la livraison ou, si
      elle est plus courte, pendant leur durée de conservation indiquée.

      Le Client signale les vices apparents dans les sept jours de la livraison, et les vices cachés sans
      tarder après leur découverte. Au choix du Client, le Fournisseur remplace les Produits concernés ou en
      crédite le prix, et il supporte les frais de retour.

      Le Fournisseur respecte un préavis de 90 jours avant de modifier une spécification ou de cesser de
      fournir un Produit, et accepte une dernière commande pendant ce délai.

      Les dessins, moules et outillages que le Client fournit ou finance lui appartiennent et ne peuvent
      servir qu'à ses commandes.

  recalls:
    title: Sécurité et rappels
    text: |
      Chaque partie tient les registres permettant la traçabilité des lots et avise aussitôt l'autre de tout
      doute sur la sécurité. Elles coopèrent en cas de rappel, dont les frais raisonnables sont supportés par
      la partie qui en est la cause. Le Fournisseur doit disposer d'une assurance suffisante couvrant sa
      responsabilité du fait des produits.

  term:
    title: Durée
    text: |
      Le présent Contrat prend effet le {{start_date}} et se poursuit jusqu'à sa résiliation par l'une des
      parties moyennant un préavis de {{notice_days}} jours. Les commandes acceptées avant sa fin sont
      exécutées à ses conditions.

  termination-for-cause: shared
  confidentiality: shared
  liability: shared
  force-majeure: shared
  notices: shared
  general: shared
  severability: shared
  governing-law: shared
