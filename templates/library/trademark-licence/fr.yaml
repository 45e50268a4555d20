title: Contrat de licence de marque
description: Autorise une autre entreprise à utiliser votre marque sur des produits désignés, contre redevance et sous votre contrôle de qualité.

roles:
  licensor: Concédant
  licensee: Licencié

blanks:
  marks: Marques et numéros d'enregistrement
  products: Produits sous licence
  royalty_rate: Taux de redevance
  minimum_royalty: Redevance annuelle minimale

clauses:
  licence:
    title: Licence
    text: |
      Le Concédant concède au Licencié une licence non exclusive d'exploitation des marques suivantes :
      {{marks}} (les « **Marques** »). La licence porte sur la fabrication, la promotion et la vente des
      produits suivants : {{products}} (les « **Produits** »), sur le territoire suivant : {{territory}}.

      Le Licencié ne peut concéder de sous-licences. Il peut faire fabriquer les Produits pour son compte par
      un fabricant agréé par écrit par le Concédant.

      Le Licencié commercialise les Produits dans les six mois de la prise d'effet de la licence. À défaut, ou
      s'il cesse ensuite de les vendre pendant six mois, le Concédant peut résilier le présent Contrat par
      notification.

  quality:
    title: Contrôle de la qualité
    text: |
      Le Licencié n'utilise les Marques que sous leur forme enregistrée et conformément à la charte de marque
      écrite du Concédant, et mentionne sur les emballages qu'elles sont utilisées sous licence.

      Avant toute première utilisation, le Licencié soumet un échantillon de chaque Produit, de son emballage
      et de sa publicité. Le Concédant l'approuve ou motive son refus dans les 14 jours. Les Produits doivent
      être conformes à l'échantillon approuvé et à la loi.

      Le Concédant peut, moyennant un préavis raisonnable, inspecter la production et les stocks, et exiger le
      retrait de la vente des Produits non conformes.

  royalties:
    title: Redevances
    text: |
      Le Licencié verse une redevance de {{royalty_rate}} du chiffre d'affaires net, qui ne peut être
      inférieure à {{minimum_royalty}} par année contractuelle. Le chiffre d'affaires net s'entend des
      montants facturés pour les Produits, déduction faite des taxes sur les ventes, des remises et des
      retours.

      Dans les 30 jours suivant chaque trimestre civil, le Licencié déclare les quantités et le chiffre
      d'affaires net, et le Concédant facture la redevance. Le complément nécessaire pour atteindre le minimum
      est facturé en fin d'année.

      Une fois par an, le Concédant peut faire vérifier les pièces pertinentes par un expert-comptable
      indépendant. Si les redevances ont été minorées de plus de cinq pour cent, le Licencié supporte le coût
      de la vérification en plus de l'arriéré.

  invoices: shared

  ownership:
    title: Propriété et défense des Marques
    text: |
      Le Concédant garantit qu'il est titulaire des Marques et n'a connaissance d'aucune revendication à leur
      encontre, et s'engage à en maintenir les enregistrements en vigueur. Toute la notoriété et la valeur
      résultant de leur usage lui reviennent.

      Le Licencié s'interdit d'enregistrer les Marques, ou tout signe prêtant à confusion avec elles, à titre
      de marque, de nom commercial ou de nom de domaine, et de nuire de quelque façon à leur réputation.

      Le Licencié signale sans tarder toute contrefaçon ou contestation dont il a connaissance. Le Concédant
      décide s'il y a lieu d'agir, supporte les frais de l'action et conserve les sommes obtenues.

  claims:
    title: Réclamations de tiers
    text: |
      Le Licencié répond des Produits, assure sa responsabilité du fait des produits et garantit le Concédant
      contre les réclamations auxquelles ils donnent lieu. Le Concédant garantit le Licencié contre toute
      action alléguant que l'usage autorisé des Marques porte atteinte aux droits d'un tiers.

  term:
    title: Durée et sort des stocks
    text: |
      La licence est concédée du {{start_date}} au {{end_date}}. Le Licencié cesse ensuite d'utiliser les
      Marques. Sauf résiliation du présent Contrat à ses torts, il peut écouler le stock existant pendant 90
      jours supplémentaires en payant la redevance, après quoi il retire les Marques des invendus ou détruit
      ceux-ci.

  termination-for-cause: shared
  confidentiality: shared
  independence: shared
  notices: shared
  general: shared
  severability: shared
  governing-law: shared
