title: Raamovereenkomst voor leveringen
description: Legt de prijzen en voorwaarden vast waartegen een onderneming herhaaldelijk bij een leverancier bestelt.

roles:
  supplier: Leverancier
  customer: Afnemer

blanks:
  products: Producten, specificaties en eenheidsprijzen
  minimum_order: Minimale waarde van een bestelling
  delivery_address: Plaats van aflevering
  lead_days: Levertijd in dagen
  price_review_date: Datum tot wanneer de prijzen vaststaan

clauses:
  products:
    title: Producten
    text: |
      Leverancier levert op bestelling van Afnemer het volgende: {{products}} (de “**Producten**”). Deze
      Overeenkomst beheerst elke bestelling, met uitsluiting van de algemene voorwaarden van beide partijen en
      van het Verdrag der Verenigde Naties inzake internationale koopovereenkomsten betreffende roerende zaken
      (Weens Koopverdrag).

      Geen van partijen is gehouden uitsluitend met de ander zaken te doen, en Afnemer is niet verplicht in de
      loop van de tijd een minimumhoeveelheid af te nemen.

  orders:
    title: Prognoses en bestellingen
    text: |
      Elk kwartaal geeft Afnemer te goeder trouw een prognose van zijn behoefte voor de komende zes maanden.
      Een prognose is geen bestelling.

      Een bestelling moet schriftelijk zijn en een waarde van ten minste {{minimum_order}} hebben. Leverancier
      aanvaardt bestellingen die binnen de prognose vallen. Elke andere bestelling is aanvaard, tenzij
      Leverancier haar binnen drie werkdagen afwijst. Afnemer kan een bestelling vóór verzending annuleren
      tegen betaling van de kosten die Leverancier niet kan vermijden.

  delivery:
    title: Aflevering
    text: |
      Leverancier levert binnen {{lead_days}} dagen na een bestelling af op het adres {{delivery_address}},
      met een pakbon die de bestel- en partijnummers vermeldt. Het risico gaat over bij aflevering, de
      eigendom bij betaling.

      Leverancier meldt een te verwachten vertraging of tekort direct en verdeelt schaarse voorraad eerlijk
      over zijn afnemers. Is een levering meer dan tien dagen te laat, dan kan Afnemer haar annuleren en de
      redelijke meerkosten van een dekkingskoop vorderen.

  prices:
    title: Prijzen
    text: |
      De prijzen zijn inclusief verpakking en vervoer en worden bij aflevering gefactureerd. Zij staan vast
      tot en met {{price_review_date}}. Daarna kan Leverancier ze eenmaal per jaar, met een
      aankondigingstermijn van 60 dagen, aanpassen aan aangetoonde veranderingen in zijn kosten. Een
      aanpassing raakt reeds geplaatste bestellingen niet.

  invoices: shared

  quality:
    title: Kwaliteit
    text: |
      Leverancier garandeert dat de Producten voldoen aan hun specificatie en aan het recht van de plaats van
      aflevering, en vrij van gebreken zijn gedurende 12 maanden na aflevering of, als die korter is,
      gedurende de vermelde houdbaarheid.

      Afnemer meldt zichtbare gebreken binnen zeven dagen na aflevering en verborgen gebreken onverwijld na
      ontdekking. Naar keuze van Afnemer vervangt Leverancier de betrokken Producten of crediteert hij de
      prijs ervan, en hij betaalt de retourzending.

      Leverancier geeft 90 dagen tevoren kennis voordat hij een specificatie wijzigt of een Product uit het
      assortiment neemt, en aanvaardt in die periode een laatste bestelling.

      Ontwerpen, matrijzen en gereedschappen die Afnemer verstrekt of betaalt, behoren hem toe en mogen alleen
      voor zijn bestellingen worden gebruikt.

  recalls:
    title: Veiligheid en terugroepacties
    text: |
      Iedere partij houdt een administratie bij waarmee productiepartijen kunnen worden getraceerd, en meldt
      de ander direct elke zorg over de veiligheid. Zij werken samen bij een terugroepactie, waarvan de
      redelijke kosten worden gedragen door de partij die haar heeft veroorzaakt. Leverancier houdt een
      toereikende productaansprakelijkheidsverzekering aan.

  term:
    title: Duur
    text: |
      Deze Overeenkomst gaat in op {{start_date}} en loopt totdat een partij haar opzegt met een termijn van
      {{notice_days}} dagen. Vóór het einde aanvaarde bestellingen worden volgens deze Overeenkomst
      afgewikkeld.

  termination-for-cause: shared
  confidentiality: shared
  liability: shared
  force-majeure: shared
  notices: shared
  general: shared
  severability: shared
  governing-law: shared
