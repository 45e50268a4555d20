title: Eenzijdige geheimhoudingsovereenkomst
description: Beschermt informatie die u aan een mogelijke leverancier, koper, investeerder of opdrachtnemer laat zien.

roles:
  discloser: Verstrekker
  recipient: Ontvanger

blanks:
  subject: Onderwerp van de informatie
  purpose: Toegestaan doel
  secrecy_end_date: Einde van de geheimhoudingsplicht

clauses:
  purpose:
    title: Doel
    text: |
      Verstrekker is bereid Ontvanger toegang te geven tot informatie over het volgende: {{subject}}. In ruil
      voor die toegang gebruikt Ontvanger de informatie uitsluitend voor dit doel: {{purpose}} (het
      “**Doel**”).

  information:
    title: Vertrouwelijke Informatie
    text: |
      Onder “**Vertrouwelijke Informatie**” wordt verstaan alle niet-openbare informatie over dat onderwerp of
      over de onderneming van Verstrekker die Ontvanger van of via Verstrekker verkrijgt, ook door een bezoek
      aan bedrijfsruimten of het gebruik van systemen. Zij hoeft niet als zodanig te zijn gemarkeerd en omvat
      ook kopieën en analyses die Ontvanger maakt.

      Daartoe behoort niet informatie waarvan Ontvanger kan aantonen dat zij buiten zijn schuld openbaar is,
      rechtmatig en vrij van enige geheimhoudingsplicht is verkregen of zelfstandig is ontwikkeld.

      Deze Overeenkomst beschermt de eigen informatie van Ontvanger niet. Ontvanger verstrekt uit eigen
      beweging geen informatie die hij als geheim beschouwt.

  duties:
    title: Verplichtingen van Ontvanger
    text: |
      Ontvanger is verplicht:
      - Vertrouwelijke Informatie geheim te houden en tegen onbevoegde toegang te beveiligen;
      - haar alleen te delen met medewerkers en professionele adviseurs die haar voor het Doel nodig hebben en
        tot geheimhouding verplicht zijn, en op verzoek hun namen op te geven;
      - haar niet verder te kopiëren dan het Doel vereist, er geen reverse engineering op toe te passen en
        haar niet te gebruiken om modellen voor artificiële intelligentie te trainen;
      - haar niet te gebruiken om met Verstrekker te concurreren, intellectuele-eigendomsrechten aan te vragen
        of klanten, leveranciers of medewerkers van Verstrekker te benaderen; en
      - elk verlies of misbruik direct te melden en te helpen de gevolgen te beperken.

      Ontvanger staat voor eenieder met wie hij Vertrouwelijke Informatie deelt in als voor zichzelf.

  required-disclosure:
    title: Wettelijk verplichte bekendmaking
    text: |
      Ontvanger mag bekendmaken wat een wet, rechter of overheidsinstantie verlangt. Waar dat is toegestaan,
      waarschuwt hij eerst Verstrekker, en hij maakt niet meer bekend dan vereist. Niets in deze Overeenkomst
      staat in de weg aan een wettelijk beschermde melding van een misstand.

  ownership:
    title: Rechten op de informatie
    text: |
      Verstrekker behoudt alle rechten op Vertrouwelijke Informatie en verleent geen licentie die verder gaat
      dan het Doel. Hij garandeert niet dat de informatie juist of volledig is, kan de toegang te allen tijde
      intrekken en is niet verplicht een nadere overeenkomst aan te gaan.

      Ontvanger meldt Verstrekker elke uitvinding of verbetering die hij aan Vertrouwelijke Informatie
      ontleent, en exploiteert die niet zonder schriftelijke toestemming van Verstrekker.

  return:
    title: Teruggave en vernietiging
    text: |
      Wanneer het Doel is geëindigd, of binnen zeven dagen na een verzoek, geeft Ontvanger alle documenten,
      monsters en toegangsmiddelen terug, wist hij zijn kopieën en bevestigt hij dat schriftelijk. Op een
      kopie die hij volgens de wet moet bewaren, blijft deze Overeenkomst van toepassing.

  term:
    title: Duur
    text: |
      De verplichtingen van Ontvanger duren voort tot en met {{secrecy_end_date}}, ongeacht of partijen zaken
      gaan doen, en voor een bedrijfsgeheim zolang het dat blijft.

  remedies:
    title: Rechtsmiddelen
    text: |
      Ontvanger vergoedt Verstrekker de schade die door een schending ontstaat. Verstrekker kan daarnaast bij
      elke bevoegde rechter een verbod of een andere spoedvoorziening vorderen.

  notices: shared
  general: shared
  severability: shared
  governing-law: shared
