title: Auftragsverarbeitungsvertrag
description: Regelt die Verarbeitung personenbezogener Daten durch einen Dienstleister für seinen Kunden, mit allen Pflichtinhalten nach Artikel 28 Absatz 3 DSGVO.

roles:
  controller: Verantwortlicher
  processor: Auftragsverarbeiter

blanks:
  service_agreement: Vertrag über die Leistungen (Bezeichnung und Datum)
  breach_notice_hours: Meldefrist für Datenschutzverletzungen in Stunden
  processing_purpose: Art und Zweck der Verarbeitung
  data_subjects: Kategorien betroffener Personen
  data_categories: Arten personenbezogener Daten
  subprocessors: Unterauftragsverarbeiter mit Aufgaben und Standorten

clauses:
  scope:
    title: Gegenstand und Dauer
    text: |
      Der Auftragsverarbeiter verarbeitet personenbezogene Daten im Auftrag des Verantwortlichen, wenn er die
      Leistungen nach folgendem Vertrag erbringt: {{service_agreement}} (nachfolgend „**Leistungen**“). Die
      Verarbeitung ist in Anlage {{#processing}} beschrieben.

      Diese Vereinbarung gilt, solange sich diese personenbezogenen Daten beim Auftragsverarbeiter oder bei
      einem Unterauftragsverarbeiter befinden. In Fragen des Datenschutzes geht sie dem Vertrag über die
      Leistungen vor. Ihre Begriffe haben dieselbe Bedeutung wie in der Verordnung (EU) 2016/679 (nachfolgend
      „**DSGVO**“).

  controller-duties:
    title: Rechte und Pflichten des Verantwortlichen
    text: |
      Der Verantwortliche bestimmt die Zwecke und Mittel der Verarbeitung. Er hat für das Vorliegen einer
      Rechtsgrundlage, die Information der betroffenen Personen und die Rechtmäßigkeit seiner Weisungen
      einzustehen. Er kann jederzeit schriftlich weitere Weisungen erteilen.

  instructions:
    title: Dokumentierte Weisungen
    text: |
      Der Auftragsverarbeiter darf die personenbezogenen Daten ausschließlich nach dokumentierter Weisung des
      Verantwortlichen verarbeiten und an ein Drittland oder eine internationale Organisation übermitteln, es
      sei denn, das für ihn geltende Recht der Union oder eines Mitgliedstaats verlangt etwas anderes. Auf
      eine solche Verpflichtung weist er den Verantwortlichen vor der Verarbeitung hin, wenn jenes Recht den
      Hinweis nicht wegen eines wichtigen öffentlichen Interesses untersagt.

      Hält der Auftragsverarbeiter eine Weisung für unvereinbar mit der DSGVO oder anderen
      Datenschutzbestimmungen der Union oder der Mitgliedstaaten, teilt er dies dem Verantwortlichen
      unverzüglich mit; er darf ihre Ausführung aussetzen, bis sie bestätigt oder geändert wird.

  staff:
    title: Vertraulichkeit des Personals
    text: |
      Der Auftragsverarbeiter gewährt Zugang zu den personenbezogenen Daten nur Personen, die ihn für die
      Leistungen benötigen und die sich zur Vertraulichkeit verpflichtet haben oder für die eine angemessene
      gesetzliche Verschwiegenheitspflicht gilt.

  security:
    title: Sicherheit der Verarbeitung
    text: |
      Der Auftragsverarbeiter trifft sämtliche Maßnahmen, die Artikel 32 DSGVO verlangt, mindestens aber die
      in Anlage {{#measures}} genannten. Er darf eine Maßnahme durch eine andere ersetzen, die die
      personenbezogenen Daten nicht weniger schützt, und dokumentiert die Änderung.

  subprocessors:
    title: Unterauftragsverarbeiter
    text: |
      Der Verantwortliche erteilt die allgemeine Genehmigung zum Einsatz von Unterauftragsverarbeitern,
      zunächst der in Anlage {{#processing}} genannten. Jede Hinzuziehung oder Ersetzung kündigt der
      Auftragsverarbeiter 30 Tage im Voraus schriftlich an. Erhebt der Verantwortliche innerhalb dieser Frist
      aus Gründen des Datenschutzes Einspruch, darf der Auftragsverarbeiter diesen Unterauftragsverarbeiter
      für die personenbezogenen Daten nicht einsetzen; wird keine Alternative vereinbart, kann jede Partei die
      betroffenen Leistungen ohne Vertragsstrafe kündigen.

      Der Auftragsverarbeiter erlegt jedem Unterauftragsverarbeiter durch schriftlichen Vertrag dieselben
      Datenschutzpflichten auf, die diese Vereinbarung enthält. Er haftet dem Verantwortlichen weiterhin in
      vollem Umfang dafür, dass der Unterauftragsverarbeiter seine Pflichten erfüllt.

  transfers:
    title: Übermittlungen in Drittländer
    text: |
      Der Auftragsverarbeiter übermittelt personenbezogene Daten in Staaten außerhalb des Europäischen
      Wirtschaftsraums nur auf dokumentierte Weisung des Verantwortlichen und im Einklang mit Kapitel V der
      DSGVO, insbesondere aufgrund eines Angemessenheitsbeschlusses oder von Standardvertragsklauseln.

  data-subjects:
    title: Rechte der betroffenen Personen
    text: |
      Bei der Beantwortung von Anträgen, mit denen Rechte nach Kapitel III der DSGVO ausgeübt werden, hilft
      der Auftragsverarbeiter dem Verantwortlichen, soweit möglich, durch geeignete technische und
      organisatorische Maßnahmen; dabei ist die Art der Verarbeitung zu berücksichtigen. Er leitet solche
      Anträge unverzüglich weiter und beantwortet sie nur auf Weisung.

  assistance:
    title: Datenschutzverletzungen und sonstige Unterstützung
    text: |
      Der Auftragsverarbeiter meldet dem Verantwortlichen eine Verletzung des Schutzes personenbezogener Daten
      unverzüglich, spätestens {{breach_notice_hours}} Stunden, nachdem sie ihm bekannt geworden ist. Er gibt,
      erforderlichenfalls schrittweise, Folgendes an:
      - die Art der Verletzung samt den Kategorien und der ungefähren Zahl der betroffenen Personen und
        Datensätze;
      - die wahrscheinlichen Folgen und die ergriffenen oder vorgeschlagenen Maßnahmen; und
      - eine Anlaufstelle für weitere Informationen.

      Der Auftragsverarbeiter hilft dem Verantwortlichen, die Artikel 32 bis 36 DSGVO über die Sicherheit, die
      Meldung von Verletzungen an Behörden und die Benachrichtigung betroffener Personen, die
      Datenschutz-Folgenabschätzung und die vorherige Konsultation einzuhalten; dabei sind die Art der
      Verarbeitung und die ihm verfügbaren Informationen zu berücksichtigen.

  deletion:
    title: Rückgabe und Löschung
    text: |
      Innerhalb von 30 Tagen nach dem Ende der Leistungen hat der Auftragsverarbeiter nach Wahl des
      Verantwortlichen sämtliche personenbezogenen Daten zu löschen oder in einem gängigen Format
      zurückzugeben und vorhandene Kopien zu löschen, sofern nicht das Recht der Union oder eines
      Mitgliedstaats ihre Speicherung vorschreibt. Er bestätigt die Löschung schriftlich.

  audits:
    title: Nachweise und Überprüfungen
    text: |
      Der Verantwortliche erhält vom Auftragsverarbeiter alle Informationen, die nötig sind, um die Einhaltung
      des Artikels 28 DSGVO nachzuweisen. Der Auftragsverarbeiter lässt Überprüfungen einschließlich
      Inspektionen durch den Verantwortlichen oder einen von ihm beauftragten Prüfer zu und wirkt an ihnen
      mit.

      Der Verantwortliche kündigt eine Inspektion 14 Tage im Voraus an, sofern nicht eine Verletzung oder eine
      Aufsichtsbehörde eine kürzere Frist erfordert, und behandelt seine Erkenntnisse vertraulich. Jede Partei
      trägt ihre eigenen Kosten.

  non-compliance:
    title: Verstöße
    text: |
      Verstößt der Auftragsverarbeiter gegen diese Vereinbarung, kann der Verantwortliche die Verarbeitung
      aussetzen und die betroffenen Leistungen kündigen, wenn der Verstoß nicht innerhalb von 30 Tagen
      abgestellt wird. Die Haftung gegenüber betroffenen Personen und der Rückgriff zwischen den Parteien
      richten sich nach Artikel 82 DSGVO.

  notices: shared
  general: shared
  severability: shared
  governing-law: shared

annexes:
  processing:
    title: Beschreibung der Verarbeitung
    text: |
      **Art und Zweck.** Der Auftragsverarbeiter erhebt und speichert personenbezogene Daten, fragt sie ab,
      übermittelt und löscht sie, soweit dies für folgenden Zweck erforderlich ist: {{processing_purpose}}.

      **Kategorien betroffener Personen.** Die personenbezogenen Daten betreffen: {{data_subjects}}.

      **Arten personenbezogener Daten.** Die Verarbeitung umfasst folgende Daten, besondere Kategorien
      personenbezogener Daten jedoch nur, wenn sie hier genannt sind: {{data_categories}}.

      **Genehmigte Unterauftragsverarbeiter.** Bei Abschluss dieser Vereinbarung sind dies: {{subprocessors}}.

  measures:
    title: Technische und organisatorische Maßnahmen
    text: |
      **Zutritt und Zugriff.** Persönliche Benutzerkonten mit den geringsten erforderlichen Rechten,
      Mehr-Faktor-Authentifizierung für Fern- und Administratorzugriffe sowie kontrollierter Zutritt zu den
      Räumen.

      **Schutz der Daten.** Verschlüsselung bei der Übertragung und Speicherung, Pseudonymisierung, soweit der
      Zweck sie zulässt, Trennung von den Daten anderer Kunden sowie sichere Löschung von Datenträgern.

      **Integrität und Verfügbarkeit.** Zeitnahe Sicherheitsupdates, Schutz vor Schadsoftware, Protokollierung
      von Zugriffen und Änderungen sowie regelmäßige Datensicherungen, deren Wiederherstellung getestet wird.

      **Organisation.** Schulung des Personals, ein schriftlich festgelegtes Verfahren für Sicherheitsvorfälle
      sowie eine jährliche Bewertung der Wirksamkeit dieser Maßnahmen.
