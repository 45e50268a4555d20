title: Wandeldarlehensvertrag
description: Darlehen eines Investors an ein junges Unternehmen, das in der nächsten Finanzierungsrunde in Anteile gewandelt wird.

roles:
  company: Gesellschaft
  investor: Investor

blanks:
  principal: Darlehensbetrag
  payout_date: Auszahlungstermin
  interest_rate: Jährlicher Zinssatz
  round_threshold: Mindestvolumen einer Finanzierungsrunde
  discount: Abschlag
  valuation_cap: Bewertungsobergrenze
  maturity_date: Tag der Endfälligkeit

clauses:
  loan:
    title: Darlehen
    text: |
      Der Investor gewährt der Gesellschaft ein Darlehen von {{principal}}, das er bis zum {{payout_date}}
      überweist. Die Gesellschaft verwendet es für den Ausbau ihres Geschäfts, nicht aber für Rückzahlungen an
      Gesellschafter oder für Ausschüttungen.

      Das Darlehen ist unbesichert und wird ab Auszahlung mit jährlich {{interest_rate}} ohne Zinseszins
      verzinst; die Zinsen werden erst bei Wandlung oder Rückzahlung fällig. Darlehen und aufgelaufene Zinsen
      bilden zusammen die „**Gesamtforderung**“. Ohne Zustimmung des Investors darf die Gesellschaft nicht
      vorzeitig zurückzahlen.

  financing:
    title: Wandlung bei einer Finanzierungsrunde
    text: |
      Gibt die Gesellschaft Anteile gegen neues Kapital von mindestens {{round_threshold}} aus, Wandeldarlehen
      nicht mitgerechnet, so wird die Gesamtforderung in Anteile der in dieser Runde ausgegebenen Gattung
      gewandelt. Die Gesellschaft teilt die Runde und ihre Bedingungen 14 Tage im Voraus mit. Bei einer
      kleineren Runde kann der Investor die Wandlung in gleicher Weise verlangen.

      Der Preis je Anteil ist der niedrigere der folgenden Beträge:
      - der von den neuen Investoren gezahlte Preis abzüglich eines Abschlags von {{discount}}; und
      - {{valuation_cap}} geteilt durch die Zahl der Anteile unmittelbar vor der Wandlung, wobei gewährte und
        reservierte Optionen, nicht aber Wandeldarlehen mitzählen (nachfolgend „**Höchstpreis**“).

  sale:
    title: Verkauf der Gesellschaft
    text: |
      Soll vor der Wandlung die Kontrolle über die Gesellschaft oder im Wesentlichen ihr gesamtes Vermögen
      veräußert werden, teilt die Gesellschaft dies 14 Tage im Voraus mit. Der Investor kann nach seiner Wahl
      die Rückzahlung der Gesamtforderung bei Vollzug oder unmittelbar davor ihre Wandlung in Stammanteile zum
      Höchstpreis verlangen.

  maturity:
    title: Endfälligkeit
    text: |
      Steht die Gesamtforderung am {{maturity_date}} noch aus, kann der Investor durch Mitteilung zwischen der
      Rückzahlung innerhalb von 60 Tagen und der Wandlung in Stammanteile zum Höchstpreis wählen. Bis zur
      Ausübung der Wahl gilt diese Vereinbarung fort.

      Der Investor kann die Rückzahlung früher verlangen, wenn die Gesellschaft aufgelöst wird oder eine
      wesentliche Pflichtverletzung nicht innerhalb von 30 Tagen nach einer Abmahnung behebt.

  mechanics:
    title: Durchführung der Wandlung
    text: |
      Die Zahl der Anteile ergibt sich aus der Gesamtforderung geteilt durch den Preis und wird abgerundet.
      Mit ihrer Ausgabe erlischt die Gesamtforderung. Der Investor zahlt den Nennbetrag in bar ein, soweit das
      Gesetz dies verlangt, und tritt einer etwaigen Gesellschaftervereinbarung zu denselben Bedingungen bei
      wie die übrigen Inhaber dieser Gattung.

      Die Gesellschaft führt auf eigene Kosten die erforderlichen Beschlüsse, Bezugsrechtsverzichte,
      notariellen Beurkundungen und Eintragungen herbei. Geschieht dies nicht innerhalb von 60 Tagen, kann der
      Investor Rückzahlung oder Erfüllung verlangen. Bis zur Wandlung hat der Investor keine
      Gesellschafterrechte.

  subordination:
    title: Rangrücktritt
    text: |
      Die Gesamtforderung steht im Rang hinter den übrigen Gläubigern der Gesellschaft, im gleichen Rang mit
      anderen Wandeldarlehen und vor den Gesellschaftern. Der Investor kann keine Zahlung verlangen, soweit
      sie die Insolvenz der Gesellschaft herbeiführen würde.

  assurances:
    title: Zusicherungen und Information
    text: |
      Die Gesellschaft sichert zu, dass sie wirksam besteht und nicht insolvent ist, dass ihre Gesellschafter
      dieser Vereinbarung zugestimmt haben und dass sie ihre Anteile, Optionen und Wandeldarlehen zutreffend
      offengelegt hat. Sie übersendet dem Investor vierteljährlich einen Bericht und jährlich ihren Abschluss
      und schüttet keine Gewinne aus, solange die Gesamtforderung aussteht.

      Der Investor investiert auf eigene Rechnung; ihm ist bewusst, dass er den gesamten Betrag verlieren
      kann.

  confidentiality: shared
  notices: shared
  general: shared
  severability: shared
  governing-law: shared
