title: Gesellschaftsvertrag einer Personengesellschaft
description: Für zwei Personen, die gemeinsam ein Unternehmen führen, ohne eine Kapitalgesellschaft zu gründen.

roles:
  first_partner: Gesellschafter A
  second_partner: Gesellschafter B

blanks:
  firm_name: Name der Gesellschaft
  business_address: Geschäftssitz
  business: Gegenstand des Unternehmens
  first_contribution: Geld, Sachwerte und Arbeitszeit von Gesellschafter A
  second_contribution: Geld, Sachwerte und Arbeitszeit von Gesellschafter B
  first_share: Anteil von Gesellschafter A an Gewinn und Verlust
  monthly_drawings: Monatliche Entnahme je Gesellschafter
  approval_threshold: Betrag, oberhalb dessen beide zustimmen müssen

clauses:
  business:
    title: Gesellschaft
    text: |
      Ab dem {{start_date}} betreiben die Parteien auf unbestimmte Zeit als Gesellschafter ein Unternehmen
      unter dem Namen {{firm_name}} (nachfolgend „**Gesellschaft**“). Geschäftssitz ist {{business_address}}.
      Gegenstand des Unternehmens ist: {{business}}. Sie nehmen die dafür erforderlichen Anmeldungen vor und
      schließen die erforderlichen Versicherungen ab.

  contributions:
    title: Beiträge
    text: |
      Gesellschafter A leistet folgenden Beitrag: {{first_contribution}}. Gesellschafter B leistet folgenden
      Beitrag: {{second_contribution}}.

      Geld- und Sacheinlagen sind innerhalb von 30 Tagen nach dem Beginn fällig, werden dem Kapitalkonto des
      Gesellschafters gutgeschrieben und nicht verzinst. Eine Nachschusspflicht besteht nicht. Für das
      Unternehmen erworbene oder geschaffene Vermögensgegenstände und Rechte des geistigen Eigentums gehören
      der Gesellschaft.

  profits:
    title: Gewinn und Verlust
    text: |
      Auf Gesellschafter A entfallen {{first_share}} des Gewinns und Verlusts, auf Gesellschafter B entfällt
      der Rest. Soweit die Liquidität es erlaubt, darf jeder monatlich {{monthly_drawings}} als Vorschuss auf
      den Gewinn entnehmen; Überentnahmen sind bei Feststellung des Jahresabschlusses zurückzuzahlen.
      Einkommensteuer und Sozialabgaben trägt jeder selbst.

      **Den Gesellschaftern ist bewusst, dass jeder von ihnen persönlich und unbeschränkt für die
      Verbindlichkeiten der Gesellschaft haften kann.** Wer mehr als seinen Anteil zahlt, kann vom anderen
      Ausgleich verlangen. Schäden, die ein Gesellschafter vorsätzlich oder grob fahrlässig verursacht, trägt
      er allein.

  management:
    title: Geschäftsführung
    text: |
      Die laufenden Geschäfte darf jeder Gesellschafter allein führen. Beide müssen zustimmen, bevor die
      Gesellschaft:
      - eine Verpflichtung im Wert von mehr als {{approval_threshold}} eingeht;
      - Darlehen aufnimmt oder gewährt, eine Bürgschaft übernimmt oder Räume mietet;
      - Arbeitnehmer einstellt oder entlässt oder einen Rechtsstreit einleitet oder vergleicht; oder
      - einen Gesellschafter aufnimmt oder ihr Unternehmen ändert oder veräußert.

      Einigen sie sich in einer wichtigen Angelegenheit nicht innerhalb von 30 Tagen, versuchen sie vor
      Anrufung eines Gerichts eine Mediation.

  accounts:
    title: Buchführung und Jahresabschluss
    text: |
      Die Gesellschaft unterhält ein eigenes Bankkonto und führt ordnungsgemäß Bücher, die beide
      Gesellschafter jederzeit einsehen können. Für jedes Kalenderjahr wird ein Jahresabschluss aufgestellt
      und innerhalb von sechs Monaten nach dessen Ende festgestellt.

  loyalty:
    title: Treuepflicht und Abwesenheit
    text: |
      Ohne Zustimmung des anderen darf kein Gesellschafter der Gesellschaft Wettbewerb machen, ihre
      Geschäftschancen für sich nutzen oder seinen Anteil übertragen oder verpfänden. Urlaub stimmen sie vorab
      ab. Kann ein Gesellschafter länger als 90 Tage nicht arbeiten, passen sie die Gewinnanteile für die
      weitere Abwesenheit angemessen an.

  leaving:
    title: Ausscheiden
    text: |
      Jeder Gesellschafter kann mit einer Frist von {{notice_days}} Tagen oder aus wichtigem Grund fristlos
      ausscheiden. Scheidet ein Gesellschafter aus, stirbt er oder wird er insolvent, kann der andere
      innerhalb von 60 Tagen erklären, das Unternehmen samt Namen, Aktiva und Passiva zu übernehmen.

      Der verbleibende Gesellschafter zahlt in 12 gleichen Monatsraten den Verkehrswert des Anteils des
      Ausgeschiedenen, den mangels Einigung ein unabhängiger Wirtschaftsprüfer festsetzt, und stellt den
      Ausgeschiedenen von den dabei berücksichtigten Verbindlichkeiten frei.

      Andernfalls wird die Gesellschaft liquidiert. Aus ihrem Vermögen werden zunächst die Gläubiger
      befriedigt und dann die Kapitalkonten zurückgezahlt; ein Überschuss oder Fehlbetrag wird wie Gewinn und
      Verlust verteilt.

  confidentiality: shared
  notices: shared
  general: shared
  severability: shared
  governing-law: shared
