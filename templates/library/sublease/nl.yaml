title: Onderhuurovereenkomst
description: Verhuurt een kamer of een hele woning voor bepaalde tijd onder, met toestemming van de verhuurder.

roles:
  tenant: Hoofdhuurder
  subtenant: Onderhuurder

blanks:
  property_address: Adres van de woning
  landlord: Naam van de verhuurder
  rooms: Onderverhuurde kamers en meubels
  shared_areas: Eventuele gemeenschappelijke ruimten
  term_reason: Reden voor de bepaalde tijd
  monthly_rent: Huurprijs per maand
  included_costs: Inbegrepen nutsvoorzieningen en diensten
  deposit: Waarborgsom

clauses:
  rooms:
    title: De Kamers
    text: |
      Hoofdhuurder huurt de woning op het adres {{property_address}} van {{landlord}} (de “**Verhuurder**”).
      Hij geeft Onderhuurder het volgende in onderhuur om er te wonen: {{rooms}} (de “**Kamers**”).
      Onderhuurder heeft het medegebruik van: {{shared_areas}}.

  main-lease:
    title: De hoofdhuur
    text: |
      Deze onderhuur is afhankelijk van de schriftelijke toestemming van de Verhuurder, waar die vereist is.
      Hoofdhuurder geeft Onderhuurder vóór de aanvang een kopie daarvan en van de relevante bepalingen van de
      hoofdhuurovereenkomst. Bij gebreke daarvan kan Onderhuurder de onderhuur ontbinden en alle betaalde
      bedragen terugvorderen.

      Hoofdhuurder garandeert dat de hoofdhuur van kracht is, geen achterstand kent en ten minste even lang
      loopt als deze onderhuur. Hij betaalt zijn eigen huur op tijd, doet niets wat de hoofdhuur in gevaar
      brengt en geeft elke kennisgeving die Onderhuurder raakt direct door.

      Onderhuurder leeft de bepalingen van de hoofdhuurovereenkomst over het gebruik van de woning en de
      huisregels van het gebouw na.

  term:
    title: Duur
    text: |
      De onderhuur loopt van {{start_date}} tot en met {{end_date}}. De reden voor de bepaalde tijd is:
      {{term_reason}}. Onderhuurder kan tussentijds opzeggen met een termijn van {{notice_days}} dagen.
      Hoofdhuurder kan dat alleen op de gronden en volgens de procedure die de wet voorschrijft.

      Eindigt de hoofdhuur, dan eindigt ook deze onderhuur, voor zover de wet dat toelaat. Hoofdhuurder
      betaalt dan vooruitbetaalde huur terug en vergoedt, als hij het voortijdige einde heeft veroorzaakt, de
      redelijke verhuiskosten van Onderhuurder.

  rent:
    title: Huurprijs en waarborgsom
    text: |
      De huurprijs bedraagt {{monthly_rent}} per maand, bij vooruitbetaling uiterlijk op de derde werkdag van
      de maand aan Hoofdhuurder te voldoen. Daarin zijn deze nutsvoorzieningen en diensten begrepen:
      {{included_costs}}. Overige woonlasten worden aan de hand van de rekeningen gelijk over de bewoners
      verdeeld.

      Onderhuurder betaalt een waarborgsom van {{deposit}}, of het wettelijke maximum als dat lager is.
      Hoofdhuurder bewaart deze zoals de wet voorschrijft en betaalt haar binnen 30 dagen na het einde terug,
      onder aftrek van gespecificeerde achterstanden en schade die normale slijtage te boven gaat.

  use:
    title: Gebruik en zorg
    text: |
      Onderhuurder houdt de Kamers schoon, helpt de gemeenschappelijke ruimten schoon te houden en vergoedt
      schade die hij of zijn gasten veroorzaken. Zonder schriftelijke toestemming mag Onderhuurder niet verder
      onderverhuren, geen andere bewoner opnemen, geen dier houden en geen veranderingen aanbrengen.

      Onderhuurder meldt gebreken onverwijld. Hoofdhuurder laat ze herstellen of verlangt dat van de
      Verhuurder, en geeft een redelijk deel van een eventuele huurvermindering door.

      Hoofdhuurder mag de Kamers alleen betreden op afspraak, 48 uur tevoren aangekondigd, of in een
      noodgeval.

  handover:
    title: Oplevering en teruggave
    text: |
      Bij aanvang en einde ondertekenen partijen een opnamestaat van de toestand van de Kamers, de inventaris
      en de sleutels. Onderhuurder levert de Kamers schoon, ontruimd en, behoudens normale slijtage, in de
      vastgelegde staat op.

  notices: shared
  general: shared
  severability: shared
  governing-law: shared
