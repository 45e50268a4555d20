title: Contratto di licenza d'uso di software
description: Concede a un'impresa una licenza perpetua per installare ed eseguire un software, con assistenza annuale facoltativa.

roles:
  licensor: Licenziante
  licensee: Licenziatario

blanks:
  software: Software e versione
  user_count: Numero di utenti
  delivery_date: Data di consegna
  licence_fee: Corrispettivo della licenza
  support_fee: Canone annuo di assistenza

clauses:
  licence:
    title: Licenza
    text: |
      Con il pagamento del corrispettivo, il Licenziante concede al Licenziatario una licenza perpetua e non
      esclusiva per installare ed eseguire {{software}} (il «**Software**»), in forma eseguibile, per la
      propria attività. Il numero degli utenti nominativi non può essere superiore a {{user_count}}.

      Il Licenziatario può riassegnare un'utenza in caso di avvicendamento del personale, consentire a
      collaboratori esterni di usare il Software per suo conto entro tale numero ed effettuare le copie
      necessarie a fini di riserva e di prova.

  restrictions:
    title: Limitazioni
    text: |
      Salvo quanto consentito da norme inderogabili, il Licenziatario non può:
      - vendere, noleggiare o concedere in sublicenza il Software, né offrirlo ad altri come servizio;
      - modificarlo o decompilarlo; né
      - rimuovere le indicazioni di titolarità o eludere i controlli di licenza.

      Il Licenziante conserva tutti i diritti non espressamente concessi. I componenti open source sono
      regolati dalle rispettive licenze, che il Licenziante fornisce.

  delivery:
    title: Consegna
    text: |
      Entro il giorno {{delivery_date}} il Licenziante rende scaricabili il Software, la documentazione e le
      eventuali chiavi di licenza. Spetta al Licenziatario installarlo su sistemi conformi ai requisiti
      documentati ed eseguire copie di sicurezza dei propri dati.

      Il Software deve essere privo di codice malevolo e non deve inviare al Licenziante dati diversi da
      quelli indicati nella documentazione.

  fees:
    title: Corrispettivo e verifica
    text: |
      Il corrispettivo della licenza è di {{licence_fee}}, fatturato alla consegna. Una volta all'anno, su
      richiesta, il Licenziatario conferma per iscritto il numero degli utenti. Paga quelli in eccedenza allo
      stesso prezzo per utente.

  invoices: shared

  support:
    title: Aggiornamenti e assistenza
    text: |
      Per il primo anno dalla consegna il Licenziante fornisce, senza costi aggiuntivi, correzioni,
      aggiornamenti di sicurezza e assistenza per posta elettronica nei giorni lavorativi. Il Licenziatario
      può ordinare le stesse prestazioni per ogni anno successivo al canone di {{support_fee}}. Gli
      aggiornamenti fanno parte del Software, e la licenza permane anche se l'assistenza cessa.

      Il Licenziante dà un preavviso di 12 mesi prima di cessare di offrire l'assistenza.

  warranty:
    title: Garanzia
    text: |
      Il Licenziante garantisce che per 12 mesi dalla consegna il Software funzionerà in modo sostanzialmente
      conforme alla documentazione. Corregge i malfunzionamenti segnalati entro un termine congruo. Se non vi
      riesce, il Licenziatario può chiedere un'equa riduzione del corrispettivo o, in caso di malfunzionamento
      grave, rinunciare alla licenza e ottenere il rimborso.

      La garanzia non copre i malfunzionamenti causati da modifiche non autorizzate o da sistemi non
      supportati.

  infringement:
    title: Diritti di terzi
    text: |
      Il Licenziante difende il Licenziatario dalle pretese secondo cui il Software viola diritti di proprietà
      intellettuale e paga i risarcimenti e le spese conseguenti, purché il Licenziatario le segnali
      prontamente e gli lasci condurre la difesa. Se l'uso è inibito, il Licenziante ottiene il diritto di
      proseguirlo, fornisce un prodotto sostitutivo equivalente o rimborsa il corrispettivo della licenza.

  licence-end:
    title: Cessazione della licenza
    text: |
      La licenza cessa soltanto se il Licenziatario vi rinuncia o se il Licenziante risolve il presente
      Contratto a norma dell'articolo {{#termination-for-cause}}. Il Licenziatario cessa allora di usare il
      Software, ne cancella tutte le copie e ne dà conferma scritta. Conserva i propri dati.

  termination-for-cause: shared
  confidentiality: shared
  liability: shared
  notices: shared
  general: shared
  severability: shared
  governing-law: shared
