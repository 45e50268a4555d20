title: Vaststellingsovereenkomst
description: Beëindigt een geschil met een betaling en finale kwijting over en weer.

roles:
  claimant: Eiser
  respondent: Verweerder

blanks:
  dispute: Omschrijving van het geschil
  proceedings: Gerecht en zaaknummer, indien van toepassing
  settlement_sum: Schikkingsbedrag
  payment_date: Betaaldatum
  bank_account: Rekening van de eiser
  other_steps: Eventuele andere afgesproken stappen

clauses:
  dispute:
    title: Het Geschil
    text: |
      Partijen verschillen van mening over het volgende: {{dispute}} (het “**Geschil**”). Daarover zijn deze
      procedures aanhangig: {{proceedings}}.

      Om een einde te maken aan de onzekerheid en de kosten, schikken zij het Geschil door over en weer toe te
      geven. Geen van hen erkent aansprakelijkheid of enige stelling van de ander.

  payment:
    title: Betaling en andere stappen
    text: |
      Verweerder betaalt Eiser {{settlement_sum}} (het “**Schikkingsbedrag**”) uiterlijk op {{payment_date}}
      op deze rekening: {{bank_account}}. Het omvat alle rente, kosten en eventuele btw en wordt zonder
      verrekening betaald. Eiser bevestigt de ontvangst en reikt elke factuur of creditnota uit die de
      belastingwet vereist.

      Partijen doen uiterlijk op die datum bovendien het volgende: {{other_steps}}.

      Iedere partij draagt de belastingen die de wet haar ter zake van deze schikking oplegt. Een wijziging
      van de rekening geldt alleen als Eiser die in een ondertekende kennisgeving bevestigt.

  release:
    title: Finale kwijting over en weer
    text: |
      Zodra het Schikkingsbedrag volledig is ontvangen, verleent iedere partij de ander en diens bestuurders
      en werknemers finale kwijting voor alle vorderingen uit het Geschil, ongeacht of zij die nu kent. Iedere
      partij aanvaardt het risico dat de feiten anders blijken te zijn dan zij nu aanneemt.

      De kwijting omvat geen verplichtingen uit deze Overeenkomst, geen bedrog bij de totstandkoming ervan,
      geen vorderingen die losstaan van het Geschil en geen rechten waarvan volgens de wet geen afstand kan
      worden gedaan. Elke andere overeenkomst tussen partijen blijft bestaan.

      Geen van partijen zal een vordering waarvoor kwijting is verleend instellen of door een ander doen
      instellen. Een partij die dat toch doet, vergoedt de redelijke kosten van verweer van de ander.

  proceedings:
    title: Procedures en kosten
    text: |
      Tot de betaaldatum zal geen van partijen over het Geschil een procedure beginnen of voortzetten, behalve
      om een niet-verlengbare termijn te halen. Voor zover de wet dat toelaat, zijn verjaringstermijnen
      geschorst tot 60 dagen na die datum.

      Binnen zeven dagen na betaling doen partijen het nodige om aanhangige procedures definitief te
      beëindigen. Ieder draagt de eigen kosten van rechtsbijstand, en niet-terugbetaald griffierecht wordt
      gelijk gedeeld. Op verzoek en op kosten van een partij werken beide eraan mee dat deze schikking in
      executoriale vorm wordt vastgelegd.

  default:
    title: Uitblijven van betaling
    text: |
      Over een achterstallig bedrag is de wettelijke rente verschuldigd. Is het 14 dagen na een schriftelijke
      aanmaning nog onbetaald, dan kan Eiser nakoming van deze Overeenkomst afdwingen of haar door een
      kennisgeving ontbinden. Bij ontbinding herleven de oorspronkelijke vorderingen en verweren van beide
      partijen en worden reeds betaalde bedragen in mindering gebracht.

  discretion:
    title: Geheimhouding
    text: |
      Iedere partij houdt de inhoud van deze Overeenkomst geheim en laat zich naar aanleiding van het Geschil
      niet kleinerend over de ander uit. Ieder mag meedelen dat de kwestie is opgelost.

      Dit staat niet in de weg aan bekendmaking aan adviseurs, verzekeraars of belastingautoriteiten,
      bekendmaking die nodig is om deze Overeenkomst af te dwingen of die de wet vereist, een
      waarheidsgetrouwe getuigenis of een wettelijk beschermde melding van een misstand.

  assurances:
    title: Verklaringen
    text: |
      Iedere partij garandeert dat zij geen vordering heeft overgedragen waarvoor zij kwijting verleent. Ieder
      tekent uit vrije wil en heeft de gelegenheid gehad onafhankelijk juridisch advies in te winnen.

  notices: shared
  general: shared
  severability: shared
  governing-law: shared
