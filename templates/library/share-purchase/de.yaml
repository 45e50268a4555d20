title: Anteilskaufvertrag
description: Verkauft Anteile an einer kleinen, nicht börsennotierten Gesellschaft mit den grundlegenden Garantien.

roles:
  seller: Verkäufer
  buyer: Käufer

blanks:
  company: Firma und Registernummer der Gesellschaft
  shares: Zahl, Gattung und Nennbetrag der Anteile
  holding: Verkaufter Anteil am Kapital
  price: Kaufpreis
  bank_account: Konto des Verkäufers
  completion_date: Vollzugstag
  disclosures: Etwaige zu den Garantien offengelegte Umstände
  accounts_date: Stichtag des letzten Jahresabschlusses
  warranty_cap: Höchstbetrag für Ansprüche wegen des Unternehmens

clauses:
  sale:
    title: Verkauf
    text: |
      Der Verkäufer verkauft dem Käufer folgende Anteile an {{company}} (nachfolgend „**Gesellschaft**“):
      {{shares}} (nachfolgend „**Anteile**“). Sie entsprechen {{holding}} ihres gezeichneten Kapitals und
      werden mit allen damit verbundenen Rechten einschließlich noch nicht ausgeschütteter Gewinne verkauft.

      Der Kaufpreis beträgt {{price}} und ist bei Vollzug auf folgendes Konto zu zahlen: {{bank_account}}.

  conditions:
    title: Vollzugsbedingungen
    text: |
      Der Vollzug setzt alle Zustimmungen zur Übertragung und alle Verzichte auf Vorkaufsrechte voraus, die
      nach dem Gesetz, der Satzung der Gesellschaft oder einer Gesellschaftervereinbarung erforderlich sind.
      Die Parteien bemühen sich angemessen, sie einzuholen. Liegen sie 30 Tage nach dem geplanten Vollzugstag
      noch nicht vollständig vor, kann eine Partei, die dies nicht zu vertreten hat, zurücktreten.

      Bis zum Vollzug übt der Verkäufer sein Stimmrecht so aus, dass das Unternehmen im gewöhnlichen
      Geschäftsgang fortgeführt wird; ohne Zustimmung des Käufers unterstützt er weder eine Gewinnausschüttung
      noch die Ausgabe von Anteilen oder die Veräußerung wesentlicher Vermögensgegenstände.

  completion:
    title: Vollzug
    text: |
      Der Vollzug ist für den {{completion_date}} geplant. Bei Vollzug zahlt der Käufer den Kaufpreis und
      tritt einer ihm offengelegten Gesellschaftervereinbarung bei; der Verkäufer übergibt eine unterzeichnete
      Abtretungserklärung und etwaige Anteilsscheine. Die Anteile gehen über, sobald der Kaufpreis eingegangen
      ist und die gesetzlichen Formerfordernisse erfüllt sind.

      Verlangt das Gesetz für diese Vereinbarung oder die Übertragung die notarielle Beurkundung oder eine
      andere besondere Form, halten die Parteien sie ein. Sie veranlassen unverzüglich die Eintragung des
      Käufers in die Gesellschafterliste.

  title:
    title: Garantien zu den Anteilen
    text: |
      Der Verkäufer garantiert zum Zeitpunkt der Unterzeichnung und des Vollzugs, dass die Gesellschaft
      wirksam besteht, dass er alleiniger Inhaber der Anteile ist und sie verkaufen darf und dass sie voll
      eingezahlt und frei von Pfandrechten, Optionen und sonstigen Rechten Dritter sind.

  business:
    title: Garantien zum Unternehmen
    text: |
      Der Verkäufer legt Folgendes offen: {{disclosures}}. Unter diesem Vorbehalt garantiert er zu denselben
      Zeitpunkten, dass:
      - der Jahresabschluss zum {{accounts_date}} ein den tatsächlichen Verhältnissen entsprechendes Bild der
        Lage der Gesellschaft vermittelt und sie seither im gewöhnlichen Geschäftsgang geführt wurde;
      - die Gesellschaft ihre Steuererklärungen abgegeben und die fälligen Steuern und Sozialabgaben gezahlt
        hat;
      - niemand Anspruch auf die Ausgabe weiterer Anteile hat;
      - die Gesellschaft nicht insolvent und nach Kenntnis des Verkäufers keinen wesentlichen Streitigkeiten
        oder Ermittlungen ausgesetzt ist; und
      - die Gesellschaft nach Kenntnis des Verkäufers über die für ihren Betrieb nötigen Vermögensgegenstände,
        Genehmigungen und Rechte verfügt und keinen Vertrag wesentlich verletzt.

  claims:
    title: Ansprüche
    text: |
      Ist eine Garantie unrichtig, ersetzt der Verkäufer dem Käufer den daraus entstehenden Schaden. Der
      Käufer zeigt einen Anspruch unverzüglich an und beteiligt den Verkäufer an der Abwehr damit
      zusammenhängender Ansprüche Dritter.

      Ansprüche nach Ziffer {{#business}} sind innerhalb von 18 Monaten nach dem Vollzug anzuzeigen, bei
      Steuern innerhalb von sechs Monaten nach Bestandskraft der Festsetzung. Sie sind auf insgesamt
      {{warranty_cap}} begrenzt, alle Ansprüche zusammen auf den Kaufpreis. Bei Arglist gelten diese
      Beschränkungen nicht.

  costs:
    title: Kosten und Steuern
    text: |
      Notar- und Registerkosten sowie etwaige Verkehrsteuern trägt der Käufer. Die Kosten ihrer Berater und
      die Steuern auf ihr Einkommen oder ihre Gewinne trägt jede Partei selbst.

  confidentiality: shared
  notices: shared
  general: shared
  severability: shared
  governing-law: shared
