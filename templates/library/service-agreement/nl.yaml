title: Dienstverleningsovereenkomst
description: Voor een onderneming die tegen een periodieke vergoeding doorlopend diensten aan een andere verleent.

roles:
  client: Opdrachtgever
  provider: Opdrachtnemer

blanks:
  services: Omschrijving van de diensten
  service_times: Plaatsen en tijden van de diensten
  monthly_fee: Maandvergoeding
  hourly_rate: Uurtarief voor meerwerk

clauses:
  services:
    title: Diensten
    text: |
      Met ingang van {{start_date}} verleent Opdrachtnemer de volgende diensten: {{services}} (de
      “**Diensten**”). Zij worden op deze plaatsen en tijden verleend: {{service_times}}.

      Opdrachtnemer werkt met de in zijn branche gebruikelijke vakbekwaamheid en zorg, zet voldoende
      gekwalificeerd personeel in, beschikt over de vergunningen en de aansprakelijkheidsverzekering die de
      Diensten vergen, en volgt op de locatie van Opdrachtgever diens veiligheids- en beveiligingsregels.

      Opdrachtnemer mag onderaannemers inschakelen met toestemming van Opdrachtgever, die niet op onredelijke
      gronden wordt geweigerd, en staat voor hun werk in als voor het zijne.

  cooperation:
    title: Medewerking
    text: |
      Opdrachtgever verschaft Opdrachtnemer tijdig de toegang, informatie en beslissingen die deze
      redelijkerwijs nodig heeft. Een tekortkoming wordt Opdrachtnemer niet toegerekend voor zover nalaten van
      Opdrachtgever hem de nakoming belet, mits hij dat onverwijld meldt.

      Iedere partij wijst een contactpersoon aan die dagelijkse beslissingen kan nemen. Opdrachtnemer houdt de
      verleende Diensten bij en geeft daarin op verzoek inzage.

      Opdrachtnemer regelt vervanging bij vakantie en ziekte, en vervangt een medewerker die Opdrachtgever om
      gegronde redenen afwijst.

  changes:
    title: Wijziging van de Diensten
    text: |
      Iedere partij kan een wijziging voorstellen. Opdrachtnemer geeft de gevolgen voor de vergoeding en de
      planning op, en de wijziging geldt zodra beiden haar schriftelijk hebben aanvaard. Opdrachtnemer mag
      geen meerwerk in rekening brengen waartoe Opdrachtgever geen opdracht heeft gegeven.

  fees:
    title: Vergoeding
    text: |
      Opdrachtgever betaalt {{monthly_fee}} per maand, gefactureerd aan het einde van die maand en naar
      evenredigheid verminderd voor een deel van een maand. Meerwerk wordt tegen {{hourly_rate}} per uur in
      rekening gebracht. De vergoeding dekt de middelen en onkosten van Opdrachtnemer, behalve die waarvan
      Opdrachtgever vooraf betaling toezegt.

      Na het eerste jaar kan Opdrachtnemer zijn prijzen eenmaal per jaar wijzigen met een aankondigingstermijn
      van 60 dagen. Opdrachtgever kan deze Overeenkomst dan opzeggen tegen de dag van de wijziging.

      Is een onbetwiste factuur 14 dagen na een schriftelijke aanmaning nog onbetaald, dan mag Opdrachtnemer
      de Diensten opschorten totdat zij is voldaan.

  invoices: shared

  shortfalls:
    title: Gebrekkige Diensten
    text: |
      Opdrachtgever meldt een gebrek onverwijld nadat hij het heeft opgemerkt. Opdrachtnemer verricht de
      betrokken Diensten binnen een redelijke termijn op eigen kosten opnieuw. Is dat onmogelijk of mislukt
      het, dan wordt de vergoeding evenredig verminderd, onverminderd de overige rechten van Opdrachtgever.

  materials:
    title: Materialen en resultaten
    text: |
      Documenten, gegevens, sleutels en apparatuur die Opdrachtgever verstrekt, blijven zijn eigendom en mogen
      alleen voor de Diensten worden gebruikt. Opdrachtgever mag de voor hem gemaakte rapporten en andere
      resultaten vrij gebruiken. Opdrachtnemer behoudt zijn eigen methoden en hulpmiddelen.

  term:
    title: Duur en overdracht
    text: |
      Deze Overeenkomst loopt totdat een partij haar met een termijn van {{notice_days}} dagen opzegt tegen
      het einde van een kalendermaand.

      Bij het einde geeft Opdrachtnemer de eigendommen en gegevens van Opdrachtgever terug en verleent hij
      tegen het uurtarief redelijke medewerking aan de overdracht van de Diensten aan een opvolger.

  termination-for-cause: shared
  confidentiality: shared
  personal-data: shared
  liability: shared
  independence: shared
  force-majeure: shared
  notices: shared
  general: shared
  severability: shared
  governing-law: shared
