title: Avenant de télétravail
description: Ajoute le travail à domicile à un contrat de travail existant.

roles:
  employer: Employeur
  employee: Salarié

blanks:
  contract_date: Date du contrat de travail
  remote_address: Adresse du lieu de télétravail
  remote_days: Jours de télétravail
  core_hours: Plages horaires où le salarié est joignable
  equipment: Matériel fourni
  monthly_allowance: Indemnité mensuelle pour frais

clauses:
  arrangement:
    title: Mise en place du télétravail
    text: |
      Le présent Contrat constitue un avenant au contrat de travail du {{contract_date}}, dont les autres
      clauses demeurent inchangées. Le télétravail est volontaire pour les deux parties.

      À compter du {{start_date}}, le Salarié peut travailler à l'adresse suivante : {{remote_address}}, les
      jours suivants : {{remote_days}}. Les autres jours, il travaille dans les locaux de l'Employeur.
      L'Employeur peut exiger sa présence à des réunions ou à des formations en le prévenant trois jours
      ouvrés à l'avance.

      Le travail depuis une autre adresse pendant plus de deux semaines, ou depuis un autre pays quelle qu'en
      soit la durée, requiert l'accord écrit préalable de l'Employeur, en raison de ses incidences possibles
      en matière d'impôt, d'assurance et de sécurité sociale.

  hours:
    title: Temps de travail et disponibilité
    text: |
      La durée du travail, les pauses et les temps de repos convenus s'appliquent sans changement. Le Salarié
      enregistre ses heures de travail et reste joignable pendant les plages suivantes : {{core_hours}}. Les
      heures supplémentaires requièrent une autorisation préalable.

      En dehors du temps de travail, le Salarié a droit à la déconnexion et ne subit aucun désavantage pour
      n'avoir pas répondu. Les absences pour maladie et les congés sont déclarés selon les modalités
      habituelles.

  equipment:
    title: Matériel et frais
    text: |
      L'Employeur fournit, assure et entretient le matériel suivant, qui reste sa propriété : {{equipment}}.
      Le Salarié en prend soin, n'en laisse pas l'usage à des tiers et signale sans tarder toute panne ou
      perte. Le temps perdu en raison d'une défaillance technique non imputable au Salarié est compté comme
      temps de travail.

      L'Employeur verse {{monthly_allowance}} par mois au titre des frais d'électricité, de chauffage et
      d'accès à internet, et rembourse tous autres frais que la loi met à sa charge.

  safety:
    title: Santé et sécurité
    text: |
      L'Employeur évalue, avec le concours du Salarié, les risques du lieu de télétravail et donne des
      consignes pour son aménagement. Le Salarié suit ces consignes, déclare aussitôt tout accident du travail
      et vérifie que son bail et son assurance habitation permettent cette activité.

      L'Employeur ne peut se rendre sur le lieu de télétravail que pour en contrôler la sécurité ou entretenir
      le matériel, sur rendez-vous et avec l'accord du Salarié.

  security:
    title: Sécurité de l'information
    text: |
      Le Salarié s'engage à :
      - n'utiliser pour son travail que les appareils, comptes et connexions autorisés, et installer les mises
        à jour sans tarder ;
      - tenir écrans, appels et documents à l'abri des tiers, y compris des membres de son foyer ;
      - conserver les documents sous clé et les rapporter à l'Employeur pour destruction ; et
      - signaler immédiatement tout soupçon de perte de données ou d'accès non autorisé.

  equal-treatment:
    title: Vie privée et égalité de traitement
    text: |
      L'Employeur s'interdit de surveiller le Salarié à son insu ou par un enregistrement continu de la caméra
      ou des frappes au clavier. Tout autre contrôle doit être licite, proportionné et expliqué au préalable.

      Le Salarié a la même charge de travail, la même rémunération, la même formation, les mêmes perspectives
      et le même accès aux représentants du personnel que ses collègues en situation comparable travaillant
      dans les locaux.

  ending:
    title: Réversibilité
    text: |
      Chacune des parties peut mettre fin au télétravail moyennant un préavis de {{notice_days}} jours.
      L'Employeur motive sa décision et tient compte de la situation du Salarié. Il peut suspendre
      immédiatement le télétravail en cas de risque grave pour la sécurité ou pour les données.

      Le Salarié reprend alors son poste dans les locaux de l'Employeur et restitue le matériel, et
      l'indemnité cesse d'être versée. La fin du télétravail ne met pas fin au contrat de travail et ne
      constitue pas un motif de licenciement.

  notices: shared
  general: shared
  severability: shared
  governing-law: shared
