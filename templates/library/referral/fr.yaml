title: Contrat d'apport d'affaires
description: Rémunère par une commission celui qui présente de nouveaux clients.

roles:
  company: Société
  referrer: Apporteur

blanks:
  offering: Produits ou services concernés
  conversion_days: Délai en jours dans lequel un prospect doit commander
  commission_rate: Taux de commission
  commission_period: Période ouvrant droit à commission

clauses:
  introductions:
    title: Mises en relation
    text: |
      À compter du {{start_date}}, l'Apporteur peut présenter des clients potentiels pour les produits ou
      services suivants : {{offering}} (l'« **Offre** »). Il n'est pas tenu de prospecter, et aucune des
      parties n'est liée à l'autre par une exclusivité.

      Le rôle de l'Apporteur se limite à la mise en relation. Il ne peut ni négocier, ni conclure de contrats,
      ni donner de garanties, ni encaisser de fonds pour la Société. La Société décide seule si elle traite
      avec un prospect et à quelles conditions.

  qualifying:
    title: Clients ouvrant droit à commission
    text: |
      L'Apporteur présente un prospect en communiquant par écrit à la Société, avec l'autorisation de
      celui-ci, son nom, ses coordonnées et ses besoins.

      La Société peut refuser une présentation dans les dix jours si, au cours des 12 mois précédents, le
      prospect était son client, était en pourparlers actifs avec elle ou lui a été présenté par un tiers.
      Elle en justifie sur demande.

      Le prospect qui n'a pas été refusé devient un « **Client apporté** » si lui-même ou une société qui lui
      est affiliée commande l'Offre dans les {{conversion_days}} jours de la présentation.

      Sur demande, la Société indique à l'Apporteur si un prospect présenté a commandé ou est encore en
      pourparlers, sans avoir à révéler de conditions confidentielles.

  commission:
    title: Commission
    text: |
      La Société verse une commission de {{commission_rate}} du chiffre d'affaires net qu'elle encaisse d'un
      Client apporté pour l'Offre fournie pendant la période suivante, courant à compter de la première
      commande : {{commission_period}}. Le chiffre d'affaires net s'entend hors taxes, remises, remboursements
      et frais refacturés sans marge.

      La commission est acquise lorsque le Client apporté paie. Si la Société doit ensuite rembourser un
      paiement pour une cause qui ne lui est pas imputable, elle peut déduire la commission correspondante.
      Elle s'interdit de retarder ou de restructurer une vente afin d'éluder la commission.

      La commission est la seule rémunération de l'Apporteur, qui supporte ses propres frais.

  statements:
    title: Relevés
    text: |
      Dans les 15 jours suivant chaque trimestre civil, la Société adresse un relevé des Clients apportés, du
      chiffre d'affaires encaissé et des commissions acquises, que l'Apporteur peut alors facturer.

      Une fois par an, l'Apporteur peut faire vérifier les pièces pertinentes par un expert-comptable
      indépendant. La Société règle tout moins-perçu, ainsi que le coût de la vérification si l'écart dépasse
      cinq pour cent.

  invoices: shared

  conduct:
    title: Règles de conduite
    text: |
      L'Apporteur s'engage à :
      - décrire l'Offre avec exactitude et n'utiliser le nom et les supports de la Société que de la manière
        approuvée ;
      - informer les prospects qu'il est susceptible de percevoir une commission ;
      - respecter la législation sur la publicité, les messages non sollicités et les données à caractère
        personnel ; et
      - n'offrir ni n'accepter aucun avantage indu, et ne faire aucune présentation contraire à une obligation
        dont il est tenu envers le prospect.

      Aucune commission n'est due pour une présentation faite en violation du présent article.

  term:
    title: Durée
    text: |
      Chacune des parties peut résilier le présent Contrat moyennant un préavis de {{notice_days}} jours. Les
      présentations antérieures à sa fin continuent d'ouvrir droit à commission conformément aux articles
      {{#qualifying}} et {{#commission}}, et la Société continue d'adresser les relevés correspondants.

  termination-for-cause: shared
  confidentiality: shared
  independence: shared
  notices: shared
  general: shared
  severability: shared
  governing-law: shared
