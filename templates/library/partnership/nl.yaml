title: Vennootschapscontract voor een personenvennootschap
description: Voor twee personen die samen een onderneming drijven zonder een rechtspersoon op te richten.

roles:
  first_partner: Vennoot A
  second_partner: Vennoot B

blanks:
  firm_name: Naam van de vennootschap
  business_address: Vestigingsadres
  business: Aard van de onderneming
  first_contribution: Geld, goederen en arbeidstijd van vennoot A
  second_contribution: Geld, goederen en arbeidstijd van vennoot B
  first_share: Aandeel van vennoot A in winst en verlies
  monthly_drawings: Maandelijkse opname per vennoot
  approval_threshold: Bedrag waarboven beiden moeten instemmen

clauses:
  business:
    title: De Vennootschap
    text: |
      Met ingang van {{start_date}} drijven partijen voor onbepaalde tijd als vennoten een onderneming onder
      de naam {{firm_name}} (de “**Vennootschap**”), op het adres {{business_address}}. Haar bedrijf is:
      {{business}}. Zij zorgen voor de inschrijvingen en verzekeringen die daarvoor nodig zijn.

  contributions:
    title: Inbreng
    text: |
      Vennoot A brengt in: {{first_contribution}}. Vennoot B brengt in: {{second_contribution}}.

      Geld en goederen moeten binnen 30 dagen na de aanvang zijn ingebracht, worden op de kapitaalrekening van
      de vennoot gecrediteerd en dragen geen rente. Geen van de vennoten is tot verdere inbreng verplicht.
      Goederen en intellectuele eigendom die voor de onderneming worden verkregen of tot stand gebracht,
      behoren aan de Vennootschap.

  profits:
    title: Winst en verlies
    text: |
      Vennoot A deelt voor {{first_share}} in winst en verlies, en Vennoot B voor het overige. Als de kas het
      toelaat, mag ieder {{monthly_drawings}} per maand als voorschot op de winst opnemen; het te veel
      opgenomene wordt bij de vaststelling van de jaarrekening terugbetaald. Ieder betaalt de eigen
      inkomstenbelasting en sociale premies.

      **De vennoten beseffen dat ieder van hen persoonlijk en onbeperkt aansprakelijk kan zijn voor de
      schulden van de Vennootschap.** Een vennoot die meer dan zijn aandeel betaalt, kan het meerdere op de
      ander verhalen. Schade door eigen opzet of grove schuld draagt een vennoot alleen.

  management:
    title: Beheer
    text: |
      Iedere vennoot mag in de dagelijkse gang van zaken zelfstandig handelen. Beiden moeten instemmen voordat
      de Vennootschap:
      - een verplichting met een waarde van meer dan {{approval_threshold}} aangaat;
      - geld leent of uitleent, zich borg stelt of bedrijfsruimte huurt;
      - een werknemer aanneemt of ontslaat, of een procedure begint of schikt; of
      - een vennoot toelaat, of haar onderneming wijzigt of verkoopt.

      Worden zij het over een belangrijke aangelegenheid niet binnen 30 dagen eens, dan beproeven zij
      mediation voordat zij naar de rechter gaan.

  accounts:
    title: Boekhouding
    text: |
      De Vennootschap heeft een eigen bankrekening en voert een behoorlijke boekhouding, die beide vennoten te
      allen tijde kunnen inzien. Over elk kalenderjaar wordt een jaarrekening opgemaakt, die binnen zes
      maanden na afloop ervan wordt vastgesteld.

  loyalty:
    title: Loyaliteit en afwezigheid
    text: |
      Zonder toestemming van de ander mag geen van de vennoten met de Vennootschap concurreren, haar zakelijke
      kansen voor zichzelf benutten of zijn aandeel overdragen of verpanden. Vakanties spreken zij vooraf af.
      Kan een vennoot langer dan 90 dagen niet werken, dan passen zij de winstaandelen voor de verdere
      afwezigheid naar billijkheid aan.

  leaving:
    title: Uittreding
    text: |
      Een vennoot kan uittreden met een opzegtermijn van {{notice_days}} dagen, of met onmiddellijke ingang om
      gewichtige redenen. Indien een vennoot uittreedt, overlijdt of insolvent wordt, kan de ander binnen 60
      dagen ervoor kiezen de onderneming met haar naam, bezittingen en schulden over te nemen.

      De voortzettende vennoot betaalt in 12 gelijke maandtermijnen de waarde in het economisch verkeer van
      het aandeel van de uittredende vennoot, bij gebreke van overeenstemming vastgesteld door een
      onafhankelijke accountant, en vrijwaart de uittredende vennoot voor de daarbij in aanmerking genomen
      schulden.

      Anders wordt de Vennootschap vereffend. Uit haar vermogen worden eerst de schuldeisers voldaan en daarna
      de kapitaalrekeningen terugbetaald; een overschot of tekort wordt verdeeld zoals winst en verlies.

  confidentiality: shared
  notices: shared
  general: shared
  severability: shared
  governing-law: shared
