title: Contratto di sublocazione
description: Subloca una stanza o un'intera abitazione per un periodo determinato, con il consenso del locatore.

roles:
  tenant: Sublocatore
  subtenant: Subconduttore

blanks:
  property_address: Indirizzo dell'immobile
  landlord: Nome del locatore
  rooms: Vani e arredi sublocati
  shared_areas: Eventuali spazi condivisi
  term_reason: Motivo della durata determinata
  monthly_rent: Canone mensile
  included_costs: Utenze e servizi compresi
  deposit: Deposito cauzionale

clauses:
  rooms:
    title: I Vani
    text: |
      Il Sublocatore conduce in locazione l'immobile sito in {{property_address}}, concessogli da {{landlord}}
      (il «**Locatore**»). Egli subloca al Subconduttore, a uso abitativo, quanto segue: {{rooms}} (i
      «**Vani**»). Il Subconduttore ha l'uso condiviso dei seguenti spazi: {{shared_areas}}.

  main-lease:
    title: La locazione principale
    text: |
      La sublocazione è subordinata al consenso scritto del Locatore, ove richiesto. Prima dell'inizio il
      Sublocatore consegna al Subconduttore copia di tale consenso e delle clausole pertinenti della locazione
      principale. In mancanza, il Subconduttore può recedere e ripetere tutte le somme versate.

      Il Sublocatore garantisce che la locazione principale è in vigore, non presenta morosità e dura almeno
      quanto la sublocazione. Paga puntualmente il proprio canone, si astiene da quanto possa pregiudicare la
      locazione principale e trasmette subito ogni comunicazione che interessi il Subconduttore.

      Il Subconduttore osserva le clausole della locazione principale sull'uso dell'immobile e il regolamento
      dello stabile.

  term:
    title: Durata
    text: |
      La sublocazione ha durata dal giorno {{start_date}} al giorno {{end_date}}. Il motivo della durata
      determinata è il seguente: {{term_reason}}. Il Subconduttore può recedere anticipatamente con preavviso
      di {{notice_days}} giorni. Il Sublocatore può farlo soltanto per i motivi e con la procedura prescritti
      dalla legge.

      Nei limiti consentiti dalla legge, con la locazione principale cessa anche la sublocazione. Il
      Sublocatore restituisce allora il canone pagato in anticipo e, se ha dato causa alla cessazione
      anticipata, paga le ragionevoli spese di trasloco del Subconduttore.

  rent:
    title: Canone e deposito cauzionale
    text: |
      Il canone è di {{monthly_rent}} al mese, da pagarsi al Sublocatore in via anticipata entro il terzo
      giorno lavorativo del mese. Esso comprende le utenze e i servizi seguenti: {{included_costs}}. Le altre
      spese correnti sono ripartite in parti uguali tra gli occupanti, dietro presentazione delle bollette.

      Il Subconduttore versa un deposito cauzionale di {{deposit}}, o pari al massimo di legge se inferiore.
      Il Sublocatore lo custodisce come prescritto dalla legge e lo restituisce entro 30 giorni dalla
      cessazione, dedotti, con conteggio analitico, gli arretrati e i danni eccedenti il normale
      deterioramento d'uso.

  use:
    title: Uso e custodia
    text: |
      Il Subconduttore tiene puliti i Vani, partecipa alla pulizia degli spazi condivisi e paga i danni
      causati da lui o dai suoi ospiti. Senza consenso scritto non può a sua volta sublocare, accogliere altri
      abitanti, tenere animali né apportare modifiche.

      Il Subconduttore segnala prontamente i vizi. Il Sublocatore li fa riparare, o esige che vi provveda il
      Locatore, e riconosce al Subconduttore un'equa parte di ogni riduzione del canone.

      Il Sublocatore può accedere ai Vani soltanto su appuntamento, con preavviso di 48 ore, o in caso di
      emergenza.

  handover:
    title: Consegna e riconsegna
    text: |
      All'inizio e al termine le parti sottoscrivono un verbale sullo stato dei Vani, sugli arredi e sulle
      chiavi. Il Subconduttore riconsegna i Vani puliti, sgombri dalle proprie cose e nello stato risultante
      dal verbale, salvo il normale deterioramento d'uso.

  notices: shared
  general: shared
  severability: shared
  governing-law: shared
