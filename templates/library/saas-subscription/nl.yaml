title: Abonnementsovereenkomst voor software (SaaS)
description: Geeft een onderneming toegang tot gehoste software, met een beschikbaarheidstoezegging en teruggave van haar gegevens.

roles:
  provider: Aanbieder
  customer: Klant

blanks:
  service: Dienst en abonnement
  user_count: Aantal gebruikers
  availability: Beschikbaarheid per maand
  hosting_region: Land of regio waar de gegevens worden opgeslagen
  monthly_fee: Maandvergoeding
  initial_term_end: Einde van de eerste looptijd

clauses:
  service:
    title: De Dienst
    text: |
      Met ingang van {{start_date}} stelt Aanbieder via internet het volgende beschikbaar: {{service}} (de
      “**Dienst**”). Klant mag de Dienst gedurende deze Overeenkomst voor zijn eigen onderneming gebruiken.
      Het aantal gebruikers op naam mag niet hoger zijn dan {{user_count}}.

      De Dienst moet in hoofdzaak werken zoals de documentatie beschrijft. Aanbieder behoudt alle rechten erop
      en mag hem verder ontwikkelen, maar beperkt de functies niet wezenlijk tijdens een periode waarvoor is
      betaald.

  availability:
    title: Beschikbaarheid en ondersteuning
    text: |
      De Dienst is in elke kalendermaand {{availability}} van de tijd beschikbaar. Ten hoogste vier uur
      onderhoud per maand, twee dagen tevoren aangekondigd en buiten kantooruren uitgevoerd, telt niet als
      uitval.

      Voor elk procentpunt of deel daarvan dat de beschikbaarheid achterblijft, crediteert Aanbieder een
      tiende van de vergoeding over die maand, tot ten hoogste de gehele vergoeding. Blijft zij drie
      opeenvolgende maanden achter, dan kan Klant deze Overeenkomst direct beëindigen.

      Aanbieder beantwoordt verzoeken om ondersteuning uiterlijk aan het einde van de volgende werkdag.

  use:
    title: Toegestaan gebruik
    text: |
      Klant is verantwoordelijk voor zijn gebruikers en houdt hun inloggegevens geheim. Hij mag de Dienst niet
      doorverkopen, er geen onrechtmatige inhoud in opslaan, de beperkingen ervan niet omzeilen en de
      beveiliging ervan niet verstoren.

      Aanbieder mag de toegang opschorten voor zover dat nodig is om een ernstige dreiging of onrechtmatig
      gebruik te stoppen, of als een vergoeding 14 dagen na een schriftelijke aanmaning nog onbetaald is. Hij
      geeft zijn redenen op en herstelt de toegang zodra de oorzaak is weggenomen.

  data:
    title: Gegevens van Klant
    text: |
      Gegevens die Klant in de Dienst invoert, blijven van Klant. Aanbieder gebruikt ze uitsluitend om de
      Dienst te leveren, en gebruikt ze zonder schriftelijke toestemming niet om modellen voor artificiële
      intelligentie te trainen.

      Aanbieder beschermt de gegevens met passende beveiligingsmaatregelen, maakt er dagelijks een back-up
      van, slaat ze op in {{hosting_region}} en meldt elke onbevoegde toegang zonder onredelijke vertraging.

      Klant kan zijn gegevens tot 30 dagen na het einde van deze Overeenkomst op elk moment kosteloos in een
      gangbaar formaat exporteren. Aanbieder wist ze binnen de daaropvolgende 60 dagen.

  fees:
    title: Vergoeding
    text: |
      De vergoeding bedraagt {{monthly_fee}} per maand en wordt vooraf gefactureerd. Aanbieder kan haar
      wijzigen met een aankondigingstermijn van 60 dagen, op zijn vroegst tegen het einde van de eerste
      looptijd. Klant kan deze Overeenkomst dan opzeggen tegen de dag van de wijziging.

  invoices: shared

  infringement:
    title: Aanspraken van derden
    text: |
      Aanbieder verdedigt Klant tegen aanspraken dat de Dienst inbreuk maakt op
      intellectuele-eigendomsrechten, en Klant verdedigt Aanbieder tegen aanspraken dat de gegevens van Klant
      onrechtmatig zijn. De verdedigende partij betaalt de daaruit voortvloeiende schadevergoeding en kosten,
      mits zij onverwijld wordt ingelicht en het verweer mag voeren.

  term:
    title: Duur
    text: |
      De eerste looptijd eindigt op {{initial_term_end}}. Daarna loopt deze Overeenkomst van maand tot maand
      door. Iedere partij kan haar opzeggen met een termijn van {{notice_days}} dagen, op zijn vroegst tegen
      het einde van de eerste looptijd. Vergoedingen die voor de tijd na het einde zijn betaald, worden
      terugbetaald.

  termination-for-cause: shared
  confidentiality: shared
  personal-data: shared
  liability: shared
  force-majeure: shared
  notices: shared
  general: shared
  severability: shared
  governing-law: shared
