title: Thuiswerkovereenkomst
description: Vult een bestaande arbeidsovereenkomst aan met afspraken over thuiswerken.

roles:
  employer: Werkgever
  employee: Werknemer

blanks:
  contract_date: Datum van de arbeidsovereenkomst
  remote_address: Adres van de thuiswerkplek
  remote_days: Thuiswerkdagen
  core_hours: Tijden waarop de werknemer bereikbaar is
  equipment: Verstrekte arbeidsmiddelen
  monthly_allowance: Maandelijkse onkostenvergoeding

clauses:
  arrangement:
    title: De regeling
    text: |
      Deze Overeenkomst vult de arbeidsovereenkomst van {{contract_date}} aan, waarvan de overige bepalingen
      ongewijzigd blijven. Thuiswerken is voor beide partijen vrijwillig.

      Met ingang van {{start_date}} mag Werknemer op het adres {{remote_address}} werken op deze dagen:
      {{remote_days}}. Op andere dagen werkt Werknemer op de locatie van Werkgever. Werkgever kan aanwezigheid
      voor vergaderingen of scholing verlangen met een aankondigingstermijn van drie werkdagen.

      Voor werken vanaf een ander adres gedurende meer dan twee weken, of vanuit een ander land ongeacht de
      duur, is voorafgaande schriftelijke toestemming van Werkgever vereist, omdat dit gevolgen kan hebben
      voor belasting, verzekering en sociale zekerheid.

  hours:
    title: Arbeidstijd en bereikbaarheid
    text: |
      De overeengekomen arbeidstijd, pauzes en rusttijden gelden onverminderd. Werknemer registreert de
      gewerkte uren en is op deze tijden bereikbaar: {{core_hours}}. Voor overwerk is voorafgaande goedkeuring
      vereist.

      Buiten werktijd mag Werknemer onbereikbaar zijn; niet reageren leidt niet tot enig nadeel. Ziekte en
      vakantie worden op de gebruikelijke wijze gemeld.

  equipment:
    title: Arbeidsmiddelen en kosten
    text: |
      Werkgever verstrekt, verzekert en onderhoudt het volgende, dat zijn eigendom blijft: {{equipment}}.
      Werknemer gaat er zorgvuldig mee om, laat anderen het niet gebruiken en meldt storingen of verlies
      onverwijld. Tijd die verloren gaat door een technische storing die Werknemer niet heeft veroorzaakt,
      geldt als arbeidstijd.

      Werkgever betaalt {{monthly_allowance}} per maand als bijdrage voor elektriciteit, verwarming en
      internet, en vergoedt verdere kosten die volgens de wet voor zijn rekening komen.

  safety:
    title: Arbeidsomstandigheden
    text: |
      Werkgever beoordeelt met hulp van Werknemer de risico's van de thuiswerkplek en geeft aanwijzingen voor
      de inrichting ervan. Werknemer volgt die aanwijzingen op, meldt een arbeidsongeval direct en gaat na of
      de eigen huurovereenkomst en woonverzekering het werk toestaan.

      Werkgever mag de thuiswerkplek alleen bezoeken om de veiligheid te controleren of arbeidsmiddelen te
      onderhouden, op afspraak en met toestemming van Werknemer.

  security:
    title: Informatiebeveiliging
    text: |
      Werknemer is verplicht:
      - voor het werk alleen goedgekeurde apparaten, accounts en verbindingen te gebruiken en updates
        onverwijld te installeren;
      - schermen, gesprekken en papieren af te schermen van anderen, huisgenoten daaronder begrepen;
      - documenten achter slot te bewaren en ze ter vernietiging aan Werkgever terug te geven; en
      - elk vermoeden van gegevensverlies of onbevoegde toegang onmiddellijk te melden.

  equal-treatment:
    title: Privacy en gelijke behandeling
    text: |
      Werkgever controleert Werknemer niet heimelijk en niet door doorlopende cameraopnamen of doorlopende
      registratie van toetsaanslagen. Elke andere controle moet rechtmatig en evenredig zijn en vooraf worden
      toegelicht.

      Werknemer heeft dezelfde werkbelasting, beloning, scholing, vooruitzichten en toegang tot de
      personeelsvertegenwoordiging als vergelijkbare collega's op de bedrijfslocatie.

  ending:
    title: Einde van de regeling
    text: |
      Iedere partij kan het thuiswerken beëindigen met een termijn van {{notice_days}} dagen. Werkgever geeft
      daarbij zijn redenen op en houdt rekening met de omstandigheden van Werknemer. Bij een ernstig risico
      voor de veiligheid of voor gegevens kan hij de regeling onmiddellijk opschorten.

      Werknemer keert dan terug naar de locatie van Werkgever en levert de arbeidsmiddelen in, en de
      vergoeding vervalt. Het einde van het thuiswerken beëindigt het dienstverband niet en is geen grond voor
      ontslag.

  notices: shared
  general: shared
  severability: shared
  governing-law: shared
