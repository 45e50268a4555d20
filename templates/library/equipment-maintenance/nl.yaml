title: Onderhoudsovereenkomst
description: Dekt periodiek onderhoud en reparatie van machines of installaties, met een responstijd bij storingen.

roles:
  customer: Klant
  provider: Opdrachtnemer

blanks:
  equipment: Apparatuur, met serienummers
  site: Locatie van de apparatuur
  service_interval: Interval tussen onderhoudsbeurten
  service_hours: Servicedagen en servicetijden
  response_hours: Responstijd in service-uren
  hourly_rate: Uurtarief voor overig werk
  annual_fee: Jaarvergoeding

clauses:
  equipment:
    title: Te onderhouden Apparatuur
    text: |
      Met ingang van {{start_date}} onderhoudt Opdrachtnemer het volgende: {{equipment}} (de
      “**Apparatuur**”), op deze locatie: {{site}}. Bij zijn eerste bezoek legt hij de staat van de Apparatuur
      vast en brengt hij voor bestaande gebreken een afzonderlijke offerte uit.

  servicing:
    title: Periodiek onderhoud
    text: |
      Opdrachtnemer geeft de Apparatuur op vooraf afgesproken data een onderhoudsbeurt met deze tussenpozen:
      {{service_interval}}. Een onderhoudsbeurt omvat inspectie, reiniging, afstelling en een test van werking
      en veiligheid, volgens de voorschriften van de fabrikant.

      Na elk bezoek geeft Opdrachtnemer Klant een rapport van het verrichte werk, de gebruikte onderdelen en
      de aanbevolen reparaties. Is de Apparatuur onveilig, dan meldt hij dat direct en stelt Klant haar buiten
      gebruik.

  breakdowns:
    title: Storingen
    text: |
      Klant kan een storing op deze tijden melden: {{service_hours}}. Valt de Apparatuur door de storing uit,
      dan begint Opdrachtnemer binnen {{response_hours}} uur met het werk, waarbij alleen die servicetijden
      meetellen. Andere storingen neemt hij binnen vijf werkdagen in behandeling.

      Telkens wanneer Opdrachtnemer de responstijd overschrijdt, crediteert hij Klant een twaalfde van de
      jaarvergoeding, tot ten hoogste een kwart van die vergoeding per jaar. Een creditering komt in mindering
      op een eventuele schadevergoeding.

      Zal een reparatie langer dan vijf werkdagen duren, dan biedt Opdrachtnemer leenapparatuur aan waar dat
      redelijkerwijs kan. Is reparatie niet rendabel of worden onderdelen niet meer gemaakt, dan meldt hij dat
      voordat hij begint.

  exclusions:
    title: Wat de vergoeding dekt
    text: |
      De jaarvergoeding dekt arbeidsloon en voorrijkosten voor periodiek onderhoud en voor storingen bij
      normaal gebruik. Niet gedekt zijn:
      - reserveonderdelen en verbruiksartikelen;
      - schade door verkeerd gebruik, een ongeval, stroomuitval of werk van anderen; en
      - verplaatsing, opwaardering of volledige revisie van de Apparatuur.

      Opdrachtnemer brengt hiervoor vooraf een offerte uit, met een arbeidsloon van {{hourly_rate}} per uur.
      Onderdelen moeten van de fabrikant of van gelijke kwaliteit zijn en worden na betaling eigendom van
      Klant.

  customer-duties:
    title: Verplichtingen van Klant
    text: |
      Klant gebruikt de Apparatuur volgens de voorschriften van de fabrikant, meldt storingen onverwijld,
      geeft op de afgesproken tijden veilig toegang en maakt back-ups van daarop opgeslagen gegevens. Hij
      licht Opdrachtnemer in voordat de Apparatuur wordt verplaatst of gewijzigd.

  fee:
    title: Vergoeding
    text: |
      De jaarvergoeding bedraagt {{annual_fee}} en wordt in gelijke delen aan het begin van elk kwartaal
      gefactureerd. Wordt een apparaat blijvend buiten gebruik gesteld, dan daalt de vergoeding vanaf het
      volgende kwartaal naar evenredigheid.

  invoices: shared

  warranty:
    title: Garantie
    text: |
      Opdrachtnemer zet vakbekwame monteurs in en herstelt kosteloos elk gebrek in zijn werk of onderdelen dat
      zich binnen 12 maanden openbaart. Hij garandeert niet dat de Apparatuur zonder onderbreking werkt.

  term:
    title: Duur
    text: |
      Deze Overeenkomst geldt voor één jaar en wordt telkens met een jaar verlengd, tenzij een partij ten
      minste {{notice_days}} dagen voor het einde van het contractjaar opzegt. Bij het einde draagt
      Opdrachtnemer de onderhoudsgegevens en eventuele sleutels of toegangscodes over.

  termination-for-cause: shared
  liability: shared
  force-majeure: shared
  notices: shared
  general: shared
  severability: shared
  governing-law: shared
