title: Deelnameovereenkomst met afstandsverklaring
description: Een deelnemer aanvaardt de risico's en regels van een sport, cursus of uitstapje.

roles:
  organiser: Organisator
  participant: Deelnemer

blanks:
  activity: Activiteit
  location: Plaats van de activiteit
  activity_date: Datum van de activiteit
  specific_risks: Bijzondere risico's van de activiteit
  emergency_contact: Contactpersoon voor noodgevallen en telefoonnummer

clauses:
  activity:
    title: De Activiteit
    text: |
      Organisator laat Deelnemer toe tot het volgende: {{activity}} (de “**Activiteit**”), op
      {{activity_date}} op deze locatie: {{location}}. Deelnemer neemt vrijwillig deel en kan op elk moment
      stoppen.

      Organisator voert de Activiteit met redelijke zorg uit, zorgt voor deskundig toezicht en deugdelijk
      materiaal en geeft vooraf een veiligheidsinstructie.

  risks:
    title: Risico's
    text: |
      **Aan de Activiteit zijn risico's verbonden die met redelijke zorg niet zijn weg te nemen en die kunnen
      leiden tot zaakschade, ernstig letsel of overlijden.** Daartoe behoren vallen, botsingen, lichamelijke
      belasting, het weer en het gedrag van andere deelnemers, en in het bijzonder: {{specific_risks}}.

      Deelnemer heeft vragen over deze risico's kunnen stellen, begrijpt ze en aanvaardt ze.

  fitness:
    title: Geschiktheid en gedrag
    text: |
      Deelnemer verklaart meerderjarig te zijn, de door Organisator verlangde vaardigheden te bezitten en geen
      medische reden te kennen om niet deel te nemen. Deelnemer meldt de leiding vooraf elke aandoening die de
      veiligheid kan beïnvloeden.

      Deelnemer volgt aanwijzingen op, draagt de voorgeschreven beschermingsmiddelen, neemt niet deel onder
      invloed van alcohol of drugs en meldt letsel of gevaar direct.

      Organisator kan eenieder uitsluiten die zichzelf of anderen in gevaar brengt. Organisator kan de
      Activiteit om veiligheidsredenen wijzigen of staken en betaalt dan een redelijk deel van een eventuele
      vergoeding terug.

  waiver:
    title: Afstand van aanspraken en aansprakelijkheid
    text: |
      Voor zover de wet dat toelaat, doet Deelnemer jegens Organisator en diens medewerkers en vrijwilligers
      afstand van aanspraken wegens schade die voortvloeit uit de in artikel {{#risks}} aanvaarde risico's of
      uit het zelf niet opvolgen van aanwijzingen, en wegens het verlies van onbeheerd achtergelaten
      eigendommen.

      Deze afstand geldt niet bij opzet, grove schuld of door nalatigheid veroorzaakt overlijden of letsel, en
      evenmin voor andere aansprakelijkheid die volgens de wet niet kan worden uitgesloten.

      Deelnemer is aansprakelijk voor door eigen schuld veroorzaakte schade en zorgt zelf voor een passende
      ziektekosten- en ongevallenverzekering.

  emergency:
    title: Noodgevallen
    text: |
      In een noodgeval mag Organisator eerste hulp verlenen, medische hulp inroepen en de volgende persoon
      inlichten: {{emergency_contact}}. De kosten van redding en behandeling komen voor rekening van
      Deelnemer, tenzij Organisator daarvoor aansprakelijk is.

      Deelnemer geeft Organisator uitdrukkelijk toestemming om verstrekte gegevens over gezondheid uitsluitend
      voor de veiligheid en voor noodhulp te gebruiken, en kan die toestemming te allen tijde intrekken.
      Organisator wist de gegevens binnen 30 dagen na de Activiteit, tenzij zij nodig zijn voor een
      rechtsvordering.

  general: shared
  severability: shared
  governing-law: shared
