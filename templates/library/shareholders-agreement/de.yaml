title: Gesellschaftervereinbarung
description: Regelt, wie zwei Gesellschafter ihre Gesellschaft führen, ihre Anteile verkaufen und ein Patt auflösen.

roles:
  first_shareholder: Gesellschafter A
  second_shareholder: Gesellschafter B

blanks:
  company: Firma und Registernummer der Gesellschaft
  business: Gegenstand des Unternehmens
  first_holding: Beteiligung von Gesellschafter A
  second_holding: Beteiligung von Gesellschafter B
  approval_threshold: Betrag, oberhalb dessen beide zustimmen müssen

clauses:
  company:
    title: Gesellschaft
    text: |
      Die Parteien sind die Gesellschafter von {{company}} (nachfolgend „**Gesellschaft**“). Gegenstand des
      Unternehmens ist: {{business}}. Gesellschafter A hält {{first_holding}} der Anteile, Gesellschafter B
      hält {{second_holding}}.

      Jede Partei übt ihr Stimmrecht so aus, dass diese Vereinbarung umgesetzt wird. Im Verhältnis der
      Parteien geht sie der Satzung der Gesellschaft vor, die sie erforderlichenfalls ändern. Sie erfüllen
      alle notariellen und sonstigen Formerfordernisse, die für diese Vereinbarung gelten.

  management:
    title: Geschäftsführung
    text: |
      Jede Partei kann einen Geschäftsführer benennen und dessen Ablösung verlangen. Jede erhält
      Quartalszahlen und den Jahresabschluss und kann die Bücher einsehen.

      Der Zustimmung beider Parteien bedürfen:
      - die Änderung der Satzung oder des Unternehmensgegenstands sowie die Ausgabe von Anteilen oder
        Optionen;
      - die Verabschiedung des Jahresbudgets sowie darin nicht vorgesehene Kreditaufnahmen oder Ausgaben von
        mehr als {{approval_threshold}};
      - Verträge mit einer Partei oder einer ihr nahestehenden Person, einschließlich der
        Geschäftsführervergütung;
      - Gewinnausschüttungen; und
      - die Veräußerung des Unternehmens oder seiner wesentlichen Vermögensgegenstände, eine Verschmelzung
        oder die freiwillige Auflösung.

  funding:
    title: Finanzierung und Gewinn
    text: |
      Keine Partei ist verpflichtet, weitere Mittel oder Bürgschaften zu stellen. Neue Anteile sind zunächst
      den Parteien im Verhältnis ihrer Beteiligungen anzubieten; im selben Verhältnis werden Gewinne
      ausgeschüttet.

  transfers:
    title: Übertragung von Anteilen
    text: |
      Keine Partei darf ihre Anteile ohne Zustimmung der anderen verpfänden. Wer verkaufen will, bietet sie
      zunächst der anderen Partei unter Angabe von Käufer, Preis und Bedingungen an. Wird das Angebot nicht
      innerhalb von 30 Tagen vollständig angenommen, darf die anbietende Partei in den folgenden 90 Tagen an
      diesen Käufer zu Bedingungen verkaufen, die für ihn nicht günstiger sind, sofern er dieser Vereinbarung
      beitritt.

      Die andere Partei kann stattdessen verlangen, dass der Käufer zu denselben Bedingungen auch einen
      verhältnismäßig gleichen Teil ihrer eigenen Anteile erwirbt.

  compulsory-sale:
    title: Verkaufspflicht
    text: |
      Stirbt eine Partei, wird sie insolvent oder behebt sie eine wesentliche Pflichtverletzung nicht
      innerhalb von 30 Tagen nach einer Abmahnung, kann die andere deren Anteile durch Mitteilung innerhalb
      von 90 Tagen ab Kenntnis des Ereignisses zum Verkehrswert erwerben.

      Mangels Einigung setzt ein unabhängiger Wirtschaftsprüfer den Verkehrswert als Anteil am Wert der
      gesamten Gesellschaft ohne Minderheitsabschlag fest. Einigen sich die Parteien nicht auf den
      Wirtschaftsprüfer, wird die Handelskammer am Sitz der Gesellschaft um eine Benennung ersucht. Die Kosten
      tragen sie je zur Hälfte.

  deadlock:
    title: Pattsituation
    text: |
      Bleibt eine Angelegenheit, die der Zustimmung beider Parteien bedarf, nach zwei Sitzungen ungelöst und
      behindert dies das Unternehmen erheblich, versuchen sie 45 Tage lang eine Mediation.

      Scheitert diese, kann jede Partei einen Preis je Anteil nennen. Die andere wählt innerhalb von 30 Tagen,
      ob sie zu diesem Preis alle ihre Anteile verkauft oder alle Anteile der ersten Partei kauft; trifft sie
      keine Wahl, gilt der Verkauf als gewählt. Das Geschäft ist innerhalb von 60 Tagen zu vollziehen.

  loyalty:
    title: Treuepflicht
    text: |
      Solange sie Gesellschafter ist und für 12 Monate danach darf eine Partei der Gesellschaft in deren
      Tätigkeitsgebiet keinen Wettbewerb machen und weder Mitarbeiter noch Kunden abwerben. Jede überträgt der
      Gesellschaft das geistige Eigentum, das sie für das Unternehmen schafft.

  term:
    title: Laufzeit
    text: |
      Diese Vereinbarung gilt, solange beide Parteien Anteile halten, längstens für die gesetzlich zulässige
      Höchstdauer. Pflichten, deren Fortgeltung ausdrücklich vorgesehen ist, überdauern ihre Beendigung.

  confidentiality: shared
  notices: shared
  general: shared
  severability: shared
  governing-law: shared
