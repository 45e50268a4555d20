title: Overeenkomst van geldlening
description: Een lening zonder zekerheid, met vaste rente en maandtermijnen. Niet voor bedrijfsmatig verstrekt consumentenkrediet.

roles:
  lender: Leninggever
  borrower: Leningnemer

blanks:
  principal: Bedrag van de lening
  purpose: Doel van de lening
  payout_date: Datum van uitbetaling
  borrower_account: Rekening van de leningnemer
  interest_rate: Rentepercentage per jaar
  instalment: Maandtermijn
  first_payment_date: Datum van de eerste termijn
  final_date: Uiterste aflossingsdatum
  lender_account: Rekening van de leninggever

clauses:
  loan:
    title: De Lening
    text: |
      Leninggever leent aan Leningnemer {{principal}} (de “**Lening**”) voor dit doel: {{purpose}}. Hij
      betaalt de Lening uiterlijk op {{payout_date}} uit op deze rekening: {{borrower_account}}.

      De Lening wordt zonder zekerheid verstrekt, tenzij in een afzonderlijk document zekerheid wordt gesteld.
      Leninggever verklaart dat hij hiermee geen consumentenkrediet in de uitoefening van een bedrijf
      verstrekt.

  interest:
    title: Rente
    text: |
      Over het uitstaande bedrag is vanaf de dag van uitbetaling een vaste rente van {{interest_rate}} per
      jaar verschuldigd, berekend over het werkelijke aantal dagen en een jaar van 365 dagen. Er wordt geen
      rente over rente berekend en er worden geen kosten in rekening gebracht. Is de rente hoger dan het
      wettelijk toegestane maximum, dan geldt dat maximum.

  repayment:
    title: Aflossing
    text: |
      Leningnemer betaalt maandtermijnen van {{instalment}}, inclusief rente, voor het eerst op
      {{first_payment_date}} en vervolgens op dezelfde dag van elke maand, of op de laatste dag van een
      kortere maand. Wat op {{final_date}} nog openstaat, is op die dag opeisbaar.

      Betalingen geschieden door overschrijving op deze rekening: {{lender_account}}. Zij strekken eerst in
      mindering op de rente en daarna op de hoofdsom. Een betaling die vervalt op een dag waarop de banken
      gesloten zijn, mag op de eerstvolgende bankwerkdag worden gedaan.

      Leningnemer mag de Lening te allen tijde geheel of gedeeltelijk boetevrij vervroegd aflossen en is dan
      slechts rente verschuldigd tot de dag van aflossing.

  undertakings:
    title: Verklaringen en verplichtingen
    text: |
      Leningnemer verklaart dat de aan Leninggever verstrekte financiële informatie juist is, dat hij zijn
      schulden kan betalen wanneer zij opeisbaar worden en dat het aangaan van de Lening met geen andere
      verplichting in strijd is.

      Totdat de Lening is afgelost, gebruikt Leningnemer haar alleen voor het genoemde doel, meldt hij elke
      adreswijziging of ernstige verslechtering van zijn financiële positie en verstrekt hij op verzoek
      eenmaal per jaar zijn laatste jaarrekening of inkomensbewijs.

  late-payment:
    title: Te late betaling
    text: |
      Over achterstallige hoofdsom is de wettelijke rente wegens te late betaling verschuldigd, indien die
      hoger is dan de overeengekomen rente. Leningnemer vergoedt de redelijke incassokosten voor zover de wet
      dat toelaat.

  default:
    title: Vervroegde opeisbaarheid
    text: |
      Leninggever kan de Lening met de opgebouwde rente door een kennisgeving onmiddellijk opeisen indien:
      - een bedrag gelijk aan twee termijnen achterstallig is en 14 dagen na een schriftelijke aanmaning nog
        niet is betaald;
      - Leningnemer de Lening door wezenlijk onjuiste informatie heeft verkregen of haar voor een ander doel
        gebruikt; of
      - Leningnemer zijn bedrijf staakt of insolvent wordt, voor zover het insolventierecht die opeising
        toelaat.

  records:
    title: Overzichten en kwijting
    text: |
      Op verzoek verstrekt Leninggever een overzicht van de ontvangen betalingen en het saldo. Wanneer alles
      is betaald, bevestigt hij dat binnen 14 dagen schriftelijk en geeft hij eventuele zekerheden vrij.

      Iedere partij is verantwoordelijk voor haar eigen belastingen en voor elke melding van de Lening waartoe
      de wet haar verplicht. Zijn er meer leningnemers, dan zijn zij hoofdelijk aansprakelijk.

  notices: shared
  general: shared
  severability: shared
  governing-law: shared
