title: Wederzijdse geheimhoudingsovereenkomst
description: Beschermt wat twee ondernemingen elkaar vertellen bij het verkennen of uitvoeren van een project.

roles:
  first_party: Partij A
  second_party: Partij B

blanks:
  purpose: Doel van de uitwisseling
  disclosure_end_date: Laatste dag van de uitwisseling
  secrecy_end_date: Einde van de geheimhoudingsplicht

clauses:
  purpose:
    title: Doel
    text: |
      Partijen wensen informatie uit te wisselen voor het volgende doel: {{purpose}} (het “**Doel**”). Iedere
      partij is “**Verstrekker**” van haar eigen informatie en “**Ontvanger**” van die van de ander.

  information:
    title: Vertrouwelijke Informatie
    text: |
      Onder “**Vertrouwelijke Informatie**” wordt verstaan informatie in welke vorm ook die Verstrekker voor
      of na de ondertekening voor het Doel beschikbaar stelt en die als vertrouwelijk is aangemerkt of
      redelijkerwijs als zodanig moet worden begrepen. Daartoe behoren bedrijfsplannen, prijzen,
      klantgegevens, software en knowhow, daarvan afgeleide aantekeningen en het feit dat partijen in gesprek
      zijn.

      Daartoe behoort niet informatie waarvan Ontvanger kan aantonen dat:
      - zij zonder schending van deze Overeenkomst openbaar is of wordt;
      - hij haar vrij van enige geheimhoudingsplicht al bezat of later van een derde heeft verkregen; of
      - hij haar heeft ontwikkeld zonder informatie van Verstrekker te gebruiken.

  duties:
    title: Verplichtingen van Ontvanger
    text: |
      Ontvanger gebruikt Vertrouwelijke Informatie uitsluitend voor het Doel en beschermt haar even zorgvuldig
      als zijn eigen geheimen, en ten minste met redelijke zorg. Hij past geen reverse engineering toe op
      monsters of software en voert geen Vertrouwelijke Informatie in bij een dienst die haar kan gebruiken om
      modellen voor artificiële intelligentie te trainen.

      Ontvanger mag Vertrouwelijke Informatie alleen delen met medewerkers, groepsmaatschappijen en
      professionele adviseurs die haar voor het Doel nodig hebben en aan gelijkwaardige verplichtingen zijn
      gebonden. Hij staat voor hun gedragingen in als voor de zijne.

      Ontvanger meldt elk verlies en elk onbevoegd gebruik of onbevoegde bekendmaking direct en helpt de
      gevolgen te beperken.

      Bevat Vertrouwelijke Informatie persoonsgegevens, dan leeft Ontvanger ook het gegevensbeschermingsrecht
      na. Geen van partijen geeft geheimen van een derde door zonder daartoe gerechtigd te zijn.

  required-disclosure:
    title: Wettelijk verplichte bekendmaking
    text: |
      Ontvanger mag bekendmaken wat een wet, rechter of overheidsinstantie verlangt. Waar dat is toegestaan,
      waarschuwt hij eerst Verstrekker, en hij maakt niet meer bekend dan vereist. Niets in deze Overeenkomst
      staat in de weg aan een wettelijk beschermde melding van een misstand.

  return:
    title: Teruggave en vernietiging
    text: |
      Binnen 14 dagen na een schriftelijk verzoek geeft Ontvanger de Vertrouwelijke Informatie terug of
      vernietigt hij haar, en bevestigt hij dat. Hij mag kopieën behouden die de wet vereist of die in
      reguliere back-ups staan; daarop blijft deze Overeenkomst van toepassing.

  no-commitment:
    title: Geen licentie of verplichting
    text: |
      Vertrouwelijke Informatie blijft van Verstrekker. Er wordt geen licentie verleend en geen garantie
      gegeven dat de informatie juist of volledig is. Geen van partijen is verplicht iets te verstrekken of
      een nadere overeenkomst aan te gaan, en ieder blijft vrij om te concurreren en met anderen zaken te
      doen.

  term:
    title: Duur
    text: |
      Deze Overeenkomst geldt voor informatie die wordt verstrekt tot en met {{disclosure_end_date}}, of
      totdat een partij de uitwisseling eerder door een kennisgeving beëindigt. De verplichtingen van
      Ontvanger duren voort tot en met {{secrecy_end_date}}, en voor een bedrijfsgeheim zolang het dat blijft.

  remedies:
    title: Rechtsmiddelen
    text: |
      Een schending kan schade veroorzaken die met geld niet te herstellen is. Verstrekker kan naast
      schadevergoeding bij elke bevoegde rechter een verbod of een andere spoedvoorziening vorderen.

  notices: shared
  general: shared
  severability: shared
  governing-law: shared
