title: Untermietvertrag
description: Vermietet ein Zimmer oder eine ganze Wohnung mit Erlaubnis des Vermieters befristet unter.

roles:
  tenant: Hauptmieter
  subtenant: Untermieter

blanks:
  property_address: Anschrift der Wohnung
  landlord: Name des Vermieters
  rooms: Untervermietete Räume und Möbel
  shared_areas: Etwaige Gemeinschaftsräume
  term_reason: Grund der Befristung
  monthly_rent: Monatliche Miete
  included_costs: Enthaltene Nebenkosten und Leistungen
  deposit: Kaution

clauses:
  rooms:
    title: Mieträume
    text: |
      Der Hauptmieter hat die Wohnung mit der Anschrift {{property_address}} von {{landlord}} (nachfolgend
      „**Vermieter**“) gemietet. Er vermietet dem Untermieter zu Wohnzwecken Folgendes unter: {{rooms}}
      (nachfolgend „**Räume**“). Mitbenutzen darf der Untermieter: {{shared_areas}}.

  main-lease:
    title: Hauptmietvertrag
    text: |
      Dieses Untermietverhältnis setzt die schriftliche Erlaubnis des Vermieters voraus, soweit sie
      erforderlich ist. Der Hauptmieter übergibt dem Untermieter vor Mietbeginn eine Kopie der Erlaubnis und
      der maßgeblichen Bestimmungen des Hauptmietvertrags. Andernfalls kann der Untermieter zurücktreten und
      alle gezahlten Beträge zurückfordern.

      Der Hauptmieter sichert zu, dass der Hauptmietvertrag wirksam besteht, keine Mietrückstände vorliegen
      und er mindestens so lange läuft wie das Untermietverhältnis. Er zahlt seine eigene Miete pünktlich,
      unterlässt alles, was den Hauptmietvertrag gefährdet, und leitet jede Mitteilung, die den Untermieter
      betrifft, sofort weiter.

      Der Untermieter beachtet die Bestimmungen des Hauptmietvertrags über den Gebrauch der Wohnung und die
      Hausordnung.

  term:
    title: Mietzeit
    text: |
      Das Untermietverhältnis läuft vom {{start_date}} bis zum {{end_date}}. Grund der Befristung ist:
      {{term_reason}}. Der Untermieter kann es mit einer Frist von {{notice_days}} Tagen vorzeitig kündigen.
      Der Hauptmieter kann dies nur aus den Gründen und in dem Verfahren, die das Gesetz vorschreibt.

      Endet der Hauptmietvertrag, so endet, soweit gesetzlich zulässig, auch das Untermietverhältnis. Der
      Hauptmieter erstattet dann vorausgezahlte Miete und, wenn er das vorzeitige Ende verursacht hat, die
      angemessenen Umzugskosten des Untermieters.

  rent:
    title: Miete und Kaution
    text: |
      Die Miete beträgt monatlich {{monthly_rent}} und ist im Voraus bis zum dritten Arbeitstag des Monats an
      den Hauptmieter zu zahlen. Sie schließt folgende Nebenkosten und Leistungen ein: {{included_costs}}.
      Sonstige Betriebskosten tragen die Bewohner gegen Vorlage der Rechnungen zu gleichen Teilen.

      Der Untermieter leistet eine Kaution von {{deposit}} oder, falls niedriger, in Höhe des gesetzlichen
      Höchstbetrags. Der Hauptmieter verwahrt sie, wie das Gesetz es vorschreibt, und zahlt sie innerhalb von
      30 Tagen nach Mietende zurück, abzüglich einzeln aufgeführter Rückstände und über die gewöhnliche
      Abnutzung hinausgehender Schäden.

  use:
    title: Gebrauch und Obhut
    text: |
      Der Untermieter hält die Räume sauber, beteiligt sich an der Reinigung der Gemeinschaftsräume und
      ersetzt Schäden, die er oder seine Gäste verursachen. Ohne schriftliche Zustimmung darf er weder weiter
      untervermieten noch einen weiteren Bewohner aufnehmen, ein Tier halten oder bauliche Veränderungen
      vornehmen.

      Der Untermieter zeigt Mängel unverzüglich an. Der Hauptmieter lässt sie beseitigen oder verlangt dies
      vom Vermieter und gibt einen angemessenen Teil einer etwaigen Mietminderung weiter.

      Der Hauptmieter darf die Räume nur nach Terminabsprache mit 48 Stunden Vorlauf oder im Notfall betreten.

  handover:
    title: Übergabe und Rückgabe
    text: |
      Bei Beginn und Ende unterzeichnen die Parteien ein Protokoll über den Zustand der Räume, ihr Inventar
      und die Schlüssel. Der Untermieter gibt die Räume gereinigt, geräumt und, von gewöhnlicher Abnutzung
      abgesehen, im protokollierten Zustand zurück.

  notices: shared
  general: shared
  severability: shared
  governing-law: shared
