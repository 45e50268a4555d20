title: Umowa wspólników
description: Określa, jak dwóch wspólników prowadzi spółkę, zbywa udziały i przełamuje impas decyzyjny.

roles:
  first_shareholder: Wspólnik Pierwszy
  second_shareholder: Wspólnik Drugi

blanks:
  company: Firma i numer rejestrowy spółki
  business: Przedmiot działalności spółki
  first_holding: Udział pierwszego wspólnika
  second_holding: Udział drugiego wspólnika
  approval_threshold: Kwota, powyżej której wymagana jest zgoda obu wspólników

clauses:
  company:
    title: Spółka
    text: |
      Strony są wspólnikami spółki {{company}} (dalej: „**Spółka**”), której przedmiot działalności jest
      następujący: {{business}}. Wspólnik Pierwszy posiada {{first_holding}} udziałów, a Wspólnik Drugi –
      {{second_holding}}.

      Każda ze Stron będzie głosować tak, aby zapewnić wykonanie Umowy. W stosunkach między Stronami ma ona
      pierwszeństwo przed umową Spółki, którą w razie potrzeby Strony zmienią. Dopełnią one wszelkich
      formalności notarialnych i innych, jakich wymaga Umowa.

  management:
    title: Zarządzanie
    text: |
      Każda ze Stron może wskazać jednego członka zarządu i żądać zastąpienia go inną osobą. Każda otrzymuje
      wyniki kwartalne i roczne sprawozdanie finansowe oraz może przeglądać księgi.

      Zgody obu Stron wymaga:
      - zmiana umowy Spółki lub przedmiotu działalności albo utworzenie nowych udziałów lub przyznanie opcji;
      - przyjęcie budżetu rocznego albo zaciągnięcie poza nim zadłużenia lub dokonanie wydatku powyżej kwoty
        {{approval_threshold}};
      - zawarcie umowy ze Stroną lub osobą jej bliską, w tym ustalenie wynagrodzenia członków zarządu;
      - wypłata dywidendy; oraz
      - sprzedaż przedsiębiorstwa lub jego istotnych składników, połączenie albo dobrowolna likwidacja Spółki.

  funding:
    title: Finansowanie i zyski
    text: |
      Żadna ze Stron nie ma obowiązku zapewniania dalszych środków ani udzielania poręczeń. Nowe udziały
      oferuje się w pierwszej kolejności Stronom proporcjonalnie do posiadanych przez nie udziałów; w tym
      samym stosunku dzieli się dywidendę.

  transfers:
    title: Zbycie udziałów
    text: |
      Żadna ze Stron nie może zastawić swoich udziałów bez zgody drugiej. Strona zamierzająca sprzedać udziały
      oferuje je najpierw drugiej Stronie, wskazując nabywcę, cenę i warunki. Jeżeli oferta nie zostanie
      przyjęta w całości w terminie 30 dni, może w ciągu następnych 90 dni sprzedać udziały temu nabywcy na
      warunkach dla niego nie korzystniejszych, o ile przystąpi on do Umowy.

      Druga Strona może zamiast tego zażądać, aby nabywca kupił na tych samych warunkach także proporcjonalnie
      taką samą część jej udziałów.

  compulsory-sale:
    title: Przymusowa sprzedaż
    text: |
      Jeżeli Strona umrze, stanie się niewypłacalna albo nie usunie istotnego naruszenia w terminie 30 dni od
      wezwania, druga Strona może wykupić jej udziały według wartości godziwej, składając oświadczenie w
      terminie 90 dni od powzięcia wiadomości o tym zdarzeniu.

      W braku porozumienia wartość godziwą ustala niezależny księgowy jako odpowiednią część wartości całej
      Spółki, bez dyskonta z tytułu pakietu mniejszościowego. Jeżeli Strony nie uzgodnią osoby księgowego,
      zwrócą się o jego wskazanie do izby gospodarczej właściwej dla siedziby Spółki. Koszty ponoszą po
      połowie.

  deadlock:
    title: Impas decyzyjny
    text: |
      Jeżeli sprawa wymagająca zgody obu Stron pozostaje nierozstrzygnięta po dwóch posiedzeniach i poważnie
      utrudnia działalność, Strony przez 45 dni będą próbowały rozwiązać ją w drodze mediacji.

      Jeżeli mediacja się nie powiedzie, każda ze Stron może wskazać cenę za jeden udział. Druga Strona w
      terminie 30 dni wybiera, czy po tej cenie sprzeda wszystkie swoje udziały, czy kupi wszystkie udziały
      pierwszej; brak wyboru uważa się za wybór sprzedaży. Sprzedaż zostanie dokonana w terminie 60 dni.

  loyalty:
    title: Lojalność
    text: |
      W czasie, gdy jest wspólnikiem, oraz przez 12 kolejnych miesięcy Strona nie może konkurować ze Spółką na
      obszarze jej działania ani nakłaniać jej pracowników lub klientów do odejścia. Każda ze Stron przeniesie
      na Spółkę prawa własności intelektualnej do tego, co stworzy na potrzeby jej działalności.

  term:
    title: Okres obowiązywania
    text: |
      Umowa obowiązuje, dopóki obie Strony posiadają udziały, nie dłużej jednak niż przez najdłuższy okres
      dopuszczalny przez prawo. Obowiązki, które zgodnie z jej treścią mają trwać nadal, pozostają w mocy po
      jej wygaśnięciu.

  confidentiality: shared
  notices: shared
  general: shared
  severability: shared
  governing-law: shared
