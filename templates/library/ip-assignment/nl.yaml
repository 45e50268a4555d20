title: Akte van overdracht van intellectuele eigendom
description: Draagt de rechten op bestaande code, ontwerpen, teksten of uitvindingen over aan een nieuwe rechthebbende.

roles:
  assignor: Overdrager
  assignee: Verkrijger

blanks:
  works: Overgedragen werken, uitvindingen en registraties
  price: Koopprijs
  payment_date: Betaaldatum
  exceptions: Eventueel materiaal van derden en bestaande licenties

clauses:
  works:
    title: De Werken
    text: |
      Deze Overeenkomst betreft het volgende, met alle bijbehorende concepten, bronbestanden en documentatie:
      {{works}} (de “**Werken**”).

  assignment:
    title: Overdracht
    text: |
      Met ingang van de betaling van de koopprijs draagt Overdrager hierbij aan Verkrijger alle
      intellectuele-eigendomsrechten op de Werken over, wereldwijd en voor hun gehele duur, verlengingen
      daaronder begrepen. Verkrijger aanvaardt de overdracht. Zij omvat:
      - de auteursrechten en databankenrechten, met het recht om de Werken in elk medium te verveelvoudigen,
        te bewerken, te vertalen, te verspreiden, te verhuren, uit te voeren en aan het publiek mee te delen;
      - de rechten op modellen, uitvindingen, merken en knowhow, met alle registraties en het recht om die aan
        te vragen en voorrang in te roepen; en
      - het recht om tegen eerdere inbreuken op te treden en de opbrengst daarvan te behouden.

      Voor zover een recht niet kan worden overgedragen, verleent Overdrager een exclusieve, onherroepelijke
      en overdraagbare licentie van dezelfde omvang, met het recht om sublicenties te verlenen. Verkrijger is
      niet verplicht de Werken te exploiteren.

  moral-rights:
    title: Persoonlijkheidsrechten
    text: |
      Voor zover de wet dat toelaat, stemt Overdrager ermee in dat de Werken worden gewijzigd, met andere
      worden gecombineerd en zonder naamsvermelding van de maker openbaar worden gemaakt, en verkrijgt hij
      dezelfde instemming van elke andere maker. Het recht om zich te verzetten tegen een verminking die de
      goede naam van een maker schaadt, blijft onverlet.

  price:
    title: Koopprijs
    text: |
      De koopprijs bedraagt {{price}}, vermeerderd met eventueel verschuldigde btw, en moet uiterlijk op
      {{payment_date}} zijn betaald. Hij dekt elke in artikel {{#assignment}} genoemde vorm van gebruik. Er
      zijn geen royalty's verschuldigd, behoudens een aanvullende vergoeding die dwingend recht aan een maker
      of uitvinder toekent.

  handover:
    title: Afgifte en verdere medewerking
    text: |
      Binnen zeven dagen na betaling geeft Overdrager de Werken in bewerkbare vorm af, met de bijbehorende
      certificaten, accounts en toegangsgegevens. Daarna staakt hij het gebruik van de Werken en houdt hij de
      ongepubliceerde delen ervan geheim. Hij blijft vrij zijn algemene vaardigheden en ervaring te gebruiken.

      Op verzoek en op kosten van Verkrijger ondertekent Overdrager de stukken en verleent hij de medewerking
      die redelijkerwijs nodig zijn om de rechten in te schrijven, te verkrijgen of te handhaven. Verkrijger
      betaalt de taksen voor de inschrijving van de overdracht en alle latere verlengingen.

  warranties:
    title: Garanties
    text: |
      Van het volgende materiaal van derden en de volgende bestaande licenties is mededeling gedaan:
      {{exceptions}}. Behoudens deze garandeert Overdrager dat:
      - hij de enige rechthebbende is en de rechten heeft verkregen van elke werknemer of opdrachtnemer die
        heeft bijgedragen;
      - hij de rechten niet aan een ander heeft overgedragen, in licentie gegeven of verpand;
      - de Werken niet aan het werk van een ander zijn ontleend en naar zijn beste weten op niemands rechten
        inbreuk maken; en
      - over de Werken geen vordering aanhangig is of dreigt, en alle verschuldigde registratietaksen zijn
        betaald.

      Overdrager vergoedt Verkrijger de schade en de redelijke kosten van rechtsbijstand die door een
      schending van deze garanties ontstaan. Verkrijger meldt een aanspraak van een derde onverwijld en
      overlegt met Overdrager voordat hij die schikt.

  notices: shared
  general: shared
  severability: shared
  governing-law: shared
