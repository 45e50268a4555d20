title: Contratto di consulenza
description: Incarica un consulente per un monte ore mensile, con regole sui conflitti di interessi.

roles:
  client: Cliente
  consultant: Consulente

blanks:
  subject: Oggetto della consulenza
  lead_consultant: Responsabile dell'incarico
  monthly_fee: Compenso fisso mensile
  included_hours: Ore comprese ogni mese
  hourly_rate: Tariffa oraria per le ore ulteriori

clauses:
  engagement:
    title: Incarico
    text: |
      Dal giorno {{start_date}} il Consulente presta al Cliente consulenza nella seguente materia:
      {{subject}}. L'attività è diretta da {{lead_consultant}}, la cui sostituzione richiede il consenso del
      Cliente.

      Il Consulente opera con la perizia e la diligenza di un professionista esperto, risponde alle richieste
      entro due giorni lavorativi e invia ogni mese una breve relazione sull'attività svolta e sulle ore
      impiegate.

      Il Cliente mette a disposizione il proprio personale interessato. La riunione che esso annulli con
      preavviso inferiore a un giorno lavorativo è computata come tempo lavorato.

  advice:
    title: Natura della consulenza
    text: |
      L'obbligazione del Consulente è di mezzi: egli deve una consulenza diligente e non promette un
      determinato risultato commerciale. Le decisioni spettano al Cliente. Il Consulente non presta consulenza
      legale o fiscale né consulenza riservata in materia di investimenti, salvo che ciò sia espressamente
      pattuito ed egli vi sia abilitato.

      Il Cliente fornisce informazioni complete ed esatte. Il Consulente può farvi affidamento senza
      verificarle, ma ne segnala gli errori evidenti.

      La consulenza è resa al solo Cliente e sulla base dei fatti noti al momento. Nessun terzo può farvi
      affidamento, e il Consulente non è tenuto ad aggiornarla dopo la cessazione del presente Contratto.

  retainer:
    title: Compenso e spese
    text: |
      Il Cliente corrisponde un compenso fisso di {{monthly_fee}} al mese, fatturato all'inizio del mese, che
      copre fino a {{included_hours}} ore di attività. Le ore non utilizzate possono essere riportate soltanto
      al mese successivo e non sono rimborsate, salvo indisponibilità del Consulente.

      Il Consulente avverte il Cliente prima che le ore comprese si esauriscano. Le ore ulteriori approvate
      dal Cliente sono addebitate a {{hourly_rate}} ciascuna, per quarti d'ora.

      Il Cliente rimborsa al costo, dietro presentazione dei giustificativi, le spese di trasferta e le altre
      spese preventivamente approvate. Il tempo di viaggio è computato per metà.

  invoices: shared

  conflicts:
    title: Conflitti di interessi
    text: |
      Il Consulente dichiara di non essere a conoscenza di conflitti di interessi e si obbliga a comunicare
      subito quelli che dovessero insorgere. Può operare per altri, ma per la durata del presente Contratto
      non può assistere nella stessa materia un concorrente diretto del Cliente senza il consenso scritto di
      quest'ultimo.

      Il Consulente non accetta provvigioni o altri vantaggi dai fornitori che raccomanda, salvo che il
      Cliente vi abbia acconsentito dopo averne conosciuto l'importo.

  results:
    title: Relazioni e know-how
    text: |
      Una volta pagati, le relazioni e gli altri materiali predisposti per il Cliente possono essere da questo
      utilizzati, riprodotti e adattati per la propria attività e senza limiti di tempo. Il Consulente
      conserva i propri metodi, modelli e know-how generale e può riutilizzarli senza rivelare le informazioni
      del Cliente.

      Il Consulente può indicare il Cliente tra le proprie referenze soltanto con il suo consenso scritto.

  term:
    title: Durata
    text: |
      Il presente Contratto prosegue finché una parte non receda con preavviso di {{notice_days}} giorni. Il
      compenso fisso dell'ultimo mese è ridotto in proporzione. Il Consulente consegna allora i lavori in
      corso e restituisce i documenti del Cliente.

  termination-for-cause: shared
  confidentiality: shared
  liability: shared
  independence: shared
  notices: shared
  general: shared
  severability: shared
  governing-law: shared
