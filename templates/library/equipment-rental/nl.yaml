title: Huurovereenkomst materieel
description: Verhuurt machines, gereedschap of technische apparatuur voor een bepaalde periode.

roles:
  owner: Verhuurder
  renter: Huurder

blanks:
  equipment: Materieel, toebehoren en serienummers
  site: Plaats van gebruik
  daily_rate: Huurprijs per dag
  deposit: Waarborgsom
  equipment_value: Dagwaarde van het materieel

clauses:
  equipment:
    title: Het Materieel
    text: |
      Verhuurder verhuurt aan Huurder het volgende: {{equipment}} (het “**Materieel**”), voor gebruik op deze
      locatie: {{site}}. De huur loopt van {{start_date}} tot en met {{end_date}} en kan alleen met
      schriftelijke toestemming van Verhuurder worden verlengd.

      Het Materieel blijft eigendom van Verhuurder. Huurder mag het niet verkopen, verpanden, uitlenen of
      onderverhuren en de merktekens niet verwijderen, en meldt direct elke poging tot beslag.

  handover:
    title: Aflevering
    text: |
      Verhuurder stelt het Materieel schoon, veilig en bedrijfsklaar ter beschikking, met de
      gebruiksaanwijzing en de vereiste keuringsbewijzen. Tenzij partijen anders afspreken, haalt Huurder het
      op eigen kosten op het adres van Verhuurder op en brengt hij het daar terug.

      Bij aflevering en teruggave controleren partijen het Materieel samen en leggen zij de staat en eventuele
      meterstanden vast.

  charges:
    title: Huurprijs en waarborgsom
    text: |
      De huurprijs bedraagt {{daily_rate}} per dag van de huur en wordt maandelijks gefactureerd, of bij
      teruggave als die eerder valt. Brandstof en verbruiksartikelen zijn voor rekening van Huurder.

      Vóór de aflevering betaalt Huurder een waarborgsom van {{deposit}}. Verhuurder betaalt deze binnen 14
      dagen na de teruggave terug, onder aftrek van gespecificeerde bedragen die Huurder verschuldigd is.

      Huurder kan tot drie dagen voor de aanvang kosteloos annuleren. Daarna is hij de huurprijs over ten
      hoogste drie dagen verschuldigd, tenzij Verhuurder het Materieel aan een ander verhuurt.

  invoices: shared

  use:
    title: Gebruik
    text: |
      Huurder is verplicht:
      - het Materieel alleen overeenkomstig zijn bestemming, binnen de opgegeven belastingsgrenzen en volgens
        de gebruiksaanwijzing en de wet te gebruiken;
      - het alleen te laten bedienen door opgeleide en, waar nodig, bevoegde personen;
      - de dagelijkse controles uit te voeren en het tegen diefstal en weersinvloeden te beschermen; en
      - het niet zonder toestemming te wijzigen, te repareren of naar een andere locatie te verplaatsen.

      Verhuurder mag het Materieel na aankondiging op redelijke termijn inspecteren.

  breakdowns:
    title: Storingen
    text: |
      Bij een storing staakt Huurder het gebruik van het Materieel en licht hij Verhuurder direct in. Tenzij
      Huurder de storing heeft veroorzaakt, repareert of vervangt Verhuurder het Materieel op eigen kosten, is
      geen huur verschuldigd zolang het onbruikbaar is, en kan Huurder de huur beëindigen als dat langer dan
      twee werkdagen duurt.

  loss:
    title: Verlies, schade en verzekering
    text: |
      Van de aflevering tot de teruggave is Huurder aansprakelijk voor verlies of beschadiging van het
      Materieel, behoudens normale slijtage en eigen gebrek. Hij vergoedt de herstelkosten of, als herstel
      niet rendabel is, de waarde van het Materieel, die partijen in totaal op {{equipment_value}} stellen.

      Huurder verzekert het Materieel voor die waarde en verzekert zijn aansprakelijkheid voor het gebruik
      ervan. Hij meldt elk ongeval en elke diefstal onmiddellijk aan Verhuurder en doet van diefstal ook
      aangifte bij de politie.

  return:
    title: Teruggave
    text: |
      Huurder geeft het Materieel tijdig, compleet, schoon en met hetzelfde brandstofpeil terug. Hij is voor
      elke dag vertraging de daghuur verschuldigd, alsmede de redelijke kosten van reinigen, bijtanken of
      ophalen die door zijn toedoen nodig zijn.

  termination-for-cause: shared
  notices: shared
  general: shared
  severability: shared
  governing-law: shared
