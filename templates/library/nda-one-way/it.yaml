title: Accordo di riservatezza unilaterale
description: Protegge le informazioni mostrate a un potenziale fornitore, acquirente, investitore o collaboratore.

roles:
  discloser: Parte divulgante
  recipient: Parte ricevente

blanks:
  subject: Oggetto delle informazioni
  purpose: Scopo consentito
  secrecy_end_date: Fine dell'obbligo di riservatezza

clauses:
  purpose:
    title: Scopo
    text: |
      La Parte divulgante è disposta a dare alla Parte ricevente accesso a informazioni sul seguente oggetto:
      {{subject}}. A fronte di tale accesso, la Parte ricevente si obbliga a utilizzarle soltanto per il
      seguente scopo: {{purpose}} (lo «**Scopo**»).

  information:
    title: Informazioni riservate
    text: |
      Per «**Informazioni riservate**» si intendono tutte le informazioni non pubbliche, relative a tale
      oggetto o all'attività della Parte divulgante, che la Parte ricevente ottiene da questa o per suo
      tramite, anche visitando locali o utilizzando sistemi. Non occorre che siano contrassegnate, e vi
      rientrano le copie e le analisi realizzate dalla Parte ricevente.

      Non vi rientrano le informazioni che la Parte ricevente dimostri essere pubbliche senza sua colpa,
      essere state ottenute lecitamente e senza vincoli di riservatezza o essere state sviluppate in modo
      autonomo.

      Il presente Contratto non protegge le informazioni proprie della Parte ricevente. Questa si astiene dal
      comunicare spontaneamente quelle che considera segrete.

  duties:
    title: Obblighi della Parte ricevente
    text: |
      La Parte ricevente si obbliga a:
      - mantenere segrete le Informazioni riservate e proteggerle da accessi non autorizzati;
      - comunicarle soltanto a dipendenti e consulenti professionali che ne abbiano necessità per lo Scopo e
        siano tenuti al segreto, indicandone su richiesta i nomi;
      - non copiarle oltre quanto lo Scopo richiede, non sottoporle a ingegneria inversa e non usarle per
        addestrare modelli di intelligenza artificiale;
      - non usarle per fare concorrenza alla Parte divulgante, per chiedere titoli di proprietà intellettuale
        o per contattarne i clienti, i fornitori o il personale; e
      - segnalare subito ogni perdita o abuso e collaborare a contenerne gli effetti.

      La Parte ricevente risponde come del fatto proprio di chiunque riceva da essa Informazioni riservate.

  required-disclosure:
    title: Divulgazione imposta dalla legge
    text: |
      La Parte ricevente può divulgare quanto è richiesto dalla legge, da un giudice o da un'autorità. Ove
      lecito, avverte prima la Parte divulgante, e non divulga più di quanto richiesto. Nulla nel presente
      Contratto impedisce le segnalazioni di illeciti tutelate dalla legge.

  ownership:
    title: Titolarità
    text: |
      La Parte divulgante conserva tutti i diritti sulle Informazioni riservate e non concede alcuna licenza
      che ecceda lo Scopo. Non ne garantisce l'esattezza o la completezza, può revocare l'accesso in qualsiasi
      momento e non è obbligata a concludere ulteriori contratti.

      La Parte ricevente informa la Parte divulgante di ogni invenzione o perfezionamento che tragga dalle
      Informazioni riservate e non può sfruttarli senza il suo consenso scritto.

  return:
    title: Restituzione e distruzione
    text: |
      Esaurito lo Scopo, o entro sette giorni da una richiesta, la Parte ricevente restituisce tutti i
      documenti, i campioni e i mezzi di accesso, cancella le proprie copie e ne dà conferma scritta. La copia
      che sia tenuta per legge a conservare resta soggetta al presente Contratto.

  term:
    title: Durata
    text: |
      Gli obblighi della Parte ricevente permangono fino al giorno {{secrecy_end_date}}, che le parti avviino
      o meno rapporti d'affari, e, per i segreti commerciali, finché restano tali.

  remedies:
    title: Rimedi
    text: |
      La Parte ricevente risarcisce alla Parte divulgante i danni causati da una violazione. La Parte
      divulgante può inoltre chiedere a qualsiasi giudice competente l'inibitoria o altri provvedimenti
      d'urgenza.

  notices: shared
  general: shared
  severability: shared
  governing-law: shared
