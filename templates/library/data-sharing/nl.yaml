title: Overeenkomst voor het delen van persoonsgegevens
description: Voor het verstrekken van persoonsgegevens aan een andere organisatie, die ze als zelfstandig verwerkingsverantwoordelijke gebruikt.

roles:
  provider: Verstrekker
  recipient: Ontvanger

blanks:
  data_categories: Soorten persoonsgegevens
  data_subjects: Categorieën van betrokkenen
  purpose: Doel van de verstrekking
  legal_basis: Rechtsgrond voor de verstrekking
  transfer_method: Wijze en frequentie van verzending
  retention_period: Maximale bewaartermijn

clauses:
  scope:
    title: Gegevens en doel
    text: |
      Met ingang van {{start_date}} deelt Verstrekker de volgende persoonsgegevens met Ontvanger:
      {{data_categories}} (de “**Gedeelde Gegevens**”). Zij betreffen deze personen: {{data_subjects}}. Zij
      omvatten geen bijzondere categorieën van persoonsgegevens, tenzij die hier zijn genoemd.

      Ontvanger gebruikt de Gedeelde Gegevens uitsluitend voor dit doel: {{purpose}}. Hij verkoopt ze niet en
      probeert niemand te identificeren aan de hand van gepseudonimiseerde gegevens.

  roles:
    title: Rollen en rechtsgrond
    text: |
      Iedere partij is zelfstandig verwerkingsverantwoordelijke in de zin van Verordening (EU) 2016/679 (de
      “**AVG**”), waarvan de definities van toepassing zijn. Gaan zij de doeleinden en middelen gezamenlijk
      bepalen, dan treffen zij eerst de onderlinge regeling die artikel 26 AVG vereist.

      De rechtsgrond voor de verstrekking is: {{legal_basis}}. Verstrekker garandeert dat hij de Gedeelde
      Gegevens rechtmatig heeft verzameld en mag verstrekken. Beroept hij zich op toestemming, dan bewaart hij
      het bewijs daarvan en geeft hij elke intrekking onverwijld door.

  transparency:
    title: Informatie en rechten van betrokkenen
    text: |
      Verstrekker informeert betrokkenen over de verstrekking voordat die plaatsvindt. Ontvanger geeft hun de
      informatie die artikel 14 AVG voorschrijft.

      Iedere partij beantwoordt de verzoeken en klachten over haar eigen verwerking en zendt die over de
      verwerking van de ander binnen vijf dagen door. Zij licht de ander in wanneer zij op verzoek van een
      betrokkene Gedeelde Gegevens rectificeert of wist of de verwerking ervan beperkt.

  security:
    title: Verzending en beveiliging
    text: |
      Verstrekker deelt niet meer dan het doel vereist, neemt redelijke maatregelen om de juistheid te
      waarborgen en verzendt de gegevens versleuteld op deze wijze: {{transfer_method}}.

      Ontvanger beveiligt de Gedeelde Gegevens zoals artikel 32 AVG vereist en beperkt de toegang tot personen
      die ze nodig hebben en tot geheimhouding verplicht zijn.

      Een partij die kennis krijgt van een inbreuk in verband met persoonsgegevens die de Gedeelde Gegevens
      raakt, licht de ander binnen 48 uur in. Iedere partij doet de meldingen waartoe de wet haar verplicht,
      met redelijke hulp van de ander.

  onward-disclosure:
    title: Verdere verstrekking
    text: |
      Ontvanger mag Gedeelde Gegevens alleen verstrekken aan zijn verwerkers op grond van een schriftelijke
      overeenkomst, of wanneer de wet dat vereist. Doorgifte naar landen buiten de Europese Economische Ruimte
      vereist de schriftelijke toestemming van Verstrekker en moet voldoen aan hoofdstuk V van de AVG.

      Iedere partij licht de ander in over vragen van een toezichthoudende autoriteit over de verstrekking,
      tenzij de wet dat verbiedt.

  retention:
    title: Bewaring
    text: |
      Ontvanger wist Gedeelde Gegevens zodra zij voor het doel niet meer nodig zijn en, tenzij de wet langere
      opslag vereist, uiterlijk na deze termijn: {{retention_period}}. Op verzoek toont hij de naleving aan.

  responsibility:
    title: Verantwoordelijkheid
    text: |
      Iedere partij is verantwoordelijk voor haar eigen verwerking en vergoedt de ander de aan betrokkenen
      betaalde schadevergoeding, voor zover haar eigen overtreding de schade heeft veroorzaakt.

  term:
    title: Duur
    text: |
      Iedere partij kan deze Overeenkomst opzeggen met een termijn van {{notice_days}} dagen. Verstrekker kan
      de verstrekking direct opschorten indien hij die op redelijke gronden onrechtmatig acht. De
      verplichtingen van Ontvanger duren voort zolang hij Gedeelde Gegevens onder zich heeft.

  termination-for-cause: shared
  notices: shared
  general: shared
  severability: shared
  governing-law: shared
