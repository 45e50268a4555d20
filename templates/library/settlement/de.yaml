title: Vergleichsvereinbarung
description: Beendet einen Streit durch eine Zahlung und die gegenseitige Abgeltung von Ansprüchen.

roles:
  claimant: Anspruchsteller
  respondent: Anspruchsgegner

blanks:
  dispute: Beschreibung des Streits
  proceedings: Gegebenenfalls Gericht und Aktenzeichen
  settlement_sum: Vergleichsbetrag
  payment_date: Zahlungstermin
  bank_account: Konto des Anspruchstellers
  other_steps: Etwaige weitere vereinbarte Schritte

clauses:
  dispute:
    title: Streitgegenstand
    text: |
      Zwischen den Parteien besteht Streit über Folgendes: {{dispute}} (nachfolgend „**Streit**“). Hierzu sind
      folgende Verfahren anhängig: {{proceedings}}.

      Um Ungewissheit und Kosten ein Ende zu setzen, legen sie den Streit im Wege gegenseitigen Nachgebens
      bei. Keine Partei erkennt damit eine Rechtspflicht oder eine Behauptung der anderen an.

  payment:
    title: Zahlung und weitere Schritte
    text: |
      Der Anspruchsgegner zahlt dem Anspruchsteller bis zum {{payment_date}} einen Betrag von
      {{settlement_sum}} (nachfolgend „**Vergleichsbetrag**“) auf folgendes Konto: {{bank_account}}. Der
      Betrag schließt alle Zinsen, Kosten und etwaige Umsatzsteuer ein und ist ohne Aufrechnung zu zahlen. Der
      Anspruchsteller bestätigt den Eingang und erteilt eine steuerrechtlich erforderliche Rechnung oder
      Gutschrift.

      Bis zu diesem Tag veranlassen die Parteien außerdem Folgendes: {{other_steps}}.

      Jede Partei trägt die Steuern, die das Gesetz ihr wegen dieses Vergleichs auferlegt. Eine Änderung des
      Kontos ist nur wirksam, wenn der Anspruchsteller sie in einer unterzeichneten Mitteilung bestätigt.

  release:
    title: Gegenseitige Abgeltung
    text: |
      Mit vollständigem Eingang des Vergleichsbetrags erlässt jede Partei der anderen sowie deren
      Organmitgliedern und Arbeitnehmern alle Ansprüche aus dem Streit, gleich ob bekannt oder unbekannt. Jede
      übernimmt das Risiko, dass sich der Sachverhalt anders darstellt, als sie derzeit annimmt.

      Von der Abgeltung ausgenommen sind Pflichten aus dieser Vereinbarung, Arglist bei ihrem Zustandekommen,
      Ansprüche ohne Bezug zum Streit und gesetzlich unverzichtbare Rechte. Sonstige Verträge zwischen den
      Parteien bestehen fort.

      Keine Partei darf einen abgegoltenen Anspruch geltend machen oder durch andere geltend machen lassen.
      Tut sie es dennoch, erstattet sie der anderen die angemessenen Kosten der Rechtsverteidigung.

  proceedings:
    title: Verfahren und Kosten
    text: |
      Bis zum Zahlungstermin wird keine Partei wegen des Streits ein Verfahren einleiten oder weiterbetreiben,
      außer zur Wahrung einer nicht verlängerbaren Frist. Soweit gesetzlich zulässig, ist die Verjährung bis
      60 Tage nach diesem Termin gehemmt.

      Innerhalb von sieben Tagen nach der Zahlung unternehmen die Parteien alles Erforderliche, um anhängige
      Verfahren endgültig zu beenden. Ihre außergerichtlichen Kosten trägt jede selbst; nicht erstattete
      Gerichtskosten werden hälftig geteilt. Auf Verlangen und Kosten einer Partei wirken beide daran mit,
      diesen Vergleich in vollstreckbarer Form festzuhalten.

  default:
    title: Ausbleiben der Zahlung
    text: |
      Ein überfälliger Betrag ist zum gesetzlichen Zinssatz zu verzinsen. Ist er 14 Tage nach einer
      schriftlichen Mahnung noch offen, kann der Anspruchsteller entweder diese Vereinbarung durchsetzen oder
      durch Mitteilung von ihr zurücktreten. Mit dem Rücktritt leben die ursprünglichen Ansprüche und
      Einwendungen beider Parteien wieder auf; bereits gezahlte Beträge werden angerechnet.

  discretion:
    title: Vertraulichkeit
    text: |
      Jede Partei behandelt den Inhalt dieser Vereinbarung vertraulich und unterlässt es, die andere wegen des
      Streits herabzusetzen. Jede darf mitteilen, dass die Angelegenheit beigelegt ist.

      Zulässig bleiben die Offenlegung gegenüber Beratern, Versicherern oder Finanzbehörden, eine zur
      Durchsetzung dieser Vereinbarung erforderliche oder gesetzlich vorgeschriebene Offenlegung,
      wahrheitsgemäße Aussagen in Verfahren und gesetzlich geschützte Hinweise auf Missstände.

  assurances:
    title: Zusicherungen
    text: |
      Jede Partei sichert zu, keinen der von ihr erlassenen Ansprüche abgetreten zu haben. Jede unterzeichnet
      aus freiem Entschluss und hatte Gelegenheit, unabhängigen Rechtsrat einzuholen.

  notices: shared
  general: shared
  severability: shared
  governing-law: shared
