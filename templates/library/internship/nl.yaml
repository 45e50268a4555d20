title: Stageovereenkomst
description: Legt de leerdoelen, begeleiding en vergoeding van een stage voor bepaalde tijd vast.

roles:
  host: Stagebieder
  intern: Stagiair

blanks:
  field: Afdeling of vakgebied
  workplace: Plaats van de stage
  learning_goals: Leerdoelen en belangrijkste activiteiten
  supervisor: Stagebegeleider
  weekly_hours: Uren per week
  leave_days: Verlofdagen tijdens de stage
  monthly_allowance: Bruto stagevergoeding per maand

clauses:
  placement:
    title: De stage
    text: |
      Stagebieder biedt Stagiair van {{start_date}} tot en met {{end_date}} een stageplaats op het volgende
      gebied: {{field}}. De gebruikelijke plaats van de stage is {{workplace}}.

      De stage strekt ertoe Stagiair praktische kennis en ervaring te laten opdoen. Stagiair vervult geen
      reguliere functie, en geen van partijen zegt een later dienstverband toe. Merkt de wet de stage als
      dienstverband aan, dan heeft Stagiair alle rechten die daaruit voortvloeien.

      Verlangt een school of universiteit een eigen overeenkomst voor de stage, dan ondertekenen partijen ook
      die, en gaat zij voor op deze Overeenkomst.

  learning:
    title: Leerdoelen en begeleiding
    text: |
      De leerdoelen zijn: {{learning_goals}}. Stagebieder draagt taken op die daaraan bijdragen.

      De stagebegeleider is {{supervisor}}, die in de eerste week een plan met Stagiair afspreekt, Stagiair
      ten minste eens per twee weken spreekt en halverwege en aan het einde feedback geeft.

  attendance:
    title: Aanwezigheid en verlof
    text: |
      Stagiair is {{weekly_hours}} uur per week aanwezig, op met de stagebegeleider afgesproken dagen en
      tijden, en is niet verplicht over te werken of 's nachts te werken. Stagebieder geeft vrij voor
      verplichte lessen en examens.

      Stagiair heeft tijdens de stage {{leave_days}} verlofdagen, of meer als de wet dat vereist. Bij ziekte
      of andere verhindering meldt Stagiair dat op de eerste dag aan de stagebegeleider.

  allowance:
    title: Stagevergoeding
    text: |
      Stagebieder betaalt aan het einde van elke maand een brutovergoeding van {{monthly_allowance}}, naar
      evenredigheid voor een deel van een maand, of een hoger wettelijk minimum. Hij verricht de verplichte
      inhoudingen en vergoedt goedgekeurde onkosten op vertoon van bewijsstukken.

  host-duties:
    title: Veiligheid en verzekering
    text: |
      Stagebieder zorgt voor een veilige werkplek, de nodige middelen en een veiligheidsinstructie voordat het
      werk begint. Hij beschermt Stagiair zoals zijn personeel tegen intimidatie en discriminatie, doet de
      vereiste aanmeldingen en zorgt ervoor dat Stagiair verzekerd is tegen ongevallen en aansprakelijkheid in
      verband met de stage.

  intern-duties:
    title: Verplichtingen van Stagiair
    text: |
      Stagiair voert de taken zorgvuldig uit, houdt zich aan redelijke aanwijzingen en de bedrijfsregels en
      levert aan het einde de eigendommen van Stagebieder in.

      Tijdens en na de stage houdt Stagiair de vertrouwelijke informatie en persoonsgegevens van Stagebieder
      geheim. Dit staat niet in de weg aan een wettelijk beschermde melding van een misstand. Stagiair mag de
      stage in een stageverslag beschrijven, nadat Stagebieder 14 dagen de tijd heeft gekregen om verwijdering
      van vertrouwelijke gegevens te vragen.

      Stagebieder mag in zijn onderneming gebruiken wat Stagiair bij de uitvoering van opgedragen taken tot
      stand brengt, tegen de vergoeding die de wet eventueel voorschrijft. Een scriptie of stageverslag blijft
      van Stagiair.

  ending:
    title: Einde en stageverklaring
    text: |
      De stage eindigt op de overeengekomen datum, zonder dat opzegging nodig is. Iedere partij kan haar
      eerder beëindigen met een termijn van {{notice_days}} dagen waar de wet dat toelaat, of met
      onmiddellijke ingang om een dringende reden.

      Binnen 14 dagen na het einde verstrekt Stagebieder een verklaring met de data, de werkzaamheden en de
      verworven vaardigheden en, als Stagiair daarom vraagt, een beoordeling.

  notices: shared
  general: shared
  severability: shared
  governing-law: shared
