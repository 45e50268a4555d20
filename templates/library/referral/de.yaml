title: Tippgebervereinbarung
description: Gewährt eine Provision für den Nachweis neuer Kunden.

roles:
  company: Unternehmen
  referrer: Tippgeber

blanks:
  offering: Erfasste Produkte oder Dienstleistungen
  conversion_days: Frist für die Bestellung des Interessenten in Tagen
  commission_rate: Provisionssatz
  commission_period: Provisionszeitraum

clauses:
  introductions:
    title: Empfehlungen
    text: |
      Ab dem {{start_date}} kann der Tippgeber Interessenten für Folgendes benennen: {{offering}} (nachfolgend
      „**Vertragsleistungen**“). Er ist nicht verpflichtet, Kunden zu suchen; keine Partei ist an die andere
      ausschließlich gebunden.

      Der Tippgeber stellt lediglich den Kontakt her. Er darf für das Unternehmen weder verhandeln noch
      Verträge schließen, Zusicherungen abgeben oder Geld einziehen. Ob und zu welchen Bedingungen es mit
      einem Interessenten ins Geschäft kommt, entscheidet allein das Unternehmen.

  qualifying:
    title: Provisionspflichtige Kunden
    text: |
      Eine Empfehlung erfolgt, indem der Tippgeber dem Unternehmen Namen, Kontaktdaten und Bedarf des
      Interessenten mit dessen Einverständnis schriftlich mitteilt.

      Das Unternehmen kann eine Empfehlung innerhalb von zehn Tagen zurückweisen, wenn der Interessent in den
      vorangegangenen 12 Monaten sein Kunde war, mit ihm in laufenden Gesprächen stand oder von einem anderen
      benannt wurde. Auf Verlangen weist es dies nach.

      Ein nicht zurückgewiesener Interessent gilt als „**Neukunde**“, wenn er oder ein mit ihm verbundenes
      Unternehmen innerhalb von {{conversion_days}} Tagen nach der Empfehlung Vertragsleistungen bestellt.

      Auf Verlangen teilt das Unternehmen dem Tippgeber mit, ob ein benannter Interessent bestellt hat oder
      noch verhandelt; vertrauliche Konditionen muss es nicht offenlegen.

  commission:
    title: Provision
    text: |
      Das Unternehmen zahlt eine Provision von {{commission_rate}} des Nettoumsatzes, den es von einem
      Neukunden für Vertragsleistungen vereinnahmt, die in folgendem Zeitraum ab der ersten Bestellung
      erbracht werden: {{commission_period}}. Nicht zum Nettoumsatz gehören Steuern, Nachlässe, Erstattungen
      und ohne Aufschlag weiterberechnete Kosten.

      Die Provision ist verdient, sobald der Neukunde zahlt. Muss das Unternehmen eine Zahlung später aus
      einem Grund erstatten, den es nicht zu vertreten hat, darf es die darauf entfallende Provision abziehen.
      Es darf ein Geschäft nicht verzögern oder umgestalten, um die Provision zu umgehen.

      Die Provision ist die einzige Vergütung des Tippgebers; seine Aufwendungen trägt er selbst.

  statements:
    title: Abrechnung
    text: |
      Innerhalb von 15 Tagen nach jedem Kalendervierteljahr übersendet das Unternehmen eine Abrechnung über
      die Neukunden, den vereinnahmten Umsatz und die verdiente Provision, die der Tippgeber sodann in
      Rechnung stellen kann.

      Einmal jährlich kann der Tippgeber die maßgeblichen Unterlagen von einem unabhängigen Wirtschaftsprüfer
      prüfen lassen. Das Unternehmen zahlt einen Fehlbetrag nach und trägt auch die Kosten der Prüfung, wenn
      dieser fünf Prozent übersteigt.

  invoices: shared

  conduct:
    title: Verhaltenspflichten
    text: |
      Der Tippgeber ist verpflichtet:
      - die Vertragsleistungen wahrheitsgemäß zu beschreiben und Namen und Materialien des Unternehmens nur
        wie freigegeben zu verwenden;
      - Interessenten darauf hinzuweisen, dass er eine Provision erhalten kann;
      - die Vorschriften über Werbung, unverlangte Nachrichten und personenbezogene Daten einzuhalten; und
      - Bestechungsleistungen weder anzubieten noch anzunehmen und keine Empfehlung auszusprechen, die seinen
        Pflichten gegenüber dem Interessenten widerspricht.

      Für eine Empfehlung, die gegen diese Ziffer verstößt, ist keine Provision geschuldet.

  term:
    title: Laufzeit
    text: |
      Jede Partei kann diese Vereinbarung mit einer Frist von {{notice_days}} Tagen kündigen. Vor der
      Beendigung erfolgte Empfehlungen bleiben nach den Ziffern {{#qualifying}} und {{#commission}}
      provisionspflichtig; das Unternehmen rechnet über sie weiterhin ab.

  termination-for-cause: shared
  confidentiality: shared
  independence: shared
  notices: shared
  general: shared
  severability: shared
  governing-law: shared
