title: Huurovereenkomst bedrijfsruimte
description: Verhuurt een kantoor, winkel of werkplaats voor bepaalde tijd aan een onderneming.

roles:
  landlord: Verhuurder
  tenant: Huurder

blanks:
  premises: Adres, oppervlakte en omschrijving van het gehuurde
  permitted_use: Toegestaan gebruik
  monthly_rent: Huurprijs per maand
  price_index: Prijsindex voor huuraanpassing
  monthly_charges: Maandelijks voorschot op de servicekosten
  deposit: Waarborgsom

clauses:
  premises:
    title: Het Gehuurde en de bestemming
    text: |
      Verhuurder verhuurt aan Huurder het volgende: {{premises}} (het “**Gehuurde**”), met medegebruik van de
      toegangen en gemeenschappelijke ruimten van het gebouw. Het Gehuurde mag uitsluitend worden gebruikt
      voor: {{permitted_use}}.

      Verhuurder staat ervoor in dat het gebouw rechtmatig zo mag worden gebruikt, en verschaft Huurder het
      ongestoorde huurgenot. Huurder zorgt voor de vergunningen voor zijn eigen bedrijf. Bij de oplevering
      ondertekenen partijen een proces-verbaal van de staat, de sleutels en de meterstanden.

  term:
    title: Duur
    text: |
      De huur loopt van {{start_date}} tot en met {{end_date}}. Blijft Huurder daarna met instemming van
      Verhuurder in het Gehuurde, dan loopt de huur door totdat een partij met een termijn van zes maanden
      opzegt. Een dwingendrechtelijke minimumduur of aanspraak op verlenging blijft onverlet.

  rent:
    title: Huurprijs en servicekosten
    text: |
      De huurprijs bedraagt {{monthly_rent}} per maand, vermeerderd met eventueel verschuldigde btw, bij
      vooruitbetaling te voldoen uiterlijk op de derde werkdag van de maand. Voor zover de wet dat toelaat,
      stijgt of daalt hij na elk huurjaar evenredig met deze index: {{price_index}}.

      Met de huurprijs betaalt Huurder een voorschot van {{monthly_charges}} op zijn naar oppervlakte
      berekende aandeel in de kosten van verwarming, water, afvalverwijdering en het onderhoud van de
      gemeenschappelijke ruimten. Verhuurder rekent de werkelijke kosten binnen zes maanden na afloop van elk
      jaar af, waarna het verschil wordt bijbetaald of terugbetaald. Huurder betaalt zijn eigen bemeterde
      verbruik zelf.

  deposit:
    title: Zekerheid
    text: |
      Vóór de oplevering stelt Huurder een waarborgsom of bankgarantie van {{deposit}}. Verhuurder geeft deze
      vrij binnen 60 dagen na teruggave van het Gehuurde, onder aftrek van gespecificeerde bedragen die
      Huurder verschuldigd is.

  repairs:
    title: Onderhoud en veranderingen
    text: |
      Verhuurder onderhoudt het dak, de constructie, de buitenzijde en de hoofdinstallaties. Huurder
      onderhoudt de binnenzijde en zijn eigen inrichting, meldt gebreken onverwijld en herstelt schade die
      zijn personeel of bezoekers veroorzaken.

      Voor veranderingen en buitenreclame is de schriftelijke toestemming van Verhuurder vereist, die niet op
      onredelijke gronden wordt geweigerd en vermeldt of zij bij het einde moeten worden verwijderd.
      Verhuurder mag het Gehuurde betreden na aankondiging twee werkdagen tevoren, of in noodgevallen direct,
      en stoort het bedrijf daarbij zo min mogelijk.

  insurance:
    title: Verzekering en schade
    text: |
      Verhuurder verzekert het gebouw. Huurder verzekert zijn inventaris en zijn aansprakelijkheid jegens
      derden.

      Zolang het Gehuurde geheel of gedeeltelijk onbruikbaar is door een oorzaak die het gebouw betreft en
      niet door Huurder is teweeggebracht, wordt de huurprijs evenredig verminderd. Is het langer dan 90 dagen
      onbruikbaar, dan kan iedere partij de huur beëindigen.

  subletting:
    title: Onderhuur en overdracht
    text: |
      Huurder mag alleen onderverhuren of de huur overdragen met schriftelijke toestemming van Verhuurder, die
      niet op onredelijke gronden wordt geweigerd, of wanneer de wet hem daartoe het recht geeft. Verkoopt
      Verhuurder het gebouw, dan zorgt hij ervoor dat de koper de huur overneemt.

  ending:
    title: Verzuim en teruggave
    text: |
      Met inachtneming van de wettelijk voorgeschreven procedure kan Verhuurder de huur beëindigen bij een
      achterstand van twee maanden huur, en kan iedere partij dat doen wegens een andere wezenlijke
      tekortkoming die 30 dagen na een schriftelijke waarschuwing voortduurt.

      Bij het einde levert Huurder het Gehuurde ontruimd, schoon en in de vastgelegde staat op, behoudens
      normale slijtage en veranderingen die mogen blijven. Over de tijd dat hij te laat is, is hij de
      huurprijs verschuldigd.

  notices: shared
  general: shared
  severability: shared
  governing-law: shared
