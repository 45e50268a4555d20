title: Softwarelizenzvertrag
description: Räumt einem Unternehmen das dauerhafte Recht ein, Ihre Software zu installieren und auszuführen, auf Wunsch mit jährlichem Support.

roles:
  licensor: Lizenzgeber
  licensee: Lizenznehmer

blanks:
  software: Software und Version
  user_count: Zahl der Nutzer
  delivery_date: Liefertermin
  licence_fee: Lizenzgebühr
  support_fee: Jährliches Supportentgelt

clauses:
  licence:
    title: Lizenz
    text: |
      Mit Zahlung der Lizenzgebühr räumt der Lizenzgeber dem Lizenznehmer das dauerhafte, nicht
      ausschließliche Recht ein, {{software}} (nachfolgend „**Software**“) in ausführbarer Form für sein
      eigenes Unternehmen zu installieren und auszuführen. Die Zahl der namentlich benannten Nutzer darf
      {{user_count}} nicht übersteigen.

      Der Lizenznehmer darf Nutzerplätze bei Personalwechsel neu zuweisen, die Software im Rahmen dieser Zahl
      von Auftragnehmern für sich nutzen lassen und die zu Sicherungs- und Testzwecken nötigen Kopien
      erstellen.

  restrictions:
    title: Beschränkungen
    text: |
      Soweit nicht zwingendes Recht es gestattet, darf der Lizenznehmer nicht:
      - die Software verkaufen, vermieten, unterlizenzieren oder Dritten als Dienst anbieten;
      - sie ändern oder dekompilieren; oder
      - Schutzrechtsvermerke entfernen oder Lizenzkontrollen umgehen.

      Alle nicht ausdrücklich eingeräumten Rechte verbleiben beim Lizenzgeber. Für Open-Source-Komponenten
      gelten deren eigene Lizenzen, die der Lizenzgeber zur Verfügung stellt.

  delivery:
    title: Lieferung
    text: |
      Der Lizenzgeber stellt die Software, ihre Dokumentation und etwaige Lizenzschlüssel bis zum
      {{delivery_date}} zum Herunterladen bereit. Die Installation auf Systemen, die den dokumentierten
      Anforderungen entsprechen, und die Sicherung seiner Daten obliegen dem Lizenznehmer.

      Die Software muss frei von Schadcode sein und darf dem Lizenzgeber keine anderen als die in ihrer
      Dokumentation offengelegten Daten übermitteln.

  fees:
    title: Vergütung und Nachweis
    text: |
      Die Lizenzgebühr beträgt {{licence_fee}} und wird bei Lieferung in Rechnung gestellt. Auf Verlangen
      bestätigt der Lizenznehmer einmal jährlich schriftlich die Zahl der Nutzer. Überzählige Nutzer vergütet
      er zum selben Preis je Nutzer.

  invoices: shared

  support:
    title: Updates und Support
    text: |
      Im ersten Jahr nach der Lieferung leistet der Lizenzgeber ohne Aufpreis Fehlerbehebungen,
      Sicherheitsupdates und an Arbeitstagen Support per E-Mail. Dieselben Leistungen kann der Lizenznehmer
      für jedes weitere Jahr zum Preis von {{support_fee}} bestellen. Updates sind Teil der Software; die
      Lizenz besteht auch nach dem Ende des Supports fort.

      Der Lizenzgeber kündigt die Einstellung des Supports 12 Monate im Voraus an.

  warranty:
    title: Gewährleistung
    text: |
      Der Lizenzgeber gewährleistet, dass die Software für 12 Monate ab Lieferung im Wesentlichen wie in ihrer
      Dokumentation beschrieben funktioniert. Gemeldete Fehler beseitigt er in angemessener Frist. Gelingt
      dies nicht, kann der Lizenznehmer die Gebühr angemessen mindern oder bei einem erheblichen Fehler die
      Lizenz gegen Erstattung zurückgeben.

      Die Gewährleistung erstreckt sich nicht auf Fehler, die auf unbefugten Änderungen oder nicht
      unterstützten Systemen beruhen.

  infringement:
    title: Rechte Dritter
    text: |
      Der Lizenzgeber verteidigt den Lizenznehmer gegen Ansprüche, die darauf gestützt sind, dass die Software
      Rechte des geistigen Eigentums verletze, und trägt den daraus folgenden Schadensersatz und die Kosten,
      sofern der Lizenznehmer den Anspruch unverzüglich anzeigt und ihm die Verteidigung überlässt. Wird die
      Nutzung untersagt, verschafft der Lizenzgeber das Recht zur weiteren Nutzung, liefert gleichwertigen
      Ersatz oder erstattet die Lizenzgebühr.

  licence-end:
    title: Ende der Lizenz
    text: |
      Die Lizenz endet nur, wenn der Lizenznehmer sie aufgibt oder der Lizenzgeber diese Vereinbarung nach
      Ziffer {{#termination-for-cause}} kündigt. Der Lizenznehmer stellt dann die Nutzung der Software ein,
      löscht alle Kopien und bestätigt dies schriftlich. Seine eigenen Daten behält er.

  termination-for-cause: shared
  confidentiality: shared
  liability: shared
  notices: shared
  general: shared
  severability: shared
  governing-law: shared
