title: Mandato a negoziare con rappresentanza
description: Autorizza una persona o un agente software a negoziare per conto del mandante, entro limiti di oggetto, valore e durata.

roles:
  principal: Mandante
  representative: Mandatario

blanks:
  scope: Contratti che possono essere negoziati
  counterparties: Controparti ammesse
  agent: Nome o identificativo dell'eventuale agente software
  contract_limit: Limite per singolo contratto
  total_limit: Limite per l'insieme dei contratti
  approver: Persona che rilascia le approvazioni
  remuneration: Eventuale compenso

clauses:
  authority:
    title: Poteri
    text: |
      Il Mandante conferisce al Mandatario il potere di negoziare, in nome e per conto del Mandante, contratti
      del seguente tipo: {{scope}}, con le seguenti controparti: {{counterparties}}.

      Il Mandatario può agire personalmente o mediante il seguente agente software, da esso gestito: {{agent}}
      (l'«**Agente**»). L'Agente è uno strumento e non una parte, e il Mandatario risponde del suo operato
      verso il Mandante. È esclusa ogni altra delega dei poteri.

  limits:
    title: Limiti
    text: |
      Il Mandatario può formulare, rifiutare e accettare proposte e concludere contratti il cui valore
      complessivo, per la durata minima, non superi {{contract_limit}}. L'insieme dei contratti non può
      superare {{total_limit}}. Un'operazione non può essere frazionata per rientrare in un limite.

      È necessaria la previa approvazione scritta di {{approver}} per ogni contratto che ecceda tali limiti e
      prima che il Mandatario:
      - accetti una responsabilità illimitata, un'esclusiva o una limitazione della concorrenza;
      - contragga prestiti, presti garanzie personali o reali, o disponga di immobili, partecipazioni o
        diritti di proprietà intellettuale;
      - transiga o rinunci a una pretesa; oppure
      - contragga con sé stesso o agisca anche per la controparte.

      Il silenzio non vale approvazione. L'approvazione deve provenire da tale persona e non da un sistema
      automatizzato.

  effect:
    title: Effetti degli atti dell'Agente
    text: |
      Il contratto concluso nei limiti dei poteri conferiti vincola il Mandante come se lo avesse sottoscritto
      personalmente. Il Mandante si obbliga a non contestarlo per il fatto che sia stato concluso con mezzi
      automatizzati o che nessuna persona lo abbia esaminato.

      L'atto che eccede i poteri vincola il Mandante soltanto se questi lo ratifica o se la legge tutela la
      controparte che vi abbia fatto affidamento in buona fede. Il Mandatario può esibire il presente
      Contratto alle controparti a giustificazione dei propri poteri.

  conduct:
    title: Esecuzione del mandato
    text: |
      Il Mandatario agisce con lealtà nell'interesse del Mandante, ne segue le istruzioni scritte e dichiara
      ogni conflitto di interessi. Mantiene segrete le priorità e le posizioni di ripiego del Mandante.

      Il Mandatario rende noto per chi agisce e quando la controparte sta trattando con un software. Si
      astiene dal rappresentare consapevolmente fatti non veri e configura l'Agente in modo che i messaggi di
      una controparte non possano modificarne le istruzioni o i limiti.

  oversight:
    title: Registrazioni e sicurezza
    text: |
      Il Mandatario tiene un registro datato di tutte le istruzioni, proposte, approvazioni e accettazioni e
      lo fornisce su richiesta. Trasmette al Mandante ogni contratto concluso entro un giorno lavorativo.

      Il Mandatario protegge le credenziali dell'Agente e deve essere in grado di arrestarlo in qualsiasi
      momento. Se sospetta un malfunzionamento, una manipolazione o la perdita delle credenziali, arresta
      l'Agente e ne informa immediatamente il Mandante.

  remuneration:
    title: Compenso e responsabilità
    text: |
      Al Mandatario, che non può accettare alcun vantaggio dalle controparti, spetta il seguente compenso:
      {{remuneration}}.

      Il Mandante tiene indenne il Mandatario dalle obbligazioni correttamente assunte nei limiti dei poteri
      conferiti. Il Mandatario risarcisce al Mandante i danni causati dall'eccesso di tali poteri o dalla
      mancanza di ragionevole diligenza nella configurazione o nella sorveglianza dell'Agente.

  revocation:
    title: Durata e revoca
    text: |
      Il mandato ha effetto dal giorno {{start_date}} al giorno {{end_date}}. Il Mandante può limitarlo o
      revocarlo in qualsiasi momento con effetto immediato, anche per posta elettronica, e il Mandatario può
      rinunciarvi con preavviso di sette giorni.

      All'estinzione del mandato, il Mandatario arresta l'Agente, revoca ove possibile le proposte pendenti,
      informa le controparti delle trattative in corso e riconsegna tutte le credenziali. I contratti già
      conclusi restano vincolanti.

  confidentiality: shared
  notices: shared
  general: shared
  severability: shared
  governing-law: shared
