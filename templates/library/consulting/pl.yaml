title: Umowa o świadczenie usług doradczych
description: Zapewnia wsparcie doradcy w określonym miesięcznym wymiarze godzin i reguluje konflikty interesów.

roles:
  client: Klient
  consultant: Doradca

blanks:
  subject: Przedmiot doradztwa
  lead_consultant: Osoba kierująca pracami
  monthly_fee: Ryczałt miesięczny
  included_hours: Miesięczna liczba godzin w ryczałcie
  hourly_rate: Stawka za godziny dodatkowe

clauses:
  engagement:
    title: Przedmiot Umowy
    text: |
      Od dnia {{start_date}} Doradca zobowiązuje się doradzać Klientowi w następującym zakresie: {{subject}}.
      Pracami kieruje {{lead_consultant}}; zmiana tej osoby wymaga zgody Klienta.

      Doradca świadczy usługi z wiedzą i starannością doświadczonego profesjonalisty, odpowiada na zapytania w
      terminie dwóch dni roboczych i co miesiąc przesyła krótkie sprawozdanie z wykonanych prac i
      przepracowanych godzin.

      Klient zapewnia dostępność właściwych członków swojego personelu. Spotkanie odwołane przez niego z
      wyprzedzeniem krótszym niż jeden dzień roboczy wlicza się do czasu przepracowanego.

  advice:
    title: Charakter doradztwa
    text: |
      Doradca zobowiązuje się do starannego działania i nie przyrzeka określonego rezultatu gospodarczego.
      Decyzje podejmuje Klient. Doradca nie świadczy doradztwa prawnego, podatkowego ani regulowanego
      doradztwa inwestycyjnego, chyba że zostało to wyraźnie uzgodnione i ma on wymagane uprawnienia.

      Klient przekazuje informacje pełne i zgodne z prawdą. Doradca może na nich polegać bez ich sprawdzania,
      zobowiązany jest jednak wskazać oczywiste błędy.

      Porady są przeznaczone wyłącznie dla Klienta i opierają się na stanie faktycznym znanym w chwili ich
      udzielenia. Osoby trzecie nie mogą na nich polegać, a Doradca nie ma obowiązku ich aktualizowania po
      zakończeniu Umowy.

  retainer:
    title: Ryczałt i wydatki
    text: |
      Klient płaci wynagrodzenie ryczałtowe w kwocie {{monthly_fee}} miesięcznie, fakturowane na początku
      miesiąca i obejmujące do {{included_hours}} godz. pracy. Godziny niewykorzystane można przenieść tylko
      na następny miesiąc; wynagrodzenie za nie nie podlega zwrotowi, chyba że Doradca był niedostępny.

      Doradca uprzedzi Klienta przed wyczerpaniem godzin objętych ryczałtem. Dalsze godziny zatwierdzone przez
      Klienta są rozliczane według stawki {{hourly_rate}} za godzinę, z dokładnością do kwadransa.

      Klient zwraca zatwierdzone uprzednio koszty podróży i inne wydatki w wysokości rzeczywiście poniesionej,
      na podstawie rachunków. Czas podróży wlicza się w połowie.

  invoices: shared

  conflicts:
    title: Konflikt interesów
    text: |
      Doradca oświadcza, że nie jest mu znany żaden konflikt interesów, i natychmiast ujawni każdy, który
      powstanie. Może pracować dla innych podmiotów, jednak w czasie obowiązywania Umowy nie może bez pisemnej
      zgody Klienta doradzać w tym samym zakresie jego bezpośredniemu konkurentowi.

      Doradca nie może przyjmować prowizji ani innych korzyści od polecanego przez siebie dostawcy, chyba że
      Klient wyraził na to zgodę, znając ich wysokość.

  results:
    title: Raporty i know-how
    text: |
      Po zapłacie za sporządzone dla niego raporty i inne materiały Klient może z nich korzystać,
      zwielokrotniać je i opracowywać na potrzeby własnej działalności, bez ograniczeń czasowych. Doradca
      zachowuje prawa do swoich metod, modeli i ogólnego know-how oraz może je ponownie wykorzystywać, nie
      ujawniając informacji Klienta.

      Doradca może wskazywać Klienta w swoich referencjach tylko za jego pisemną zgodą.

  term:
    title: Okres obowiązywania
    text: |
      Umowę zawiera się na czas nieoznaczony; każda ze Stron może ją wypowiedzieć z zachowaniem okresu
      wypowiedzenia wynoszącego {{notice_days}} dni. Ryczałt za ostatni miesiąc ulega proporcjonalnemu
      obniżeniu. Doradca przekaże wówczas prace w toku i zwróci dokumenty Klienta.

  termination-for-cause: shared
  confidentiality: shared
  liability: shared
  independence: shared
  notices: shared
  general: shared
  severability: shared
  governing-law: shared
