title: Vertragshändlervertrag
description: Bestellt einen nicht ausschließlichen Händler, der Ihre Produkte kauft und in einem Gebiet weiterverkauft.

roles:
  supplier: Lieferant
  distributor: Vertragshändler

blanks:
  products: Produkte
  annual_target: Jährliches Abnahmeziel
  discount: Rabatt auf den Listenpreis
  delivery_terms: Lieferbedingungen (Incoterms-Klausel und Ort)

clauses:
  appointment:
    title: Bestellung zum Vertragshändler
    text: |
      Der Lieferant überträgt dem Vertragshändler den nicht ausschließlichen Vertrieb folgender Produkte:
      {{products}} (nachfolgend „**Produkte**“). Vertragsgebiet ist: {{territory}}. Der Vertragshändler kauft
      und verkauft im eigenen Namen und auf eigenes Risiko. Der Lieferant darf weitere Händler einsetzen und
      selbst verkaufen.

      Der Vertragshändler bestimmt seine Wiederverkaufspreise allein; Preisvorschläge des Lieferanten sind
      unverbindliche Empfehlungen. Er darf online verkaufen und Bestellungen von außerhalb des Vertragsgebiets
      annehmen.

  distributor-duties:
    title: Pflichten des Vertragshändlers
    text: |
      Der Vertragshändler ist verpflichtet:
      - den Absatz der Produkte zu fördern, geschultes Personal einzusetzen und einen für die übliche
        Nachfrage ausreichenden Bestand zu halten;
      - die Produkte sachgerecht zu lagern und weder sie noch ihre Kennzeichnung zu verändern;
      - seinen Kunden als erste Anlaufstelle Unterstützung zu leisten und keine Zusagen im Namen des
        Lieferanten zu machen; und
      - vierteljährlich über Absatzmengen, Bestand und Beanstandungen zu berichten.

      Der Vertragshändler strebt an, jährlich Produkte im Wert von {{annual_target}} abzunehmen. Verfehlt er
      dieses Ziel aus Gründen, die der Lieferant nicht verursacht hat, steht dem Lieferanten allein das Recht
      zu, diese Vereinbarung mit einer Frist von 90 Tagen zu kündigen.

  supplier-duties:
    title: Pflichten des Lieferanten
    text: |
      Der Lieferant stellt Produktinformationen, Werbematerial und eine Erstschulung unentgeltlich zur
      Verfügung und kündigt die wesentliche Änderung oder die Einstellung eines Produkts 90 Tage im Voraus an.

  orders:
    title: Bestellungen, Preise und Lieferung
    text: |
      Eine Bestellung wird mit der Bestätigung des Lieferanten verbindlich, die dieser nicht unbillig
      verweigern darf. Der Vertragshändler zahlt den Listenpreis des Lieferanten abzüglich {{discount}}; die
      Rechnung wird bei Versand gestellt. Der Lieferant kann seine Preisliste mit einer Ankündigungsfrist von
      60 Tagen ändern; bestätigte Bestellungen bleiben unberührt.

      Für Lieferung und Gefahrübergang gelten folgende Bedingungen: {{delivery_terms}}. Das Eigentum geht mit
      der Zahlung über; der Vertragshändler darf jedoch schon vorher im ordentlichen Geschäftsgang
      weiterverkaufen.

  invoices: shared

  warranty:
    title: Gewährleistung und Produktsicherheit
    text: |
      Der Lieferant gewährleistet, dass die Produkte ihrer Spezifikation entsprechen, im Vertragsgebiet
      verkehrsfähig sind und für 24 Monate ab Lieferung oder, falls kürzer, für ihre angegebene
      Haltbarkeitsdauer frei von Mängeln sind. Er ersetzt mangelhafte Produkte oder schreibt sie gut und
      erstattet die angemessenen Kosten der Erfüllung berechtigter Kundenansprüche wegen dieser Produkte.

      Der Lieferant stellt den Vertragshändler von Ansprüchen aus Produkthaftung und aus der Verletzung
      geistigen Eigentums frei und trägt die Kosten eines Rückrufs, soweit nicht der Vertragshändler sie
      verursacht hat. Der Vertragshändler führt Aufzeichnungen, die eine Rückverfolgung der Produkte erlauben,
      und wirkt an einem Rückruf mit.

  marks:
    title: Marken
    text: |
      Während der Laufzeit dieser Vereinbarung darf der Vertragshändler die Marken des Lieferanten nach dessen
      Richtlinien zur Werbung für die Produkte benutzen. Er darf weder sie noch ähnliche Zeichen als Marke,
      Firma oder Domainnamen eintragen lassen.

  term:
    title: Laufzeit und Restbestand
    text: |
      Diese Vereinbarung beginnt am {{start_date}} und gilt, bis eine Partei sie mit einer Frist von
      {{notice_days}} Tagen oder einer gesetzlich vorgeschriebenen längeren Frist kündigt.

      Bei Beendigung kauft der Lieferant entweder den verkäuflichen Bestand zum gezahlten Preis zurück oder
      gewährt eine Abverkaufsfrist von sechs Monaten. Ein Ausgleich für den Kundenstamm ist nur geschuldet,
      soweit zwingendes Recht ihn vorsieht.

  termination-for-cause: shared
  confidentiality: shared
  independence: shared
  force-majeure: shared
  notices: shared
  general: shared
  severability: shared
  governing-law: shared
