title: Einwilligung in Foto- und Videoaufnahmen
description: Eine Person willigt in die Veröffentlichung von Fotos und Aufnahmen ein, die sie zeigen.

roles:
  producer: Produzent
  model: Modell

blanks:
  recording_date: Datum der Aufnahmen
  occasion: Anlass und Ort
  purposes: Verwendungszwecke
  media: Medien, etwa Website, soziale Netzwerke oder Druck
  compensation: Etwaiges Honorar oder sonstige Gegenleistung
  privacy_contact: Kontakt für Widerruf und Datenschutzanfragen

clauses:
  recordings:
    title: Aufnahmen
    text: |
      Diese Vereinbarung gilt für die Foto-, Video- und Tonaufnahmen des Modells, die am {{recording_date}}
      vom Produzenten oder in seinem Auftrag aus folgendem Anlass angefertigt werden: {{occasion}}
      (nachfolgend „**Aufnahmen**“).

  consent:
    title: Erlaubte Nutzung
    text: |
      Das Modell willigt ein, dass der Produzent die Aufnahmen zu folgenden Zwecken speichert, vervielfältigt
      und veröffentlicht: {{purposes}}, und zwar in folgenden Medien: {{media}}. Die Einwilligung gilt bis zum
      {{end_date}} für folgendes Gebiet: {{territory}}. Dem Modell ist bewusst, dass online veröffentlichte
      Inhalte weltweit abrufbar sind und von anderen kopiert werden können.

      Der Produzent darf die Aufnahmen zuschneiden, retuschieren und bearbeiten, sofern ihre Aussage nicht
      entstellt wird, und sie an Agenturen, Druckereien und Plattformen weitergeben, die für diese Zwecke
      tätig werden. Zur Nutzung ist er nicht verpflichtet. Das Modell erwirbt an ihnen kein Urheberrecht.

  limits:
    title: Grenzen der Nutzung
    text: |
      Ohne gesonderte schriftliche Einwilligung des Modells darf der Produzent nicht:
      - den Namen des Modells veröffentlichen oder ihm eine Äußerung zuschreiben, die es nicht getan hat;
      - die Aufnahmen in einem sexuellen, politischen, ehrverletzenden oder herabwürdigenden Zusammenhang
        verwenden;
      - sie Dritten zu deren eigener Nutzung verkaufen oder lizenzieren; oder
      - sie zur biometrischen Identifizierung, zum Training von Modellen künstlicher Intelligenz oder zur
        Erzeugung eines synthetischen Abbilds oder einer synthetischen Stimme verwenden.

  payment:
    title: Gegenleistung
    text: |
      Innerhalb von 14 Tagen nach der Anfertigung der Aufnahmen erhält das Modell zur vollständigen Abgeltung
      seiner Mitwirkung und der erlaubten Nutzung Folgendes: {{compensation}}. Überlassene Kopien darf es
      privat und in einer persönlichen Mappe verwenden.

  withdrawal:
    title: Widerruf und Datenschutz
    text: |
      Das Modell kann seine Einwilligung jederzeit durch Nachricht an {{privacy_contact}} widerrufen. Die
      bisherige Nutzung bleibt rechtmäßig. Nach Widerruf oder Ablauf unterlässt der Produzent jede neue
      Nutzung der Aufnahmen, entfernt sie innerhalb von 30 Tagen aus den von ihm kontrollierten Kanälen und
      löscht sie. Bereits verbreitete Druckerzeugnisse muss er nicht zurückrufen.

      Der Produzent ist Verantwortlicher für die Aufnahmen und verarbeitet sie auf der Grundlage dieser
      freiwilligen Einwilligung. Das Modell kann Auskunft, Berichtigung, Löschung, Einschränkung der
      Verarbeitung oder eine übertragbare Kopie verlangen und sich bei einer Datenschutzaufsichtsbehörde
      beschweren.

  capacity:
    title: Alter
    text: |
      Das Modell versichert, dass es volljährig ist und kein anderer Vertrag dieser Einwilligung
      entgegensteht. Für Minderjährige unterzeichnet ein Elternteil oder Vormund und erteilt die Einwilligung
      in ihrem Namen.

  general: shared
  severability: shared
  governing-law: shared
