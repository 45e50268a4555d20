title: Nachunternehmervertrag
description: Gibt einen Teil eines Kundenauftrags zu Bedingungen, die zum Hauptvertrag passen, an ein anderes Unternehmen weiter.

roles:
  contractor: Hauptunternehmer
  subcontractor: Nachunternehmer

blanks:
  main_contract: Kunde und Projekt
  work: Vergebene Leistung
  completion_date: Fertigstellungstermin
  insurance_amount: Mindestdeckungssumme
  price: Vergütung der Leistung
  warranty_end_date: Ende der Gewährleistungsfrist

clauses:
  work:
    title: Leistung
    text: |
      Der Hauptunternehmer hat für seinen Kunden folgendes Projekt übernommen: {{main_contract}} (nachfolgend
      „**Hauptvertrag**“). Der Nachunternehmer führt davon folgenden Teil aus: {{work}} (nachfolgend
      „**Leistung**“).

      Der Nachunternehmer beginnt am {{start_date}} und stellt die Leistung bis zum {{completion_date}}
      fertig. Eine absehbare Verzögerung zeigt er sofort an. Der Termin verschiebt sich um die Dauer jeder
      Verzögerung, die der Hauptunternehmer, dessen Kunde oder dessen andere Nachunternehmer verursachen.

      Der Nachunternehmer arbeitet nach den anerkannten Regeln seines Fachs, verwendet neues Material von
      geeigneter Güte, stimmt sich mit den übrigen Projektbeteiligten ab und entsorgt seine Abfälle selbst.

  main-contract:
    title: Hauptvertrag
    text: |
      Der Nachunternehmer hält die Leistungsvorgaben des Hauptvertrags und dessen Regeln für den Einsatzort
      ein, die ihm der Hauptunternehmer vor der Unterzeichnung schriftlich überlassen hat. Er prüft die Pläne
      und Vorleistungen, auf denen die Leistung aufbaut, und meldet offensichtliche Fehler, bevor er
      fortfährt.

      Über Umfang und Preis verhandelt allein der Hauptunternehmer mit dem Kunden. Ein Nachtrag wird nur
      vergütet, wenn der Hauptunternehmer ihn schriftlich beauftragt hat, und zwar zum vorab vereinbarten,
      sonst zu einem angemessenen Preis.

  staff:
    title: Personal, Arbeitsschutz und Versicherung
    text: |
      Der Nachunternehmer stellt und führt sein Personal und Gerät selbst und darf ohne schriftliche
      Zustimmung keine weiteren Nachunternehmer einsetzen. Er hält die Vorschriften über Arbeitsschutz,
      Mindestlohn, Sozialabgaben und Arbeitserlaubnis ein, weist dies auf Verlangen nach und erstattet dem
      Hauptunternehmer alle Beträge, die dieser wegen eines Verstoßes zahlen muss.

      Der Nachunternehmer unterhält eine Haftpflichtversicherung mit einer Deckungssumme von mindestens
      {{insurance_amount}} je Schadensfall.

  price:
    title: Vergütung
    text: |
      Die Vergütung beträgt {{price}} einschließlich Arbeit, Material und Anfahrt. Der Nachunternehmer kann
      den fertiggestellten Teil monatlich abrechnen. Die Zahlung hängt nicht davon ab, dass der Kunde den
      Hauptunternehmer bezahlt hat.

  invoices: shared

  acceptance:
    title: Abnahme und Mängel
    text: |
      Der Hauptunternehmer prüft die Leistung innerhalb von 14 Tagen nach Anzeige der Fertigstellung und nimmt
      sie ab, sofern sie keine wesentlichen Mängel aufweist; solche führt er schriftlich auf. Die Gefahr geht
      mit der Abnahme über.

      Der Nachunternehmer beseitigt auf eigene Kosten jeden Mangel, der bis zum {{warranty_end_date}} oder
      innerhalb einer gesetzlich vorgeschriebenen längeren Frist gerügt wird. Tut er dies nicht innerhalb
      einer vom Hauptunternehmer gesetzten angemessenen Frist, kann dieser den Mangel auf Kosten des
      Nachunternehmers beseitigen lassen.

      Der Nachunternehmer hält den Hauptunternehmer wegen berechtigter Ansprüche des Kunden schadlos, soweit
      seine Pflichtverletzung sie verursacht hat. Der Hauptunternehmer hört ihn an, bevor er sich über einen
      solchen Anspruch vergleicht.

  rights:
    title: Rechte und Kundenschutz
    text: |
      Der Nachunternehmer räumt dem Hauptunternehmer die Rechte an den Ergebnissen der Leistung ein, die
      dieser zur Erfüllung des Hauptvertrags benötigt. Bis sechs Monate nach der Abnahme bewirbt er sich nicht
      unmittelbar beim Kunden um Aufträge für dasselbe Projekt.

  main-contract-end:
    title: Ende des Hauptvertrags
    text: |
      Endet der Hauptvertrag vorzeitig, kann der Hauptunternehmer diese Vereinbarung durch Mitteilung
      kündigen. Er vergütet dann die ordnungsgemäß erbrachte Leistung sowie Material- und sonstige Kosten, die
      sich nicht vermeiden lassen.

  termination-for-cause: shared
  confidentiality: shared
  independence: shared
  force-majeure: shared
  notices: shared
  general: shared
  severability: shared
  governing-law: shared
