title: Dienstleistungsvertrag
description: Für ein Unternehmen, das einem anderen gegen wiederkehrende Vergütung laufend Leistungen erbringt.

roles:
  client: Auftraggeber
  provider: Auftragnehmer

blanks:
  services: Beschreibung der Leistungen
  service_times: Orte und Zeiten der Leistungen
  monthly_fee: Monatliche Vergütung
  hourly_rate: Stundensatz für Zusatzleistungen

clauses:
  services:
    title: Leistungen
    text: |
      Ab dem {{start_date}} erbringt der Auftragnehmer folgende Leistungen: {{services}} (nachfolgend
      „**Leistungen**“). Sie sind an folgenden Orten und zu folgenden Zeiten zu erbringen: {{service_times}}.

      Der Auftragnehmer arbeitet mit der branchenüblichen Sachkunde und Sorgfalt, setzt hinreichend
      qualifiziertes Personal ein, unterhält die für die Leistungen erforderlichen Erlaubnisse und eine
      entsprechende Haftpflichtversicherung und beachtet in den Räumen des Auftraggebers dessen Arbeitsschutz-
      und Sicherheitsregeln.

      Mit Zustimmung des Auftraggebers, die nicht unbillig verweigert werden darf, kann der Auftragnehmer
      Subunternehmer einsetzen; für deren Arbeit steht er wie für eigene ein.

  cooperation:
    title: Mitwirkung
    text: |
      Der Auftraggeber verschafft dem Auftragnehmer rechtzeitig die Zugänge, Informationen und Entscheidungen,
      die dieser vernünftigerweise benötigt. Der Auftragnehmer ist entlastet, soweit ein Versäumnis des
      Auftraggebers ihn an der Leistung hindert, sofern er dies unverzüglich anzeigt.

      Jede Partei benennt einen Ansprechpartner, der laufende Entscheidungen treffen kann. Der Auftragnehmer
      führt einen Nachweis der erbrachten Leistungen und legt ihn auf Verlangen vor.

      Der Auftragnehmer sorgt bei Urlaub und Krankheit für Vertretung und tauscht Mitarbeiter aus, die der
      Auftraggeber aus triftigem Grund ablehnt.

  changes:
    title: Leistungsänderungen
    text: |
      Jede Partei kann eine Änderung vorschlagen. Der Auftragnehmer teilt deren Auswirkungen auf Vergütung und
      Termine mit; die Änderung gilt, sobald beide ihr schriftlich zugestimmt haben. Zusatzleistungen, die der
      Auftraggeber nicht beauftragt hat, darf der Auftragnehmer nicht berechnen.

  fees:
    title: Vergütung
    text: |
      Der Auftraggeber zahlt monatlich {{monthly_fee}}; der Betrag wird am Monatsende in Rechnung gestellt und
      für Teile eines Monats anteilig gekürzt. Zusatzleistungen werden mit {{hourly_rate}} je Stunde
      berechnet. Arbeitsmittel und Auslagen des Auftragnehmers sind mit der Vergütung abgegolten, soweit der
      Auftraggeber ihre Übernahme nicht vorab zusagt.

      Nach dem ersten Jahr kann der Auftragnehmer seine Preise einmal jährlich mit einer Ankündigungsfrist von
      60 Tagen ändern. Der Auftraggeber kann diese Vereinbarung dann zum Tag der Änderung kündigen.

      Ist eine unstreitige Rechnung 14 Tage nach einer schriftlichen Mahnung noch offen, kann der
      Auftragnehmer die Leistungen bis zur Zahlung aussetzen.

  invoices: shared

  shortfalls:
    title: Schlechtleistung
    text: |
      Der Auftraggeber zeigt einen Mangel unverzüglich nach seiner Feststellung an. Der Auftragnehmer erbringt
      die betroffenen Leistungen in angemessener Frist auf eigene Kosten erneut. Ist dies unmöglich oder
      schlägt es fehl, mindert sich die Vergütung entsprechend; weitere Rechte des Auftraggebers bleiben
      unberührt.

  materials:
    title: Materialien und Ergebnisse
    text: |
      Vom Auftraggeber überlassene Unterlagen, Daten, Schlüssel und Geräte bleiben sein Eigentum und dürfen
      nur für die Leistungen verwendet werden. Die für ihn erstellten Berichte und sonstigen Ergebnisse darf
      der Auftraggeber frei nutzen. Eigene Methoden und Werkzeuge verbleiben beim Auftragnehmer.

  term:
    title: Laufzeit und Übergabe
    text: |
      Diese Vereinbarung gilt, bis eine Partei sie mit einer Frist von {{notice_days}} Tagen zum Ende eines
      Kalendermonats kündigt.

      Bei Beendigung gibt der Auftragnehmer Eigentum und Daten des Auftraggebers zurück und unterstützt zum
      vereinbarten Stundensatz in angemessenem Umfang die Überleitung der Leistungen auf einen Nachfolger.

  termination-for-cause: shared
  confidentiality: shared
  personal-data: shared
  liability: shared
  independence: shared
  force-majeure: shared
  notices: shared
  general: shared
  severability: shared
  governing-law: shared
