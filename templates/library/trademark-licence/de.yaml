title: Markenlizenzvertrag
description: Erlaubt einem anderen Unternehmen, Ihre Marke gegen Lizenzgebühr und unter Ihrer Qualitätskontrolle für bestimmte Produkte zu benutzen.

roles:
  licensor: Lizenzgeber
  licensee: Lizenznehmer

blanks:
  marks: Marken und Registernummern
  products: Lizenzierte Waren
  royalty_rate: Lizenzsatz
  minimum_royalty: Jährliche Mindestlizenzgebühr

clauses:
  licence:
    title: Lizenz
    text: |
      Der Lizenzgeber erteilt dem Lizenznehmer eine nicht ausschließliche Lizenz zur Benutzung folgender
      Marken: {{marks}} (nachfolgend „**Marken**“). Die Lizenz umfasst Herstellung, Bewerbung und Vertrieb
      folgender Produkte: {{products}} (nachfolgend „**Produkte**“). Lizenzgebiet ist: {{territory}}.

      Der Lizenznehmer darf keine Unterlizenzen erteilen. Er darf die Produkte von einem Hersteller für sich
      fertigen lassen, dem der Lizenzgeber schriftlich zugestimmt hat.

      Der Lizenznehmer bringt die Produkte innerhalb von sechs Monaten nach Lizenzbeginn in den Handel.
      Unterlässt er dies oder stellt er den Verkauf später für sechs Monate ein, kann der Lizenzgeber diese
      Vereinbarung durch Mitteilung kündigen.

  quality:
    title: Qualitätskontrolle
    text: |
      Der Lizenznehmer benutzt die Marken nur in der eingetragenen Form und nach den schriftlichen
      Markenrichtlinien des Lizenzgebers und weist auf der Verpackung darauf hin, dass sie in Lizenz benutzt
      werden.

      Vor der ersten Benutzung legt der Lizenznehmer ein Muster jedes Produkts, seiner Verpackung und seiner
      Werbung vor. Der Lizenzgeber gibt es innerhalb von 14 Tagen frei oder begründet die Ablehnung. Die
      Produkte müssen dem freigegebenen Muster und den gesetzlichen Vorschriften entsprechen.

      Der Lizenzgeber darf Fertigung und Lager nach angemessener Ankündigung besichtigen und verlangen, dass
      Produkte, die den Anforderungen nicht genügen, aus dem Verkauf genommen werden.

  royalties:
    title: Lizenzgebühren
    text: |
      Der Lizenznehmer zahlt eine Lizenzgebühr von {{royalty_rate}} des Nettoumsatzes, mindestens jedoch
      {{minimum_royalty}} je Vertragsjahr. Nettoumsatz sind die für Produkte in Rechnung gestellten Beträge
      abzüglich Umsatzsteuer, Nachlässen und Retouren.

      Innerhalb von 30 Tagen nach jedem Kalendervierteljahr meldet der Lizenznehmer Stückzahlen und
      Nettoumsatz, und der Lizenzgeber stellt die Lizenzgebühr in Rechnung. Ein Fehlbetrag zur
      Mindestlizenzgebühr wird am Jahresende berechnet.

      Einmal jährlich kann der Lizenzgeber die maßgeblichen Unterlagen von einem unabhängigen
      Wirtschaftsprüfer prüfen lassen. Wurden die Lizenzgebühren um mehr als fünf Prozent zu niedrig
      angegeben, trägt der Lizenznehmer neben der Nachzahlung auch die Kosten der Prüfung.

  invoices: shared

  ownership:
    title: Inhaberschaft und Verteidigung der Marken
    text: |
      Der Lizenzgeber sichert zu, dass er Inhaber der Marken ist und ihm keine gegen sie gerichteten Ansprüche
      bekannt sind, und erhält ihre Eintragungen aufrecht. Der gesamte aus ihrer Benutzung entstehende
      Goodwill steht ihm zu.

      Der Lizenznehmer darf weder die Marken noch verwechselbar ähnliche Zeichen als Marke, Firma oder
      Domainnamen eintragen lassen und unterlässt alles, was ihrem Ruf schadet.

      Der Lizenznehmer zeigt jede ihm bekannt werdende Verletzung und jeden Angriff auf die Marken
      unverzüglich an. Der Lizenzgeber entscheidet, ob er dagegen vorgeht, trägt die Kosten und behält das
      Erlangte.

  claims:
    title: Ansprüche Dritter
    text: |
      Der Lizenznehmer ist für die Produkte verantwortlich, unterhält eine Produkthaftpflichtversicherung und
      stellt den Lizenzgeber von Ansprüchen wegen der Produkte frei. Der Lizenzgeber stellt den Lizenznehmer
      von Ansprüchen frei, die darauf gestützt sind, dass die erlaubte Benutzung der Marken Rechte Dritter
      verletze.

  term:
    title: Laufzeit und Restbestand
    text: |
      Die Lizenz läuft vom {{start_date}} bis zum {{end_date}}. Danach stellt der Lizenznehmer die Benutzung
      der Marken ein. Sofern diese Vereinbarung nicht wegen seiner Pflichtverletzung gekündigt wurde, darf er
      vorhandene Bestände gegen Zahlung der Lizenzgebühr noch 90 Tage abverkaufen; anschließend entfernt er
      die Marken vom Restbestand oder vernichtet diesen.

  termination-for-cause: shared
  confidentiality: shared
  independence: shared
  notices: shared
  general: shared
  severability: shared
  governing-law: shared
