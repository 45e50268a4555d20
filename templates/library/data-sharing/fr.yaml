title: Convention de partage de données
description: Pour transmettre des données à caractère personnel à un autre organisme, qui les utilisera en qualité de responsable du traitement distinct.

roles:
  provider: Fournisseur
  recipient: Destinataire

blanks:
  data_categories: Types de données à caractère personnel
  data_subjects: Catégories de personnes concernées
  purpose: Finalité du partage
  legal_basis: Base juridique du partage
  transfer_method: Mode et fréquence de transmission
  retention_period: Durée maximale de conservation

clauses:
  scope:
    title: Données et finalité
    text: |
      À compter du {{start_date}}, le Fournisseur communique au Destinataire les données à caractère personnel
      suivantes : {{data_categories}} (les « **Données partagées** »). Elles concernent les personnes
      suivantes : {{data_subjects}}. Elles ne comprennent aucune catégorie particulière de données qui ne soit
      mentionnée ici.

      Le Destinataire n'utilise les Données partagées que pour la finalité suivante : {{purpose}}. Il
      s'interdit de les vendre et de chercher à identifier quiconque à partir de données pseudonymisées.

  roles:
    title: Qualité des parties et base juridique
    text: |
      Chaque partie est un responsable du traitement distinct au sens du règlement (UE) 2016/679 (le
      « **RGPD** »), dont les définitions s'appliquent. Si elles viennent à déterminer conjointement les
      finalités et les moyens, elles concluent au préalable l'accord exigé par l'article 26 du RGPD.

      La base juridique du partage est la suivante : {{legal_basis}}. Le Fournisseur garantit qu'il a collecté
      les Données partagées de manière licite et qu'il est en droit de les communiquer. Lorsqu'il se fonde sur
      le consentement, il en conserve la preuve et répercute sans délai tout retrait.

  transparency:
    title: Information et droits des personnes concernées
    text: |
      Le Fournisseur informe les personnes concernées du partage avant que celui-ci n'ait lieu. Le
      Destinataire leur fournit les informations exigées par l'article 14 du RGPD.

      Chaque partie répond aux demandes et réclamations relatives à son propre traitement et transmet dans les
      cinq jours celles qui concernent le traitement de l'autre. Chacune avise l'autre lorsqu'elle rectifie ou
      efface des Données partagées, ou en limite le traitement, à la demande d'une personne concernée.

  security:
    title: Transmission et sécurité
    text: |
      Le Fournisseur ne communique que les données qu'exige la finalité, prend des mesures raisonnables pour
      en assurer l'exactitude et les transmet sous forme chiffrée par le moyen suivant : {{transfer_method}}.

      Le Destinataire protège les Données partagées conformément à l'article 32 du RGPD et en réserve l'accès
      aux personnes qui en ont besoin et sont tenues à la confidentialité.

      La partie qui prend connaissance d'une violation de données à caractère personnel touchant les Données
      partagées en avise l'autre dans les 48 heures. Chacune procède aux notifications que la loi lui impose,
      avec l'aide raisonnable de l'autre.

  onward-disclosure:
    title: Communication ultérieure
    text: |
      Le Destinataire ne peut communiquer les Données partagées qu'à ses sous-traitants, en vertu d'un contrat
      écrit, ou lorsque la loi l'exige. Tout transfert hors de l'Espace économique européen requiert l'accord
      écrit du Fournisseur et doit être conforme au chapitre V du RGPD.

      Chaque partie informe l'autre de toute demande d'une autorité de contrôle relative au partage, à moins
      que la loi ne l'interdise.

  retention:
    title: Conservation
    text: |
      Le Destinataire efface les Données partagées dès qu'elles ne sont plus nécessaires à la finalité et,
      sauf obligation légale de les conserver plus longtemps, au plus tard au terme de la durée suivante :
      {{retention_period}}. Il en justifie sur demande.

  responsibility:
    title: Responsabilité
    text: |
      Chaque partie répond de son propre traitement et rembourse à l'autre les indemnités versées aux
      personnes concernées, dans la mesure où son propre manquement a causé le dommage.

  term:
    title: Durée
    text: |
      Chacune des parties peut résilier le présent Contrat moyennant un préavis de {{notice_days}} jours. Le
      Fournisseur peut suspendre immédiatement le partage s'il a des motifs raisonnables de le croire
      illicite. Les obligations du Destinataire subsistent tant qu'il détient des Données partagées.

  termination-for-cause: shared
  notices: shared
  general: shared
  severability: shared
  governing-law: shared
