title: Contrat de sous-traitance de données à caractère personnel
description: Encadre le traitement de données à caractère personnel par un prestataire pour son client, avec toutes les clauses exigées par l'article 28, paragraphe 3, du RGPD.

roles:
  controller: Responsable du traitement
  processor: Sous-traitant

blanks:
  service_agreement: Contrat de services (intitulé et date)
  breach_notice_hours: Délai de notification d'une violation de données en heures
  processing_purpose: Nature et finalité du traitement
  data_subjects: Catégories de personnes concernées
  data_categories: Types de données à caractère personnel
  subprocessors: Sous-traitants ultérieurs, avec leurs missions et leur localisation

clauses:
  scope:
    title: Objet et durée
    text: |
      Le Sous-traitant traite des données à caractère personnel pour le compte du Responsable du traitement à
      l'occasion des services qu'il fournit en vertu du contrat suivant : {{service_agreement}} (les
      « **Services** »). Le traitement est décrit à l'annexe {{#processing}}.

      Le présent Contrat s'applique aussi longtemps que le Sous-traitant ou un sous-traitant ultérieur détient
      ces données. En matière de protection des données, il prévaut sur le contrat relatif aux Services. Ses
      termes ont le sens que leur donne le règlement (UE) 2016/679 (le « **RGPD** »).

  controller-duties:
    title: Droits et obligations du Responsable du traitement
    text: |
      Le Responsable du traitement détermine les finalités et les moyens du traitement. Il lui incombe de
      disposer d'une base juridique, d'informer les personnes concernées et de veiller à la licéité de ses
      instructions. Il peut à tout moment donner par écrit de nouvelles instructions.

  instructions:
    title: Instructions documentées
    text: |
      Le Sous-traitant ne traite les données à caractère personnel que selon les instructions documentées du
      Responsable du traitement, y compris pour les transferts vers un pays tiers ou une organisation
      internationale, sauf obligation contraire découlant du droit de l'Union ou d'un État membre auquel il
      est soumis. Il avise alors le Responsable du traitement de cette obligation avant de traiter les
      données, à moins que ce droit ne le lui interdise pour des motifs importants d'intérêt public.

      S'il estime qu'une instruction enfreint le RGPD ou d'autres dispositions de l'Union ou d'un État membre
      en matière de protection des données, le Sous-traitant en avertit immédiatement le Responsable du
      traitement et peut en suspendre l'exécution jusqu'à ce qu'elle soit confirmée ou modifiée.

  staff:
    title: Confidentialité du personnel
    text: |
      Le Sous-traitant ne donne accès aux données à caractère personnel qu'aux personnes qui en ont besoin
      pour les Services et qui ont souscrit un engagement de confidentialité ou sont tenues d'une obligation
      légale appropriée de confidentialité.

  security:
    title: Sécurité
    text: |
      Le Sous-traitant met en œuvre toutes les mesures qu'exige l'article 32 du RGPD, et au moins celles de
      l'annexe {{#measures}}. Il peut remplacer une mesure par une autre offrant aux données une protection au
      moins égale, et consigne ce changement.

  subprocessors:
    title: Sous-traitants ultérieurs
    text: |
      Le Responsable du traitement donne une autorisation générale de recourir à des sous-traitants
      ultérieurs, à commencer par ceux de l'annexe {{#processing}}. Le Sous-traitant l'avise par écrit 30
      jours avant tout ajout ou remplacement. Si le Responsable du traitement s'y oppose dans ce délai pour
      des motifs tenant à la protection des données, le Sous-traitant ne confie pas les données à ce
      sous-traitant ultérieur et, à défaut d'accord sur une autre solution, chacune des parties peut mettre
      fin sans pénalité aux Services concernés.

      Le Sous-traitant impose par contrat écrit à chaque sous-traitant ultérieur les mêmes obligations de
      protection des données que celles du présent Contrat. Il reste pleinement responsable envers le
      Responsable du traitement de leur exécution par le sous-traitant ultérieur.

  transfers:
    title: Transferts internationaux
    text: |
      Le Sous-traitant ne transfère de données à caractère personnel hors de l'Espace économique européen que
      sur instruction documentée du Responsable du traitement et dans le respect du chapitre V du RGPD,
      notamment sur le fondement d'une décision d'adéquation ou de clauses contractuelles types.

  data-subjects:
    title: Droits des personnes concernées
    text: |
      Compte tenu de la nature du traitement, le Sous-traitant assiste autant que possible le Responsable du
      traitement, au moyen de mesures techniques et organisationnelles appropriées, pour répondre aux demandes
      d'exercice des droits prévus au chapitre III du RGPD. Il lui transmet sans délai toute demande de ce
      type et n'y répond que s'il en a reçu l'instruction.

  assistance:
    title: Violations de données et autre assistance
    text: |
      Le Sous-traitant notifie toute violation de données à caractère personnel au Responsable du traitement
      dans les meilleurs délais, et au plus tard {{breach_notice_hours}} heures après en avoir pris
      connaissance. Il indique, au besoin de manière échelonnée :
      - la nature de la violation, avec les catégories et le nombre approximatif de personnes concernées et
        d'enregistrements ;
      - ses conséquences probables et les mesures prises ou proposées ; et
      - un point de contact auprès duquel obtenir de plus amples informations.

      Eu égard à la nature du traitement et aux informations dont il dispose, le Sous-traitant assiste le
      Responsable du traitement dans le respect des articles 32 à 36 du RGPD, relatifs à la sécurité, à la
      notification des violations aux autorités et à leur communication aux personnes concernées, aux analyses
      d'impact et à la consultation préalable.

  deletion:
    title: Restitution et suppression
    text: |
      Dans les 30 jours suivant la fin des Services, le Sous-traitant, au choix du Responsable du traitement,
      supprime toutes les données à caractère personnel ou les restitue dans un format couramment utilisé, et
      détruit les copies existantes, sauf si le droit de l'Union ou d'un État membre en impose la
      conservation. Il confirme la suppression par écrit.

  audits:
    title: Information et audits
    text: |
      Le Sous-traitant tient à la disposition du Responsable du traitement toutes les informations nécessaires
      pour démontrer le respect de l'article 28 du RGPD. Il se prête aux audits, inspections comprises, menés
      par le Responsable du traitement ou par un auditeur que celui-ci mandate, et y apporte son concours.

      Le Responsable du traitement annonce toute inspection 14 jours à l'avance, sauf si une violation ou une
      autorité de contrôle impose un délai plus court, et garde confidentiel ce dont il prend connaissance.
      Chaque partie supporte ses propres frais.

  non-compliance:
    title: Manquements
    text: |
      Si le Sous-traitant manque au présent Contrat, le Responsable du traitement peut suspendre le traitement
      et, faute de mise en conformité dans les 30 jours, résilier les Services concernés. La responsabilité
      envers les personnes concernées et les recours entre les parties sont régis par l'article 82 du RGPD.

  notices: shared
  general: shared
  severability: shared
  governing-law: shared

