title: Umowa o serwis i konserwację urządzeń
description: Obejmuje okresowe przeglądy i naprawy maszyn lub instalacji oraz czas reakcji na awarie.

roles:
  customer: Zamawiający
  provider: Serwisant

blanks:
  equipment: Urządzenia i ich numery seryjne
  site: Lokalizacja urządzeń
  service_interval: Częstotliwość przeglądów
  service_hours: Dni i godziny pracy serwisu
  response_hours: Czas reakcji w godzinach pracy serwisu
  hourly_rate: Stawka godzinowa za inne prace
  annual_fee: Wynagrodzenie roczne

clauses:
  equipment:
    title: Urządzenia objęte Umową
    text: |
      Od dnia {{start_date}} Serwisant zobowiązuje się serwisować następujące urządzenia: {{equipment}}
      (dalej: „**Urządzenia**”), znajdujące się w następującym miejscu: {{site}}. Podczas pierwszej wizyty
      udokumentuje stan Urządzeń i odrębnie wyceni usunięcie istniejących usterek.

  servicing:
    title: Przeglądy okresowe
    text: |
      Serwisant dokonuje przeglądów Urządzeń w uzgodnionych wcześniej terminach, z następującą
      częstotliwością: {{service_interval}}. Przegląd obejmuje oględziny, czyszczenie, regulację oraz próbę
      działania i bezpieczeństwa, zgodnie z instrukcjami producenta.

      Po każdej wizycie Serwisant przekazuje Zamawiającemu protokół określający wykonane prace, użyte części i
      zalecane naprawy. Jeżeli Urządzenia zagrażają bezpieczeństwu, natychmiast o tym informuje, a Zamawiający
      wyłącza je z eksploatacji.

  breakdowns:
    title: Awarie
    text: |
      Zamawiający może zgłaszać usterki w następujących godzinach: {{service_hours}}. Jeżeli usterka
      uniemożliwia pracę Urządzeń, Serwisant przystąpi do naprawy w ciągu {{response_hours}} godz., przy czym
      liczą się tylko wskazane godziny pracy serwisu. Innymi usterkami zajmie się w terminie pięciu dni
      roboczych.

      Za każde przekroczenie czasu reakcji Serwisant udziela Zamawiającemu bonifikaty w wysokości jednej
      dwunastej wynagrodzenia rocznego, łącznie nie więcej niż jednej czwartej tego wynagrodzenia w roku.
      Bonifikatę zalicza się na poczet ewentualnego odszkodowania.

      Jeżeli naprawa potrwa dłużej niż pięć dni roboczych, Serwisant zaoferuje w miarę rozsądnych możliwości
      urządzenie zastępcze. Jeżeli naprawa byłaby nieopłacalna lub części nie są już produkowane, poinformuje
      o tym przed jej rozpoczęciem.

  exclusions:
    title: Zakres objęty wynagrodzeniem
    text: |
      Wynagrodzenie roczne obejmuje robociznę i dojazdy związane z przeglądami okresowymi oraz z usterkami
      powstałymi przy normalnej eksploatacji. Nie obejmuje ono:
      - części zamiennych i materiałów eksploatacyjnych;
      - uszkodzeń spowodowanych niewłaściwym użyciem, wypadkiem, awarią zasilania lub pracami osób trzecich;
        ani
      - przeniesienia, modernizacji lub remontu generalnego Urządzeń.

      Serwisant wycenia te świadczenia przed ich spełnieniem, licząc robociznę według stawki {{hourly_rate}}
      za godzinę. Części muszą być oryginalne lub równorzędnej jakości i z chwilą zapłaty stają się własnością
      Zamawiającego.

  customer-duties:
    title: Obowiązki Zamawiającego
    text: |
      Zamawiający zobowiązuje się eksploatować Urządzenia zgodnie z instrukcjami producenta, niezwłocznie
      zgłaszać usterki, zapewniać bezpieczny dostęp w uzgodnionych terminach i tworzyć kopie zapasowe
      zapisanych w nich danych. Uprzedza Serwisanta o przeniesieniu lub przeróbce Urządzeń.

  fee:
    title: Wynagrodzenie
    text: |
      Wynagrodzenie roczne wynosi {{annual_fee}} i jest fakturowane w równych częściach na początku każdego
      kwartału. W razie trwałego wyłączenia któregoś z Urządzeń z eksploatacji ulega ono proporcjonalnemu
      obniżeniu od następnego kwartału.

  invoices: shared

  warranty:
    title: Gwarancja
    text: |
      Serwisant posługuje się wykwalifikowanymi technikami i nieodpłatnie usunie każdą wadę swoich prac lub
      części, która ujawni się w ciągu 12 miesięcy. Nie gwarantuje nieprzerwanej pracy Urządzeń.

  term:
    title: Okres obowiązywania
    text: |
      Umowę zawiera się na rok; przedłuża się ona na kolejne okresy roczne, chyba że którakolwiek ze Stron
      wypowie ją co najmniej {{notice_days}} dni przed upływem danego okresu. Po jej zakończeniu Serwisant
      wyda dokumentację serwisową oraz wszelkie klucze i kody dostępu.

  termination-for-cause: shared
  liability: shared
  force-majeure: shared
  notices: shared
  general: shared
  severability: shared
  governing-law: shared
