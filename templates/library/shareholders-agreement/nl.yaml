title: Aandeelhoudersovereenkomst
description: Regelt hoe twee aandeelhouders hun vennootschap besturen, hun aandelen verkopen en een impasse doorbreken.

roles:
  first_shareholder: Aandeelhouder A
  second_shareholder: Aandeelhouder B

blanks:
  company: Naam en registratienummer van de vennootschap
  business: Bedrijf van de vennootschap
  first_holding: Belang van aandeelhouder A
  second_holding: Belang van aandeelhouder B
  approval_threshold: Bedrag waarboven beiden moeten instemmen

clauses:
  company:
    title: De Vennootschap
    text: |
      Partijen zijn de aandeelhouders van {{company}} (de “**Vennootschap**”), die dit bedrijf uitoefent:
      {{business}}. Aandeelhouder A houdt {{first_holding}} van de aandelen en Aandeelhouder B houdt
      {{second_holding}}.

      Iedere partij stemt zo dat aan deze Overeenkomst uitvoering wordt gegeven. Tussen hen gaat zij voor op
      de statuten van de Vennootschap, die zij zo nodig wijzigen. Zij vervullen alle notariële en andere
      formaliteiten die deze Overeenkomst vergt.

  management:
    title: Bestuur
    text: |
      Iedere partij mag één bestuurder voordragen en die doen vervangen. Ieder ontvangt kwartaalcijfers en de
      jaarrekening en mag de boeken inzien.

      De instemming van beide partijen is vereist voor:
      - wijziging van de statuten of van de aard van de onderneming, en uitgifte van aandelen of opties;
      - vaststelling van de jaarbegroting, en het daarbuiten lenen of uitgeven van meer dan
        {{approval_threshold}};
      - een overeenkomst met een partij of een aan haar gelieerde persoon, de bezoldiging van bestuurders
        daaronder begrepen;
      - uitkering van dividend; en
      - verkoop van de onderneming of haar wezenlijke activa, fusie of vrijwillige ontbinding.

  funding:
    title: Financiering en winst
    text: |
      Geen van partijen is verplicht verder geld of garanties te verstrekken. Nieuwe aandelen worden eerst aan
      partijen aangeboden naar evenredigheid van hun belang, en dividend wordt in die verhouding verdeeld.

  transfers:
    title: Overdracht van aandelen
    text: |
      Geen van partijen mag haar aandelen zonder toestemming van de ander verpanden. Een partij die wil
      verkopen, biedt ze eerst aan de ander aan, met opgave van de koper, de prijs en de voorwaarden. Wordt
      het aanbod niet binnen 30 dagen volledig aanvaard, dan mag zij gedurende de volgende 90 dagen aan die
      koper verkopen onder voorwaarden die voor hem niet gunstiger zijn, mits de koper tot deze Overeenkomst
      toetreedt.

      De andere partij kan in plaats daarvan verlangen dat de koper onder dezelfde voorwaarden ook een
      evenredig deel van haar eigen aandelen koopt.

  compulsory-sale:
    title: Verplichte verkoop
    text: |
      Indien een partij overlijdt, insolvent wordt of een wezenlijke tekortkoming niet binnen 30 dagen na
      ingebrekestelling herstelt, kan de ander haar aandelen tegen de reële waarde kopen door daarvan kennis
      te geven binnen 90 dagen nadat de gebeurtenis hem bekend is geworden.

      Bij gebreke van overeenstemming stelt een onafhankelijke accountant de reële waarde vast als evenredig
      deel van de waarde van de gehele Vennootschap, zonder minderheidskorting. Worden partijen het over de
      accountant niet eens, dan wordt de kamer van koophandel van de zetel van de Vennootschap gevraagd er een
      aan te wijzen. Zij dragen de kosten ieder voor de helft.

  deadlock:
    title: Impasse
    text: |
      Is een aangelegenheid die de instemming van beide partijen vereist na twee vergaderingen niet opgelost
      en belemmert dat de onderneming ernstig, dan beproeven zij gedurende 45 dagen mediation.

      Mislukt die, dan kan iedere partij een prijs per aandeel noemen. De ander kiest binnen 30 dagen of hij
      tegen die prijs al zijn aandelen verkoopt of alle aandelen van de eerste partij koopt, en wordt geacht
      te verkopen als hij niet kiest. De levering vindt binnen 60 dagen plaats.

  loyalty:
    title: Loyaliteit
    text: |
      Zolang zij aandeelhouder is en gedurende 12 maanden daarna zal een partij niet met de Vennootschap
      concurreren waar deze actief is, en haar personeel of klanten niet wegwerven. Iedere partij draagt de
      intellectuele eigendom die zij voor de onderneming tot stand brengt aan de Vennootschap over.

  term:
    title: Duur
    text: |
      Deze Overeenkomst geldt zolang beide partijen aandelen houden, ten hoogste voor de langste duur die de
      wet toelaat. Verplichtingen waarvan is bepaald dat zij voortduren, blijven na het einde gelden.

  confidentiality: shared
  notices: shared
  general: shared
  severability: shared
  governing-law: shared
