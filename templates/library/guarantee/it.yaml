title: Contratto di fideiussione
description: Impegno a pagare il debito altrui in caso di inadempimento, fino a un importo e a una data determinati.

roles:
  creditor: Creditore
  guarantor: Fideiussore

blanks:
  debtor: Nome e indirizzo del debitore
  contract: Contratto garantito (titolo e data)
  maximum_amount: Importo massimo
  maximum_in_words: Importo massimo in lettere
  expiry_date: Data di scadenza

clauses:
  guarantee:
    title: La fideiussione
    text: |
      Il Creditore ha concesso, o concederà facendo affidamento sul presente Contratto, credito o altre
      utilità a {{debtor}} (il «**Debitore**») in base al seguente contratto: {{contract}} (il «**Contratto
      garantito**»).

      Il Fideiussore garantisce al Creditore il pagamento delle somme dovute dal Debitore in base al Contratto
      garantito. La fideiussione non copre altri debiti e non eccede quanto è dovuto dal Debitore stesso.

  limit:
    title: Importo massimo garantito
    text: |
      L'obbligazione complessiva del Fideiussore, compresi interessi e spese, è limitata a {{maximum_amount}},
      in lettere: {{maximum_in_words}}. Ogni pagamento del Fideiussore riduce tale limite.

  demand:
    title: Escussione
    text: |
      Il Creditore può escutere la fideiussione se il Debitore non ha pagato una somma entro 14 giorni da un
      sollecito scritto. La richiesta deve essere scritta, indicare il calcolo della somma e recare in
      allegato il sollecito. Il Fideiussore paga entro 14 giorni dal ricevimento.

      Il Fideiussore è obbligato in solido con il Debitore. Il Creditore non è tenuto alla preventiva
      escussione del Debitore né di altre garanzie. Il Fideiussore può opporre tutte le eccezioni che spettano
      al Debitore contro il debito, salvo quelle fondate unicamente sull'insolvenza di questo.

  information:
    title: Informazioni
    text: |
      Il Creditore informa il Fideiussore entro 30 giorni di ogni mancato pagamento del Debitore e gli
      comunica l'importo residuo una volta all'anno e su richiesta. Il Fideiussore non risponde degli
      interessi e delle spese maturati durante il ritardo di tale informativa.

  changes:
    title: Modifiche del Contratto garantito
    text: |
      La modifica che aggrava o proroga le obbligazioni del Debitore vincola il Fideiussore soltanto se questi
      vi acconsente per iscritto; in caso contrario la fideiussione permane alle condizioni originarie. La
      concessione al Debitore di una breve dilazione non libera il Fideiussore.

      Se il Creditore rinuncia ad altre garanzie del debito, il Fideiussore è liberato nella misura in cui
      avrebbe potuto soddisfarsi su di esse.

  recourse:
    title: Surrogazione e regresso verso il Debitore
    text: |
      Nei limiti di quanto paga, il Fideiussore è surrogato nel credito del Creditore e nelle relative
      garanzie, e il Creditore gli consegna i documenti necessari per farli valere. Il Fideiussore non può
      farli valere in pregiudizio del credito residuo del Creditore derivante dal Contratto garantito.

  expiry:
    title: Estinzione
    text: |
      La fideiussione si estingue quando il Contratto garantito è cessato e tutte le somme garantite sono
      state pagate, e comunque il giorno {{expiry_date}}. Dopo tale data permane soltanto per le somme a quel
      momento scadute e richieste nei 60 giorni successivi. Su richiesta, il Creditore ne conferma
      l'estinzione per iscritto.

  understanding:
    title: Consapevolezza del rischio
    text: |
      **Il Fideiussore è consapevole di poter essere chiamato a pagare l'importo massimo con i propri redditi
      e il proprio patrimonio e di poter non riuscire a recuperarlo dal Debitore.** Ha ricevuto copia del
      Contratto garantito e ha avuto la possibilità di consultare un legale indipendente.

      Se per la presente fideiussione la legge richiede una firma o una dichiarazione autografa, un testimone
      o il consenso del coniuge, le parti vi provvedono prima che il Creditore vi faccia affidamento.

  notices: shared
  general: shared
  severability: shared
  governing-law: shared
