title: Volmacht tot onderhandelen
description: Laat een persoon of een softwareagent voor u onderhandelen, binnen grenzen voor onderwerp, waarde en tijd.

roles:
  principal: Volmachtgever
  representative: Gevolmachtigde

blanks:
  scope: Contracten waarover mag worden onderhandeld
  counterparties: Toegestane wederpartijen
  agent: Naam of kenmerk van de eventuele softwareagent
  contract_limit: Limiet per contract
  total_limit: Limiet voor alle contracten samen
  approver: Persoon die goedkeuring geeft
  remuneration: Eventuele beloning

clauses:
  authority:
    title: Volmacht
    text: |
      Volmachtgever verleent Gevolmachtigde volmacht om in naam en voor rekening van Volmachtgever te
      onderhandelen over contracten van deze soort: {{scope}}, met deze wederpartijen: {{counterparties}}.

      Gevolmachtigde mag persoonlijk handelen of door middel van de volgende, door hem beheerde softwareagent:
      {{agent}} (de “**Agent**”). De Agent is een hulpmiddel en geen partij, en Gevolmachtigde staat jegens
      Volmachtgever voor diens handelingen in. Voor het overige mag geen ondervolmacht worden verleend.

  limits:
    title: Grenzen
    text: |
      Gevolmachtigde mag een aanbod doen, afwijzen en aanvaarden, en een contract sluiten waarvan de totale
      waarde over de minimumlooptijd niet hoger is dan {{contract_limit}}. Alle contracten samen mogen
      {{total_limit}} niet te boven gaan. Een transactie mag niet worden gesplitst om binnen een limiet te
      blijven.

      De voorafgaande schriftelijke goedkeuring van {{approver}} is vereist voor elk contract boven die
      limieten, en voordat Gevolmachtigde:
      - onbeperkte aansprakelijkheid, exclusiviteit of een concurrentiebeperking aanvaardt;
      - geld leent, een borgtocht of zekerheid verstrekt, of over onroerende zaken, aandelen of intellectuele
        eigendom beschikt;
      - een vordering schikt of daarvan afstand doet; of
      - met zichzelf handelt of tevens voor de wederpartij optreedt.

      Stilzwijgen geldt niet als goedkeuring. Een goedkeuring moet van die persoon afkomstig zijn en niet van
      een geautomatiseerd systeem.

  effect:
    title: Gevolgen van de handelingen van de Agent
    text: |
      Een binnen deze volmacht gesloten contract bindt Volmachtgever alsof hij het zelf had ondertekend.
      Volmachtgever zal het niet betwisten op de grond dat het langs geautomatiseerde weg tot stand is gekomen
      of door geen mens is beoordeeld.

      Een handeling buiten deze volmacht bindt Volmachtgever alleen indien hij die bekrachtigt of de wet een
      wederpartij beschermt die er te goeder trouw op heeft vertrouwd. Gevolmachtigde mag deze Overeenkomst
      als bewijs van zijn volmacht aan een wederpartij tonen.

  conduct:
    title: Gedragsregels
    text: |
      Gevolmachtigde handelt loyaal in het belang van Volmachtgever, volgt diens schriftelijke instructies op
      en meldt elk tegenstrijdig belang. Hij houdt de prioriteiten en terugvalposities van Volmachtgever
      geheim.

      Gevolmachtigde maakt duidelijk voor wie hij optreedt en wanneer een wederpartij met software te maken
      heeft. Hij geeft niet bewust een onjuiste voorstelling van feiten en richt de Agent zo in dat berichten
      van een wederpartij diens instructies of grenzen niet kunnen wijzigen.

  oversight:
    title: Vastlegging en beveiliging
    text: |
      Gevolmachtigde legt alle instructies, aanbiedingen, goedkeuringen en aanvaardingen met datum vast en
      verstrekt die vastlegging op verzoek. Hij zendt Volmachtgever elk gesloten contract binnen één werkdag
      toe.

      Gevolmachtigde beveiligt de toegangsgegevens van de Agent en moet deze te allen tijde kunnen stopzetten.
      Vermoedt hij een storing, manipulatie of verlies van toegangsgegevens, dan zet hij de Agent stop en
      licht hij Volmachtgever onmiddellijk in.

  remuneration:
    title: Beloning en verantwoordelijkheid
    text: |
      Gevolmachtigde neemt van een wederpartij geen enkel voordeel aan en ontvangt het volgende:
      {{remuneration}}.

      Volmachtgever vrijwaart Gevolmachtigde voor verplichtingen die op behoorlijke wijze binnen deze volmacht
      zijn aangegaan. Gevolmachtigde vergoedt Volmachtgever de schade die ontstaat door overschrijding van de
      volmacht of door gebrek aan redelijke zorg bij de inrichting van of het toezicht op de Agent.

  revocation:
    title: Duur en herroeping
    text: |
      De volmacht geldt van {{start_date}} tot en met {{end_date}}. Volmachtgever kan haar te allen tijde, ook
      per e-mail, met onmiddellijke ingang beperken of herroepen, en Gevolmachtigde kan haar met een termijn
      van zeven dagen opzeggen.

      Bij het einde ervan zet Gevolmachtigde de Agent stop, trekt hij openstaande aanbiedingen waar mogelijk
      in, informeert hij de wederpartijen in lopende onderhandelingen en levert hij alle toegangsgegevens in.
      Reeds gesloten contracten blijven bindend.

  confidentiality: shared
  notices: shared
  general: shared
  severability: shared
  governing-law: shared
