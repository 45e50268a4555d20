title: Kaufvertrag über ein Gebrauchtfahrzeug
description: Hält den Verkauf eines gebrauchten Pkw, Transporters oder Motorrads, dessen Zustand und die Übergabe fest.

roles:
  seller: Verkäufer
  buyer: Käufer

blanks:
  vehicle: Marke, Modell und Baujahr
  vin: Fahrzeug-Identifizierungsnummer
  registration: Amtliches Kennzeichen
  mileage: Tachostand mit Einheit
  accessories: Mitverkaufte Schlüssel und Zubehör
  price: Kaufpreis
  known_defects: Bekannte Mängel, Unfälle und Umbauten
  handover_date: Tag der Übergabe
  handover_place: Ort der Übergabe

clauses:
  vehicle:
    title: Fahrzeug
    text: |
      Der Verkäufer verkauft dem Käufer folgendes Gebrauchtfahrzeug: {{vehicle}} (nachfolgend „**Fahrzeug**“).
      Die Fahrzeug-Identifizierungsnummer lautet {{vin}}, das amtliche Kennzeichen {{registration}}; der
      Tachostand beträgt {{mileage}}.

      Mitverkauft sind folgende Schlüssel und folgendes Zubehör: {{accessories}}.

  price:
    title: Kaufpreis und Eigentum
    text: |
      Der Kaufpreis beträgt einschließlich etwaiger Steuern {{price}}. Der Käufer überweist ihn so, dass er
      spätestens bei der Übergabe eingegangen ist. Vorher muss der Verkäufer das Fahrzeug nicht übergeben; er
      erteilt eine Quittung. Das Eigentum geht über, sobald der Kaufpreis vollständig gezahlt und das Fahrzeug
      übergeben ist.

  statements:
    title: Erklärungen des Verkäufers
    text: |
      Der Verkäufer sichert zu, dass das Fahrzeug sein Eigentum und frei von Finanzierungen, Leasingverträgen,
      Pfandrechten und sonstigen Rechten Dritter ist.

      Der Verkäufer legt folgende Mängel, Unfallschäden und Umbauten offen: {{known_defects}}. Er erklärt,
      dass im Übrigen nach seinem besten Wissen:
      - der Tachostand der tatsächlichen Laufleistung entspricht;
      - das Fahrzeug keinen erheblichen Unfall-, Hochwasser- oder Brandschaden und nie einen Totalschaden
        erlitten hat;
      - es keinen Mangel aufweist, der die Verkehrssicherheit beeinträchtigt, und kein Sicherheitsrückruf
        unerledigt ist; und
      - es nicht als Taxi, Mietwagen oder Fahrschulfahrzeug genutzt wurde.

  condition:
    title: Zustand
    text: |
      Der Käufer hatte Gelegenheit, das Fahrzeug zu besichtigen, Probe zu fahren und von einem Mechaniker
      untersuchen zu lassen. Es wird im gegenwärtigen Zustand mit dem für Alter und Laufleistung üblichen
      Verschleiß unter Ausschluss der Sachmängelhaftung verkauft.

      Der Ausschluss gilt nicht für Ziffer {{#statements}}, für vom Verkäufer verschwiegene Mängel, bei
      Vorsatz oder grober Fahrlässigkeit und bei Verletzung des Lebens, des Körpers oder der Gesundheit.
      Handelt der Verkäufer als Unternehmer und ist der Käufer Verbraucher, behält der Käufer alle
      gesetzlichen Rechte. Eine übertragbare Herstellergarantie geht auf den Käufer über.

  handover:
    title: Übergabe
    text: |
      Der Verkäufer übergibt das Fahrzeug am {{handover_date}} im besichtigten Zustand samt
      Zulassungspapieren, dem Bericht über die letzte Hauptuntersuchung und den vorhandenen Wartungsnachweisen
      an folgendem Ort: {{handover_place}}. Zuvor trennt er seine Benutzerkonten vom Fahrzeug.

      Die Parteien halten Uhrzeit und Tachostand schriftlich fest. Zu diesem Zeitpunkt geht die Gefahr auf den
      Käufer über.

      Kommt eine Partei der Zahlung, Übergabe oder Abholung nicht innerhalb von sieben Tagen nach einer
      Mahnung nach, kann die andere vom Kauf zurücktreten; geleistete Zahlungen sind zu erstatten.

  registration:
    title: Ummeldung, Versicherung und Bußgelder
    text: |
      Der Käufer versichert das Fahrzeug ab der Übergabe und meldet es auf eigene Kosten innerhalb von sieben
      Tagen oder einer kürzeren gesetzlichen Frist um. Der Verkäufer unterzeichnet die nötigen Formulare und
      darf den Verkauf den Behörden und seinem Versicherer anzeigen.

      Steuern, Mautgebühren und Bußgelder trägt für die Zeit vor der Übergabe der Verkäufer, für die Zeit
      danach der Käufer.

  notices: shared
  general: shared
  severability: shared
  governing-law: shared
