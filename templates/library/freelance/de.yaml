title: Projektvertrag über freie Mitarbeit
description: Beauftragt einen Freiberufler mit einem bestimmten Werk zum Festhonorar; die Rechte gehen mit der Zahlung über.

roles:
  client: Auftraggeber
  freelancer: Auftragnehmer

blanks:
  deliverables: Zu lieferndes Werk
  delivery_date: Liefertermin
  revision_rounds: Enthaltene Korrekturrunden
  hourly_rate: Stundensatz für Zusatzleistungen
  fee: Gesamthonorar
  advance_percentage: Vorab zu zahlender Anteil des Honorars

clauses:
  project:
    title: Projekt
    text: |
      Der Auftragnehmer erstellt und liefert Folgendes: {{deliverables}} (nachfolgend „**Werk**“). Er beginnt
      am {{start_date}} und liefert bis zum {{delivery_date}}.

      Der Auftraggeber stellt die für das Werk erforderlichen Vorgaben, Materialien und Rückmeldungen bereit
      und sichert zu, dass er die Materialien rechtmäßig verwenden lassen darf. Eine Verzögerung durch den
      Auftraggeber verschiebt den Liefertermin um dieselbe Zeit.

  manner:
    title: Arbeitsweise
    text: |
      Der Auftragnehmer bestimmt Zeit, Ort und Art seiner Arbeit selbst, verwendet eigene Arbeitsmittel und
      darf für andere Auftraggeber tätig sein. Er darf auf eigene Kosten und Gefahr qualifizierte Hilfskräfte
      einsetzen und unterrichtet den Auftraggeber, sobald sich eine Verzögerung abzeichnet.

  review:
    title: Prüfung und Abnahme
    text: |
      Innerhalb von zehn Tagen nach jeder Lieferung nimmt der Auftraggeber das Werk ab oder übermittelt eine
      zusammengefasste Änderungsliste. Das Werk gilt als abgenommen, wenn der Auftraggeber es in Gebrauch
      nimmt oder sich nicht innerhalb von sieben Tagen nach einer Erinnerung äußert.

      Die Zahl der im Honorar enthaltenen Korrekturrunden beträgt {{revision_rounds}}. Weitere Runden und
      Leistungen außerhalb der vereinbarten Beschreibung werden mit {{hourly_rate}} je Stunde berechnet, wenn
      der Auftraggeber sie schriftlich beauftragt.

      Abweichungen des Werks von der vereinbarten Beschreibung beseitigt der Auftragnehmer unentgeltlich. Eine
      solche Nachbesserung zählt nicht als Korrekturrunde.

      Bei der Abnahme übergibt der Auftragnehmer die endgültigen Dateien in den branchenüblichen Formaten samt
      den bearbeitbaren Quelldateien.

  fee:
    title: Honorar
    text: |
      Das Honorar beträgt {{fee}}. Der Auftragnehmer kann davon {{advance_percentage}} bei Unterzeichnung und
      den Rest bei Abnahme in Rechnung stellen und muss vor Zahlung des Vorschusses nicht beginnen. Auslagen
      werden gegen Beleg erstattet, wenn der Auftraggeber sie vorab freigegeben hat.

  invoices: shared

  rights:
    title: Rechte am Werk
    text: |
      Mit vollständiger Zahlung überträgt der Auftragnehmer dem Auftraggeber alle übertragbaren Rechte des
      geistigen Eigentums am Werk. Soweit sie nicht übertragbar sind, erhält der Auftraggeber das
      ausschließliche, weltweite und übertragbare Nutzungsrecht, das Werk für die gesamte Schutzdauer in jedem
      Medium zu vervielfältigen, zu bearbeiten, zu verbreiten und zu veröffentlichen. Diese Rechte sind mit
      dem Honorar abgegolten.

      Nicht verwendete Entwürfe sowie vorbestehende Werkzeuge und Materialien verbleiben beim Auftragnehmer.
      Soweit sie Teil des Werks sind, darf der Auftraggeber sie zusammen mit dem Werk zeitlich unbeschränkt
      nutzen.

      Sobald der Auftraggeber das Werk veröffentlicht hat, darf der Auftragnehmer es als Arbeitsprobe zeigen,
      sofern der Auftraggeber nicht aus triftigem Grund widerspricht.

  originality:
    title: Eigene Schöpfung
    text: |
      Der Auftragnehmer sichert zu, dass das Werk von ihm selbst stammt und nach seinem besten Wissen keine
      Rechte Dritter verletzt. Bevor er fremdes oder mit künstlicher Intelligenz erzeugtes Material
      einbezieht, unterrichtet er den Auftraggeber und nennt etwaige Lizenzbedingungen und Kosten.

  cancellation:
    title: Freie Kündigung
    text: |
      Der Auftraggeber kann das Projekt jederzeit durch Mitteilung kündigen. Er vergütet dann die erbrachten
      Leistungen und die unvermeidbaren Kosten und erhält das Werk im erreichten Stand nach Maßgabe von Ziffer
      {{#rights}}. Soweit der Vorschuss diesen Betrag übersteigt, zahlt der Auftragnehmer ihn zurück.

  termination-for-cause: shared
  confidentiality: shared
  liability: shared
  independence: shared
  notices: shared
  general: shared
  severability: shared
  governing-law: shared
