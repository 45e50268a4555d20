title: Contrat de développement de logiciel
description: Pour la réalisation par jalons d'un logiciel ou d'un site sur mesure, avec recette et remise du code source.

roles:
  client: Client
  developer: Développeur

blanks:
  specification: Description ou renvoi au cahier des charges
  milestones: Jalons, dates et fractions du prix
  delivery_date: Date de livraison finale
  hourly_rate: Taux horaire des modifications
  price: Prix total
  warranty_days: Durée de la garantie en jours

clauses:
  software:
    title: Le Logiciel
    text: |
      Le Développeur conçoit, réalise et livre le logiciel décrit ci-après : {{specification}} (le
      « **Logiciel** »). Il se conforme aux règles de l'art en matière d'ingénierie et de sécurité.

      Les jalons, avec leurs dates et les fractions du prix correspondantes, sont les suivants :
      {{milestones}}. Le Logiciel complet doit être livré au plus tard le {{delivery_date}}.

      Chaque livraison comprend le code source, ses tests et une documentation suffisante pour permettre à un
      développeur compétent de le compiler, de l'exploiter et de le maintenir.

  cooperation:
    title: Collaboration et modifications
    text: |
      Le Client désigne un interlocuteur habilité à décider et fournit en temps utile les contenus, les
      données de test et les accès. Son retard reporte d'autant les échéances. Le Développeur rend compte de
      l'avancement au moins toutes les deux semaines.

      Si le Client demande une modification, le Développeur en indique l'incidence sur le prix et les délais,
      calculée sur la base de {{hourly_rate}} de l'heure. La modification ne s'applique qu'une fois acceptée
      par écrit par les deux parties.

  acceptance:
    title: Recette
    text: |
      Dans les 14 jours, le Client teste chaque livraison au regard de la description convenue, puis en
      prononce la recette ou en décrit les anomalies majeures. Les anomalies mineures doivent être corrigées,
      mais ne font pas obstacle à la recette. La recette est réputée prononcée si le Client met la livraison
      en production sans réserve ou s'il ne répond pas dans les sept jours d'une relance.

      Le Développeur corrige les anomalies majeures dans les 14 jours et procède à une nouvelle livraison. Si
      une seconde correction échoue, le Client peut réduire le prix, ou résilier le présent Contrat et obtenir
      la restitution de ce qu'il a payé pour les éléments qu'il ne peut raisonnablement utiliser.

  price:
    title: Prix
    text: |
      Le prix forfaitaire est de {{price}}, facturé au fur et à mesure de la recette de chaque jalon.
      L'hébergement, les licences de tiers et la maintenance ne sont pas compris, sauf mention contraire de la
      description.

  invoices: shared

  rights:
    title: Propriété intellectuelle
    text: |
      Au paiement d'un jalon, le Développeur cède au Client les droits sur le code et les éléments créés pour
      ce jalon. Lorsque ces droits ne peuvent être cédés, le Client bénéficie d'une licence exclusive,
      mondiale et transférable lui permettant de les utiliser, de les reproduire, de les modifier et de les
      distribuer pour toute la durée de la protection.

      Le Développeur conserve ses outils et bibliothèques préexistants. Le Client bénéficie d'une licence
      permanente et non exclusive d'utilisation et de modification de ceux que contient le Logiciel, et peut
      la transférer avec celui-ci.

      Le Développeur dresse la liste de tous les composants libres et autres composants de tiers, avec leurs
      licences. Il doit obtenir l'accord écrit du Client pour intégrer un composant dont la licence obligerait
      celui-ci à divulguer son propre code source ou à payer une redevance.

  warranty:
    title: Garantie
    text: |
      Le Développeur corrige gratuitement tout écart par rapport à la description convenue signalé dans les
      {{warranty_days}} jours de la recette définitive, sauf s'il résulte de modifications apportées par
      d'autres que lui.

      Le Développeur garantit que le Logiciel ne contient ni code malveillant ni moyen d'accès dissimulé, et
      que son propre travail ne porte atteinte au droit d'auteur d'aucun tiers. En cas d'atteinte, il obtient
      à ses frais les droits nécessaires ou remplace à ses frais l'élément concerné.

  termination-for-cause: shared
  confidentiality: shared
  personal-data: shared
  liability: shared
  independence: shared
  notices: shared
  general: shared
  severability: shared
  governing-law: shared
