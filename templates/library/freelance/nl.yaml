title: Freelanceovereenkomst voor een project
description: Geeft een freelancer opdracht tot een omschreven werk voor een vast honorarium; de rechten gaan over bij betaling.

roles:
  client: Opdrachtgever
  freelancer: Opdrachtnemer

blanks:
  deliverables: Op te leveren werk
  delivery_date: Opleverdatum
  revision_rounds: Inbegrepen correctierondes
  hourly_rate: Uurtarief voor meerwerk
  fee: Totaal honorarium
  advance_percentage: Vooruit te betalen deel van het honorarium

clauses:
  project:
    title: Het project
    text: |
      Opdrachtnemer maakt en levert het volgende: {{deliverables}} (het “**Werk**”). Opdrachtnemer begint op
      {{start_date}} en levert uiterlijk op {{delivery_date}} op.

      Opdrachtgever verstrekt de briefing, materialen en feedback die voor het Werk nodig zijn, en garandeert
      dat hij die materialen rechtmatig mag laten gebruiken. Vertraging aan de zijde van Opdrachtgever
      verschuift de opleverdatum met dezelfde tijd.

  manner:
    title: Werkwijze
    text: |
      Opdrachtnemer bepaalt zelf wanneer, waar en hoe hij werkt, gebruikt eigen middelen en mag voor andere
      opdrachtgevers werken. Hij mag voor eigen rekening en risico vakbekwame hulppersonen inschakelen en
      waarschuwt Opdrachtgever zodra vertraging waarschijnlijk wordt.

  review:
    title: Beoordeling en aanvaarding
    text: |
      Binnen tien dagen na elke oplevering aanvaardt Opdrachtgever het Werk of geeft hij één gebundelde lijst
      met wijzigingen. Het Werk geldt als aanvaard indien Opdrachtgever het in gebruik neemt of niet binnen
      zeven dagen na een herinnering reageert.

      Het aantal in het honorarium begrepen correctierondes is {{revision_rounds}}. Verdere rondes en werk
      buiten de overeengekomen omschrijving worden tegen {{hourly_rate}} per uur in rekening gebracht, indien
      Opdrachtgever daartoe schriftelijk opdracht geeft.

      Opdrachtnemer herstelt kosteloos elke afwijking van het Werk van de overeengekomen omschrijving. Zo'n
      herstel telt niet als correctieronde.

      Bij aanvaarding draagt Opdrachtnemer de definitieve bestanden in de in de branche gebruikelijke formaten
      over, met de bewerkbare bronbestanden.

  fee:
    title: Honorarium
    text: |
      Het honorarium bedraagt {{fee}}. Opdrachtnemer mag daarvan {{advance_percentage}} bij ondertekening en
      het restant bij aanvaarding factureren, en hoeft niet te beginnen voordat het voorschot is betaald.
      Onkosten worden op vertoon van bewijsstukken vergoed indien Opdrachtgever ze vooraf heeft goedgekeurd.

  invoices: shared

  rights:
    title: Rechten op het Werk
    text: |
      Bij volledige betaling draagt Opdrachtnemer alle overdraagbare intellectuele-eigendomsrechten op het
      Werk aan Opdrachtgever over. Voor zover overdracht niet mogelijk is, krijgt Opdrachtgever een
      exclusieve, wereldwijde en overdraagbare licentie om het Werk gedurende de gehele beschermingsduur in
      elk medium te verveelvoudigen, te bewerken, te verspreiden en openbaar te maken. De vergoeding voor deze
      rechten is in het honorarium begrepen.

      Opdrachtnemer behoudt ongebruikte ontwerpen en reeds bestaande hulpmiddelen en materialen. Voor zover
      die deel uitmaken van het Werk, mag Opdrachtgever ze voor onbeperkte tijd met het Werk gebruiken.

      Zodra Opdrachtgever het Werk openbaar heeft gemaakt, mag Opdrachtnemer het in een portfolio tonen,
      tenzij Opdrachtgever daartegen om gegronde redenen bezwaar maakt.

  originality:
    title: Oorspronkelijkheid
    text: |
      Opdrachtnemer garandeert dat het Werk van hemzelf is en naar zijn beste weten op niemands rechten
      inbreuk maakt. Voordat hij materiaal van derden of met artificiële intelligentie gegenereerd materiaal
      opneemt, licht hij Opdrachtgever in en vermeldt hij eventuele licentievoorwaarden en kosten.

  cancellation:
    title: Opzegging
    text: |
      Opdrachtgever kan het project te allen tijde door een kennisgeving opzeggen. Hij betaalt dan het
      verrichte werk en de onvermijdbare kosten, en verkrijgt het Werk in de staat waarin het zich bevindt
      overeenkomstig artikel {{#rights}}. Opdrachtnemer betaalt het deel van het voorschot terug dat dit
      bedrag te boven gaat.

  termination-for-cause: shared
  confidentiality: shared
  liability: shared
  independence: shared
  notices: shared
  general: shared
  severability: shared
  governing-law: shared
