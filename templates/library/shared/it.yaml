# Wording that is written once for every template of the library in Italian.

phrases:
  locale: it-IT
  date: DAY MONTH YEAR
  firstDay: 1°
  months: [gennaio, febbraio, marzo, aprile, maggio, giugno, luglio, agosto, settembre, ottobre, novembre, dicembre]
  partyName: ROLE (nome)
  partyAddress: ROLE (indirizzo)
  terms: Patti e condizioni
  annex: Allegato
  notice: Questo schema di contratto è stato redatto da un modello linguistico e nessun avvocato lo ha esaminato. Se ne verifichi la conformità alla legge applicabile al proprio caso.

categories:
  legal: Riservatezza e protezione dei dati
  services: Servizi e lavoro autonomo
  software: Software e licenze
  sales: Vendita e distribuzione
  employment: Lavoro
  renting: Locazione e noleggio
  finance: Prestiti e garanzie
  company: Rapporti societari
  consents: Consensi e liberatorie
  disputes: Transazioni e controversie
  agents: Mandati e deposito fiduciario

blanks:
  start_date: Data di inizio
  end_date: Data di fine
  notice_days: Giorni di preavviso
  payment_days: Giorni per il pagamento delle fatture
  territory: Territorio
  liability_cap: Limite di responsabilità
  governing_law: Paese o Stato di cui si applica la legge
  courts: Città del foro competente

parties:
  title: Parti
  text: |
    **{{name}}**, con sede o domicilio in {{address}} (di seguito «**{{role}}**»)

preamble: |
  Le parti convengono e stipulano quanto segue (il «**Contratto**»), con effetto, salvo che sia diversamente
  previsto, dalla data dell'ultima sottoscrizione.

clauses:
  invoices:
    title: Fatturazione
    text: |
      Le fatture sono pagabili mediante bonifico bancario entro {{payment_days}} giorni dal ricevimento. I
      prezzi si intendono al netto dell'imposta sul valore aggiunto e di tributi analoghi, che si aggiungono
      ove dovuti.

      La parte che contesta una fattura ne indica i motivi prima della scadenza e paga l'importo non
      contestato. Sulle somme scadute decorrono gli interessi di mora nella misura di legge.

  confidentiality:
    title: Riservatezza
    text: |
      Ciascuna parte si obbliga a mantenere segrete le informazioni non pubbliche ricevute da un'altra parte
      in relazione al presente Contratto, a utilizzarle ai soli fini dello stesso e a comunicarle soltanto a
      dipendenti, collaboratori e consulenti che ne abbiano necessità e siano tenuti al segreto.

      L'obbligo permane per tre anni dalla cessazione del presente Contratto e, per i segreti commerciali,
      finché restano tali. Esso non riguarda le informazioni che il destinatario abbia lecitamente ottenuto
      per altra via o sviluppato in modo autonomo, né le divulgazioni imposte o tutelate dalla legge.

  personal-data:
    title: Dati personali
    text: |
      Ciascuna parte osserva la normativa in materia di protezione dei dati a essa applicabile. Prima che una
      parte tratti dati personali per conto di un'altra, esse sottoscrivono un accordo sul trattamento dei
      dati.

  independence:
    title: Autonomia delle parti
    text: |
      Le parti sono operatori economici indipendenti. Ciascuna organizza il proprio lavoro e sostiene i propri
      oneri fiscali, contributivi e assicurativi. Il presente Contratto non dà luogo ad alcun rapporto di
      lavoro subordinato o di società, e nessuna parte può obbligarne un'altra, salvo che esso lo preveda.

  liability:
    title: Responsabilità
    text: |
      Nessuna parte risponde dei danni non ragionevolmente prevedibili al momento della conclusione del
      presente Contratto. La responsabilità complessiva di ciascuna parte in base allo stesso è limitata a
      {{liability_cap}}.

      Tali limiti non si applicano al prezzo o ai compensi pattuiti, ai casi di frode, dolo o colpa grave, di
      morte o lesioni personali, né a qualsiasi responsabilità che per legge non possa essere limitata.

  termination-for-cause:
    title: Risoluzione per inadempimento
    text: |
      Ciascuna parte può risolvere il presente Contratto con effetto immediato, mediante comunicazione, se
      un'altra parte incorre in un grave inadempimento non sanabile, ovvero non pone rimedio a un grave
      inadempimento entro 14 giorni da una diffida che lo descriva.

      La cessazione del presente Contratto non pregiudica i diritti maturati né le clausole destinate per loro
      natura a restare efficaci.

  force-majeure:
    title: Forza maggiore
    text: |
      Una parte non risponde dell'inadempimento, diverso dal mancato pagamento, causato da un evento estraneo
      al suo ragionevole controllo, purché ne dia pronta comunicazione e faccia quanto ragionevolmente
      possibile per riprendere l'esecuzione. Se l'evento si protrae oltre 60 giorni, ciascuna parte può
      recedere dal presente Contratto mediante comunicazione.

  notices:
    title: Comunicazioni
    text: |
      Le comunicazioni previste dal presente Contratto devono essere fatte per iscritto e inviate
      all'indirizzo del destinatario indicato in epigrafe, ovvero all'indirizzo postale o di posta elettronica
      da esso fornito a tal fine. Esse hanno effetto dalla consegna. Ove la legge prescriva per una
      comunicazione una forma più rigorosa, deve essere osservata tale forma.

  general:
    title: Disposizioni generali
    text: |
      Il presente Contratto, con i documenti che richiama, costituisce l'intero accordo tra le parti sul suo
      oggetto. Può essere modificato soltanto per iscritto, con il consenso di tutte le parti. Il ritardo
      nell'esercizio di un diritto non ne comporta la rinuncia.

      Salvo che il presente Contratto disponga diversamente, nessuna parte può cederlo senza il consenso
      scritto di ogni altra parte, e per giorni si intendono giorni di calendario.

  severability:
    title: Invalidità parziale
    text: |
      Se una clausola del presente Contratto è invalida o inefficace, le restanti rimangono in vigore. Nessuna
      sua disposizione priva una parte di diritti ai quali la legge non le consente di rinunciare.

  governing-law:
    title: Legge applicabile e foro competente
    text: |
      Il presente Contratto è regolato dalla legge del seguente Paese o Stato: {{governing_law}}. Per ogni
      controversia a esso relativa è competente in via esclusiva il Foro di {{courts}}, salvo che norme
      inderogabili attribuiscano a una parte il diritto a un foro diverso.

execution:
  title: Sottoscrizione
  text: |
    Le parti possono sottoscrivere il presente Contratto con firma elettronica o autografa, in uno o più
    esemplari. Chi sottoscrive per un ente o per un'altra persona dichiara di averne i poteri.
