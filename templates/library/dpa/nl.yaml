title: Verwerkersovereenkomst
description: Regelt de verwerking van persoonsgegevens door een leverancier voor een klant, met alle bepalingen die artikel 28, lid 3, AVG vereist.

roles:
  controller: Verwerkingsverantwoordelijke
  processor: Verwerker

blanks:
  service_agreement: Contract voor de diensten (titel en datum)
  breach_notice_hours: Uren om een datalek te melden
  processing_purpose: Aard en doel van de verwerking
  data_subjects: Categorieën van betrokkenen
  data_categories: Soorten persoonsgegevens
  subprocessors: Subverwerkers, met hun taken en locaties

clauses:
  scope:
    title: Onderwerp en duur
    text: |
      Verwerker verwerkt persoonsgegevens ten behoeve van Verwerkingsverantwoordelijke bij het verlenen van de
      diensten op grond van het volgende contract: {{service_agreement}} (de “**Diensten**”). De verwerking is
      beschreven in bijlage {{#processing}}.

      Deze Overeenkomst geldt zolang Verwerker of een subverwerker die persoonsgegevens onder zich heeft. Wat
      gegevensbescherming betreft, gaat zij voor op het contract voor de Diensten. Haar begrippen hebben
      dezelfde betekenis als in Verordening (EU) 2016/679 (de “**AVG**”).

  controller-duties:
    title: Rechten en verplichtingen van Verwerkingsverantwoordelijke
    text: |
      Verwerkingsverantwoordelijke stelt het doel van en de middelen voor de verwerking vast. Hij is
      verantwoordelijk voor het bestaan van een rechtsgrond, voor het informeren van betrokkenen en voor de
      rechtmatigheid van zijn instructies. Hij kan te allen tijde schriftelijk nadere instructies geven.

  instructions:
    title: Schriftelijke instructies
    text: |
      Verwerker mag de persoonsgegevens alleen volgens de schriftelijke instructies van
      Verwerkingsverantwoordelijke verwerken, ook waar het gaat om doorgifte aan een derde land of een
      internationale organisatie, tenzij het voor hem geldende Unierecht of lidstatelijke recht anders
      vereist. Hij meldt dat voorschrift dan vóór de verwerking aan Verwerkingsverantwoordelijke, tenzij dat
      recht de melding om gewichtige redenen van algemeen belang verbiedt.

      Acht Verwerker een instructie in strijd met de AVG of met andere bepalingen van de Unie of een lidstaat
      inzake gegevensbescherming, dan meldt hij dat onmiddellijk aan Verwerkingsverantwoordelijke; hij mag de
      uitvoering opschorten totdat de instructie is bevestigd of gewijzigd.

  staff:
    title: Geheimhouding door personeel
    text: |
      Verwerker geeft alleen toegang tot de persoonsgegevens aan personen die deze voor de Diensten nodig
      hebben en die zich tot vertrouwelijkheid hebben verbonden of voor wie een passende wettelijke
      geheimhoudingsplicht geldt.

  security:
    title: Beveiliging
    text: |
      Verwerker treft alle maatregelen die artikel 32 AVG vereist, en ten minste die van bijlage
      {{#measures}}. Hij mag een maatregel vervangen door een andere die de persoonsgegevens niet minder
      beschermt, en legt de wijziging vast.

  subprocessors:
    title: Subverwerkers
    text: |
      Verwerkingsverantwoordelijke geeft algemene toestemming voor het inschakelen van subverwerkers, te
      beginnen met die in bijlage {{#processing}}. Verwerker geeft 30 dagen tevoren schriftelijk kennis van
      elke toevoeging of vervanging. Maakt Verwerkingsverantwoordelijke binnen die termijn bezwaar om redenen
      van gegevensbescherming, dan schakelt Verwerker die subverwerker niet voor de persoonsgegevens in, en
      kan iedere partij de betrokken Diensten zonder boete beëindigen als geen alternatief wordt
      overeengekomen.

      Verwerker legt elke subverwerker bij schriftelijke overeenkomst dezelfde verplichtingen inzake
      gegevensbescherming op als deze Overeenkomst bevat. Hij blijft jegens Verwerkingsverantwoordelijke
      volledig aansprakelijk voor de nakoming door de subverwerker.

  transfers:
    title: Internationale doorgifte
    text: |
      Verwerker geeft persoonsgegevens alleen door naar landen buiten de Europese Economische Ruimte op
      schriftelijke instructie van Verwerkingsverantwoordelijke en met inachtneming van hoofdstuk V van de
      AVG, in het bijzonder op grond van een adequaatheidsbesluit of standaardcontractbepalingen.

  data-subjects:
    title: Rechten van betrokkenen
    text: |
      Bij het beantwoorden van verzoeken tot uitoefening van de rechten uit hoofdstuk III van de AVG verleent
      Verwerker, voor zover mogelijk, bijstand aan Verwerkingsverantwoordelijke met passende technische en
      organisatorische maatregelen, gelet op de aard van de verwerking. Hij zendt zo'n verzoek onverwijld door
      en beantwoordt het alleen als hem dat is opgedragen.

  assistance:
    title: Inbreuken en overige bijstand
    text: |
      Verwerker meldt een inbreuk in verband met persoonsgegevens zonder onredelijke vertraging aan
      Verwerkingsverantwoordelijke, en uiterlijk {{breach_notice_hours}} uur nadat hij er kennis van heeft
      genomen. Hij vermeldt, zo nodig in stappen:
      - de aard van de inbreuk, met de categorieën en bij benadering de aantallen betrokkenen en
        gegevensrecords;
      - de waarschijnlijke gevolgen en de genomen of voorgestelde maatregelen; en
      - een contactpunt voor nadere informatie.

      Gelet op de aard van de verwerking en de informatie waarover hij beschikt, verleent Verwerker aan
      Verwerkingsverantwoordelijke bijstand bij de naleving van de artikelen 32 tot en met 36 AVG, over
      beveiliging, de melding van inbreuken aan autoriteiten en betrokkenen,
      gegevensbeschermingseffectbeoordelingen en voorafgaande raadpleging.

  deletion:
    title: Teruggave en wissing
    text: |
      Binnen 30 dagen na het einde van de Diensten zal Verwerker, naar keuze van Verwerkingsverantwoordelijke,
      alle persoonsgegevens wissen of in een gangbaar formaat teruggeven, en bestaande kopieën verwijderen,
      tenzij het Unierecht of het lidstatelijke recht tot opslag ervan verplicht. Hij bevestigt de wissing
      schriftelijk.

  audits:
    title: Informatie en audits
    text: |
      Verwerker verschaft Verwerkingsverantwoordelijke alle informatie die nodig is om de naleving van artikel
      28 AVG aan te tonen. Hij staat audits, waaronder inspecties, door Verwerkingsverantwoordelijke of een
      door deze gemachtigde controleur toe en werkt daaraan mee.

      Verwerkingsverantwoordelijke kondigt een inspectie 14 dagen tevoren aan, tenzij een inbreuk of een
      toezichthoudende autoriteit een kortere termijn vergt, en houdt geheim wat hij te weten komt. Iedere
      partij draagt haar eigen kosten.

  non-compliance:
    title: Niet-naleving
    text: |
      Schendt Verwerker deze Overeenkomst, dan kan Verwerkingsverantwoordelijke de verwerking opschorten en,
      als de naleving niet binnen 30 dagen is hersteld, de betrokken Diensten beëindigen. Voor de
      aansprakelijkheid jegens betrokkenen en het onderlinge verhaal tussen partijen geldt artikel 82 AVG.

  notices: shared
  general: shared
  severability: shared
  governing-law: shared

annexes:
  processing:
    title: Beschrijving van de verwerking
    text: |
      **Aard en doel.** Verwerker verzamelt, bewaart, raadpleegt, verzendt en wist persoonsgegevens voor zover
      dat nodig is voor dit doel: {{processing_purpose}}.

      **Categorieën van betrokkenen.** De persoonsgegevens hebben betrekking op: {{data_subjects}}.

      **Soorten persoonsgegevens.** De verwerking omvat de volgende gegevens, en bijzondere categorieën van
      persoonsgegevens alleen als die hier zijn genoemd: {{data_categories}}.

      **Toegestane subverwerkers.** Op de datum van deze Overeenkomst zijn dat: {{subprocessors}}.

  measures:
    title: Technische en organisatorische maatregelen
    text: |
      **Toegang.** Persoonlijke accounts met niet meer rechten dan nodig, meerfactorauthenticatie voor toegang
      op afstand en beheertoegang, en gecontroleerde toegang tot gebouwen.

      **Bescherming van gegevens.** Versleuteling bij verzending en opslag, pseudonimisering waar het doel dat
      toelaat, scheiding van de gegevens van andere klanten en het veilig wissen van gegevensdragers.

      **Integriteit en beschikbaarheid.** Tijdige beveiligingsupdates, bescherming tegen malware, logbestanden
      van toegang en wijzigingen, en regelmatige back-ups waarvan het terugzetten wordt getest.

      **Organisatie.** Opleiding van personeel, een schriftelijke procedure voor incidenten en een jaarlijkse
      beoordeling van de doeltreffendheid van deze maatregelen.
