title: Autorisation parentale
description: Autorise un enfant à participer à un voyage, à un séjour ou à un cours, et règle les urgences et sa prise en charge à la sortie.

roles:
  organiser: Organisateur
  parent: Représentant légal

blanks:
  child_name: Nom de l'enfant
  child_birth_date: Date de naissance de l'enfant
  activity: Activité, lieu, transport et hébergement
  excluded_activities: Activités non autorisées, le cas échéant
  collectors: Autres personnes autorisées à venir chercher l'enfant
  health_information: Santé, allergies, régime et traitements
  emergency_contact: Personnes à prévenir en cas d'urgence et téléphones

clauses:
  consent:
    title: Autorisation
    text: |
      Le Représentant légal autorise {{child_name}}, dont la date de naissance est le {{child_birth_date}}
      (l'« **Enfant** »), à participer du {{start_date}} au {{end_date}} à l'activité suivante : {{activity}}
      (l'« **Activité** »).

      Le Représentant légal déclare exercer l'autorité parentale sur l'Enfant, en qualité de parent ou de
      tuteur, et avoir l'accord de toute autre personne dont le consentement est requis. Les activités
      suivantes ne sont pas autorisées : {{excluded_activities}}.

  supervision:
    title: Surveillance
    text: |
      Depuis l'arrivée de l'Enfant et jusqu'à ce que l'on vienne le chercher, l'Organisateur assure une
      surveillance adaptée à son âge, confiée à des adultes aptes ayant satisfait aux vérifications prescrites
      par la loi. Il doit être assuré en responsabilité civile et informe à l'avance le Représentant légal de
      toute modification importante du programme.

      L'Enfant ne peut être remis qu'au Représentant légal ou aux personnes suivantes : {{collectors}}. Le
      présent Contrat ne limite pas la responsabilité de l'Organisateur et n'emporte renonciation à aucun
      droit de l'Enfant.

  health:
    title: Santé et urgences
    text: |
      Les renseignements suivants sur la santé, les allergies, le régime et les traitements de l'Enfant sont
      portés à la connaissance de l'Organisateur : {{health_information}}. Le Représentant légal signale tout
      changement et garde l'Enfant à domicile en cas de maladie contagieuse. L'Organisateur n'administre de
      médicaments que sur instructions écrites.

      Si l'Enfant est malade ou blessé, l'Organisateur peut lui donner les premiers soins et appelle
      aussitôt : {{emergency_contact}}. Si personne ne peut être joint à temps, il peut faire pratiquer les
      soins qu'un médecin juge nécessaires et urgents.

  conduct:
    title: Comportement
    text: |
      Le Représentant légal explique à l'Enfant qu'il doit suivre les consignes des encadrants. Si l'Enfant
      est trop malade pour continuer, ou s'il met quiconque en danger de façon grave ou répétée, le
      Représentant légal vient le chercher sans tarder et à ses frais. L'Organisateur en assure la
      surveillance jusque-là.

  privacy:
    title: Données à caractère personnel et retrait du consentement
    text: |
      Le Représentant légal consent expressément à ce que l'Organisateur utilise les informations figurant au
      présent Contrat, y compris les données de santé, pour conduire l'Activité en toute sécurité, et les
      communique aux encadrants et au personnel médical qui en ont besoin. L'Organisateur efface les données
      de santé dans les 30 jours suivant l'Activité, sauf si elles sont nécessaires dans le cadre d'une
      réclamation. La publication d'images de l'Enfant requiert un consentement distinct.

      Le Représentant légal peut retirer tout consentement pour l'avenir en avisant l'Organisateur, demander
      l'accès aux données, leur rectification ou leur effacement, et introduire une réclamation auprès d'une
      autorité de protection des données.

  general: shared
  severability: shared
  governing-law: shared
