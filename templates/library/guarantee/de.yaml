title: Bürgschaftsvertrag
description: Das Versprechen, für die Schuld eines anderen einzustehen, bis zu einem Höchstbetrag und einem festen Datum.

roles:
  creditor: Gläubiger
  guarantor: Bürge

blanks:
  debtor: Name und Anschrift des Hauptschuldners
  contract: Gesicherter Vertrag (Bezeichnung und Datum)
  maximum_amount: Höchstbetrag
  maximum_in_words: Höchstbetrag in Worten
  expiry_date: Ablaufdatum

clauses:
  guarantee:
    title: Bürgschaft
    text: |
      Der Gläubiger hat an {{debtor}} (nachfolgend „**Hauptschuldner**“) Kredit oder sonstige Leistungen
      aufgrund des folgenden Vertrags ausgereicht oder wird dies im Vertrauen auf diese Vereinbarung tun:
      {{contract}} (nachfolgend „**Hauptvertrag**“).

      Der Bürge verbürgt sich gegenüber dem Gläubiger für die Zahlung der Beträge, die der Hauptschuldner aus
      dem Hauptvertrag schuldet. Die Bürgschaft sichert keine anderen Schulden und reicht nicht weiter als die
      Haftung des Hauptschuldners selbst.

  limit:
    title: Höchstbetrag
    text: |
      Die Haftung des Bürgen ist einschließlich Zinsen und Kosten auf insgesamt {{maximum_amount}} begrenzt,
      in Worten: {{maximum_in_words}}. Jede Zahlung des Bürgen mindert diesen Höchstbetrag.

  demand:
    title: Inanspruchnahme
    text: |
      Der Gläubiger kann den Bürgen in Anspruch nehmen, wenn der Hauptschuldner einen Betrag nicht innerhalb
      von 14 Tagen nach einer schriftlichen Mahnung gezahlt hat. Die Zahlungsaufforderung muss schriftlich
      erfolgen und die Berechnung des Betrags enthalten; die Mahnung ist beizufügen. Der Bürge zahlt innerhalb
      von 14 Tagen nach Zugang.

      Der Bürge haftet selbstschuldnerisch neben dem Hauptschuldner. Der Gläubiger muss weder zuvor den
      Hauptschuldner verklagen noch andere Sicherheiten verwerten. Der Bürge kann alle Einwendungen und
      Einreden des Hauptschuldners gegen die Forderung geltend machen, außer solchen, die allein auf dessen
      Insolvenz beruhen.

  information:
    title: Unterrichtung
    text: |
      Der Gläubiger unterrichtet den Bürgen innerhalb von 30 Tagen, wenn der Hauptschuldner eine Zahlung
      versäumt, und teilt ihm den offenen Betrag einmal jährlich sowie auf Verlangen mit. Für Zinsen und
      Kosten, die anfallen, während eine solche Mitteilung überfällig ist, haftet der Bürge nicht.

  changes:
    title: Änderungen des Hauptvertrags
    text: |
      Eine Änderung, die die Verpflichtungen des Hauptschuldners erhöht oder verlängert, bindet den Bürgen
      nur, wenn er schriftlich zustimmt; andernfalls besteht die Bürgschaft zu den ursprünglichen Bedingungen
      fort. Eine kurze Stundung zugunsten des Hauptschuldners befreit den Bürgen nicht.

      Gibt der Gläubiger eine andere Sicherheit für die Forderung auf, wird der Bürge insoweit frei, als er
      aus ihr hätte Ersatz erlangen können.

  recourse:
    title: Rückgriff gegen den Hauptschuldner
    text: |
      Soweit der Bürge zahlt, gehen die Forderung des Gläubigers und ihre Sicherheiten auf ihn über; der
      Gläubiger gibt die zu ihrer Durchsetzung nötigen Unterlagen heraus. Der Bürge darf sie nicht zum
      Nachteil der Restforderung des Gläubigers aus dem Hauptvertrag geltend machen.

  expiry:
    title: Erlöschen
    text: |
      Die Bürgschaft erlischt, wenn der Hauptvertrag beendet ist und alle gesicherten Beträge gezahlt sind,
      spätestens am {{expiry_date}}. Danach besteht sie nur für Beträge fort, die bis dahin fällig geworden
      sind und innerhalb der folgenden 60 Tage eingefordert werden. Auf Verlangen bestätigt der Gläubiger das
      Erlöschen schriftlich.

  understanding:
    title: Risikohinweis
    text: |
      **Dem Bürgen ist bewusst, dass er den Höchstbetrag möglicherweise aus seinem eigenen Einkommen und
      Vermögen zahlen muss und ihn vom Hauptschuldner unter Umständen nicht zurückerhält.** Er hat eine
      Abschrift des Hauptvertrags erhalten und hatte Gelegenheit, unabhängigen Rechtsrat einzuholen.

      Verlangt das Gesetz für diese Bürgschaft eine eigenhändige Unterschrift oder Erklärung, einen Zeugen
      oder die Zustimmung des Ehegatten, so erfüllen die Parteien dieses Erfordernis, bevor der Gläubiger auf
      die Bürgschaft vertraut.

  notices: shared
  general: shared
  severability: shared
  governing-law: shared
