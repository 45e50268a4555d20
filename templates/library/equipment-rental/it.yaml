title: Contratto di noleggio di attrezzature
description: Concede a noleggio macchine, utensili o apparecchiature tecniche per un periodo determinato.

roles:
  owner: Noleggiante
  renter: Utilizzatore

blanks:
  equipment: Attrezzature, accessori e numeri di serie
  site: Luogo di utilizzo
  daily_rate: Canone giornaliero
  deposit: Deposito cauzionale
  equipment_value: Valore attuale delle attrezzature

clauses:
  equipment:
    title: Le Attrezzature
    text: |
      Il Noleggiante concede a noleggio all'Utilizzatore i seguenti beni: {{equipment}} (le
      «**Attrezzature**»), da utilizzare presso {{site}}. Il noleggio ha durata dal giorno {{start_date}} al
      giorno {{end_date}} e può essere prorogato soltanto con il consenso scritto del Noleggiante.

      Le Attrezzature restano di proprietà del Noleggiante. L'Utilizzatore non può venderle, darle in pegno,
      in prestito o in subnoleggio, né rimuoverne i contrassegni, e segnala subito ogni tentativo di
      pignoramento o sequestro.

  handover:
    title: Consegna
    text: |
      Il Noleggiante fornisce le Attrezzature pulite, sicure e funzionanti, con le istruzioni e i certificati
      di verifica prescritti. Salvo diverso accordo, l'Utilizzatore le ritira all'indirizzo del Noleggiante e
      ivi le riconsegna a proprie spese.

      Alla consegna e alla riconsegna le parti controllano le Attrezzature in contraddittorio e ne
      verbalizzano lo stato e le eventuali letture dei contatori.

  charges:
    title: Canone e deposito cauzionale
    text: |
      Il canone è di {{daily_rate}} per ogni giorno di noleggio, fatturato mensilmente o, se anteriore, alla
      riconsegna. Il carburante e i materiali di consumo sono a carico dell'Utilizzatore.

      Prima della consegna l'Utilizzatore versa un deposito cauzionale di {{deposit}}. Il Noleggiante lo
      restituisce entro 14 giorni dalla riconsegna, dedotte le somme dovute dall'Utilizzatore, analiticamente
      indicate.

      L'Utilizzatore può recedere gratuitamente fino a tre giorni prima dell'inizio. In seguito deve il canone
      per un massimo di tre giorni, salvo che il Noleggiante noleggi le Attrezzature ad altri.

  invoices: shared

  use:
    title: Uso
    text: |
      L'Utilizzatore si obbliga a:
      - usare le Attrezzature soltanto secondo la loro destinazione, entro i limiti nominali e nel rispetto
        delle istruzioni e della legge;
      - affidarne la conduzione soltanto a persone formate e, ove necessario, abilitate;
      - eseguire i controlli giornalieri e proteggerle dal furto e dalle intemperie; e
      - non modificarle, ripararle né trasferirle in altro luogo senza consenso.

      Il Noleggiante può ispezionare le Attrezzature con congruo preavviso.

  breakdowns:
    title: Guasti
    text: |
      In caso di guasto l'Utilizzatore cessa di usare le Attrezzature e avvisa subito il Noleggiante. Salvo
      che il guasto sia stato causato dall'Utilizzatore, il Noleggiante le ripara o le sostituisce a proprie
      spese, il canone non è dovuto durante il fermo e l'Utilizzatore può recedere dal noleggio se il fermo
      supera i due giorni lavorativi.

  loss:
    title: Perdita, danni e assicurazione
    text: |
      Dalla consegna alla riconsegna l'Utilizzatore risponde della perdita e del danneggiamento delle
      Attrezzature, salvi la normale usura e i vizi intrinseci. Paga il costo della riparazione o, se questa è
      antieconomica, il valore delle Attrezzature, convenuto in complessivi {{equipment_value}}.

      L'Utilizzatore assicura le Attrezzature per tale valore e assicura la propria responsabilità civile per
      il loro impiego. Segnala immediatamente al Noleggiante ogni incidente o furto e denuncia il furto anche
      alle forze dell'ordine.

  return:
    title: Riconsegna
    text: |
      L'Utilizzatore riconsegna le Attrezzature puntualmente, complete, pulite e con lo stesso livello di
      carburante. Deve il canone giornaliero per ogni giorno di ritardo, oltre ai ragionevoli costi di
      pulizia, rifornimento o recupero che abbia reso necessari.

  termination-for-cause: shared
  notices: shared
  general: shared
  severability: shared
  governing-law: shared
