title: Gegenseitige Geheimhaltungsvereinbarung
description: Schützt, was zwei Unternehmen einander bei der Anbahnung oder Durchführung eines Projekts mitteilen.

roles:
  first_party: Partei A
  second_party: Partei B

blanks:
  purpose: Zweck des Austauschs
  disclosure_end_date: Letzter Tag des Austauschs
  secrecy_end_date: Ende der Geheimhaltungspflicht

clauses:
  purpose:
    title: Zweck
    text: |
      Die Parteien beabsichtigen, zu folgendem Zweck Informationen auszutauschen: {{purpose}} (nachfolgend
      „**Zweck**“). Jede Partei ist für ihre eigenen Informationen „**Informationsgeber**“ und für die der
      anderen „**Empfänger**“.

  information:
    title: Vertrauliche Informationen
    text: |
      „**Vertrauliche Informationen**“ sind Informationen in jeder Form, die der Informationsgeber vor oder
      nach der Unterzeichnung für den Zweck zugänglich macht und die als vertraulich gekennzeichnet oder bei
      verständiger Würdigung als vertraulich anzusehen sind. Dazu gehören Geschäftspläne, Preise, Kundendaten,
      Software und Know-how, daraus abgeleitete Aufzeichnungen sowie die Tatsache, dass die Parteien Gespräche
      führen.

      Ausgenommen sind Informationen, für die der Empfänger nachweist, dass:
      - sie ohne Verstoß gegen diese Vereinbarung öffentlich bekannt sind oder werden;
      - er sie frei von jeder Geheimhaltungspflicht bereits besaß oder später von einem Dritten erlangt hat;
        oder
      - er sie ohne Verwendung der Informationen des Informationsgebers entwickelt hat.

  duties:
    title: Pflichten des Empfängers
    text: |
      Der Empfänger verwendet Vertrauliche Informationen nur für den Zweck und schützt sie so sorgfältig wie
      seine eigenen Geheimnisse, mindestens aber mit der im Verkehr erforderlichen Sorgfalt. Er darf Muster
      oder Software nicht zurückentwickeln und Vertrauliche Informationen nicht in einen Dienst eingeben, der
      sie zum Training von Modellen künstlicher Intelligenz verwenden kann.

      Der Empfänger darf Vertrauliche Informationen nur an Mitarbeiter, verbundene Unternehmen und
      berufsmäßige Berater weitergeben, die sie für den Zweck benötigen und gleichwertigen Pflichten
      unterliegen. Für deren Verhalten steht er wie für eigenes ein.

      Der Empfänger zeigt jeden Verlust und jede unbefugte Nutzung oder Offenlegung sofort an und hilft, die
      Folgen zu begrenzen.

      Enthalten Vertrauliche Informationen personenbezogene Daten, hält der Empfänger auch das
      Datenschutzrecht ein. Keine Partei gibt Geheimnisse Dritter weiter, ohne dazu berechtigt zu sein.

  required-disclosure:
    title: Gesetzlich gebotene Offenlegung
    text: |
      Der Empfänger darf offenlegen, was ein Gesetz, ein Gericht oder eine Behörde verlangt. Soweit zulässig,
      unterrichtet er zuvor den Informationsgeber; er legt nicht mehr offen als verlangt. Gesetzlich
      geschützten Hinweisen auf Missstände steht diese Vereinbarung nicht entgegen.

  return:
    title: Rückgabe und Vernichtung
    text: |
      Innerhalb von 14 Tagen nach schriftlicher Aufforderung gibt der Empfänger die Vertraulichen
      Informationen zurück oder vernichtet sie und bestätigt dies. Gesetzlich aufzubewahrende oder in
      routinemäßigen Datensicherungen enthaltene Kopien darf er behalten; für sie gilt diese Vereinbarung
      fort.

  no-commitment:
    title: Keine Lizenz, keine Abschlusspflicht
    text: |
      Vertrauliche Informationen stehen weiterhin dem Informationsgeber zu. Es wird weder eine Lizenz erteilt
      noch eine Gewähr für ihre Richtigkeit oder Vollständigkeit übernommen. Keine Partei ist zur Offenlegung
      oder zum Abschluss eines weiteren Vertrags verpflichtet; jeder steht es frei, in Wettbewerb zu treten
      und mit anderen Geschäfte zu machen.

  term:
    title: Laufzeit
    text: |
      Diese Vereinbarung erfasst Offenlegungen bis zum {{disclosure_end_date}} oder bis eine Partei den
      Austausch durch Mitteilung früher beendet. Die Pflichten des Empfängers bestehen bis zum
      {{secrecy_end_date}} fort, für ein Geschäftsgeheimnis so lange, wie es ein solches bleibt.

  remedies:
    title: Rechtsbehelfe
    text: |
      Ein Verstoß kann Schäden verursachen, die sich mit Geld nicht ausgleichen lassen. Der Informationsgeber
      kann neben Schadensersatz bei jedem zuständigen Gericht Unterlassung oder sonstigen einstweiligen
      Rechtsschutz beantragen.

  notices: shared
  general: shared
  severability: shared
  governing-law: shared
