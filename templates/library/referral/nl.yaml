title: Overeenkomst voor het aanbrengen van klanten
description: Kent provisie toe aan iemand die nieuwe klanten aanbrengt.

roles:
  company: Onderneming
  referrer: Aanbrenger

blanks:
  offering: Betrokken producten of diensten
  conversion_days: Dagen waarbinnen een prospect moet bestellen
  commission_rate: Provisiepercentage
  commission_period: Periode waarover provisie wordt betaald

clauses:
  introductions:
    title: Introducties
    text: |
      Met ingang van {{start_date}} mag Aanbrenger mogelijke klanten (prospects) aanbrengen voor het volgende:
      {{offering}} (het “**Aanbod**”). Aanbrenger is niet verplicht klanten te zoeken, en geen van partijen is
      gehouden uitsluitend met de ander te werken.

      Aanbrenger verzorgt alleen de introductie. Hij mag voor de Onderneming niet onderhandelen,
      overeenkomsten sluiten, garanties geven of geld innen. Alleen de Onderneming beslist of en onder welke
      voorwaarden zij met een prospect zaken doet.

  qualifying:
    title: Klanten die meetellen
    text: |
      Aanbrenger doet een introductie door de Onderneming schriftelijk de naam, contactgegevens en behoeften
      van de prospect te zenden, met diens toestemming.

      De Onderneming kan een introductie binnen tien dagen afwijzen indien de prospect in de voorafgaande 12
      maanden haar klant was, actief met haar in gesprek was of door een ander is aangebracht. Op verzoek
      levert zij daarvan bewijs.

      Een niet-afgewezen prospect wordt een “**Aangebrachte Klant**” indien hij of een groepsmaatschappij
      binnen {{conversion_days}} dagen na de introductie uit het Aanbod bestelt.

      Op verzoek laat de Onderneming Aanbrenger weten of een aangebrachte prospect heeft besteld of nog in
      gesprek is, zonder vertrouwelijke voorwaarden te hoeven prijsgeven.

  commission:
    title: Provisie
    text: |
      De Onderneming betaalt een provisie van {{commission_rate}} van de netto-omzet die zij van een
      Aangebrachte Klant ontvangt voor het Aanbod dat in deze periode vanaf de eerste bestelling wordt
      geleverd: {{commission_period}}. Belastingen, kortingen, terugbetalingen en zonder marge doorberekende
      kosten behoren niet tot de netto-omzet.

      De provisie is verdiend wanneer de Aangebrachte Klant betaalt. Moet de Onderneming later een betaling
      restitueren om een reden die haar niet te verwijten is, dan mag zij de daarop vallende provisie
      inhouden. Zij zal een verkoop niet uitstellen of anders inrichten om provisie te ontlopen.

      De provisie is de enige beloning van Aanbrenger, die zijn eigen kosten draagt.

  statements:
    title: Overzichten
    text: |
      Binnen 15 dagen na elk kalenderkwartaal zendt de Onderneming een overzicht van de Aangebrachte Klanten,
      de ontvangen omzet en de verdiende provisie, die Aanbrenger vervolgens mag factureren.

      Eenmaal per jaar mag Aanbrenger de betrokken administratie door een onafhankelijke accountant laten
      controleren. De Onderneming betaalt een eventueel tekort, en ook de kosten van de controle als het
      tekort meer dan vijf procent bedraagt.

  invoices: shared

  conduct:
    title: Gedragsregels
    text: |
      Aanbrenger is verplicht:
      - het Aanbod naar waarheid te beschrijven en de naam en materialen van de Onderneming alleen te
        gebruiken zoals goedgekeurd;
      - prospects te vertellen dat hij provisie kan ontvangen;
      - de wetgeving inzake reclame, ongevraagde berichten en persoonsgegevens na te leven; en
      - geen steekpenningen aan te bieden of aan te nemen, en geen introductie te doen die strijdt met een
        verplichting die hij jegens de prospect heeft.

      Voor een introductie in strijd met dit artikel is geen provisie verschuldigd.

  term:
    title: Duur
    text: |
      Iedere partij kan deze Overeenkomst opzeggen met een termijn van {{notice_days}} dagen. Vóór het einde
      gedane introducties blijven recht geven op provisie volgens de artikelen {{#qualifying}} en
      {{#commission}}, en de Onderneming blijft daarover overzichten zenden.

  termination-for-cause: shared
  confidentiality: shared
  independence: shared
  notices: shared
  general: shared
  severability: shared
  governing-law: shared
