title: Contratto di locazione a uso abitativo
description: Concede in locazione una casa o un appartamento come abitazione a tempo indeterminato.

roles:
  landlord: Locatore
  tenant: Conduttore

blanks:
  property_address: Indirizzo dell'abitazione
  property_description: Vani, superficie, arredi e posto auto
  occupants: Persone che abiteranno l'immobile
  monthly_rent: Canone mensile
  bank_account: Conto per i pagamenti
  monthly_charges: Acconto mensile sugli oneri accessori
  running_costs: Oneri accessori coperti dall'acconto
  deposit: Deposito cauzionale

clauses:
  home:
    title: L'Abitazione
    text: |
      Il Locatore concede in locazione al Conduttore, a uso abitativo, l'immobile sito in {{property_address}}
      (l'«**Abitazione**»). Esso comprende: {{property_description}}. Vi abiteranno le seguenti persone:
      {{occupants}}.

      La locazione decorre dal giorno {{start_date}} ed è a tempo indeterminato, salva la durata minima che la
      legge assicura al Conduttore.

  rent:
    title: Canone e oneri accessori
    text: |
      Il canone è di {{monthly_rent}} al mese, da pagarsi in via anticipata entro il terzo giorno lavorativo
      del mese sul seguente conto: {{bank_account}}. Può essere aumentato non più di una volta all'anno e
      soltanto nei modi consentiti dalla legge.

      Insieme al canone il Conduttore versa {{monthly_charges}} in acconto sui seguenti oneri accessori, nei
      limiti in cui possano essere legittimamente posti a suo carico: {{running_costs}}. Il Locatore rende
      ogni anno il conto delle spese effettive, e la differenza è versata o rimborsata a conguaglio entro 30
      giorni. Il Conduttore stipula direttamente i contratti per le altre utenze.

  deposit:
    title: Deposito cauzionale
    text: |
      Il Conduttore versa un deposito cauzionale di {{deposit}}, o pari al massimo di legge se inferiore. Il
      Locatore lo tiene separato o lo deposita come prescritto dalla legge.

      Il Locatore lo restituisce, con gli interessi dovuti, entro 30 giorni dalla riconsegna dell'Abitazione o
      nel termine più breve fissato dalla legge. Possono essere dedotti, con un conteggio analitico, soltanto
      le somme insolute e i danni di cui il Conduttore risponde.

  handover:
    title: Consegna
    text: |
      Il Locatore consegna l'Abitazione pulita, sicura e abitabile, con le certificazioni e le informazioni
      richieste dalla legge. All'inizio e al termine le parti sottoscrivono un verbale sul suo stato, sugli
      arredi, sulle chiavi e sulle letture dei contatori.

  use:
    title: Uso
    text: |
      Il Conduttore usa l'Abitazione con diligenza, la riscalda e la arieggia adeguatamente e rispetta i
      vicini e il regolamento dello stabile.

      La sublocazione, l'affitto per brevi soggiorni, le modifiche strutturali e la detenzione di animali
      diversi dai piccoli animali domestici richiedono il consenso scritto del Locatore, che non può essere
      negato senza giustificato motivo.

  repairs:
    title: Riparazioni e accesso
    text: |
      Il Locatore provvede alla manutenzione delle strutture, degli impianti e degli apparecchi forniti ed
      esegue le riparazioni entro un termine congruo, o subito se urgenti. Il Conduttore segnala prontamente i
      vizi e paga i danni causati da lui, dai suoi conviventi o dai loro ospiti, salvo il normale
      deterioramento d'uso.

      Il Locatore assicura al Conduttore il pacifico godimento. Può accedere per riparazioni, verifiche o
      visite soltanto su appuntamento, con preavviso di almeno 48 ore, o in caso di emergenza.

  ending:
    title: Cessazione della locazione
    text: |
      Il Conduttore può recedere con preavviso di {{notice_days}} giorni, o con quello più breve consentito
      dalla legge. Il Locatore può porre fine alla locazione, anche per morosità, soltanto per i motivi, con
      il preavviso e con la procedura prescritti dalla legge.

      Al termine il Conduttore riconsegna l'Abitazione pulita, sgombra dalle proprie cose e nello stato
      risultante dal verbale, salvo il normale deterioramento d'uso, con tutte le chiavi. Se i conduttori sono
      più d'uno, essi sono obbligati in solido.

      Le norme inderogabili sulle locazioni abitative del luogo in cui si trova l'Abitazione prevalgono sul
      presente Contratto.

  notices: shared
  general: shared
  severability: shared
  governing-law: shared
