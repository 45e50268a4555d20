title: Gerätemietvertrag
description: Vermietet Maschinen, Werkzeuge oder technische Geräte für einen bestimmten Zeitraum.

roles:
  owner: Vermieter
  renter: Mieter

blanks:
  equipment: Geräte, Zubehör und Seriennummern
  site: Einsatzort
  daily_rate: Tagesmiete
  deposit: Kaution
  equipment_value: Zeitwert der Geräte

clauses:
  equipment:
    title: Mietsache
    text: |
      Der Vermieter vermietet dem Mieter Folgendes: {{equipment}} (nachfolgend „**Mietsache**“). Einsatzort
      ist: {{site}}. Die Mietzeit läuft vom {{start_date}} bis zum {{end_date}} und kann nur mit schriftlicher
      Zustimmung des Vermieters verlängert werden.

      Die Mietsache bleibt Eigentum des Vermieters. Der Mieter darf sie weder verkaufen, verpfänden, verleihen
      oder untervermieten noch ihre Kennzeichnungen entfernen; jeden Pfändungsversuch zeigt er sofort an.

  handover:
    title: Übergabe
    text: |
      Der Vermieter stellt die Mietsache sauber, sicher und betriebsbereit samt Anleitungen und
      vorgeschriebenen Prüfbescheinigungen bereit. Soweit nichts anderes vereinbart ist, holt der Mieter sie
      auf eigene Kosten an der Anschrift des Vermieters ab und bringt sie dorthin zurück.

      Bei Übergabe und Rückgabe prüfen die Parteien die Mietsache gemeinsam und protokollieren ihren Zustand
      und etwaige Zählerstände.

  charges:
    title: Miete und Kaution
    text: |
      Die Miete beträgt {{daily_rate}} für jeden Tag der Mietzeit und wird monatlich oder, falls früher, bei
      Rückgabe in Rechnung gestellt. Kraftstoff und Verbrauchsmaterial trägt der Mieter.

      Vor der Übergabe leistet der Mieter eine Kaution von {{deposit}}. Der Vermieter zahlt sie innerhalb von
      14 Tagen nach der Rückgabe zurück, abzüglich einzeln aufgeführter Beträge, die der Mieter schuldet.

      Der Mieter kann bis drei Tage vor Mietbeginn kostenfrei stornieren. Danach schuldet er die Miete für bis
      zu drei Tage, sofern der Vermieter die Mietsache nicht anderweitig vermietet.

  invoices: shared

  use:
    title: Gebrauch
    text: |
      Der Mieter ist verpflichtet:
      - die Mietsache nur bestimmungsgemäß, innerhalb ihrer Belastungsgrenzen und im Einklang mit ihrer
        Anleitung und dem Gesetz zu verwenden;
      - sie nur von geschulten und, soweit erforderlich, dazu berechtigten Personen bedienen zu lassen;
      - die täglichen Kontrollen durchzuführen und sie gegen Diebstahl und Witterung zu sichern; und
      - sie ohne Zustimmung weder zu verändern noch zu reparieren oder an einen anderen Einsatzort zu
        verbringen.

      Der Vermieter darf die Mietsache nach angemessener Ankündigung besichtigen.

  breakdowns:
    title: Störungen
    text: |
      Tritt eine Störung auf, stellt der Mieter den Gebrauch ein und unterrichtet den Vermieter sofort. Hat
      der Mieter die Störung nicht verursacht, so repariert oder ersetzt der Vermieter die Mietsache auf
      eigene Kosten, für die Ausfallzeit ist keine Miete geschuldet, und der Mieter kann kündigen, wenn der
      Ausfall länger als zwei Arbeitstage dauert.

  loss:
    title: Verlust, Beschädigung und Versicherung
    text: |
      Von der Übergabe bis zur Rückgabe haftet der Mieter für Verlust und Beschädigung der Mietsache,
      ausgenommen gewöhnliche Abnutzung und ihr anhaftende Mängel. Er ersetzt die Reparaturkosten oder, wenn
      die Reparatur unwirtschaftlich ist, den Wert der Mietsache, der mit insgesamt {{equipment_value}}
      vereinbart wird.

      Der Mieter versichert die Mietsache zu diesem Wert sowie seine Haftpflicht aus ihrem Betrieb. Unfälle
      und Diebstähle meldet er sofort dem Vermieter, Diebstähle auch der Polizei.

  return:
    title: Rückgabe
    text: |
      Der Mieter gibt die Mietsache pünktlich, vollständig, gereinigt und mit demselben Tankfüllstand zurück.
      Er schuldet die Tagesmiete für jeden Tag der Verspätung sowie die angemessenen Kosten einer Reinigung,
      Betankung oder Rückholung, die durch ihn erforderlich wird.

  termination-for-cause: shared
  notices: shared
  general: shared
  severability: shared
  governing-law: shared
