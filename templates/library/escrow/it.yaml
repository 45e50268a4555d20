title: Contratto di deposito fiduciario a garanzia
description: Affida un pagamento a un terzo neutrale finché non si avverano le condizioni pattuite.

roles:
  payer: Depositante
  payee: Beneficiario
  escrow_agent: Depositario

blanks:
  transaction: Contratto sottostante (titolo e data)
  deposit_date: Termine per il deposito
  amount: Importo depositato
  escrow_account: Conto dedicato al deposito
  release_conditions: Condizioni per lo svincolo e prove richieste
  objection_days: Giorni per l'opposizione
  long_stop_date: Termine ultimo per chiedere lo svincolo
  escrow_fee: Compenso del depositario

clauses:
  appointment:
    title: Incarico
    text: |
      Il Depositante e il Beneficiario hanno concluso la seguente operazione: {{transaction}}
      (l'«**Operazione**»). Essi incaricano il Depositario di custodire il relativo pagamento alle condizioni
      che seguono.

      Il Depositario accetta e dichiara di essere indipendente da loro e di possedere ogni autorizzazione
      richiesta dalla legge per detenere denaro altrui. Le altre parti gli forniscono le informazioni
      necessarie per l'identificazione e le verifiche antiriciclaggio.

  deposit:
    title: Deposito
    text: |
      Entro il giorno {{deposit_date}} il Depositante versa {{amount}} (i «**Fondi**») sul seguente conto:
      {{escrow_account}}. Il Depositario ne conferma a entrambi il ricevimento entro due giorni lavorativi. Il
      Beneficiario non è tenuto ad adempiere prima di tale conferma.

      Il Depositario detiene i Fondi per conto delle altre parti, separatamente dal proprio denaro, e non può
      investirli, prestarli né darli in pegno. Gli eventuali interessi seguono la sorte dei Fondi.

  release:
    title: Svincolo a favore del Beneficiario
    text: |
      I Fondi sono svincolati all'avverarsi delle seguenti condizioni: {{release_conditions}}.

      Il Beneficiario può chiedere lo svincolo inviando tali prove al Depositario, che le inoltra subito al
      Depositante. Salvo opposizione scritta e motivata del Depositante entro {{objection_days}} giorni dal
      loro ricevimento, il Depositario paga il Beneficiario entro tre giorni lavorativi. Il pagamento
      estingue, fino a concorrenza del suo importo, il debito del Depositante derivante dall'Operazione.

  refund:
    title: Restituzione al Depositante
    text: |
      Se entro il giorno {{long_stop_date}} non è stata presentata alcuna richiesta di svincolo, il
      Depositante può chiedere la restituzione. Il Depositario inoltra la richiesta al Beneficiario e, salvo
      opposizione di questo nelle stesse forme e nello stesso termine, restituisce i Fondi entro tre giorni
      lavorativi.

  disputes:
    title: Opposizioni
    text: |
      In caso di opposizione il Depositario versa la parte non contestata e trattiene il residuo finché non
      riceve un'istruzione scritta congiunta, ovvero una sentenza o un lodo arbitrale definitivi ed esecutivi.
      Si attiene in qualsiasi momento alle istruzioni congiunte.

      Il Depositario non decide la controversia. Se questa non è risolta dopo 180 giorni, può depositare i
      Fondi presso l'autorità giudiziaria competente o un depositario ufficiale, restando così liberato.

  duties:
    title: Obblighi e responsabilità del Depositario
    text: |
      Il Depositario ha soltanto gli obblighi qui previsti. Controlla la regolarità formale dei documenti, ma
      non è tenuto a esaminare beni o servizi. Prima di ogni pagamento verifica il conto del destinatario
      attraverso un canale distinto e già noto. Può trattenere un pagamento vietato dalla legge o da un
      giudice.

      Il Depositario risponde soltanto per propria colpa, dolo o violazione del presente Contratto. Negli
      altri casi il Depositante e il Beneficiario lo tengono indenne, in solido, dalle pretese e dalle
      ragionevoli spese derivanti dal suo incarico.

  fee:
    title: Compenso
    text: |
      Il compenso del Depositario è di {{escrow_fee}}, imposte comprese. Il Depositante e il Beneficiario ne
      versano metà ciascuno entro il termine per il deposito. Esso non può essere prelevato dai Fondi senza il
      loro consenso.

  ending:
    title: Sostituzione e cessazione
    text: |
      Il Depositario può rinunciare all'incarico, o essere sostituito congiuntamente dalle altre parti, con
      preavviso di 30 giorni. In tal caso trasferisce i Fondi al successore da esse designato o, in mancanza,
      li deposita a norma dell'articolo {{#disputes}}. Il presente Contratto cessa quando i Fondi sono stati
      versati e a entrambe è stato inviato il rendiconto finale.

  confidentiality: shared
  notices: shared
  general: shared
  severability: shared
  governing-law: shared
