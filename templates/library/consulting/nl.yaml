title: Adviesovereenkomst
description: Legt een adviseur vast voor een aantal uren per maand, met regels over belangenconflicten.

roles:
  client: Opdrachtgever
  consultant: Adviseur

blanks:
  subject: Onderwerp van het advies
  lead_consultant: Persoon die het werk leidt
  monthly_fee: Vaste maandvergoeding
  included_hours: Inbegrepen uren per maand
  hourly_rate: Uurtarief voor extra uren

clauses:
  engagement:
    title: Opdracht
    text: |
      Met ingang van {{start_date}} geeft Adviseur aan Opdrachtgever advies over het volgende: {{subject}}.
      Het werk wordt geleid door {{lead_consultant}}, die alleen met toestemming van Opdrachtgever mag worden
      vervangen.

      Adviseur adviseert met de bekwaamheid en zorg van een ervaren vakgenoot, reageert binnen twee werkdagen
      op een verzoek en brengt maandelijks kort verslag uit van het verrichte werk en de bestede uren.

      Opdrachtgever stelt zijn betrokken medewerkers beschikbaar. Een bespreking die hij minder dan één
      werkdag tevoren afzegt, geldt als gewerkte tijd.

  advice:
    title: Aard van het advies
    text: |
      Adviseur is gehouden zorgvuldig te adviseren en zegt geen bepaald zakelijk resultaat toe. Beslissingen
      blijven aan Opdrachtgever. Adviseur geeft geen juridisch of fiscaal advies en geen gereguleerd
      beleggingsadvies, tenzij dat uitdrukkelijk is overeengekomen en hij daartoe bevoegd is.

      Opdrachtgever verstrekt volledige en juiste informatie. Adviseur mag daarop zonder controle afgaan, maar
      wijst op kennelijke fouten.

      Het advies is uitsluitend voor Opdrachtgever bestemd en berust op de dan bekende feiten. Derden kunnen
      er geen rechten aan ontlenen, en Adviseur hoeft het na het einde van deze Overeenkomst niet te
      actualiseren.

  retainer:
    title: Vaste vergoeding en onkosten
    text: |
      Opdrachtgever betaalt een vaste vergoeding van {{monthly_fee}} per maand, die aan het begin van de maand
      wordt gefactureerd en ten hoogste {{included_hours}} uur werk dekt. Ongebruikte uren kunnen alleen naar
      de volgende maand worden meegenomen en worden niet terugbetaald, tenzij Adviseur niet beschikbaar was.

      Adviseur waarschuwt Opdrachtgever voordat de inbegrepen uren op zijn. Door Opdrachtgever goedgekeurde
      extra uren worden per kwartier in rekening gebracht tegen {{hourly_rate}} per uur.

      Opdrachtgever vergoedt vooraf door hem goedgekeurde reis- en andere kosten tegen kostprijs en op vertoon
      van bewijsstukken. Reistijd telt voor de helft.

  invoices: shared

  conflicts:
    title: Belangenconflicten
    text: |
      Adviseur verklaart geen belangenconflict te kennen en meldt direct elk conflict dat ontstaat. Hij mag
      voor anderen werken, maar adviseert gedurende deze Overeenkomst zonder schriftelijke toestemming van
      Opdrachtgever geen directe concurrent van Opdrachtgever over hetzelfde onderwerp.

      Adviseur neemt geen provisie of ander voordeel aan van een leverancier die hij aanbeveelt, tenzij
      Opdrachtgever daarmee na opgave van het bedrag heeft ingestemd.

  results:
    title: Rapporten en knowhow
    text: |
      Zodra ervoor is betaald, mag Opdrachtgever de voor hem opgestelde rapporten en andere materialen voor
      onbeperkte tijd voor zijn eigen onderneming gebruiken, kopiëren en bewerken. Adviseur behoudt zijn
      methoden, modellen en algemene knowhow en mag die opnieuw gebruiken zonder informatie van Opdrachtgever
      prijs te geven.

      Adviseur mag Opdrachtgever alleen met diens schriftelijke toestemming als referentie noemen.

  term:
    title: Duur
    text: |
      Deze Overeenkomst loopt totdat een partij haar opzegt met een termijn van {{notice_days}} dagen. De
      vaste vergoeding over de laatste maand wordt naar evenredigheid verminderd. Adviseur draagt dan zijn
      onderhanden werk over en geeft de documenten van Opdrachtgever terug.

  termination-for-cause: shared
  confidentiality: shared
  liability: shared
  independence: shared
  notices: shared
  general: shared
  severability: shared
  governing-law: shared
