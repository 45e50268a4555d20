title: Treuhandvertrag
description: Lässt einen neutralen Dritten eine Zahlung verwahren, bis die vereinbarten Voraussetzungen erfüllt sind.

roles:
  payer: Zahler
  payee: Zahlungsempfänger
  escrow_agent: Treuhänder

blanks:
  transaction: Zugrunde liegender Vertrag (Bezeichnung und Datum)
  deposit_date: Einzahlungstermin
  amount: Treuhandbetrag
  escrow_account: Treuhandkonto
  release_conditions: Auszahlungsvoraussetzungen und erforderliche Nachweise
  objection_days: Widerspruchsfrist in Tagen
  long_stop_date: Letzter Tag für das Auszahlungsverlangen
  escrow_fee: Vergütung des Treuhänders

clauses:
  appointment:
    title: Treuhandauftrag
    text: |
      Der Zahler und der Zahlungsempfänger haben folgendes Geschäft geschlossen: {{transaction}} (nachfolgend
      „**Grundgeschäft**“). Sie beauftragen den Treuhänder, die Zahlung hierfür zu den nachstehenden
      Bedingungen zu verwahren.

      Der Treuhänder nimmt den Auftrag an und versichert, dass er von beiden unabhängig ist und jede für die
      Verwahrung fremder Gelder gesetzlich erforderliche Erlaubnis besitzt. Die anderen Parteien erteilen ihm
      die für die Identitäts- und Geldwäscheprüfung nötigen Auskünfte.

  deposit:
    title: Einzahlung
    text: |
      Bis zum {{deposit_date}} zahlt der Zahler {{amount}} (nachfolgend „**Treuhandbetrag**“) auf folgendes
      Konto ein: {{escrow_account}}. Der Treuhänder bestätigt beiden den Eingang innerhalb von zwei
      Arbeitstagen. Vor dieser Bestätigung muss der Zahlungsempfänger nicht leisten.

      Der Treuhänder verwahrt den Treuhandbetrag für die anderen Parteien getrennt von seinem eigenen Vermögen
      und darf ihn weder anlegen noch verleihen oder verpfänden. Etwaige Zinsen folgen dem Treuhandbetrag.

  release:
    title: Auszahlung an den Zahlungsempfänger
    text: |
      Der Treuhandbetrag ist auszuzahlen, wenn folgende Voraussetzungen erfüllt sind: {{release_conditions}}.

      Der Zahlungsempfänger kann die Auszahlung verlangen, indem er die Nachweise hierfür dem Treuhänder
      übersendet, der sie sofort an den Zahler weiterleitet. Widerspricht der Zahler nicht innerhalb von
      {{objection_days}} Tagen nach ihrem Zugang schriftlich unter Angabe von Gründen, zahlt der Treuhänder
      innerhalb von drei Arbeitstagen an den Zahlungsempfänger aus. In Höhe der Auszahlung erlischt die Schuld
      des Zahlers aus dem Grundgeschäft.

  refund:
    title: Rückzahlung an den Zahler
    text: |
      Ist bis zum {{long_stop_date}} keine Auszahlung verlangt worden, kann der Zahler die Rückzahlung
      verlangen. Der Treuhänder leitet das Verlangen an den Zahlungsempfänger weiter und zahlt den
      Treuhandbetrag innerhalb von drei Arbeitstagen zurück, sofern der Zahlungsempfänger nicht in derselben
      Form und Frist widerspricht.

  disputes:
    title: Widerspruch
    text: |
      Nach einem Widerspruch zahlt der Treuhänder einen unstreitigen Teil aus und verwahrt den Rest, bis ihm
      eine gemeinsame schriftliche Weisung oder ein rechtskräftiges und vollstreckbares Urteil oder ein
      solcher Schiedsspruch vorliegt. Eine gemeinsame Weisung befolgt er jederzeit.

      Der Treuhänder entscheidet den Streit nicht. Ist dieser nach 180 Tagen nicht beigelegt, kann der
      Treuhänder den Treuhandbetrag bei einem zuständigen Gericht oder einer amtlichen Hinterlegungsstelle
      hinterlegen und wird damit von seinen Pflichten frei.

  duties:
    title: Pflichten und Haftung des Treuhänders
    text: |
      Den Treuhänder treffen nur die hier genannten Pflichten. Er prüft, ob Unterlagen ihrem äußeren Anschein
      nach den Anforderungen entsprechen, muss aber Waren oder Leistungen nicht untersuchen. Vor jeder Zahlung
      überprüft er das Konto des Empfängers über einen gesonderten, bereits bekannten Kommunikationsweg. Eine
      gesetzlich oder gerichtlich untersagte Zahlung darf er zurückhalten.

      Der Treuhänder haftet nur für eigene Fahrlässigkeit, eigenen Vorsatz oder eigene Verstöße gegen diese
      Vereinbarung. Im Übrigen stellen ihn der Zahler und der Zahlungsempfänger als Gesamtschuldner von
      Ansprüchen und angemessenen Kosten frei, die aus seiner Tätigkeit entstehen.

  fee:
    title: Vergütung
    text: |
      Die Vergütung des Treuhänders beträgt einschließlich Steuern {{escrow_fee}}. Der Zahler und der
      Zahlungsempfänger zahlen bis zum Einzahlungstermin je die Hälfte. Ohne ihre Zustimmung darf die
      Vergütung nicht dem Treuhandbetrag entnommen werden.

  ending:
    title: Wechsel des Treuhänders und Beendigung
    text: |
      Mit einer Frist von 30 Tagen kann der Treuhänder sein Amt niederlegen oder von den anderen Parteien
      gemeinsam abberufen werden. Er überweist den Treuhandbetrag dann an den von ihnen benannten Nachfolger
      oder hinterlegt ihn mangels eines solchen nach Ziffer {{#disputes}}. Diese Vereinbarung endet, wenn der
      Treuhandbetrag ausgezahlt und beiden eine Schlussabrechnung übersandt ist.

  confidentiality: shared
  notices: shared
  general: shared
  severability: shared
  governing-law: shared
