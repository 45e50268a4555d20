title: Contratto di lavoro subordinato
description: Contratto a tempo indeterminato per un dipendente a tempo pieno o parziale.

roles:
  employer: Datore di lavoro
  employee: Lavoratore

blanks:
  job_title: Qualifica
  duties: Mansioni principali
  workplace: Sede di lavoro
  probation_end_date: Fine del periodo di prova
  weekly_hours: Ore settimanali
  schedule: Giorni e orari di lavoro
  monthly_salary: Retribuzione mensile lorda
  benefits: Eventuali altri compensi e benefici
  holiday_days: Giorni lavorativi di ferie all'anno
  collective_agreement: Eventuale contratto collettivo

clauses:
  position:
    title: Assunzione e mansioni
    text: |
      Il Datore di lavoro assume il Lavoratore a tempo indeterminato, dal giorno {{start_date}}, con la
      qualifica di {{job_title}}. Le mansioni principali sono le seguenti: {{duties}}. Il Datore di lavoro può
      assegnare altre ragionevoli mansioni corrispondenti alle competenze e all'inquadramento del Lavoratore,
      senza riduzione della retribuzione.

      La sede abituale di lavoro è la seguente: {{workplace}}. Il Lavoratore effettua le trasferte
      ragionevolmente richieste dalla sua posizione.

  probation:
    title: Periodo di prova
    text: |
      Il periodo di prova termina il giorno {{probation_end_date}}, o prima se la legge stabilisce una durata
      massima inferiore. Durante la prova ciascuna parte può recedere dal rapporto con il preavviso minimo
      consentito dalla legge.

  hours:
    title: Orario di lavoro
    text: |
      L'orario normale di lavoro è di {{weekly_hours}} ore settimanali, pause escluse, così distribuite:
      {{schedule}}. Il lavoro straordinario deve essere richiesto o autorizzato dal Datore di lavoro, restare
      nei limiti di legge ed essere compensato con retribuzione o riposi, con le maggiorazioni dovute.

  pay:
    title: Retribuzione
    text: |
      La retribuzione lorda è di {{monthly_salary}} al mese ed è corrisposta con bonifico entro l'ultimo
      giorno lavorativo del mese, con consegna del prospetto paga. Al Lavoratore spettano inoltre gli
      emolumenti aggiuntivi previsti dalla legge e quanto segue: {{benefits}}.

      Il Datore di lavoro opera le ritenute fiscali e contributive, iscrive il Lavoratore ai competenti enti
      previdenziali e pensionistici e rimborsa, dietro presentazione dei giustificativi, le spese di lavoro
      necessarie.

  leave:
    title: Ferie e malattia
    text: |
      Il Lavoratore ha diritto ogni anno, oltre alle festività, a {{holiday_days}} giorni lavorativi di ferie
      retribuite, in proporzione per le frazioni d'anno e mai in misura inferiore al minimo di legge. Le date
      sono concordate in anticipo, tenendo conto delle esigenze di entrambe le parti.

      Il Lavoratore impossibilitato a lavorare avvisa il Datore di lavoro quanto prima nel primo giorno di
      assenza e produce un certificato medico ove la legge consenta di richiederlo. Il trattamento di malattia
      e i congedi familiari sono regolati dalla legge.

  conduct:
    title: Obblighi delle parti
    text: |
      Il Lavoratore presta la propria opera con diligenza, osserva le direttive legittime e le norme di
      sicurezza e non svolge attività in concorrenza con il Datore di lavoro durante il rapporto. Altre
      attività sono consentite se non creano conflitti di interessi e rispettano i limiti dell'orario di
      lavoro.

      Il Datore di lavoro fornisce a proprie spese un ambiente di lavoro sicuro, le attrezzature necessarie e
      la formazione obbligatoria, e informa il Lavoratore su come ne tratta i dati personali.

  secrecy:
    title: Riservatezza e risultati del lavoro
    text: |
      Durante e dopo il rapporto il Lavoratore non divulga i segreti commerciali del Datore di lavoro né le
      informazioni riservate sulla clientela. Ciò non impedisce le segnalazioni di illeciti tutelate dalla
      legge, né che il Lavoratore parli della propria retribuzione e delle proprie condizioni di lavoro.

      Nei limiti consentiti dalla legge, i diritti su quanto realizzato dal Lavoratore nello svolgimento delle
      mansioni appartengono al Datore di lavoro. Restano salvi i diritti che la legge riconosce ai dipendenti
      inventori e autori.

  termination:
    title: Cessazione del rapporto
    text: |
      Superata la prova, ciascuna parte può recedere dal rapporto con preavviso scritto di {{notice_days}}
      giorni, o con quello stabilito dalla legge ove questo debba prevalere. Il licenziamento deve fondarsi
      sui motivi e seguire la procedura richiesti dalla legge. Resta salvo il recesso immediato per giusta
      causa.

      Alla cessazione il Lavoratore restituisce i beni del Datore di lavoro. Il Datore di lavoro corrisponde
      tutte le spettanze, compresa l'indennità per le ferie non godute, e rilascia un certificato di lavoro.

  collective-terms:
    title: Contrattazione collettiva
    text: |
      Si applica il seguente contratto collettivo: {{collective_agreement}}. Ove esso o la legge siano più
      favorevoli al Lavoratore, prevalgono sul presente Contratto.

  notices: shared
  general: shared
  severability: shared
  governing-law: shared
