title: Teilnahmevereinbarung mit Haftungsverzicht
description: Ein Teilnehmer erkennt die Risiken und Regeln einer Sportveranstaltung, eines Kurses oder eines Ausflugs an.

roles:
  organiser: Veranstalter
  participant: Teilnehmer

blanks:
  activity: Veranstaltung
  location: Ort der Veranstaltung
  activity_date: Datum der Veranstaltung
  specific_risks: Besondere Risiken der Veranstaltung
  emergency_contact: Notfallkontakt mit Telefonnummer

clauses:
  activity:
    title: Veranstaltung
    text: |
      Der Veranstalter lässt den Teilnehmer zu folgender Veranstaltung zu: {{activity}} (nachfolgend
      „**Veranstaltung**“). Sie findet am {{activity_date}} an folgendem Ort statt: {{location}}. Die
      Teilnahme ist freiwillig und kann jederzeit abgebrochen werden.

      Der Veranstalter führt die Veranstaltung mit der gebotenen Sorgfalt durch, stellt eine fachkundige
      Aufsicht und einwandfreie Ausrüstung und erteilt vorab eine Sicherheitseinweisung.

  risks:
    title: Risiken
    text: |
      **Die Veranstaltung ist mit Risiken verbunden, die sich auch bei gebotener Sorgfalt nicht ausschließen
      lassen und zu Sachschäden, schweren Verletzungen oder zum Tod führen können.** Dazu gehören Stürze,
      Zusammenstöße, körperliche Belastung, die Witterung und das Verhalten anderer Teilnehmer sowie
      insbesondere: {{specific_risks}}.

      Der Teilnehmer hatte Gelegenheit, Fragen zu diesen Risiken zu stellen; er hat sie verstanden und nimmt
      sie in Kauf.

  fitness:
    title: Eignung und Verhalten
    text: |
      Der Teilnehmer versichert, dass er volljährig ist, über die vom Veranstalter vorausgesetzten Fähigkeiten
      verfügt und ihm keine gesundheitlichen Gründe bekannt sind, die gegen die Teilnahme sprechen.
      Beeinträchtigungen, die sich auf die Sicherheit auswirken können, teilt er der verantwortlichen Person
      vorab mit.

      Der Teilnehmer hat Anweisungen zu befolgen, die vorgeschriebene Schutzausrüstung zu tragen und
      Verletzungen oder Gefahren sofort zu melden; unter dem Einfluss von Alkohol oder Drogen darf er nicht
      teilnehmen.

      Der Veranstalter kann jeden ausschließen, der sich oder andere gefährdet. Er kann die Veranstaltung aus
      Sicherheitsgründen ändern oder abbrechen und erstattet dann einen angemessenen Teil eines etwaigen
      Entgelts.

  waiver:
    title: Haftungsverzicht und Haftung
    text: |
      Soweit gesetzlich zulässig, verzichtet der Teilnehmer gegenüber dem Veranstalter, dessen Mitarbeitern
      und ehrenamtlichen Helfern auf Ansprüche wegen Schäden, die auf den nach Ziffer {{#risks}} in Kauf
      genommenen Risiken oder darauf beruhen, dass er selbst Anweisungen missachtet, sowie wegen des Verlusts
      unbeaufsichtigter Sachen.

      Der Verzicht gilt nicht bei Vorsatz, grober Fahrlässigkeit oder fahrlässiger Verletzung des Lebens, des
      Körpers oder der Gesundheit und nicht für eine sonstige Haftung, die gesetzlich nicht ausgeschlossen
      werden kann.

      Der Teilnehmer haftet für Schäden, die er schuldhaft verursacht, und hat selbst für ausreichenden
      Kranken- und Unfallversicherungsschutz zu sorgen.

  emergency:
    title: Notfälle
    text: |
      Im Notfall darf der Veranstalter Erste Hilfe leisten, ärztliche Hilfe rufen und folgende Person
      verständigen: {{emergency_contact}}. Die Kosten der Rettung und Behandlung trägt der Teilnehmer, soweit
      nicht der Veranstalter dafür haftet.

      Der Teilnehmer willigt ausdrücklich ein, dass der Veranstalter mitgeteilte Gesundheitsdaten
      ausschließlich für die Sicherheit und die Notfallversorgung verwendet; er kann diese Einwilligung
      jederzeit widerrufen. Der Veranstalter löscht die Daten innerhalb von 30 Tagen nach der Veranstaltung,
      sofern sie nicht wegen eines Rechtsanspruchs benötigt werden.

  general: shared
  severability: shared
  governing-law: shared
