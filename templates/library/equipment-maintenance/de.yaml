title: Wartungsvertrag
description: Umfasst die regelmäßige Wartung und Reparatur von Maschinen oder Anlagen, mit einer Reaktionszeit bei Störungen.

roles:
  customer: Kunde
  provider: Auftragnehmer

blanks:
  equipment: Anlagen mit Seriennummern
  site: Standort der Anlagen
  service_interval: Wartungsintervall
  service_hours: Servicetage und Servicezeiten
  response_hours: Reaktionszeit in Servicestunden
  hourly_rate: Stundensatz für sonstige Arbeiten
  annual_fee: Jahrespauschale

clauses:
  equipment:
    title: Vertragsgegenstand
    text: |
      Ab dem {{start_date}} hält der Auftragnehmer Folgendes instand: {{equipment}} (nachfolgend
      „**Anlagen**“). Standort ist: {{site}}. Beim ersten Einsatz protokolliert er den Zustand der Anlagen und
      erstellt für bereits vorhandene Mängel ein gesondertes Angebot.

  servicing:
    title: Regelmäßige Wartung
    text: |
      Der Auftragnehmer wartet die Anlagen zu vorab vereinbarten Terminen in folgenden Abständen:
      {{service_interval}}. Die Wartung umfasst Inspektion, Reinigung, Einstellung sowie eine Funktions- und
      Sicherheitsprüfung nach den Vorgaben des Herstellers.

      Nach jedem Einsatz übergibt der Auftragnehmer dem Kunden einen Bericht über die ausgeführten Arbeiten,
      die verwendeten Teile und die empfohlenen Reparaturen. Sind die Anlagen nicht betriebssicher, teilt er
      dies sofort mit, und der Kunde nimmt sie außer Betrieb.

  breakdowns:
    title: Störungen
    text: |
      Der Kunde kann Störungen zu folgenden Zeiten melden: {{service_hours}}. Führt die Störung zum Ausfall
      der Anlagen, beginnt der Auftragnehmer innerhalb von {{response_hours}} Stunden mit der Arbeit, wobei
      nur diese Servicezeiten zählen. Andere Störungen bearbeitet er innerhalb von fünf Arbeitstagen.

      Für jede Überschreitung der Reaktionszeit schreibt der Auftragnehmer dem Kunden ein Zwölftel der
      Jahrespauschale gut, im Jahr höchstens ein Viertel dieser Pauschale. Gutschriften werden auf einen
      Schadensersatz angerechnet.

      Wird eine Reparatur länger als fünf Arbeitstage dauern, bietet der Auftragnehmer im Rahmen des
      Zumutbaren Leihgeräte an. Wäre eine Reparatur unwirtschaftlich oder werden Teile nicht mehr hergestellt,
      weist er vor Beginn darauf hin.

  exclusions:
    title: Umfang der Pauschale
    text: |
      Die Jahrespauschale deckt Arbeitszeit und Anfahrt für die regelmäßige Wartung und für Störungen bei
      gewöhnlichem Gebrauch. Nicht umfasst sind:
      - Ersatzteile und Verbrauchsmaterial;
      - Schäden durch unsachgemäßen Gebrauch, Unfall, Stromausfall oder Eingriffe Dritter; sowie
      - die Umsetzung, Aufrüstung oder Generalüberholung der Anlagen.

      Hierfür erstellt der Auftragnehmer vorab ein Angebot, dem ein Stundensatz von {{hourly_rate}} zugrunde
      liegt. Teile müssen Originalteile oder gleichwertig sein und gehen mit ihrer Bezahlung in das Eigentum
      des Kunden über.

  customer-duties:
    title: Pflichten des Kunden
    text: |
      Der Kunde betreibt die Anlagen nach den Vorgaben des Herstellers, meldet Störungen unverzüglich, gewährt
      zu den vereinbarten Zeiten sicheren Zugang und sichert darauf gespeicherte Daten. Bevor die Anlagen
      umgesetzt oder verändert werden, unterrichtet er den Auftragnehmer.

  fee:
    title: Vergütung
    text: |
      Die Jahrespauschale beträgt {{annual_fee}} und wird in gleichen Teilen zu Beginn jedes Quartals in
      Rechnung gestellt. Wird ein Gerät dauerhaft stillgelegt, ermäßigt sie sich ab dem folgenden Quartal
      anteilig.

  invoices: shared

  warranty:
    title: Gewährleistung
    text: |
      Der Auftragnehmer setzt qualifizierte Techniker ein und beseitigt unentgeltlich Mängel seiner Arbeiten
      oder Teile, die sich innerhalb von 12 Monaten zeigen. Für einen unterbrechungsfreien Betrieb der Anlagen
      steht er nicht ein.

  term:
    title: Laufzeit
    text: |
      Diese Vereinbarung läuft ein Jahr und verlängert sich um jeweils ein Jahr, wenn nicht eine Partei
      spätestens {{notice_days}} Tage vor Ablauf des Vertragsjahres kündigt. Bei Beendigung gibt der
      Auftragnehmer die Wartungsunterlagen sowie Schlüssel und Zugangscodes heraus.

  termination-for-cause: shared
  liability: shared
  force-majeure: shared
  notices: shared
  general: shared
  severability: shared
  governing-law: shared
