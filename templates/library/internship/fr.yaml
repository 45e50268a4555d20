title: Convention de stage
description: Fixe les objectifs pédagogiques, l'encadrement et la gratification d'un stage à durée déterminée.

roles:
  host: Organisme d'accueil
  intern: Stagiaire

blanks:
  field: Service ou domaine
  workplace: Lieu du stage
  learning_goals: Objectifs pédagogiques et activités principales
  supervisor: Tuteur
  weekly_hours: Heures par semaine
  leave_days: Jours de congé pendant le stage
  monthly_allowance: Gratification mensuelle brute

clauses:
  placement:
    title: Le stage
    text: |
      L'Organisme d'accueil reçoit le Stagiaire du {{start_date}} au {{end_date}} dans le domaine suivant :
      {{field}}. Le lieu habituel du stage est le suivant : {{workplace}}.

      Le stage a pour objet de faire acquérir au Stagiaire des connaissances et une expérience pratiques. Le
      Stagiaire n'occupe pas un poste de travail permanent, et aucune des parties ne promet une embauche
      ultérieure. Si la loi assimile le stage à un emploi salarié, le Stagiaire bénéficie de tous les droits
      qui en découlent.

      Si un établissement d'enseignement exige sa propre convention de stage, les parties la signent
      également, et elle prévaut sur le présent Contrat.

  learning:
    title: Objectifs pédagogiques et encadrement
    text: |
      Les objectifs pédagogiques sont les suivants : {{learning_goals}}. L'Organisme d'accueil confie des
      tâches qui y concourent.

      Le tutorat est assuré par {{supervisor}}, qui arrête un programme avec le Stagiaire au cours de la
      première semaine, le rencontre au moins toutes les deux semaines et dresse avec lui un bilan à
      mi-parcours et en fin de stage.

  attendance:
    title: Présence et congés
    text: |
      Le Stagiaire est présent {{weekly_hours}} heures par semaine, aux jours et horaires convenus avec le
      tuteur, et n'est tenu ni à des heures supplémentaires ni au travail de nuit. L'Organisme d'accueil
      l'autorise à s'absenter pour les cours obligatoires et les examens.

      Le Stagiaire bénéficie de {{leave_days}} jours de congé pendant le stage, ou davantage si la loi
      l'exige. En cas de maladie ou d'autre empêchement, il prévient le tuteur dès le premier jour.

  allowance:
    title: Gratification
    text: |
      L'Organisme d'accueil verse à la fin de chaque mois une gratification brute de {{monthly_allowance}}, au
      prorata en cas de mois incomplet, ou le minimum légal s'il est supérieur. Il opère les retenues
      obligatoires et rembourse sur justificatifs les frais approuvés.

  host-duties:
    title: Sécurité et assurance
    text: |
      L'Organisme d'accueil fournit un lieu de travail sûr, le matériel nécessaire et, avant le début de
      l'activité, une formation à la sécurité. Il protège le Stagiaire contre le harcèlement et la
      discrimination au même titre que son personnel, accomplit les déclarations requises et veille à ce que
      le Stagiaire soit assuré contre les accidents et en responsabilité civile du fait du stage.

  intern-duties:
    title: Obligations du Stagiaire
    text: |
      Le Stagiaire accomplit ses tâches avec soin, respecte les instructions raisonnables et le règlement
      intérieur, et restitue en fin de stage les biens de l'Organisme d'accueil.

      Pendant et après le stage, le Stagiaire garde secrètes les informations confidentielles et les données à
      caractère personnel détenues par l'Organisme d'accueil. Cette obligation ne fait pas obstacle à un
      signalement protégé par la loi. Le Stagiaire peut décrire le stage dans un rapport d'études, après avoir
      laissé à l'Organisme d'accueil 14 jours pour demander le retrait des éléments confidentiels.

      L'Organisme d'accueil peut exploiter dans son activité ce que le Stagiaire crée en exécutant les tâches
      confiées, sous réserve de toute rémunération imposée par la loi. Le mémoire ou le rapport de stage reste
      la propriété du Stagiaire.

  ending:
    title: Fin du stage et attestation
    text: |
      Le stage prend fin à la date convenue, sans préavis. Chacune des parties peut y mettre fin par
      anticipation moyennant un préavis de {{notice_days}} jours lorsque la loi le permet, ou immédiatement
      pour motif grave.

      Dans les 14 jours suivant la fin du stage, l'Organisme d'accueil délivre une attestation mentionnant les
      dates, les activités exercées et les compétences acquises et, si le Stagiaire le demande, une
      appréciation.

  notices: shared
  general: shared
  severability: shared
  governing-law: shared
