title: Overeenkomst voor zaalhuur
description: Reserveert een ruimte, zaal of studio voor een evenement, met een staffel van annuleringskosten.

roles:
  operator: Exploitant
  hirer: Gebruiker

blanks:
  venue: Ruimten en adres van de locatie
  event_date: Datum van het evenement
  hire_hours: Gebruikstijden
  event: Aard van het evenement
  capacity: Maximumaantal personen
  services: Inbegrepen meubilair, apparatuur en diensten
  fee: Zaalhuur
  overtime_rate: Tarief per extra uur
  deposit: Waarborgsom voor schade

clauses:
  booking:
    title: De reservering
    text: |
      Exploitant stelt het volgende aan Gebruiker ter beschikking: {{venue}} (de “**Locatie**”), op
      {{event_date}} gedurende deze tijden, opbouwen en opruimen inbegrepen: {{hire_hours}}.

      De Locatie mag alleen voor dit evenement worden gebruikt: {{event}}. Het aantal aanwezigen mag niet
      hoger zijn dan {{capacity}}. Gebruiker mag de reservering niet aan een ander overdragen en verkrijgt
      geen huurrecht dat verder reikt dan de reservering.

  services:
    title: Voorzieningen en diensten
    text: |
      Exploitant stelt de Locatie schoon, veilig, verlicht en passend verwarmd ter beschikking, met het
      volgende: {{services}}. Hij beschikt over de vergunningen die voor de exploitatie van de Locatie nodig
      zijn, en wijst Gebruiker vóór het evenement de uitgangen en noodvoorzieningen.

      Gebruiker mag eigen cateraars en andere leveranciers inschakelen als hij ze zeven dagen tevoren opgeeft.
      Exploitant mag hen alleen om gegronde redenen weigeren.

  fee:
    title: Vergoeding en waarborgsom
    text: |
      De vergoeding bedraagt {{fee}}, inclusief belastingen. Gebruiker betaalt een kwart daarvan binnen zeven
      dagen na ondertekening en het restant 14 dagen voor het evenement. Is een betaling zeven dagen na een
      aanmaning nog niet ontvangen, dan mag Exploitant de reservering als door Gebruiker geannuleerd
      beschouwen.

      Elk uur of deel van een uur boven de afgesproken tijd kost {{overtime_rate}}.

      Met de laatste betaling voldoet Gebruiker een waarborgsom van {{deposit}}. Exploitant betaalt deze
      binnen 14 dagen na het evenement terug, onder aftrek van gespecificeerde bedragen die Gebruiker
      verschuldigd is.

  cancellation:
    title: Annulering
    text: |
      Gebruiker kan door een kennisgeving annuleren. Hij is dan verschuldigd:
      - niets, als de kennisgeving ten minste 90 dagen voor het evenement wordt ontvangen;
      - een kwart van de vergoeding, als zij later maar ten minste 30 dagen tevoren wordt ontvangen; of
      - driekwart van de vergoeding, als zij daarna wordt ontvangen.

      De annuleringskosten worden verminderd voor zover Exploitant de Locatie opnieuw verhuurt of Gebruiker
      aantoont dat de schade kleiner was.

      Is de Locatie onbruikbaar door een oorzaak buiten de macht van beide partijen, dan kan Gebruiker kiezen
      tussen een andere beschikbare datum en volledige terugbetaling. Stelt Exploitant haar om een andere
      reden niet ter beschikking, dan vergoedt hij bovendien de redelijke kosten die Gebruiker tevergeefs
      heeft gemaakt.

  conduct:
    title: Verloop van het evenement
    text: |
      Gebruiker is de organisator. Hij zorgt dat steeds een verantwoordelijke volwassene aanwezig is,
      verkrijgt eventuele vergunningen voor muziek, alcohol of kaartverkoop, houdt de uitgangen vrij en leeft
      de vóór de ondertekening verstrekte geluidsgrenzen en huisregels na. Voor open vuur, rookeffecten en
      bevestigingen aan muren is toestemming van Exploitant vereist.

      Exploitant heeft te allen tijde toegang en mag het evenement stilleggen als er gevaar voor personen of
      zaken is of een ernstige overtreding na een waarschuwing voortduurt.

  damage:
    title: Opruimen en schade
    text: |
      Gebruiker laat de Locatie opgeruimd achter, verwijdert zijn eigendommen en afval en vergoedt schade die
      normale slijtage te boven gaat en door hem, zijn gasten of zijn leveranciers is veroorzaakt. Iedere
      partij houdt een toereikende aansprakelijkheidsverzekering aan. Voor zaken die in de Locatie zijn
      gebracht, is Exploitant alleen aansprakelijk als hem een verwijt treft.

  notices: shared
  general: shared
  severability: shared
  governing-law: shared
