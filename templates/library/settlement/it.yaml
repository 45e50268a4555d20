title: Accordo di transazione
description: Pone fine a una controversia con un pagamento e la reciproca rinuncia alle pretese.

roles:
  claimant: Parte istante
  respondent: Parte resistente

blanks:
  dispute: Descrizione della controversia
  proceedings: Eventuale ufficio giudiziario e numero di ruolo
  settlement_sum: Somma transattiva
  payment_date: Data di pagamento
  bank_account: Conto della parte istante
  other_steps: Eventuali altri adempimenti concordati

clauses:
  dispute:
    title: La Controversia
    text: |
      Tra le parti è insorta contestazione su quanto segue: {{dispute}} (la «**Controversia**»). Al riguardo
      pendono i seguenti procedimenti: {{proceedings}}.

      Per porre fine all'incertezza e alle spese, le parti transigono la Controversia facendosi reciproche
      concessioni. Nessuna riconosce la propria responsabilità né la fondatezza delle allegazioni dell'altra.

  payment:
    title: Pagamento e altri adempimenti
    text: |
      La Parte resistente versa alla Parte istante l'importo di {{settlement_sum}} (la «**Somma
      transattiva**») entro il giorno {{payment_date}} sul seguente conto: {{bank_account}}. L'importo
      comprende tutti gli interessi, le spese e l'eventuale imposta sul valore aggiunto e deve essere pagato
      senza compensazione. La Parte istante ne rilascia quietanza ed emette le fatture o note di credito
      richieste dalla normativa fiscale.

      Entro la stessa data le parti provvedono inoltre a quanto segue: {{other_steps}}.

      Ciascuna parte sostiene le imposte che la legge pone a suo carico in relazione alla presente
      transazione. La variazione del conto è valida soltanto se la Parte istante la conferma con comunicazione
      sottoscritta.

  release:
    title: Rinuncia reciproca
    text: |
      Con l'integrale incasso della Somma transattiva ciascuna parte rinuncia, verso l'altra e verso gli
      amministratori e i dipendenti di questa, a ogni pretesa derivante dalla Controversia, le sia essa oggi
      nota o meno. Ciascuna accetta il rischio che i fatti si rivelino diversi da quelli che oggi ritiene.

      La rinuncia non si estende alle obbligazioni nascenti dal presente Contratto, al dolo usato per
      ottenerne la conclusione, alle pretese estranee alla Controversia né ai diritti cui per legge non si può
      rinunciare. Ogni altro contratto tra le parti resta in vigore.

      Nessuna parte può far valere, direttamente o tramite altri, una pretesa cui ha rinunciato. La parte che
      lo fa rimborsa all'altra le ragionevoli spese di difesa.

  proceedings:
    title: Procedimenti e spese
    text: |
      Fino alla data di pagamento nessuna parte avvia o coltiva procedimenti sulla Controversia, se non per
      rispettare un termine improrogabile. Nei limiti consentiti dalla legge, la prescrizione è sospesa fino a
      60 giorni dopo tale data.

      Entro sette giorni dal pagamento le parti compiono gli atti necessari per estinguere definitivamente i
      procedimenti pendenti. Le spese legali restano a carico di chi le ha sostenute e le spese di giustizia
      non rimborsate sono divise in parti uguali. Su richiesta e a spese di una parte, entrambe collaborano
      per riprodurre la presente transazione in un titolo esecutivo.

  default:
    title: Mancato pagamento
    text: |
      Sull'importo scaduto decorrono gli interessi di legge. Se esso resta insoluto 14 giorni dopo un
      sollecito scritto, la Parte istante può esigere l'esecuzione del presente Contratto oppure risolverlo
      mediante comunicazione. In caso di risoluzione rivivono le pretese e le eccezioni originarie di entrambe
      le parti, e le somme già pagate sono portate in detrazione.

  discretion:
    title: Riservatezza
    text: |
      Ciascuna parte mantiene riservato il contenuto del presente Contratto e si astiene dal denigrare l'altra
      in relazione alla Controversia. Ciascuna può dichiarare che la questione è stata definita.

      Ciò non impedisce le comunicazioni a consulenti, assicuratori o autorità fiscali, quelle necessarie per
      far valere il presente Contratto o imposte dalla legge, le testimonianze veritiere né le segnalazioni di
      illeciti tutelate dalla legge.

  assurances:
    title: Dichiarazioni
    text: |
      Ciascuna parte garantisce di non aver ceduto alcuna delle pretese cui rinuncia. Ciascuna sottoscrive
      liberamente e ha avuto la possibilità di consultare un legale indipendente.

  notices: shared
  general: shared
  severability: shared
  governing-law: shared
