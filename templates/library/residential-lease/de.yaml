title: Wohnraummietvertrag
description: Vermietet ein Haus oder eine Wohnung auf unbestimmte Zeit zu Wohnzwecken.

roles:
  landlord: Vermieter
  tenant: Mieter

blanks:
  property_address: Anschrift der Wohnung
  property_description: Räume, Wohnfläche, Möbel und Stellplatz
  occupants: Personen, die die Wohnung bewohnen werden
  monthly_rent: Monatliche Miete
  bank_account: Konto für Zahlungen
  monthly_charges: Monatliche Betriebskostenvorauszahlung
  running_costs: Von der Vorauszahlung erfasste Betriebskosten
  deposit: Kaution

clauses:
  home:
    title: Mietsache
    text: |
      Der Vermieter vermietet dem Mieter zu Wohnzwecken das Objekt mit der Anschrift {{property_address}}
      (nachfolgend „**Wohnung**“). Es umfasst: {{property_description}}. Folgende Personen werden dort wohnen:
      {{occupants}}.

      Das Mietverhältnis beginnt am {{start_date}} und läuft auf unbestimmte Zeit, vorbehaltlich einer
      Mindestdauer, die das Gesetz dem Mieter gewährt.

  rent:
    title: Miete und Betriebskosten
    text: |
      Die Miete beträgt monatlich {{monthly_rent}} und ist im Voraus bis zum dritten Arbeitstag des Monats auf
      folgendes Konto zu zahlen: {{bank_account}}. Sie darf höchstens einmal jährlich und nur im gesetzlich
      zulässigen Rahmen erhöht werden.

      Mit der Miete leistet der Mieter eine Vorauszahlung von {{monthly_charges}} auf folgende Betriebskosten,
      soweit sie umlagefähig sind: {{running_costs}}. Der Vermieter rechnet jährlich über die tatsächlichen
      Kosten ab; die Differenz ist innerhalb von 30 Tagen nachzuzahlen oder zu erstatten. Verträge über
      sonstige Versorgungsleistungen schließt der Mieter selbst.

  deposit:
    title: Kaution
    text: |
      Der Mieter leistet eine Kaution von {{deposit}} oder, falls niedriger, in Höhe des gesetzlichen
      Höchstbetrags. Der Vermieter verwahrt sie getrennt von seinem Vermögen oder hinterlegt sie, wie das
      Gesetz es vorschreibt.

      Der Vermieter zahlt sie samt geschuldeten Zinsen innerhalb von 30 Tagen nach Rückgabe der Wohnung oder
      einer kürzeren gesetzlichen Frist zurück. Abgezogen werden dürfen nur offene Beträge und vom Mieter zu
      vertretende Schäden, und zwar mit einer Einzelaufstellung.

  handover:
    title: Übergabe
    text: |
      Der Vermieter übergibt die Wohnung sauber, sicher und bewohnbar samt den gesetzlich vorgeschriebenen
      Nachweisen und Informationen. Bei Beginn und Ende unterzeichnen die Parteien ein Protokoll über Zustand,
      Inventar, Schlüssel und Zählerstände.

  use:
    title: Gebrauch
    text: |
      Der Mieter behandelt die Wohnung pfleglich, heizt und lüftet sie ausreichend, nimmt Rücksicht auf die
      Nachbarn und beachtet die Hausordnung.

      Untervermietung, Kurzzeitvermietung an Gäste, bauliche Veränderungen und die Haltung anderer Tiere als
      Kleintiere bedürfen der schriftlichen Zustimmung des Vermieters, die nicht unbillig verweigert werden
      darf.

  repairs:
    title: Instandhaltung und Zutritt
    text: |
      Der Vermieter hält die Bausubstanz, die Anlagen und die mitvermieteten Geräte instand und führt
      Reparaturen in angemessener Frist, in dringenden Fällen sofort aus. Der Mieter zeigt Mängel unverzüglich
      an und ersetzt über die gewöhnliche Abnutzung hinausgehende Schäden, die sein Haushalt oder dessen Gäste
      verursachen.

      Der Vermieter gewährt dem Mieter den ungestörten Besitz. Für Reparaturen, Kontrollen oder Besichtigungen
      darf er die Wohnung nur nach Terminabsprache mit mindestens 48 Stunden Vorlauf oder im Notfall betreten.

  ending:
    title: Beendigung des Mietverhältnisses
    text: |
      Der Mieter kann mit einer Frist von {{notice_days}} Tagen oder einer gesetzlich zulässigen kürzeren
      Frist kündigen. Der Vermieter kann, auch wegen Mietrückstands, nur aus den Gründen, mit der Frist und in
      dem Verfahren kündigen, die das Gesetz vorschreibt.

      Bei Mietende gibt der Mieter die Wohnung gereinigt, geräumt und, von gewöhnlicher Abnutzung abgesehen,
      im protokollierten Zustand mit allen Schlüsseln zurück. Mehrere Mieter haften als Gesamtschuldner.

      Zwingendes Wohnraummietrecht am Ort der Wohnung geht dieser Vereinbarung vor.

  notices: shared
  general: shared
  severability: shared
  governing-law: shared
