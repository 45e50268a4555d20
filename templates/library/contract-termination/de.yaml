title: Vereinbarung zur Vertragsaufhebung
description: Beendet einen Vertrag zwischen Unternehmen einvernehmlich vor der Zeit und regelt, was noch geschuldet ist.

roles:
  customer: Kunde
  supplier: Lieferant

blanks:
  contract: Aufzuhebender Vertrag (Bezeichnung)
  contract_date: Datum dieses Vertrags
  termination_date: Beendigungstag
  remaining_work: Etwaige noch zu erbringende Arbeiten oder Lieferungen
  final_payment: Schlusszahlung des Kunden oder null
  refund: Erstattung des Lieferanten oder null
  payment_date: Zahlungstermin
  surviving_terms: Etwaige weitere fortgeltende Bestimmungen

clauses:
  termination:
    title: Aufhebung
    text: |
      Die Parteien heben folgenden Vertrag einvernehmlich auf: {{contract}} vom {{contract_date}}, samt seinen
      Nachträgen und den auf seiner Grundlage erteilten Aufträgen (nachfolgend „**Vertrag**“). Er endet mit
      Ablauf des {{termination_date}} (nachfolgend „**Beendigungstag**“).

      Die Parteien verzichten auf im Vertrag vorgesehene Kündigungsfristen, Mindestlaufzeiten, automatische
      Verlängerungen und Entgelte für eine vorzeitige Beendigung. Die Aufhebung wirkt nur für die Zukunft;
      keine Partei räumt damit eine Pflichtverletzung ein.

  remaining-work:
    title: Restleistungen
    text: |
      Beide Parteien erfüllen den Vertrag bis zum Beendigungstag. Bis dahin erbringt der Lieferant noch
      Folgendes: {{remaining_work}}. Alle übrigen offenen Aufträge sind storniert; der Lieferant geht keine
      neuen Verpflichtungen auf Kosten des Kunden ein.

  final-account:
    title: Schlussabrechnung
    text: |
      Für alle nach dem Vertrag erbrachten und noch zu erbringenden Leistungen zahlt der Kunde nach Anrechnung
      bereits geleisteter Zahlungen {{final_payment}}. Der Lieferant erstattet Vorauszahlungen in Höhe von
      {{refund}}. Beide Beträge schließen etwaige Steuern ein.

      Die beiden Beträge werden verrechnet; der Saldo ist bis zum {{payment_date}} zu zahlen und danach zum
      gesetzlichen Zinssatz zu verzinsen. Der Lieferant erteilt die entsprechende Rechnung oder Gutschrift und
      stellt den wiederkehrenden Einzug von Zahlungen ein. Sodann gibt jede Partei die Sicherheiten frei, die
      sie aufgrund des Vertrags hält.

  handover:
    title: Übergabe
    text: |
      Innerhalb von 14 Tagen nach dem Beendigungstag gibt jede Partei die Geräte, Unterlagen und Schlüssel der
      anderen zurück und stellt die Nutzung von deren Systemen, Namen und Marken ein.

      Innerhalb derselben Frist übergibt der Lieferant die Daten des Kunden in einem gängigen Format, die
      bereits bezahlten unfertigen Arbeiten und die Kontrolle über für den Kunden gehaltene Konten und
      Domainnamen. Sobald der Kunde den Empfang bestätigt, löscht der Lieferant seine Kopien, soweit er sie
      nicht kraft Gesetzes aufbewahren muss.

      Für 30 Tage nach dem Beendigungstag beantwortet der Lieferant in angemessenem Umfang Fragen des Kunden
      oder seines neuen Lieferanten.

  survival:
    title: Fortgeltende Bestimmungen
    text: |
      Nach Maßgabe des Vertrags gelten fort:
      - die Pflichten zur Vertraulichkeit und zum Datenschutz;
      - das Eigentum und dauerhafte Nutzungsrechte an den gelieferten und bezahlten Leistungen;
      - die Gewährleistung für das Gelieferte und die Freistellung von Ansprüchen Dritter samt den dafür
        geltenden Haftungsbeschränkungen; und
      - folgende weitere Bestimmungen: {{surviving_terms}}.

      Ausschließlichkeitsbindungen und Wettbewerbsbeschränkungen enden am Beendigungstag, soweit sie nicht
      vorstehend aufgeführt sind.

  release:
    title: Gegenseitige Abgeltung
    text: |
      Sobald die Schlussabrechnung ausgeglichen und die Übergabe abgeschlossen ist, erlässt jede Partei der
      anderen alle weiteren Ansprüche aus dem Vertrag, auch solche auf Ersatz des durch die vorzeitige
      Beendigung entgangenen Gewinns. Ausgenommen sind Ansprüche aus dieser Vereinbarung oder nach Ziffer
      {{#survival}}, Ansprüche wegen Arglist und eine gesetzlich unverzichtbare Haftung.

      Jede Partei sichert zu, keinen der von ihr erlassenen Ansprüche abgetreten zu haben. Den Wortlaut
      öffentlicher Erklärungen zur Aufhebung stimmen die Parteien miteinander ab.

  notices: shared
  general: shared
  severability: shared
  governing-law: shared
