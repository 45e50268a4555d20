title: Merklicentieovereenkomst
description: Laat een andere onderneming uw merk tegen royalty's en onder uw kwaliteitscontrole op bepaalde producten gebruiken.

roles:
  licensor: Licentiegever
  licensee: Licentienemer

blanks:
  marks: Merken en inschrijvingsnummers
  products: Producten onder licentie
  royalty_rate: Royaltypercentage
  minimum_royalty: Minimumroyalty per jaar

clauses:
  licence:
    title: Licentie
    text: |
      Licentiegever verleent Licentienemer een niet-exclusieve licentie voor het gebruik van de volgende
      merken: {{marks}} (de “**Merken**”). De licentie omvat het vervaardigen, aanprijzen en verkopen van deze
      producten: {{products}} (de “**Producten**”), in {{territory}}.

      Licentienemer mag geen sublicenties verlenen. Hij mag Producten voor zich laten vervaardigen door een
      fabrikant die Licentiegever schriftelijk heeft goedgekeurd.

      Licentienemer brengt de Producten binnen zes maanden na de aanvang op de markt. Doet hij dat niet, of
      staakt hij de verkoop later gedurende zes maanden, dan kan Licentiegever deze Overeenkomst door een
      kennisgeving beëindigen.

  quality:
    title: Kwaliteitscontrole
    text: |
      Licentienemer gebruikt de Merken alleen in de ingeschreven vorm en volgens de schriftelijke
      merkrichtlijnen van Licentiegever, en vermeldt op de verpakking dat zij onder licentie worden gebruikt.

      Vóór het eerste gebruik legt Licentienemer een monster van elk Product, de verpakking en de reclame
      ervoor over. Licentiegever keurt het binnen 14 dagen goed of motiveert zijn weigering. De Producten
      moeten met het goedgekeurde monster overeenstemmen en aan de wet voldoen.

      Licentiegever mag de productie en de voorraad na aankondiging op redelijke termijn inspecteren, en kan
      verlangen dat Producten die niet voldoen uit de verkoop worden genomen.

  royalties:
    title: Royalty's
    text: |
      Licentienemer betaalt een royalty van {{royalty_rate}} van de netto-omzet, en ten minste
      {{minimum_royalty}} per contractjaar. De netto-omzet bestaat uit de voor Producten gefactureerde
      bedragen, verminderd met omzetbelasting, kortingen en retouren.

      Binnen 30 dagen na elk kalenderkwartaal geeft Licentienemer de aantallen en de netto-omzet op, en
      factureert Licentiegever de royalty. Een tekort ten opzichte van het minimum wordt aan het einde van het
      jaar gefactureerd.

      Eenmaal per jaar mag Licentiegever de betrokken administratie door een onafhankelijke accountant laten
      controleren. Zijn de royalty's meer dan vijf procent te laag opgegeven, dan draagt Licentienemer naast
      de achterstand ook de kosten van de controle.

  invoices: shared

  ownership:
    title: Rechten op en verdediging van de Merken
    text: |
      Licentiegever garandeert dat hij houder van de Merken is en geen aanspraak daartegen kent, en houdt de
      inschrijvingen in stand. Alle goodwill uit het gebruik ervan komt hem toe.

      Licentienemer registreert de Merken of verwarringwekkend overeenstemmende tekens niet als merk,
      handelsnaam of domeinnaam, en doet niets wat hun reputatie schaadt.

      Licentienemer meldt onverwijld elke inbreuk of betwisting die hem bekend wordt. Licentiegever beslist of
      hij daartegen optreedt, draagt de kosten daarvan en behoudt de opbrengst.

  claims:
    title: Aanspraken van derden
    text: |
      Licentienemer is verantwoordelijk voor de Producten, verzekert zich tegen productaansprakelijkheid en
      vrijwaart Licentiegever tegen aanspraken die uit de Producten voortvloeien. Licentiegever vrijwaart
      Licentienemer tegen aanspraken dat het toegestane gebruik van de Merken inbreuk maakt op rechten van een
      derde.

  term:
    title: Duur en restvoorraad
    text: |
      De licentie loopt van {{start_date}} tot en met {{end_date}}. Daarna staakt Licentienemer het gebruik
      van de Merken. Tenzij deze Overeenkomst wegens zijn tekortkoming is beëindigd, mag hij bestaande
      voorraad tegen betaling van de royalty nog 90 dagen verkopen, waarna hij de Merken van het restant
      verwijdert of dat vernietigt.

  termination-for-cause: shared
  confidentiality: shared
  independence: shared
  notices: shared
  general: shared
  severability: shared
  governing-law: shared
