title: Distributieovereenkomst
description: Stelt een niet-exclusieve distributeur aan die uw producten koopt en in een gebied doorverkoopt.

roles:
  supplier: Leverancier
  distributor: Distributeur

blanks:
  products: Producten
  annual_target: Jaarlijkse afnamedoelstelling
  discount: Korting op de catalogusprijs
  delivery_terms: Leveringsvoorwaarden (Incoterms-regel en plaats)

clauses:
  appointment:
    title: Aanstelling
    text: |
      Leverancier stelt Distributeur aan als niet-exclusieve distributeur in {{territory}} van het volgende:
      {{products}} (de “**Producten**”). Distributeur koopt en verkoopt op eigen naam en voor eigen risico.
      Leverancier mag anderen aanstellen en rechtstreeks verkopen.

      Distributeur bepaalt zelf zijn wederverkoopprijzen; een door Leverancier voorgestelde prijs is slechts
      een adviesprijs. Hij mag online verkopen en bestellingen van buiten het gebied aanvaarden.

  distributor-duties:
    title: Verplichtingen van Distributeur
    text: |
      Distributeur is verplicht:
      - de verkoop van de Producten te bevorderen, opgeleid personeel in te zetten en voldoende voorraad voor
        de normale vraag aan te houden;
      - de Producten behoorlijk op te slaan en de Producten noch hun etiketten te wijzigen;
      - zijn klanten eerstelijnsondersteuning te bieden en geen toezeggingen namens Leverancier te doen; en
      - elk kwartaal verslag te doen van verkochte aantallen, voorraad en klachten.

      Distributeur streeft ernaar jaarlijks voor {{annual_target}} aan Producten af te nemen. Haalt hij dat
      niet om redenen die niet door Leverancier zijn veroorzaakt, dan heeft Leverancier uitsluitend het recht
      deze Overeenkomst op te zeggen met een termijn van 90 dagen.

  supplier-duties:
    title: Verplichtingen van Leverancier
    text: |
      Leverancier verstrekt kosteloos productinformatie, marketingmateriaal en een eerste training, en geeft
      90 dagen tevoren kennis voordat hij een Product wezenlijk wijzigt of uit het assortiment neemt.

  orders:
    title: Bestellingen, prijzen en levering
    text: |
      Een bestelling is bindend zodra Leverancier haar bevestigt, wat hij niet op onredelijke gronden weigert.
      Distributeur betaalt de catalogusprijs van Leverancier verminderd met {{discount}}, gefactureerd bij
      verzending. Leverancier kan zijn prijslijst wijzigen met een aankondigingstermijn van 60 dagen, behalve
      voor bevestigde bestellingen.

      De levering en de overgang van het risico vinden plaats onder deze voorwaarden: {{delivery_terms}}. De
      eigendom gaat over bij betaling, maar Distributeur mag voordien in de normale uitoefening van zijn
      bedrijf doorverkopen.

  invoices: shared

  warranty:
    title: Garantie en productveiligheid
    text: |
      Leverancier garandeert dat de Producten aan hun specificatie voldoen, in het gebied rechtmatig mogen
      worden verkocht en vrij van gebreken zijn gedurende 24 maanden na levering of, als die korter is,
      gedurende de vermelde houdbaarheid. Hij vervangt of crediteert gebrekkige Producten en vergoedt de
      redelijke kosten van het voldoen aan gegronde aanspraken van klanten daarover.

      Leverancier vrijwaart Distributeur tegen aanspraken uit productaansprakelijkheid en intellectuele
      eigendom en draagt de kosten van een terugroepactie, behalve voor zover Distributeur die heeft
      veroorzaakt. Distributeur houdt een administratie bij waarmee Producten kunnen worden getraceerd, en
      werkt aan een terugroepactie mee.

  marks:
    title: Merken
    text: |
      Gedurende deze Overeenkomst mag Distributeur de merken van Leverancier volgens diens richtlijnen
      gebruiken om reclame voor de Producten te maken. Hij registreert die merken of daarop gelijkende tekens
      niet als merk, handelsnaam of domeinnaam.

  term:
    title: Duur en restvoorraad
    text: |
      Deze Overeenkomst gaat in op {{start_date}} en loopt totdat een partij haar opzegt met een termijn van
      {{notice_days}} dagen of een langere termijn die de wet vereist.

      Bij het einde koopt Leverancier de verkoopbare voorraad tegen de betaalde prijs terug of staat hij zes
      maanden toe om die te verkopen. Er is geen goodwillvergoeding verschuldigd, tenzij dwingend recht daarin
      voorziet.

  termination-for-cause: shared
  confidentiality: shared
  independence: shared
  force-majeure: shared
  notices: shared
  general: shared
  severability: shared
  governing-law: shared
