title: Contrat de dépôt-vente
description: Confie des marchandises à une boutique ou à une galerie, qui ne les paie qu'une fois vendues.

roles:
  owner: Déposant
  retailer: Dépositaire

blanks:
  goods: Marchandises, quantités et prix de vente
  outlet: Boutique ou site où les marchandises sont vendues
  commission_rate: Taux de commission
  settlement_days: Délai de paiement du déposant en jours après la fin du mois
  insured_value: Valeur assurée

clauses:
  goods:
    title: Marchandises en dépôt
    text: |
      Le Déposant livre à ses frais les biens suivants : {{goods}} (les « **Marchandises** »). Le Dépositaire
      les met en vente en son propre nom, pour le compte du Déposant, dans le point de vente suivant :
      {{outlet}}.

      À chaque livraison, les deux parties signent un bordereau indiquant les articles et leur état. Les
      articles livrés ultérieurement sous un tel bordereau font également partie des Marchandises. Le Déposant
      reste libre de vendre ailleurs des biens similaires.

  ownership:
    title: Propriété
    text: |
      Les Marchandises restent la propriété du Déposant jusqu'à leur vente, qui en transfère directement la
      propriété à l'acheteur. Le Dépositaire veille à ce qu'elles restent identifiables comme appartenant au
      Déposant, s'interdit de les donner en gage ou de les prêter et signale aussitôt toute tentative de
      saisie par un créancier.

      Le Déposant peut procéder à toute inscription utile à la protection de son droit de propriété et,
      moyennant un préavis raisonnable, inventorier le stock aux heures d'ouverture.

  selling:
    title: Exposition et vente
    text: |
      Le Dépositaire expose convenablement les Marchandises, fait des efforts raisonnables pour les vendre et
      supporte ses propres frais de vente et d'encaissement. Il peut les photographier à des fins
      publicitaires, en mentionnant leur créateur.

      Le Dépositaire vend aux prix indiqués. Il peut accorder une remise imputée sur sa propre commission ;
      toute autre remise et toute vente à crédit requièrent l'accord du Déposant. Il délivre les justificatifs
      d'achat aux acheteurs, et déclare et acquitte les taxes afférentes à ses ventes.

      Le Dépositaire ne peut, sans autorisation, transférer les Marchandises dans un autre point de vente ni
      les remettre à l'essai. Les parties réexaminent le prix de tout article resté invendu au bout de 90
      jours.

  proceeds:
    title: Commission et produit des ventes
    text: |
      Le Dépositaire conserve une commission de {{commission_rate}} du prix de vente hors taxes et détient le
      solde pour le compte du Déposant.

      Dans les {{settlement_days}} jours suivant la fin de chaque mois, le Dépositaire adresse un relevé des
      articles vendus, retournés et encore en stock, et verse par virement la part du Déposant. Toute somme
      impayée à l'échéance porte intérêt au taux légal. Si un acheteur retourne légitimement un article, la
      vente est annulée sur le relevé suivant.

  care:
    title: Perte et détérioration
    text: |
      De la livraison jusqu'à la vente ou à la restitution, le Dépositaire supporte les risques de vol, de
      perte et de détérioration, hormis l'usure normale due à l'exposition, et assure les Marchandises pour au
      moins {{insured_value}}. Tout article manquant ou devenu invendable est réputé vendu au prix indiqué.

  warranty:
    title: Garanties du Déposant
    text: |
      Le Déposant garantit qu'il est propriétaire des Marchandises et que celles-ci sont authentiques, sûres,
      exactement décrites et peuvent être licitement vendues. Il rembourse au Dépositaire le coût des
      réclamations fondées d'acheteurs qui résultent d'un manquement à cette garantie.

  term:
    title: Durée et invendus
    text: |
      Le dépôt est consenti du {{start_date}} au {{end_date}}. Chacune des parties peut y mettre fin par
      anticipation, pour tout ou partie des Marchandises, moyennant un préavis de {{notice_days}} jours.

      Le Déposant reprend les Marchandises invendues dans les 14 jours suivant la fin du dépôt. S'il ne l'a
      pas fait 14 jours après une relance, le Dépositaire peut les lui renvoyer ou les entreposer, aux frais
      du Déposant. Elles ne deviennent pas la propriété du Dépositaire.

  termination-for-cause: shared
  independence: shared
  notices: shared
  general: shared
  severability: shared
  governing-law: shared
