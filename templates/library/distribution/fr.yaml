title: Contrat de distribution
description: Désigne un distributeur non exclusif qui achète vos produits pour les revendre sur un territoire.

roles:
  supplier: Fournisseur
  distributor: Distributeur

blanks:
  products: Produits
  annual_target: Objectif annuel d'achats
  discount: Remise sur le tarif
  delivery_terms: Conditions de livraison (règle Incoterms et lieu)

clauses:
  appointment:
    title: Désignation
    text: |
      Le Fournisseur confie au Distributeur la distribution non exclusive des produits suivants : {{products}}
      (les « **Produits** »), sur le territoire suivant : {{territory}}. Le Distributeur achète et revend en
      son nom et à ses risques. Le Fournisseur peut désigner d'autres distributeurs et vendre directement.

      Le Distributeur fixe seul ses prix de revente, tout prix suggéré par le Fournisseur n'étant qu'un prix
      conseillé. Il peut vendre en ligne et accepter des commandes provenant de l'extérieur du territoire.

  distributor-duties:
    title: Obligations du Distributeur
    text: |
      Le Distributeur s'engage à :
      - promouvoir les Produits, employer un personnel formé et détenir un stock suffisant pour répondre à la
        demande normale ;
      - entreposer convenablement les Produits, sans les modifier ni modifier leur étiquetage ;
      - fournir à ses clients une assistance de premier niveau, sans rien promettre au nom du Fournisseur ; et
      - rendre compte chaque trimestre des quantités vendues, des stocks et des réclamations.

      Le Distributeur s'efforce d'acheter chaque année des Produits pour un montant de {{annual_target}}. S'il
      n'y parvient pas pour des raisons non imputables au Fournisseur, celui-ci a pour seul recours de
      résilier le présent Contrat moyennant un préavis de 90 jours.

  supplier-duties:
    title: Obligations du Fournisseur
    text: |
      Le Fournisseur procure gratuitement la documentation sur les Produits, les supports commerciaux et la
      formation initiale, et respecte un préavis de 90 jours avant de modifier substantiellement un Produit ou
      d'en cesser la commercialisation.

  orders:
    title: Commandes, prix et livraison
    text: |
      Une commande devient ferme par la confirmation du Fournisseur, qui ne peut la refuser sans motif
      légitime. Le Distributeur paie le prix du tarif du Fournisseur diminué de {{discount}}, facturé à
      l'expédition. Le Fournisseur peut modifier son tarif moyennant un préavis de 60 jours, sauf pour les
      commandes confirmées.

      La livraison et le transfert des risques interviennent aux conditions suivantes : {{delivery_terms}}. La
      propriété est transférée au paiement, mais le Distributeur peut revendre auparavant dans le cours normal
      de son activité.

  invoices: shared

  warranty:
    title: Garantie et sécurité des Produits
    text: |
      Le Fournisseur garantit que les Produits sont conformes à leurs spécifications, peuvent être licitement
      vendus sur le territoire et sont exempts de défauts pendant 24 mois à compter de la livraison ou, si
      elle est plus courte, pendant leur durée de conservation indiquée. Il remplace les Produits défectueux
      ou en crédite le prix, et rembourse les frais raisonnables exposés pour satisfaire les réclamations
      fondées des clients à leur sujet.

      Le Fournisseur garantit le Distributeur contre les actions fondées sur la responsabilité du fait des
      produits ou sur la propriété intellectuelle et supporte le coût de tout rappel, sauf dans la mesure où
      le Distributeur en est la cause. Le Distributeur tient les registres permettant la traçabilité des
      Produits et prête son concours en cas de rappel.

  marks:
    title: Marques
    text: |
      Pendant la durée du présent Contrat, le Distributeur peut utiliser les marques du Fournisseur pour la
      publicité des Produits, dans le respect des directives de celui-ci. Il s'interdit de les enregistrer, de
      même que tout signe similaire, à titre de marque, de nom commercial ou de nom de domaine.

  term:
    title: Durée et sort des stocks
    text: |
      Le présent Contrat prend effet le {{start_date}} et se poursuit jusqu'à sa résiliation par l'une des
      parties moyennant un préavis de {{notice_days}} jours, ou tout préavis plus long imposé par la loi.

      À la fin du Contrat, le Fournisseur reprend au prix payé le stock en état d'être vendu ou accorde six
      mois pour l'écouler. Aucune indemnité de clientèle n'est due, sauf disposition impérative contraire.

  termination-for-cause: shared
  confidentiality: shared
  independence: shared
  force-majeure: shared
  notices: shared
  general: shared
  severability: shared
  governing-law: shared
