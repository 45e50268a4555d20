title: Einverständniserklärung der Eltern
description: Erlaubt einem Kind die Teilnahme an einer Fahrt, Freizeit oder einem Kurs und regelt Notfälle und Abholung.

roles:
  organiser: Veranstalter
  parent: Sorgeberechtigte Person

blanks:
  child_name: Name des Kindes
  child_birth_date: Geburtsdatum des Kindes
  activity: Veranstaltung, Ort, Beförderung und Unterkunft
  excluded_activities: Etwaige nicht erlaubte Aktivitäten
  collectors: Weitere abholberechtigte Personen
  health_information: Gesundheit, Allergien, Ernährung und Medikamente
  emergency_contact: Notfallkontakte mit Telefonnummern

clauses:
  consent:
    title: Einverständnis
    text: |
      Die sorgeberechtigte Person ist damit einverstanden, dass {{child_name}}, geboren am
      {{child_birth_date}} (nachfolgend „**Kind**“), vom {{start_date}} bis zum {{end_date}} an Folgendem
      teilnimmt: {{activity}} (nachfolgend „**Veranstaltung**“).

      Die sorgeberechtigte Person versichert, dass ihr die elterliche Sorge für das Kind zusteht und dass alle
      weiteren Personen, deren Zustimmung erforderlich ist, einverstanden sind. Nicht erlaubt sind folgende
      Aktivitäten: {{excluded_activities}}.

  supervision:
    title: Aufsicht
    text: |
      Von der Ankunft bis zur Abholung beaufsichtigt der Veranstalter das Kind altersgerecht durch geeignete
      Erwachsene, die gesetzlich vorgeschriebene Überprüfungen bestanden haben. Er unterhält eine
      Haftpflichtversicherung und teilt der sorgeberechtigten Person wesentliche Programmänderungen vorab mit.

      Das Kind darf nur der sorgeberechtigten Person oder folgenden Personen übergeben werden: {{collectors}}.
      Diese Vereinbarung beschränkt nicht die Haftung des Veranstalters und enthält keinen Verzicht auf Rechte
      des Kindes.

  health:
    title: Gesundheit und Notfälle
    text: |
      Über Gesundheit, Allergien, Ernährung und Medikamente des Kindes muss der Veranstalter Folgendes wissen:
      {{health_information}}. Die sorgeberechtigte Person teilt jede Änderung mit und behält das Kind bei
      einer ansteckenden Krankheit zu Hause. Medikamente verabreicht der Veranstalter nur auf schriftliche
      Anweisung.

      Ist das Kind krank oder verletzt, darf der Veranstalter Erste Hilfe leisten und ruft sofort folgende
      Kontakte an: {{emergency_contact}}. Ist niemand rechtzeitig erreichbar, darf er die Behandlung
      veranlassen, die ein Arzt für dringend erforderlich hält.

  conduct:
    title: Verhalten
    text: |
      Die sorgeberechtigte Person erklärt dem Kind, dass die Anweisungen der Aufsichtspersonen zu befolgen
      sind. Kann das Kind wegen Krankheit nicht weiter teilnehmen oder gefährdet es jemanden erheblich oder
      wiederholt, holt sie es unverzüglich auf eigene Kosten ab. Bis dahin beaufsichtigt es der Veranstalter.

  privacy:
    title: Datenschutz und Widerruf
    text: |
      Die sorgeberechtigte Person willigt ausdrücklich ein, dass der Veranstalter die Angaben in dieser
      Vereinbarung einschließlich der Gesundheitsdaten zur sicheren Durchführung der Veranstaltung verwendet
      und an Aufsichtspersonen und medizinisches Personal weitergibt, die sie benötigen. Der Veranstalter
      löscht die Gesundheitsdaten innerhalb von 30 Tagen nach der Veranstaltung, sofern sie nicht wegen eines
      Rechtsanspruchs benötigt werden. Die Veröffentlichung von Bildern des Kindes bedarf einer gesonderten
      Einwilligung.

      Die sorgeberechtigte Person kann jede Einwilligung gegenüber dem Veranstalter mit Wirkung für die
      Zukunft widerrufen, Auskunft über die Daten sowie deren Berichtigung oder Löschung verlangen und sich
      bei einer Datenschutzaufsichtsbehörde beschweren.

  general: shared
  severability: shared
  governing-law: shared
