title: Ricognizione di debito e piano di rientro
description: Conferma un debito scaduto e ne ripartisce il pagamento in rate mensili.

roles:
  creditor: Creditore
  debtor: Debitore

blanks:
  balance_date: Data del conteggio del debito
  debt: Debito complessivo
  origin: Fatture o contratto da cui deriva il debito
  instalment: Rata mensile
  first_payment_date: Data della prima rata
  bank_account: Conto e causale del pagamento
  interest_rate: Tasso di interesse annuo

clauses:
  acknowledgement:
    title: Ricognizione del Debito
    text: |
      Il Debitore riconosce di dovere al Creditore, secondo il conteggio aggiornato al giorno
      {{balance_date}}, la somma di {{debt}}, comprensiva degli interessi e delle spese maturati fino a tale
      data (il «**Debito**»). Il Debito deriva da: {{origin}}.

      Il Debitore conferma che il Debito è esigibile e rinuncia alle eccezioni e ai diritti di compensazione
      di cui è oggi a conoscenza. Nei limiti consentiti dalla legge, il presente riconoscimento interrompe la
      prescrizione, che inizia a decorrere nuovamente.

      Il presente Contratto modifica soltanto i termini e le modalità di pagamento. Non comporta novazione del
      credito originario, e ogni fideiussione, riserva di proprietà o altra garanzia resta in vigore.

  instalments:
    title: Rate
    text: |
      Il Debitore versa rate mensili di {{instalment}}, la prima in data {{first_payment_date}} e le
      successive nello stesso giorno di ogni mese, o nell'ultimo giorno dei mesi più brevi, fino all'integrale
      pagamento del Debito e degli interessi. L'ultima rata è pari all'importo allora residuo.

      I pagamenti sono eseguiti con bonifico sul seguente conto: {{bank_account}}. Il pagamento è tempestivo
      se perviene entro la scadenza o, se quel giorno le banche sono chiuse, entro il giorno lavorativo
      bancario successivo.

      Il Debitore può in qualsiasi momento, senza oneri, versare importi maggiori o estinguere l'intero saldo.

  interest:
    title: Interessi
    text: |
      Dalla data del conteggio del Debito, sul capitale non pagato decorrono, in luogo degli interessi di
      mora, interessi semplici al tasso annuo pari a {{interest_rate}}, o al tasso massimo consentito dalla
      legge se inferiore. I pagamenti sono imputati prima agli interessi e poi alla parte più antica del
      Debito. Per il presente piano non sono addebitate commissioni.

  standstill:
    title: Sospensione delle azioni
    text: |
      Finché il Debitore rispetta il presente Contratto, il Creditore non avvia né prosegue azioni giudiziarie
      o di recupero per il Debito e non lo segnala come nuova insolvenza a sistemi di informazioni creditizie.
      Può compiere gli atti necessari a impedire la prescrizione del proprio credito.

      Le nuove forniture di beni o servizi sono estranee al piano e devono essere pagate alle rispettive
      condizioni.

  hardship:
    title: Difficoltà di pagamento
    text: |
      Il Debitore comunica prontamente al Creditore ogni cambio di indirizzo e lo avvisa prima della scadenza
      se prevede di non poter pagare. Una volta in ogni periodo di 12 mesi può rinviare una rata alla fine del
      piano, comunicandolo prima che essa scada. Gli interessi continuano a decorrere.

  default:
    title: Decadenza dal beneficio del termine
    text: |
      Se una rata resta insoluta 14 giorni dopo un sollecito scritto che avverta di questa conseguenza, il
      Creditore può risolvere il piano mediante comunicazione. L'intero saldo diviene allora esigibile, cessa
      la sospensione delle azioni e da quel giorno decorrono gli interessi di mora di legge. Il Creditore può
      avvalersi del presente Contratto come prova del Debito.

  discharge:
    title: Quietanza liberatoria
    text: |
      Su richiesta il Creditore fornisce un estratto del saldo. Entro 14 giorni dall'ultimo pagamento conferma
      per iscritto l'estinzione del Debito, libera le garanzie detenute soltanto per esso, rinuncia agli
      eventuali procedimenti e aggiorna le segnalazioni fatte a sistemi di informazioni creditizie.

  notices: shared
  general: shared
  severability: shared
  governing-law: shared
