title: Vaststellingsovereenkomst einde dienstverband
description: Beëindigt een dienstverband met wederzijds goedvinden, met eindafrekening, vergoeding en getuigschrift.

roles:
  employer: Werkgever
  employee: Werknemer

blanks:
  employment_start_date: Datum van indiensttreding
  leaving_date: Laatste dag van het dienstverband
  reason: Reden van de beëindiging
  release_date: Eerste dag van vrijstelling van werk
  holiday_days: Aantal niet-genoten vakantiedagen
  other_payments: Eventuele bonus, overwerk en andere verschuldigde bedragen
  severance: Bruto beëindigingsvergoeding

clauses:
  ending:
    title: Einde van het dienstverband
    text: |
      Het op {{employment_start_date}} aangevangen dienstverband eindigt met wederzijds goedvinden op
      {{leaving_date}} (de “**Einddatum**”). De reden is: {{reason}}.

      Werknemer draagt het werk behoorlijk over en is vanaf {{release_date}} met behoud van het volledige loon
      vrijgesteld van werk. Werknemer kan de Einddatum vervroegen met een aankondigingstermijn van zeven
      dagen; het salaris stopt dan op de eerdere datum en de beëindigingsvergoeding blijft ongewijzigd.

  final-pay:
    title: Eindafrekening
    text: |
      Werkgever betaalt het salaris en verstrekt de emolumenten tot de Einddatum. Met het laatste salaris
      betaalt hij de niet-genoten vakantie uit, die {{holiday_days}} dagen bedraagt, vergoedt hij openstaande
      onkosten en betaalt hij het volgende: {{other_payments}}.

      Werknemer behoudt alle opgebouwde pensioenaanspraken. Werkgever licht schriftelijk toe hoe een eventuele
      pensioenregeling of verzekering van het bedrijf kan worden voortgezet of overgedragen.

  severance:
    title: Beëindigingsvergoeding
    text: |
      Binnen 14 dagen na de Einddatum betaalt Werkgever {{severance}} bruto als vergoeding voor het verlies
      van het dienstverband, verminderd met de wettelijke inhoudingen. Een eventuele wettelijke
      ontslagvergoeding is daarin begrepen; zou de vergoeding lager zijn, dan wordt zij tot dat bedrag
      verhoogd.

  reference:
    title: Getuigschrift en documenten
    text: |
      Uiterlijk op de Einddatum verstrekt Werkgever aan Werknemer een waarheidsgetrouw en billijk schriftelijk
      getuigschrift en de documenten die nodig zijn voor belasting, sociale zekerheid en een
      werkloosheidsuitkering. Hij geeft inlichtingen in lijn met dat getuigschrift. Partijen spreken af hoe
      het vertrek wordt bekendgemaakt.

  property:
    title: Inlevering van eigendommen
    text: |
      Uiterlijk op de Einddatum levert Werknemer alle sleutels, apparaten, documenten en andere eigendommen
      van Werkgever in, draagt de toegang tot diens accounts over en wist diens gegevens van privéapparaten.
      Werknemer mag eerst privébestanden verwijderen.

  continuing-duties:
    title: Voortdurende verplichtingen
    text: |
      Werknemer blijft de bedrijfsgeheimen van Werkgever geheimhouden. Geen van partijen laat zich onjuist of
      kleinerend over de ander uit. Werkgever ontheft Werknemer van elk concurrentiebeding voor de tijd na de
      Einddatum.

      Niets in deze Overeenkomst belet een partij een misstand te melden, over intimidatie of discriminatie te
      spreken, te getuigen of contact met een overheidsinstantie te hebben.

  release:
    title: Finale kwijting
    text: |
      Zodra deze Overeenkomst is uitgevoerd, zijn alle vorderingen over en weer uit het dienstverband en de
      beëindiging daarvan afgedaan. Dit geldt niet voor opgebouwde pensioenaanspraken, vorderingen wegens
      arbeidsongevallen of beroepsziekten, aansprakelijkheid voor opzettelijk wangedrag en rechten waarvan
      volgens de wet geen afstand kan worden gedaan.

  advice:
    title: Advies en bedenktermijn
    text: |
      Werknemer heeft de tijd gehad om deze Overeenkomst te overwegen en onafhankelijk advies in te winnen.
      Werknemer beseft dat beëindiging met wederzijds goedvinden een werkloosheidsuitkering kan verlagen of
      uitstellen, en dat tijdige inschrijving als werkzoekende vereist kan zijn.

      Werknemer kan deze Overeenkomst binnen 14 dagen na ondertekening, of binnen een langere wettelijke
      termijn, zonder opgaaf van redenen door een kennisgeving ontbinden. Vereist de wet een bepaalde vorm,
      een verklaring van een adviseur of goedkeuring van een instantie, dan treedt deze Overeenkomst pas in
      werking wanneer daaraan is voldaan.

  notices: shared
  general: shared
  severability: shared
  governing-law: shared
