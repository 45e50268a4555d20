title: Overeenkomst tot arbitrage
description: Legt bestaande en toekomstige geschillen tussen twee ondernemingen voor aan één arbiter in plaats van aan de rechter.

roles:
  first_party: Partij A
  second_party: Partij B

blanks:
  relationship: Betrokken contract of rechtsbetrekking
  appointing_authority: Instituut dat de arbiter benoemt
  seat: Plaats van arbitrage (stad en land)
  arbitration_language: Taal van de arbitrage
  rules: Arbitragereglement
  award_days: Dagen van benoeming tot vonnis

clauses:
  submission:
    title: Onderwerping aan arbitrage
    text: |
      Alle bestaande en toekomstige geschillen die voortvloeien uit of verband houden met het volgende, ook
      over de totstandkoming, geldigheid en beëindiging ervan en over buitencontractuele vorderingen, worden
      definitief door arbitrage beslecht: {{relationship}}.

      **Partijen doen afstand van het recht om die geschillen door de overheidsrechter of een jury te laten
      beslissen.** Iedere partij handelt in de uitoefening van een bedrijf. Deze Overeenkomst vervangt elke
      eerdere forumkeuze voor die geschillen en blijft gelden, ook als het onderliggende contract ongeldig of
      geëindigd is.

  commencement:
    title: Aanvang van de arbitrage
    text: |
      Een partij omschrijft haar vordering eerst in een kennisgeving en geeft 15 dagen de tijd voor een
      schikking, tenzij intussen een verjaringstermijn zou verstrijken. Daarna kan zij de arbitrage aanhangig
      maken door toezending van een aanvraag die de feiten en het gevorderde vermeldt. De andere partij
      antwoordt binnen 21 dagen en stelt daarbij een eventuele tegenvordering in.

  arbitrator:
    title: De arbiter
    text: |
      Er is één arbiter, die een natuurlijke persoon, onpartijdig en onafhankelijk moet zijn en alles meldt
      wat daarover twijfel kan doen rijzen. Zijn partijen het niet binnen 21 dagen na de aanvraag over de
      arbiter eens, dan geschiedt de benoeming door {{appointing_authority}} of, als benoeming uitblijft, door
      de bevoegde rechter van de plaats van arbitrage.

      Een wraking moet worden gedaan binnen 15 dagen nadat de grond ervoor bekend is geworden; dezelfde
      instantie beslist erover. Een vervanger wordt op dezelfde wijze benoemd. De arbiter mag over de eigen
      bevoegdheid oordelen.

  procedure:
    title: Plaats en procedure
    text: |
      De plaats van arbitrage is {{seat}} en de procestaal is {{arbitration_language}}. Voor zover deze
      Overeenkomst niet anders bepaalt, geldt dit reglement: {{rules}}. Waar het reglement zwijgt, bepaalt de
      arbiter de procedure.

      De arbiter behandelt partijen gelijk en geeft ieder van hen behoorlijk gelegenheid haar standpunt naar
      voren te brengen en op dat van de ander te reageren. Stukken mogen elektronisch worden uitgewisseld. De
      zaak wordt op de stukken beslist, tenzij een partij om een mondelinge behandeling verzoekt of de arbiter
      die gelast; deze mag per videoverbinding plaatsvinden.

      Neemt een behoorlijk opgeroepen partij niet deel, dan kan de arbiter op basis van het beschikbare bewijs
      voortgaan, zonder haar afwezigheid als erkenning aan te merken.

      De arbiter mag na mededeling aan partijen software, waaronder artificiële intelligentie, als hulpmiddel
      gebruiken, maar waardeert het bewijs persoonlijk en neemt zelf de beslissing.

  interim:
    title: Spoedvoorzieningen
    text: |
      De arbiter kan voorlopige voorzieningen treffen. Een partij kan ook de bevoegde rechter om een
      spoedvoorziening vragen, zonder daarmee afstand te doen van deze Overeenkomst.

  award:
    title: Het vonnis
    text: |
      De arbiter wijst een schriftelijk, gemotiveerd en ondertekend vonnis en streeft ernaar dat binnen
      {{award_days}} dagen na de benoeming te doen. De arbiter kan die termijn om gegronde redenen verlengen;
      overschrijding tast de geldigheid van het vonnis niet aan.

      Het vonnis is definitief en bindend, wordt onverwijld nagekomen en kan via elke bevoegde rechter ten
      uitvoer worden gelegd. Voor zover de wet dat toelaat, doen partijen afstand van hoger beroep over de
      zaak zelf. Binnen 30 dagen kan iedere partij verzoeken een schrijffout te herstellen of alsnog te
      beslissen op een onbehandeld gebleven vordering.

  costs:
    title: Kosten
    text: |
      Partijen schieten de kosten voor gelijke delen voor, en ieder van hen mag een deel voldoen dat de ander
      onbetaald laat. Het vonnis verdeelt die kosten en de redelijke kosten van rechtsbijstand van partijen,
      in de regel naar gelang van de uitkomst.

  privacy:
    title: Vertrouwelijkheid
    text: |
      De arbitrage, het bewijs en het vonnis zijn vertrouwelijk, behalve voor zover bekendmaking wettelijk
      verplicht is, aan adviseurs of verzekeraars geschiedt of nodig is om het vonnis ten uitvoer te leggen of
      aan te tasten.

  applicable-law:
    title: Toepasselijk recht
    text: |
      De arbiter beslist over de zaak zelf naar het recht van {{governing_law}}. Deze Overeenkomst zelf wordt
      beheerst door het recht van de plaats van arbitrage, waar de rechter de arbitrage ondersteunt en er
      toezicht op houdt.

  notices: shared
  general: shared
  severability: shared
