title: Arbeidsovereenkomst
description: Een contract voor onbepaalde tijd voor een werknemer in voltijd of deeltijd.

roles:
  employer: Werkgever
  employee: Werknemer

blanks:
  job_title: Functie
  duties: Belangrijkste taken
  workplace: Standplaats
  probation_end_date: Einde van de proeftijd
  weekly_hours: Uren per week
  schedule: Werkdagen en werktijden
  monthly_salary: Brutomaandsalaris
  benefits: Eventuele overige beloning en arbeidsvoorwaarden
  holiday_days: Vakantiedagen per jaar (werkdagen)
  collective_agreement: Eventuele cao

clauses:
  position:
    title: Functie
    text: |
      Werknemer treedt met ingang van {{start_date}} voor onbepaalde tijd bij Werkgever in dienst als
      {{job_title}}. De belangrijkste taken zijn: {{duties}}. Werkgever kan zonder verlaging van het loon
      andere redelijke taken opdragen die bij de bekwaamheden en de positie van Werknemer passen.

      De gebruikelijke standplaats is {{workplace}}. Werknemer maakt de dienstreizen die de functie
      redelijkerwijs meebrengt.

  probation:
    title: Proeftijd
    text: |
      De proeftijd eindigt op {{probation_end_date}}, of eerder als de wet een korter maximum stelt. Tijdens
      de proeftijd kan iedere partij het dienstverband opzeggen met de kortste termijn die de wet toelaat.

  hours:
    title: Arbeidstijd
    text: |
      De normale arbeidsduur bedraagt {{weekly_hours}} uur per week, pauzes niet meegerekend, als volgt
      verdeeld: {{schedule}}. Overwerk moet door Werkgever zijn gevraagd of goedgekeurd, binnen de wettelijke
      grenzen blijven en in geld of vrije tijd worden vergoed, met de eventueel verschuldigde toeslag.

  pay:
    title: Loon
    text: |
      Het brutosalaris bedraagt {{monthly_salary}} per maand en wordt uiterlijk op de laatste werkdag van de
      maand per bank betaald, onder verstrekking van een loonstrook. Werknemer ontvangt daarnaast eventuele
      wettelijke toeslagen en het volgende: {{benefits}}.

      Werkgever houdt belasting en premies in, meldt Werknemer aan bij de bevoegde socialezekerheids- en
      pensioeninstellingen en vergoedt noodzakelijke zakelijke kosten op vertoon van bewijsstukken.

  leave:
    title: Vakantie en ziekte
    text: |
      Werknemer heeft naast de feestdagen recht op {{holiday_days}} werkdagen vakantie per jaar met behoud van
      loon, naar evenredigheid voor een deel van een jaar en nooit minder dan het wettelijke minimum. De data
      worden vooraf afgesproken, rekening houdend met de belangen van beide partijen.

      Werknemer meldt arbeidsongeschiktheid op de eerste dag zo vroeg mogelijk aan Werkgever en verstrekt een
      medische verklaring voor zover die volgens de wet mag worden verlangd. Voor loon bij ziekte en verlof om
      gezinsredenen geldt de wet.

  conduct:
    title: Verplichtingen van beide partijen
    text: |
      Werknemer werkt zorgvuldig, volgt rechtmatige instructies en veiligheidsvoorschriften op en doet
      Werkgever tijdens het dienstverband geen concurrentie aan. Nevenwerkzaamheden zijn toegestaan als zij
      geen belangenconflict opleveren en de grenzen van de arbeidstijd in acht worden genomen.

      Werkgever zorgt op eigen kosten voor een veilige werkplek, de nodige arbeidsmiddelen en verplichte
      scholing, en informeert Werknemer over de wijze waarop hij diens persoonsgegevens verwerkt.

  secrecy:
    title: Geheimhouding en resultaten van het werk
    text: |
      Tijdens en na het dienstverband houdt Werknemer de bedrijfsgeheimen en vertrouwelijke klantinformatie
      van Werkgever geheim. Dit staat niet in de weg aan een wettelijk beschermde melding van een misstand of
      aan het bespreken van het eigen loon en de eigen arbeidsvoorwaarden.

      De rechten op hetgeen Werknemer in de uitoefening van de functie tot stand brengt, komen aan Werkgever
      toe voor zover de wet dat toelaat. De wettelijke rechten van uitvinders en makers in dienstverband
      blijven onverlet.

  termination:
    title: Opzegging
    text: |
      Na de proeftijd kan iedere partij het dienstverband schriftelijk opzeggen met een termijn van
      {{notice_days}} dagen, of met de wettelijke termijn waar die dwingend voorgaat. Een ontslag moet op de
      wettelijk vereiste gronden berusten en volgens de wettelijke procedure verlopen. Het recht om wegens een
      dringende reden onverwijld op te zeggen blijft onverlet.

      Bij vertrek levert Werknemer de eigendommen van Werkgever in. Werkgever betaalt alle verschuldigde
      bedragen, ook voor niet-genoten vakantiedagen, en reikt een getuigschrift uit.

  collective-terms:
    title: Collectieve arbeidsvoorwaarden
    text: |
      De volgende collectieve arbeidsovereenkomst is van toepassing: {{collective_agreement}}. Waar deze of de
      wet gunstiger is voor Werknemer, gaat zij voor op deze Overeenkomst.

  notices: shared
  general: shared
  severability: shared
  governing-law: shared
