title: Koopovereenkomst roerende zaken
description: Voor een eenmalige verkoop van zaken tussen ondernemingen, met regels over levering, risico, eigendom en gebreken.

roles:
  seller: Verkoper
  buyer: Koper

blanks:
  goods: Zaken, hoeveelheid en specificatie
  price: Totale koopprijs
  advance_percentage: Vooruit te betalen deel van de koopprijs
  delivery_address: Plaats van aflevering
  delivery_date: Afleverdatum
  warranty_days: Garantietermijn in dagen

clauses:
  sale:
    title: Koop
    text: |
      Verkoper verkoopt aan Koper, die voor zijn onderneming koopt, het volgende: {{goods}} (de “**Zaken**”).
      De algemene voorwaarden van beide partijen zijn niet van toepassing, ook niet als een bestelling of
      factuur ernaar verwijst. Het Verdrag der Verenigde Naties inzake internationale koopovereenkomsten
      betreffende roerende zaken (Weens Koopverdrag) is niet van toepassing.

  price:
    title: Koopprijs
    text: |
      De koopprijs bedraagt {{price}}, inclusief verpakking, vervoer en verzekering tot de plaats van
      aflevering. Verkoper mag daarvan {{advance_percentage}} bij ondertekening en het restant bij aflevering
      factureren. Eventuele invoerrechten komen voor rekening van Koper.

      Verkoper hoeft de Zaken niet te verzenden voordat de aanbetaling is voldaan. Hij mag de koopprijs niet
      verhogen omdat zijn eigen kosten zijn gestegen, en Koper mag de bestelling niet zonder zijn toestemming
      annuleren of wijzigen.

  invoices: shared

  delivery:
    title: Aflevering
    text: |
      Verkoper levert de Zaken uiterlijk op {{delivery_date}} af op het adres {{delivery_address}}, deugdelijk
      verpakt en met de instructies en certificaten die de wet vereist. Koper lost ze. Voor deelleveringen is
      toestemming van Koper vereist.

      Verkoper meldt een te verwachten vertraging direct. Heeft hij niet geleverd binnen een bij kennisgeving
      gestelde nadere termijn van 14 dagen, dan kan Koper de koop voor het niet-geleverde deel ontbinden, het
      daarvoor betaalde terugvorderen en de redelijke meerkosten van een dekkingskoop vorderen.

      Neemt Koper de Zaken niet af, dan mag Verkoper ze voor rekening en risico van Koper opslaan en 14 dagen
      na een aanmaning de koop ontbinden en zijn schade vorderen.

  title:
    title: Risico en eigendomsvoorbehoud
    text: |
      Het risico gaat bij aflevering op Koper over. De eigendom gaat over wanneer de koopprijs volledig is
      betaald.

      Tot dat moment houdt Koper de Zaken herkenbaar en verzekerd, mag hij ze niet verpanden en meldt hij elke
      poging tot beslag. Hij mag ze in de normale uitoefening van zijn bedrijf doorverkopen. Ontbindt Verkoper
      de koop wegens wanbetaling, dan geeft Koper de Zaken terug die hij nog onder zich heeft.

  inspection:
    title: Keuring en klachten
    text: |
      Koper tekent zichtbare transportschade op het afleverdocument aan, keurt de Zaken en meldt tekorten en
      zichtbare gebreken binnen zeven dagen na aflevering. Een verborgen gebrek meldt hij binnen zeven dagen
      na ontdekking, en hij bewaart de betrokken Zaken voor onderzoek door Verkoper.

  warranty:
    title: Garantie
    text: |
      Verkoper garandeert dat de Zaken bij aflevering aan hun omschrijving en een eventueel goedgekeurd
      monster beantwoorden, vrij zijn van materiaal- en fabricagefouten, op de plaats van aflevering
      rechtmatig mogen worden verkocht en vrij zijn van rechten van derden.

      Wordt een gebrek binnen {{warranty_days}} dagen na aflevering gemeld, dan herstelt of vervangt Verkoper
      de betrokken Zaken binnen een redelijke termijn en draagt hij de vervoerskosten. Doet hij dat niet, dan
      kan Koper de koopprijs verminderen of, bij een wezenlijk gebrek, de Zaken tegen terugbetaling
      retourneren.

      De garantie dekt geen normale slijtage en geen schade door onjuiste opslag, installatie of onjuist
      gebruik, of door wijzigingen die Verkoper niet heeft goedgekeurd.

  liability: shared
  force-majeure: shared
  notices: shared
  general: shared
  severability: shared
  governing-law: shared
