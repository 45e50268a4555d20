title: Overeenkomst voor softwareontwikkeling
description: Voor het in mijlpalen bouwen van maatwerksoftware of een website, met acceptatietests en levering van de broncode.

roles:
  client: Opdrachtgever
  developer: Ontwikkelaar

blanks:
  specification: Omschrijving of verwijzing naar de specificatie
  milestones: Mijlpalen, data en delen van de prijs
  delivery_date: Datum van de eindoplevering
  hourly_rate: Uurtarief voor wijzigingen
  price: Totale prijs
  warranty_days: Garantietermijn in dagen

clauses:
  software:
    title: De Software
    text: |
      Ontwikkelaar ontwerpt, bouwt en levert de hier omschreven software: {{specification}} (de
      “**Software**”). Hij werkt volgens goed vakmanschap op het gebied van techniek en beveiliging.

      De mijlpalen, met hun data en delen van de prijs, zijn: {{milestones}}. De volledige Software moet
      uiterlijk op {{delivery_date}} zijn opgeleverd.

      Elke oplevering omvat de broncode, de bijbehorende tests en documentatie waarmee een bekwame programmeur
      de Software kan bouwen, beheren en onderhouden.

  cooperation:
    title: Medewerking en wijzigingen
    text: |
      Opdrachtgever wijst een beslissingsbevoegde contactpersoon aan en verstrekt tijdig inhoud, testgegevens
      en toegang. Vertraging aan zijn zijde verschuift de data met dezelfde tijd. Ontwikkelaar rapporteert ten
      minste eens per twee weken over de voortgang.

      Vraagt Opdrachtgever om een wijziging, dan geeft Ontwikkelaar de gevolgen voor prijs en data op,
      berekend tegen {{hourly_rate}} per uur. De wijziging geldt pas wanneer beiden haar schriftelijk hebben
      aanvaard.

  acceptance:
    title: Acceptatie
    text: |
      Opdrachtgever toetst elke oplevering binnen 14 dagen aan de overeengekomen omschrijving en accepteert
      haar of beschrijft de wezenlijke gebreken. Kleine gebreken moeten worden hersteld, maar staan niet aan
      acceptatie in de weg. Een oplevering geldt als geaccepteerd indien Opdrachtgever haar zonder voorbehoud
      in productie gebruikt of niet binnen zeven dagen na een herinnering reageert.

      Ontwikkelaar herstelt wezenlijke gebreken binnen 14 dagen en levert opnieuw op. Mislukt een tweede
      herstel, dan kan Opdrachtgever de prijs verminderen, of deze Overeenkomst ontbinden en terugvorderen wat
      hij heeft betaald voor de delen die hij redelijkerwijs niet kan gebruiken.

  price:
    title: Prijs
    text: |
      De vaste prijs bedraagt {{price}} en wordt gefactureerd naarmate de mijlpalen worden geaccepteerd.
      Hosting, licenties van derden en onderhoud zijn niet inbegrepen, tenzij de omschrijving dat vermeldt.

  invoices: shared

  rights:
    title: Intellectuele eigendom
    text: |
      Bij betaling van een mijlpaal draagt Ontwikkelaar de rechten op de daarvoor gemaakte code en materialen
      aan Opdrachtgever over. Voor zover overdracht niet mogelijk is, krijgt Opdrachtgever een exclusieve,
      wereldwijde en overdraagbare licentie om ze gedurende de gehele beschermingsduur te gebruiken, te
      kopiëren, te wijzigen en te verspreiden.

      Ontwikkelaar behoudt zijn bestaande hulpmiddelen en bibliotheken. Voor zover de Software die bevat,
      krijgt Opdrachtgever een eeuwigdurende, niet-exclusieve licentie om ze te gebruiken en te wijzigen, die
      hij met de Software mag overdragen.

      Ontwikkelaar geeft alle opensourcecomponenten en andere componenten van derden op, met hun licenties.
      Hij heeft schriftelijke toestemming van Opdrachtgever nodig om een component op te nemen waarvan de
      licentie Opdrachtgever zou verplichten zijn eigen broncode openbaar te maken of een vergoeding te
      betalen.

  warranty:
    title: Garantie
    text: |
      Ontwikkelaar herstelt kosteloos elke afwijking van de overeengekomen omschrijving die binnen
      {{warranty_days}} dagen na de eindacceptatie wordt gemeld, tenzij zij het gevolg is van wijzigingen door
      anderen.

      Ontwikkelaar garandeert dat de Software geen schadelijke code of verborgen toegangsmogelijkheden bevat
      en dat zijn eigen werk geen inbreuk maakt op auteursrechten van derden. Is er toch inbreuk, dan
      verkrijgt hij op eigen kosten de nodige rechten of vervangt hij het betrokken deel.

  termination-for-cause: shared
  confidentiality: shared
  personal-data: shared
  liability: shared
  independence: shared
  notices: shared
  general: shared
  severability: shared
  governing-law: shared
