title: Schulderkenning met betalingsregeling
description: Bevestigt een achterstallige schuld en spreidt die over maandtermijnen.

roles:
  creditor: Schuldeiser
  debtor: Schuldenaar

blanks:
  balance_date: Peildatum van het saldo
  debt: Totale schuld
  origin: Facturen of contract waaruit de schuld voortvloeit
  instalment: Maandtermijn
  first_payment_date: Datum van de eerste termijn
  bank_account: Rekening en betalingskenmerk
  interest_rate: Rentepercentage per jaar

clauses:
  acknowledgement:
    title: Erkenning van de Schuld
    text: |
      Schuldenaar erkent op {{balance_date}} aan Schuldeiser {{debt}} verschuldigd te zijn, met inbegrip van
      rente en kosten tot die datum (de “**Schuld**”). De Schuld vloeit voort uit: {{origin}}.

      Schuldenaar bevestigt dat de Schuld opeisbaar is, en doet afstand van de verweren en
      verrekeningsbevoegdheden die hem nu bekend zijn. Voor zover de wet dat toelaat, doet deze erkenning een
      nieuwe verjaringstermijn lopen.

      Deze Overeenkomst wijzigt alleen het tijdstip en de voorwaarden van betaling. Zij treedt niet in de
      plaats van de oorspronkelijke vordering, en elke borgtocht, elk eigendomsvoorbehoud en elke andere
      zekerheid blijft van kracht.

  instalments:
    title: Termijnen
    text: |
      Schuldenaar betaalt maandtermijnen van {{instalment}}, voor het eerst op {{first_payment_date}} en
      vervolgens op dezelfde dag van elke maand, of op de laatste dag van een kortere maand, totdat de Schuld
      en de rente zijn voldaan. De laatste termijn is het bedrag dat dan resteert.

      Betalingen geschieden door overschrijving op deze rekening: {{bank_account}}. Een betaling is tijdig als
      zij uiterlijk op de vervaldag is ontvangen of, als de banken die dag gesloten zijn, op de eerstvolgende
      bankwerkdag.

      Schuldenaar mag te allen tijde zonder kosten meer betalen of het gehele saldo aflossen.

  interest:
    title: Rente
    text: |
      Vanaf de peildatum is over de onbetaalde hoofdsom, in plaats van vertragingsrente, een enkelvoudige
      rente van {{interest_rate}} per jaar verschuldigd, of het wettelijk toegestane maximum als dat lager is.
      Betalingen strekken eerst in mindering op de rente en daarna op het oudste deel van de Schuld. Voor deze
      regeling worden geen kosten in rekening gebracht.

  standstill:
    title: Opschorting van invordering
    text: |
      Zolang Schuldenaar deze Overeenkomst nakomt, zal Schuldeiser voor de Schuld geen gerechtelijke procedure
      of incasso beginnen of voortzetten en haar niet als nieuwe achterstand bij een kredietregistratiebureau
      melden. Hij mag doen wat nodig is om verjaring van zijn vordering te voorkomen.

      Nieuwe goederen of diensten vallen buiten deze regeling en moeten volgens de daarvoor geldende
      voorwaarden worden betaald.

  hardship:
    title: Betalingsproblemen
    text: |
      Schuldenaar meldt Schuldeiser elke adreswijziging onverwijld, en licht hem vóór de vervaldag in als hij
      een betaling verwacht te missen. Eenmaal per 12 maanden mag hij één termijn naar het einde van de
      regeling verschuiven door daarvan kennis te geven voordat die termijn vervalt. De rente loopt door.

  default:
    title: Verzuim
    text: |
      Is een termijn 14 dagen na een schriftelijke aanmaning waarin voor dit gevolg is gewaarschuwd nog
      onbetaald, dan kan Schuldeiser de regeling door een kennisgeving beëindigen. Het gehele saldo wordt dan
      opeisbaar, de opschorting van de invordering eindigt en vanaf die dag geldt de wettelijke rente wegens
      te late betaling. Schuldeiser kan deze Overeenkomst als bewijs van de Schuld gebruiken.

  discharge:
    title: Kwijting
    text: |
      Schuldeiser verstrekt op verzoek een saldo-overzicht. Binnen 14 dagen na de laatste betaling bevestigt
      hij schriftelijk dat de Schuld is voldaan, geeft hij uitsluitend daarvoor gehouden zekerheden vrij,
      trekt hij eventuele procedures in en werkt hij elke door hem gedane melding bij een
      kredietregistratiebureau bij.

  notices: shared
  general: shared
  severability: shared
  governing-law: shared
