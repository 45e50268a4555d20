title: Praktikumsvertrag
description: Legt Lernziele, Betreuung und Vergütung eines befristeten Praktikums fest.

roles:
  host: Praktikumsgeber
  intern: Praktikant

blanks:
  field: Abteilung oder Fachgebiet
  workplace: Praktikumsort
  learning_goals: Lernziele und wesentliche Tätigkeiten
  supervisor: Betreuende Person
  weekly_hours: Wochenstunden
  leave_days: Urlaubstage während des Praktikums
  monthly_allowance: Monatliche Bruttovergütung

clauses:
  placement:
    title: Praktikum
    text: |
      Der Praktikumsgeber nimmt den Praktikanten vom {{start_date}} bis zum {{end_date}} in folgendem Bereich
      auf: {{field}}. Gewöhnlicher Praktikumsort ist {{workplace}}.

      Das Praktikum dient dem Erwerb praktischer Kenntnisse und Erfahrungen. Der Praktikant besetzt keine
      reguläre Stelle; keine Partei sagt ein späteres Arbeitsverhältnis zu. Gilt das Praktikum nach dem Gesetz
      als Arbeitsverhältnis, stehen dem Praktikanten alle daraus folgenden Rechte zu.

      Verlangt eine Schule oder Hochschule für das Praktikum einen eigenen Vertrag, unterzeichnen die Parteien
      auch diesen; er geht dieser Vereinbarung vor.

  learning:
    title: Lernziele und Betreuung
    text: |
      Die Lernziele sind: {{learning_goals}}. Der Praktikumsgeber überträgt Aufgaben, die diesen Zielen
      dienen.

      Die Betreuung übernimmt {{supervisor}}. Die betreuende Person stimmt in der ersten Woche einen Plan mit
      dem Praktikanten ab, trifft ihn mindestens alle zwei Wochen und gibt ihm zur Halbzeit und am Ende eine
      Rückmeldung.

  attendance:
    title: Anwesenheit und Urlaub
    text: |
      Der Praktikant ist {{weekly_hours}} Stunden pro Woche an den mit der betreuenden Person abgestimmten
      Tagen und Zeiten anwesend; zu Überstunden oder Nachtarbeit ist er nicht verpflichtet. Für
      Pflichtveranstaltungen und Prüfungen stellt ihn der Praktikumsgeber frei.

      Der Praktikant hat während des Praktikums {{leave_days}} Tage Urlaub oder mehr, wenn das Gesetz es
      verlangt. Ist er krank oder sonst verhindert, teilt er dies der betreuenden Person am ersten Tag mit.

  allowance:
    title: Vergütung
    text: |
      Der Praktikumsgeber zahlt am Ende jedes Monats eine Bruttovergütung von {{monthly_allowance}}, für Teile
      eines Monats anteilig, oder eine höhere gesetzliche Mindestvergütung. Er nimmt die vorgeschriebenen
      Abzüge vor und erstattet freigegebene Auslagen gegen Beleg.

  host-duties:
    title: Arbeitsschutz und Versicherung
    text: |
      Der Praktikumsgeber stellt einen sicheren Arbeitsplatz und die nötigen Arbeitsmittel bereit und erteilt
      vor Aufnahme der Tätigkeit eine Sicherheitsunterweisung. Er schützt den Praktikanten wie seine
      Beschäftigten vor Belästigung und Diskriminierung, nimmt vorgeschriebene Anmeldungen vor und sorgt
      dafür, dass der Praktikant gegen Unfälle und Haftpflicht aus dem Praktikum versichert ist.

  intern-duties:
    title: Pflichten des Praktikanten
    text: |
      Der Praktikant erledigt seine Aufgaben sorgfältig, befolgt zumutbare Weisungen und die Betriebsordnung
      und gibt am Ende das Eigentum des Praktikumsgebers zurück.

      Während des Praktikums und danach hält der Praktikant vertrauliche Informationen und personenbezogene
      Daten des Praktikumsgebers geheim. Gesetzlich geschützte Hinweise auf Missstände bleiben zulässig. Er
      darf das Praktikum in einem Praktikumsbericht darstellen, nachdem er dem Praktikumsgeber 14 Tage Zeit
      gegeben hat, die Streichung vertraulicher Einzelheiten zu verlangen.

      Was der Praktikant bei der Erledigung übertragener Aufgaben schafft, darf der Praktikumsgeber
      vorbehaltlich einer gesetzlich vorgeschriebenen Vergütung in seinem Betrieb nutzen. Die Rechte an einer
      Abschlussarbeit oder einem Praktikumsbericht verbleiben beim Praktikanten.

  ending:
    title: Beendigung und Zeugnis
    text: |
      Das Praktikum endet zum vereinbarten Termin, ohne dass es einer Kündigung bedarf. Jede Partei kann es,
      soweit gesetzlich zulässig, mit einer Frist von {{notice_days}} Tagen oder aus wichtigem Grund fristlos
      vorzeitig kündigen.

      Innerhalb von 14 Tagen nach der Beendigung stellt der Praktikumsgeber ein Zeugnis über Zeitraum,
      Tätigkeiten und erworbene Fähigkeiten aus, das auf Wunsch des Praktikanten auch eine Beurteilung
      enthält.

  notices: shared
  general: shared
  severability: shared
  governing-law: shared
