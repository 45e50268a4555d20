title: Contratto di locazione a uso commerciale
description: Concede in locazione a un'impresa un ufficio, un negozio o un laboratorio a tempo determinato.

roles:
  landlord: Locatore
  tenant: Conduttore

blanks:
  premises: Indirizzo, superficie e descrizione dei locali
  permitted_use: Uso consentito
  monthly_rent: Canone mensile
  price_index: Indice dei prezzi per l'aggiornamento del canone
  monthly_charges: Acconto mensile sugli oneri accessori
  deposit: Deposito cauzionale

clauses:
  premises:
    title: Locali e destinazione d'uso
    text: |
      Il Locatore concede in locazione al Conduttore quanto segue: {{premises}} (i «**Locali**»), con l'uso
      condiviso degli ingressi e delle parti comuni dell'edificio. I Locali possono essere adibiti
      esclusivamente al seguente uso: {{permitted_use}}.

      Il Locatore garantisce che l'edificio può essere legittimamente adibito a tale uso e assicura al
      Conduttore il pacifico godimento. Il Conduttore si procura le autorizzazioni per la propria attività.
      Alla consegna le parti sottoscrivono un verbale sullo stato dei Locali, sulle chiavi e sulle letture dei
      contatori.

  term:
    title: Durata
    text: |
      La locazione ha durata dal giorno {{start_date}} al giorno {{end_date}}. Se il Conduttore resta poi nei
      Locali con il consenso del Locatore, essa prosegue finché una parte non dia disdetta con preavviso di
      sei mesi. Restano salvi la durata minima e il diritto al rinnovo previsti da norme inderogabili.

  rent:
    title: Canone e oneri accessori
    text: |
      Il canone è di {{monthly_rent}} al mese, oltre all'imposta sul valore aggiunto ove dovuta, da pagarsi in
      via anticipata entro il terzo giorno lavorativo del mese. A ogni ricorrenza annuale esso aumenta o
      diminuisce, nei limiti consentiti dalla legge, in proporzione al seguente indice: {{price_index}}.

      Insieme al canone il Conduttore versa {{monthly_charges}} in acconto sulla propria quota, determinata in
      base alla superficie, delle spese di riscaldamento, acqua, smaltimento dei rifiuti e manutenzione delle
      parti comuni. Il Locatore rende il conto delle spese effettive entro sei mesi dalla fine di ogni anno, e
      la differenza è versata o rimborsata a conguaglio. Il Conduttore paga le proprie utenze a contatore.

  deposit:
    title: Garanzia
    text: |
      Prima della consegna il Conduttore costituisce un deposito cauzionale o una garanzia bancaria di
      {{deposit}}. Il Locatore provvede allo svincolo entro 60 giorni dalla riconsegna dei Locali, dedotte le
      somme dovute dal Conduttore, analiticamente indicate.

  repairs:
    title: Riparazioni e modifiche
    text: |
      Il Locatore provvede alla manutenzione del tetto, delle strutture, delle parti esterne e degli impianti
      principali. Il Conduttore provvede a quella degli interni e dei propri allestimenti, segnala prontamente
      i vizi e ripara i danni causati dal proprio personale o dai propri visitatori.

      Le modifiche e le insegne esterne richiedono il consenso scritto del Locatore, che non può essere negato
      senza giustificato motivo e precisa se esse debbano essere rimosse al termine. Il Locatore può accedere
      ai Locali con preavviso di due giorni lavorativi, o subito in caso di emergenza, arrecando il minor
      disturbo possibile all'attività.

  insurance:
    title: Assicurazione e sinistri
    text: |
      Il Locatore assicura l'edificio. Il Conduttore assicura i beni che vi tiene e la propria responsabilità
      civile verso terzi.

      Finché i Locali sono inutilizzabili, in tutto o in parte, per una causa attinente all'edificio e non
      imputabile al Conduttore, il canone è ridotto in proporzione. Se restano inutilizzabili per oltre 90
      giorni, ciascuna parte può recedere dalla locazione.

  subletting:
    title: Sublocazione e cessione
    text: |
      Il Conduttore può sublocare o cedere il contratto soltanto con il consenso scritto del Locatore, che non
      può essere negato senza giustificato motivo, o nei casi in cui la legge gliene dà diritto. Il Locatore
      che vende l'edificio fa sì che l'acquirente subentri nella locazione.

  ending:
    title: Inadempimento e riconsegna
    text: |
      Con la procedura prescritta dalla legge, il Locatore può risolvere la locazione in caso di morosità pari
      a due mensilità del canone, e ciascuna parte può risolverla per altro grave inadempimento che perduri 30
      giorni dopo una diffida scritta.

      Al termine il Conduttore riconsegna i Locali sgombri, puliti e nello stato risultante dal verbale, salvi
      il normale deterioramento d'uso e le modifiche che possono restare. Per il tempo dell'eventuale ritardo
      è dovuto il canone.

  notices: shared
  general: shared
  severability: shared
  governing-law: shared
