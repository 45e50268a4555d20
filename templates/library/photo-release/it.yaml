title: Liberatoria per foto e video
description: Consenso di una persona alla pubblicazione di fotografie e registrazioni che la ritraggono.

roles:
  producer: Produttore
  model: Persona ritratta

blanks:
  recording_date: Data delle riprese
  occasion: Occasione e luogo
  purposes: Finalità dell'utilizzo
  media: Mezzi, come sito internet, reti sociali o stampa
  compensation: Eventuale compenso o altro beneficio
  privacy_contact: Recapito per la revoca e le richieste sui dati personali

clauses:
  recordings:
    title: Le Riprese
    text: |
      Il presente Contratto riguarda le fotografie e le registrazioni video e audio della Persona ritratta
      realizzate dal Produttore o per suo conto in data {{recording_date}} nella seguente occasione:
      {{occasion}} (le «**Riprese**»).

  consent:
    title: Utilizzo consentito
    text: |
      La Persona ritratta acconsente a che il Produttore conservi, riproduca e pubblichi le Riprese per le
      seguenti finalità: {{purposes}}, sui seguenti mezzi: {{media}}. L'autorizzazione vale fino al giorno
      {{end_date}} per il seguente territorio: {{territory}}. La Persona ritratta è consapevole che il
      materiale pubblicato in rete può essere visto in tutto il mondo e copiato da altri.

      Il Produttore può ritagliare, ritoccare e montare le Riprese, purché non ne alteri il significato, e
      trasmetterle ad agenzie, tipografie e piattaforme che operano per tali finalità. Non è tenuto a
      utilizzarle. La Persona ritratta non acquista su di esse alcun diritto d'autore.

  limits:
    title: Limiti
    text: |
      Senza un separato consenso scritto della Persona ritratta, il Produttore non può:
      - pubblicarne il nome o attribuirle dichiarazioni che non ha reso;
      - utilizzare le Riprese in un contesto sessuale, politico, diffamatorio o degradante;
      - venderle o concederle in licenza ad altri per un loro uso proprio; né
      - utilizzarle per l'identificazione biometrica, per addestrare modelli di intelligenza artificiale o per
        creare un'immagine o una voce sintetica.

  payment:
    title: Compenso
    text: |
      Entro 14 giorni dalle riprese la Persona ritratta riceve, quale intero corrispettivo della
      partecipazione e dell'utilizzo consentito, quanto segue: {{compensation}}. Può usare le copie
      eventualmente fornitele in ambito privato e in un portfolio personale.

  withdrawal:
    title: Revoca e dati personali
    text: |
      La Persona ritratta può revocare il consenso in qualsiasi momento scrivendo a {{privacy_contact}}.
      L'utilizzo precedente resta lecito. In caso di revoca o alla scadenza, il Produttore si astiene da ogni
      nuovo utilizzo delle Riprese ed entro 30 giorni le rimuove dai canali che controlla e le cancella. Non è
      tenuto a ritirare gli stampati già distribuiti.

      Il Produttore è titolare del trattamento delle Riprese e le tratta sulla base del presente consenso, che
      è facoltativo. La Persona ritratta può chiedere l'accesso, la rettifica, la cancellazione, la
      limitazione o la portabilità e proporre reclamo a un'autorità di protezione dei dati.

  capacity:
    title: Età
    text: |
      La Persona ritratta dichiara di essere maggiorenne e che nessun altro contratto osta al presente
      consenso. Per il minore sottoscrive un genitore o il tutore, che presta il consenso in suo nome.

  general: shared
  severability: shared
  governing-law: shared
