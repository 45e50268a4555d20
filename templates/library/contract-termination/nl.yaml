title: Beëindigingsovereenkomst met wederzijds goedvinden
description: Beëindigt een zakelijk contract voortijdig in onderling overleg en regelt wat nog verschuldigd is.

roles:
  customer: Afnemer
  supplier: Leverancier

blanks:
  contract: Te beëindigen contract (titel)
  contract_date: Datum van dat contract
  termination_date: Beëindigingsdatum
  remaining_work: Eventueel nog te voltooien werk of leveringen
  final_payment: Slotbetaling door de afnemer, of nul
  refund: Terugbetaling door de leverancier, of nul
  payment_date: Betaaldatum
  surviving_terms: Eventuele andere bepalingen die blijven gelden

clauses:
  termination:
    title: Beëindiging
    text: |
      Partijen beëindigen met wederzijds goedvinden het volgende contract: {{contract}}, van
      {{contract_date}}, met de wijzigingen daarvan en de op grond daarvan geplaatste orders (het
      “**Contract**”). Het eindigt aan het einde van {{termination_date}} (de “**Beëindigingsdatum**”).

      Zij doen afstand van elke opzegtermijn, minimumduur, stilzwijgende verlenging of vergoeding wegens
      voortijdige beëindiging in het Contract. De beëindiging werkt alleen voor de toekomst en houdt voor geen
      van partijen de erkenning van een tekortkoming in.

  remaining-work:
    title: Resterend werk
    text: |
      Beide partijen komen het Contract tot de Beëindigingsdatum na. Uiterlijk dan voltooit Leverancier het
      volgende: {{remaining_work}}. Alle overige openstaande orders vervallen, en Leverancier gaat geen nieuwe
      verplichtingen voor rekening van Afnemer aan.

  final-account:
    title: Eindafrekening
    text: |
      Voor alles wat op grond van het Contract is en nog wordt geleverd, betaalt Afnemer, na aftrek van reeds
      gedane betalingen, {{final_payment}}. Leverancier betaalt voorschotten ten bedrage van {{refund}} terug.
      Beide bedragen zijn inclusief eventuele belasting.

      De twee bedragen worden verrekend; het verschil moet uiterlijk op {{payment_date}} zijn betaald, waarna
      de wettelijke rente erover verschuldigd is. Leverancier reikt de bijbehorende factuur of creditnota uit
      en zet elke periodieke incasso stop. Iedere partij geeft daarna de zekerheden vrij die zij op grond van
      het Contract houdt.

  handover:
    title: Overdracht
    text: |
      Binnen 14 dagen na de Beëindigingsdatum geeft iedere partij de apparatuur, documenten en sleutels van de
      ander terug en staakt zij het gebruik van diens systemen, namen en merken.

      Binnen dezelfde termijn draagt Leverancier de gegevens van Afnemer in een gangbaar formaat over, evenals
      het betaalde onderhanden werk en het beheer van voor Afnemer gehouden accounts of domeinnamen. Zodra
      Afnemer de ontvangst bevestigt, wist Leverancier zijn kopieën, behalve die welke hij volgens de wet moet
      bewaren.

      Gedurende 30 dagen na de Beëindigingsdatum beantwoordt Leverancier redelijke vragen van Afnemer of diens
      nieuwe leverancier.

  survival:
    title: Wat blijft gelden
    text: |
      Onder de voorwaarden van het Contract blijven gelden:
      - de verplichtingen tot geheimhouding en gegevensbescherming;
      - de eigendom van en de eeuwigdurende licenties op hetgeen is geleverd en betaald;
      - de garanties op het geleverde en de vrijwaringen tegen aanspraken van derden, met de daarvoor geldende
        aansprakelijkheidsbeperkingen; en
      - deze verdere bepalingen: {{surviving_terms}}.

      Elke exclusiviteit of concurrentiebeperking eindigt op de Beëindigingsdatum, tenzij zij hierboven is
      vermeld.

  release:
    title: Finale kwijting over en weer
    text: |
      Zodra de eindafrekening is voldaan en de overdracht is voltooid, verlenen partijen elkaar finale
      kwijting voor alle verdere vorderingen uit het Contract, ook die wegens door het voortijdige einde
      gederfde winst. De kwijting omvat geen vorderingen uit deze Overeenkomst of artikel {{#survival}}, geen
      bedrog en geen aansprakelijkheid waarvan volgens de wet geen afstand kan worden gedaan.

      Iedere partij garandeert dat zij geen vordering heeft overgedragen waarvoor zij kwijting verleent.
      Partijen stellen de tekst van elke openbare mededeling over de beëindiging samen vast.

  notices: shared
  general: shared
  severability: shared
  governing-law: shared
