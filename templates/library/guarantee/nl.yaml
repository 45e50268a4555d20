title: Overeenkomst van borgtocht
description: De belofte om de schuld van een ander te betalen als die dat niet doet, tot een vast bedrag en een vaste datum.

roles:
  creditor: Schuldeiser
  guarantor: Borg

blanks:
  debtor: Naam en adres van de hoofdschuldenaar
  contract: Contract waarvoor de borgtocht geldt (titel en datum)
  maximum_amount: Maximumbedrag
  maximum_in_words: Maximumbedrag in letters
  expiry_date: Vervaldatum

clauses:
  guarantee:
    title: De borgtocht
    text: |
      Schuldeiser heeft aan {{debtor}} (de “**Hoofdschuldenaar**”) krediet of andere prestaties verstrekt, of
      zal dat in vertrouwen op deze Overeenkomst doen, op grond van het volgende contract: {{contract}} (het
      “**Contract**”).

      Borg stelt zich jegens Schuldeiser borg voor de betaling van de bedragen die de Hoofdschuldenaar op
      grond van het Contract verschuldigd is. De borgtocht dekt geen andere schulden en reikt niet verder dan
      de aansprakelijkheid van de Hoofdschuldenaar zelf.

  limit:
    title: Maximumbedrag
    text: |
      De totale aansprakelijkheid van Borg is, met inbegrip van rente en kosten, beperkt tot
      {{maximum_amount}}, zegge: {{maximum_in_words}}. Elke betaling door Borg komt op dat maximum in
      mindering.

  demand:
    title: Betalingsverzoek
    text: |
      Schuldeiser kan Borg aanspreken indien de Hoofdschuldenaar een bedrag niet binnen 14 dagen na een
      schriftelijke aanmaning heeft betaald. Het verzoek moet schriftelijk zijn, de berekening van het bedrag
      tonen en vergezeld gaan van de aanmaning. Borg betaalt binnen 14 dagen na ontvangst ervan.

      Borg is hoofdelijk naast de Hoofdschuldenaar aansprakelijk. Schuldeiser hoeft niet eerst de
      Hoofdschuldenaar in rechte aan te spreken of andere zekerheden uit te winnen. Borg kan alle
      verweermiddelen inroepen die de Hoofdschuldenaar tegen de schuld heeft, behalve die welke uitsluitend op
      diens insolventie berusten.

  information:
    title: Informatie
    text: |
      Schuldeiser licht Borg binnen 30 dagen in wanneer de Hoofdschuldenaar een betaling mist, en doet eenmaal
      per jaar en op verzoek opgave van het openstaande bedrag. Borg is niet aansprakelijk voor rente en
      kosten die ontstaan terwijl zo'n mededeling ten onrechte uitblijft.

  changes:
    title: Wijzigingen van het Contract
    text: |
      Een wijziging die de verplichtingen van de Hoofdschuldenaar verzwaart of verlengt, bindt Borg alleen als
      deze er schriftelijk mee instemt; anders blijft de borgtocht onder de oorspronkelijke voorwaarden
      bestaan. Een kort uitstel van betaling aan de Hoofdschuldenaar bevrijdt Borg niet.

      Geeft Schuldeiser een andere zekerheid voor de schuld prijs, dan is Borg bevrijd voor zover hij zich op
      die zekerheid had kunnen verhalen.

  recourse:
    title: Verhaal op de Hoofdschuldenaar
    text: |
      Voor zover Borg betaalt, gaan de vordering van Schuldeiser en de zekerheden daarvoor op Borg over, en
      geeft Schuldeiser de stukken af die nodig zijn om ze geldend te maken. Borg oefent ze niet uit ten
      nadele van de restvordering van Schuldeiser uit het Contract.

  expiry:
    title: Einde van de borgtocht
    text: |
      De borgtocht eindigt wanneer het Contract is geëindigd en alle gedekte bedragen zijn betaald, en
      uiterlijk op {{expiry_date}}. Na die datum blijft hij alleen gelden voor bedragen die uiterlijk dan
      opeisbaar zijn geworden en binnen de volgende 60 dagen worden opgeëist. Schuldeiser bevestigt het einde
      op verzoek schriftelijk.

  understanding:
    title: Besef van het risico
    text: |
      **Borg beseft dat hij het maximumbedrag mogelijk uit eigen inkomen en vermogen moet betalen en het
      wellicht niet op de Hoofdschuldenaar kan verhalen.** Hij heeft een afschrift van het Contract ontvangen
      en de gelegenheid gehad onafhankelijk juridisch advies in te winnen.

      Vereist de wet voor deze borgtocht een handgeschreven handtekening of verklaring, een getuige of de
      toestemming van een echtgenoot, dan voldoen partijen daaraan voordat Schuldeiser op de borgtocht afgaat.

  notices: shared
  general: shared
  severability: shared
  governing-law: shared
