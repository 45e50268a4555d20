title: Schuldanerkenntnis mit Ratenzahlungsvereinbarung
description: Bestätigt eine überfällige Schuld und verteilt sie auf monatliche Raten.

roles:
  creditor: Gläubiger
  debtor: Schuldner

blanks:
  balance_date: Stichtag des Saldos
  debt: Gesamtschuld
  origin: Rechnungen oder Vertrag, auf denen die Schuld beruht
  instalment: Monatsrate
  first_payment_date: Termin der ersten Rate
  bank_account: Konto und Verwendungszweck
  interest_rate: Jährlicher Zinssatz

clauses:
  acknowledgement:
    title: Schuldanerkenntnis
    text: |
      Der Schuldner erkennt an, dem Gläubiger zum Stichtag {{balance_date}} einschließlich der bis dahin
      angefallenen Zinsen und Kosten {{debt}} zu schulden (nachfolgend „**Schuld**“). Die Schuld beruht auf
      Folgendem: {{origin}}.

      Der Schuldner bestätigt, dass die Schuld fällig ist, und verzichtet auf die ihm derzeit bekannten
      Einwendungen und Aufrechnungsrechte. Soweit gesetzlich zulässig, beginnt die Verjährung mit diesem
      Anerkenntnis neu.

      Diese Vereinbarung ändert nur Zeit und Bedingungen der Zahlung. Sie ersetzt die ursprüngliche Forderung
      nicht; Bürgschaften, Eigentumsvorbehalte und sonstige Sicherheiten bleiben bestehen.

  instalments:
    title: Raten
    text: |
      Der Schuldner zahlt monatliche Raten von {{instalment}}, erstmals am {{first_payment_date}} und danach
      am selben Tag jedes Monats, in einem kürzeren Monat an dessen letztem Tag, bis Schuld und Zinsen getilgt
      sind. Die letzte Rate entspricht dem dann verbleibenden Betrag.

      Zahlungen sind auf folgendes Konto zu überweisen: {{bank_account}}. Eine Zahlung ist rechtzeitig, wenn
      sie bis zum Fälligkeitstag oder, falls die Banken an diesem Tag geschlossen sind, bis zum nächsten
      Bankarbeitstag eingeht.

      Der Schuldner kann jederzeit kostenfrei mehr zahlen oder den gesamten Restbetrag ablösen.

  interest:
    title: Zinsen
    text: |
      Ab dem Stichtag wird die offene Hauptforderung anstelle von Verzugszinsen mit jährlich {{interest_rate}}
      oder, falls niedriger, mit dem gesetzlich zulässigen Höchstsatz ohne Zinseszins verzinst. Zahlungen
      werden zunächst auf die Zinsen und dann auf den ältesten Teil der Schuld angerechnet. Für diesen
      Ratenplan wird kein Entgelt erhoben.

  standstill:
    title: Stillhalten
    text: |
      Solange der Schuldner diese Vereinbarung einhält, leitet der Gläubiger wegen der Schuld kein Gerichts-
      oder Inkassoverfahren ein, setzt ein solches nicht fort und meldet sie keiner Auskunftei als neuen
      Zahlungsausfall. Maßnahmen, die nötig sind, um die Verjährung seiner Forderung zu verhindern, darf er
      ergreifen.

      Neue Waren oder Leistungen fallen nicht unter diesen Ratenplan und sind zu den für sie geltenden
      Bedingungen zu bezahlen.

  hardship:
    title: Zahlungsschwierigkeiten
    text: |
      Der Schuldner teilt dem Gläubiger jede Änderung seiner Anschrift unverzüglich mit und unterrichtet ihn
      vor Fälligkeit, wenn er eine Zahlung voraussichtlich nicht leisten kann. Einmal innerhalb von jeweils 12
      Monaten kann er eine Rate durch Mitteilung vor ihrer Fälligkeit an das Ende des Ratenplans verschieben.
      Die Zinsen laufen weiter.

  default:
    title: Verfallklausel
    text: |
      Ist eine Rate 14 Tage nach einer schriftlichen Mahnung, die auf diese Folge hinweist, noch offen, kann
      der Gläubiger den Ratenplan durch Mitteilung kündigen. Der gesamte Restbetrag wird dann fällig, die
      Stillhaltepflicht endet, und von diesem Tag an gelten die gesetzlichen Verzugszinsen. Der Gläubiger kann
      sich zum Beweis der Schuld auf diese Vereinbarung berufen.

  discharge:
    title: Erledigung
    text: |
      Auf Verlangen erteilt der Gläubiger eine Forderungsaufstellung. Innerhalb von 14 Tagen nach der letzten
      Zahlung bestätigt er schriftlich, dass die Schuld getilgt ist, gibt nur für sie gehaltene Sicherheiten
      frei, nimmt etwaige Verfahrensanträge zurück und aktualisiert seine etwaigen Meldungen an Auskunfteien.

  notices: shared
  general: shared
  severability: shared
  governing-law: shared
