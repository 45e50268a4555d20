title: Overeenkomst van converteerbare geldlening
description: Een lening van een investeerder aan een jonge vennootschap die bij de volgende financieringsronde in aandelen wordt omgezet.

roles:
  company: Vennootschap
  investor: Investeerder

blanks:
  principal: Bedrag van de lening
  payout_date: Datum van uitbetaling
  interest_rate: Rentepercentage per jaar
  round_threshold: Minimumomvang van een financieringsronde
  discount: Korting
  valuation_cap: Waarderingsplafond
  maturity_date: Vervaldatum

clauses:
  loan:
    title: De lening
    text: |
      Investeerder leent de Vennootschap {{principal}}, uiterlijk op {{payout_date}} per bank over te maken.
      De Vennootschap gebruikt dit bedrag voor de ontwikkeling van haar onderneming, en niet voor
      terugbetalingen aan aandeelhouders of voor uitkeringen.

      De lening wordt zonder zekerheid verstrekt en draagt vanaf de uitbetaling een enkelvoudige rente van
      {{interest_rate}} per jaar, die pas bij conversie of aflossing opeisbaar is. De lening en de opgebouwde
      rente vormen samen het “**Saldo**”. De Vennootschap mag zonder toestemming van Investeerder niet
      vervroegd aflossen.

  financing:
    title: Conversie bij een financieringsronde
    text: |
      Geeft de Vennootschap aandelen uit voor ten minste {{round_threshold}} aan nieuw geld, converteerbare
      leningen niet meegerekend, dan wordt het Saldo geconverteerd in aandelen van de in die ronde uitgegeven
      soort. De Vennootschap geeft 14 dagen tevoren kennis van de ronde en de voorwaarden ervan. Bij een
      kleinere ronde kan Investeerder ervoor kiezen op dezelfde wijze te converteren.

      De prijs per aandeel is de laagste van:
      - de door de nieuwe investeerders betaalde prijs, verminderd met een korting van {{discount}}; en
      - {{valuation_cap}} gedeeld door het aantal aandelen onmiddellijk vóór de conversie, waarbij toegekende
        en gereserveerde opties wel en converteerbare leningen niet meetellen (de “**Plafondprijs**”).

  sale:
    title: Verkoop van de Vennootschap
    text: |
      Zal vóór de conversie de zeggenschap over de Vennootschap of nagenoeg al haar activa worden verkocht,
      dan geeft de Vennootschap daarvan 14 dagen tevoren kennis. Investeerder kan kiezen voor aflossing van
      het Saldo bij de levering, of voor conversie ervan onmiddellijk daarvóór in gewone aandelen tegen de
      Plafondprijs.

  maturity:
    title: Einde van de looptijd
    text: |
      Staat het Saldo op {{maturity_date}} nog open, dan kan Investeerder door een kennisgeving kiezen tussen
      aflossing binnen 60 dagen en conversie in gewone aandelen tegen de Plafondprijs. Totdat hij kiest, loopt
      deze Overeenkomst door.

      Investeerder kan eerder aflossing eisen indien de Vennootschap wordt ontbonden of een wezenlijke
      tekortkoming niet binnen 30 dagen na ingebrekestelling herstelt.

  mechanics:
    title: Uitvoering van de conversie
    text: |
      Het aantal aandelen is het Saldo gedeeld door de prijs, naar beneden afgerond. Door de uitgifte ervan is
      het Saldo voldaan. Investeerder stort het nominale bedrag in geld voor zover de wet dat vereist, en
      treedt toe tot een eventuele aandeelhoudersovereenkomst onder dezelfde voorwaarden als andere houders
      van die soort.

      De Vennootschap zorgt op eigen kosten voor de benodigde besluiten, afstand van voorkeursrechten,
      notariële akten en inschrijvingen. Heeft zij dat niet binnen 60 dagen gedaan, dan kan Investeerder
      aflossing of nakoming eisen. Tot de conversie heeft Investeerder geen aandeelhoudersrechten.

  subordination:
    title: Achterstelling
    text: |
      Het Saldo is achtergesteld bij de overige schuldeisers van de Vennootschap, staat in rang gelijk met
      andere converteerbare leningen en gaat voor op de aandeelhouders. Investeerder kan geen betaling eisen
      voor zover de Vennootschap daardoor insolvent zou worden.

  assurances:
    title: Garanties en informatie
    text: |
      De Vennootschap garandeert dat zij rechtsgeldig bestaat, niet insolvent is, voor deze Overeenkomst de
      goedkeuring van haar aandeelhouders heeft en juiste opgave heeft gedaan van haar aandelen, opties en
      converteerbare leningen. Zij zendt Investeerder elk kwartaal een verslag en elk jaar haar jaarrekening,
      en keert geen dividend uit zolang het Saldo openstaat.

      Investeerder investeert voor eigen rekening en beseft dat hij het gehele bedrag kan verliezen.

  confidentiality: shared
  notices: shared
  general: shared
  severability: shared
  governing-law: shared
