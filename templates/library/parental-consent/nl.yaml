title: Toestemmingsverklaring van ouder of voogd
description: Toestemming voor een kind om mee te doen aan een reis, kamp of cursus, met afspraken over noodgevallen en ophalen.

roles:
  organiser: Organisator
  parent: Ouder of Voogd

blanks:
  child_name: Naam van het kind
  child_birth_date: Geboortedatum van het kind
  activity: Activiteit, plaats, vervoer en verblijf
  excluded_activities: Eventuele niet-toegestane activiteiten
  collectors: Andere personen die het kind mogen ophalen
  health_information: Gezondheid, allergieën, dieet en medicijnen
  emergency_contact: Contactpersonen voor noodgevallen en telefoonnummers

clauses:
  consent:
    title: Toestemming
    text: |
      De Ouder of Voogd geeft {{child_name}}, geboren op {{child_birth_date}} (het “**Kind**”), toestemming om
      van {{start_date}} tot en met {{end_date}} deel te nemen aan het volgende: {{activity}} (de
      “**Activiteit**”).

      De Ouder of Voogd verklaart het gezag over het Kind te hebben, en dat ieder ander van wie toestemming
      nodig is, instemt. Deze activiteiten zijn niet toegestaan: {{excluded_activities}}.

  supervision:
    title: Toezicht
    text: |
      Van de aankomst tot het ophalen houdt de Organisator bij de leeftijd passend toezicht op het Kind, door
      geschikte volwassenen die elke wettelijk voorgeschreven screening hebben doorstaan. De Organisator heeft
      een aansprakelijkheidsverzekering en meldt de Ouder of Voogd vooraf elke wezenlijke wijziging van het
      programma.

      Het Kind mag alleen worden meegegeven aan de Ouder of Voogd of aan: {{collectors}}. Deze Overeenkomst
      beperkt de aansprakelijkheid van de Organisator niet en houdt geen afstand van enig recht van het Kind
      in.

  health:
    title: Gezondheid en noodgevallen
    text: |
      Over de gezondheid, allergieën, het dieet en de medicijnen van het Kind moet de Organisator het volgende
      weten: {{health_information}}. De Ouder of Voogd meldt elke wijziging en houdt het Kind bij een
      besmettelijke ziekte thuis. De Organisator dient medicijnen alleen op schriftelijke instructie toe.

      Is het Kind ziek of gewond, dan mag de Organisator eerste hulp verlenen en belt hij direct:
      {{emergency_contact}}. Is niemand tijdig bereikbaar, dan mag hij de behandeling laten uitvoeren die een
      arts dringend noodzakelijk acht.

  conduct:
    title: Gedrag
    text: |
      De Ouder of Voogd legt het Kind uit dat de aanwijzingen van de begeleiders moeten worden opgevolgd. Is
      het Kind te ziek om door te gaan of brengt het iemand ernstig of herhaaldelijk in gevaar, dan haalt de
      Ouder of Voogd het onverwijld op eigen kosten op. Tot dat moment houdt de Organisator toezicht op het
      Kind.

  privacy:
    title: Persoonsgegevens en intrekking
    text: |
      De Ouder of Voogd geeft de Organisator uitdrukkelijk toestemming om de gegevens in deze Overeenkomst,
      waaronder gegevens over gezondheid, te gebruiken om de Activiteit veilig te laten verlopen, en ze te
      delen met begeleiders en medisch personeel die ze nodig hebben. De Organisator wist de gegevens over
      gezondheid binnen 30 dagen na de Activiteit, tenzij zij nodig zijn voor een rechtsvordering. Voor het
      publiceren van beelden van het Kind is afzonderlijke toestemming vereist.

      De Ouder of Voogd kan elke toestemming voor de toekomst intrekken door dat aan de Organisator te melden,
      kan om inzage, rectificatie of wissing van de gegevens verzoeken en kan een klacht indienen bij een
      toezichthoudende autoriteit voor gegevensbescherming.

  general: shared
  severability: shared
  governing-law: shared
