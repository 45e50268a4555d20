title: Accordo di condivisione dei dati
description: Per comunicare dati personali a un'altra organizzazione, che li utilizzerà quale autonomo titolare del trattamento.

roles:
  provider: Fornitore
  recipient: Destinatario

blanks:
  data_categories: Tipi di dati personali
  data_subjects: Categorie di interessati
  purpose: Finalità della condivisione
  legal_basis: Base giuridica della condivisione
  transfer_method: Modalità e frequenza della trasmissione
  retention_period: Periodo massimo di conservazione

clauses:
  scope:
    title: Dati e finalità
    text: |
      Dal giorno {{start_date}} il Fornitore comunica al Destinatario i seguenti dati personali:
      {{data_categories}} (i «**Dati condivisi**»). Essi riguardano le seguenti persone: {{data_subjects}}.
      Non comprendono categorie particolari di dati, salvo che siano qui indicate.

      Il Destinatario utilizza i Dati condivisi esclusivamente per la seguente finalità: {{purpose}}. Non può
      venderli né tentare di identificare alcuno a partire da dati pseudonimizzati.

  roles:
    title: Ruoli e base giuridica
    text: |
      Ciascuna parte è autonomo titolare del trattamento ai sensi del Regolamento (UE) 2016/679 (il
      «**GDPR**»), di cui si applicano le definizioni. Qualora giungano a determinare congiuntamente finalità
      e mezzi, le parti concludono prima l'accordo richiesto dall'articolo 26 del GDPR.

      La base giuridica della condivisione è la seguente: {{legal_basis}}. Il Fornitore garantisce di aver
      raccolto lecitamente i Dati condivisi e di poterli comunicare. Ove si fondi sul consenso, ne conserva la
      prova e trasmette senza ritardo ogni revoca.

  transparency:
    title: Informativa e diritti degli interessati
    text: |
      Il Fornitore informa gli interessati della condivisione prima che essa abbia luogo. Il Destinatario
      fornisce loro le informazioni richieste dall'articolo 14 del GDPR.

      Ciascuna parte dà riscontro alle richieste e ai reclami relativi al proprio trattamento e inoltra entro
      cinque giorni quelli relativi al trattamento dell'altra. Ciascuna informa l'altra quando, su richiesta
      di un interessato, rettifica o cancella Dati condivisi o ne limita il trattamento.

  security:
    title: Trasmissione e sicurezza
    text: |
      Il Fornitore non comunica più dati di quanti la finalità richieda, adotta misure ragionevoli per
      assicurarne l'esattezza e li trasmette in forma cifrata con le seguenti modalità: {{transfer_method}}.

      Il Destinatario protegge i Dati condivisi come richiesto dall'articolo 32 del GDPR e ne limita l'accesso
      alle persone che ne hanno necessità e sono tenute alla riservatezza.

      La parte che viene a conoscenza di una violazione dei dati personali riguardante i Dati condivisi ne
      informa l'altra entro 48 ore. Ciascuna effettua le notifiche cui è tenuta per legge, con la ragionevole
      collaborazione dell'altra.

  onward-disclosure:
    title: Comunicazione ulteriore
    text: |
      Il Destinatario può comunicare i Dati condivisi soltanto ai propri responsabili del trattamento, in base
      a un contratto scritto, o quando la legge lo impone. Il trasferimento al di fuori dello Spazio economico
      europeo richiede il consenso scritto del Fornitore e deve rispettare il capo V del GDPR.

      Ciascuna parte informa l'altra di ogni richiesta di un'autorità di controllo relativa alla condivisione,
      salvo che la legge lo vieti.

  retention:
    title: Conservazione
    text: |
      Il Destinatario cancella i Dati condivisi quando non sono più necessari alla finalità e comunque, salvo
      che la legge imponga una conservazione più lunga, al più tardi decorso il seguente periodo:
      {{retention_period}}. Su richiesta fornisce la prova dell'adempimento.

  responsibility:
    title: Responsabilità
    text: |
      Ciascuna parte risponde del proprio trattamento e rimborsa all'altra i risarcimenti pagati agli
      interessati, nella misura in cui il danno sia stato causato da una propria violazione.

  term:
    title: Durata
    text: |
      Ciascuna parte può recedere dal presente Contratto con preavviso di {{notice_days}} giorni. Il Fornitore
      può sospendere subito la condivisione se ha ragionevole motivo di ritenerla illecita. Gli obblighi del
      Destinatario permangono finché esso detiene Dati condivisi.

  termination-for-cause: shared
  notices: shared
  general: shared
  severability: shared
  governing-law: shared
