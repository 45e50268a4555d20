title: Accordo di lavoro da remoto
description: Integra un contratto di lavoro in essere con il lavoro da casa.

roles:
  employer: Datore di lavoro
  employee: Lavoratore

blanks:
  contract_date: Data del contratto di lavoro
  remote_address: Indirizzo della postazione remota
  remote_days: Giorni di lavoro da remoto
  core_hours: Fasce orarie di contattabilità del lavoratore
  equipment: Strumenti forniti
  monthly_allowance: Indennità mensile per le spese

clauses:
  arrangement:
    title: Oggetto
    text: |
      Il presente Contratto integra il contratto di lavoro stipulato in data {{contract_date}}, le cui altre
      condizioni restano invariate. Il lavoro da remoto è volontario per entrambe le parti.

      Dal giorno {{start_date}} il Lavoratore può lavorare in {{remote_address}} nei seguenti giorni:
      {{remote_days}}. Negli altri giorni lavora nei locali del Datore di lavoro. Il Datore di lavoro può
      richiederne la presenza per riunioni o formazione con preavviso di tre giorni lavorativi.

      Il lavoro da un altro indirizzo per più di due settimane, o da un altro Paese per qualsiasi durata,
      richiede il previo consenso scritto del Datore di lavoro, poiché può avere effetti fiscali, assicurativi
      e previdenziali.

  hours:
    title: Orario e contattabilità
    text: |
      L'orario di lavoro, le pause e i riposi pattuiti restano invariati. Il Lavoratore registra le ore
      lavorate ed è contattabile nelle seguenti fasce: {{core_hours}}. Il lavoro straordinario richiede la
      previa autorizzazione.

      Fuori dall'orario di lavoro il Lavoratore ha diritto alla disconnessione e non subisce alcun pregiudizio
      per non aver risposto. Malattia e ferie sono comunicate con le consuete modalità.

  equipment:
    title: Strumenti e spese
    text: |
      Il Datore di lavoro fornisce, assicura e mantiene in efficienza i seguenti strumenti, che restano di sua
      proprietà: {{equipment}}. Il Lavoratore li custodisce con cura, non ne consente l'uso ad altri e ne
      segnala prontamente i guasti o la perdita. Il tempo perduto per un guasto tecnico non causato dal
      Lavoratore è computato nell'orario di lavoro.

      Il Datore di lavoro versa {{monthly_allowance}} al mese a titolo di concorso alle spese di elettricità,
      riscaldamento e connessione a internet, e rimborsa le ulteriori spese che la legge pone a suo carico.

  safety:
    title: Salute e sicurezza
    text: |
      Il Datore di lavoro valuta, con la collaborazione del Lavoratore, i rischi della postazione remota e
      fornisce indicazioni per allestirla. Il Lavoratore vi si attiene, segnala subito ogni infortunio sul
      lavoro e verifica che il proprio contratto di locazione e l'assicurazione dell'abitazione consentano
      l'attività.

      Il Datore di lavoro può accedere alla postazione remota soltanto per verificarne la sicurezza o per la
      manutenzione degli strumenti, su appuntamento e con il consenso del Lavoratore.

  security:
    title: Sicurezza delle informazioni
    text: |
      Il Lavoratore si obbliga a:
      - usare per il lavoro soltanto dispositivi, account e connessioni autorizzati e installare prontamente
        gli aggiornamenti;
      - tenere schermi, chiamate e documenti al riparo da altre persone, compresi i conviventi;
      - conservare i documenti sotto chiave e riconsegnarli al Datore di lavoro per la distruzione; e
      - segnalare immediatamente ogni sospetto di perdita di dati o di accesso non autorizzato.

  equal-treatment:
    title: Vita privata e parità di trattamento
    text: |
      Il Datore di lavoro non può controllare il Lavoratore in modo occulto né mediante registrazione continua
      con videocamera o dei tasti digitati. Ogni altro controllo deve essere lecito, proporzionato e
      preventivamente illustrato.

      Il Lavoratore ha lo stesso carico di lavoro, la stessa retribuzione, la stessa formazione, le stesse
      prospettive e lo stesso accesso ai rappresentanti dei lavoratori dei colleghi comparabili che operano in
      sede.

  ending:
    title: Cessazione del lavoro da remoto
    text: |
      Ciascuna parte può porre fine al lavoro da remoto con preavviso di {{notice_days}} giorni. Il Datore di
      lavoro motiva la propria decisione e tiene conto della situazione del Lavoratore. Può sospendere
      immediatamente il lavoro da remoto in caso di grave rischio per la sicurezza o per i dati.

      Il Lavoratore rientra allora nei locali del Datore di lavoro e restituisce gli strumenti, e l'indennità
      cessa. La fine del lavoro da remoto non estingue il rapporto di lavoro e non costituisce motivo di
      licenziamento.

  notices: shared
  general: shared
  severability: shared
  governing-law: shared
