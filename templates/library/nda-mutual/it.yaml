title: Accordo di riservatezza reciproco
description: Protegge ciò che due imprese si comunicano mentre valutano o realizzano un progetto.

roles:
  first_party: Prima Parte
  second_party: Seconda Parte

blanks:
  purpose: Scopo dello scambio
  disclosure_end_date: Ultimo giorno dello scambio
  secrecy_end_date: Fine dell'obbligo di riservatezza

clauses:
  purpose:
    title: Scopo
    text: |
      Le parti intendono scambiarsi informazioni per il seguente scopo: {{purpose}} (lo «**Scopo**»). Ciascuna
      è «**Parte divulgante**» per le proprie informazioni e «**Parte ricevente**» per quelle dell'altra.

  information:
    title: Informazioni riservate
    text: |
      Per «**Informazioni riservate**» si intendono le informazioni, in qualsiasi forma, che la Parte
      divulgante mette a disposizione per lo Scopo, prima o dopo la sottoscrizione, e che sono contrassegnate
      come riservate o devono ragionevolmente ritenersi tali. Vi rientrano piani aziendali, prezzi, dati sulla
      clientela, software e know-how, le annotazioni che ne sono tratte e il fatto che le parti siano in
      trattativa.

      Non vi rientrano le informazioni per le quali la Parte ricevente dimostri:
      - che sono o divengono pubbliche senza violazione del presente Contratto;
      - di averle già possedute, o di averle poi ottenute da un terzo, senza vincoli di riservatezza; oppure
      - di averle sviluppate senza usare le informazioni della Parte divulgante.

  duties:
    title: Obblighi della Parte ricevente
    text: |
      La Parte ricevente utilizza le Informazioni riservate soltanto per lo Scopo e le protegge con la stessa
      cura che dedica ai propri segreti, e comunque con diligenza non inferiore a quella ragionevole. Non può
      sottoporre campioni o software a ingegneria inversa, né inserire Informazioni riservate in servizi che
      possano usarle per addestrare modelli di intelligenza artificiale.

      La Parte ricevente può comunicare le Informazioni riservate soltanto a dipendenti, società del gruppo e
      consulenti professionali che ne abbiano necessità per lo Scopo e siano vincolati da obblighi
      equivalenti. Risponde della loro condotta come della propria.

      La Parte ricevente segnala subito ogni perdita e ogni uso o divulgazione non autorizzati e collabora a
      contenerne gli effetti.

      Se le Informazioni riservate comprendono dati personali, la Parte ricevente osserva anche la normativa
      sulla protezione dei dati. Nessuna parte trasmette segreti di terzi senza averne titolo.

  required-disclosure:
    title: Divulgazione imposta dalla legge
    text: |
      La Parte ricevente può divulgare quanto è richiesto dalla legge, da un giudice o da un'autorità. Ove
      lecito, avverte prima la Parte divulgante, e non divulga più di quanto richiesto. Nulla nel presente
      Contratto impedisce le segnalazioni di illeciti tutelate dalla legge.

  return:
    title: Restituzione e distruzione
    text: |
      Entro 14 giorni da una richiesta scritta la Parte ricevente restituisce o distrugge le Informazioni
      riservate e conferma di avervi provveduto. Può conservare le copie imposte dalla legge o contenute nei
      salvataggi ordinari, che restano soggette al presente Contratto.

  no-commitment:
    title: Assenza di licenze e di impegni
    text: |
      Le Informazioni riservate restano della Parte divulgante. Non è concessa alcuna licenza né è garantita
      la loro esattezza o completezza. Nessuna parte è obbligata a comunicare alcunché o a concludere
      ulteriori contratti, e ciascuna resta libera di fare concorrenza e di trattare con altri.

  term:
    title: Durata
    text: |
      Il presente Contratto copre le informazioni comunicate fino al giorno {{disclosure_end_date}}, o finché
      una parte non ponga fine prima allo scambio mediante comunicazione. Gli obblighi della Parte ricevente
      permangono fino al giorno {{secrecy_end_date}} e, per i segreti commerciali, finché restano tali.

  remedies:
    title: Rimedi
    text: |
      Una violazione può causare un pregiudizio non riparabile in denaro. Oltre al risarcimento del danno, la
      Parte divulgante può chiedere a qualsiasi giudice competente l'inibitoria o altri provvedimenti
      d'urgenza.

  notices: shared
  general: shared
  severability: shared
  governing-law: shared
