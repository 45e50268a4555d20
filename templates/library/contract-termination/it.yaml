title: Accordo di risoluzione consensuale
description: Scioglie anticipatamente per mutuo consenso un contratto commerciale e definisce quanto è ancora dovuto.

roles:
  customer: Cliente
  supplier: Fornitore

blanks:
  contract: Contratto da risolvere (titolo)
  contract_date: Data di tale contratto
  termination_date: Data di cessazione
  remaining_work: Eventuali lavori o consegne da completare
  final_payment: Saldo dovuto dal cliente, o zero
  refund: Rimborso dovuto dal fornitore, o zero
  payment_date: Data di pagamento
  surviving_terms: Eventuali altre clausole che restano efficaci

clauses:
  termination:
    title: Risoluzione
    text: |
      Le parti risolvono per mutuo consenso il seguente contratto: {{contract}}, stipulato in data
      {{contract_date}}, con le relative modifiche e gli ordini emessi in base a esso (il «**Contratto
      originario**»). Esso cessa al termine del giorno {{termination_date}} (la «**Data di cessazione**»).

      Le parti rinunciano a ogni preavviso, durata minima, rinnovo tacito o corrispettivo per lo scioglimento
      anticipato previsti dal Contratto originario. La risoluzione ha effetto soltanto per il futuro e non
      costituisce ammissione di inadempimento di alcuna delle parti.

  remaining-work:
    title: Prestazioni residue
    text: |
      Entrambe le parti eseguono il Contratto originario fino alla Data di cessazione. Entro tale data il
      Fornitore completa quanto segue: {{remaining_work}}. Tutti gli altri ordini in corso sono annullati, e
      il Fornitore non assume nuovi impegni a spese del Cliente.

  final-account:
    title: Conto finale
    text: |
      Per tutto quanto fornito e ancora da fornire in base al Contratto originario, e detratti i pagamenti già
      eseguiti, il Cliente versa {{final_payment}}. Il Fornitore rimborsa acconti per {{refund}}. Entrambi gli
      importi sono comprensivi di ogni imposta.

      I due importi si compensano e la differenza è dovuta entro il giorno {{payment_date}}, dopo il quale
      produce gli interessi di legge. Il Fornitore emette la corrispondente fattura o nota di credito e
      interrompe ogni addebito ricorrente. Ciascuna parte svincola quindi le garanzie che detiene in base al
      Contratto originario.

  handover:
    title: Restituzioni e passaggio di consegne
    text: |
      Entro 14 giorni dalla Data di cessazione ciascuna parte restituisce all'altra attrezzature, documenti e
      chiavi e cessa di utilizzarne i sistemi, i nomi e i marchi.

      Nello stesso termine il Fornitore consegna al Cliente i suoi dati in un formato di uso comune, i lavori
      in corso già pagati e il controllo degli account o dei nomi a dominio detenuti per suo conto. Dopo che
      il Cliente ne ha confermato il ricevimento, il Fornitore cancella le proprie copie, salvo quelle che è
      tenuto per legge a conservare.

      Per 30 giorni dalla Data di cessazione il Fornitore risponde alle ragionevoli domande del Cliente o del
      suo nuovo fornitore.

  survival:
    title: Clausole che restano efficaci
    text: |
      Restano efficaci, alle condizioni del Contratto originario:
      - gli obblighi di riservatezza e di protezione dei dati;
      - la proprietà di quanto è stato consegnato e pagato e le relative licenze perpetue;
      - le garanzie su quanto è stato consegnato e le manleve dalle pretese di terzi, con i limiti di
        responsabilità a esse applicabili; e
      - le seguenti ulteriori clausole: {{surviving_terms}}.

      Ogni esclusiva o limitazione della concorrenza viene meno alla Data di cessazione, salvo che sia sopra
      elencata.

  release:
    title: Rinuncia reciproca
    text: |
      Pagato il saldo e completato il passaggio di consegne, ciascuna parte rinuncia verso l'altra a ogni
      ulteriore pretesa derivante dal Contratto originario, compreso il mancato guadagno conseguente alla
      cessazione anticipata. La rinuncia non si estende alle pretese fondate sul presente Contratto o
      sull'articolo {{#survival}}, alla frode, né alla responsabilità cui per legge non si può rinunciare.

      Ciascuna parte garantisce di non aver ceduto alcuna delle pretese cui rinuncia. Le parti concordano il
      testo di ogni dichiarazione pubblica sulla risoluzione.

  notices: shared
  general: shared
  severability: shared
  governing-law: shared
