title: Autorizzazione del genitore
description: Autorizza un minore a partecipare a una gita, a un campo o a un corso, regolando le emergenze e il ritiro.

roles:
  organiser: Organizzatore
  parent: Genitore o Tutore

blanks:
  child_name: Nome del minore
  child_birth_date: Data di nascita del minore
  activity: Attività, luogo, trasporto e alloggio
  excluded_activities: Eventuali attività non consentite
  collectors: Altre persone delegate al ritiro del minore
  health_information: Salute, allergie, dieta e farmaci
  emergency_contact: Contatti di emergenza e numeri di telefono

clauses:
  consent:
    title: Autorizzazione
    text: |
      Il Genitore o Tutore autorizza {{child_name}}, con data di nascita {{child_birth_date}} (il
      «**Minore**»), a partecipare dal giorno {{start_date}} al giorno {{end_date}} alla seguente attività:
      {{activity}} (l'«**Attività**»).

      Il Genitore o Tutore dichiara di esercitare la responsabilità genitoriale o la tutela sul Minore e che
      ogni altra persona il cui consenso è necessario è d'accordo. Non sono consentite le seguenti attività:
      {{excluded_activities}}.

  supervision:
    title: Vigilanza
    text: |
      Dall'arrivo del Minore fino al ritiro l'Organizzatore esercita la vigilanza richiesta dalla sua età,
      tramite adulti idonei che abbiano superato i controlli prescritti dalla legge. Deve essere assicurato
      per la responsabilità civile e informa preventivamente il Genitore o Tutore di ogni modifica rilevante
      del programma.

      Il Minore può essere affidato soltanto al Genitore o Tutore o alle seguenti persone: {{collectors}}. Il
      presente Contratto non limita la responsabilità dell'Organizzatore né comporta rinuncia ad alcun diritto
      del Minore.

  health:
    title: Salute ed emergenze
    text: |
      Si portano a conoscenza dell'Organizzatore le seguenti informazioni su salute, allergie, dieta e farmaci
      del Minore: {{health_information}}. Il Genitore o Tutore comunica ogni variazione e tiene il Minore a
      casa in caso di malattia infettiva. L'Organizzatore somministra farmaci soltanto su istruzioni scritte.

      In caso di malattia o infortunio del Minore, l'Organizzatore può prestare il primo soccorso e chiama
      subito: {{emergency_contact}}. Se nessuno è reperibile in tempo utile, può far praticare le cure che un
      medico ritenga necessarie e urgenti.

  conduct:
    title: Comportamento
    text: |
      Il Genitore o Tutore spiega al Minore che deve seguire le istruzioni degli accompagnatori. Se il Minore
      sta troppo male per proseguire, o mette qualcuno in pericolo in modo grave o ripetuto, il Genitore o
      Tutore va prontamente a riprenderlo a proprie spese. Fino ad allora l'Organizzatore vigila sul Minore.

  privacy:
    title: Dati personali e revoca
    text: |
      Il Genitore o Tutore acconsente espressamente a che l'Organizzatore utilizzi le informazioni contenute
      nel presente Contratto, compresi i dati relativi alla salute, per svolgere l'Attività in sicurezza e le
      comunichi agli accompagnatori e al personale sanitario che ne abbiano necessità. L'Organizzatore
      cancella i dati relativi alla salute entro 30 giorni dall'Attività, salvo che siano necessari in
      relazione a una pretesa. La pubblicazione di immagini del Minore richiede un consenso separato.

      Il Genitore o Tutore può revocare ogni consenso per il futuro avvisando l'Organizzatore, chiedere
      l'accesso ai dati, la loro rettifica o la loro cancellazione e proporre reclamo a un'autorità di
      protezione dei dati.

  general: shared
  severability: shared
  governing-law: shared
