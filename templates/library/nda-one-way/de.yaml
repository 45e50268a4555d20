title: Einseitige Geheimhaltungsvereinbarung
description: Schützt Informationen, die Sie einem möglichen Lieferanten, Käufer, Investor oder Auftragnehmer zeigen.

roles:
  discloser: Informationsgeber
  recipient: Empfänger

blanks:
  subject: Gegenstand der Informationen
  purpose: Zulässiger Zweck
  secrecy_end_date: Ende der Geheimhaltungspflicht

clauses:
  purpose:
    title: Zweck
    text: |
      Der Informationsgeber ist bereit, dem Empfänger Informationen zu folgendem Gegenstand zugänglich zu
      machen: {{subject}}. Im Gegenzug verwendet der Empfänger die Informationen ausschließlich zu folgendem
      Zweck: {{purpose}} (nachfolgend „**Zweck**“).

  information:
    title: Vertrauliche Informationen
    text: |
      „**Vertrauliche Informationen**“ sind alle nicht öffentlichen Informationen zu diesem Gegenstand oder
      zum Unternehmen des Informationsgebers, die der Empfänger von ihm oder durch seine Vermittlung erlangt,
      auch beim Besuch von Betriebsräumen oder bei der Nutzung von Systemen. Einer Kennzeichnung bedarf es
      nicht; umfasst sind auch Kopien und Auswertungen, die der Empfänger anfertigt.

      Ausgenommen sind Informationen, für die der Empfänger nachweist, dass sie ohne sein Verschulden
      öffentlich bekannt sind, rechtmäßig und frei von jeder Geheimhaltungspflicht erlangt oder unabhängig
      entwickelt wurden.

      Eigene Informationen des Empfängers schützt diese Vereinbarung nicht. Informationen, die er als geheim
      ansieht, teilt er nicht von sich aus mit.

  duties:
    title: Pflichten des Empfängers
    text: |
      Der Empfänger ist verpflichtet:
      - Vertrauliche Informationen geheim zu halten und gegen unbefugten Zugriff zu sichern;
      - sie nur an Mitarbeiter und berufsmäßige Berater weiterzugeben, die sie für den Zweck benötigen und zur
        Verschwiegenheit verpflichtet sind, und diese auf Verlangen zu benennen;
      - sie nicht über das für den Zweck Erforderliche hinaus zu vervielfältigen, sie nicht zurückzuentwickeln
        und sie nicht zum Training von Modellen künstlicher Intelligenz zu verwenden;
      - sie nicht zu verwenden, um dem Informationsgeber Wettbewerb zu machen, Schutzrechte anzumelden oder an
        dessen Kunden, Lieferanten oder Mitarbeiter heranzutreten; und
      - jeden Verlust oder Missbrauch sofort anzuzeigen und bei der Begrenzung der Folgen zu helfen.

      Für jeden, an den er Vertrauliche Informationen weitergibt, steht der Empfänger wie für sich selbst ein.

  required-disclosure:
    title: Gesetzlich gebotene Offenlegung
    text: |
      Der Empfänger darf offenlegen, was ein Gesetz, ein Gericht oder eine Behörde verlangt. Soweit zulässig,
      unterrichtet er zuvor den Informationsgeber; er legt nicht mehr offen als verlangt. Gesetzlich
      geschützten Hinweisen auf Missstände steht diese Vereinbarung nicht entgegen.

  ownership:
    title: Rechte an den Informationen
    text: |
      Der Informationsgeber behält alle Rechte an den Vertraulichen Informationen und erteilt keine über den
      Zweck hinausgehende Lizenz. Er übernimmt keine Gewähr für ihre Richtigkeit oder Vollständigkeit, kann
      den Zugang jederzeit entziehen und ist zum Abschluss eines weiteren Vertrags nicht verpflichtet.

      Der Empfänger teilt dem Informationsgeber jede Erfindung oder Verbesserung mit, die er aus Vertraulichen
      Informationen ableitet, und verwertet sie nicht ohne dessen schriftliche Zustimmung.

  return:
    title: Rückgabe und Vernichtung
    text: |
      Mit Erledigung des Zwecks oder innerhalb von sieben Tagen nach Aufforderung gibt der Empfänger alle
      Unterlagen, Muster und Zugangsmittel zurück, löscht seine Kopien und bestätigt dies schriftlich. Für
      eine Kopie, die er kraft Gesetzes aufbewahren muss, gilt diese Vereinbarung fort.

  term:
    title: Laufzeit
    text: |
      Die Pflichten des Empfängers bestehen unabhängig davon, ob es zu einer Geschäftsbeziehung kommt, bis zum
      {{secrecy_end_date}} fort, für ein Geschäftsgeheimnis so lange, wie es ein solches bleibt.

  remedies:
    title: Rechtsbehelfe
    text: |
      Der Empfänger ersetzt dem Informationsgeber den durch einen Verstoß entstandenen Schaden. Der
      Informationsgeber kann außerdem bei jedem zuständigen Gericht Unterlassung oder sonstigen einstweiligen
      Rechtsschutz beantragen.

  notices: shared
  general: shared
  severability: shared
  governing-law: shared
