title: Contratto di compravendita di partecipazioni
description: Vende azioni o quote di una piccola società non quotata, con le garanzie essenziali.

roles:
  seller: Venditore
  buyer: Acquirente

blanks:
  company: Denominazione e numero di iscrizione della società
  shares: Numero, categoria e valore nominale delle azioni o quote
  holding: Percentuale del capitale venduta
  price: Prezzo di acquisto
  bank_account: Conto del venditore
  completion_date: Data di esecuzione
  disclosures: Eventuali circostanze dichiarate in deroga alle garanzie
  accounts_date: Data dell'ultimo bilancio
  warranty_cap: Limite per le pretese relative all'attività

clauses:
  sale:
    title: Vendita
    text: |
      Il Venditore vende all'Acquirente le seguenti azioni o quote di {{company}} (la «**Società**»):
      {{shares}} (le «**Partecipazioni**»). Esse rappresentano una percentuale pari a {{holding}} del capitale
      sottoscritto e sono vendute con tutti i diritti inerenti, compresi gli utili non ancora distribuiti.

      Il prezzo è di {{price}}, da pagarsi all'esecuzione sul seguente conto: {{bank_account}}.

  conditions:
    title: Condizioni sospensive
    text: |
      L'esecuzione è subordinata a ogni gradimento o consenso al trasferimento e a ogni rinuncia alla
      prelazione richiesti dalla legge, dallo statuto della Società o da un patto parasociale. Le parti si
      adoperano ragionevolmente per ottenerli. Se alcuno di essi manca ancora 30 giorni dopo la data prevista
      per l'esecuzione, la parte cui ciò non sia imputabile può recedere.

      Fino all'esecuzione il Venditore esercita il voto in modo da mantenere l'attività nell'ordinaria
      gestione e, senza il consenso dell'Acquirente, non approva dividendi, emissioni di azioni o quote né
      atti di disposizione di beni essenziali.

  completion:
    title: Esecuzione
    text: |
      L'esecuzione è prevista per il giorno {{completion_date}}. In tale sede l'Acquirente paga il prezzo e
      aderisce agli eventuali patti parasociali che gli siano stati resi noti, e il Venditore consegna l'atto
      di trasferimento sottoscritto e gli eventuali certificati azionari. Le Partecipazioni si trasferiscono
      con l'incasso del prezzo e il compimento delle formalità di legge.

      Se la legge richiede l'atto notarile o altra forma particolare per il presente Contratto o per il
      trasferimento, le parti la osservano. Esse fanno iscrivere senza indugio l'Acquirente nel libro dei
      soci.

  title:
    title: Garanzie sulle Partecipazioni
    text: |
      Il Venditore garantisce, alla sottoscrizione e all'esecuzione, che la Società è validamente esistente,
      che egli è l'unico titolare delle Partecipazioni e può venderle, e che esse sono interamente liberate e
      libere da pegni, opzioni e altri diritti di terzi.

  business:
    title: Garanzie sull'attività
    text: |
      Il Venditore dichiara le seguenti circostanze: {{disclosures}}. Fatte salve queste, garantisce alle
      medesime date che:
      - il bilancio chiuso in data {{accounts_date}} rappresenta in modo veritiero e corretto la situazione
        della Società, che da allora ha operato secondo l'ordinaria gestione;
      - la Società ha presentato le dichiarazioni fiscali e versato le imposte e i contributi previdenziali
        dovuti;
      - nessuno ha diritto all'emissione di ulteriori azioni o quote;
      - la Società non è insolvente e, per quanto a conoscenza del Venditore, non è esposta a controversie o
        indagini rilevanti; e
      - per quanto a conoscenza del Venditore, la Società dispone dei beni, delle autorizzazioni e dei diritti
        necessari alla sua attività e non è gravemente inadempiente ad alcun contratto.

  claims:
    title: Indennizzo
    text: |
      Se una garanzia risulta non veritiera, il Venditore indennizza l'Acquirente del danno conseguente.
      L'Acquirente comunica prontamente la propria pretesa e consente al Venditore di partecipare alla difesa
      contro ogni connessa pretesa di terzi.

      Le pretese fondate sull'articolo {{#business}} devono essere comunicate entro 18 mesi dall'esecuzione o,
      in materia fiscale, entro sei mesi da quando l'accertamento è divenuto definitivo. Esse sono limitate
      complessivamente a {{warranty_cap}}, e tutte le pretese insieme all'importo del prezzo. Tali limiti non
      si applicano in caso di frode.

  costs:
    title: Spese e imposte
    text: |
      Le spese notarili e di iscrizione e le eventuali imposte sul trasferimento sono a carico
      dell'Acquirente. Ciascuna parte sostiene i compensi dei propri consulenti e le imposte sui propri
      redditi o plusvalenze.

  confidentiality: shared
  notices: shared
  general: shared
  severability: shared
  governing-law: shared
