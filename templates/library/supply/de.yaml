title: Rahmenliefervertrag
description: Legt Preise und Bedingungen fest, zu denen ein Unternehmen wiederholt bei einem Lieferanten bestellt.

roles:
  supplier: Lieferant
  customer: Kunde

blanks:
  products: Produkte, Spezifikationen und Stückpreise
  minimum_order: Mindestbestellwert
  delivery_address: Lieferort
  lead_days: Lieferzeit in Tagen
  price_review_date: Ende der Preisbindung

clauses:
  products:
    title: Produkte
    text: |
      Der Lieferant liefert auf Bestellung des Kunden Folgendes: {{products}} (nachfolgend „**Produkte**“).
      Diese Vereinbarung gilt für jede Bestellung unter Ausschluss der Allgemeinen Geschäftsbedingungen beider
      Parteien und des Übereinkommens der Vereinten Nationen über Verträge über den internationalen Warenkauf.

      Keine Partei ist an die andere ausschließlich gebunden; der Kunde ist nicht verpflichtet, über die Zeit
      eine Mindestmenge abzunehmen.

  orders:
    title: Bedarfsvorschau und Bestellungen
    text: |
      Der Kunde übermittelt vierteljährlich nach Treu und Glauben eine Vorschau seines Bedarfs für die
      nächsten sechs Monate. Eine Vorschau ist keine Bestellung.

      Bestellungen müssen schriftlich erfolgen und einen Wert von mindestens {{minimum_order}} haben.
      Bestellungen im Rahmen der Vorschau hat der Lieferant anzunehmen. Andere Bestellungen gelten als
      angenommen, wenn er sie nicht innerhalb von drei Arbeitstagen ablehnt. Vor dem Versand kann der Kunde
      eine Bestellung gegen Erstattung der für den Lieferanten unvermeidbaren Kosten stornieren.

  delivery:
    title: Lieferung
    text: |
      Der Lieferant liefert innerhalb von {{lead_days}} Tagen nach der Bestellung mit einem Lieferschein, der
      Bestell- und Chargennummern ausweist, an folgenden Ort: {{delivery_address}}. Die Gefahr geht mit der
      Lieferung über, das Eigentum mit der Zahlung.

      Der Lieferant zeigt absehbare Verzögerungen oder Engpässe sofort an und verteilt knappe Bestände
      angemessen auf seine Kunden. Verspätet sich eine Lieferung um mehr als zehn Tage, kann der Kunde sie
      stornieren und die angemessenen Mehrkosten eines Deckungskaufs verlangen.

  prices:
    title: Preise
    text: |
      Die Preise schließen Verpackung und Fracht ein und werden bei Lieferung in Rechnung gestellt. Sie sind
      bis zum {{price_review_date}} fest. Danach kann der Lieferant sie einmal jährlich mit einer
      Ankündigungsfrist von 60 Tagen entsprechend der nachgewiesenen Entwicklung seiner Kosten anpassen.
      Bereits erteilte Bestellungen bleiben davon unberührt.

  invoices: shared

  quality:
    title: Qualität
    text: |
      Der Lieferant gewährleistet, dass die Produkte ihrer Spezifikation und dem Recht am Lieferort
      entsprechen und für 12 Monate ab Lieferung oder, falls kürzer, für ihre angegebene Haltbarkeitsdauer
      frei von Mängeln sind.

      Der Kunde rügt offene Mängel innerhalb von sieben Tagen nach der Lieferung, verdeckte unverzüglich nach
      ihrer Entdeckung. Nach Wahl des Kunden ersetzt der Lieferant die betroffenen Produkte oder schreibt
      ihren Preis gut; er trägt die Kosten der Rücksendung.

      Der Lieferant kündigt die Änderung einer Spezifikation oder die Einstellung eines Produkts 90 Tage im
      Voraus an und nimmt in dieser Zeit eine letzte Bestellung an.

      Entwürfe, Formen und Werkzeuge, die der Kunde beistellt oder bezahlt, gehören ihm und dürfen nur für
      seine Bestellungen verwendet werden.

  recalls:
    title: Sicherheit und Rückrufe
    text: |
      Jede Partei führt Aufzeichnungen, die eine Rückverfolgung der Chargen erlauben, und unterrichtet die
      andere sofort über Sicherheitsbedenken. Bei einem Rückruf arbeiten sie zusammen; dessen angemessene
      Kosten trägt die Partei, die ihn verursacht hat. Der Lieferant unterhält eine ausreichende
      Produkthaftpflichtversicherung.

  term:
    title: Laufzeit
    text: |
      Diese Vereinbarung beginnt am {{start_date}} und gilt, bis eine Partei sie mit einer Frist von
      {{notice_days}} Tagen kündigt. Vor der Beendigung angenommene Bestellungen werden nach dieser
      Vereinbarung abgewickelt.

  termination-for-cause: shared
  confidentiality: shared
  liability: shared
  force-majeure: shared
  notices: shared
  general: shared
  severability: shared
  governing-law: shared
