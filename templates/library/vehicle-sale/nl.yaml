title: Koopovereenkomst gebruikt voertuig
description: Legt de verkoop van een gebruikte auto, bestelwagen of motorfiets vast, met de staat en de aflevering ervan.

roles:
  seller: Verkoper
  buyer: Koper

blanks:
  vehicle: Merk, model en bouwjaar
  vin: Voertuigidentificatienummer
  registration: Kenteken
  mileage: Tellerstand, met eenheid
  accessories: Inbegrepen sleutels en accessoires
  price: Koopprijs
  known_defects: Bekende gebreken, ongevallen en aanpassingen
  handover_date: Datum van aflevering
  handover_place: Plaats van aflevering

clauses:
  vehicle:
    title: Het Voertuig
    text: |
      Verkoper verkoopt aan Koper het volgende gebruikte voertuig: {{vehicle}} (het “**Voertuig**”). Het
      identificatienummer is {{vin}}, het kenteken is {{registration}} en de tellerstand is {{mileage}}.

      In de koop zijn deze sleutels en accessoires begrepen: {{accessories}}.

  price:
    title: Koopprijs en eigendom
    text: |
      De koopprijs bedraagt {{price}}, inclusief eventuele belasting. Koper maakt deze zo per bank over dat
      hij uiterlijk bij de aflevering is ontvangen. Verkoper hoeft het Voertuig niet eerder af te leveren en
      geeft een kwitantie. De eigendom gaat over wanneer de koopprijs volledig is betaald en het Voertuig is
      afgeleverd.

  statements:
    title: Verklaringen van Verkoper
    text: |
      Verkoper garandeert dat hij eigenaar van het Voertuig is en dat het vrij is van financiering, lease,
      pandrecht en andere rechten van derden.

      Verkoper doet mededeling van de volgende gebreken, ongevalsschade en aanpassingen: {{known_defects}}.
      Hij verklaart dat, afgezien daarvan en naar zijn beste weten:
      - de tellerstand de werkelijk afgelegde afstand weergeeft;
      - het Voertuig geen ernstige ongevals-, overstromings- of brandschade heeft gehad en nooit total loss is
        verklaard;
      - het geen gebrek heeft dat het onveilig maakt, en er geen veiligheidsterugroepactie voor openstaat; en
      - het niet als taxi, huurauto of lesvoertuig is gebruikt.

  condition:
    title: Staat
    text: |
      Koper heeft de gelegenheid gehad het Voertuig te bekijken, er een proefrit mee te maken en het door een
      monteur te laten keuren. Het wordt verkocht in de huidige staat, met de slijtage die bij de leeftijd en
      de tellerstand past, en Verkoper is niet aansprakelijk voor gebreken.

      Die uitsluiting geldt niet voor artikel {{#statements}}, voor een gebrek dat Verkoper heeft verzwegen,
      bij opzet of grove schuld, of bij overlijden of letsel. Handelt Verkoper bedrijfsmatig en is Koper
      consument, dan behoudt Koper alle wettelijke rechten. Een overdraagbare fabrieksgarantie gaat op Koper
      over.

  handover:
    title: Aflevering
    text: |
      Verkoper levert het Voertuig op {{handover_date}} af in de staat waarin het is bekeken, met de
      kentekenpapieren, het laatste keuringsrapport en de beschikbare onderhoudsgegevens, op deze plaats:
      {{handover_place}}. Hij ontkoppelt eerst zijn eigen accounts van het Voertuig.

      Partijen leggen het tijdstip en de tellerstand schriftelijk vast. Op dat tijdstip gaat het risico op
      Koper over.

      Blijft een partij zeven dagen na een aanmaning in gebreke met betalen, afleveren of afhalen, dan kan de
      ander de koop ontbinden en wordt elke gedane betaling terugbetaald.

  registration:
    title: Tenaamstelling, verzekering en boetes
    text: |
      Koper verzekert het Voertuig vanaf de aflevering en laat het op eigen kosten op zijn naam stellen binnen
      zeven dagen of een kortere wettelijke termijn. Verkoper ondertekent de nodige formulieren en mag de
      verkoop aan de autoriteiten en zijn verzekeraar melden.

      Belastingen, tolgelden en boetes komen over de tijd vóór de aflevering voor rekening van Verkoper en
      over de tijd daarna voor rekening van Koper.

  notices: shared
  general: shared
  severability: shared
  governing-law: shared
