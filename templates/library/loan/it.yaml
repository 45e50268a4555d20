title: Contratto di mutuo
description: Prestito non garantito a tasso fisso, rimborsabile in rate mensili. Non adatto al credito ai consumatori esercitato professionalmente.

roles:
  lender: Mutuante
  borrower: Mutuatario

blanks:
  principal: Importo del mutuo
  purpose: Scopo del mutuo
  payout_date: Data di erogazione
  borrower_account: Conto del mutuatario
  interest_rate: Tasso di interesse annuo
  instalment: Rata mensile
  first_payment_date: Data della prima rata
  final_date: Data di rimborso finale
  lender_account: Conto del mutuante

clauses:
  loan:
    title: Il Mutuo
    text: |
      Il Mutuante concede a mutuo al Mutuatario la somma di {{principal}} (il «**Mutuo**») per il seguente
      scopo: {{purpose}}. La somma è erogata entro il giorno {{payout_date}} sul seguente conto:
      {{borrower_account}}.

      Il Mutuo non è assistito da garanzie, salvo che siano previste da un atto separato. Il Mutuante dichiara
      di non concedere credito ai consumatori nell'esercizio di un'attività imprenditoriale o professionale.

  interest:
    title: Interessi
    text: |
      Sul capitale residuo decorrono, dal giorno dell'erogazione, interessi al tasso fisso annuo pari a
      {{interest_rate}}, calcolati sui giorni effettivi e su un anno di 365 giorni. Gli interessi non sono
      capitalizzati e non sono addebitate commissioni. Se il tasso supera il massimo consentito dalla legge,
      si applica tale massimo.

  repayment:
    title: Rimborso
    text: |
      Il Mutuatario versa rate mensili di {{instalment}}, comprensive di interessi, la prima in data
      {{first_payment_date}} e le successive nello stesso giorno di ogni mese, o nell'ultimo giorno dei mesi
      più brevi. Quanto ancora residua è dovuto in data {{final_date}}.

      I pagamenti sono eseguiti con bonifico sul seguente conto: {{lender_account}}. Essi sono imputati prima
      agli interessi e poi al capitale. Il pagamento che scade in un giorno di chiusura delle banche può
      essere eseguito il giorno lavorativo bancario successivo.

      Il Mutuatario può in qualsiasi momento estinguere anticipatamente il Mutuo, in tutto o in parte e senza
      oneri; in tal caso deve gli interessi soltanto fino al giorno del rimborso.

  undertakings:
    title: Dichiarazioni e impegni
    text: |
      Il Mutuatario dichiara che le informazioni finanziarie fornite al Mutuante sono esatte, che è in grado
      di pagare i propri debiti alla scadenza e che l'assunzione del Mutuo non viola altre obbligazioni.

      Fino al rimborso del Mutuo, il Mutuatario si obbliga a impiegarlo soltanto per il suo scopo, a
      comunicare ogni cambio di indirizzo o grave peggioramento delle proprie condizioni economiche e a
      fornire una volta all'anno, su richiesta, l'ultimo bilancio o la documentazione del reddito.

  late-payment:
    title: Ritardo nei pagamenti
    text: |
      Sul capitale scaduto decorrono gli interessi di mora al tasso di legge, se superiore a quello pattuito.
      Il Mutuatario rimborsa le ragionevoli spese di recupero nei limiti consentiti dalla legge.

  default:
    title: Decadenza dal beneficio del termine
    text: |
      Il Mutuante può esigere, mediante comunicazione, l'immediato rimborso del Mutuo, con gli interessi
      maturati, se:
      - un importo pari a due rate è scaduto e resta insoluto 14 giorni dopo una diffida scritta;
      - il Mutuatario ha ottenuto il Mutuo con informazioni false su punti rilevanti o lo impiega per un altro
        scopo; oppure
      - il Mutuatario cessa l'attività o diviene insolvente, nei limiti in cui la disciplina concorsuale
        consenta tale richiesta.

  records:
    title: Estratti conto e quietanza
    text: |
      Su richiesta il Mutuante fornisce un estratto dei pagamenti ricevuti e del saldo. Avvenuto l'integrale
      pagamento, ne rilascia quietanza scritta entro 14 giorni e libera le eventuali garanzie.

      Ciascuna parte provvede alle proprie imposte e alle dichiarazioni relative al Mutuo che la legge le
      impone. Se i mutuatari sono più d'uno, essi sono obbligati in solido.

  notices: shared
  general: shared
  severability: shared
  governing-law: shared
