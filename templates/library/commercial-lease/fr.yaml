title: Bail commercial
description: Donne à bail un bureau, une boutique ou un atelier à une entreprise pour une durée déterminée.

roles:
  landlord: Bailleur
  tenant: Preneur

blanks:
  premises: Adresse, surface et désignation des locaux
  permitted_use: Destination des locaux
  monthly_rent: Loyer mensuel
  price_index: Indice de révision du loyer
  monthly_charges: Provision mensuelle sur charges
  deposit: Dépôt de garantie

clauses:
  premises:
    title: Désignation et destination des Locaux
    text: |
      Le Bailleur donne à bail au Preneur les locaux suivants : {{premises}} (les « **Locaux** »), avec
      l'usage partagé des accès et des parties communes de l'immeuble. Ils sont exclusivement destinés à
      l'usage suivant : {{permitted_use}}.

      Le Bailleur garantit que l'immeuble peut licitement être affecté à cet usage et assure au Preneur une
      jouissance paisible. Le Preneur fait son affaire des autorisations nécessaires à son activité. Lors de
      l'entrée dans les Locaux, les parties signent un état des lieux mentionnant les clés remises et les
      relevés des compteurs.

  term:
    title: Durée
    text: |
      Le bail est consenti du {{start_date}} au {{end_date}}. Si le Preneur se maintient ensuite dans les
      lieux avec l'accord du Bailleur, le bail se poursuit jusqu'à ce que l'une des parties donne congé avec
      un préavis de six mois. Il n'est dérogé à aucune durée minimale ni à aucun droit au renouvellement
      d'ordre public.

  rent:
    title: Loyer et charges
    text: |
      Le loyer est de {{monthly_rent}} par mois, taxe sur la valeur ajoutée en sus le cas échéant, payable
      d'avance au plus tard le troisième jour ouvré du mois. À chaque date anniversaire, il varie à la hausse
      comme à la baisse, dans la mesure permise par la loi, en proportion de l'indice suivant :
      {{price_index}}.

      Le Preneur verse avec le loyer une provision de {{monthly_charges}} sur sa quote-part, calculée au
      prorata des surfaces, des frais de chauffage, d'eau, d'enlèvement des déchets et d'entretien des parties
      communes. Le Bailleur établit le décompte des charges réelles dans les six mois suivant chaque année, et
      la différence est payée ou remboursée. Le Preneur acquitte ses propres consommations relevées au
      compteur.

  deposit:
    title: Garantie
    text: |
      Avant l'entrée dans les Locaux, le Preneur fournit un dépôt de garantie ou une garantie bancaire de
      {{deposit}}. Le Bailleur le restitue ou en donne mainlevée dans les 60 jours de la restitution des
      Locaux, déduction faite des sommes dues par le Preneur, dont il fournit le détail.

  repairs:
    title: Réparations et travaux
    text: |
      Le Bailleur entretient la toiture, le gros œuvre, les extérieurs et les installations principales. Le
      Preneur entretient l'intérieur et ses propres aménagements, signale les désordres sans tarder et répare
      les dégradations causées par son personnel ou ses visiteurs.

      Les transformations et les enseignes extérieures requièrent l'accord écrit du Bailleur, qui ne peut être
      refusé sans motif légitime et précise si elles devront être retirées en fin de bail. Le Bailleur peut
      accéder aux Locaux en prévenant deux jours ouvrés à l'avance, ou sur-le-champ en cas d'urgence, en
      gênant le moins possible l'exploitation.

  insurance:
    title: Assurances et sinistres
    text: |
      Le Bailleur assure l'immeuble. Le Preneur assure les biens qu'il y détient et sa responsabilité civile
      envers les tiers.

      Tant que les Locaux sont inutilisables, en tout ou en partie, pour une cause tenant à l'immeuble et non
      imputable au Preneur, le loyer est réduit en proportion. S'ils restent inutilisables plus de 90 jours,
      chacune des parties peut résilier le bail.

  subletting:
    title: Sous-location et cession
    text: |
      Le Preneur ne peut sous-louer ou céder le bail qu'avec l'accord écrit du Bailleur, qui ne peut être
      refusé sans motif légitime, ou dans les cas où la loi l'y autorise. En cas de vente de l'immeuble, le
      Bailleur fait en sorte que l'acquéreur reprenne le bail.

  ending:
    title: Inexécution et restitution
    text: |
      En suivant la procédure prescrite par la loi, le Bailleur peut résilier le bail en cas d'arriéré de deux
      mois de loyer, et chacune des parties peut le résilier pour tout autre manquement grave qui persiste 30
      jours après une mise en demeure écrite.

      En fin de bail, le Preneur restitue les Locaux vides, propres et conformes à l'état des lieux, sous
      réserve de l'usure normale et des transformations pouvant être conservées. Il doit le loyer pour toute
      la durée d'un éventuel retard.

  notices: shared
  general: shared
  severability: shared
  governing-law: shared
