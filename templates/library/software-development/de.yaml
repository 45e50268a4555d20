title: Softwareentwicklungsvertrag
description: Für die Erstellung von Individualsoftware oder einer Website in Meilensteinen, mit Abnahmetests und Übergabe des Quellcodes.

roles:
  client: Auftraggeber
  developer: Entwickler

blanks:
  specification: Beschreibung oder Verweis auf das Pflichtenheft
  milestones: Meilensteine, Termine und Vergütungsanteile
  delivery_date: Endtermin der Lieferung
  hourly_rate: Stundensatz für Änderungen
  price: Gesamtvergütung
  warranty_days: Gewährleistungsfrist in Tagen

clauses:
  software:
    title: Software
    text: |
      Der Entwickler entwirft, erstellt und liefert die hier beschriebene Software: {{specification}}
      (nachfolgend „**Software**“). Er beachtet dabei die anerkannten Regeln der Softwaretechnik und der
      IT-Sicherheit.

      Die Meilensteine mit ihren Terminen und Vergütungsanteilen sind: {{milestones}}. Die vollständige
      Software ist bis zum {{delivery_date}} zu liefern.

      Jede Lieferung umfasst den Quellcode, die zugehörigen Tests und eine Dokumentation, mit der ein
      fachkundiger Programmierer die Software erzeugen, betreiben und pflegen kann.

  cooperation:
    title: Mitwirkung und Änderungen
    text: |
      Der Auftraggeber benennt einen entscheidungsbefugten Ansprechpartner und stellt Inhalte, Testdaten und
      Zugänge rechtzeitig bereit. Verzögerungen auf seiner Seite verschieben die Termine um dieselbe Zeit. Der
      Entwickler berichtet mindestens alle zwei Wochen über den Fortschritt.

      Wünscht der Auftraggeber eine Änderung, teilt der Entwickler deren Auswirkungen auf Vergütung und
      Termine mit, berechnet mit {{hourly_rate}} je Stunde. Die Änderung gilt erst, wenn beide ihr schriftlich
      zugestimmt haben.

  acceptance:
    title: Abnahme
    text: |
      Der Auftraggeber prüft jede Lieferung innerhalb von 14 Tagen anhand der vereinbarten Beschreibung und
      nimmt sie ab oder bezeichnet die wesentlichen Mängel. Unwesentliche Mängel sind zu beseitigen, hindern
      die Abnahme aber nicht. Eine Lieferung gilt als abgenommen, wenn der Auftraggeber sie vorbehaltlos
      produktiv nutzt oder sich nicht innerhalb von sieben Tagen nach einer Erinnerung äußert.

      Der Entwickler beseitigt wesentliche Mängel innerhalb von 14 Tagen und liefert erneut. Schlägt auch die
      zweite Nachbesserung fehl, kann der Auftraggeber die Vergütung mindern oder diese Vereinbarung beenden
      und zurückfordern, was er für die Teile gezahlt hat, die er nicht sinnvoll nutzen kann.

  price:
    title: Vergütung
    text: |
      Der Festpreis beträgt {{price}} und wird jeweils mit Abnahme eines Meilensteins anteilig in Rechnung
      gestellt. Hosting, Lizenzen Dritter und Pflege sind nur enthalten, wenn die Beschreibung es vorsieht.

  invoices: shared

  rights:
    title: Geistiges Eigentum
    text: |
      Mit Bezahlung eines Meilensteins überträgt der Entwickler dem Auftraggeber die Rechte an dem dafür
      erstellten Code und Material. Soweit sie nicht übertragbar sind, erhält der Auftraggeber für die gesamte
      Schutzdauer das ausschließliche, weltweite und übertragbare Recht, beides zu nutzen, zu vervielfältigen,
      zu ändern und zu verbreiten.

      Vorbestehende Werkzeuge und Bibliotheken verbleiben beim Entwickler. Soweit die Software sie enthält,
      erhält der Auftraggeber das dauerhafte, einfache Recht, sie zu nutzen und zu ändern, und darf es mit der
      Software übertragen.

      Der Entwickler führt alle Open-Source- und sonstigen Fremdkomponenten mit ihren Lizenzen auf. Eine
      Komponente, deren Lizenz den Auftraggeber zur Offenlegung seines eigenen Quellcodes oder zur Zahlung
      eines Entgelts verpflichten würde, darf er nur mit dessen schriftlicher Zustimmung einbinden.

  warranty:
    title: Gewährleistung
    text: |
      Der Entwickler beseitigt unentgeltlich jede Abweichung von der vereinbarten Beschreibung, die innerhalb
      von {{warranty_days}} Tagen nach der Schlussabnahme gemeldet wird, sofern sie nicht auf Änderungen durch
      andere beruht.

      Der Entwickler gewährleistet, dass die Software weder Schadcode noch verborgene Zugänge enthält und dass
      seine eigene Leistung keine Urheberrechte Dritter verletzt. Im Fall einer Verletzung verschafft er auf
      eigene Kosten die nötigen Rechte oder ersetzt den betroffenen Teil.

  termination-for-cause: shared
  confidentiality: shared
  personal-data: shared
  liability: shared
  independence: shared
  notices: shared
  general: shared
  severability: shared
  governing-law: shared
