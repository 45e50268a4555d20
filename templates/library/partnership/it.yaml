title: Contratto di società di persone
description: Per due persone che esercitano insieme un'attività senza costituire una società di capitali.

roles:
  first_partner: Primo Socio
  second_partner: Secondo Socio

blanks:
  firm_name: Ragione sociale
  business_address: Sede dell'attività
  business: Oggetto dell'attività
  first_contribution: Denaro, beni e tempo di lavoro del primo socio
  second_contribution: Denaro, beni e tempo di lavoro del secondo socio
  first_share: Quota del primo socio negli utili e nelle perdite
  monthly_drawings: Prelievo mensile di ciascun socio
  approval_threshold: Importo oltre il quale occorre l'accordo di entrambi

clauses:
  business:
    title: La Società
    text: |
      Dal giorno {{start_date}} e a tempo indeterminato le parti esercitano in comune, quali soci, un'attività
      sotto la ragione sociale {{firm_name}} (la «**Società**»), con sede in {{business_address}}. L'oggetto
      sociale è il seguente: {{business}}. Le parti provvedono alle iscrizioni e alle assicurazioni che esso
      richiede.

  contributions:
    title: Conferimenti
    text: |
      Il Primo Socio conferisce: {{first_contribution}}. Il Secondo Socio conferisce: {{second_contribution}}.

      Il denaro e i beni sono dovuti entro 30 giorni dall'inizio, sono accreditati al conto capitale del socio
      e non producono interessi. Nessun socio è tenuto a ulteriori conferimenti. I beni e i diritti di
      proprietà intellettuale acquistati o creati per l'attività appartengono alla Società.

  profits:
    title: Utili e perdite
    text: |
      Il Primo Socio partecipa agli utili e alle perdite per una quota pari a {{first_share}}, e il Secondo
      Socio per la quota restante. Se la liquidità lo consente, ciascuno può prelevare {{monthly_drawings}} al
      mese in acconto sugli utili, restituendo l'eventuale eccedenza all'approvazione del rendiconto annuale.
      Ciascuno paga le proprie imposte sul reddito e i propri contributi previdenziali.

      **I soci sono consapevoli che ciascuno può rispondere personalmente e illimitatamente dei debiti della
      Società.** Il socio che paga più della propria quota ha regresso verso l'altro per l'eccedenza. Ciascun
      socio sopporta da solo le perdite causate da proprio dolo o colpa grave.

  management:
    title: Amministrazione
    text: |
      Ciascun socio può compiere disgiuntamente gli atti di ordinaria amministrazione. Occorre l'accordo di
      entrambi prima che la Società:
      - assuma un impegno di valore superiore a {{approval_threshold}};
      - contragga o conceda prestiti, presti garanzie o prenda locali in locazione;
      - assuma o licenzi un dipendente, o promuova o transiga una lite; oppure
      - ammetta un socio, o modifichi o ceda la propria attività.

      Se entro 30 giorni non si accordano su una questione importante, i soci tentano la mediazione prima di
      adire il giudice.

  accounts:
    title: Contabilità
    text: |
      La Società ha un proprio conto bancario e tiene regolari scritture contabili, sempre accessibili a
      entrambi i soci. Il rendiconto è redatto per ogni anno solare e approvato entro i sei mesi successivi.

  loyalty:
    title: Lealtà e assenze
    text: |
      Nessun socio può, senza il consenso dell'altro, fare concorrenza alla Società, appropriarsi delle sue
      opportunità d'affari, né cedere o dare in pegno la propria quota. I soci concordano le ferie in
      anticipo. Se un socio non può lavorare per più di 90 giorni, essi adeguano equamente le quote di utili
      per l'assenza ulteriore.

  leaving:
    title: Uscita dalla Società
    text: |
      Ciascun socio può recedere con preavviso di {{notice_days}} giorni, o immediatamente per giusta causa.
      In caso di recesso, morte o insolvenza di un socio, l'altro può scegliere entro 60 giorni di rilevare
      l'azienda con il nome, le attività e i debiti.

      Il socio che prosegue liquida in 12 rate mensili uguali il valore equo della quota uscente, determinato
      in mancanza di accordo da un commercialista indipendente, e tiene indenne il socio uscente dai debiti di
      cui si è tenuto conto.

      Negli altri casi la Società è posta in liquidazione. L'attivo è destinato prima ai creditori e poi al
      rimborso dei conti capitale, e l'avanzo o il disavanzo è ripartito come gli utili e le perdite.

  confidentiality: shared
  notices: shared
  general: shared
  severability: shared
  governing-law: shared
