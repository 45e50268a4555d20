title: Toestemming voor foto en video (quitclaim)
description: De toestemming van een persoon voor de publicatie van foto's en opnamen waarop die te zien of te horen is.

roles:
  producer: Producent
  model: Model

blanks:
  recording_date: Datum van de opname
  occasion: Gelegenheid en plaats
  purposes: Doeleinden van het gebruik
  media: Media, zoals website, sociale netwerken of drukwerk
  compensation: Eventuele vergoeding of andere tegenprestatie
  privacy_contact: Contact voor intrekking en privacyverzoeken

clauses:
  recordings:
    title: De Opnamen
    text: |
      Deze Overeenkomst betreft de foto's en de video- en geluidsopnamen van Model die op {{recording_date}}
      door of voor Producent zijn gemaakt bij deze gelegenheid: {{occasion}} (de “**Opnamen**”).

  consent:
    title: Toegestaan gebruik
    text: |
      Model stemt ermee in dat Producent de Opnamen opslaat, verveelvoudigt en openbaar maakt voor deze
      doeleinden: {{purposes}}, in deze media: {{media}}. De toestemming geldt in {{territory}} tot en met
      {{end_date}}. Model beseft dat online gepubliceerd materiaal wereldwijd te zien is en door anderen kan
      worden gekopieerd.

      Producent mag de Opnamen bijsnijden, retoucheren en monteren zolang de strekking niet wordt verdraaid,
      en mag ze doorgeven aan bureaus, drukkers en platforms die voor die doeleinden werken. Hij is niet
      verplicht ze te gebruiken. Model verkrijgt er geen auteursrecht op.

  limits:
    title: Grenzen
    text: |
      Zonder afzonderlijke schriftelijke toestemming van Model mag Producent niet:
      - de naam van Model publiceren of Model een uitspraak toeschrijven die Model niet heeft gedaan;
      - de Opnamen in een seksuele, politieke, lasterlijke of vernederende context gebruiken;
      - ze aan een ander voor diens eigen gebruik verkopen of in licentie geven; of
      - ze gebruiken voor biometrische identificatie, om modellen voor artificiële intelligentie te trainen of
        om een synthetische beeltenis of stem te maken.

  payment:
    title: Vergoeding
    text: |
      Binnen 14 dagen na de opname ontvangt Model als volledige tegenprestatie voor de medewerking en het
      toegestane gebruik het volgende: {{compensation}}. Model mag verstrekte kopieën privé en in een
      persoonlijk portfolio gebruiken.

  withdrawal:
    title: Intrekking en persoonsgegevens
    text: |
      Model kan de toestemming te allen tijde intrekken door te schrijven naar {{privacy_contact}}. Eerder
      gebruik blijft rechtmatig. Na intrekking of afloop maakt Producent geen nieuw gebruik van de Opnamen, en
      binnen 30 dagen verwijdert hij ze van de kanalen die hij beheert en wist hij ze. Reeds verspreid
      drukwerk hoeft hij niet terug te halen.

      Producent is verwerkingsverantwoordelijke voor de Opnamen en verwerkt ze op grond van deze toestemming,
      die vrijwillig is. Model kan verzoeken om inzage, rectificatie, wissing, beperking van de verwerking of
      een overdraagbare kopie, en kan een klacht indienen bij een toezichthoudende autoriteit voor
      gegevensbescherming.

  capacity:
    title: Leeftijd
    text: |
      Model verklaart meerderjarig te zijn en dat geen andere overeenkomst aan deze toestemming in de weg
      staat. Voor een minderjarige tekent een ouder of voogd, die de toestemming namens de minderjarige geeft.

  general: shared
  severability: shared
  governing-law: shared
