title: Koopovereenkomst aandelen
description: Verkoopt aandelen in een kleine besloten vennootschap, met de basisgaranties.

roles:
  seller: Verkoper
  buyer: Koper

blanks:
  company: Naam en registratienummer van de vennootschap
  shares: Aantal, soort en nominale waarde van de aandelen
  holding: Verkocht deel van het kapitaal
  price: Koopprijs
  bank_account: Rekening van de verkoper
  completion_date: Leveringsdatum
  disclosures: Eventuele mededelingen bij de garanties
  accounts_date: Balansdatum van de laatste jaarrekening
  warranty_cap: Maximum voor vorderingen over de onderneming

clauses:
  sale:
    title: Koop
    text: |
      Verkoper verkoopt aan Koper de volgende aandelen in {{company}} (de “**Vennootschap**”): {{shares}} (de
      “**Aandelen**”). Zij vormen {{holding}} van haar geplaatste kapitaal en worden verkocht met alle daaraan
      verbonden rechten, nog niet uitgekeerde winst daaronder begrepen.

      De koopprijs bedraagt {{price}} en wordt bij de levering voldaan op deze rekening: {{bank_account}}.

  conditions:
    title: Voorwaarden
    text: |
      Voor de levering zijn alle goedkeuringen van de overdracht en elke afstand van voorkeursrechten nodig
      die de wet, de statuten van de Vennootschap of een aandeelhoudersovereenkomst vereisen. Partijen spannen
      zich redelijkerwijs in om die te verkrijgen. Ontbreekt er 30 dagen na de beoogde leveringsdatum nog een,
      dan kan een partij die geen verwijt treft de koop ontbinden.

      Tot de levering oefent Verkoper zijn stemrecht zo uit dat de onderneming op de gewone wijze wordt
      voortgezet, en steunt hij zonder toestemming van Koper geen dividenduitkering, uitgifte van aandelen of
      vervreemding van wezenlijke activa.

  completion:
    title: Levering
    text: |
      De levering is voorzien op {{completion_date}}. Bij de levering betaalt Koper de koopprijs en treedt hij
      toe tot een aan hem bekendgemaakte aandeelhoudersovereenkomst, en overhandigt Verkoper een ondertekende
      akte van levering en eventuele aandeelbewijzen. De Aandelen gaan over wanneer de koopprijs is ontvangen
      en aan de wettelijke formaliteiten is voldaan.

      Vereist de wet voor deze Overeenkomst of voor de overdracht een notariële akte of een andere bijzondere
      vorm, dan nemen partijen die in acht. Zij laten Koper onverwijld in het aandeelhoudersregister
      inschrijven.

  title:
    title: Garanties over de Aandelen
    text: |
      Verkoper garandeert, bij ondertekening en bij levering, dat de Vennootschap rechtsgeldig bestaat, dat
      hij enig rechthebbende op de Aandelen is en ze mag verkopen, en dat zij zijn volgestort en vrij zijn van
      pandrechten, opties en andere rechten van derden.

  business:
    title: Garanties over de onderneming
    text: |
      Verkoper doet mededeling van het volgende: {{disclosures}}. Behoudens dat garandeert hij op dezelfde
      data dat:
      - de jaarrekening per {{accounts_date}} een getrouw beeld van de positie van de Vennootschap geeft en
        zij haar bedrijf sindsdien op de gewone wijze heeft uitgeoefend;
      - de Vennootschap haar belastingaangiften heeft gedaan en de verschuldigde belastingen en sociale
        premies heeft betaald;
      - niemand recht heeft op uitgifte van verdere aandelen;
      - de Vennootschap niet insolvent is en, voor zover Verkoper bekend, niet bij een wezenlijk geschil of
        onderzoek is betrokken; en
      - de Vennootschap, voor zover Verkoper bekend, beschikt over de activa, vergunningen en rechten die haar
        onderneming nodig heeft, en in geen enkele overeenkomst wezenlijk tekortschiet.

  claims:
    title: Vorderingen
    text: |
      Is een garantie onjuist, dan vergoedt Verkoper aan Koper de daaruit voortvloeiende schade. Koper geeft
      onverwijld kennis van een vordering en laat Verkoper deelnemen aan het verweer tegen een daarmee
      samenhangende aanspraak van een derde.

      Een vordering op grond van artikel {{#business}} moet worden gemeld binnen 18 maanden na de levering of,
      voor belastingen, binnen zes maanden nadat de aanslag onherroepelijk is geworden. Deze vorderingen zijn
      in totaal beperkt tot {{warranty_cap}}, en alle vorderingen samen tot de koopprijs. Deze beperkingen
      gelden niet bij bedrog.

  costs:
    title: Kosten en belastingen
    text: |
      Koper draagt de notaris- en inschrijvingskosten en eventuele overdrachtsbelasting. Iedere partij draagt
      de kosten van haar eigen adviseurs en de belasting over haar eigen inkomen of winst.

  confidentiality: shared
  notices: shared
  general: shared
  severability: shared
  governing-law: shared
