title: Contrat de sous-location
description: Sous-loue une chambre ou un logement entier pour une durée déterminée, avec l'accord du bailleur.

roles:
  tenant: Locataire principal
  subtenant: Sous-locataire

blanks:
  property_address: Adresse du logement
  landlord: Nom du bailleur
  rooms: Pièces et meubles sous-loués
  shared_areas: Espaces partagés, le cas échéant
  term_reason: Motif de la durée déterminée
  monthly_rent: Loyer mensuel
  included_costs: Charges et services compris
  deposit: Dépôt de garantie

clauses:
  rooms:
    title: Les Lieux sous-loués
    text: |
      Le Locataire principal occupe, en vertu d'un bail consenti par {{landlord}} (le « **Bailleur** »), le
      logement situé à l'adresse suivante : {{property_address}}. Il sous-loue au Sous-locataire, à usage
      d'habitation, ce qui suit : {{rooms}} (les « **Lieux sous-loués** »). Le Sous-locataire a l'usage
      partagé des espaces suivants : {{shared_areas}}.

  main-lease:
    title: Le bail principal
    text: |
      La sous-location est subordonnée à l'accord écrit du Bailleur lorsque celui-ci est requis. Avant sa
      prise d'effet, le Locataire principal remet au Sous-locataire une copie de cet accord et des clauses
      pertinentes du bail principal. À défaut, le Sous-locataire peut se désister et obtenir la restitution de
      toutes les sommes versées.

      Le Locataire principal garantit que le bail principal est en vigueur, ne présente aucun arriéré et court
      au moins aussi longtemps que la sous-location. Il paie son propre loyer à l'échéance, ne fait rien qui
      puisse compromettre le bail principal et transmet aussitôt toute notification intéressant le
      Sous-locataire.

      Le Sous-locataire respecte les clauses du bail principal relatives à l'usage du logement, ainsi que le
      règlement de l'immeuble.

  term:
    title: Durée
    text: |
      La sous-location est consentie du {{start_date}} au {{end_date}}. Le motif de cette durée déterminée est
      le suivant : {{term_reason}}. Le Sous-locataire peut y mettre fin par anticipation moyennant un préavis
      de {{notice_days}} jours. Le Locataire principal ne le peut que pour les motifs et selon la procédure
      que la loi prescrit.

      Dans la mesure permise par la loi, la fin du bail principal entraîne celle de la sous-location. Le
      Locataire principal rembourse alors le loyer payé d'avance et, si la fin anticipée lui est imputable,
      prend en charge les frais raisonnables de déménagement du Sous-locataire.

  rent:
    title: Loyer et dépôt de garantie
    text: |
      Le loyer est de {{monthly_rent}} par mois, payable d'avance au Locataire principal au plus tard le
      troisième jour ouvré du mois. Il comprend les charges et services suivants : {{included_costs}}. Les
      autres charges sont réparties par parts égales entre les occupants, sur présentation des factures.

      Le Sous-locataire verse un dépôt de garantie de {{deposit}}, ramené au maximum légal si celui-ci est
      inférieur. Le Locataire principal le conserve comme la loi l'exige et le restitue dans les 30 jours de
      la fin de la sous-location, déduction faite, sur décompte détaillé, des arriérés et des dégradations
      excédant l'usure normale.

  use:
    title: Usage et entretien
    text: |
      Le Sous-locataire tient les Lieux sous-loués propres, participe au nettoyage des espaces partagés et
      prend à sa charge les dégradations causées par lui-même ou par ses invités. Il ne peut, sans accord
      écrit, sous-louer à son tour, héberger un autre occupant, détenir un animal ni faire de transformations.

      Le Sous-locataire signale les désordres sans tarder. Le Locataire principal les fait réparer, ou l'exige
      du Bailleur, et fait profiter le Sous-locataire d'une part équitable de toute réduction de loyer.

      Le Locataire principal ne peut entrer dans les Lieux sous-loués que sur rendez-vous pris 48 heures à
      l'avance, ou en cas d'urgence.

  handover:
    title: État des lieux et restitution
    text: |
      À l'entrée et à la sortie, les parties signent un état des lieux portant sur les Lieux sous-loués, leur
      contenu et les clés. Le Sous-locataire les restitue propres, vidés de ses effets et conformes à l'état
      des lieux, sous réserve de l'usure normale.

  notices: shared
  general: shared
  severability: shared
  governing-law: shared
