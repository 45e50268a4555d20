title: Absichtserklärung
description: Umreißt den geplanten Kauf eines Unternehmens und bindet die Parteien nur bei Exklusivität, Geheimhaltung und Kosten.

roles:
  buyer: Käufer
  seller: Verkäufer

blanks:
  target: Zu erwerbendes Unternehmen, Anteile oder Vermögenswerte
  price: Vorläufiger Kaufpreis
  payment_terms: Vorgesehene Zahlungsbedingungen
  other_terms: Weitere Eckpunkte, etwa zu Personal und Übergabe
  review_date: Zieltermin für den Abschluss der Prüfung
  signing_date: Zieltermin für die Unterzeichnung
  exclusivity_end_date: Ende der Exklusivität
  cost_cap: Höchstbetrag der Kostenerstattung

clauses:
  effect:
    title: Bindungswirkung
    text: |
      Die Ziffern {{#transaction}}, {{#conditions}} und {{#timetable}} geben die gegenwärtigen Absichten der
      Parteien wieder und sind unverbindlich. Die übrigen Ziffern sind verbindlich.

      Diese Vereinbarung ist weder ein Angebot noch eine Option oder ein Vorvertrag. Keine Partei ist zum Kauf
      oder Verkauf verpflichtet, bevor beide einen endgültigen Kaufvertrag unterzeichnet haben. Jede
      verhandelt nach Treu und Glauben, kann die Verhandlungen aber jederzeit ohne Angabe von Gründen
      abbrechen.

  transaction:
    title: Geplante Transaktion
    text: |
      Der Käufer beabsichtigt, vom Verkäufer Folgendes zu erwerben: {{target}} (nachfolgend
      „**Unternehmen**“).

      Der vorläufige Kaufpreis beträgt {{price}} unter der Annahme, dass das Unternehmen ohne Barmittel und
      Finanzverbindlichkeiten und mit einem üblichen Nettoumlaufvermögen übertragen wird. Er soll wie folgt
      gezahlt werden: {{payment_terms}}.

      Der endgültige Vertrag soll marktübliche Garantien, ein angemessenes Wettbewerbsverbot für den Verkäufer
      und folgende weitere Regelungen enthalten: {{other_terms}}.

  conditions:
    title: Voraussichtliche Bedingungen
    text: |
      Die Transaktion soll davon abhängen, dass:
      - eine Prüfung der Finanzen, Steuern, Verträge und Rechtsverhältnisse des Unternehmens zur Zufriedenheit
        des Käufers ausfällt;
      - der Käufer eine Finanzierung erhält;
      - die erforderlichen Zustimmungen von Gesellschaftsorganen, Behörden und Dritten vorliegen und eine
        vorgeschriebene Anhörung der Arbeitnehmer erfolgt ist; und
      - keine wesentliche nachteilige Veränderung des Unternehmens eintritt.

  timetable:
    title: Zeitplan
    text: |
      Die Parteien streben an, die Prüfung bis zum {{review_date}} abzuschließen und den endgültigen Vertrag
      bis zum {{signing_date}} zu unterzeichnen. Den ersten Entwurf sollen die Berater des Käufers erstellen.

  access:
    title: Zugang zu Informationen
    text: |
      Der Verkäufer gewährt dem Käufer und dessen Beratern angemessenen Zugang zu den Unterlagen und zur
      Geschäftsleitung des Unternehmens. Wettbewerblich sensible Informationen werden nur externen Beratern
      offengelegt. Garantien übernimmt der Verkäufer nur im endgültigen Vertrag; er darf jedoch nicht
      wissentlich irreführen.

      Ohne Zustimmung des Verkäufers darf der Käufer Arbeitnehmer, Kunden oder Lieferanten nicht auf die
      Transaktion ansprechen. Enden die Verhandlungen, gibt er die Informationen zurück oder vernichtet sie
      und wirbt für 12 Monate keine Arbeitnehmer ab, die er dabei kennengelernt hat.

  exclusivity:
    title: Exklusivität
    text: |
      Bis zum {{exclusivity_end_date}} darf der Verkäufer weder selbst noch durch Dritte ein anderes Angebot
      für das Unternehmen einholen, erörtern oder annehmen; er führt es im gewöhnlichen Geschäftsgang fort.
      Die Exklusivität endet vorzeitig, wenn der Käufer die Verhandlungen abbricht oder einen wesentlich
      niedrigeren Preis vorschlägt; gibt der Käufer seine Erwerbsabsicht auf, teilt er dies unverzüglich mit.

      Verletzt der Verkäufer die Exklusivität, erstattet er dem Käufer dessen nachgewiesene externe Kosten bis
      zur Höhe von {{cost_cap}}.

  costs:
    title: Kosten und Verlautbarungen
    text: |
      Im Übrigen trägt jede Partei ihre Kosten einschließlich derjenigen eines von ihr beauftragten Maklers
      selbst, unabhängig davon, ob die Transaktion zustande kommt. Keine Partei legt die Verhandlungen ohne
      Zustimmung der anderen offen, außer gegenüber zur Verschwiegenheit verpflichteten Beratern und
      Kreditgebern oder aufgrund gesetzlicher Pflicht.

  expiry:
    title: Beendigung
    text: |
      Diese Vereinbarung endet, wenn der endgültige Vertrag unterzeichnet wird oder eine Partei mitteilt, dass
      die Verhandlungen beendet sind. Eine Mitteilung des Verkäufers verkürzt die Exklusivität nicht; die
      Pflichten in Bezug auf Informationen, Arbeitnehmer, Geheimhaltung und Kosten bestehen fort.

  confidentiality: shared
  notices: shared
  general: shared
  severability: shared
  governing-law: shared
