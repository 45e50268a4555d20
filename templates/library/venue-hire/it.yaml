title: Contratto di concessione in uso di spazi per eventi
description: Prenota una sala, un salone o uno studio per un evento, con una scala di corrispettivi per il recesso.

roles:
  operator: Gestore
  hirer: Utilizzatore

blanks:
  venue: Sale e indirizzo della struttura
  event_date: Data dell'evento
  hire_hours: Orario di utilizzo
  event: Natura dell'evento
  capacity: Numero massimo di persone
  services: Arredi, attrezzature e servizi compresi
  fee: Corrispettivo per l'uso
  overtime_rate: Costo di ogni ora aggiuntiva
  deposit: Deposito cauzionale per danni

clauses:
  booking:
    title: La prenotazione
    text: |
      Il Gestore mette a disposizione dell'Utilizzatore quanto segue: {{venue}} (gli «**Spazi**»), in data
      {{event_date}} e nel seguente orario, comprensivo di allestimento e sgombero: {{hire_hours}}.

      Gli Spazi possono essere usati soltanto per il seguente evento: {{event}}. Il numero delle persone
      presenti non può essere superiore a {{capacity}}. L'Utilizzatore non può cedere ad altri la prenotazione
      e non acquista i diritti di un conduttore.

  services:
    title: Dotazioni e servizi
    text: |
      Il Gestore fornisce gli Spazi puliti, sicuri, illuminati e adeguatamente riscaldati, con quanto segue:
      {{services}}. Possiede le autorizzazioni necessarie al loro esercizio e, prima dell'evento, mostra
      all'Utilizzatore le uscite e le misure di emergenza.

      L'Utilizzatore può avvalersi di propri fornitori di ristorazione e di altri servizi, purché li indichi
      con sette giorni di anticipo. Il Gestore può rifiutarli soltanto per giustificato motivo.

  fee:
    title: Corrispettivo e deposito cauzionale
    text: |
      Il corrispettivo è di {{fee}}, imposte comprese. L'Utilizzatore ne versa un quarto entro sette giorni
      dalla sottoscrizione e il saldo 14 giorni prima dell'evento. Se un pagamento manca ancora sette giorni
      dopo un sollecito, il Gestore può considerare la prenotazione annullata dall'Utilizzatore.

      Ogni ora o frazione di ora oltre l'orario convenuto costa {{overtime_rate}}.

      Con il saldo l'Utilizzatore versa un deposito cauzionale di {{deposit}}. Il Gestore lo restituisce entro
      14 giorni dall'evento, dedotte le somme dovute dall'Utilizzatore, analiticamente indicate.

  cancellation:
    title: Recesso
    text: |
      L'Utilizzatore può recedere mediante comunicazione. In tal caso:
      - nulla è dovuto, se la comunicazione perviene almeno 90 giorni prima dell'evento;
      - è dovuto un quarto del corrispettivo, se perviene più tardi ma almeno 30 giorni prima;
      - sono dovuti tre quarti del corrispettivo, se perviene successivamente.

      L'importo è ridotto nella misura in cui il Gestore conceda gli Spazi ad altri o l'Utilizzatore provi che
      il danno è stato inferiore.

      Se gli Spazi non sono utilizzabili per una causa estranea al controllo di entrambe le parti,
      l'Utilizzatore può scegliere tra un'altra data disponibile e il rimborso integrale. Se il Gestore non li
      fornisce per qualsiasi altra causa, rimborsa anche le ragionevoli spese inutilmente sostenute
      dall'Utilizzatore.

  conduct:
    title: Svolgimento dell'evento
    text: |
      L'Utilizzatore è l'organizzatore dell'evento. Assicura la presenza costante di un adulto responsabile,
      ottiene le eventuali autorizzazioni per la musica, gli alcolici o la vendita di biglietti, tiene sgombre
      le uscite e rispetta i limiti di rumore e il regolamento interno consegnati prima della sottoscrizione.
      Fiamme libere, effetti di fumo e fissaggi alle pareti richiedono il consenso del Gestore.

      Il Gestore può accedere in qualsiasi momento e può interrompere l'evento in caso di pericolo per persone
      o cose o se una grave violazione prosegue dopo un richiamo.

  damage:
    title: Riordino e danni
    text: |
      L'Utilizzatore lascia gli Spazi in ordine, rimuove i propri beni e i rifiuti e paga i danni eccedenti la
      normale usura causati da lui, dai suoi ospiti o dai suoi fornitori. Ciascuna parte deve disporre di
      un'adeguata assicurazione di responsabilità civile. Il Gestore risponde dei beni introdotti negli Spazi
      soltanto in caso di propria colpa.

  notices: shared
  general: shared
  severability: shared
  governing-law: shared
