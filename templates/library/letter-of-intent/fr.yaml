title: Lettre d'intention
description: Trace les grandes lignes d'un rachat d'entreprise, en n'engageant les parties que sur l'exclusivité, la confidentialité et les frais.

roles:
  buyer: Acquéreur
  seller: Vendeur

blanks:
  target: Entreprise, titres ou actifs à acquérir
  price: Prix indicatif
  payment_terms: Modalités de paiement envisagées
  other_terms: Autres conditions essentielles, telles que le personnel et la transition
  review_date: Date visée pour la fin de l'audit
  signing_date: Date visée pour la signature
  exclusivity_end_date: Fin de l'exclusivité
  cost_cap: Plafond des frais remboursés

clauses:
  effect:
    title: Portée de l'engagement
    text: |
      Les articles {{#transaction}}, {{#conditions}} et {{#timetable}} expriment les intentions actuelles des
      parties et ne les engagent pas. Les autres articles ont force obligatoire.

      Le présent Contrat ne vaut ni offre, ni option, ni promesse de contracter. Aucune des parties n'est
      tenue d'acheter ou de vendre tant que toutes deux n'ont pas signé un contrat de cession définitif.
      Chacune négocie de bonne foi, mais peut rompre les pourparlers à tout moment sans avoir à se justifier.

  transaction:
    title: Opération envisagée
    text: |
      L'Acquéreur entend acquérir auprès du Vendeur ce qui suit : {{target}} (l'« **Entreprise** »).

      Le prix indicatif est de {{price}}, dans l'hypothèse d'une cession de l'Entreprise sans trésorerie ni
      dette financière et avec un fonds de roulement normal. Il serait payé comme suit : {{payment_terms}}.

      Le contrat définitif comporterait les garanties d'usage, un engagement raisonnable de non-concurrence du
      Vendeur et les autres conditions suivantes : {{other_terms}}.

  conditions:
    title: Conditions envisagées
    text: |
      L'opération serait subordonnée :
      - à un audit financier, fiscal, contractuel et juridique de l'Entreprise jugé satisfaisant par
        l'Acquéreur ;
      - à l'obtention d'un financement par l'Acquéreur ;
      - aux autorisations nécessaires des organes sociaux, des autorités et des tiers, ainsi qu'à toute
        consultation obligatoire des salariés ; et
      - à l'absence de changement défavorable significatif affectant l'Entreprise.

  timetable:
    title: Calendrier
    text: |
      Les parties se donnent pour objectif d'achever l'audit au plus tard le {{review_date}} et de signer le
      contrat définitif au plus tard le {{signing_date}}. Les conseils de l'Acquéreur en rédigeraient le
      premier projet.

  access:
    title: Accès à l'information
    text: |
      Le Vendeur donne à l'Acquéreur et à ses conseils un accès raisonnable aux documents et aux dirigeants de
      l'Entreprise. Les informations sensibles entre concurrents ne sont montrées qu'à des conseils
      extérieurs. Le Vendeur ne donne aucune garantie en dehors du contrat définitif, mais s'interdit
      d'induire sciemment en erreur.

      L'Acquéreur s'interdit de prendre contact avec les salariés, clients ou fournisseurs au sujet de
      l'opération sans l'accord du Vendeur. Si les pourparlers prennent fin, il restitue ou détruit les
      informations et s'interdit pendant 12 mois de débaucher les salariés qu'il a rencontrés à cette
      occasion.

  exclusivity:
    title: Exclusivité
    text: |
      Jusqu'au {{exclusivity_end_date}}, le Vendeur s'interdit de solliciter, de discuter ou d'accepter,
      directement ou par personne interposée, une autre offre portant sur l'Entreprise, et gère celle-ci dans
      le cours normal des affaires. L'exclusivité cesse par anticipation si l'Acquéreur rompt les pourparlers
      ou propose un prix sensiblement inférieur ; s'il n'entend plus donner suite, l'Acquéreur le fait savoir
      sans tarder.

      En cas de violation de l'exclusivité, le Vendeur rembourse à l'Acquéreur ses frais externes justifiés,
      dans la limite de {{cost_cap}}.

  costs:
    title: Frais et communication
    text: |
      Pour le reste, chaque partie supporte ses propres frais, y compris ceux de tout intermédiaire qu'elle a
      mandaté, que l'opération se réalise ou non. Aucune ne révèle les pourparlers sans l'accord de l'autre,
      sauf à des conseils et prêteurs tenus au secret ou lorsque la loi l'exige.

  expiry:
    title: Expiration
    text: |
      Le présent Contrat prend fin à la signature du contrat définitif ou lorsqu'une partie notifie la fin des
      pourparlers. La notification émanant du Vendeur n'abrège pas l'exclusivité, et les obligations relatives
      aux informations, aux salariés, au secret et aux frais subsistent.

  confidentiality: shared
  notices: shared
  general: shared
  severability: shared
  governing-law: shared
