title: Nutzungsvertrag für Veranstaltungsräume
description: Bucht einen Raum, einen Saal oder ein Studio für eine Veranstaltung, mit gestaffelten Stornokosten.

roles:
  operator: Betreiber
  hirer: Nutzer

blanks:
  venue: Räume und Anschrift des Veranstaltungsorts
  event_date: Datum der Veranstaltung
  hire_hours: Nutzungszeiten
  event: Art der Veranstaltung
  capacity: Höchstzahl der Personen
  services: Enthaltene Möbel, Ausstattung und Leistungen
  fee: Nutzungsentgelt
  overtime_rate: Entgelt je zusätzliche Stunde
  deposit: Kaution für Schäden

clauses:
  booking:
    title: Buchung
    text: |
      Der Betreiber überlässt dem Nutzer Folgendes: {{venue}} (nachfolgend „**Räume**“), und zwar am
      {{event_date}} zu folgenden Zeiten, die Auf- und Abbau einschließen: {{hire_hours}}.

      Die Räume dürfen nur für folgende Veranstaltung genutzt werden: {{event}}. Die Zahl der Anwesenden darf
      {{capacity}} nicht übersteigen. Der Nutzer darf die Buchung nicht an Dritte weitergeben und erwirbt kein
      über die Buchung hinausgehendes Mietrecht.

  services:
    title: Ausstattung und Leistungen
    text: |
      Der Betreiber stellt die Räume sauber, sicher, beleuchtet und angemessen beheizt mit Folgendem bereit:
      {{services}}. Er verfügt über die für ihren Betrieb erforderlichen Genehmigungen und weist den Nutzer
      vor der Veranstaltung in die Ausgänge und Notfallvorkehrungen ein.

      Der Nutzer darf eigene Caterer und sonstige Dienstleister einsetzen, wenn er sie sieben Tage vorher
      benennt. Der Betreiber darf sie nur aus triftigem Grund ablehnen.

  fee:
    title: Entgelt und Kaution
    text: |
      Das Entgelt beträgt einschließlich Steuern {{fee}}. Ein Viertel davon zahlt der Nutzer innerhalb von
      sieben Tagen nach der Unterzeichnung, den Rest 14 Tage vor der Veranstaltung. Steht eine Zahlung sieben
      Tage nach einer Mahnung noch aus, kann der Betreiber die Buchung als vom Nutzer storniert behandeln.

      Jede angefangene Stunde über die vereinbarte Zeit hinaus kostet {{overtime_rate}}.

      Mit der Restzahlung leistet der Nutzer eine Kaution von {{deposit}}. Der Betreiber zahlt sie innerhalb
      von 14 Tagen nach der Veranstaltung zurück, abzüglich einzeln aufgeführter Beträge, die der Nutzer
      schuldet.

  cancellation:
    title: Stornierung
    text: |
      Der Nutzer kann durch Mitteilung stornieren. Er schuldet dann:
      - nichts, wenn die Mitteilung spätestens 90 Tage vor der Veranstaltung zugeht;
      - ein Viertel des Entgelts, wenn sie später, aber spätestens 30 Tage vorher zugeht; oder
      - drei Viertel des Entgelts, wenn sie danach zugeht.

      Die Stornokosten ermäßigen sich, soweit der Betreiber die Räume anderweitig vergibt oder der Nutzer
      einen geringeren Schaden nachweist.

      Können die Räume aus einem Grund nicht genutzt werden, den keine Partei beeinflussen kann, hat der
      Nutzer die Wahl zwischen einem anderen freien Termin und voller Erstattung. Stellt der Betreiber sie aus
      einem anderen Grund nicht bereit, ersetzt er außerdem die angemessenen vergeblichen Aufwendungen des
      Nutzers.

  conduct:
    title: Durchführung der Veranstaltung
    text: |
      Veranstalter ist der Nutzer. Er sorgt für die ständige Anwesenheit eines verantwortlichen Erwachsenen,
      holt etwaige Genehmigungen für Musik, Alkoholausschank oder Kartenverkauf ein, hält die Ausgänge frei
      und beachtet die vor der Unterzeichnung mitgeteilten Lärmgrenzen und die zuvor überlassene Hausordnung.
      Offenes Feuer, Nebeleffekte und Befestigungen an Wänden bedürfen der Zustimmung des Betreibers.

      Der Betreiber darf die Räume jederzeit betreten und die Veranstaltung abbrechen, wenn Gefahr für
      Personen oder Sachen besteht oder ein schwerer Verstoß trotz Abmahnung andauert.

  damage:
    title: Räumung und Schäden
    text: |
      Der Nutzer hinterlässt die Räume aufgeräumt, entfernt seine Sachen und Abfälle und ersetzt über die
      gewöhnliche Abnutzung hinausgehende Schäden, die er, seine Gäste oder seine Dienstleister verursachen.
      Jede Partei unterhält eine ausreichende Haftpflichtversicherung. Für eingebrachte Sachen haftet der
      Betreiber nur bei Verschulden.

  notices: shared
  general: shared
  severability: shared
  governing-law: shared
