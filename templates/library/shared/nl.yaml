# Wording that is written once for every template of the library in Dutch.

phrases:
  locale: nl-NL
  date: DAY MONTH YEAR
  months: [januari, februari, maart, april, mei, juni, juli, augustus, september, oktober, november, december]
  partyName: Naam van ROLE
  partyAddress: Adres van ROLE
  terms: Overeengekomen bepalingen
  annex: Bijlage
  notice: Dit sjabloon is door een taalmodel geschreven en niet door een jurist beoordeeld. Toets het aan het recht dat op u van toepassing is.

categories:
  legal: Geheimhouding en gegevensbescherming
  services: Diensten en freelancewerk
  software: Software en licenties
  sales: Koop en distributie
  employment: Arbeid
  renting: Huur
  finance: Leningen en borgtocht
  company: Ondernemingsrecht
  consents: Toestemmingen en afstandsverklaringen
  disputes: Schikkingen en geschillen
  agents: Vertegenwoordiging en escrow

blanks:
  start_date: Ingangsdatum
  end_date: Einddatum
  notice_days: Opzegtermijn in dagen
  payment_days: Betalingstermijn in dagen
  territory: Gebied
  liability_cap: Maximum van de aansprakelijkheid
  governing_law: Land of staat waarvan het recht geldt
  courts: Plaats van de bevoegde rechter

parties:
  title: Partijen
  text: |
    **{{name}}**, met als adres {{address}} (hierna: “**{{role}}**”)

preamble: |
  Partijen komen de volgende bepalingen overeen (de “**Overeenkomst**”), die in werking treden op de datum van
  de laatste ondertekening, tenzij daarin anders is bepaald.

clauses:
  invoices:
    title: Facturen
    text: |
      Een factuur wordt binnen {{payment_days}} dagen na ontvangst per bankoverschrijving voldaan. Prijzen
      zijn exclusief btw en soortgelijke belastingen, die in rekening worden gebracht voor zover zij
      verschuldigd zijn.

      Een partij die een factuur betwist, geeft vóór de vervaldatum haar redenen op en betaalt het onbetwiste
      deel. Over een achterstallig bedrag is de wettelijke rente wegens te late betaling verschuldigd.

  confidentiality:
    title: Geheimhouding
    text: |
      Iedere partij houdt de niet-openbare informatie die zij in verband met deze Overeenkomst van een andere
      partij ontvangt geheim, gebruikt die uitsluitend voor deze Overeenkomst en deelt die alleen met
      medewerkers, opdrachtnemers en adviseurs die haar nodig hebben en tot geheimhouding verplicht zijn.

      Deze verplichting geldt tot drie jaar na het einde van deze Overeenkomst, en voor een bedrijfsgeheim
      zolang het dat blijft. Zij geldt niet voor informatie die de ontvanger rechtmatig elders heeft verkregen
      of zelfstandig heeft ontwikkeld, en evenmin voor een bekendmaking die de wet voorschrijft of beschermt.

  personal-data:
    title: Persoonsgegevens
    text: |
      Iedere partij leeft het op haar toepasselijke gegevensbeschermingsrecht na. Voordat een partij ten
      behoeve van een andere partij persoonsgegevens verwerkt, sluiten zij een verwerkersovereenkomst.

  independence:
    title: Zelfstandigheid van partijen
    text: |
      Partijen zijn zelfstandige ondernemingen. Iedere partij richt haar werk zelf in en draagt haar eigen
      belastingen, sociale premies en verzekeringen. Deze Overeenkomst doet geen dienstverband, maatschap of
      vennootschap ontstaan, en geen partij kan een andere partij binden, tenzij deze Overeenkomst dat
      bepaalt.

  liability:
    title: Aansprakelijkheid
    text: |
      Geen van partijen is aansprakelijk voor schade die bij het sluiten van deze Overeenkomst redelijkerwijs
      niet te voorzien was. De totale aansprakelijkheid van iedere partij uit hoofde van deze Overeenkomst is
      beperkt tot {{liability_cap}}.

      Deze beperkingen gelden niet voor de overeengekomen prijs of vergoedingen, bij bedrog, opzet of grove
      schuld, bij overlijden of letsel, en voor aansprakelijkheid die volgens de wet niet kan worden beperkt.

  termination-for-cause:
    title: Beëindiging wegens tekortkoming
    text: |
      Een partij kan deze Overeenkomst door een kennisgeving met onmiddellijke ingang beëindigen indien een
      andere partij wezenlijk tekortschiet en herstel niet mogelijk is, of een wezenlijke tekortkoming niet
      herstelt binnen 14 dagen na een ingebrekestelling waarin die is omschreven.

      Het einde van deze Overeenkomst laat reeds ontstane rechten onverlet, evenals bepalingen die naar hun
      aard bestemd zijn om voort te duren.

  force-majeure:
    title: Overmacht
    text: |
      Een partij is niet aansprakelijk voor een tekortkoming, anders dan in de betaling, die het gevolg is van
      een gebeurtenis waarop zij redelijkerwijs geen invloed heeft, mits zij daarvan onverwijld kennisgeeft en
      doet wat redelijkerwijs mogelijk is om de nakoming te hervatten. Duurt de gebeurtenis langer dan 60
      dagen, dan kan iedere partij deze Overeenkomst door een kennisgeving beëindigen.

  notices:
    title: Kennisgevingen
    text: |
      Een kennisgeving op grond van deze Overeenkomst, een opzegging daaronder begrepen, geschiedt
      schriftelijk aan het hierboven vermelde adres van de ontvanger of aan een post- of e-mailadres dat deze
      daarvoor heeft opgegeven. Zij heeft werking vanaf de bezorging. Schrijft de wet voor een kennisgeving
      een strengere vorm voor, dan moet die in acht worden genomen.

  general:
    title: Algemene bepalingen
    text: |
      Deze Overeenkomst bevat, met de documenten waarnaar zij verwijst, alle afspraken van partijen over haar
      onderwerp. Zij kan alleen schriftelijk en met instemming van alle partijen worden gewijzigd. Uitstel bij
      de uitoefening van een recht houdt geen afstand van dat recht in.

      Tenzij deze Overeenkomst anders bepaalt, mag geen van partijen haar overdragen zonder schriftelijke
      toestemming van alle andere partijen, en wordt onder een dag een kalenderdag verstaan.

  severability:
    title: Gedeeltelijke nietigheid
    text: |
      Is een bepaling van deze Overeenkomst ongeldig of niet afdwingbaar, dan blijven de overige bepalingen
      van kracht. Niets in deze Overeenkomst ontneemt een partij een recht waarvan zij volgens de wet geen
      afstand kan doen.

  governing-law:
    title: Toepasselijk recht en bevoegde rechter
    text: |
      Op deze Overeenkomst is het recht van {{governing_law}} van toepassing. De rechter te {{courts}} is bij
      uitsluiting bevoegd kennis te nemen van geschillen die ermee verband houden, tenzij dwingend recht een
      partij toegang tot een andere rechter geeft.

execution:
  title: Ondertekening
  text: |
    Partijen kunnen deze Overeenkomst elektronisch of met de hand ondertekenen, op één of meer exemplaren. Wie
    namens een organisatie of een andere persoon tekent, verklaart daartoe bevoegd te zijn.
