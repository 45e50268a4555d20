title: Software-Abonnementvertrag (SaaS)
description: Gewährt einem Unternehmen Zugang zu gehosteter Software, mit Verfügbarkeitszusage und Rückgabe seiner Daten.

roles:
  provider: Anbieter
  customer: Kunde

blanks:
  service: Dienst und Tarif
  user_count: Zahl der Nutzer
  availability: Monatliche Verfügbarkeit
  hosting_region: Staat oder Region der Datenspeicherung
  monthly_fee: Monatliches Entgelt
  initial_term_end: Ende der Erstlaufzeit

clauses:
  service:
    title: Dienst
    text: |
      Ab dem {{start_date}} stellt der Anbieter Folgendes über das Internet bereit: {{service}} (nachfolgend
      „**Dienst**“). Der Kunde darf den Dienst während der Laufzeit dieser Vereinbarung für sein eigenes
      Unternehmen nutzen. Die Zahl der namentlich benannten Nutzer darf {{user_count}} nicht übersteigen.

      Der Dienst muss im Wesentlichen wie in seiner Dokumentation beschrieben funktionieren. Der Anbieter
      behält alle Rechte daran und darf ihn weiterentwickeln, seine Funktionen während eines bezahlten
      Zeitraums jedoch nicht wesentlich einschränken.

  availability:
    title: Verfügbarkeit und Support
    text: |
      Der Dienst muss in jedem Kalendermonat zu {{availability}} der Zeit verfügbar sein. Wartungsarbeiten von
      bis zu vier Stunden im Monat, die zwei Tage vorher angekündigt und außerhalb der Geschäftszeiten
      durchgeführt werden, gelten nicht als Ausfallzeit.

      Für jeden angefangenen Prozentpunkt, um den die Verfügbarkeit unterschritten wird, schreibt der Anbieter
      ein Zehntel des Entgelts für diesen Monat gut, höchstens das volle Entgelt. Wird sie in drei
      aufeinanderfolgenden Monaten unterschritten, kann der Kunde diese Vereinbarung fristlos kündigen.

      Der Anbieter beantwortet Supportanfragen bis zum Ende des nächsten Arbeitstages.

  use:
    title: Zulässige Nutzung
    text: |
      Der Kunde ist für seine Nutzer verantwortlich und hält deren Zugangsdaten geheim. Er darf den Dienst
      nicht weiterverkaufen, darin keine rechtswidrigen Inhalte speichern, seine Beschränkungen nicht umgehen
      und seine Sicherheit nicht beeinträchtigen.

      Der Anbieter darf den Zugang sperren, soweit dies zur Abwehr einer ernsten Gefahr oder einer
      rechtswidrigen Nutzung erforderlich ist oder wenn ein Entgelt 14 Tage nach einer schriftlichen Mahnung
      noch offen ist. Er begründet die Sperre und hebt sie auf, sobald ihr Anlass entfallen ist.

  data:
    title: Kundendaten
    text: |
      Daten, die der Kunde in den Dienst einstellt, stehen weiterhin dem Kunden zu. Der Anbieter verwendet sie
      nur zur Erbringung des Dienstes und nicht ohne schriftliche Zustimmung zum Training von Modellen
      künstlicher Intelligenz.

      Der Anbieter schützt die Daten durch geeignete Sicherheitsmaßnahmen, sichert sie täglich, meldet jeden
      unbefugten Zugriff unverzüglich und speichert sie in folgendem Gebiet: {{hosting_region}}.

      Der Kunde kann seine Daten bis 30 Tage nach Beendigung dieser Vereinbarung jederzeit unentgeltlich in
      einem gängigen Format exportieren. Der Anbieter löscht sie innerhalb der darauffolgenden 60 Tage.

  fees:
    title: Entgelt
    text: |
      Das Entgelt beträgt monatlich {{monthly_fee}} und wird im Voraus in Rechnung gestellt. Der Anbieter kann
      es mit einer Ankündigungsfrist von 60 Tagen ändern, frühestens zum Ende der Erstlaufzeit. Der Kunde kann
      diese Vereinbarung dann zum Tag der Änderung kündigen.

  invoices: shared

  infringement:
    title: Ansprüche Dritter
    text: |
      Der Anbieter verteidigt den Kunden gegen Ansprüche, die darauf gestützt sind, dass der Dienst Rechte des
      geistigen Eigentums verletze, und der Kunde den Anbieter gegen Ansprüche, die darauf gestützt sind, dass
      die Kundendaten rechtswidrig seien. Die verteidigende Partei trägt den daraus folgenden Schadensersatz
      und die Kosten, sofern sie unverzüglich unterrichtet wird und die Verteidigung führen darf.

  term:
    title: Laufzeit
    text: |
      Die Erstlaufzeit endet am {{initial_term_end}}. Danach verlängert sich diese Vereinbarung von Monat zu
      Monat. Jede Partei kann sie mit einer Frist von {{notice_days}} Tagen kündigen, frühestens zum Ende der
      Erstlaufzeit. Für die Zeit nach der Beendigung gezahlte Entgelte werden erstattet.

  termination-for-cause: shared
  confidentiality: shared
  personal-data: shared
  liability: shared
  force-majeure: shared
  notices: shared
  general: shared
  severability: shared
  governing-law: shared
