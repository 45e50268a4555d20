title: Contratto di cessione di diritti di proprietà intellettuale
description: Trasferisce a un nuovo titolare i diritti su codice, disegni, testi o invenzioni già esistenti.

roles:
  assignor: Cedente
  assignee: Cessionario

blanks:
  works: Opere, invenzioni e registrazioni cedute
  price: Prezzo
  payment_date: Data di pagamento
  exceptions: Eventuali materiali di terzi e licenze in essere

clauses:
  works:
    title: Le Opere
    text: |
      Il presente Contratto ha per oggetto quanto segue, con tutte le relative bozze, i file sorgente e la
      documentazione: {{works}} (le «**Opere**»).

  assignment:
    title: Cessione
    text: |
      Con effetto dal pagamento del prezzo, il Cedente cede al Cessionario, che accetta, tutti i diritti di
      proprietà intellettuale sulle Opere, per tutto il mondo e per l'intera loro durata, rinnovi compresi. La
      cessione comprende:
      - i diritti d'autore e i diritti sulle banche di dati, inclusi quelli di riprodurre, elaborare,
        tradurre, distribuire, noleggiare, eseguire e comunicare al pubblico le Opere con qualsiasi mezzo;
      - i diritti su disegni e modelli, invenzioni, marchi e know-how, con tutte le registrazioni e il diritto
        di chiederle e di rivendicare la priorità; e
      - il diritto di agire per le violazioni pregresse e di trattenere quanto ottenuto.

      Nella misura in cui un diritto non sia cedibile, il Cedente concede una licenza esclusiva, irrevocabile
      e trasferibile di pari ampiezza, con facoltà di sublicenza. Il Cessionario non è obbligato a sfruttare
      le Opere.

  moral-rights:
    title: Diritti morali
    text: |
      Nei limiti consentiti dalla legge, il Cedente acconsente a che le Opere siano modificate, unite ad altre
      e pubblicate senza indicazione dell'autore, e si obbliga a ottenere lo stesso consenso da ogni altro
      autore. Resta salvo il diritto di opporsi a deformazioni che pregiudichino la reputazione dell'autore.

  price:
    title: Prezzo
    text: |
      Il prezzo è di {{price}}, oltre all'imposta sul valore aggiunto ove dovuta, da pagarsi entro il giorno
      {{payment_date}}. Esso copre ogni forma di utilizzazione indicata all'articolo {{#assignment}}. Non sono
      dovute royalty, salva l'ulteriore remunerazione che norme inderogabili riconoscano all'autore o
      all'inventore.

  handover:
    title: Consegna e ulteriori adempimenti
    text: |
      Entro sette giorni dal pagamento il Cedente consegna le Opere in forma modificabile, con i relativi
      certificati, account e credenziali. Da quel momento cessa di utilizzarle e ne mantiene segrete le parti
      inedite. Resta libero di avvalersi delle proprie capacità ed esperienze generali.

      Su richiesta e a spese del Cessionario, il Cedente sottoscrive i documenti e presta la collaborazione
      ragionevolmente necessari per trascrivere, ottenere o far valere i diritti. Le tasse per la trascrizione
      del trasferimento e per tutti i successivi rinnovi sono a carico del Cessionario.

  warranties:
    title: Garanzie
    text: |
      Sono dichiarati i seguenti materiali di terzi e licenze in essere: {{exceptions}}. Fatti salvi questi,
      il Cedente garantisce che:
      - è l'unico titolare dei diritti e ha acquistato quelli di ogni dipendente o collaboratore che vi abbia
        contribuito;
      - non li ha ceduti, concessi in licenza o dati in pegno ad altri;
      - le Opere non sono copiate da opere altrui e, per quanto a sua conoscenza, non violano diritti di
        terzi; e
      - non vi sono pretese pendenti o minacciate relative alle Opere e tutte le tasse di registrazione
        scadute sono state pagate.

      Il Cedente risarcisce al Cessionario i danni e le ragionevoli spese legali causati dalla violazione di
      tali garanzie. Il Cessionario segnala prontamente le pretese di terzi e consulta il Cedente prima di
      transigerle.

  notices: shared
  general: shared
  severability: shared
  governing-law: shared
