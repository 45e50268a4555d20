title: Contratto quadro di fornitura
description: Stabilisce i prezzi e le condizioni degli ordini ripetuti di un'impresa a un fornitore.

roles:
  supplier: Fornitore
  customer: Cliente

blanks:
  products: Prodotti, specifiche e prezzi unitari
  minimum_order: Valore minimo di un ordine
  delivery_address: Luogo di consegna
  lead_days: Termine di consegna in giorni
  price_review_date: Data fino alla quale i prezzi sono fissi

clauses:
  products:
    title: Prodotti
    text: |
      Il Fornitore si obbliga a fornire, su ordine del Cliente, i seguenti prodotti: {{products}} (i
      «**Prodotti**»). Il presente Contratto regola ogni ordine, con esclusione delle condizioni generali di
      entrambe le parti e della Convenzione delle Nazioni Unite sui contratti di vendita internazionale di
      merci.

      Nessuna parte è vincolata all'altra da esclusiva, e il Cliente non è tenuto ad acquistare nel tempo
      alcun quantitativo minimo.

  orders:
    title: Previsioni e ordini
    text: |
      Ogni trimestre il Cliente comunica in buona fede una previsione del proprio fabbisogno per i sei mesi
      successivi. La previsione non costituisce ordine.

      Ogni ordine deve essere scritto e avere un valore di almeno {{minimum_order}}. Il Fornitore è tenuto ad
      accettare gli ordini che rientrano nella previsione. Ogni altro ordine si intende accettato se il
      Fornitore non lo rifiuta entro tre giorni lavorativi. Il Cliente può annullare un ordine prima della
      spedizione pagando i costi che il Fornitore non può evitare.

  delivery:
    title: Consegna
    text: |
      Il Fornitore consegna presso {{delivery_address}} entro {{lead_days}} giorni dall'ordine, con un
      documento che riporta i numeri d'ordine e di lotto. Il rischio passa con la consegna e la proprietà con
      il pagamento.

      Il Fornitore segnala subito ogni probabile ritardo o carenza e ripartisce equamente tra i propri clienti
      le scorte insufficienti. Se una consegna ritarda di oltre dieci giorni, il Cliente può annullarla e
      chiedere il ragionevole maggior costo dell'acquisto presso terzi.

  prices:
    title: Prezzi
    text: |
      I prezzi comprendono l'imballaggio e il trasporto e sono fatturati alla consegna. Restano fissi fino al
      giorno {{price_review_date}}. In seguito il Fornitore può modificarli una volta all'anno, con preavviso
      di 60 giorni, in linea con le variazioni documentate dei propri costi. La modifica non incide sugli
      ordini già emessi.

  invoices: shared

  quality:
    title: Qualità
    text: |
      Il Fornitore garantisce che i Prodotti sono conformi alle specifiche e alla legge del luogo di consegna
      e sono esenti da vizi per 12 mesi dalla consegna o, se più breve, per il periodo di conservazione
      indicato.

      Il Cliente denuncia i vizi apparenti entro sette giorni dalla consegna e quelli occulti prontamente dopo
      la scoperta. A scelta del Cliente, il Fornitore sostituisce i Prodotti interessati o ne accredita il
      prezzo, e sostiene le spese del reso.

      Il Fornitore dà un preavviso di 90 giorni prima di modificare una specifica o di cessare la fornitura di
      un Prodotto, e in tale periodo accetta un ultimo ordine.

      I disegni, gli stampi e gli utensili forniti o pagati dal Cliente gli appartengono e possono essere
      usati soltanto per i suoi ordini.

  recalls:
    title: Sicurezza e richiami
    text: |
      Ciascuna parte tiene registrazioni che consentano la tracciabilità dei lotti e informa subito l'altra di
      ogni dubbio sulla sicurezza. Le parti collaborano ai richiami, i cui costi ragionevoli sono a carico
      della parte che vi ha dato causa. Il Fornitore deve disporre di un'adeguata assicurazione per la
      responsabilità da prodotto.

  term:
    title: Durata
    text: |
      Il presente Contratto decorre dal giorno {{start_date}} e prosegue finché una parte non receda con
      preavviso di {{notice_days}} giorni. Gli ordini accettati prima della cessazione sono evasi alle sue
      condizioni.

  termination-for-cause: shared
  confidentiality: shared
  liability: shared
  force-majeure: shared
  notices: shared
  general: shared
  severability: shared
  governing-law: shared
