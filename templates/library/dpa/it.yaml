title: Accordo sul trattamento dei dati personali
description: Disciplina il trattamento di dati personali svolto da un fornitore per un cliente, con tutte le clausole richieste dall'articolo 28, paragrafo 3, del GDPR.

roles:
  controller: Titolare del trattamento
  processor: Responsabile del trattamento

blanks:
  service_agreement: Contratto di servizi (titolo e data)
  breach_notice_hours: Ore per notificare una violazione dei dati
  processing_purpose: Natura e finalità del trattamento
  data_subjects: Categorie di interessati
  data_categories: Tipi di dati personali
  subprocessors: Sub-responsabili, con i relativi compiti e luoghi

clauses:
  scope:
    title: Oggetto e durata
    text: |
      Il Responsabile del trattamento tratta dati personali per conto del Titolare del trattamento nel
      prestare i servizi previsti dal seguente contratto: {{service_agreement}} (i «**Servizi**»). Il
      trattamento è descritto nell'Allegato {{#processing}}.

      Il presente Contratto si applica finché il Responsabile del trattamento o un sub-responsabile detiene
      tali dati personali. In materia di protezione dei dati esso prevale sul contratto relativo ai Servizi. I
      termini impiegati hanno il significato loro attribuito dal Regolamento (UE) 2016/679 (il «**GDPR**»).

  controller-duties:
    title: Diritti e obblighi del Titolare del trattamento
    text: |
      Il Titolare del trattamento determina le finalità e i mezzi del trattamento. Risponde della sussistenza
      di una base giuridica, dell'informativa agli interessati e della liceità delle proprie istruzioni. Può
      impartire in qualsiasi momento ulteriori istruzioni per iscritto.

  instructions:
    title: Istruzioni documentate
    text: |
      Il Responsabile del trattamento tratta i dati personali esclusivamente secondo le istruzioni documentate
      del Titolare del trattamento, anche quanto ai trasferimenti verso un paese terzo o un'organizzazione
      internazionale, salvo che disponga altrimenti il diritto dell'Unione o dello Stato membro cui è
      soggetto. In tal caso comunica l'obbligo al Titolare del trattamento prima di procedere, a meno che quel
      diritto lo vieti per rilevanti motivi di interesse pubblico.

      Se ritiene che un'istruzione violi il GDPR o altre disposizioni dell'Unione o degli Stati membri sulla
      protezione dei dati, il Responsabile del trattamento ne informa immediatamente il Titolare del
      trattamento e può sospenderne l'esecuzione finché essa non sia confermata o modificata.

  staff:
    title: Riservatezza del personale
    text: |
      Il Responsabile del trattamento consente l'accesso ai dati personali soltanto alle persone che ne hanno
      necessità per i Servizi e che hanno assunto un impegno di riservatezza o sono soggette a un adeguato
      obbligo legale di riservatezza.

  security:
    title: Sicurezza
    text: |
      Il Responsabile del trattamento adotta tutte le misure richieste dall'articolo 32 del GDPR, e almeno
      quelle dell'Allegato {{#measures}}. Può sostituire una misura con un'altra che assicuri ai dati
      personali una protezione non inferiore, documentando la modifica.

  subprocessors:
    title: Sub-responsabili
    text: |
      Il Titolare del trattamento rilascia un'autorizzazione generale al ricorso a sub-responsabili, a partire
      da quelli indicati nell'Allegato {{#processing}}. Il Responsabile del trattamento comunica per iscritto
      ogni aggiunta o sostituzione con preavviso di 30 giorni. Se entro tale termine il Titolare del
      trattamento si oppone per motivi attinenti alla protezione dei dati, il Responsabile del trattamento non
      si avvale di quel sub-responsabile per i dati personali e, in mancanza di accordo su un'alternativa,
      ciascuna parte può recedere senza penali dai Servizi interessati.

      Il Responsabile del trattamento impone a ciascun sub-responsabile, con contratto scritto, gli stessi
      obblighi di protezione dei dati previsti dal presente Contratto. Resta pienamente responsabile verso il
      Titolare del trattamento dell'adempimento del sub-responsabile.

  transfers:
    title: Trasferimenti internazionali
    text: |
      Il Responsabile del trattamento trasferisce dati personali al di fuori dello Spazio economico europeo
      soltanto su istruzione documentata del Titolare del trattamento e nel rispetto del capo V del GDPR, in
      particolare sulla base di una decisione di adeguatezza o di clausole contrattuali tipo.

  data-subjects:
    title: Diritti degli interessati
    text: |
      Considerata la natura del trattamento, il Responsabile del trattamento assiste per quanto possibile il
      Titolare del trattamento, con misure tecniche e organizzative adeguate, nel dare riscontro alle
      richieste di esercizio dei diritti di cui al capo III del GDPR. Gli inoltra senza ritardo ogni richiesta
      di tal genere e non vi risponde se non ne ha ricevuto istruzione.

  assistance:
    title: Violazioni dei dati e altra assistenza
    text: |
      Il Responsabile del trattamento notifica al Titolare del trattamento ogni violazione dei dati personali
      senza ingiustificato ritardo, e comunque entro {{breach_notice_hours}} ore da quando ne è venuto a
      conoscenza. Indica, se necessario in fasi successive:
      - la natura della violazione, con le categorie e il numero approssimativo degli interessati e delle
        registrazioni;
      - le probabili conseguenze e le misure adottate o proposte; e
      - un punto di contatto presso cui ottenere maggiori informazioni.

      Considerate la natura del trattamento e le informazioni di cui dispone, il Responsabile del trattamento
      assiste il Titolare del trattamento nell'osservanza degli articoli da 32 a 36 del GDPR, in materia di
      sicurezza, notifica delle violazioni alle autorità e loro comunicazione agli interessati, valutazioni
      d'impatto e consultazione preventiva.

  deletion:
    title: Restituzione e cancellazione
    text: |
      Entro 30 giorni dalla cessazione dei Servizi il Responsabile del trattamento, a scelta del Titolare del
      trattamento, cancella tutti i dati personali o li restituisce in un formato di uso comune, e cancella le
      copie esistenti, salvo che il diritto dell'Unione o degli Stati membri ne imponga la conservazione.
      Conferma la cancellazione per iscritto.

  audits:
    title: Informazioni e verifiche
    text: |
      Il Responsabile del trattamento rende disponibili al Titolare del trattamento tutte le informazioni
      necessarie a dimostrare l'osservanza dell'articolo 28 del GDPR. Consente le attività di revisione,
      ispezioni comprese, svolte dal Titolare del trattamento o da un revisore da questo incaricato, e vi
      collabora.

      Il Titolare del trattamento annuncia l'ispezione con preavviso di 14 giorni, salvo che una violazione o
      un'autorità di controllo richieda un termine più breve, e mantiene riservato quanto apprende. Ciascuna
      parte sostiene le proprie spese.

  non-compliance:
    title: Inadempimento
    text: |
      Se il Responsabile del trattamento viola il presente Contratto, il Titolare del trattamento può
      sospendere il trattamento e, se la conformità non è ripristinata entro 30 giorni, risolvere il rapporto
      relativo ai Servizi interessati. La responsabilità verso gli interessati e il regresso tra le parti sono
      regolati dall'articolo 82 del GDPR.

  notices: shared
  general: shared
  severability: shared
  governing-law: shared

