title: Contratto di conto vendita
description: Affida merci a un negozio o a una galleria, che le paga soltanto una volta vendute.

roles:
  owner: Proprietario
  retailer: Rivenditore

blanks:
  goods: Merci, quantità e prezzi di vendita
  outlet: Negozio o sito in cui le merci sono vendute
  commission_rate: Percentuale di provvigione
  settlement_days: Giorni dalla fine del mese per pagare il proprietario
  insured_value: Valore assicurato

clauses:
  goods:
    title: Merci in conto vendita
    text: |
      Il Proprietario consegna a proprie spese i seguenti beni: {{goods}} (le «**Merci**»). Il Rivenditore li
      pone in vendita in nome proprio e per conto del Proprietario presso {{outlet}}.

      A ogni consegna entrambe le parti sottoscrivono una distinta degli articoli e del loro stato. Sono Merci
      anche gli articoli consegnati in seguito con una tale distinta. Il Proprietario può vendere altrove beni
      analoghi.

  ownership:
    title: Proprietà
    text: |
      Le Merci restano del Proprietario fino alla vendita, con la quale la proprietà passa direttamente
      all'acquirente. Il Rivenditore le mantiene identificabili come beni del Proprietario, non può darle in
      pegno o in prestito e segnala subito ogni tentativo di pignoramento o sequestro da parte di un
      creditore.

      Il Proprietario può eseguire ogni registrazione necessaria a tutela della sua proprietà e, con congruo
      preavviso, inventariare le giacenze durante l'orario di apertura.

  selling:
    title: Esposizione e vendita
    text: |
      Il Rivenditore espone le Merci in modo adeguato, si adopera ragionevolmente per venderle e sostiene i
      propri costi di vendita e le commissioni di incasso. Può fotografarle a scopo pubblicitario, indicandone
      l'autore o il produttore.

      Il Rivenditore vende ai prezzi indicati. Può concedere sconti a carico della propria provvigione; ogni
      altro sconto e ogni vendita a credito richiedono il consenso del Proprietario. Rilascia i documenti di
      vendita agli acquirenti e assolve le imposte sulle proprie vendite.

      Il Rivenditore non può, senza consenso, trasferire le Merci in un altro punto vendita né darle in
      visione o in prova. Le parti riesaminano il prezzo degli articoli ancora invenduti dopo 90 giorni.

  proceeds:
    title: Provvigione e ricavato
    text: |
      Il Rivenditore trattiene una provvigione pari a {{commission_rate}} del prezzo di vendita, al netto
      delle imposte sulle vendite, e detiene il residuo per conto del Proprietario.

      Entro {{settlement_days}} giorni dalla fine di ogni mese il Rivenditore invia un rendiconto degli
      articoli venduti, resi e ancora in giacenza e versa con bonifico la quota del Proprietario. Sulle somme
      scadute decorrono gli interessi di legge. Se un acquirente restituisce legittimamente un articolo, la
      vendita è stornata nel rendiconto successivo.

  care:
    title: Perdita e danneggiamento
    text: |
      Dalla consegna fino alla vendita o alla restituzione il Rivenditore sopporta il rischio di furto,
      perdita e danneggiamento, salva la normale usura da esposizione, e assicura le Merci per almeno
      {{insured_value}}. L'articolo mancante o non più vendibile si considera venduto al prezzo indicato.

  warranty:
    title: Garanzie del Proprietario
    text: |
      Il Proprietario garantisce che le Merci gli appartengono e che sono autentiche, sicure, correttamente
      descritte e lecitamente commerciabili. Rimborsa al Rivenditore quanto dovuto per le fondate pretese
      degli acquirenti derivanti dalla violazione di tale garanzia.

  term:
    title: Durata e Merci invendute
    text: |
      Il conto vendita ha durata dal giorno {{start_date}} al giorno {{end_date}}. Ciascuna parte può recedere
      anticipatamente, per tutte le Merci o per alcune di esse, con preavviso di {{notice_days}} giorni.

      Il Proprietario ritira le Merci invendute entro 14 giorni dalla cessazione. Se non vi ha provveduto 14
      giorni dopo un sollecito, il Rivenditore può rispedirle o depositarle a spese del Proprietario. Esse non
      divengono di proprietà del Rivenditore.

  termination-for-cause: shared
  independence: shared
  notices: shared
  general: shared
  severability: shared
  governing-law: shared
