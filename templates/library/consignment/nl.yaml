title: Consignatieovereenkomst
description: Plaatst goederen in een winkel of galerie, die er pas na verkoop voor betaalt.

roles:
  owner: Eigenaar
  retailer: Winkelier

blanks:
  goods: Goederen, aantallen en verkoopprijzen
  outlet: Winkel of website waar de goederen worden verkocht
  commission_rate: Provisiepercentage
  settlement_days: Dagen na afloop van de maand om de eigenaar te betalen
  insured_value: Verzekerde waarde

clauses:
  goods:
    title: Goederen in consignatie
    text: |
      Eigenaar levert op eigen kosten het volgende af: {{goods}} (de “**Goederen**”). Winkelier biedt deze op
      eigen naam en voor rekening van Eigenaar te koop aan via dit verkooppunt: {{outlet}}.

      Bij elke aflevering ondertekenen beide partijen een lijst van de stukken en hun staat. Later met zo'n
      lijst afgeleverde stukken behoren eveneens tot de Goederen. Eigenaar mag soortgelijke goederen elders
      verkopen.

  ownership:
    title: Eigendom
    text: |
      De Goederen blijven van Eigenaar totdat zij worden verkocht; de eigendom gaat dan rechtstreeks op de
      koper over. Winkelier houdt ze herkenbaar als eigendom van Eigenaar, mag ze niet verpanden of uitlenen
      en meldt direct elke poging van een schuldeiser om er beslag op te leggen.

      Eigenaar mag elke inschrijving doen die nodig is om zijn eigendom te beschermen, en mag na aankondiging
      op redelijke termijn tijdens openingstijden de voorraad tellen.

  selling:
    title: Uitstalling en verkoop
    text: |
      Winkelier stalt de Goederen passend uit, spant zich redelijkerwijs in om ze te verkopen en draagt zijn
      eigen verkoop- en transactiekosten. Hij mag ze voor reclame fotograferen, met vermelding van de maker.

      Winkelier verkoopt tegen de op de lijst vermelde prijzen. Hij mag korting geven ten laste van zijn eigen
      provisie; voor elke andere korting en voor verkoop op krediet is toestemming van Eigenaar vereist. Hij
      verstrekt kopers een aankoopbewijs en draagt de belastingen over zijn verkopen af.

      Winkelier mag de Goederen niet zonder toestemming naar een ander verkooppunt overbrengen of op zicht
      meegeven. Partijen bezien opnieuw de prijs van elk stuk dat na 90 dagen nog niet is verkocht.

  proceeds:
    title: Provisie en opbrengst
    text: |
      Winkelier behoudt een provisie van {{commission_rate}} van de verkoopprijs exclusief omzetbelasting en
      houdt het restant voor Eigenaar.

      Binnen {{settlement_days}} dagen na afloop van elke maand zendt Winkelier een overzicht van de
      verkochte, geretourneerde en nog voorradige stukken en maakt hij het aandeel van Eigenaar per bank over.
      Over een achterstallig bedrag is de wettelijke rente verschuldigd. Retourneert een koper een stuk
      rechtmatig, dan wordt de verkoop in het volgende overzicht teruggeboekt.

  care:
    title: Verlies en beschadiging
    text: |
      Van de aflevering tot de verkoop of teruggave draagt Winkelier het risico van diefstal, verlies en
      beschadiging, behoudens normale slijtage door uitstalling, en verzekert hij de Goederen voor ten minste
      {{insured_value}}. Een stuk dat ontbreekt of onverkoopbaar is geworden, geldt als verkocht tegen de
      vermelde prijs.

  warranty:
    title: Garanties van Eigenaar
    text: |
      Eigenaar garandeert dat de Goederen hem toebehoren en dat zij echt, veilig en juist omschreven zijn en
      rechtmatig mogen worden verkocht. Hij stelt Winkelier schadeloos voor gegronde aanspraken van kopers die
      uit een schending van deze garantie voortvloeien.

  term:
    title: Duur en onverkochte Goederen
    text: |
      De consignatie loopt van {{start_date}} tot en met {{end_date}}. Iedere partij kan haar voor alle
      Goederen of een deel daarvan tussentijds opzeggen met een termijn van {{notice_days}} dagen.

      Eigenaar haalt onverkochte Goederen binnen 14 dagen na het einde op. Heeft hij dat 14 dagen na een
      aanmaning nog niet gedaan, dan mag Winkelier ze op kosten van Eigenaar terugzenden of opslaan. Zij
      worden geen eigendom van Winkelier.

  termination-for-cause: shared
  independence: shared
  notices: shared
  general: shared
  severability: shared
  governing-law: shared
