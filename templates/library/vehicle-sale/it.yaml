title: Contratto di compravendita di veicolo usato
description: Documenta la vendita di un'auto, di un furgone o di una moto usati, il loro stato e la consegna.

roles:
  seller: Venditore
  buyer: Acquirente

blanks:
  vehicle: Marca, modello e anno
  vin: Numero di telaio
  registration: Numero di targa
  mileage: Lettura del contachilometri, con l'unità
  accessories: Chiavi e accessori compresi
  price: Prezzo
  known_defects: Difetti, sinistri e modifiche noti
  handover_date: Data della consegna
  handover_place: Luogo della consegna

clauses:
  vehicle:
    title: Il Veicolo
    text: |
      Il Venditore vende all'Acquirente il seguente veicolo usato: {{vehicle}} (il «**Veicolo**»). Il numero
      di telaio è {{vin}}, la targa è {{registration}} e il contachilometri segna {{mileage}}.

      La vendita comprende le chiavi e gli accessori seguenti: {{accessories}}.

  price:
    title: Prezzo e proprietà
    text: |
      Il prezzo è di {{price}}, comprensivo di ogni imposta. L'Acquirente lo paga con bonifico, in modo che
      sia accreditato al più tardi alla consegna. Il Venditore non è tenuto a consegnare il Veicolo prima di
      allora e rilascia quietanza. La proprietà passa quando il prezzo è integralmente pagato e il Veicolo è
      consegnato.

  statements:
    title: Dichiarazioni del Venditore
    text: |
      Il Venditore garantisce di essere proprietario del Veicolo e che questo è libero da finanziamenti,
      locazioni finanziarie, pegni e altri diritti di terzi.

      Il Venditore rende noti i seguenti difetti, danni da sinistro e modifiche: {{known_defects}}. Dichiara
      che, salvo questi e per quanto a sua conoscenza:
      - il contachilometri indica la percorrenza effettiva;
      - il Veicolo non ha subito gravi danni da sinistro, allagamento o incendio e non è mai stato dichiarato
        irreparabile;
      - non presenta difetti che lo rendano insicuro né richiami di sicurezza ancora da eseguire; e
      - non è stato adibito a taxi, a noleggio o a scuola guida.

  condition:
    title: Stato del Veicolo
    text: |
      L'Acquirente ha avuto la possibilità di esaminare e provare su strada il Veicolo e di farlo controllare
      da un meccanico. Il Veicolo è venduto come visto e piaciuto, nello stato in cui si trova, con l'usura
      normale per l'età e la percorrenza, e il Venditore non risponde dei vizi.

      L'esclusione non si applica all'articolo {{#statements}}, ai vizi taciuti in mala fede dal Venditore, ai
      casi di dolo o colpa grave, né a quelli di morte o lesioni personali. Se il Venditore agisce come
      professionista e l'Acquirente è un consumatore, questi conserva tutti i diritti di legge. L'eventuale
      garanzia trasferibile del costruttore passa all'Acquirente.

  handover:
    title: Consegna
    text: |
      Il Venditore consegna il Veicolo in data {{handover_date}} presso {{handover_place}}, nello stato in cui
      è stato esaminato, con i documenti di circolazione, l'ultimo certificato di revisione e la
      documentazione disponibile dei tagliandi. Scollega prima i propri account dal Veicolo.

      Le parti annotano per iscritto l'ora e la lettura del contachilometri. In quel momento il rischio passa
      all'Acquirente.

      Se una parte non paga, non consegna o non ritira entro sette giorni da un sollecito, l'altra può
      risolvere la vendita, e i pagamenti eseguiti sono restituiti.

  registration:
    title: Passaggio di proprietà, assicurazione e sanzioni
    text: |
      L'Acquirente assicura il Veicolo dalla consegna e fa registrare a proprie spese il passaggio di
      proprietà entro sette giorni o nel termine più breve fissato dalla legge. Il Venditore sottoscrive i
      moduli necessari e può comunicare la vendita alle autorità e al proprio assicuratore.

      Tasse, pedaggi e sanzioni sono a carico del Venditore per il periodo anteriore alla consegna e
      dell'Acquirente per quello successivo.

  notices: shared
  general: shared
  severability: shared
  governing-law: shared