annexes:
  processing:
    title: Description du traitement
    text: |
      **Nature et finalité.** Le Sous-traitant collecte, conserve, consulte, transmet et efface des données à
      caractère personnel dans la mesure nécessaire à la finalité suivante : {{processing_purpose}}.

      **Catégories de personnes concernées.** Les données se rapportent aux personnes suivantes :
      {{data_subjects}}.

      **Types de données à caractère personnel.** Le traitement porte sur les données suivantes, et ne s'étend
      à des catégories particulières de données que si elles sont mentionnées ici : {{data_categories}}.

      **Sous-traitants ultérieurs autorisés.** À la date du présent Contrat, ce sont les suivants :
      {{subprocessors}}.

  measures:
    title: Mesures techniques et organisationnelles
    text: |
      **Accès.** Comptes individuels dotés des seuls droits nécessaires, authentification multifacteur pour
      les accès à distance et d'administration, et contrôle de l'accès aux locaux.

      **Protection des données.** Chiffrement en transit et au repos, pseudonymisation lorsque la finalité le
      permet, cloisonnement par rapport aux données des autres clients et effacement sécurisé des supports de
      stockage.

      **Intégrité et disponibilité.** Mises à jour de sécurité en temps utile, protection contre les logiciels
      malveillants, journalisation des accès et des modifications, et sauvegardes régulières dont la
      restauration est testée.

      **Organisation.** Formation du personnel, procédure écrite de gestion des incidents et évaluation
      annuelle de l'efficacité de ces mesures.
