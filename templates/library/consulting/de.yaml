title: Beratervertrag
description: Beauftragt einen Berater mit einem monatlichen Stundenkontingent und regelt Interessenkonflikte.

roles:
  client: Auftraggeber
  consultant: Berater

blanks:
  subject: Gegenstand der Beratung
  lead_consultant: Leitende Person
  monthly_fee: Monatliches Pauschalhonorar
  included_hours: Monatlich enthaltene Stunden
  hourly_rate: Stundensatz für weitere Stunden

clauses:
  engagement:
    title: Auftrag
    text: |
      Ab dem {{start_date}} berät der Berater den Auftraggeber zu folgendem Gegenstand: {{subject}}. Die
      Leitung übernimmt {{lead_consultant}}; diese Person darf nur mit Zustimmung des Auftraggebers ersetzt
      werden.

      Der Berater berät mit der Sachkunde und Sorgfalt eines erfahrenen Fachmanns, beantwortet Anfragen
      innerhalb von zwei Arbeitstagen und berichtet monatlich kurz über die geleistete Arbeit und die
      aufgewendeten Stunden.

      Der Auftraggeber stellt seine zuständigen Mitarbeiter zur Verfügung. Ein Termin, den er weniger als
      einen Arbeitstag vorher absagt, gilt als geleistete Zeit.

  advice:
    title: Art der Beratung
    text: |
      Der Berater schuldet eine sorgfältige Beratung, jedoch keinen bestimmten wirtschaftlichen Erfolg. Die
      Entscheidungen trifft der Auftraggeber. Rechts-, Steuer- oder erlaubnispflichtige Anlageberatung leistet
      der Berater nur, wenn dies ausdrücklich vereinbart ist und er dazu zugelassen ist.

      Der Auftraggeber erteilt vollständige und richtige Auskünfte. Der Berater darf sich ungeprüft auf sie
      verlassen, hat aber auf offensichtliche Fehler hinzuweisen.

      Die Beratung erfolgt allein für den Auftraggeber und auf der Grundlage der jeweils bekannten Tatsachen.
      Dritte können sich nicht auf sie berufen; nach Beendigung dieser Vereinbarung muss der Berater sie nicht
      aktualisieren.

  retainer:
    title: Pauschalhonorar und Auslagen
    text: |
      Der Auftraggeber zahlt ein Pauschalhonorar von monatlich {{monthly_fee}}, das zu Monatsbeginn in
      Rechnung gestellt wird und bis zu {{included_hours}} Arbeitsstunden abgilt. Nicht genutzte Stunden
      können nur in den Folgemonat übertragen werden und werden nur erstattet, wenn der Berater nicht
      verfügbar war.

      Der Berater weist den Auftraggeber darauf hin, bevor die enthaltenen Stunden aufgebraucht sind. Weitere
      vom Auftraggeber freigegebene Stunden werden mit je {{hourly_rate}} im Viertelstundentakt abgerechnet.

      Der Auftraggeber erstattet vorab von ihm freigegebene Reisekosten und sonstige Auslagen in tatsächlicher
      Höhe gegen Beleg. Reisezeit wird zur Hälfte angerechnet.

  invoices: shared

  conflicts:
    title: Interessenkonflikte
    text: |
      Der Berater versichert, dass ihm kein Interessenkonflikt bekannt ist, und legt einen später entstehenden
      sofort offen. Er darf für andere tätig sein, während der Laufzeit dieser Vereinbarung jedoch ohne
      schriftliche Zustimmung des Auftraggebers keinen unmittelbaren Wettbewerber des Auftraggebers zum selben
      Gegenstand beraten.

      Von einem Anbieter, den er empfiehlt, darf der Berater Provisionen oder sonstige Vorteile nur annehmen,
      wenn der Auftraggeber in Kenntnis ihrer Höhe zugestimmt hat.

  results:
    title: Berichte und Know-how
    text: |
      Nach ihrer Bezahlung darf der Auftraggeber die für ihn erstellten Berichte und sonstigen Unterlagen
      zeitlich unbeschränkt für sein eigenes Unternehmen nutzen, vervielfältigen und bearbeiten. Methoden,
      Modelle und allgemeines Know-how verbleiben beim Berater, der sie weiterverwenden darf, ohne
      Informationen des Auftraggebers preiszugeben.

      Der Berater darf den Auftraggeber nur mit dessen schriftlicher Zustimmung als Referenz nennen.

  term:
    title: Laufzeit
    text: |
      Diese Vereinbarung gilt, bis eine Partei sie mit einer Frist von {{notice_days}} Tagen kündigt. Das
      Pauschalhonorar für den letzten Monat wird zeitanteilig gekürzt. Der Berater übergibt sodann seine
      laufenden Arbeiten und gibt die Unterlagen des Auftraggebers zurück.

  termination-for-cause: shared
  confidentiality: shared
  liability: shared
  independence: shared
  notices: shared
  general: shared
  severability: shared
  governing-law: shared
