# Wording that is written once for every template of the library in German.

phrases:
  locale: de-DE
  date: DAY. MONTH YEAR
  months: [Januar, Februar, März, April, Mai, Juni, Juli, August, September, Oktober, November, Dezember]
  partyName: Name (ROLE)
  partyAddress: Anschrift (ROLE)
  terms: Vertragsbestimmungen
  annex: Anlage
  notice: Diese Vorlage wurde von einem Sprachmodell verfasst und nicht anwaltlich geprüft. Prüfen Sie sie anhand des für Sie geltenden Rechts.

categories:
  legal: Vertraulichkeit und Datenschutz
  services: Dienstleistungen und freie Mitarbeit
  software: Software und Lizenzen
  sales: Kauf und Vertrieb
  employment: Arbeit
  renting: Miete
  finance: Darlehen und Bürgschaften
  company: Gesellschaftsrecht
  consents: Einwilligungen und Verzichtserklärungen
  disputes: Vergleiche und Streitbeilegung
  agents: Vertretung und Treuhand

blanks:
  start_date: Datum des Beginns
  end_date: Enddatum
  notice_days: Kündigungsfrist in Tagen
  payment_days: Zahlungsziel in Tagen
  territory: Gebiet
  liability_cap: Haftungshöchstbetrag
  governing_law: Staat, dessen Recht gilt
  courts: Gerichtsstand (Ort)

parties:
  title: Parteien
  text: |
    **{{name}}**, {{address}} (nachfolgend „**{{role}}**“)

preamble: |
  Die Parteien vereinbaren die folgenden Bestimmungen (nachfolgend „**Vereinbarung**“), die am Tag der letzten
  Unterschrift in Kraft treten, soweit sie nichts anderes vorsehen.

