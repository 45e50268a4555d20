title: Homeoffice-Vereinbarung
description: Ergänzt einen bestehenden Arbeitsvertrag um die Arbeit von zu Hause.

roles:
  employer: Arbeitgeber
  employee: Arbeitnehmer

blanks:
  contract_date: Datum des Arbeitsvertrags
  remote_address: Anschrift des häuslichen Arbeitsplatzes
  remote_days: Tage im Homeoffice
  core_hours: Zeiten der Erreichbarkeit
  equipment: Gestellte Arbeitsmittel
  monthly_allowance: Monatliche Kostenpauschale

clauses:
  arrangement:
    title: Gegenstand
    text: |
      Diese Vereinbarung ergänzt den Arbeitsvertrag vom {{contract_date}}, dessen übrige Bestimmungen
      unverändert bleiben. Die Arbeit im Homeoffice ist für beide Parteien freiwillig.

      Ab dem {{start_date}} darf der Arbeitnehmer unter der Anschrift {{remote_address}} an folgenden Tagen
      arbeiten: {{remote_days}}. An den übrigen Tagen arbeitet er im Betrieb des Arbeitgebers. Für
      Besprechungen oder Schulungen kann der Arbeitgeber die Anwesenheit mit einer Frist von drei Arbeitstagen
      anordnen.

      Die Arbeit unter einer anderen Anschrift für mehr als zwei Wochen und jede Arbeit aus dem Ausland
      bedürfen der vorherigen schriftlichen Zustimmung des Arbeitgebers, da sie sich auf Steuern,
      Versicherungen und Sozialversicherung auswirken können.

  hours:
    title: Arbeitszeit und Erreichbarkeit
    text: |
      Die vereinbarten Arbeitszeiten, Pausen und Ruhezeiten gelten unverändert. Der Arbeitnehmer erfasst die
      geleisteten Stunden und ist zu folgenden Zeiten erreichbar: {{core_hours}}. Überstunden bedürfen der
      vorherigen Zustimmung.

      Außerhalb der Arbeitszeit muss der Arbeitnehmer nicht erreichbar sein; antwortet er nicht, dürfen ihm
      daraus keine Nachteile entstehen. Krankheit und Urlaub werden auf dem üblichen Weg gemeldet.

  equipment:
    title: Arbeitsmittel und Kosten
    text: |
      Der Arbeitgeber stellt, versichert und wartet folgende Arbeitsmittel, die sein Eigentum bleiben:
      {{equipment}}. Der Arbeitnehmer behandelt sie pfleglich, überlässt sie keinem anderen und meldet
      Störungen oder Verlust unverzüglich. Ausfallzeiten wegen einer technischen Störung, die er nicht
      verursacht hat, gelten als Arbeitszeit.

      Der Arbeitgeber zahlt monatlich {{monthly_allowance}} als Zuschuss für Strom, Heizung und Internetzugang
      und erstattet weitere Kosten, die er nach dem Gesetz zu tragen hat.

  safety:
    title: Arbeits- und Gesundheitsschutz
    text: |
      Der Arbeitgeber beurteilt unter Mitwirkung des Arbeitnehmers die Gefährdungen am häuslichen Arbeitsplatz
      und gibt Hinweise zu dessen Einrichtung. Der Arbeitnehmer befolgt diese Hinweise, meldet Arbeitsunfälle
      sofort und prüft, ob sein Mietvertrag und seine Hausratversicherung die Tätigkeit zulassen.

      Der Arbeitgeber darf den häuslichen Arbeitsplatz nur zur Prüfung der Sicherheit oder zur Wartung der
      Arbeitsmittel, nach Terminabsprache und mit Zustimmung des Arbeitnehmers aufsuchen.

  security:
    title: Informationssicherheit
    text: |
      Der Arbeitnehmer ist verpflichtet:
      - für die Arbeit nur freigegebene Geräte, Konten und Verbindungen zu nutzen und Updates unverzüglich zu
        installieren;
      - Bildschirme, Gespräche und Unterlagen vor anderen Personen, auch Haushaltsangehörigen, abzuschirmen;
      - Unterlagen verschlossen aufzubewahren und dem Arbeitgeber zur Vernichtung zurückzugeben; und
      - jeden Verdacht auf Datenverlust oder unbefugten Zugriff sofort zu melden.

  equal-treatment:
    title: Privatsphäre und Gleichbehandlung
    text: |
      Der Arbeitgeber darf den Arbeitnehmer weder verdeckt noch durch dauernde Kameraaufnahmen oder die
      dauernde Aufzeichnung von Tastatureingaben überwachen. Jede andere Kontrolle muss rechtmäßig,
      verhältnismäßig und vorab erläutert sein.

      Bei Arbeitspensum, Vergütung, Fortbildung, Aufstiegschancen und Zugang zur Arbeitnehmervertretung steht
      der Arbeitnehmer vergleichbaren Kollegen im Betrieb gleich.

  ending:
    title: Beendigung der Arbeit im Homeoffice
    text: |
      Jede Partei kann die Arbeit im Homeoffice mit einer Frist von {{notice_days}} Tagen beenden. Der
      Arbeitgeber hat dies zu begründen und die Belange des Arbeitnehmers zu berücksichtigen. Bei einer
      ernsten Gefahr für die Sicherheit oder für Daten kann er die Regelung sofort aussetzen.

      Der Arbeitnehmer kehrt dann in den Betrieb zurück und gibt die Arbeitsmittel heraus; die Kostenpauschale
      entfällt. Das Ende der Arbeit im Homeoffice beendet das Arbeitsverhältnis nicht und ist kein
      Kündigungsgrund.

  notices: shared
  general: shared
  severability: shared
  governing-law: shared
