title: Convenzione di arbitrato
description: Devolve a un arbitro unico, anziché ai giudici, le controversie presenti e future tra due imprese.

roles:
  first_party: Prima Parte
  second_party: Seconda Parte

blanks:
  relationship: Contratto o rapporto giuridico interessato
  appointing_authority: Istituzione che nomina l'arbitro
  seat: Sede dell'arbitrato (città e Paese)
  arbitration_language: Lingua dell'arbitrato
  rules: Regolamento arbitrale
  award_days: Giorni tra la nomina e il lodo

clauses:
  submission:
    title: Devoluzione ad arbitrato
    text: |
      Sono decise in via definitiva mediante arbitrato tutte le controversie, presenti e future, derivanti dal
      seguente rapporto o a esso connesse, comprese quelle sulla sua formazione, validità e cessazione e ogni
      pretesa extracontrattuale: {{relationship}}.

      **Le parti rinunciano al diritto di far decidere tali controversie da un giudice o da una giuria.**
      Ciascuna agisce nell'esercizio della propria attività imprenditoriale o professionale. Il presente
      Contratto sostituisce ogni precedente scelta del foro per tali controversie e resta efficace anche se il
      contratto cui si riferisce è invalido o cessato.

  commencement:
    title: Avvio dell'arbitrato
    text: |
      La parte espone dapprima la propria pretesa in una comunicazione e concede 15 giorni per una
      composizione amichevole, salvo che nel frattempo maturi un termine di prescrizione. Può quindi
      promuovere l'arbitrato inviando una domanda che indichi i fatti e le conclusioni. L'altra parte risponde
      entro 21 giorni, proponendo le eventuali domande riconvenzionali.

  arbitrator:
    title: L'arbitro
    text: |
      L'arbitro è unico, deve essere una persona fisica imparziale e indipendente ed è tenuto a dichiarare
      ogni circostanza che possa farne dubitare. Se le parti non si accordano sull'arbitro entro 21 giorni
      dalla domanda, alla nomina provvede {{appointing_authority}} o, in caso di inerzia, il giudice
      competente del luogo della sede.

      La ricusazione deve essere proposta entro 15 giorni dalla conoscenza del relativo motivo ed è decisa dal
      medesimo organo. Il sostituto è nominato con le stesse modalità. L'arbitro può decidere sulla propria
      competenza.

  procedure:
    title: Sede e procedimento
    text: |
      La sede dell'arbitrato è {{seat}} e la lingua è la seguente: {{arbitration_language}}. Per quanto non
      diversamente previsto dal presente Contratto si applica il seguente regolamento: {{rules}}. Nel silenzio
      di questo, l'arbitro regola il procedimento.

      L'arbitro assicura la parità di trattamento delle parti e dà a ciascuna un'equa possibilità di svolgere
      le proprie difese e di replicare a quelle dell'altra. I documenti possono essere scambiati per via
      elettronica. La controversia è decisa sulla base degli atti, salvo che una parte chieda o l'arbitro
      disponga un'udienza, che può tenersi in videoconferenza.

      Se una parte ritualmente avvisata non partecipa, l'arbitro può procedere sulla base delle prove
      disponibili, senza considerare l'assenza come ammissione.

      L'arbitro può, dopo averne informato le parti, avvalersi dell'ausilio di software, anche di intelligenza
      artificiale, ma deve valutare le prove e decidere personalmente.

  interim:
    title: Provvedimenti d'urgenza
    text: |
      L'arbitro può disporre misure cautelari. Ciascuna parte può altresì chiedere provvedimenti d'urgenza al
      giudice competente, senza che ciò comporti rinuncia al presente Contratto.

  award:
    title: Il lodo
    text: |
      L'arbitro pronuncia un lodo scritto, motivato e sottoscritto, adoperandosi per farlo entro
      {{award_days}} giorni dalla nomina. Può prorogare il termine per giustificato motivo, e il ritardo non
      invalida il lodo.

      Il lodo è definitivo e vincolante, deve essere eseguito senza indugio e può essere fatto valere in via
      esecutiva dinanzi a qualsiasi giudice competente. Nei limiti consentiti dalla legge, le parti rinunciano
      a ogni impugnazione nel merito. Entro 30 giorni ciascuna può chiedere la correzione di un errore
      materiale o la decisione su una domanda omessa.

  costs:
    title: Spese
    text: |
      Le parti anticipano le spese in quote uguali, e ciascuna può versare la quota non versata dall'altra. Il
      lodo ripartisce tali spese e le ragionevoli spese di difesa delle parti, di regola secondo la
      soccombenza.

  privacy:
    title: Riservatezza
    text: |
      L'arbitrato, le prove e il lodo sono riservati, salvo nella misura in cui la divulgazione sia imposta
      dalla legge, sia fatta a consulenti o assicuratori, o sia necessaria per eseguire o impugnare il lodo.

  applicable-law:
    title: Legge applicabile
    text: |
      L'arbitro decide il merito secondo la legge del seguente Paese o Stato: {{governing_law}}. Il presente
      Contratto è invece regolato dalla legge della sede, i cui giudici esercitano le funzioni di ausilio e di
      controllo dell'arbitrato.

  notices: shared
  general: shared
  severability: shared
