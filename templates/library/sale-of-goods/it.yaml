title: Contratto di compravendita di merci
description: Per una singola vendita di merci tra imprese, con la disciplina di consegna, rischio, proprietà e vizi.

roles:
  seller: Venditore
  buyer: Acquirente

blanks:
  goods: Merci, quantità e specifiche
  price: Prezzo complessivo
  advance_percentage: Quota del prezzo versata in acconto
  delivery_address: Luogo di consegna
  delivery_date: Data di consegna
  warranty_days: Durata della garanzia in giorni

clauses:
  sale:
    title: Vendita
    text: |
      Il Venditore vende all'Acquirente, che acquista per la propria attività, i seguenti beni: {{goods}} (le
      «**Merci**»). Non si applicano le condizioni generali di alcuna delle parti, anche se richiamate in un
      ordine o in una fattura. Non si applica la Convenzione delle Nazioni Unite sui contratti di vendita
      internazionale di merci.

  price:
    title: Prezzo
    text: |
      Il prezzo è di {{price}}, compresi imballaggio, trasporto e assicurazione fino al luogo di consegna. Il
      Venditore può fatturarne una quota pari a {{advance_percentage}} alla sottoscrizione e il saldo alla
      consegna. Gli eventuali dazi all'importazione sono a carico dell'Acquirente.

      Il Venditore non è tenuto a spedire le Merci prima del pagamento dell'acconto. Non può aumentare il
      prezzo per l'aumento dei propri costi, e l'Acquirente non può annullare o modificare l'ordine senza il
      suo consenso.

  invoices: shared

  delivery:
    title: Consegna
    text: |
      Il Venditore consegna le Merci presso {{delivery_address}} entro il giorno {{delivery_date}},
      adeguatamente imballate e con le istruzioni e le certificazioni richieste dalla legge. Lo scarico è a
      cura dell'Acquirente. Le consegne parziali richiedono il consenso dell'Acquirente.

      Il Venditore segnala subito ogni probabile ritardo. Se non consegna entro un ulteriore termine di 14
      giorni assegnato con diffida, l'Acquirente può risolvere la vendita per la parte non consegnata,
      ripetere quanto pagato per essa e chiedere il ragionevole maggior costo dell'acquisto presso terzi.

      Se l'Acquirente non riceve la consegna, il Venditore può depositare le Merci a spese e rischio di
      quest'ultimo e, 14 giorni dopo una diffida, risolvere la vendita e chiedere il risarcimento del danno.

  title:
    title: Rischio e riserva di proprietà
    text: |
      Il rischio passa all'Acquirente con la consegna. La proprietà passa con l'integrale pagamento del
      prezzo.

      Fino ad allora l'Acquirente mantiene le Merci identificabili e assicurate, non può darle in pegno e
      segnala ogni tentativo di pignoramento o sequestro. Può rivenderle nel normale esercizio della propria
      attività. Se il Venditore risolve la vendita per mancato pagamento, l'Acquirente restituisce quelle che
      ancora detiene.

  inspection:
    title: Verifica e denuncia dei vizi
    text: |
      L'Acquirente annota sul documento di trasporto i danni da trasporto visibili, esamina le Merci e
      denuncia gli ammanchi e i vizi apparenti entro sette giorni dalla consegna. Denuncia i vizi occulti
      entro sette giorni dalla scoperta e conserva le Merci interessate affinché il Venditore possa
      esaminarle.

  warranty:
    title: Garanzia
    text: |
      Il Venditore garantisce che alla consegna le Merci sono conformi alla descrizione e all'eventuale
      campione approvato, esenti da vizi di materiale e di lavorazione, lecitamente commerciabili nel luogo di
      consegna e libere da diritti di terzi.

      Se un vizio è denunciato entro {{warranty_days}} giorni dalla consegna, il Venditore ripara o
      sostituisce le Merci interessate entro un termine congruo e sostiene le spese di trasporto. In mancanza,
      l'Acquirente può ridurre il prezzo o, se il vizio è grave, restituirle e ottenerne il rimborso.

      La garanzia non copre la normale usura né i danni causati da conservazione, installazione o uso impropri
      o da modifiche non approvate dal Venditore.

  liability: shared
  force-majeure: shared
  notices: shared
  general: shared
  severability: shared
  governing-law: shared
