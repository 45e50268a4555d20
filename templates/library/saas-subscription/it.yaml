title: Contratto di abbonamento a software in cloud
description: Dà a un'impresa accesso a un software ospitato dal fornitore, con un impegno di disponibilità e la restituzione dei dati.

roles:
  provider: Fornitore
  customer: Cliente

blanks:
  service: Servizio e piano
  user_count: Numero di utenti
  availability: Disponibilità mensile
  hosting_region: Paese o regione di conservazione dei dati
  monthly_fee: Canone mensile
  initial_term_end: Fine del periodo iniziale

clauses:
  service:
    title: Il Servizio
    text: |
      Dal giorno {{start_date}} il Fornitore mette a disposizione tramite internet il seguente servizio:
      {{service}} (il «**Servizio**»). Il Cliente può utilizzarlo per la propria attività per la durata del
      presente Contratto. Il numero degli utenti nominativi non può essere superiore a {{user_count}}.

      Il Servizio deve funzionare in modo sostanzialmente conforme alla sua documentazione. Il Fornitore ne
      conserva tutti i diritti e può svilupparlo, ma non può ridurne sensibilmente le funzionalità durante un
      periodo già pagato.

  availability:
    title: Disponibilità e assistenza
    text: |
      In ogni mese solare il Servizio deve essere disponibile per una quota del tempo pari a {{availability}}.
      Non sono computate come indisponibilità fino a quattro ore al mese di manutenzione, annunciata con due
      giorni di anticipo ed eseguita fuori dall'orario d'ufficio.

      Per ogni punto percentuale, o frazione di punto, di disponibilità mancante il Fornitore accredita un
      decimo del canone di quel mese, fino all'intero canone. Se la disponibilità è insufficiente per tre mesi
      consecutivi, il Cliente può risolvere il presente Contratto con effetto immediato.

      Il Fornitore risponde alle richieste di assistenza entro la fine del giorno lavorativo successivo.

  use:
    title: Uso consentito
    text: |
      Il Cliente risponde dei propri utenti e ne mantiene segrete le credenziali. Non può rivendere il
      Servizio, memorizzarvi contenuti illeciti, eluderne i limiti né comprometterne la sicurezza.

      Il Fornitore può sospendere l'accesso per quanto necessario a far cessare una grave minaccia o un uso
      illecito, o se un canone resta insoluto 14 giorni dopo una diffida scritta. Ne indica i motivi e
      ripristina l'accesso quando la causa è rimossa.

  data:
    title: Dati del Cliente
    text: |
      I dati che il Cliente inserisce nel Servizio restano del Cliente. Il Fornitore li utilizza soltanto per
      erogare il Servizio e non può usarli per addestrare modelli di intelligenza artificiale senza consenso
      scritto.

      Il Fornitore protegge i dati con adeguate misure di sicurezza, ne esegue ogni giorno una copia di
      sicurezza, segnala senza ingiustificato ritardo ogni accesso non autorizzato e li conserva nella
      seguente area: {{hosting_region}}.

      Il Cliente può esportare gratuitamente i propri dati in un formato di uso comune, in qualsiasi momento e
      fino a 30 giorni dopo la cessazione del presente Contratto. Il Fornitore li cancella entro i 60 giorni
      successivi.

  fees:
    title: Canone
    text: |
      Il canone è di {{monthly_fee}} al mese, fatturato in via anticipata. Il Fornitore può modificarlo con
      preavviso di 60 giorni, con effetto non anteriore alla fine del periodo iniziale. In tal caso il Cliente
      può recedere dal presente Contratto con effetto dal giorno della modifica.

  invoices: shared

  infringement:
    title: Pretese di terzi
    text: |
      Il Fornitore difende il Cliente dalle pretese secondo cui il Servizio viola diritti di proprietà
      intellettuale, e il Cliente difende il Fornitore dalle pretese secondo cui i suoi dati sono illeciti. La
      parte che assume la difesa paga i risarcimenti e le spese conseguenti, purché sia prontamente informata
      e possa condurre la difesa.

  term:
    title: Durata
    text: |
      Il periodo iniziale termina il giorno {{initial_term_end}}. Il presente Contratto prosegue poi di mese
      in mese. Ciascuna parte può recedere con preavviso di {{notice_days}} giorni, con effetto non anteriore
      alla fine del periodo iniziale. I canoni pagati per il tempo successivo alla cessazione sono rimborsati.

  termination-for-cause: shared
  confidentiality: shared
  personal-data: shared
  liability: shared
  force-majeure: shared
  notices: shared
  general: shared
  severability: shared
  governing-law: shared
