title: Bail d'habitation
description: Loue une maison ou un appartement à usage d'habitation pour une durée indéterminée.

roles:
  landlord: Bailleur
  tenant: Locataire

blanks:
  property_address: Adresse du logement
  property_description: Pièces, surface, mobilier et stationnement
  occupants: Personnes qui occuperont le logement
  monthly_rent: Loyer mensuel
  bank_account: Compte destiné aux paiements
  monthly_charges: Provision mensuelle sur charges
  running_costs: Charges couvertes par la provision
  deposit: Dépôt de garantie

clauses:
  home:
    title: Le Logement
    text: |
      Le Bailleur donne à bail au Locataire, à usage d'habitation, le bien situé à l'adresse suivante :
      {{property_address}} (le « **Logement** »). Il comprend : {{property_description}}. Il sera occupé par
      les personnes suivantes : {{occupants}}.

      Le bail prend effet le {{start_date}} pour une durée indéterminée, sous réserve de toute durée minimale
      que la loi garantit au Locataire.

  rent:
    title: Loyer et charges
    text: |
      Le loyer est de {{monthly_rent}} par mois, payable d'avance, au plus tard le troisième jour ouvré du
      mois, sur le compte suivant : {{bank_account}}. Il ne peut être augmenté qu'une fois par an au plus, et
      seulement dans les conditions prévues par la loi.

      Le Locataire verse avec le loyer une provision de {{monthly_charges}} sur les charges suivantes, pour
      autant qu'elles soient légalement récupérables : {{running_costs}}. Le Bailleur procède chaque année à
      la régularisation sur la base des dépenses réelles, et la différence est payée ou remboursée dans les 30
      jours. Le Locataire souscrit directement les autres abonnements.

  deposit:
    title: Dépôt de garantie
    text: |
      Le Locataire verse un dépôt de garantie de {{deposit}}, ramené au maximum légal si celui-ci est
      inférieur. Le Bailleur le conserve séparément ou le consigne comme la loi l'exige.

      Le Bailleur le restitue, avec les intérêts éventuellement dus, dans les 30 jours de la restitution du
      Logement ou dans tout délai plus court fixé par la loi. Seules peuvent en être déduites, sur décompte
      détaillé, les sommes impayées et les dégradations dont le Locataire répond.

  handover:
    title: Délivrance et état des lieux
    text: |
      Le Bailleur délivre un Logement propre, sûr et décent, avec les diagnostics et informations exigés par
      la loi. À l'entrée et à la sortie, les parties signent un état des lieux comprenant l'inventaire du
      contenu, les clés et les relevés des compteurs.

  use:
    title: Usage
    text: |
      Le Locataire prend soin du Logement, le chauffe et l'aère suffisamment, et respecte le voisinage et le
      règlement de l'immeuble.

      La sous-location, la location de courte durée à une clientèle de passage, les transformations touchant
      la structure et la détention d'animaux autres que de petits animaux de compagnie requièrent l'accord
      écrit du Bailleur, qui ne peut être refusé sans motif légitime.

  repairs:
    title: Réparations et accès
    text: |
      Le Bailleur entretient le gros œuvre, les installations et les appareils fournis, et effectue les
      réparations dans un délai raisonnable, ou sur-le-champ si elles sont urgentes. Le Locataire signale les
      désordres sans tarder et prend à sa charge les dégradations causées par les membres de son foyer ou
      leurs invités, hormis l'usure normale.

      Le Bailleur assure au Locataire une jouissance paisible. Il ne peut entrer dans le Logement pour des
      réparations, un contrôle ou des visites que sur rendez-vous pris au moins 48 heures à l'avance, ou en
      cas d'urgence.

  ending:
    title: Fin du bail
    text: |
      Le Locataire peut donner congé moyennant un préavis de {{notice_days}} jours, ou tout préavis plus court
      permis par la loi. Le Bailleur ne peut mettre fin au bail, y compris pour loyers impayés, que pour les
      motifs, avec le préavis et selon la procédure que la loi prescrit.

      En fin de bail, le Locataire restitue le Logement propre, vidé de ses effets et conforme à l'état des
      lieux, sous réserve de l'usure normale, avec toutes les clés. En cas de pluralité de locataires, ceux-ci
      sont tenus solidairement.

      Les dispositions impératives sur les baux d'habitation du lieu de situation du Logement prévalent sur le
      présent Contrat.

  notices: shared
  general: shared
  severability: shared
  governing-law: shared
