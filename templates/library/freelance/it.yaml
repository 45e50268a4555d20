title: Contratto di prestazione d'opera
description: Affida a un libero professionista un lavoro determinato per un compenso fisso, con passaggio dei diritti al pagamento.

roles:
  client: Committente
  freelancer: Professionista

blanks:
  deliverables: Opera da consegnare
  delivery_date: Data di consegna
  revision_rounds: Cicli di revisione compresi
  hourly_rate: Tariffa oraria per i lavori aggiuntivi
  fee: Compenso complessivo
  advance_percentage: Quota del compenso versata in acconto

clauses:
  project:
    title: L'incarico
    text: |
      Il Professionista si obbliga a realizzare e consegnare quanto segue: {{deliverables}} (l'«**Opera**»).
      Inizia il giorno {{start_date}} e consegna entro il giorno {{delivery_date}}.

      Il Committente fornisce le indicazioni, i materiali e i riscontri necessari per l'Opera e garantisce di
      poter lecitamente far utilizzare tali materiali. Il ritardo del Committente proroga di pari durata il
      termine di consegna.

  manner:
    title: Modalità di esecuzione
    text: |
      Il Professionista decide tempi, luoghi e modi del proprio lavoro, usa mezzi propri e può lavorare per
      altri committenti. Può avvalersi, a proprie spese e a proprio rischio, di ausiliari qualificati, e
      avverte il Committente non appena un ritardo diventi probabile.

  review:
    title: Verifica e accettazione
    text: |
      Entro dieci giorni da ogni consegna il Committente accetta l'Opera o trasmette un unico elenco
      riepilogativo delle modifiche. L'Opera si considera accettata se il Committente la utilizza o non
      risponde entro sette giorni da un sollecito.

      Il numero dei cicli di revisione compresi nel compenso è pari a {{revision_rounds}}. I cicli ulteriori e
      i lavori estranei alla descrizione concordata sono addebitati a {{hourly_rate}} l'ora, se il Committente
      li ordina per iscritto.

      Il Professionista elimina gratuitamente ogni difformità dell'Opera dalla descrizione concordata. Tale
      correzione non è computata come ciclo di revisione.

      All'accettazione il Professionista consegna i file definitivi nei formati d'uso nel settore, con i
      relativi sorgenti modificabili.

  fee:
    title: Compenso
    text: |
      Il compenso è di {{fee}}. Il Professionista può fatturarne una quota pari a {{advance_percentage}} alla
      sottoscrizione e il saldo all'accettazione, e non è tenuto a iniziare prima del pagamento dell'acconto.
      Le spese sono rimborsate dietro presentazione dei giustificativi, se previamente approvate dal
      Committente.

  invoices: shared

  rights:
    title: Diritti sull'Opera
    text: |
      Con l'integrale pagamento il Professionista cede al Committente tutti i diritti di proprietà
      intellettuale trasferibili sull'Opera. Ove essi non siano cedibili, al Committente è concessa una
      licenza esclusiva, mondiale e trasferibile di riprodurre, elaborare, distribuire e pubblicare l'Opera
      con qualsiasi mezzo, per tutta la durata della protezione. Il compenso comprende il corrispettivo di
      tali diritti.

      Restano al Professionista le bozze non utilizzate e gli strumenti e i materiali preesistenti. Il
      Committente può utilizzare quelli che fanno parte dell'Opera, insieme a essa e senza limiti di tempo.

      Dopo che il Committente ha reso pubblica l'Opera, il Professionista può mostrarla nel proprio portfolio,
      salvo opposizione del Committente per giustificato motivo.

  originality:
    title: Originalità
    text: |
      Il Professionista garantisce che l'Opera è sua creazione e che, per quanto a sua conoscenza, non viola
      diritti altrui. Prima di inserirvi materiale di terzi o generato dall'intelligenza artificiale, ne
      informa il Committente, indicando le eventuali condizioni di licenza e i costi.

  cancellation:
    title: Recesso
    text: |
      Il Committente può recedere dall'incarico in qualsiasi momento mediante comunicazione. In tal caso paga
      il lavoro eseguito e le spese non evitabili e riceve l'Opera nello stato in cui si trova, a norma
      dell'articolo {{#rights}}. Il Professionista restituisce la parte dell'acconto che eccede tale importo.

  termination-for-cause: shared
  confidentiality: shared
  liability: shared
  independence: shared
  notices: shared
  general: shared
  severability: shared
  governing-law: shared
