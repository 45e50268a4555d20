title: Contratto di prestazione di servizi
description: Per un'impresa che presta a un'altra servizi continuativi verso un corrispettivo periodico.

roles:
  client: Committente
  provider: Fornitore

blanks:
  services: Descrizione dei servizi
  service_times: Luoghi e orari dei servizi
  monthly_fee: Corrispettivo mensile
  hourly_rate: Tariffa oraria per le prestazioni aggiuntive

clauses:
  services:
    title: Servizi
    text: |
      Dal giorno {{start_date}} il Fornitore presta i seguenti servizi: {{services}} (i «**Servizi**»). Essi
      sono resi nei seguenti luoghi e orari: {{service_times}}.

      Il Fornitore opera con la perizia e la diligenza usuali nel proprio settore, impiega personale
      adeguatamente qualificato, possiede le autorizzazioni e l'assicurazione di responsabilità civile che i
      Servizi richiedono e, nei locali del Committente, ne osserva le norme di sicurezza e di protezione.

      Il Fornitore può avvalersi di subappaltatori con il consenso del Committente, che non può essere negato
      senza giustificato motivo, e risponde del loro operato come del proprio.

  cooperation:
    title: Collaborazione
    text: |
      Il Committente fornisce in tempo utile al Fornitore gli accessi, le informazioni e le decisioni di cui
      questo ha ragionevolmente bisogno. Il Fornitore è esonerato nella misura in cui l'omissione del
      Committente gli impedisca di adempiere, purché lo segnali prontamente.

      Ciascuna parte designa un referente che possa assumere le decisioni correnti. Il Fornitore tiene un
      registro dei Servizi prestati e lo esibisce su richiesta.

      Il Fornitore assicura le sostituzioni per ferie e malattia e sostituisce l'addetto che il Committente
      rifiuti per giustificato motivo.

  changes:
    title: Variazioni dei Servizi
    text: |
      Ciascuna parte può proporre una variazione. Il Fornitore ne indica gli effetti sul corrispettivo e sui
      tempi, e la variazione si applica quando entrambe l'hanno accettata per iscritto. Il Fornitore non può
      addebitare prestazioni aggiuntive che il Committente non abbia ordinato.

  fees:
    title: Corrispettivo
    text: |
      Il Committente paga per ogni mese un corrispettivo di {{monthly_fee}}, fatturato alla fine del mese e
      ridotto in proporzione per le frazioni di mese. Le prestazioni aggiuntive sono addebitate a
      {{hourly_rate}} l'ora. Il corrispettivo copre le attrezzature e le spese del Fornitore, salvo quelle che
      il Committente accetti preventivamente di pagare.

      Dopo il primo anno il Fornitore può modificare i prezzi una volta all'anno, con preavviso di 60 giorni.
      In tal caso il Committente può recedere dal presente Contratto con effetto dal giorno della modifica.

      Se una fattura non contestata resta insoluta 14 giorni dopo un sollecito scritto, il Fornitore può
      sospendere i Servizi fino al pagamento.

  invoices: shared

  shortfalls:
    title: Servizi non conformi
    text: |
      Il Committente denuncia le carenze prontamente dopo averle rilevate. Il Fornitore esegue nuovamente i
      Servizi interessati a proprie spese entro un termine congruo. Se ciò è impossibile o non ha esito, il
      corrispettivo è ridotto in proporzione, salvi gli altri diritti del Committente.

  materials:
    title: Materiali e risultati
    text: |
      I documenti, i dati, le chiavi e le attrezzature forniti dal Committente restano di sua proprietà e
      possono essere usati soltanto per i Servizi. Il Committente può utilizzare liberamente le relazioni e
      gli altri risultati predisposti per esso. Il Fornitore conserva i propri metodi e strumenti.

  term:
    title: Durata e passaggio di consegne
    text: |
      Il presente Contratto prosegue finché una parte non receda con preavviso di {{notice_days}} giorni, con
      effetto dalla fine di un mese solare.

      Alla cessazione il Fornitore restituisce i beni e i dati del Committente e presta, alla tariffa oraria,
      una ragionevole assistenza per il passaggio dei Servizi a chi gli subentra.

  termination-for-cause: shared
  confidentiality: shared
  personal-data: shared
  liability: shared
  independence: shared
  force-majeure: shared
  notices: shared
  general: shared
  severability: shared
  governing-law: shared
