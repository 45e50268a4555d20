title: Warenkaufvertrag
description: Für einen einmaligen Warenkauf zwischen Unternehmen, mit Regeln zu Lieferung, Gefahr, Eigentum und Mängeln.

roles:
  seller: Verkäufer
  buyer: Käufer

blanks:
  goods: Ware, Menge und Spezifikation
  price: Gesamtkaufpreis
  advance_percentage: Vorab zu zahlender Anteil des Kaufpreises
  delivery_address: Lieferort
  delivery_date: Liefertermin
  warranty_days: Gewährleistungsfrist in Tagen

clauses:
  sale:
    title: Kaufgegenstand
    text: |
      Der Verkäufer verkauft dem Käufer für dessen Unternehmen Folgendes: {{goods}} (nachfolgend „**Ware**“).
      Allgemeine Geschäftsbedingungen der Parteien gelten nicht, auch wenn eine Bestellung oder Rechnung auf
      sie verweist. Das Übereinkommen der Vereinten Nationen über Verträge über den internationalen Warenkauf
      findet keine Anwendung.

  price:
    title: Kaufpreis
    text: |
      Der Kaufpreis beträgt {{price}} einschließlich Verpackung, Fracht und Versicherung bis zum Lieferort.
      Der Verkäufer kann davon {{advance_percentage}} bei Unterzeichnung und den Rest bei Lieferung in
      Rechnung stellen. Etwaige Einfuhrabgaben trägt der Käufer.

      Vor Eingang der Anzahlung muss der Verkäufer die Ware nicht versenden. Er darf den Kaufpreis nicht wegen
      eigener Kostensteigerungen erhöhen; der Käufer darf die Bestellung ohne seine Zustimmung weder
      stornieren noch ändern.

  invoices: shared

  delivery:
    title: Lieferung
    text: |
      Der Verkäufer liefert die Ware sachgerecht verpackt und mit den gesetzlich vorgeschriebenen Anleitungen
      und Bescheinigungen bis zum {{delivery_date}} an folgenden Ort: {{delivery_address}}. Das Entladen
      obliegt dem Käufer. Teillieferungen bedürfen seiner Zustimmung.

      Der Verkäufer zeigt eine absehbare Verzögerung sofort an. Liefert er auch innerhalb einer durch
      Mitteilung gesetzten Nachfrist von 14 Tagen nicht, kann der Käufer hinsichtlich des nicht gelieferten
      Teils zurücktreten, das dafür Gezahlte zurückfordern und die angemessenen Mehrkosten eines Deckungskaufs
      verlangen.

      Nimmt der Käufer die Ware nicht ab, kann der Verkäufer sie auf dessen Kosten und Gefahr einlagern und 14
      Tage nach einer Mahnung vom Kauf zurücktreten und Schadensersatz verlangen.

  title:
    title: Gefahrübergang und Eigentumsvorbehalt
    text: |
      Die Gefahr geht mit der Lieferung auf den Käufer über. Das Eigentum geht mit vollständiger Zahlung des
      Kaufpreises über.

      Bis dahin hält der Käufer die Ware unterscheidbar und versichert, darf sie nicht verpfänden und zeigt
      jeden Pfändungsversuch an. Er darf sie im ordentlichen Geschäftsgang weiterverkaufen. Tritt der
      Verkäufer wegen Nichtzahlung zurück, gibt der Käufer die noch bei ihm vorhandene Ware heraus.

  inspection:
    title: Untersuchung und Rüge
    text: |
      Der Käufer vermerkt sichtbare Transportschäden auf dem Lieferschein, untersucht die Ware und rügt
      Fehlmengen und offene Mängel innerhalb von sieben Tagen nach der Lieferung. Verdeckte Mängel rügt er
      innerhalb von sieben Tagen nach ihrer Entdeckung; die betroffene Ware bewahrt er zur Prüfung durch den
      Verkäufer auf.

  warranty:
    title: Gewährleistung
    text: |
      Der Verkäufer gewährleistet, dass die Ware bei Lieferung ihrer Beschreibung und einem etwa freigegebenen
      Muster entspricht, frei von Material- und Verarbeitungsfehlern, am Lieferort verkehrsfähig und frei von
      Rechten Dritter ist.

      Wird ein Mangel innerhalb von {{warranty_days}} Tagen nach der Lieferung gerügt, bessert der Verkäufer
      die betroffene Ware in angemessener Frist nach oder ersetzt sie und trägt die Transportkosten. Geschieht
      dies nicht, kann der Käufer den Kaufpreis mindern oder bei einem erheblichen Mangel die Ware gegen
      Erstattung zurückgeben.

      Die Gewährleistung erstreckt sich nicht auf gewöhnliche Abnutzung und nicht auf Schäden durch
      unsachgemäße Lagerung, Montage oder Verwendung oder durch Veränderungen, denen der Verkäufer nicht
      zugestimmt hat.

  liability: shared
  force-majeure: shared
  notices: shared
  general: shared
  severability: shared
  governing-law: shared
