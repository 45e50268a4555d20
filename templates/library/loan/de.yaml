title: Darlehensvertrag
description: Unbesichertes Darlehen mit festem Zins und monatlichen Raten. Nicht für gewerblich vergebene Verbraucherdarlehen.

roles:
  lender: Darlehensgeber
  borrower: Darlehensnehmer

blanks:
  principal: Darlehensbetrag
  purpose: Verwendungszweck des Darlehens
  payout_date: Auszahlungstermin
  borrower_account: Konto des Darlehensnehmers
  interest_rate: Jährlicher Zinssatz
  instalment: Monatsrate
  first_payment_date: Termin der ersten Rate
  final_date: Tag der Endfälligkeit
  lender_account: Konto des Darlehensgebers

clauses:
  loan:
    title: Darlehen
    text: |
      Der Darlehensgeber gewährt dem Darlehensnehmer ein Darlehen von {{principal}} (nachfolgend
      „**Darlehen**“) zu folgendem Zweck: {{purpose}}. Er zahlt es bis zum {{payout_date}} auf folgendes Konto
      aus: {{borrower_account}}.

      Das Darlehen ist unbesichert, sofern nicht in einer gesonderten Urkunde eine Sicherheit bestellt wird.
      Der Darlehensgeber versichert, dass er damit nicht als Unternehmer ein Verbraucherdarlehen gewährt.

  interest:
    title: Zinsen
    text: |
      Der offene Betrag wird ab dem Tag der Auszahlung mit einem festen Satz von jährlich {{interest_rate}}
      verzinst, berechnet nach den tatsächlichen Tagen und einem Jahr von 365 Tagen. Zinseszinsen und Gebühren
      werden nicht erhoben. Übersteigt der Zinssatz den gesetzlich zulässigen Höchstsatz, gilt dieser.

  repayment:
    title: Rückzahlung
    text: |
      Der Darlehensnehmer zahlt monatliche Raten von {{instalment}} einschließlich Zinsen, erstmals am
      {{first_payment_date}} und danach am selben Tag jedes Monats, in einem kürzeren Monat an dessen letztem
      Tag. Ein verbleibender Restbetrag ist am {{final_date}} fällig.

      Zahlungen sind auf folgendes Konto zu überweisen: {{lender_account}}. Sie werden zunächst auf die Zinsen
      und dann auf die Hauptforderung angerechnet. Wird eine Zahlung an einem Tag fällig, an dem die Banken
      geschlossen sind, kann sie am nächsten Bankarbeitstag geleistet werden.

      Der Darlehensnehmer kann das Darlehen jederzeit ganz oder teilweise ohne Vorfälligkeitsentschädigung
      zurückzahlen und schuldet dann Zinsen nur bis zum Tag der Rückzahlung.

  undertakings:
    title: Erklärungen und Verpflichtungen
    text: |
      Der Darlehensnehmer versichert, dass seine Angaben gegenüber dem Darlehensgeber zu seinen
      wirtschaftlichen Verhältnissen zutreffen, dass er seine Verbindlichkeiten bei Fälligkeit erfüllen kann
      und dass die Aufnahme des Darlehens keine andere Verpflichtung verletzt.

      Bis zur Rückzahlung verwendet der Darlehensnehmer das Darlehen nur zweckgemäß, zeigt jede Änderung
      seiner Anschrift und jede erhebliche Verschlechterung seiner wirtschaftlichen Verhältnisse an und legt
      auf Verlangen einmal jährlich seinen letzten Jahresabschluss oder Einkommensnachweis vor.

  late-payment:
    title: Zahlungsverzug
    text: |
      Überfällige Tilgungsbeträge sind mit dem gesetzlichen Verzugszinssatz zu verzinsen, wenn dieser über dem
      vereinbarten Satz liegt. Soweit gesetzlich zulässig, erstattet der Darlehensnehmer die angemessenen
      Kosten der Beitreibung.

  default:
    title: Vorzeitige Fälligstellung
    text: |
      Der Darlehensgeber kann durch Mitteilung die sofortige Rückzahlung des Darlehens samt aufgelaufenen
      Zinsen verlangen, wenn:
      - ein Betrag in Höhe von zwei Raten rückständig und auch 14 Tage nach einer schriftlichen Mahnung nicht
        gezahlt ist;
      - der Darlehensnehmer das Darlehen durch wesentlich unrichtige Angaben erlangt hat oder es zweckwidrig
        verwendet; oder
      - der Darlehensnehmer seinen Geschäftsbetrieb einstellt oder insolvent wird, soweit das Insolvenzrecht
        ein solches Verlangen zulässt.

  records:
    title: Abrechnung und Erledigung
    text: |
      Auf Verlangen erteilt der Darlehensgeber eine Aufstellung der erhaltenen Zahlungen und des Saldos. Ist
      alles gezahlt, bestätigt er dies innerhalb von 14 Tagen schriftlich und gibt etwaige Sicherheiten frei.

      Jede Partei ist für ihre Steuern und für Meldungen des Darlehens, die das Gesetz von ihr verlangt,
      selbst verantwortlich. Mehrere Darlehensnehmer haften als Gesamtschuldner.

  notices: shared
  general: shared
  severability: shared
  governing-law: shared
