title: Patto parasociale
description: Stabilisce come due soci gestiscono la società, cedono le partecipazioni e superano uno stallo.

roles:
  first_shareholder: Primo Socio
  second_shareholder: Secondo Socio

blanks:
  company: Denominazione e numero di iscrizione della società
  business: Attività della società
  first_holding: Partecipazione del primo socio
  second_holding: Partecipazione del secondo socio
  approval_threshold: Importo oltre il quale occorre il consenso di entrambi

clauses:
  company:
    title: La Società
    text: |
      Le parti sono i soci di {{company}} (la «**Società**»), che svolge la seguente attività: {{business}}.
      Il Primo Socio detiene una partecipazione pari a {{first_holding}} del capitale e il Secondo Socio una
      partecipazione pari a {{second_holding}}.

      Ciascuna parte vota in modo da dare attuazione al presente Contratto. Nei loro rapporti esso prevale
      sullo statuto della Società, che le parti modificano ove necessario. Esse compiono ogni formalità,
      notarile o di altro genere, che il Contratto richieda.

  management:
    title: Amministrazione
    text: |
      Ciascuna parte può designare un amministratore e farlo sostituire. Ciascuna riceve i dati trimestrali e
      il bilancio annuale e può consultare i libri e le scritture.

      Richiedono il consenso di entrambe le parti:
      - la modifica dello statuto o della natura dell'attività e l'emissione di azioni, quote od opzioni;
      - l'approvazione del budget annuale e, al di fuori di esso, i finanziamenti o le spese superiori a
        {{approval_threshold}};
      - i contratti con una parte o con persone a essa correlate, compresi i compensi degli amministratori;
      - la distribuzione di dividendi; e
      - la cessione dell'azienda o dei suoi beni essenziali, la fusione e la liquidazione volontaria.

  funding:
    title: Finanziamento e utili
    text: |
      Nessuna parte è obbligata a fornire ulteriori mezzi finanziari o garanzie. Le partecipazioni di nuova
      emissione sono offerte prima alle parti in proporzione a quelle possedute, e i dividendi sono ripartiti
      nella stessa proporzione.

  transfers:
    title: Trasferimento delle partecipazioni
    text: |
      Nessuna parte può dare in pegno la propria partecipazione senza il consenso dell'altra. La parte che
      intende vendere la offre in prelazione all'altra, indicando l'acquirente, il prezzo e le condizioni. Se
      l'offerta non è accettata per intero entro 30 giorni, può vendere a quell'acquirente nei 90 giorni
      successivi, a condizioni per lui non più favorevoli e purché egli aderisca al presente Contratto.

      In alternativa, l'altra parte può esigere che l'acquirente acquisti, alle stesse condizioni, anche la
      medesima proporzione della sua partecipazione.

  compulsory-sale:
    title: Vendita obbligatoria
    text: |
      Se una parte muore, diviene insolvente o non pone rimedio a un grave inadempimento entro 30 giorni dalla
      diffida, l'altra può acquistarne la partecipazione al valore equo, dandone comunicazione entro 90 giorni
      da quando ha avuto notizia dell'evento.

      In mancanza di accordo, il valore equo è determinato da un commercialista indipendente in proporzione al
      valore dell'intera Società, senza sconto di minoranza. Se le parti non si accordano sul commercialista,
      la nomina è richiesta alla camera di commercio del luogo in cui ha sede la Società. Il costo è diviso in
      parti uguali.

  deadlock:
    title: Stallo
    text: |
      Se una questione che richiede il consenso di entrambe le parti resta irrisolta dopo due riunioni e
      ostacola gravemente l'attività, esse tentano la mediazione per 45 giorni.

      In caso di esito negativo, ciascuna può indicare un prezzo per azione o per unità di capitale. L'altra
      sceglie entro 30 giorni se vendere a quel prezzo tutta la propria partecipazione o acquistare tutta
      quella della prima; se non sceglie, si intende che venda. La vendita è perfezionata entro 60 giorni.

  loyalty:
    title: Lealtà
    text: |
      Finché è socia e per i 12 mesi successivi, ciascuna parte si astiene dal fare concorrenza alla Società
      nei luoghi in cui questa opera, dallo stornarne il personale e dallo sviarne la clientela. Ciascuna
      trasferisce alla Società la proprietà intellettuale che crea per l'attività.

  term:
    title: Durata
    text: |
      Il presente Contratto dura finché entrambe le parti detengono partecipazioni, entro la durata massima
      consentita dalla legge. Gli obblighi di cui è prevista la permanenza sopravvivono alla sua cessazione.

  confidentiality: shared
  notices: shared
  general: shared
  severability: shared
  governing-law: shared
