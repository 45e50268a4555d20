title: Vereinbarung über die Weitergabe personenbezogener Daten
description: Für die Übermittlung personenbezogener Daten an eine andere Organisation, die sie als eigenständig Verantwortliche nutzt.

roles:
  provider: Datengeber
  recipient: Empfänger

blanks:
  data_categories: Arten personenbezogener Daten
  data_subjects: Kategorien betroffener Personen
  purpose: Zweck der Weitergabe
  legal_basis: Rechtsgrundlage der Weitergabe
  transfer_method: Art und Häufigkeit der Übermittlung
  retention_period: Höchste Speicherdauer

clauses:
  scope:
    title: Daten und Zweck
    text: |
      Ab dem {{start_date}} gibt der Datengeber folgende personenbezogene Daten an den Empfänger weiter:
      {{data_categories}} (nachfolgend „**Vertragsdaten**“). Sie betreffen folgende Personen:
      {{data_subjects}}. Besondere Kategorien personenbezogener Daten sind nur umfasst, wenn sie hier genannt
      sind.

      Der Empfänger verwendet die Vertragsdaten ausschließlich zu folgendem Zweck: {{purpose}}. Er darf sie
      weder verkaufen noch versuchen, Personen anhand pseudonymisierter Daten zu identifizieren.

  roles:
    title: Rollen und Rechtsgrundlage
    text: |
      Jede Partei ist eigenständig Verantwortlicher im Sinne der Verordnung (EU) 2016/679 (nachfolgend
      „**DSGVO**“), deren Begriffsbestimmungen gelten. Wollen die Parteien Zwecke und Mittel künftig gemeinsam
      festlegen, treffen sie zuvor die nach Artikel 26 DSGVO erforderliche Vereinbarung.

      Rechtsgrundlage der Weitergabe ist: {{legal_basis}}. Der Datengeber sichert zu, dass er die
      Vertragsdaten rechtmäßig erhoben hat und offenlegen darf. Stützt er sich auf eine Einwilligung, bewahrt
      er den Nachweis auf und leitet jeden Widerruf unverzüglich weiter.

  transparency:
    title: Information und Rechte der betroffenen Personen
    text: |
      Der Datengeber unterrichtet die betroffenen Personen vor der Weitergabe. Der Empfänger erteilt ihnen die
      nach Artikel 14 DSGVO erforderlichen Informationen.

      Jede Partei beantwortet die Anträge und Beschwerden, die ihre eigene Verarbeitung betreffen, und leitet
      solche, die die Verarbeitung der anderen betreffen, innerhalb von fünf Tagen weiter. Sie unterrichtet
      die andere, wenn sie auf Antrag einer betroffenen Person Vertragsdaten berichtigt oder löscht oder deren
      Verarbeitung einschränkt.

  security:
    title: Übermittlung und Sicherheit
    text: |
      Der Datengeber gibt nicht mehr Daten weiter, als der Zweck erfordert, trifft angemessene Maßnahmen für
      ihre Richtigkeit und übermittelt sie verschlüsselt auf folgendem Weg: {{transfer_method}}.

      Der Empfänger schützt die Vertragsdaten nach Maßgabe des Artikels 32 DSGVO und beschränkt den Zugang auf
      Personen, die sie benötigen und zur Vertraulichkeit verpflichtet sind.

      Wird einer Partei eine Verletzung des Schutzes personenbezogener Daten bekannt, die Vertragsdaten
      betrifft, unterrichtet sie die andere innerhalb von 48 Stunden. Jede Partei nimmt die ihr gesetzlich
      obliegenden Meldungen und Benachrichtigungen vor; die andere unterstützt sie dabei angemessen.

  onward-disclosure:
    title: Weiterübermittlung
    text: |
      Der Empfänger darf Vertragsdaten nur seinen Auftragsverarbeitern aufgrund eines schriftlichen Vertrags
      oder aufgrund gesetzlicher Verpflichtung offenlegen. Eine Übermittlung in Staaten außerhalb des
      Europäischen Wirtschaftsraums bedarf der schriftlichen Zustimmung des Datengebers und muss Kapitel V der
      DSGVO entsprechen.

      Jede Partei unterrichtet die andere über Anfragen einer Aufsichtsbehörde zur Weitergabe, sofern das
      Gesetz dies nicht verbietet.

  retention:
    title: Speicherdauer
    text: |
      Der Empfänger löscht Vertragsdaten, sobald sie für den Zweck nicht mehr erforderlich sind, und, sofern
      das Gesetz keine längere Speicherung verlangt, spätestens nach Ablauf folgender Frist:
      {{retention_period}}. Auf Verlangen weist er die Einhaltung nach.

  responsibility:
    title: Verantwortlichkeit
    text: |
      Jede Partei ist für ihre eigene Verarbeitung verantwortlich und erstattet der anderen den an betroffene
      Personen gezahlten Schadensersatz, soweit ihr eigener Verstoß den Schaden verursacht hat.

  term:
    title: Laufzeit
    text: |
      Jede Partei kann diese Vereinbarung mit einer Frist von {{notice_days}} Tagen kündigen. Der Datengeber
      kann die Weitergabe sofort aussetzen, wenn er sie aus vertretbaren Gründen für rechtswidrig hält. Die
      Pflichten des Empfängers bestehen fort, solange er über Vertragsdaten verfügt.

  termination-for-cause: shared
  notices: shared
  general: shared
  severability: shared
  governing-law: shared
