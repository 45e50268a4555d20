title: Contratto di segnalazione di clienti
description: Riconosce una provvigione a chi presenta nuovi clienti.

roles:
  company: Società
  referrer: Segnalatore

blanks:
  offering: Prodotti o servizi interessati
  conversion_days: Giorni entro cui il potenziale cliente deve ordinare
  commission_rate: Percentuale di provvigione
  commission_period: Periodo per cui è dovuta la provvigione

clauses:
  introductions:
    title: Segnalazioni
    text: |
      Dal giorno {{start_date}} il Segnalatore può segnalare potenziali clienti per i seguenti prodotti o
      servizi: {{offering}} (l'«**Offerta**»). Il Segnalatore non è obbligato a ricercare clienti, e nessuna
      parte è vincolata all'altra da esclusiva.

      Il Segnalatore si limita alle segnalazioni. Non può negoziare, concludere contratti, prestare garanzie
      né riscuotere somme per la Società. La Società decide in autonomia se e a quali condizioni trattare con
      un potenziale cliente.

  qualifying:
    title: Clienti che danno diritto alla provvigione
    text: |
      La segnalazione avviene comunicando per iscritto alla Società, con l'autorizzazione del potenziale
      cliente, il nome, i recapiti e le esigenze di questo.

      La Società può rifiutare la segnalazione entro dieci giorni se, nei 12 mesi precedenti, il potenziale
      cliente era suo cliente, aveva con essa trattative in corso o le è stato segnalato da altri. Su
      richiesta ne fornisce la prova.

      Il potenziale cliente non rifiutato diviene «**Cliente segnalato**» se esso o una società del suo gruppo
      ordina l'Offerta entro {{conversion_days}} giorni dalla segnalazione.

      Su richiesta, la Società comunica al Segnalatore se un potenziale cliente segnalato ha ordinato o è
      ancora in trattativa, senza dover rivelare condizioni riservate.

  commission:
    title: Provvigione
    text: |
      La Società corrisponde una provvigione pari a {{commission_rate}} dei ricavi netti incassati da un
      Cliente segnalato per l'Offerta fornita nel seguente periodo, decorrente dal primo ordine:
      {{commission_period}}. I ricavi netti non comprendono imposte, sconti, rimborsi e costi riaddebitati
      senza margine.

      La provvigione matura quando il Cliente segnalato paga. Se in seguito deve restituire un pagamento per
      causa a essa non imputabile, la Società può detrarre la provvigione corrispondente. Non può ritardare o
      riconfigurare una vendita allo scopo di eludere la provvigione.

      La provvigione è l'unico compenso del Segnalatore, che sostiene le proprie spese.

  statements:
    title: Estratti conto
    text: |
      Entro 15 giorni dalla fine di ogni trimestre solare la Società invia un estratto conto dei Clienti
      segnalati, dei ricavi incassati e delle provvigioni maturate, che il Segnalatore può quindi fatturare.

      Una volta all'anno il Segnalatore può far verificare le scritture pertinenti da un commercialista
      indipendente. La Società versa l'eventuale differenza e, se questa supera il cinque per cento, anche il
      costo della verifica.

  invoices: shared

  conduct:
    title: Regole di condotta
    text: |
      Il Segnalatore si obbliga a:
      - descrivere l'Offerta in modo veritiero e usare il nome e i materiali della Società soltanto nei modi
        approvati;
      - informare i potenziali clienti che può ricevere una provvigione;
      - osservare la normativa sulla pubblicità, sulle comunicazioni indesiderate e sui dati personali; e
      - non offrire né accettare utilità indebite e non effettuare segnalazioni in contrasto con i propri
        doveri verso il potenziale cliente.

      Per le segnalazioni effettuate in violazione del presente articolo non è dovuta alcuna provvigione.

  term:
    title: Durata
    text: |
      Ciascuna parte può recedere dal presente Contratto con preavviso di {{notice_days}} giorni. Le
      segnalazioni anteriori alla cessazione continuano a dare diritto alla provvigione a norma degli articoli
      {{#qualifying}} e {{#commission}}, e la Società continua a inviare i relativi estratti conto.

  termination-for-cause: shared
  confidentiality: shared
  independence: shared
  notices: shared
  general: shared
  severability: shared
  governing-law: shared
