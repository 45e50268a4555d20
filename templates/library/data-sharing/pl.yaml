title: Umowa udostępnienia danych osobowych
description: Służy przekazaniu danych osobowych innej organizacji, która będzie z nich korzystać jako odrębny administrator.

roles:
  provider: Udostępniający
  recipient: Odbiorca

blanks:
  data_categories: Rodzaje danych osobowych
  data_subjects: Kategorie osób, których dane dotyczą
  purpose: Cel udostępnienia
  legal_basis: Podstawa prawna udostępnienia
  transfer_method: Sposób i częstotliwość przesyłania
  retention_period: Najdłuższy okres przechowywania

clauses:
  scope:
    title: Dane i cel
    text: |
      Od dnia {{start_date}} Udostępniający udostępnia Odbiorcy następujące dane osobowe: {{data_categories}}
      (dalej: „**Udostępnione Dane**”). Dotyczą one następujących osób: {{data_subjects}}. Nie obejmują
      szczególnych kategorii danych osobowych, chyba że zostały one tu wymienione.

      Odbiorca może wykorzystywać Udostępnione Dane wyłącznie w następującym celu: {{purpose}}. Nie może ich
      sprzedawać ani podejmować prób zidentyfikowania kogokolwiek na podstawie danych poddanych
      pseudonimizacji.

  roles:
    title: Role Stron i podstawa prawna
    text: |
      Każda ze Stron jest odrębnym administratorem w rozumieniu rozporządzenia (UE) 2016/679 (dalej:
      „**RODO**”), którego definicje mają zastosowanie. Gdyby Strony miały wspólnie ustalać cele i sposoby
      przetwarzania, dokonają najpierw uzgodnień wymaganych przez art. 26 RODO.

      Podstawa prawna udostępnienia jest następująca: {{legal_basis}}. Udostępniający zapewnia, że zebrał
      Udostępnione Dane zgodnie z prawem i może je ujawnić. Jeżeli opiera się na zgodzie, przechowuje dowód
      jej wyrażenia i niezwłocznie informuje o każdym jej wycofaniu.

  transparency:
    title: Obowiązki informacyjne i prawa osób, których dane dotyczą
    text: |
      Udostępniający informuje osoby, których dane dotyczą, o udostępnieniu, zanim ono nastąpi. Odbiorca
      podaje im informacje wymagane przez art. 14 RODO.

      Każda ze Stron odpowiada na żądania i skargi dotyczące prowadzonego przez nią przetwarzania, a dotyczące
      przetwarzania przez drugą Stronę przekazuje jej w terminie pięciu dni. Każda informuje drugą o
      sprostowaniu, usunięciu lub ograniczeniu przetwarzania Udostępnionych Danych na żądanie osoby, której
      dane dotyczą.

  security:
    title: Przesyłanie i bezpieczeństwo
    text: |
      Udostępniający nie udostępnia więcej danych, niż wymaga tego cel, podejmuje rozsądne działania w celu
      zapewnienia ich prawidłowości i przesyła je w postaci zaszyfrowanej w następujący sposób:
      {{transfer_method}}.

      Odbiorca chroni Udostępnione Dane zgodnie z art. 32 RODO i ogranicza dostęp do nich do osób, którym są
      one niezbędne i które są zobowiązane do zachowania tajemnicy.

      Strona, która stwierdzi naruszenie ochrony danych osobowych dotyczące Udostępnionych Danych, informuje o
      nim drugą Stronę w ciągu 48 godzin. Każda ze Stron dokonuje zgłoszeń i zawiadomień, których wymaga od
      niej prawo, korzystając z udzielanej w rozsądnym zakresie pomocy drugiej Strony.

  onward-disclosure:
    title: Dalsze ujawnianie
    text: |
      Odbiorca może ujawniać Udostępnione Dane wyłącznie swoim podmiotom przetwarzającym na podstawie pisemnej
      umowy albo gdy wymaga tego prawo. Przekazanie danych poza Europejski Obszar Gospodarczy wymaga pisemnej
      zgody Udostępniającego i musi być zgodne z rozdziałem V RODO.

      Każda ze Stron informuje drugą o każdym zapytaniu organu nadzorczego dotyczącym udostępnienia, chyba że
      prawo tego zabrania.

  retention:
    title: Okres przechowywania
    text: |
      Odbiorca usuwa Udostępnione Dane, gdy przestaną być niezbędne do realizacji celu, a o ile prawo nie
      nakazuje ich dłuższego przechowywania – najpóźniej po upływie następującego okresu:
      {{retention_period}}. Na żądanie przedstawia dowody wykonania tego obowiązku.

  responsibility:
    title: Odpowiedzialność
    text: |
      Każda ze Stron odpowiada za prowadzone przez siebie przetwarzanie i zwraca drugiej Stronie odszkodowanie
      wypłacone osobom, których dane dotyczą, w zakresie, w jakim szkodę spowodowało jej własne naruszenie.

  term:
    title: Okres obowiązywania
    text: |
      Każda ze Stron może wypowiedzieć Umowę z zachowaniem okresu wypowiedzenia wynoszącego {{notice_days}}
      dni. Udostępniający może natychmiast wstrzymać udostępnianie, jeżeli ma uzasadnione podstawy, by uważać
      je za niezgodne z prawem. Obowiązki Odbiorcy trwają, dopóki posiada on jakiekolwiek Udostępnione Dane.

  termination-for-cause: shared
  notices: shared
  general: shared
  severability: shared
  governing-law: shared
