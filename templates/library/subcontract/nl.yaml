title: Overeenkomst van onderaanneming
description: Besteedt een deel van het werk voor een klant uit aan een andere onderneming, onder voorwaarden die op het hoofdcontract aansluiten.

roles:
  contractor: Aannemer
  subcontractor: Onderaannemer

blanks:
  main_contract: Opdrachtgever en project
  work: Uitbesteed werk
  completion_date: Opleverdatum
  insurance_amount: Minimale verzekerde som
  price: Aanneemsom
  warranty_end_date: Einde van de garantietermijn

clauses:
  work:
    title: Het Werk
    text: |
      Aannemer heeft voor zijn opdrachtgever het volgende project aangenomen: {{main_contract}} (het
      “**Hoofdcontract**”). Onderaannemer voert daarvan dit deel uit: {{work}} (het “**Werk**”).

      Onderaannemer begint op {{start_date}} en voltooit het Werk uiterlijk op {{completion_date}}. Hij meldt
      een te verwachten vertraging direct. De datum verschuift met de duur van elke vertraging die Aannemer,
      diens opdrachtgever of diens andere onderaannemers veroorzaken.

      Onderaannemer werkt naar de eisen van goed en deugdelijk werk, gebruikt nieuwe materialen van geschikte
      kwaliteit, stemt af met anderen op het project en voert zijn eigen afval af.

  main-contract:
    title: Het Hoofdcontract
    text: |
      Onderaannemer houdt zich aan de specificaties en de regels voor het werkterrein uit het Hoofdcontract
      die Aannemer hem vóór de ondertekening schriftelijk heeft verstrekt. Hij controleert de tekeningen en
      het eerdere werk waarvan het Werk afhangt, en waarschuwt voor kennelijke fouten voordat hij verdergaat.

      Alleen Aannemer overlegt met de opdrachtgever over omvang en prijs. Een wijziging van het Werk wordt
      alleen betaald als Aannemer haar schriftelijk heeft opgedragen, tegen een vooraf overeengekomen of
      anders een redelijke prijs.

  staff:
    title: Personeel, veiligheid en verzekering
    text: |
      Onderaannemer levert zijn eigen personeel en materieel en geeft daaraan zelf leiding, en mag zonder
      schriftelijke toestemming niet verder uitbesteden. Hij leeft de wetgeving inzake veiligheid,
      minimumloon, sociale premies en het recht om te werken na, toont dat op verzoek aan en vergoedt Aannemer
      elk bedrag dat deze wegens niet-naleving moet betalen.

      Onderaannemer houdt een aansprakelijkheidsverzekering aan van ten minste {{insurance_amount}} per
      aanspraak.

  price:
    title: Aanneemsom
    text: |
      De aanneemsom bedraagt {{price}}, inclusief arbeid, materialen en reiskosten. Onderaannemer mag het
      voltooide deel maandelijks factureren. De betaling is niet afhankelijk van betaling door de
      opdrachtgever aan Aannemer.

  invoices: shared

  acceptance:
    title: Oplevering en gebreken
    text: |
      Aannemer keurt het Werk binnen 14 dagen na de gereedmelding en aanvaardt het, tenzij het wezenlijke
      gebreken heeft, die hij schriftelijk opgeeft. Het risico gaat bij aanvaarding over.

      Onderaannemer herstelt op eigen kosten elk gebrek dat uiterlijk op {{warranty_end_date}}, of binnen een
      langere wettelijk voorgeschreven termijn, wordt gemeld. Doet hij dat niet binnen een door Aannemer
      gestelde redelijke termijn, dan mag Aannemer het gebrek op kosten van Onderaannemer laten herstellen.

      Onderaannemer stelt Aannemer schadeloos voor gegronde aanspraken van de opdrachtgever, voor zover zijn
      tekortkoming die heeft veroorzaakt. Aannemer overlegt met hem voordat hij zo'n aanspraak schikt.

  rights:
    title: Rechten en relatiebeding
    text: |
      Onderaannemer verleent Aannemer de rechten op de resultaten van het Werk die deze nodig heeft om het
      Hoofdcontract na te komen. Tot zes maanden na de aanvaarding werft hij niet rechtstreeks bij de
      opdrachtgever om werk aan hetzelfde project.

  main-contract-end:
    title: Einde van het Hoofdcontract
    text: |
      Eindigt het Hoofdcontract voortijdig, dan kan Aannemer deze Overeenkomst door een kennisgeving
      beëindigen. Hij betaalt dan het deugdelijk uitgevoerde Werk en de onvermijdbare materiaal- en andere
      kosten.

  termination-for-cause: shared
  confidentiality: shared
  independence: shared
  force-majeure: shared
  notices: shared
  general: shared
  severability: shared
  governing-law: shared
