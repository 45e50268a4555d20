title: Contratto di sviluppo software
description: Per realizzare per fasi un software o un sito su misura, con collaudo e consegna del codice sorgente.

roles:
  client: Committente
  developer: Sviluppatore

blanks:
  specification: Descrizione o rinvio alle specifiche
  milestones: Fasi, date e quote del prezzo
  delivery_date: Data di consegna finale
  hourly_rate: Tariffa oraria per le modifiche
  price: Prezzo complessivo
  warranty_days: Durata della garanzia in giorni

clauses:
  software:
    title: Il Software
    text: |
      Lo Sviluppatore progetta, realizza e consegna il software qui descritto: {{specification}} (il
      «**Software**»). Si attiene alle buone pratiche di ingegneria e di sicurezza.

      Le fasi, con le rispettive date e quote del prezzo, sono le seguenti: {{milestones}}. Il Software
      completo deve essere consegnato entro il giorno {{delivery_date}}.

      Ogni consegna comprende il codice sorgente, i relativi test e una documentazione sufficiente perché uno
      sviluppatore competente possa compilarlo, gestirlo e curarne la manutenzione.

  cooperation:
    title: Collaborazione e modifiche
    text: |
      Il Committente designa un referente con poteri decisionali e fornisce in tempo utile contenuti, dati di
      prova e accessi. Il suo ritardo proroga i termini di pari durata. Lo Sviluppatore riferisce sullo stato
      di avanzamento almeno ogni due settimane.

      Se il Committente chiede una modifica, lo Sviluppatore ne indica gli effetti sul prezzo e sui termini,
      calcolati in ragione di {{hourly_rate}} l'ora. La modifica si applica soltanto quando entrambi l'hanno
      accettata per iscritto.

  acceptance:
    title: Collaudo
    text: |
      Entro 14 giorni il Committente collauda ogni consegna rispetto alla descrizione concordata e la accetta
      oppure ne descrive i vizi rilevanti. I vizi lievi devono essere corretti, ma non impediscono
      l'accettazione. La consegna si considera accettata se il Committente la utilizza in produzione senza
      riserve o non risponde entro sette giorni da un sollecito.

      Lo Sviluppatore corregge i vizi rilevanti entro 14 giorni ed esegue una nuova consegna. Se anche la
      seconda correzione non ha esito, il Committente può ridurre il prezzo, oppure risolvere il presente
      Contratto e ripetere quanto pagato per le parti che non può ragionevolmente utilizzare.

  price:
    title: Prezzo
    text: |
      Il prezzo a corpo è di {{price}}, fatturato via via che ciascuna fase è accettata. L'hosting, le licenze
      di terzi e la manutenzione non sono compresi, salvo che la descrizione lo preveda.

  invoices: shared

  rights:
    title: Proprietà intellettuale
    text: |
      Con il pagamento di una fase lo Sviluppatore cede al Committente i diritti sul codice e sui materiali
      creati per essa. Ove tali diritti non siano cedibili, al Committente è concessa una licenza esclusiva,
      mondiale e trasferibile di usarli, riprodurli, modificarli e distribuirli per tutta la durata della
      protezione.

      Lo Sviluppatore conserva gli strumenti e le librerie preesistenti. Al Committente è concessa una licenza
      perpetua e non esclusiva di usare e modificare quelli contenuti nel Software, trasferibile insieme a
      esso.

      Lo Sviluppatore elenca tutti i componenti open source e gli altri componenti di terzi, con le rispettive
      licenze. Deve ottenere il consenso scritto del Committente per includerne uno la cui licenza
      obbligherebbe quest'ultimo a divulgare il proprio codice sorgente o a pagare un corrispettivo.

  warranty:
    title: Garanzia
    text: |
      Lo Sviluppatore corregge gratuitamente ogni difformità dalla descrizione concordata denunciata entro
      {{warranty_days}} giorni dall'accettazione finale, salvo che derivi da modifiche apportate da altri.

      Lo Sviluppatore garantisce che il Software non contiene codice malevolo né mezzi di accesso occulti e
      che il proprio lavoro non viola diritti d'autore di terzi. In caso di violazione, a proprie spese
      acquisisce i diritti necessari o sostituisce la parte interessata.

  termination-for-cause: shared
  confidentiality: shared
  personal-data: shared
  liability: shared
  independence: shared
  notices: shared
  general: shared
  severability: shared
  governing-law: shared
