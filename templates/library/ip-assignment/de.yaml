title: Vertrag zur Übertragung geistigen Eigentums
description: Überträgt die Rechte an vorhandenem Code, an Gestaltungen, Texten oder Erfindungen auf einen neuen Inhaber.

roles:
  assignor: Veräußerer
  assignee: Erwerber

blanks:
  works: Übertragene Werke, Erfindungen und Schutzrechte
  price: Kaufpreis
  payment_date: Zahlungstermin
  exceptions: Etwaiges Fremdmaterial und bestehende Lizenzen

clauses:
  works:
    title: Werke
    text: |
      Gegenstand dieser Vereinbarung ist Folgendes samt allen Entwürfen, Quelldateien und der Dokumentation:
      {{works}} (nachfolgend „**Werke**“).

  assignment:
    title: Übertragung
    text: |
      Mit Wirkung ab Zahlung des Kaufpreises überträgt der Veräußerer dem Erwerber alle Rechte des geistigen
      Eigentums an den Werken, weltweit und für die gesamte Schutzdauer einschließlich Verlängerungen. Der
      Erwerber nimmt die Übertragung an. Sie umfasst:
      - die urheberrechtlichen Befugnisse und Datenbankrechte einschließlich der Rechte, die Werke in jedem
        Medium zu vervielfältigen, zu bearbeiten, zu übersetzen, zu verbreiten, zu vermieten, aufzuführen und
        öffentlich wiederzugeben;
      - die Rechte an Designs, Erfindungen, Marken und Know-how samt allen Eintragungen und dem Recht, solche
        anzumelden und die Priorität in Anspruch zu nehmen; und
      - das Recht, gegen frühere Verletzungen vorzugehen und das dabei Erlangte zu behalten.

      Soweit ein Recht nicht übertragbar ist, räumt der Veräußerer ein ausschließliches, unwiderrufliches,
      übertragbares und unterlizenzierbares Nutzungsrecht gleichen Umfangs ein. Zur Verwertung der Werke ist
      der Erwerber nicht verpflichtet.

  moral-rights:
    title: Urheberpersönlichkeitsrechte
    text: |
      Soweit gesetzlich zulässig, ist der Veräußerer damit einverstanden, dass die Werke geändert, mit anderen
      verbunden und ohne Urhebernennung veröffentlicht werden, und holt dasselbe Einverständnis von jedem
      weiteren Urheber ein. Das Recht, eine Entstellung zu verbieten, die dem Ansehen eines Urhebers schadet,
      bleibt unberührt.

  price:
    title: Kaufpreis
    text: |
      Der Kaufpreis beträgt {{price}} zuzüglich etwa anfallender Umsatzsteuer und ist bis zum {{payment_date}}
      zu zahlen. Er gilt alle in Ziffer {{#assignment}} genannten Nutzungsarten ab. Lizenzgebühren sind nicht
      geschuldet; ausgenommen ist eine weitere Vergütung, die einem Urheber oder Erfinder nach zwingendem
      Recht zusteht.

  handover:
    title: Übergabe und Mitwirkung
    text: |
      Innerhalb von sieben Tagen nach der Zahlung übergibt der Veräußerer die Werke in bearbeitbarer Form samt
      den zugehörigen Urkunden, Konten und Zugangsdaten. Danach stellt er die Nutzung der Werke ein und hält
      ihre unveröffentlichten Teile geheim. Seine allgemeinen Fähigkeiten und Erfahrungen darf er weiterhin
      frei nutzen.

      Auf Verlangen und Kosten des Erwerbers unterzeichnet der Veräußerer die Unterlagen und leistet die
      Unterstützung, die vernünftigerweise erforderlich sind, um die Rechte eintragen zu lassen, zu erlangen
      oder durchzusetzen. Die Gebühren für die Umschreibung und alle späteren Verlängerungen trägt der
      Erwerber.

  warranties:
    title: Zusicherungen
    text: |
      Folgendes Fremdmaterial und folgende bestehende Lizenzen werden offengelegt: {{exceptions}}. Unter
      diesem Vorbehalt sichert der Veräußerer zu, dass:
      - er alleiniger Inhaber der Rechte ist und die Rechte aller mitwirkenden Arbeitnehmer und Auftragnehmer
        erworben hat;
      - er sie keinem anderen übertragen, lizenziert oder verpfändet hat;
      - die Werke nicht aus fremden Werken übernommen sind und nach seinem besten Wissen keine Rechte Dritter
        verletzen; und
      - wegen der Werke keine Ansprüche anhängig oder angedroht und alle fälligen Eintragungsgebühren gezahlt
        sind.

      Der Veräußerer ersetzt dem Erwerber den Schaden und die angemessenen Rechtsverfolgungskosten, die aus
      einer Verletzung dieser Zusicherungen entstehen. Der Erwerber zeigt Ansprüche Dritter unverzüglich an
      und hört den Veräußerer an, bevor er sich darüber vergleicht.

  notices: shared
  general: shared
  severability: shared
  governing-law: shared
