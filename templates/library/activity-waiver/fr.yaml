title: Contrat de participation et décharge de responsabilité
description: Acceptation, par un participant, des risques et des règles d'un sport, d'un cours ou d'une sortie.

roles:
  organiser: Organisateur
  participant: Participant

blanks:
  activity: Activité
  location: Lieu de l'activité
  activity_date: Date de l'activité
  specific_risks: Risques propres à l'activité
  emergency_contact: Personne à prévenir en cas d'urgence et téléphone

clauses:
  activity:
    title: L'Activité
    text: |
      L'Organisateur admet le Participant à l'activité suivante : {{activity}} (l'« **Activité** »), qui se
      déroule le {{activity_date}} au lieu suivant : {{location}}. Le Participant y prend part de son plein
      gré et peut cesser d'y participer à tout moment.

      L'Organisateur s'engage à conduire l'Activité avec une diligence raisonnable, à fournir un encadrement
      compétent et du matériel en bon état, et à exposer au préalable les consignes de sécurité.

  risks:
    title: Risques
    text: |
      **L'Activité comporte des risques qu'une diligence raisonnable ne permet pas d'écarter et qui peuvent
      entraîner des dommages matériels, des blessures graves ou le décès.** Ils tiennent notamment aux chutes,
      aux collisions, à l'effort physique, aux conditions météorologiques et au comportement des autres
      participants, et plus particulièrement à ce qui suit : {{specific_risks}}.

      Le Participant a pu poser ses questions sur ces risques ; il les comprend et les accepte.

  fitness:
    title: Aptitude et comportement
    text: |
      Le Participant déclare être majeur, posséder les aptitudes que l'Organisateur a indiquées comme
      nécessaires et n'avoir connaissance d'aucune contre-indication médicale. Il signale au préalable au
      responsable tout état de santé susceptible d'avoir une incidence sur la sécurité.

      Le Participant s'engage à suivre les consignes, à porter les équipements de protection requis, à ne pas
      participer sous l'emprise de l'alcool ou de stupéfiants et à signaler aussitôt toute blessure ou tout
      danger.

      L'Organisateur peut exclure quiconque se met en danger ou met autrui en danger. Il peut modifier ou
      interrompre l'Activité pour des raisons de sécurité ; il rembourse alors une part équitable du prix
      éventuellement payé.

  waiver:
    title: Renonciation à recours et responsabilité
    text: |
      Dans la mesure permise par la loi, le Participant renonce à tout recours contre l'Organisateur, son
      personnel et ses bénévoles pour les dommages résultant des risques acceptés à l'article {{#risks}} ou de
      sa propre inobservation des consignes, ainsi que pour la perte d'effets laissés sans surveillance.

      Cette renonciation ne s'étend ni à la faute intentionnelle ou lourde, ni au décès ou aux dommages
      corporels causés par négligence, ni à toute autre responsabilité que la loi interdit d'exclure.

      Le Participant répond des dommages qu'il cause par sa faute, et il lui appartient d'être convenablement
      assuré contre la maladie et les accidents.

  emergency:
    title: Urgences
    text: |
      En cas d'urgence, l'Organisateur peut donner les premiers soins, appeler les secours médicaux et
      prévenir la personne suivante : {{emergency_contact}}. Les frais de secours et de soins sont à la charge
      du Participant, à moins que l'Organisateur n'en soit responsable.

      Le Participant consent expressément à ce que l'Organisateur utilise les données de santé communiquées,
      aux seules fins de la sécurité et des soins d'urgence, et peut retirer ce consentement à tout moment.
      L'Organisateur efface ces données dans les 30 jours suivant l'Activité, sauf si elles sont nécessaires
      dans le cadre d'une réclamation.

  general: shared
  severability: shared
  governing-law: shared
