title: Contratto di licenza di marchio
description: Consente a un'altra impresa di usare un marchio su prodotti determinati, verso royalty e sotto il controllo di qualità del titolare.

roles:
  licensor: Licenziante
  licensee: Licenziatario

blanks:
  marks: Marchi e numeri di registrazione
  products: Prodotti concessi in licenza
  royalty_rate: Percentuale della royalty
  minimum_royalty: Royalty minima annua

clauses:
  licence:
    title: Licenza
    text: |
      Il Licenziante concede al Licenziatario una licenza non esclusiva d'uso dei seguenti marchi: {{marks}}
      (i «**Marchi**»). La licenza comprende la fabbricazione, la pubblicità e la vendita dei seguenti
      prodotti: {{products}} (i «**Prodotti**»), nel seguente territorio: {{territory}}.

      Il Licenziatario non può concedere sublicenze. Può far fabbricare i Prodotti per proprio conto da un
      produttore approvato per iscritto dal Licenziante.

      Il Licenziatario mette in commercio i Prodotti entro sei mesi dalla decorrenza. Se non vi provvede, o in
      seguito ne sospende la vendita per sei mesi, il Licenziante può risolvere il presente Contratto mediante
      comunicazione.

  quality:
    title: Controllo di qualità
    text: |
      Il Licenziatario usa i Marchi soltanto nella forma registrata e in conformità alle direttive scritte del
      Licenziante sul loro uso, e indica sulle confezioni che sono usati su licenza.

      Anteriormente al primo utilizzo il Licenziatario sottopone un campione di ciascun Prodotto, della sua
      confezione e della sua pubblicità. Il Licenziante lo approva o motiva il rifiuto entro 14 giorni. I
      Prodotti devono essere conformi al campione approvato e alla legge.

      Il Licenziante può, con congruo preavviso, ispezionare la produzione e le scorte ed esigere il ritiro
      dal commercio dei Prodotti non conformi.

  royalties:
    title: Royalty
    text: |
      Il Licenziatario corrisponde una royalty pari a {{royalty_rate}} del fatturato netto, con un minimo di
      {{minimum_royalty}} per ogni anno contrattuale. Per fatturato netto si intendono gli importi fatturati
      per i Prodotti, dedotti le imposte sulle vendite, gli sconti e i resi.

      Entro 30 giorni dalla fine di ogni trimestre solare il Licenziatario comunica le quantità e il fatturato
      netto, e il Licenziante fattura la royalty. L'eventuale differenza rispetto al minimo è fatturata a fine
      anno.

      Una volta all'anno il Licenziante può far verificare le scritture pertinenti da un commercialista
      indipendente. Se le royalty dichiarate sono inferiori al dovuto di oltre il cinque per cento, il
      Licenziatario sostiene, oltre agli arretrati, il costo della verifica.

  invoices: shared

  ownership:
    title: Titolarità e difesa dei Marchi
    text: |
      Il Licenziante garantisce di essere titolare dei Marchi e di non essere a conoscenza di pretese contro
      di essi, e ne mantiene in vigore le registrazioni. Tutto l'avviamento derivante dal loro uso gli
      appartiene.

      Il Licenziatario non può registrare i Marchi, né segni con essi confondibili, come marchio, ditta o nome
      a dominio, e si astiene da quanto possa lederne la reputazione.

      Il Licenziatario segnala prontamente ogni contraffazione o contestazione di cui venga a conoscenza. Il
      Licenziante decide se agire, ne sostiene le spese e trattiene quanto ottenuto.

  claims:
    title: Pretese di terzi
    text: |
      Il Licenziatario risponde dei Prodotti, si assicura per la responsabilità da prodotto e tiene indenne il
      Licenziante dalle pretese che ne derivano. Il Licenziante tiene indenne il Licenziatario dalle pretese
      secondo cui l'uso consentito dei Marchi viola diritti di terzi.

  term:
    title: Durata e scorte residue
    text: |
      La licenza ha durata dal giorno {{start_date}} al giorno {{end_date}}. Il Licenziatario cessa quindi di
      usare i Marchi. Salvo che il presente Contratto sia stato risolto per suo inadempimento, può vendere le
      scorte esistenti per ulteriori 90 giorni, pagando la royalty; dopo di che rimuove i Marchi dalle
      rimanenze o le distrugge.

  termination-for-cause: shared
  confidentiality: shared
  independence: shared
  notices: shared
  general: shared
  severability: shared
  governing-law: shared
