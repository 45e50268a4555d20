title: List intencyjny
description: Przedstawia założenia planowanego nabycia przedsiębiorstwa i wiąże strony tylko co do wyłączności, poufności i kosztów.

roles:
  buyer: Kupujący
  seller: Sprzedający

blanks:
  target: Nabywane przedsiębiorstwo, udziały lub aktywa
  price: Cena orientacyjna
  payment_terms: Proponowane warunki zapłaty
  other_terms: Inne kluczowe warunki, np. dotyczące personelu i przekazania
  review_date: Planowany termin zakończenia badania
  signing_date: Planowany termin podpisania umowy
  exclusivity_end_date: Koniec wyłączności
  cost_cap: Limit zwracanych kosztów

clauses:
  effect:
    title: Zakres związania
    text: |
      Punkty {{#transaction}}, {{#conditions}} i {{#timetable}} wyrażają obecne zamiary Stron i nie są dla
      nich wiążące. Pozostałe punkty są wiążące.

      Umowa nie stanowi oferty, opcji ani umowy przedwstępnej. Żadna ze Stron nie jest zobowiązana do kupna
      ani sprzedaży, dopóki obie nie podpiszą ostatecznej umowy sprzedaży. Każda będzie negocjować w dobrej
      wierze, może jednak w każdym czasie zakończyć rozmowy bez podania przyczyny.

  transaction:
    title: Planowana transakcja
    text: |
      Kupujący zamierza nabyć od Sprzedającego następujący przedmiot transakcji: {{target}} (dalej:
      „**Przedsiębiorstwo**”).

      Cena orientacyjna wynosi {{price}}, przy założeniu, że Przedsiębiorstwo zostanie przeniesione bez
      środków pieniężnych i zadłużenia finansowego oraz z normalnym poziomem kapitału obrotowego. Zostałaby
      ona zapłacona w następujący sposób: {{payment_terms}}.

      Umowa ostateczna zawierałaby zwyczajowe zapewnienia, rozsądny zakaz konkurencji dla Sprzedającego oraz
      następujące dalsze postanowienia: {{other_terms}}.

  conditions:
    title: Przewidywane warunki
    text: |
      Transakcja byłaby uzależniona od:
      - zadowalającego Kupującego wyniku badania finansów, podatków, umów i sytuacji prawnej Przedsiębiorstwa;
      - uzyskania przez Kupującego finansowania;
      - uzyskania niezbędnych zgód korporacyjnych, urzędowych i osób trzecich oraz przeprowadzenia wymaganych
        konsultacji z pracownikami; oraz
      - niewystąpienia istotnej niekorzystnej zmiany w Przedsiębiorstwie.

  timetable:
    title: Harmonogram
    text: |
      Strony dążą do zakończenia badania do dnia {{review_date}} i do podpisania umowy ostatecznej do dnia
      {{signing_date}}. Pierwszy projekt przygotowaliby doradcy Kupującego.

  access:
    title: Dostęp do informacji
    text: |
      Sprzedający zapewni Kupującemu i jego doradcom w rozsądnym zakresie dostęp do dokumentacji i
      kierownictwa Przedsiębiorstwa. Informacje wrażliwe w stosunkach między konkurentami udostępnia się
      wyłącznie doradcom zewnętrznym. Sprzedający nie składa zapewnień poza umową ostateczną, nie może jednak
      świadomie wprowadzać w błąd.

      Kupujący nie może bez zgody Sprzedającego kontaktować się w sprawie transakcji z pracownikami, klientami
      ani dostawcami. W razie zakończenia rozmów zwróci lub zniszczy informacje i przez 12 miesięcy nie będzie
      nakłaniał do odejścia pracowników, których poznał w związku z rozmowami.

  exclusivity:
    title: Wyłączność
    text: |
      Do dnia {{exclusivity_end_date}} Sprzedający nie będzie, bezpośrednio ani za pośrednictwem innych osób,
      poszukiwał, omawiał ani przyjmował innych ofert nabycia Przedsiębiorstwa i będzie je prowadził w ramach
      zwykłej działalności. Wyłączność wygasa wcześniej, jeżeli Kupujący zakończy rozmowy lub zaproponuje
      istotnie niższą cenę; Kupujący niezwłocznie poinformuje o rezygnacji z zamiaru dokonania transakcji.

      W razie naruszenia wyłączności Sprzedający zwróci Kupującemu udokumentowane koszty zewnętrzne do kwoty
      {{cost_cap}}.

  costs:
    title: Koszty i komunikaty
    text: |
      W pozostałym zakresie każda ze Stron ponosi własne koszty, w tym koszty zaangażowanego przez siebie
      pośrednika, niezależnie od tego, czy transakcja dojdzie do skutku. Żadna nie ujawni faktu prowadzenia
      rozmów bez zgody drugiej, chyba że wobec doradców i podmiotów finansujących zobowiązanych do zachowania
      tajemnicy albo gdy wymaga tego prawo.

  expiry:
    title: Wygaśnięcie
    text: |
      Umowa wygasa z chwilą podpisania umowy ostatecznej albo zawiadomienia przez Stronę o zakończeniu rozmów.
      Zawiadomienie złożone przez Sprzedającego nie skraca okresu wyłączności, a obowiązki dotyczące
      informacji, pracowników, poufności i kosztów pozostają w mocy.

  confidentiality: shared
  notices: shared
  general: shared
  severability: shared
  governing-law: shared
