title: Accordo di risoluzione consensuale del rapporto di lavoro
description: Pone fine di comune accordo a un rapporto di lavoro, con spettanze finali, indennità e lettera di referenze.

roles:
  employer: Datore di lavoro
  employee: Lavoratore

blanks:
  employment_start_date: Data di inizio del rapporto
  leaving_date: Ultimo giorno del rapporto
  reason: Motivo della risoluzione
  release_date: Primo giorno di esonero dalla prestazione
  holiday_days: Giorni di ferie non godute
  other_payments: Eventuali premi, straordinari e altre somme dovute
  severance: Indennità lorda di cessazione

clauses:
  ending:
    title: Cessazione del rapporto
    text: |
      Il rapporto di lavoro iniziato in data {{employment_start_date}} si risolve per mutuo consenso in data
      {{leaving_date}} (la «**Data di cessazione**»). Il motivo è il seguente: {{reason}}.

      Il Lavoratore provvede a un ordinato passaggio di consegne ed è esonerato dalla prestazione dal giorno
      {{release_date}}, con l'intera retribuzione. Può anticipare la Data di cessazione con preavviso di sette
      giorni; in tal caso la retribuzione cessa alla data anticipata e l'indennità di cessazione resta
      invariata.

  final-pay:
    title: Spettanze finali
    text: |
      Il Datore di lavoro corrisponde la retribuzione e riconosce i benefici fino alla Data di cessazione. Con
      l'ultima retribuzione liquida le ferie non godute, pari a {{holiday_days}} giorni, rimborsa le spese
      ancora dovute e versa quanto segue: {{other_payments}}.

      Il Lavoratore conserva tutti i diritti pensionistici maturati. Il Datore di lavoro illustra per iscritto
      come proseguire o trasferire le eventuali forme di previdenza o di assicurazione aziendali.

  severance:
    title: Indennità di cessazione
    text: |
      Entro 14 giorni dalla Data di cessazione il Datore di lavoro versa, a ristoro della perdita
      dell'impiego, l'importo lordo di {{severance}}, dedotte le ritenute di legge. L'importo comprende ogni
      indennità dovuta per legge per tale perdita e, se inferiore, è elevato fino alla misura di questa.

  reference:
    title: Referenze e documenti
    text: |
      Entro la Data di cessazione il Datore di lavoro consegna al Lavoratore una lettera di referenze
      veritiera ed equa e i documenti necessari ai fini fiscali, previdenziali e dell'indennità di
      disoccupazione. Risponde alle richieste di informazioni in modo coerente con tale lettera. Le parti
      concordano come annunciare l'uscita.

  property:
    title: Restituzione dei beni
    text: |
      Entro la Data di cessazione il Lavoratore restituisce tutte le chiavi, i dispositivi, i documenti e gli
      altri beni del Datore di lavoro, consegna gli accessi agli account aziendali e cancella i dati aziendali
      dai dispositivi privati. Può prima rimuovere i propri file personali.

  continuing-duties:
    title: Obblighi che permangono
    text: |
      Il Lavoratore continua a mantenere riservati i segreti commerciali del Datore di lavoro. Nessuna parte
      rende dichiarazioni false o denigratorie sull'altra. Il Datore di lavoro libera il Lavoratore da ogni
      patto di non concorrenza per il periodo successivo alla Data di cessazione.

      Nulla nel presente Contratto impedisce alle parti di segnalare illeciti, di parlare di molestie o
      discriminazioni, di testimoniare o di rivolgersi a un'autorità.

  release:
    title: Definizione delle pretese
    text: |
      Con l'esecuzione del presente Contratto si intendono definite tutte le pretese di ciascuna parte
      derivanti dal rapporto di lavoro e dalla sua cessazione. Fanno eccezione i diritti pensionistici
      maturati, le pretese per infortuni sul lavoro o malattie professionali, la responsabilità per fatti
      dolosi e i diritti cui per legge non si può rinunciare.

  advice:
    title: Assistenza e ripensamento
    text: |
      Il Lavoratore ha avuto il tempo di valutare il presente Contratto e di farsi assistere da un consulente
      indipendente. È consapevole che la risoluzione consensuale può ridurre o differire l'indennità di
      disoccupazione e che può essere necessaria una tempestiva iscrizione ai servizi per l'impiego.

      Il Lavoratore può recedere dal presente Contratto mediante comunicazione, senza indicarne il motivo,
      entro 14 giorni dalla sottoscrizione o nel maggior termine previsto dalla legge. Se la legge richiede
      una forma particolare, l'attestazione di un consulente o la convalida di un'autorità, il presente
      Contratto acquista efficacia soltanto quando tale requisito è soddisfatto.

  notices: shared
  general: shared
  severability: shared
  governing-law: shared
