title: Contratto di finanziamento convertibile
description: Prestito di un investitore a una giovane società, che si converte in azioni al successivo aumento di capitale.

roles:
  company: Società
  investor: Investitore

blanks:
  principal: Importo del finanziamento
  payout_date: Data di erogazione
  interest_rate: Tasso di interesse annuo
  round_threshold: Importo minimo dell'aumento di capitale
  discount: Sconto
  valuation_cap: Valutazione massima
  maturity_date: Data di scadenza

clauses:
  loan:
    title: Il finanziamento
    text: |
      L'Investitore eroga alla Società, mediante bonifico ed entro il giorno {{payout_date}}, un finanziamento
      di {{principal}}. La Società lo impiega per sviluppare la propria attività e non per rimborsare i soci o
      effettuare distribuzioni.

      Il finanziamento non è assistito da garanzie e produce dall'erogazione interessi semplici al tasso annuo
      pari a {{interest_rate}}, esigibili soltanto alla conversione o al rimborso. Il capitale e gli interessi
      maturati costituiscono insieme il «**Saldo**». La Società non può rimborsare anticipatamente senza il
      consenso dell'Investitore.

  financing:
    title: Conversione in occasione di un aumento di capitale
    text: |
      Se la Società emette azioni a fronte di nuovi apporti in denaro per almeno {{round_threshold}}, esclusi
      i finanziamenti convertibili, il Saldo si converte in azioni della categoria emessa in tale occasione.
      La Società comunica l'operazione e le sue condizioni con preavviso di 14 giorni. In caso di aumento di
      importo inferiore, l'Investitore può scegliere di convertire con le stesse modalità.

      Il prezzo per azione è il minore tra:
      - il prezzo pagato dai nuovi investitori, ridotto di uno sconto pari a {{discount}}; e
      - l'importo di {{valuation_cap}} diviso per il numero delle azioni esistenti immediatamente prima della
        conversione, computando le opzioni assegnate e riservate ma non i finanziamenti convertibili (il
        «**Prezzo massimo**»).

  sale:
    title: Cessione della Società
    text: |
      Se prima della conversione deve essere ceduto il controllo della Società o la quasi totalità dei suoi
      beni, la Società lo comunica con preavviso di 14 giorni. L'Investitore può scegliere se ottenere il
      rimborso del Saldo al perfezionamento della cessione o convertirlo, immediatamente prima, in azioni
      ordinarie al Prezzo massimo.

  maturity:
    title: Scadenza
    text: |
      Se in data {{maturity_date}} il Saldo è ancora dovuto, l'Investitore può scegliere, mediante
      comunicazione, tra il rimborso entro 60 giorni e la conversione in azioni ordinarie al Prezzo massimo.
      Fino alla scelta il presente Contratto resta in vigore.

      L'Investitore può esigere il rimborso anticipato se la Società è posta in liquidazione o non pone
      rimedio a un grave inadempimento entro 30 giorni dalla diffida.

  mechanics:
    title: Attuazione della conversione
    text: |
      Il numero delle azioni è pari al Saldo diviso per il prezzo, arrotondato per difetto. La loro emissione
      estingue il Saldo. L'Investitore versa in denaro l'importo nominale che per legge debba essere così
      versato e aderisce agli eventuali patti parasociali alle stesse condizioni degli altri titolari di
      azioni della medesima categoria.

      La Società procura a proprie spese le delibere, le rinunce al diritto di opzione, gli atti notarili e le
      iscrizioni necessari. Se non vi provvede entro 60 giorni, l'Investitore può esigere il rimborso o
      l'adempimento. Fino alla conversione all'Investitore non spettano i diritti di socio.

  subordination:
    title: Postergazione
    text: |
      Il Saldo è postergato rispetto agli altri creditori della Società, ha pari grado con gli altri
      finanziamenti convertibili ed è soddisfatto prima dei soci. L'Investitore non può esigere il pagamento
      nella misura in cui questo renderebbe la Società insolvente.

  assurances:
    title: Dichiarazioni e informativa
    text: |
      La Società garantisce di essere validamente esistente, di non essere insolvente, di avere ottenuto
      l'approvazione dei soci per il presente Contratto e di avere esattamente indicato le proprie azioni,
      opzioni e finanziamenti convertibili. Invia all'Investitore una relazione ogni trimestre e il bilancio
      ogni anno e non distribuisce dividendi finché il Saldo è dovuto.

      L'Investitore investe per conto proprio ed è consapevole di poter perdere l'intero importo.

  confidentiality: shared
  notices: shared
  general: shared
  severability: shared
  governing-law: shared
