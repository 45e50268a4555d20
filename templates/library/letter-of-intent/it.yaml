title: Lettera di intenti
description: Delinea il previsto acquisto di un'azienda, vincolando le parti soltanto su esclusiva, riservatezza e spese.

roles:
  buyer: Acquirente
  seller: Venditore

blanks:
  target: Azienda, partecipazioni o beni da acquistare
  price: Prezzo indicativo
  payment_terms: Modalità di pagamento proposte
  other_terms: Altre condizioni essenziali, come personale e passaggio di consegne
  review_date: Data prevista per la fine della verifica
  signing_date: Data prevista per la firma
  exclusivity_end_date: Fine dell'esclusiva
  cost_cap: Limite delle spese rimborsabili

clauses:
  effect:
    title: Clausole vincolanti
    text: |
      Gli articoli {{#transaction}}, {{#conditions}} e {{#timetable}} esprimono le attuali intenzioni delle
      parti e non le vincolano. Gli altri articoli sono vincolanti.

      Il presente Contratto non costituisce proposta, opzione o contratto preliminare. Nessuna parte è
      obbligata ad acquistare o a vendere finché entrambe non abbiano sottoscritto un contratto definitivo di
      compravendita. Ciascuna tratta secondo buona fede, ma può interrompere le trattative in qualsiasi
      momento senza indicarne il motivo.

  transaction:
    title: Operazione proposta
    text: |
      L'Acquirente intende acquistare dal Venditore quanto segue: {{target}} (l'«**Azienda**»).

      Il prezzo indicativo è di {{price}}, sul presupposto che l'Azienda sia trasferita senza cassa né debiti
      finanziari e con un livello normale di capitale circolante. Esso sarebbe pagato come segue:
      {{payment_terms}}.

      Il contratto definitivo conterrebbe le garanzie d'uso, un ragionevole patto di non concorrenza a carico
      del Venditore e le seguenti ulteriori condizioni: {{other_terms}}.

  conditions:
    title: Condizioni previste
    text: |
      L'operazione sarebbe subordinata:
      - a una verifica della situazione finanziaria, fiscale, contrattuale e legale dell'Azienda con esito
        soddisfacente per l'Acquirente;
      - all'ottenimento di un finanziamento da parte dell'Acquirente;
      - alle necessarie approvazioni degli organi sociali, delle autorità e dei terzi e all'eventuale
        consultazione obbligatoria dei lavoratori; e
      - all'assenza di mutamenti pregiudizievoli rilevanti dell'Azienda.

  timetable:
    title: Tempistica
    text: |
      Le parti si propongono di concludere la verifica entro il giorno {{review_date}} e di sottoscrivere il
      contratto definitivo entro il giorno {{signing_date}}. La prima bozza sarebbe predisposta dai consulenti
      dell'Acquirente.

  access:
    title: Accesso alle informazioni
    text: |
      Il Venditore consente all'Acquirente e ai suoi consulenti un ragionevole accesso ai documenti e alla
      direzione dell'Azienda. Le informazioni sensibili tra concorrenti sono mostrate soltanto a consulenti
      esterni. Il Venditore non presta garanzie se non nel contratto definitivo, ma si astiene dall'indurre
      consapevolmente in errore.

      L'Acquirente non contatta dipendenti, clienti o fornitori in merito all'operazione senza il consenso del
      Venditore. Se le trattative cessano, restituisce o distrugge le informazioni e per 12 mesi si astiene
      dallo stornare i dipendenti conosciuti in occasione di esse.

  exclusivity:
    title: Esclusiva
    text: |
      Fino al giorno {{exclusivity_end_date}} il Venditore non sollecita, discute né accetta, direttamente o
      per interposta persona, altre offerte per l'Azienda e la gestisce secondo l'ordinaria amministrazione.
      L'esclusiva cessa anticipatamente se l'Acquirente interrompe le trattative o propone un prezzo
      sensibilmente inferiore; se non intende più procedere, l'Acquirente lo comunica prontamente.

      Se viola l'esclusiva, il Venditore rimborsa all'Acquirente i costi esterni documentati, fino a
      {{cost_cap}}.

  costs:
    title: Spese e annunci
    text: |
      Per il resto ciascuna parte sostiene le proprie spese, comprese quelle dei mediatori da essa incaricati,
      che l'operazione abbia luogo o meno. Nessuna rivela le trattative senza il consenso dell'altra, salvo
      che a consulenti e finanziatori tenuti al segreto o quando la legge lo impone.

  expiry:
    title: Cessazione
    text: |
      Il presente Contratto cessa con la sottoscrizione del contratto definitivo o quando una parte comunica
      la fine delle trattative. La comunicazione del Venditore non abbrevia l'esclusiva, e permangono gli
      obblighi relativi alle informazioni, ai dipendenti, alla riservatezza e alle spese.

  confidentiality: shared
  notices: shared
  general: shared
  severability: shared
  governing-law: shared
