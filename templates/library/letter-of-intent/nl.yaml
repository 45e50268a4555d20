title: Intentieverklaring
description: Schetst de voorgenomen koop van een onderneming en bindt partijen alleen wat exclusiviteit, geheimhouding en kosten betreft.

roles:
  buyer: Koper
  seller: Verkoper

blanks:
  target: Te kopen onderneming, aandelen of activa
  price: Indicatieve koopprijs
  payment_terms: Voorgestelde betalingsvoorwaarden
  other_terms: Andere hoofdpunten, zoals personeel en overdracht
  review_date: Streefdatum voor afronding van het onderzoek
  signing_date: Streefdatum voor ondertekening
  exclusivity_end_date: Einde van de exclusiviteit
  cost_cap: Maximum van de te vergoeden kosten

clauses:
  effect:
    title: Wat bindend is
    text: |
      De artikelen {{#transaction}}, {{#conditions}} en {{#timetable}} geven de huidige voornemens van
      partijen weer en binden hen niet. De overige artikelen zijn bindend.

      Deze Overeenkomst is geen aanbod, optie of voorovereenkomst. Geen van partijen is tot koop of verkoop
      verplicht voordat beide een definitieve koopovereenkomst hebben ondertekend. Iedere partij onderhandelt
      te goeder trouw, maar mag de onderhandelingen te allen tijde zonder opgaaf van redenen afbreken.

  transaction:
    title: Voorgenomen transactie
    text: |
      Koper is voornemens het volgende van Verkoper over te nemen: {{target}} (de “**Onderneming**”).

      De indicatieve koopprijs bedraagt {{price}}, ervan uitgaande dat de Onderneming zonder liquide middelen
      of financiële schulden en met een normaal werkkapitaal wordt overgedragen. Hij zou als volgt worden
      betaald: {{payment_terms}}.

      De definitieve overeenkomst zou gebruikelijke garanties, een redelijk concurrentiebeding voor Verkoper
      en deze verdere bepalingen bevatten: {{other_terms}}.

  conditions:
    title: Verwachte voorwaarden
    text: |
      De transactie zou afhankelijk zijn van:
      - een voor Koper bevredigend onderzoek naar de financiën, belastingen, contracten en rechtspositie van
        de Onderneming;
      - het verkrijgen van financiering door Koper;
      - de nodige goedkeuringen van vennootschapsorganen, overheden en derden, en een eventueel vereiste
        raadpleging van werknemers; en
      - het uitblijven van een wezenlijke nadelige verandering in de Onderneming.

  timetable:
    title: Tijdschema
    text: |
      Partijen streven ernaar het onderzoek uiterlijk op {{review_date}} af te ronden en de definitieve
      overeenkomst uiterlijk op {{signing_date}} te ondertekenen. De adviseurs van Koper zouden het eerste
      concept opstellen.

  access:
    title: Toegang tot informatie
    text: |
      Verkoper geeft Koper en diens adviseurs redelijke toegang tot de administratie en de leiding van de
      Onderneming. Concurrentiegevoelige informatie wordt alleen aan externe adviseurs getoond. Verkoper geeft
      buiten de definitieve overeenkomst geen garanties, maar zal niet bewust misleiden.

      Koper benadert zonder toestemming van Verkoper geen werknemers, klanten of leveranciers over de
      transactie. Eindigen de onderhandelingen, dan geeft hij de informatie terug of vernietigt hij die, en
      werft hij gedurende 12 maanden geen werknemers weg die hij daardoor heeft leren kennen.

  exclusivity:
    title: Exclusiviteit
    text: |
      Tot en met {{exclusivity_end_date}} zal Verkoper, zelf of via anderen, geen ander bod op de Onderneming
      zoeken, bespreken of aanvaarden, en zet hij haar op de gewone wijze voort. De exclusiviteit eindigt
      eerder indien Koper de onderhandelingen afbreekt of een wezenlijk lagere prijs voorstelt; wil Koper niet
      meer doorgaan, dan meldt hij dat onverwijld.

      Schendt Verkoper de exclusiviteit, dan vergoedt hij de aangetoonde externe kosten van Koper tot ten
      hoogste {{cost_cap}}.

  costs:
    title: Kosten en mededelingen
    text: |
      Voor het overige draagt iedere partij haar eigen kosten, ook die van een door haar ingeschakelde
      bemiddelaar, ongeacht of de transactie doorgaat. Geen van partijen maakt de onderhandelingen zonder
      toestemming van de ander bekend, behalve aan tot geheimhouding verplichte adviseurs en financiers of
      voor zover de wet dat vereist.

  expiry:
    title: Einde
    text: |
      Deze Overeenkomst eindigt wanneer de definitieve overeenkomst wordt ondertekend of een partij
      kennisgeeft dat de onderhandelingen voorbij zijn. Een kennisgeving van Verkoper bekort de exclusiviteit
      niet, en de verplichtingen inzake informatie, werknemers, geheimhouding en kosten blijven gelden.

  confidentiality: shared
  notices: shared
  general: shared
  severability: shared
  governing-law: shared
