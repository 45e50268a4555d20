title: Umowa pożyczki konwertowalnej
description: Pożyczka inwestora dla młodej spółki, zamieniana na udziały przy najbliższej rundzie finansowania.

roles:
  company: Spółka
  investor: Inwestor

blanks:
  principal: Kwota pożyczki
  payout_date: Data wypłaty
  interest_rate: Roczna stopa oprocentowania
  round_threshold: Minimalna wartość rundy finansowania
  discount: Dyskonto
  valuation_cap: Maksymalna wycena
  maturity_date: Termin zapadalności

clauses:
  loan:
    title: Pożyczka
    text: |
      Inwestor udziela Spółce pożyczki w kwocie {{principal}}, którą wypłaci przelewem do dnia
      {{payout_date}}. Spółka przeznaczy ją na rozwój swojej działalności, a nie na spłatę wspólników ani
      wypłaty na ich rzecz.

      Pożyczka jest niezabezpieczona i od dnia wypłaty oprocentowana w wysokości {{interest_rate}} w stosunku
      rocznym, bez kapitalizacji; odsetki stają się wymagalne dopiero przy konwersji lub spłacie. Pożyczka
      wraz z narosłymi odsetkami stanowi „**Saldo**”. Spółka nie może dokonać wcześniejszej spłaty bez zgody
      Inwestora.

  financing:
    title: Konwersja w rundzie finansowania
    text: |
      Jeżeli Spółka wyemituje udziały lub akcje (dalej łącznie: „udziały”) w zamian za nowe środki w kwocie co
      najmniej {{round_threshold}}, nie licząc pożyczek konwertowalnych, Saldo podlega konwersji na udziały
      tego rodzaju, jaki jest emitowany w tej rundzie. Spółka zawiadomi o rundzie i jej warunkach z
      wyprzedzeniem 14 dni. W przypadku mniejszej rundy Inwestor może wybrać konwersję na tych samych
      zasadach.

      Ceną za jeden udział jest niższa z następujących kwot:
      - cena płacona przez nowych inwestorów, pomniejszona o dyskonto w wysokości {{discount}}; oraz
      - kwota {{valuation_cap}} podzielona przez liczbę udziałów istniejących bezpośrednio przed konwersją, z
        uwzględnieniem opcji przyznanych i zarezerwowanych, lecz bez pożyczek konwertowalnych (dalej: „**Cena
        Maksymalna**”).

  sale:
    title: Sprzedaż Spółki
    text: |
      Jeżeli przed konwersją ma dojść do sprzedaży pakietu kontrolnego Spółki lub zasadniczo całego jej
      majątku, Spółka zawiadomi o tym z wyprzedzeniem 14 dni. Inwestor może według swojego wyboru otrzymać
      spłatę Salda przy zamknięciu transakcji albo bezpośrednio przed nim dokonać jego konwersji na udziały
      zwykłe po Cenie Maksymalnej.

  maturity:
    title: Zapadalność
    text: |
      Jeżeli w dniu {{maturity_date}} Saldo pozostaje nierozliczone, Inwestor może w drodze zawiadomienia
      wybrać spłatę w terminie 60 dni albo konwersję na udziały zwykłe po Cenie Maksymalnej. Do czasu
      dokonania wyboru Umowa obowiązuje nadal.

      Inwestor może zażądać wcześniejszej spłaty, jeżeli Spółka zostanie postawiona w stan likwidacji albo nie
      usunie istotnego naruszenia w terminie 30 dni od wezwania.

  mechanics:
    title: Przeprowadzenie konwersji
    text: |
      Liczbę udziałów ustala się, dzieląc Saldo przez cenę i zaokrąglając wynik w dół. Z chwilą emisji
      udziałów zobowiązanie do zapłaty Salda wygasa. Inwestor wpłaci w pieniądzu wartość nominalną w zakresie,
      w jakim prawo wymaga takiej wpłaty, i przystąpi do ewentualnej umowy wspólników na takich samych
      warunkach jak inni posiadacze udziałów tego rodzaju.

      Spółka na własny koszt uzyska niezbędne uchwały, zrzeczenia się prawa pierwszeństwa objęcia udziałów,
      akty notarialne i wpisy do rejestru. Jeżeli nie uczyni tego w terminie 60 dni, Inwestor może żądać
      spłaty albo wykonania zobowiązania. Do czasu konwersji Inwestorowi nie przysługują prawa wspólnika.

  subordination:
    title: Podporządkowanie
    text: |
      Saldo podlega zaspokojeniu po pozostałych wierzycielach Spółki, na równi z innymi pożyczkami
      konwertowalnymi i przed wspólnikami. Inwestor nie może żądać zapłaty w zakresie, w jakim doprowadziłaby
      ona do niewypłacalności Spółki.

  assurances:
    title: Zapewnienia i informacje
    text: |
      Spółka zapewnia, że istnieje zgodnie z prawem, nie jest niewypłacalna, uzyskała zgodę wspólników na
      zawarcie Umowy oraz rzetelnie ujawniła swoje udziały, opcje i pożyczki konwertowalne. Dopóki Saldo
      pozostaje nierozliczone, Spółka przesyła Inwestorowi co kwartał raport, a co roku sprawozdanie
      finansowe, i nie wypłaca dywidendy.

      Inwestor inwestuje na własny rachunek i jest świadomy, że może utracić całą kwotę.

  confidentiality: shared
  notices: shared
  general: shared
  severability: shared
  governing-law: shared
