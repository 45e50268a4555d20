title: Accordo di tirocinio
description: Stabilisce gli obiettivi formativi, il tutoraggio e l'indennità di un tirocinio a termine.

roles:
  host: Soggetto ospitante
  intern: Tirocinante

blanks:
  field: Reparto o ambito
  workplace: Sede del tirocinio
  learning_goals: Obiettivi formativi e attività principali
  supervisor: Tutor
  weekly_hours: Ore settimanali
  leave_days: Giorni di permesso durante il tirocinio
  monthly_allowance: Indennità mensile lorda

clauses:
  placement:
    title: Il tirocinio
    text: |
      Il Soggetto ospitante accoglie il Tirocinante dal giorno {{start_date}} al giorno {{end_date}} nel
      seguente ambito: {{field}}. La sede abituale del tirocinio è la seguente: {{workplace}}.

      Il tirocinio è diretto a far acquisire al Tirocinante conoscenze ed esperienza pratiche. Il Tirocinante
      non ricopre una posizione in organico, e nessuna parte promette un successivo rapporto di lavoro. Se la
      legge qualifica il tirocinio come lavoro subordinato, al Tirocinante spettano tutti i diritti
      conseguenti.

      Se una scuola o un'università richiede una propria convenzione di tirocinio, le parti sottoscrivono
      anche questa, che prevale sul presente Contratto.

  learning:
    title: Obiettivi formativi e tutoraggio
    text: |
      Gli obiettivi formativi sono i seguenti: {{learning_goals}}. Il Soggetto ospitante assegna compiti a
      essi funzionali.

      Il ruolo di tutor è svolto da {{supervisor}}, che nella prima settimana concorda un piano con il
      Tirocinante, lo incontra almeno ogni due settimane e gli fornisce un riscontro a metà del percorso e al
      termine.

  attendance:
    title: Presenza e permessi
    text: |
      Il Tirocinante è presente per {{weekly_hours}} ore settimanali, nei giorni e negli orari concordati con
      il tutor, e non è tenuto ad attività straordinaria o notturna. Il Soggetto ospitante gli consente di
      assentarsi per le lezioni obbligatorie e gli esami.

      Durante il tirocinio spettano al Tirocinante {{leave_days}} giorni di permesso, o il maggior numero
      imposto dalla legge. In caso di malattia o di altro impedimento, il Tirocinante avvisa il tutor il primo
      giorno.

  allowance:
    title: Indennità di partecipazione
    text: |
      Il Soggetto ospitante corrisponde alla fine di ogni mese un'indennità lorda di {{monthly_allowance}}, in
      proporzione per le frazioni di mese, o il minimo di legge se superiore. Opera le ritenute prescritte e
      rimborsa, dietro presentazione dei giustificativi, le spese approvate.

  host-duties:
    title: Sicurezza e assicurazione
    text: |
      Il Soggetto ospitante fornisce un ambiente sicuro, le attrezzature necessarie e, prima dell'inizio
      dell'attività, la formazione sulla sicurezza. Tutela il Tirocinante da molestie e discriminazioni al
      pari del proprio personale, effettua le comunicazioni obbligatorie e fa sì che il Tirocinante sia
      assicurato contro gli infortuni e per la responsabilità civile derivanti dal tirocinio.

  intern-duties:
    title: Obblighi del Tirocinante
    text: |
      Il Tirocinante svolge i compiti con diligenza, osserva le ragionevoli istruzioni e i regolamenti interni
      e, al termine, restituisce i beni del Soggetto ospitante.

      Durante e dopo il tirocinio il Tirocinante mantiene segreti le informazioni riservate e i dati personali
      detenuti dal Soggetto ospitante. Ciò non impedisce le segnalazioni di illeciti tutelate dalla legge. Il
      Tirocinante può descrivere il tirocinio in una relazione di studio, dopo aver concesso al Soggetto
      ospitante 14 giorni per chiedere l'eliminazione dei dettagli riservati.

      Il Soggetto ospitante può utilizzare nella propria attività quanto il Tirocinante realizza nello
      svolgimento dei compiti assegnati, salvo il compenso eventualmente imposto dalla legge. La tesi o la
      relazione di studio resta del Tirocinante.

  ending:
    title: Conclusione e attestato
    text: |
      Il tirocinio termina alla data convenuta senza necessità di disdetta. Ciascuna parte può interromperlo
      prima con preavviso di {{notice_days}} giorni, ove la legge lo consenta, o immediatamente per giusta
      causa.

      Entro 14 giorni dalla conclusione il Soggetto ospitante rilascia un attestato che indica le date, le
      attività svolte e le competenze acquisite e, se il Tirocinante lo chiede, una valutazione.

  notices: shared
  general: shared
  severability: shared
  governing-law: shared
