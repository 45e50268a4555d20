title: Contratto di manutenzione di attrezzature
description: Copre la manutenzione periodica e la riparazione di macchine o impianti, con un tempo di intervento in caso di guasto.

roles:
  customer: Cliente
  provider: Manutentore

blanks:
  equipment: Attrezzature e numeri di serie
  site: Ubicazione delle attrezzature
  service_interval: Intervallo tra le manutenzioni
  service_hours: Giorni e orari di servizio
  response_hours: Tempo di intervento in ore di servizio
  hourly_rate: Tariffa oraria per gli altri lavori
  annual_fee: Canone annuo

clauses:
  equipment:
    title: Attrezzature coperte
    text: |
      Dal giorno {{start_date}} il Manutentore provvede alla manutenzione dei seguenti beni: {{equipment}} (le
      «**Attrezzature**»), ubicati presso {{site}}. Alla prima visita ne rileva lo stato e formula un
      preventivo separato per gli eventuali guasti preesistenti.

  servicing:
    title: Manutenzione periodica
    text: |
      Il Manutentore esegue la manutenzione delle Attrezzature, in date previamente concordate, con la
      seguente periodicità: {{service_interval}}. Ogni intervento comprende il controllo, la pulizia, la
      regolazione e una prova di funzionamento e di sicurezza, secondo le istruzioni del fabbricante.

      Dopo ogni visita il Manutentore consegna al Cliente un rapporto sui lavori eseguiti, sui ricambi
      impiegati e sulle riparazioni consigliate. Se le Attrezzature non sono sicure lo segnala subito, e il
      Cliente le mette fuori servizio.

  breakdowns:
    title: Guasti
    text: |
      Il Cliente può segnalare i guasti nei seguenti orari: {{service_hours}}. Se il guasto impedisce il
      funzionamento delle Attrezzature, il Manutentore inizia l'intervento entro {{response_hours}} ore,
      computando soltanto tali orari di servizio. Per gli altri guasti interviene entro cinque giorni
      lavorativi.

      Per ogni mancato rispetto del tempo di intervento il Manutentore accredita al Cliente un dodicesimo del
      canone annuo, fino a un quarto di tale canone per anno. L'accredito è imputato all'eventuale
      risarcimento del danno.

      Se la riparazione richiede più di cinque giorni lavorativi, il Manutentore offre, ove ragionevolmente
      possibile, un'attrezzatura sostitutiva in comodato. Se la riparazione è antieconomica o i ricambi non
      sono più prodotti, lo comunica prima di iniziare.

  exclusions:
    title: Prestazioni comprese nel canone
    text: |
      Il canone annuo copre la manodopera e le trasferte per la manutenzione periodica e per i guasti insorti
      nell'uso normale. Non copre:
      - i ricambi e i materiali di consumo;
      - i danni causati da uso improprio, incidenti, guasti dell'alimentazione elettrica o interventi di
        terzi;
      - lo spostamento, il potenziamento o la revisione completa delle Attrezzature.

      Per tali prestazioni il Manutentore formula un preventivo prima di fornirle, con manodopera a
      {{hourly_rate}} l'ora. I ricambi devono essere originali o di pari qualità e divengono del Cliente con
      il pagamento.

  customer-duties:
    title: Obblighi del Cliente
    text: |
      Il Cliente utilizza le Attrezzature secondo le istruzioni del fabbricante, segnala prontamente i guasti,
      consente un accesso sicuro negli orari concordati ed esegue copie di sicurezza dei dati in esse
      memorizzati. Avvisa il Manutentore prima che le Attrezzature siano spostate o modificate.

  fee:
    title: Canone
    text: |
      Il canone annuo è di {{annual_fee}}, fatturato in rate uguali all'inizio di ogni trimestre. Se
      un'attrezzatura è definitivamente dismessa, il canone si riduce in proporzione dal trimestre successivo.

  invoices: shared

  warranty:
    title: Garanzia
    text: |
      Il Manutentore impiega tecnici qualificati ed elimina gratuitamente i vizi dei propri lavori o ricambi
      che si manifestino entro 12 mesi. Non garantisce il funzionamento ininterrotto delle Attrezzature.

  term:
    title: Durata
    text: |
      Il presente Contratto ha la durata di un anno e si rinnova tacitamente di anno in anno, salvo disdetta
      di una parte almeno {{notice_days}} giorni prima della scadenza annuale. Alla cessazione il Manutentore
      consegna i registri di manutenzione e le eventuali chiavi o codici di accesso.

  termination-for-cause: shared
  liability: shared
  force-majeure: shared
  notices: shared
  general: shared
  severability: shared
  governing-law: shared
