title: Contratto di subappalto
description: Affida a un'altra impresa parte del lavoro per un committente, a condizioni allineate al contratto principale.

roles:
  contractor: Appaltatore
  subcontractor: Subappaltatore

blanks:
  main_contract: Committente e progetto
  work: Lavori subappaltati
  completion_date: Data di ultimazione
  insurance_amount: Massimale assicurativo minimo
  price: Prezzo dei lavori
  warranty_end_date: Fine del periodo di garanzia

clauses:
  work:
    title: I Lavori
    text: |
      L'Appaltatore ha assunto verso il proprio committente il seguente progetto: {{main_contract}} (il
      «**Contratto principale**»). Il Subappaltatore ne esegue la seguente parte: {{work}} (i «**Lavori**»).

      Il Subappaltatore inizia i Lavori il giorno {{start_date}} e li ultima entro il giorno
      {{completion_date}}. Segnala subito ogni probabile ritardo. Il termine è prorogato della durata dei
      ritardi causati dall'Appaltatore, dal suo committente o dagli altri suoi subappaltatori.

      Il Subappaltatore opera a regola d'arte, impiega materiali nuovi di qualità idonea, si coordina con gli
      altri soggetti impegnati nel progetto e rimuove i propri rifiuti.

  main-contract:
    title: Il Contratto principale
    text: |
      Il Subappaltatore osserva le specifiche e le regole di cantiere del Contratto principale che
      l'Appaltatore gli ha consegnato per iscritto prima della sottoscrizione. Controlla i progetti e le opere
      precedenti da cui i Lavori dipendono e ne segnala i difetti evidenti prima di procedere.

      Soltanto l'Appaltatore tratta con il committente sull'oggetto e sul prezzo. Le varianti sono pagate
      soltanto se ordinate per iscritto dall'Appaltatore, al prezzo previamente concordato o, in mancanza, a
      un prezzo congruo.

  staff:
    title: Personale, sicurezza e assicurazione
    text: |
      Il Subappaltatore fornisce e dirige personale e mezzi propri e non può a sua volta subappaltare senza
      consenso scritto. Osserva la normativa in materia di sicurezza, minimi retributivi, contributi
      previdenziali e titoli per lavorare, ne dà prova su richiesta e rimborsa all'Appaltatore ogni somma che
      questo debba pagare a causa di un'inosservanza.

      Il Subappaltatore deve essere assicurato per la responsabilità civile con un massimale di almeno
      {{insurance_amount}} per sinistro.

  price:
    title: Prezzo
    text: |
      Il prezzo è di {{price}}, compresi manodopera, materiali e trasferte. Il Subappaltatore può fatturare
      mensilmente secondo lo stato di avanzamento. Il pagamento non è subordinato all'avvenuto pagamento
      dell'Appaltatore da parte del committente.

  invoices: shared

  acceptance:
    title: Accettazione e vizi
    text: |
      L'Appaltatore verifica i Lavori entro 14 giorni dall'avviso di ultimazione e li accetta, salvo che
      presentino vizi rilevanti, che elenca per iscritto. Il rischio passa con l'accettazione.

      Il Subappaltatore elimina a proprie spese i vizi denunciati entro il giorno {{warranty_end_date}}, o nel
      maggior termine imposto dalla legge. Se non vi provvede entro il congruo termine fissato
      dall'Appaltatore, questo può farli eliminare a spese del Subappaltatore.

      Il Subappaltatore tiene indenne l'Appaltatore dalle fondate pretese del committente, nella misura in cui
      siano state causate da un suo inadempimento. L'Appaltatore lo consulta prima di transigerle.

  rights:
    title: Diritti e tutela della clientela
    text: |
      Il Subappaltatore concede all'Appaltatore i diritti sui risultati dei Lavori che gli occorrono per
      eseguire il Contratto principale. Fino a sei mesi dopo l'accettazione si astiene dal sollecitare
      direttamente al committente lavori relativi allo stesso progetto.

  main-contract-end:
    title: Cessazione del Contratto principale
    text: |
      Se il Contratto principale cessa anticipatamente, l'Appaltatore può recedere dal presente Contratto
      mediante comunicazione. In tal caso paga i Lavori correttamente eseguiti, nonché i materiali e gli altri
      costi non evitabili.

  termination-for-cause: shared
  confidentiality: shared
  independence: shared
  force-majeure: shared
  notices: shared
  general: shared
  severability: shared
  governing-law: shared
