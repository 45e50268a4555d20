title: Contratto di distribuzione
description: Nomina un distributore non esclusivo che acquista i prodotti e li rivende in un territorio.

roles:
  supplier: Fornitore
  distributor: Distributore

blanks:
  products: Prodotti
  annual_target: Obiettivo annuo di acquisto
  discount: Sconto sul prezzo di listino
  delivery_terms: Condizioni di consegna (regola Incoterms e luogo)

clauses:
  appointment:
    title: Nomina
    text: |
      Il Fornitore affida al Distributore la distribuzione non esclusiva dei seguenti prodotti: {{products}}
      (i «**Prodotti**»), per il seguente territorio: {{territory}}. Il Distributore acquista e rivende in
      nome proprio e a proprio rischio. Il Fornitore può nominare altri distributori e vendere direttamente.

      Il Distributore determina in autonomia i prezzi di rivendita, e ogni prezzo suggerito dal Fornitore è
      soltanto consigliato. Può vendere in rete e accettare ordini provenienti dall'esterno del territorio.

  distributor-duties:
    title: Obblighi del Distributore
    text: |
      Il Distributore si obbliga a:
      - promuovere i Prodotti, impiegare personale formato e tenere scorte sufficienti per la normale domanda;
      - conservare correttamente i Prodotti, senza alterarli né alterarne le etichette;
      - prestare ai propri clienti l'assistenza di primo livello, senza fare promesse per conto del Fornitore;
        e
      - riferire ogni trimestre sulle quantità vendute, sulle scorte e sui reclami.

      Il Distributore si adopera per acquistare ogni anno Prodotti per un valore di {{annual_target}}. Se non
      raggiunge l'obiettivo per ragioni non imputabili al Fornitore, l'unico rimedio di quest'ultimo è il
      recesso dal presente Contratto con preavviso di 90 giorni.

  supplier-duties:
    title: Obblighi del Fornitore
    text: |
      Il Fornitore mette gratuitamente a disposizione le informazioni sui Prodotti, il materiale promozionale
      e la formazione iniziale, e dà un preavviso di 90 giorni prima di modificare sostanzialmente un Prodotto
      o di cessarne la fornitura.

  orders:
    title: Ordini, prezzi e consegna
    text: |
      L'ordine è vincolante con la conferma del Fornitore, che non può negarla senza giustificato motivo. Il
      Distributore paga il prezzo di listino del Fornitore, ridotto di uno sconto pari a {{discount}} e
      fatturato alla spedizione. Il Fornitore può modificare il listino con preavviso di 60 giorni, salvo che
      per gli ordini confermati.

      La consegna e il passaggio del rischio avvengono alle seguenti condizioni: {{delivery_terms}}. La
      proprietà passa con il pagamento, ma il Distributore può rivendere anche prima nel normale esercizio
      della propria attività.

  invoices: shared

  warranty:
    title: Garanzia e sicurezza dei Prodotti
    text: |
      Il Fornitore garantisce che i Prodotti sono conformi alle specifiche, possono essere lecitamente venduti
      nel territorio e sono esenti da vizi per 24 mesi dalla consegna o, se più breve, per il periodo di
      conservazione indicato. Sostituisce i Prodotti difettosi o ne accredita il prezzo e rimborsa i costi
      ragionevoli sostenuti per soddisfare le fondate pretese dei clienti al riguardo.

      Il Fornitore tiene indenne il Distributore dalle pretese per danno da prodotto e in materia di proprietà
      intellettuale e sostiene i costi di un richiamo, salvo nella misura in cui vi abbia dato causa il
      Distributore. Il Distributore tiene registrazioni che consentano la tracciabilità dei Prodotti e
      collabora ai richiami.

  marks:
    title: Marchi
    text: |
      Per la durata del presente Contratto il Distributore può usare i marchi del Fornitore per pubblicizzare
      i Prodotti, attenendosi alle sue direttive. Non può registrare tali marchi, né segni simili, come
      marchio, ditta o nome a dominio.

  term:
    title: Durata e scorte residue
    text: |
      Il presente Contratto decorre dal giorno {{start_date}} e prosegue finché una parte non receda con
      preavviso di {{notice_days}} giorni, o con quello maggiore imposto dalla legge.

      Alla cessazione il Fornitore riacquista al prezzo pagato le scorte commerciabili oppure concede sei mesi
      per venderle. Non è dovuta alcuna indennità di avviamento o di clientela, salvo che sia prevista da
      norme inderogabili.

  termination-for-cause: shared
  confidentiality: shared
  independence: shared
  force-majeure: shared
  notices: shared
  general: shared
  severability: shared
  governing-law: shared
