title: Ramowa umowa dostawy
description: Ustala ceny i warunki, na jakich przedsiębiorca składa u dostawcy kolejne zamówienia.

roles:
  supplier: Dostawca
  customer: Odbiorca

blanks:
  products: Produkty, specyfikacje i ceny jednostkowe
  minimum_order: Minimalna wartość zamówienia
  delivery_address: Miejsce dostawy
  lead_days: Termin dostawy w dniach
  price_review_date: Data, do której ceny są stałe

clauses:
  products:
    title: Produkty
    text: |
      Dostawca zobowiązuje się dostarczać na podstawie zamówień Odbiorcy następujące produkty: {{products}}
      (dalej: „**Produkty**”). Umowę stosuje się do każdego zamówienia, z wyłączeniem ogólnych warunków umów
      obu Stron oraz Konwencji Narodów Zjednoczonych o umowach międzynarodowej sprzedaży towarów.

      Żadnej ze Stron nie wiąże wyłączność, a Odbiorca nie ma obowiązku zakupu minimalnej ilości w
      jakimkolwiek okresie.

  orders:
    title: Prognozy i zamówienia
    text: |
      Co kwartał Odbiorca przekazuje sporządzoną w dobrej wierze prognozę zapotrzebowania na kolejne sześć
      miesięcy. Prognoza nie stanowi zamówienia.

      Zamówienie składa się na piśmie, a jego wartość musi wynosić co najmniej {{minimum_order}}. Dostawca
      jest zobowiązany przyjmować zamówienia mieszczące się w prognozie. Każde inne zamówienie uważa się za
      przyjęte, jeżeli Dostawca nie odrzuci go w terminie trzech dni roboczych. Odbiorca może anulować
      zamówienie przed wysyłką, pokrywając koszty, których Dostawca nie może uniknąć.

  delivery:
    title: Dostawa
    text: |
      Dostawca dostarcza Produkty w terminie {{lead_days}} dni od złożenia zamówienia pod adres:
      {{delivery_address}}, wraz z dokumentem zawierającym numery zamówienia i partii. Ryzyko przechodzi z
      chwilą dostawy, a własność – z chwilą zapłaty.

      Dostawca natychmiast informuje o przewidywanym opóźnieniu lub niedoborze, a ograniczone zapasy rozdziela
      sprawiedliwie między swoich odbiorców. Jeżeli opóźnienie dostawy przekracza dziesięć dni, Odbiorca może
      z niej zrezygnować i żądać pokrycia uzasadnionych dodatkowych kosztów zakupu zastępczego.

  prices:
    title: Ceny
    text: |
      Ceny obejmują opakowanie i przewóz, a faktury wystawia się przy dostawie. Ceny są stałe do dnia
      {{price_review_date}}. Później Dostawca może je zmieniać raz w roku, zawiadamiając o tym z wyprzedzeniem
      60 dni, odpowiednio do udokumentowanych zmian swoich kosztów. Zmiana nie dotyczy zamówień już złożonych.

  invoices: shared

  quality:
    title: Jakość
    text: |
      Dostawca gwarantuje, że Produkty odpowiadają specyfikacji i przepisom obowiązującym w miejscu dostawy
      oraz będą wolne od wad przez 12 miesięcy od dostawy albo przez podany okres przydatności, jeżeli jest on
      krótszy.

      Odbiorca zgłasza wady jawne w terminie siedmiu dni od dostawy, a wady ukryte – niezwłocznie po ich
      wykryciu. Dostawca, według wyboru Odbiorcy, wymienia wadliwe Produkty albo zalicza ich cenę na jego
      rzecz oraz pokrywa koszty ich zwrotu.

      O zmianie specyfikacji lub wycofaniu Produktu z oferty Dostawca zawiadamia z wyprzedzeniem 90 dni i jest
      zobowiązany przyjąć w tym czasie ostatnie zamówienie.

      Projekty, formy i narzędzia dostarczone lub opłacone przez Odbiorcę należą do niego i mogą być używane
      wyłącznie do realizacji jego zamówień.

  recalls:
    title: Bezpieczeństwo i wycofanie z rynku
    text: |
      Każda ze Stron prowadzi ewidencję zapewniającą identyfikowalność partii i natychmiast informuje drugą o
      wszelkich wątpliwościach co do bezpieczeństwa. Strony współdziałają przy wycofaniu Produktów z rynku, a
      jego uzasadnione koszty ponosi Strona, która je spowodowała. Dostawca zobowiązuje się posiadać
      odpowiednie ubezpieczenie odpowiedzialności cywilnej za produkt.

  term:
    title: Okres obowiązywania
    text: |
      Umowa obowiązuje od dnia {{start_date}} przez czas nieoznaczony; każda ze Stron może ją wypowiedzieć z
      zachowaniem okresu wypowiedzenia wynoszącego {{notice_days}} dni. Zamówienia przyjęte przed jej
      zakończeniem realizuje się na jej warunkach.

  termination-for-cause: shared
  confidentiality: shared
  liability: shared
  force-majeure: shared
  notices: shared
  general: shared
  severability: shared
  governing-law: shared
