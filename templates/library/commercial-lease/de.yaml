title: Gewerbemietvertrag
description: Vermietet ein Büro, einen Laden oder eine Werkstatt auf bestimmte Zeit an ein Unternehmen.

roles:
  landlord: Vermieter
  tenant: Mieter

blanks:
  premises: Anschrift, Fläche und Beschreibung der Mieträume
  permitted_use: Mietzweck
  monthly_rent: Monatliche Miete
  price_index: Preisindex für Mietanpassungen
  monthly_charges: Monatliche Betriebskostenvorauszahlung
  deposit: Kaution

clauses:
  premises:
    title: Mieträume und Mietzweck
    text: |
      Der Vermieter vermietet dem Mieter folgende Räume: {{premises}} (nachfolgend „**Mieträume**“). Die
      Zugänge und Gemeinschaftsflächen des Gebäudes dürfen mitbenutzt werden. Die Mieträume dürfen nur zu
      folgendem Zweck genutzt werden: {{permitted_use}}.

      Der Vermieter steht dafür ein, dass das Gebäude rechtmäßig zu diesem Zweck genutzt werden darf, und
      gewährt dem Mieter den ungestörten Besitz. Die Genehmigungen für seinen Betrieb holt der Mieter ein. Bei
      der Übergabe unterzeichnen die Parteien ein Protokoll über Zustand, Schlüssel und Zählerstände.

  term:
    title: Mietzeit
    text: |
      Das Mietverhältnis läuft vom {{start_date}} bis zum {{end_date}}. Setzt der Mieter danach den Gebrauch
      mit Zustimmung des Vermieters fort, besteht es weiter, bis eine Partei es mit einer Frist von sechs
      Monaten kündigt. Eine zwingende Mindestlaufzeit oder ein zwingendes Recht auf Verlängerung bleibt
      unberührt.

  rent:
    title: Miete und Betriebskosten
    text: |
      Die Miete beträgt monatlich {{monthly_rent}} zuzüglich etwa anfallender Umsatzsteuer und ist im Voraus
      bis zum dritten Arbeitstag des Monats zu zahlen. Soweit gesetzlich zulässig, steigt oder sinkt sie
      jeweils nach Ablauf eines Mietjahres im selben Verhältnis wie folgender Index: {{price_index}}.

      Mit der Miete leistet der Mieter eine Vorauszahlung von {{monthly_charges}} auf seinen nach der Fläche
      bemessenen Anteil an den Kosten für Heizung, Wasser, Abfallentsorgung und die Unterhaltung der
      Gemeinschaftsflächen. Der Vermieter rechnet innerhalb von sechs Monaten nach Ablauf jedes Jahres über
      die tatsächlichen Kosten ab; die Differenz ist nachzuzahlen oder zu erstatten. Seinen über eigene Zähler
      erfassten Verbrauch trägt der Mieter selbst.

  deposit:
    title: Mietsicherheit
    text: |
      Vor der Übergabe stellt der Mieter eine Kaution oder Bankbürgschaft über {{deposit}}. Der Vermieter gibt
      sie innerhalb von 60 Tagen nach Rückgabe der Mieträume frei, abzüglich einzeln aufgeführter Beträge, die
      der Mieter schuldet.

  repairs:
    title: Instandhaltung und bauliche Veränderungen
    text: |
      Der Vermieter hält Dach, tragende Teile, Außenseiten und die wesentlichen technischen Anlagen instand.
      Der Mieter hält die Innenräume und seine eigenen Einbauten instand, zeigt Mängel unverzüglich an und
      beseitigt Schäden, die seine Mitarbeiter oder Besucher verursachen.

      Bauliche Veränderungen und Außenwerbung bedürfen der schriftlichen Zustimmung des Vermieters, die nicht
      unbillig verweigert werden darf und angeben muss, ob sie bei Mietende zu entfernen sind. Der Vermieter
      darf die Mieträume nach Ankündigung mit einer Frist von zwei Arbeitstagen, im Notfall sofort, betreten;
      der Betrieb ist dabei so wenig wie möglich zu stören.

  insurance:
    title: Versicherung und Schäden
    text: |
      Der Vermieter versichert das Gebäude. Der Mieter versichert sein Inventar und seine Haftpflicht
      gegenüber Dritten.

      Solange die Mieträume aus einem das Gebäude betreffenden, vom Mieter nicht verursachten Grund ganz oder
      teilweise nicht nutzbar sind, mindert sich die Miete entsprechend. Sind sie länger als 90 Tage nicht
      nutzbar, kann jede Partei das Mietverhältnis kündigen.

  subletting:
    title: Untervermietung und Übertragung
    text: |
      Der Mieter darf nur mit schriftlicher Zustimmung des Vermieters, die nicht unbillig verweigert werden
      darf, oder aufgrund eines gesetzlichen Rechts untervermieten oder das Mietverhältnis übertragen.
      Veräußert der Vermieter das Gebäude, hat er dafür zu sorgen, dass der Erwerber in das Mietverhältnis
      eintritt.

  ending:
    title: Vertragsverletzung und Rückgabe
    text: |
      Unter Einhaltung des gesetzlich vorgeschriebenen Verfahrens kann der Vermieter kündigen, wenn zwei
      Monatsmieten rückständig sind, und jede Partei kann wegen einer sonstigen wesentlichen Pflichtverletzung
      kündigen, die 30 Tage nach einer schriftlichen Abmahnung fortbesteht.

      Bei Mietende gibt der Mieter die Mieträume geräumt, gereinigt und im protokollierten Zustand zurück;
      ausgenommen sind die gewöhnliche Abnutzung und Veränderungen, die verbleiben dürfen. Für die Dauer einer
      verspäteten Rückgabe schuldet er die Miete.

  notices: shared
  general: shared
  severability: shared
  governing-law: shared