clauses:
  invoices:
    title: Rechnungen
    text: |
      Rechnungen sind innerhalb von {{payment_days}} Tagen nach Zugang durch Überweisung zu begleichen. Die
      Preise verstehen sich zuzüglich Umsatzsteuer und vergleichbarer Steuern, soweit diese anfallen.

      Beanstandet eine Partei eine Rechnung, so hat sie dies vor Fälligkeit zu begründen und den unstreitigen
      Teil zu zahlen. Überfällige Beträge sind mit dem gesetzlichen Verzugszinssatz zu verzinsen.

  confidentiality:
    title: Vertraulichkeit
    text: |
      Jede Partei hält nicht öffentliche Informationen, die sie im Zusammenhang mit dieser Vereinbarung von
      einer anderen Partei erhält, geheim, verwendet sie nur für diese Vereinbarung und gibt sie nur an
      Mitarbeiter, Auftragnehmer und Berater weiter, die sie benötigen und zur Verschwiegenheit verpflichtet
      sind.

      Diese Pflicht besteht bis zum Ablauf von drei Jahren nach Beendigung dieser Vereinbarung, für ein
      Geschäftsgeheimnis so lange, wie es ein solches bleibt. Sie gilt nicht für Informationen, die der
      Empfänger rechtmäßig anderweitig erlangt oder unabhängig entwickelt hat, und nicht für eine gesetzlich
      vorgeschriebene oder geschützte Offenlegung.

  personal-data:
    title: Datenschutz
    text: |
      Jede Partei hält das für sie geltende Datenschutzrecht ein. Bevor eine Partei personenbezogene Daten im
      Auftrag einer anderen verarbeitet, schließen beide einen Auftragsverarbeitungsvertrag.

  independence:
    title: Selbstständigkeit der Parteien
    text: |
      Die Parteien sind selbstständige Unternehmer. Jede organisiert ihre Arbeit selbst und trägt ihre
      Steuern, Sozialabgaben und Versicherungen. Diese Vereinbarung begründet weder ein Arbeits- noch ein
      Gesellschaftsverhältnis; keine Partei darf eine andere verpflichten, soweit diese Vereinbarung es nicht
      vorsieht.

  liability:
    title: Haftung
    text: |
      Keine Partei haftet für Schäden, die bei Abschluss dieser Vereinbarung vernünftigerweise nicht
      vorhersehbar waren. Die Haftung jeder Partei aus dieser Vereinbarung ist auf insgesamt {{liability_cap}}
      begrenzt.

      Diese Beschränkungen gelten nicht für den vereinbarten Preis oder die vereinbarte Vergütung, bei
      Arglist, Vorsatz oder grober Fahrlässigkeit, bei Verletzung des Lebens, des Körpers oder der Gesundheit
      sowie für jede Haftung, die gesetzlich nicht beschränkt werden kann.

  termination-for-cause:
    title: Kündigung aus wichtigem Grund
    text: |
      Jede Partei kann diese Vereinbarung durch Mitteilung fristlos kündigen, wenn eine andere Partei eine
      wesentliche Pflichtverletzung begeht, die nicht behoben werden kann, oder eine wesentliche
      Pflichtverletzung nicht innerhalb von 14 Tagen nach einer Abmahnung behebt, in der diese bezeichnet ist.

      Bereits entstandene Rechte sowie Bestimmungen, die ihrer Natur nach fortgelten sollen, bleiben von der
      Beendigung dieser Vereinbarung unberührt.

  force-majeure:
    title: Höhere Gewalt
    text: |
      Eine Partei haftet nicht für eine Nichterfüllung, die auf einem Ereignis außerhalb ihres zumutbaren
      Einflussbereichs beruht, sofern sie dies unverzüglich mitteilt und alles Zumutbare unternimmt, um die
      Leistung wieder aufzunehmen; Zahlungspflichten sind hiervon ausgenommen. Dauert das Ereignis länger als
      60 Tage, kann jede Partei diese Vereinbarung durch Mitteilung kündigen.

  notices:
    title: Mitteilungen
    text: |
      Mitteilungen nach dieser Vereinbarung, einschließlich Kündigungen, bedürfen der Textform und sind an die
      oben genannte Anschrift des Empfängers oder an eine von ihm hierfür angegebene Post- oder E-Mail-Adresse
      zu richten. Sie werden mit Zugang wirksam. Schreibt das Gesetz für eine Mitteilung eine strengere Form
      vor, so ist diese einzuhalten.

  general:
    title: Allgemeine Bestimmungen
    text: |
      Diese Vereinbarung und die darin in Bezug genommenen Unterlagen enthalten sämtliche Abreden der Parteien
      über ihren Gegenstand. Sie kann nur schriftlich und mit Zustimmung aller Parteien geändert werden. In
      der verzögerten Ausübung eines Rechts liegt kein Verzicht.

      Soweit diese Vereinbarung nichts anderes bestimmt, darf keine Partei sie ohne schriftliche Zustimmung
      aller anderen Parteien übertragen. Tage sind Kalendertage, soweit nichts anderes bestimmt ist.

  severability:
    title: Salvatorische Klausel
    text: |
      Sollte eine Bestimmung dieser Vereinbarung unwirksam oder undurchsetzbar sein, bleiben die übrigen
      Bestimmungen wirksam. Rechte, auf die eine Partei nach dem Gesetz nicht verzichten kann, bleiben von
      dieser Vereinbarung unberührt.

  governing-law:
    title: Anwendbares Recht und Gerichtsstand
    text: |
      Diese Vereinbarung unterliegt dem Recht des folgenden Staates: {{governing_law}}. Ausschließlicher
      Gerichtsstand für alle Streitigkeiten im Zusammenhang mit ihr ist {{courts}}, soweit nicht zwingendes
      Recht einer Partei einen anderen Gerichtsstand eröffnet.

execution:
  title: Unterzeichnung
  text: |
    Die Parteien können diese Vereinbarung elektronisch oder eigenhändig auf einer oder mehreren
    Ausfertigungen unterzeichnen. Wer für eine Organisation oder für eine andere Person unterzeichnet,
    versichert, hierzu bevollmächtigt oder sonst befugt zu sein.
