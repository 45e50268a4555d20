title: Escrowovereenkomst
description: Laat een neutrale derde een betaling bewaren totdat aan de afgesproken voorwaarden is voldaan.

roles:
  payer: Betaler
  payee: Begunstigde
  escrow_agent: Escrowagent

blanks:
  transaction: Onderliggend contract (titel en datum)
  deposit_date: Datum voor de storting
  amount: Bedrag in escrow
  escrow_account: Escrowrekening
  release_conditions: Voorwaarden voor vrijgave en vereist bewijs
  objection_days: Bezwaartermijn in dagen
  long_stop_date: Uiterste datum om vrijgave te verzoeken
  escrow_fee: Vergoeding van de escrowagent

clauses:
  appointment:
    title: Aanstelling
    text: |
      Betaler en Begunstigde zijn de volgende transactie aangegaan: {{transaction}} (de “**Transactie**”). Zij
      stellen Escrowagent aan om de betaling daarvoor onder deze voorwaarden te bewaren.

      Escrowagent aanvaardt de aanstelling en verklaart van hen onafhankelijk te zijn en elke vergunning te
      bezitten die de wet voor het houden van gelden van derden vereist. De andere partijen geven hem de
      informatie die nodig is voor identiteits- en witwascontroles.

  deposit:
    title: Storting
    text: |
      Uiterlijk op {{deposit_date}} stort Betaler {{amount}} (het “**Depot**”) op deze rekening:
      {{escrow_account}}. Escrowagent bevestigt de ontvangst binnen twee werkdagen aan beiden. Vóór die
      bevestiging hoeft Begunstigde niet te presteren.

      Escrowagent houdt het Depot ten behoeve van de andere partijen, afgescheiden van zijn eigen geld, en mag
      het niet beleggen, uitlenen of verpanden. Eventuele rente volgt het Depot.

  release:
    title: Vrijgave aan Begunstigde
    text: |
      Het Depot wordt vrijgegeven wanneer aan deze voorwaarden is voldaan: {{release_conditions}}.

      Begunstigde kan om vrijgave verzoeken door het bewijs daarvan aan Escrowagent te zenden, die het direct
      aan Betaler doorzendt. Tenzij Betaler binnen {{objection_days}} dagen na ontvangst schriftelijk en
      gemotiveerd bezwaar maakt, betaalt Escrowagent binnen drie werkdagen aan Begunstigde. Door de betaling
      is Betaler in zoverre van zijn schuld uit de Transactie bevrijd.

  refund:
    title: Terugbetaling aan Betaler
    text: |
      Is uiterlijk op {{long_stop_date}} niet om vrijgave verzocht, dan kan Betaler om terugbetaling
      verzoeken. Escrowagent zendt het verzoek door aan Begunstigde en betaalt het Depot binnen drie werkdagen
      terug, tenzij Begunstigde op dezelfde wijze en binnen dezelfde termijn bezwaar maakt.

  disputes:
    title: Bezwaar
    text: |
      Na een bezwaar keert Escrowagent een eventueel onbetwist deel uit en houdt hij het restant totdat hij
      een gezamenlijke schriftelijke instructie of een onherroepelijk en uitvoerbaar rechterlijk of arbitraal
      vonnis ontvangt. Een gezamenlijke instructie volgt hij te allen tijde op.

      Escrowagent beslist het geschil niet. Is het na 180 dagen niet opgelost, dan mag hij het Depot bij een
      bevoegd gerecht of een officiële bewaarder consigneren, waarna hij van zijn verplichtingen is bevrijd.

  duties:
    title: Verplichtingen en aansprakelijkheid van Escrowagent
    text: |
      Escrowagent heeft alleen de hier vermelde verplichtingen. Hij gaat na of documenten naar hun uiterlijk
      aan de eisen voldoen, maar hoeft geen goederen of diensten te onderzoeken. Vóór elke betaling verifieert
      hij de rekening van de ontvanger via een afzonderlijk, reeds bekend kanaal. Hij mag een betaling
      achterhouden die de wet of een rechter verbiedt.

      Escrowagent is alleen aansprakelijk voor eigen nalatigheid, opzet of schending van deze Overeenkomst.
      Voor het overige vrijwaren Betaler en Begunstigde hem hoofdelijk tegen aanspraken en redelijke kosten
      die uit zijn taak voortvloeien.

  fee:
    title: Vergoeding
    text: |
      De vergoeding van Escrowagent bedraagt {{escrow_fee}}, inclusief belastingen. Betaler en Begunstigde
      betalen ieder de helft, uiterlijk op de datum voor de storting. Zonder hun toestemming mag de vergoeding
      niet op het Depot worden ingehouden.

  ending:
    title: Vervanging en einde
    text: |
      Met een termijn van 30 dagen kan Escrowagent zijn taak neerleggen of door de andere partijen gezamenlijk
      worden vervangen. Hij maakt het Depot dan over aan de door hen aangewezen opvolger of consigneert het
      bij gebreke daarvan overeenkomstig artikel {{#disputes}}. Deze Overeenkomst eindigt wanneer het Depot is
      uitgekeerd en aan beiden een eindafrekening is gezonden.

  confidentiality: shared
  notices: shared
  general: shared
  severability: shared
  governing-law: shared
