title: Verhandlungs- und Abschlussvollmacht
description: Lässt eine Person oder einen Software-Agenten für Sie verhandeln, begrenzt nach Gegenstand, Wert und Zeit.

roles:
  principal: Vollmachtgeber
  representative: Vertreter

blanks:
  scope: Verträge, über die verhandelt werden darf
  counterparties: Zugelassene Geschäftspartner
  agent: Name oder Kennung eines etwaigen Software-Agenten
  contract_limit: Höchstbetrag je Vertrag
  total_limit: Höchstbetrag für alle Verträge zusammen
  approver: Für Freigaben zuständige Person
  remuneration: Etwaige Vergütung

clauses:
  authority:
    title: Vollmacht
    text: |
      Der Vollmachtgeber bevollmächtigt den Vertreter, im Namen und für Rechnung des Vollmachtgebers über
      Verträge folgender Art zu verhandeln: {{scope}}. Die Vollmacht gilt gegenüber folgenden
      Geschäftspartnern: {{counterparties}}.

      Der Vertreter darf persönlich oder durch den folgenden, von ihm betriebenen Software-Agenten handeln:
      {{agent}} (nachfolgend „**Agent**“). Der Agent ist ein Hilfsmittel und keine Partei; der Vertreter steht
      dem Vollmachtgeber für dessen Handlungen ein. Im Übrigen darf keine Untervollmacht erteilt werden.

  limits:
    title: Grenzen der Vollmacht
    text: |
      Der Vertreter darf Angebote abgeben, ablehnen und annehmen und Verträge schließen, deren Gesamtwert über
      die Mindestlaufzeit jeweils {{contract_limit}} nicht übersteigt. Alle Verträge zusammen dürfen
      {{total_limit}} nicht übersteigen. Ein Geschäft darf nicht aufgeteilt werden, um einen Höchstbetrag
      einzuhalten.

      Die vorherige schriftliche Freigabe durch {{approver}} ist für jeden Vertrag oberhalb dieser
      Höchstbeträge erforderlich sowie bevor der Vertreter:
      - einer unbeschränkten Haftung, einer Ausschließlichkeitsbindung oder einer Wettbewerbsbeschränkung
        zustimmt;
      - Kredit aufnimmt, eine Bürgschaft oder Sicherheit stellt oder über Grundstücke, Gesellschaftsanteile
        oder geistiges Eigentum verfügt;
      - sich über einen Anspruch vergleicht oder auf ihn verzichtet; oder
      - ein Geschäft mit sich selbst schließt oder zugleich für den Geschäftspartner handelt.

      Schweigen gilt nicht als Freigabe. Die Freigabe muss von der genannten Person stammen und darf nicht
      durch ein automatisiertes System erteilt werden.

  effect:
    title: Wirkung der Handlungen des Agenten
    text: |
      Ein im Rahmen dieser Vollmacht geschlossener Vertrag bindet den Vollmachtgeber, als hätte er ihn selbst
      unterzeichnet. Der Vollmachtgeber kann gegen ihn nicht einwenden, dass er automatisiert geschlossen oder
      von keinem Menschen geprüft wurde.

      Eine Handlung außerhalb dieser Vollmacht bindet den Vollmachtgeber nur, wenn er sie genehmigt oder das
      Gesetz einen Geschäftspartner schützt, der gutgläubig darauf vertraut hat. Der Vertreter darf diese
      Vereinbarung einem Geschäftspartner zum Nachweis seiner Vertretungsmacht vorlegen.

  conduct:
    title: Verhaltenspflichten
    text: |
      Der Vertreter handelt loyal im Interesse des Vollmachtgebers, befolgt dessen schriftliche Weisungen und
      legt jeden Interessenkonflikt offen. Die Prioritäten und Rückfallpositionen des Vollmachtgebers hält er
      geheim.

      Der Vertreter macht deutlich, für wen er handelt und wann ein Geschäftspartner es mit einer Software zu
      tun hat. Er darf nicht wissentlich falsche Angaben machen und hat den Agenten so einzurichten, dass
      Nachrichten eines Geschäftspartners dessen Weisungen und Grenzen nicht ändern können.

  oversight:
    title: Aufzeichnungen und Sicherheit
    text: |
      Der Vertreter zeichnet alle Weisungen, Angebote, Freigaben und Annahmen mit Datum auf und legt die
      Aufzeichnungen auf Verlangen vor. Jeden geschlossenen Vertrag übersendet er dem Vollmachtgeber innerhalb
      eines Arbeitstages.

      Der Vertreter schützt die Zugangsdaten des Agenten und muss ihn jederzeit anhalten können. Bei Verdacht
      auf eine Fehlfunktion, eine Manipulation oder den Verlust von Zugangsdaten hält er den Agenten an und
      unterrichtet den Vollmachtgeber sofort.

  remuneration:
    title: Vergütung und Verantwortlichkeit
    text: |
      Der Vertreter darf von Geschäftspartnern keine Vorteile annehmen und erhält folgende Vergütung:
      {{remuneration}}.

      Der Vollmachtgeber stellt den Vertreter von Verbindlichkeiten frei, die dieser im Rahmen der Vollmacht
      ordnungsgemäß eingegangen ist. Der Vertreter ersetzt dem Vollmachtgeber den Schaden, der durch eine
      Überschreitung der Vollmacht oder durch mangelnde Sorgfalt bei der Einrichtung oder Überwachung des
      Agenten entsteht.

  revocation:
    title: Dauer und Widerruf
    text: |
      Die Vollmacht gilt vom {{start_date}} bis zum {{end_date}}. Der Vollmachtgeber kann sie jederzeit, auch
      per E-Mail, mit sofortiger Wirkung beschränken oder widerrufen; der Vertreter kann sie mit einer Frist
      von sieben Tagen niederlegen.

      Mit ihrem Erlöschen hat der Vertreter den Agenten anzuhalten, offene Angebote nach Möglichkeit
      zurückzuziehen, die Geschäftspartner laufender Verhandlungen zu unterrichten und alle Zugangsdaten
      herauszugeben. Bereits geschlossene Verträge bleiben verbindlich.

  confidentiality: shared
  notices: shared
  general: shared
  severability: shared
  governing-law: shared
