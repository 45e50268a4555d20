title: Huurovereenkomst woonruimte
description: Verhuurt een huis of appartement voor onbepaalde tijd als woning.

roles:
  landlord: Verhuurder
  tenant: Huurder

blanks:
  property_address: Adres van de woning
  property_description: Kamers, oppervlakte, meubilair en parkeerplaats
  occupants: Personen die in de woning gaan wonen
  monthly_rent: Huurprijs per maand
  bank_account: Rekening voor betalingen
  monthly_charges: Maandelijks voorschot op de servicekosten
  running_costs: Servicekosten waarop het voorschot ziet
  deposit: Waarborgsom

clauses:
  home:
    title: De Woning
    text: |
      Verhuurder verhuurt aan Huurder, voor gebruik als woonruimte, het object op het adres
      {{property_address}} (de “**Woning**”). De Woning omvat: {{property_description}}. De volgende personen
      gaan er wonen: {{occupants}}.

      De huur gaat in op {{start_date}} en geldt voor onbepaalde tijd, onverminderd een minimumduur die de wet
      Huurder toekent.

  rent:
    title: Huurprijs en servicekosten
    text: |
      De huurprijs bedraagt {{monthly_rent}} per maand, bij vooruitbetaling uiterlijk op de derde werkdag van
      de maand te voldoen op deze rekening: {{bank_account}}. Hij mag ten hoogste eenmaal per jaar worden
      verhoogd, en alleen zoals de wet toelaat.

      Met de huurprijs betaalt Huurder een voorschot van {{monthly_charges}} op deze servicekosten, voor zover
      zij wettelijk mogen worden doorberekend: {{running_costs}}. Verhuurder rekent de werkelijke kosten
      jaarlijks af, waarna het verschil binnen 30 dagen wordt bijbetaald of terugbetaald. Voor andere
      nutsvoorzieningen sluit Huurder zelf overeenkomsten.

  deposit:
    title: Waarborgsom
    text: |
      Huurder betaalt een waarborgsom van {{deposit}}, of het wettelijke maximum als dat lager is. Verhuurder
      houdt deze afgescheiden of deponeert haar zoals de wet voorschrijft.

      Verhuurder betaalt haar met de eventueel verschuldigde rente terug binnen 30 dagen na teruggave van de
      Woning, of binnen een kortere wettelijke termijn. Alleen onbetaalde bedragen en schade waarvoor Huurder
      aansprakelijk is, mogen worden ingehouden, met een specificatie.

  handover:
    title: Oplevering
    text: |
      Verhuurder levert de Woning schoon, veilig en bewoonbaar op, met de certificaten en informatie die de
      wet vereist. Bij aanvang en einde ondertekenen partijen een opnamestaat van de toestand, de inventaris,
      de sleutels en de meterstanden.

  use:
    title: Gebruik
    text: |
      Huurder gaat zorgvuldig met de Woning om, verwarmt en ventileert haar voldoende, houdt rekening met de
      buren en leeft de huisregels van het gebouw na.

      Voor onderhuur, verhuur aan gasten voor kort verblijf, bouwkundige veranderingen en het houden van
      andere dieren dan kleine huisdieren is de schriftelijke toestemming van Verhuurder vereist, die niet op
      onredelijke gronden wordt geweigerd.

  repairs:
    title: Herstellingen en toegang
    text: |
      Verhuurder onderhoudt de constructie, de installaties en de meeverhuurde apparaten, en voert
      herstellingen binnen een redelijke termijn uit, of direct als zij dringend zijn. Huurder meldt gebreken
      onverwijld en vergoedt schade die het huishouden of zijn gasten veroorzaken, behoudens normale slijtage.

      Verhuurder verschaft Huurder het ongestoorde woongenot. Hij mag de Woning voor herstellingen, inspectie
      of bezichtigingen alleen betreden op afspraak, ten minste 48 uur tevoren aangekondigd, of in een
      noodgeval.

  ending:
    title: Einde van de huur
    text: |
      Huurder kan de huur opzeggen met een termijn van {{notice_days}} dagen, of een kortere termijn die de
      wet toelaat. Verhuurder kan de huur, ook bij huurachterstand, alleen beëindigen op de gronden, met de
      termijn en volgens de procedure die de wet voorschrijft.

      Bij het einde levert Huurder de Woning schoon, ontruimd en, behoudens normale slijtage, in de
      vastgelegde staat op, met alle sleutels. Zijn er meer huurders, dan zijn zij hoofdelijk aansprakelijk.

      Het dwingende huurrecht voor woonruimte van de plaats waar de Woning ligt, gaat voor op deze
      Overeenkomst.

  notices: shared
  general: shared
  severability: shared
  governing-law: shared
