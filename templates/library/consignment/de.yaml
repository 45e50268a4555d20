title: Kommissionsvertrag
description: Überlässt Waren einem Laden oder einer Galerie, die erst nach dem Verkauf dafür zahlen.

roles:
  owner: Eigentümer
  retailer: Händler

blanks:
  goods: Waren, Mengen und Verkaufspreise
  outlet: Laden oder Website für den Verkauf
  commission_rate: Provisionssatz
  settlement_days: Auszahlungsfrist in Tagen nach Monatsende
  insured_value: Versicherungssumme

clauses:
  goods:
    title: Kommissionsware
    text: |
      Der Eigentümer liefert auf eigene Kosten Folgendes: {{goods}} (nachfolgend „**Ware**“). Der Händler
      bietet die Ware im eigenen Namen für Rechnung des Eigentümers an folgender Verkaufsstelle an:
      {{outlet}}.

      Bei jeder Lieferung unterzeichnen beide Parteien ein Verzeichnis der Stücke und ihres Zustands. Auch
      später mit einem solchen Verzeichnis gelieferte Stücke gehören zur Ware. Der Eigentümer darf
      gleichartige Waren anderweitig verkaufen.

  ownership:
    title: Eigentum
    text: |
      Die Ware gehört bis zu ihrem Verkauf dem Eigentümer; mit dem Verkauf geht das Eigentum unmittelbar auf
      den Käufer über. Der Händler hält sie als Ware des Eigentümers kenntlich, darf sie weder verpfänden noch
      verleihen und zeigt jeden Pfändungsversuch eines Gläubigers sofort an.

      Der Eigentümer darf jede zum Schutz seines Eigentums erforderliche Eintragung vornehmen und den Bestand
      nach angemessener Ankündigung während der Öffnungszeiten aufnehmen.

  selling:
    title: Präsentation und Verkauf
    text: |
      Der Händler präsentiert die Ware in geeigneter Weise, bemüht sich angemessen um ihren Verkauf und trägt
      seine Vertriebskosten und Zahlungsentgelte selbst. Er darf sie zu Werbezwecken unter Nennung ihres
      Herstellers fotografieren.

      Der Händler verkauft zu den verzeichneten Preisen. Nachlässe zulasten seiner Provision darf er gewähren;
      andere Nachlässe und Verkäufe auf Kredit bedürfen der Zustimmung des Eigentümers. Er stellt den Käufern
      Belege aus und führt die Steuern auf seine Verkäufe ab.

      Ohne Zustimmung darf der Händler die Ware weder in eine andere Verkaufsstelle verbringen noch zur
      Ansicht herausgeben. Die Parteien überprüfen den Preis jedes Stücks, das nach 90 Tagen noch unverkauft
      ist.

  proceeds:
    title: Provision und Erlös
    text: |
      Der Händler behält eine Provision von {{commission_rate}} des Verkaufspreises ohne Umsatzsteuer ein und
      verwahrt den Rest für den Eigentümer.

      Innerhalb von {{settlement_days}} Tagen nach jedem Monatsende übersendet der Händler eine Abrechnung
      über die verkauften, zurückgegebenen und noch vorrätigen Stücke und überweist den Anteil des
      Eigentümers. Überfällige Beträge sind zum gesetzlichen Zinssatz zu verzinsen. Gibt ein Käufer ein Stück
      berechtigt zurück, wird der Verkauf in der nächsten Abrechnung storniert.

  care:
    title: Verlust und Beschädigung
    text: |
      Von der Lieferung bis zum Verkauf oder zur Rückgabe trägt der Händler die Gefahr von Diebstahl, Verlust
      und Beschädigung mit Ausnahme üblicher Ausstellungsspuren; er versichert die Ware mit mindestens
      {{insured_value}}. Ein fehlendes oder nicht mehr verkäufliches Stück gilt als zum verzeichneten Preis
      verkauft.

  warranty:
    title: Zusicherungen des Eigentümers
    text: |
      Der Eigentümer sichert zu, dass die Ware ihm gehört und echt, sicher, zutreffend beschrieben und
      verkehrsfähig ist. Er erstattet dem Händler, was dieser auf berechtigte Ansprüche von Käufern wegen
      einer Verletzung dieser Zusicherung leistet.

  term:
    title: Laufzeit und unverkaufte Ware
    text: |
      Die Kommission läuft vom {{start_date}} bis zum {{end_date}}. Jede Partei kann sie für die gesamte Ware
      oder einen Teil davon mit einer Frist von {{notice_days}} Tagen vorzeitig kündigen.

      Der Eigentümer holt unverkaufte Ware innerhalb von 14 Tagen nach der Beendigung ab. Ist dies auch 14
      Tage nach einer Mahnung nicht geschehen, darf der Händler sie auf Kosten des Eigentümers zurücksenden
      oder einlagern. Sie geht nicht in das Eigentum des Händlers über.

  termination-for-cause: shared
  independence: shared
  notices: shared
  general: shared
  severability: shared
  governing-law: shared