annexes:
  processing:
    title: Descrizione del trattamento
    text: |
      **Natura e finalità.** Il Responsabile del trattamento raccoglie, conserva, consulta, trasmette e
      cancella dati personali per quanto necessario alla seguente finalità: {{processing_purpose}}.

      **Categorie di interessati.** I dati personali riguardano: {{data_subjects}}.

      **Tipi di dati personali.** Il trattamento ha per oggetto i dati seguenti, e categorie particolari di
      dati soltanto se qui indicate: {{data_categories}}.

      **Sub-responsabili autorizzati.** Alla data del presente Contratto sono i seguenti: {{subprocessors}}.

  measures:
    title: Misure tecniche e organizzative
    text: |
      **Accessi.** Utenze individuali con i privilegi minimi necessari, autenticazione a più fattori per gli
      accessi remoti e amministrativi e ingresso controllato ai locali.

      **Protezione dei dati.** Cifratura in transito e a riposo, pseudonimizzazione ove la finalità lo
      consenta, separazione dai dati degli altri clienti e cancellazione sicura dei supporti di
      memorizzazione.

      **Integrità e disponibilità.** Aggiornamenti di sicurezza tempestivi, protezione dai programmi malevoli,
      registrazione degli accessi e delle modifiche e copie di sicurezza periodiche di cui è verificato il
      ripristino.

      **Organizzazione.** Formazione del personale, procedura scritta per gli incidenti e valutazione annuale
      dell'efficacia di queste misure.
