title: Accordo di partecipazione ed esonero di responsabilità
description: Accettazione, da parte del partecipante, dei rischi e delle regole di uno sport, di un corso o di un'escursione.

roles:
  organiser: Organizzatore
  participant: Partecipante

blanks:
  activity: Attività
  location: Luogo dell'attività
  activity_date: Data dell'attività
  specific_risks: Rischi specifici dell'attività
  emergency_contact: Contatto di emergenza e numero di telefono

clauses:
  activity:
    title: L'Attività
    text: |
      L'Organizzatore ammette il Partecipante alla seguente attività: {{activity}} (l'«**Attività**»), che si
      svolge presso {{location}} in data {{activity_date}}. Il Partecipante vi prende parte volontariamente e
      può ritirarsi in qualsiasi momento.

      L'Organizzatore si obbliga a condurre l'Attività con ragionevole diligenza, a fornire una sorveglianza
      competente e attrezzature in buono stato e a illustrare preventivamente le norme di sicurezza.

  risks:
    title: Rischi
    text: |
      **L'Attività comporta rischi che la ragionevole diligenza non può eliminare e che possono causare danni
      alle cose, lesioni gravi o la morte.** Tra questi rientrano cadute, collisioni, sforzo fisico,
      condizioni meteorologiche e condotta degli altri partecipanti, e in particolare: {{specific_risks}}.

      Il Partecipante ha potuto porre domande su tali rischi, li comprende e li accetta.

  fitness:
    title: Idoneità e comportamento
    text: |
      Il Partecipante dichiara di essere maggiorenne, di possedere le capacità indicate come necessarie
      dall'Organizzatore e di non essere a conoscenza di controindicazioni mediche alla partecipazione. Si
      obbliga a segnalare preventivamente al responsabile ogni condizione che possa incidere sulla sicurezza.

      Il Partecipante si obbliga a seguire le istruzioni, a indossare i dispositivi di protezione prescritti,
      a non partecipare sotto l'effetto di alcol o stupefacenti e a segnalare subito ogni infortunio o
      pericolo.

      L'Organizzatore può escludere chiunque metta in pericolo sé o altri. Può modificare o interrompere
      l'Attività per ragioni di sicurezza, rimborsando in tal caso un'equa parte dell'eventuale quota.

  waiver:
    title: Rinuncia e responsabilità
    text: |
      Nei limiti consentiti dalla legge, il Partecipante rinuncia a ogni pretesa verso l'Organizzatore, il suo
      personale e i suoi volontari per i danni derivanti dai rischi accettati all'articolo {{#risks}} o dalla
      propria inosservanza delle istruzioni, nonché per la perdita di oggetti lasciati incustoditi.

      La rinuncia non si estende al dolo, alla colpa grave, alla morte o alle lesioni personali cagionate per
      colpa, né a qualsiasi altra responsabilità che per legge non possa essere esclusa.

      Il Partecipante risponde dei danni che cagiona per propria colpa ed è tenuto a munirsi di un'idonea
      assicurazione contro le malattie e gli infortuni.

  emergency:
    title: Emergenze
    text: |
      In caso di emergenza l'Organizzatore può prestare il primo soccorso, chiamare i soccorsi sanitari e
      avvisare la seguente persona: {{emergency_contact}}. Le spese di soccorso e di cura sono a carico del
      Partecipante, salvo che ne debba rispondere l'Organizzatore.

      Il Partecipante acconsente espressamente a che l'Organizzatore utilizzi i dati relativi alla salute
      eventualmente forniti, ai soli fini della sicurezza e delle cure d'urgenza, e può revocare il consenso
      in qualsiasi momento. L'Organizzatore li cancella entro 30 giorni dall'Attività, salvo che siano
      necessari in relazione a una pretesa.

  general: shared
  severability: shared
  governing-law: shared
