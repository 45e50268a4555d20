title: Aufhebungsvertrag zum Arbeitsverhältnis
description: Beendet ein Arbeitsverhältnis einvernehmlich, mit Restvergütung, Abfindung und Zeugnis.

roles:
  employer: Arbeitgeber
  employee: Arbeitnehmer

blanks:
  employment_start_date: Beginn des Arbeitsverhältnisses
  leaving_date: Letzter Tag des Arbeitsverhältnisses
  reason: Grund der Aufhebung
  release_date: Erster Tag der Freistellung
  holiday_days: Resturlaub in Tagen
  other_payments: Etwaige Boni, Überstundenvergütung und sonstige offene Beträge
  severance: Bruttoabfindung

clauses:
  ending:
    title: Beendigung des Arbeitsverhältnisses
    text: |
      Das seit dem {{employment_start_date}} bestehende Arbeitsverhältnis endet einvernehmlich am
      {{leaving_date}} (nachfolgend „**Beendigungstag**“). Der Grund ist: {{reason}}.

      Der Arbeitnehmer übergibt seine Aufgaben ordnungsgemäß und ist ab dem {{release_date}} unter Fortzahlung
      der vollen Vergütung von der Arbeit freigestellt. Er kann den Beendigungstag mit einer Ankündigungsfrist
      von sieben Tagen vorverlegen; die Gehaltszahlung endet dann mit dem früheren Tag, die Abfindung bleibt
      unverändert.

  final-pay:
    title: Restvergütung
    text: |
      Der Arbeitgeber gewährt Gehalt und Nebenleistungen bis zum Beendigungstag. Mit dem letzten Gehalt gilt
      er den Resturlaub von {{holiday_days}} Tagen ab, erstattet offene Auslagen und zahlt Folgendes:
      {{other_payments}}.

      Alle erworbenen Versorgungsanwartschaften bleiben dem Arbeitnehmer erhalten. Der Arbeitgeber erläutert
      schriftlich, wie eine etwaige betriebliche Altersversorgung oder Versicherung fortgeführt oder
      übertragen werden kann.

  severance:
    title: Abfindung
    text: |
      Innerhalb von 14 Tagen nach dem Beendigungstag zahlt der Arbeitgeber für den Verlust des Arbeitsplatzes
      eine Abfindung von {{severance}} brutto abzüglich der gesetzlichen Abzüge. Sie schließt eine etwaige
      gesetzliche Abfindung ein und erhöht sich auf deren Betrag, wenn sie sonst niedriger wäre.

  reference:
    title: Zeugnis und Arbeitspapiere
    text: |
      Bis zum Beendigungstag erteilt der Arbeitgeber dem Arbeitnehmer ein wahrheitsgemäßes und wohlwollendes
      schriftliches Zeugnis und händigt ihm die für Steuer, Sozialversicherung und Arbeitslosengeld
      erforderlichen Unterlagen aus. Auskünfte erteilt er im Einklang mit dem Zeugnis. Die Parteien stimmen
      ab, wie das Ausscheiden bekannt gegeben wird.

  property:
    title: Rückgabe von Eigentum
    text: |
      Bis zum Beendigungstag gibt der Arbeitnehmer alle Schlüssel, Geräte, Unterlagen und sonstigen
      Gegenstände des Arbeitgebers zurück, übergibt die Zugänge zu dessen Konten und löscht dessen Daten von
      privaten Geräten. Private Dateien darf er zuvor entfernen.

  continuing-duties:
    title: Nachwirkende Pflichten
    text: |
      Der Arbeitnehmer wahrt die Geschäftsgeheimnisse des Arbeitgebers auch weiterhin. Keine Partei äußert
      sich unwahr oder herabsetzend über die andere. Der Arbeitgeber entbindet den Arbeitnehmer von jedem
      Wettbewerbsverbot für die Zeit nach dem Beendigungstag.

      Diese Vereinbarung hindert keine Partei daran, Missstände zu melden, über Belästigung oder
      Diskriminierung zu sprechen, als Zeuge auszusagen oder sich an eine Behörde zu wenden.

  release:
    title: Ausgleichsklausel
    text: |
      Mit Erfüllung dieser Vereinbarung sind alle gegenseitigen Ansprüche aus dem Arbeitsverhältnis und seiner
      Beendigung erledigt. Ausgenommen sind erworbene Versorgungsanwartschaften, Ansprüche wegen
      Arbeitsunfällen oder Berufskrankheiten, die Haftung für vorsätzliches Fehlverhalten und gesetzlich
      unverzichtbare Rechte.

  advice:
    title: Beratung und Widerruf
    text: |
      Der Arbeitnehmer hatte Zeit, diese Vereinbarung zu überdenken und sich unabhängig beraten zu lassen. Ihm
      ist bekannt, dass eine einvernehmliche Beendigung das Arbeitslosengeld mindern oder hinausschieben kann
      und dass eine unverzügliche Meldung bei der Arbeitsverwaltung erforderlich sein kann.

      Der Arbeitnehmer kann diese Vereinbarung innerhalb von 14 Tagen nach der Unterzeichnung oder einer
      längeren gesetzlichen Frist ohne Angabe von Gründen durch Mitteilung widerrufen. Verlangt das Gesetz
      eine bestimmte Form, die Bescheinigung eines Beraters oder eine behördliche Zustimmung, wird diese
      Vereinbarung erst wirksam, wenn dieses Erfordernis erfüllt ist.

  notices: shared
  general: shared
  severability: shared
  governing-law: shared
