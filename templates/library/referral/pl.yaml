title: Umowa o polecanie klientów
description: Przewiduje prowizję dla osoby, która poleca nowych klientów.

roles:
  company: Przedsiębiorca
  referrer: Polecający

blanks:
  offering: Produkty lub usługi objęte umową
  conversion_days: Liczba dni na złożenie zamówienia przez potencjalnego klienta
  commission_rate: Stawka prowizji
  commission_period: Okres, za który przysługuje prowizja

clauses:
  introductions:
    title: Polecenia
    text: |
      Od dnia {{start_date}} Polecający może polecać potencjalnych klientów na następujące produkty lub
      usługi: {{offering}} (dalej: „**Produkty**”). Polecający nie ma obowiązku poszukiwania klientów, a
      żadnej ze Stron nie wiąże wyłączność.

      Rola Polecającego ogranicza się do polecania klientów. Nie może w imieniu Przedsiębiorcy negocjować,
      zawierać umów, składać zapewnień ani pobierać pieniędzy. O tym, czy i na jakich warunkach podjąć
      współpracę z potencjalnym klientem, decyduje wyłącznie Przedsiębiorca.

  qualifying:
    title: Klienci uprawniający do prowizji
    text: |
      Polecenie następuje przez przesłanie Przedsiębiorcy na piśmie nazwy lub imienia i nazwiska, danych
      kontaktowych oraz opisu potrzeb potencjalnego klienta, za jego zgodą.

      Przedsiębiorca może odrzucić polecenie w terminie dziesięciu dni, jeżeli w ciągu poprzednich 12 miesięcy
      potencjalny klient był jego klientem, prowadził z nim aktywne rozmowy lub został polecony przez kogoś
      innego. Na żądanie przedstawia na to dowody.

      Potencjalny klient, którego polecenia nie odrzucono, staje się „**Poleconym Klientem**”, jeżeli on sam
      lub podmiot z nim powiązany zamówi Produkty w terminie {{conversion_days}} dni od polecenia.

      Na żądanie Przedsiębiorca informuje Polecającego, czy polecony potencjalny klient złożył zamówienie lub
      nadal prowadzi rozmowy, bez obowiązku ujawniania poufnych warunków.

  commission:
    title: Prowizja
    text: |
      Przedsiębiorca płaci prowizję w wysokości {{commission_rate}} przychodu netto uzyskanego od Poleconego
      Klienta za Produkty dostarczone w następującym okresie, liczonym od pierwszego zamówienia:
      {{commission_period}}. Przychód netto nie obejmuje podatków, rabatów, zwrotów ani kosztów
      refakturowanych bez marży.

      Prawo do prowizji powstaje z chwilą zapłaty przez Poleconego Klienta. Jeżeli Przedsiębiorca musi później
      zwrócić zapłatę z przyczyny przez siebie niezawinionej, może potrącić odpowiadającą jej prowizję. Nie
      może opóźniać sprzedaży ani zmieniać jej struktury w celu uniknięcia prowizji.

      Prowizja jest jedynym wynagrodzeniem Polecającego, który sam ponosi swoje wydatki.

  statements:
    title: Zestawienia
    text: |
      W terminie 15 dni od końca każdego kwartału kalendarzowego Przedsiębiorca przesyła zestawienie
      Poleconych Klientów, uzyskanego przychodu i należnej prowizji, na którą Polecający może następnie
      wystawić fakturę.

      Raz w roku Polecający może zlecić niezależnemu księgowemu sprawdzenie odpowiedniej dokumentacji.
      Przedsiębiorca wyrównuje ewentualną niedopłatę, a jeżeli przekracza ona pięć procent, pokrywa także
      koszt sprawdzenia.

  invoices: shared

  conduct:
    title: Zasady postępowania
    text: |
      Polecający zobowiązuje się:
      - opisywać Produkty zgodnie z prawdą oraz używać nazwy i materiałów Przedsiębiorcy tylko w zatwierdzony
        sposób;
      - informować potencjalnych klientów, że może otrzymać prowizję;
      - przestrzegać przepisów o reklamie, niezamówionych informacjach handlowych i danych osobowych; oraz
      - nie proponować ani nie przyjmować łapówek i nie dokonywać poleceń sprzecznych z jego obowiązkami wobec
        potencjalnego klienta.

      Za polecenie dokonane z naruszeniem niniejszego punktu prowizja nie przysługuje.

  term:
    title: Okres obowiązywania
    text: |
      Każda ze Stron może wypowiedzieć Umowę z zachowaniem okresu wypowiedzenia wynoszącego {{notice_days}}
      dni. Za polecenia dokonane przed jej zakończeniem nadal przysługuje prowizja zgodnie z pkt
      {{#qualifying}} i {{#commission}}, a Przedsiębiorca nadal przesyła dotyczące ich zestawienia.

  termination-for-cause: shared
  confidentiality: shared
  independence: shared
  notices: shared
  general: shared
  severability: shared
  governing-law: shared
