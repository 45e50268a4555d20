title: Umowa subskrypcji oprogramowania (SaaS)
description: Zapewnia przedsiębiorcy dostęp do oprogramowania w chmurze, z gwarantowanym poziomem dostępności i zwrotem danych.

roles:
  provider: Usługodawca
  customer: Klient

blanks:
  service: Usługa i pakiet
  user_count: Liczba użytkowników
  availability: Miesięczny poziom dostępności
  hosting_region: Państwo lub region przechowywania danych
  monthly_fee: Opłata miesięczna
  initial_term_end: Koniec okresu początkowego

clauses:
  service:
    title: Usługa
    text: |
      Od dnia {{start_date}} Usługodawca udostępnia przez internet następującą usługę: {{service}} (dalej:
      „**Usługa**”). Klient może z niej korzystać na potrzeby własnej działalności w czasie obowiązywania
      Umowy. Liczba imiennie wskazanych użytkowników nie może przekroczyć {{user_count}}.

      Usługa będzie działać w istotnym zakresie zgodnie z dokumentacją. Usługodawca zachowuje wszelkie prawa
      do Usługi i może ją rozwijać, nie może jednak istotnie ograniczyć jej funkcji w opłaconym okresie.

  availability:
    title: Dostępność i wsparcie
    text: |
      Usługa będzie dostępna przez {{availability}} czasu w każdym miesiącu kalendarzowym. Do czasu
      niedostępności nie wlicza się prac konserwacyjnych trwających do czterech godzin w miesiącu,
      zapowiedzianych z dwudniowym wyprzedzeniem i prowadzonych poza godzinami pracy.

      Za każdy rozpoczęty punkt procentowy poniżej tego poziomu dostępności Usługodawca udziela bonifikaty w
      wysokości jednej dziesiątej opłaty za dany miesiąc, nie więcej jednak niż całej opłaty. Jeżeli poziom
      ten nie zostanie osiągnięty w trzech kolejnych miesiącach, Klient może wypowiedzieć Umowę ze skutkiem
      natychmiastowym.

      Usługodawca odpowiada na zgłoszenia do działu wsparcia do końca następnego dnia roboczego.

  use:
    title: Zasady korzystania
    text: |
      Klient odpowiada za swoich użytkowników i zachowuje w tajemnicy ich dane uwierzytelniające. Nie może
      odsprzedawać Usługi, przechowywać w niej treści o charakterze bezprawnym, obchodzić jej ograniczeń ani
      ingerować w jej zabezpieczenia.

      Usługodawca może zawiesić dostęp w zakresie niezbędnym do powstrzymania poważnego zagrożenia lub
      bezprawnego korzystania, a także gdy opłata nie zostanie uiszczona w terminie 14 dni od pisemnego
      wezwania. Podaje wówczas przyczyny zawieszenia i po ich ustaniu przywraca dostęp.

  data:
    title: Dane Klienta
    text: |
      Dane wprowadzone przez Klienta do Usługi nadal należą do Klienta. Usługodawca wykorzystuje je wyłącznie
      w celu świadczenia Usługi i nie może bez pisemnej zgody używać ich do trenowania modeli sztucznej
      inteligencji.

      Usługodawca chroni dane za pomocą odpowiednich środków bezpieczeństwa, codziennie tworzy ich kopie
      zapasowe, bez zbędnej zwłoki zgłasza każdy nieuprawniony dostęp i przechowuje dane w następującym
      państwie lub regionie: {{hosting_region}}.

      Klient może nieodpłatnie wyeksportować swoje dane w powszechnie używanym formacie w każdym czasie, do
      upływu 30 dni od zakończenia Umowy. Usługodawca usunie je w ciągu następnych 60 dni.

  fees:
    title: Opłaty
    text: |
      Opłata wynosi {{monthly_fee}} miesięcznie i jest fakturowana z góry. Usługodawca może ją zmienić,
      zawiadamiając o tym z wyprzedzeniem 60 dni, ze skutkiem nie wcześniej niż od końca okresu początkowego.
      Klient może wówczas wypowiedzieć Umowę ze skutkiem na dzień wejścia zmiany w życie.

  invoices: shared

  infringement:
    title: Roszczenia osób trzecich
    text: |
      Usługodawca podejmie obronę Klienta przed roszczeniami opartymi na zarzucie, że Usługa narusza prawa
      własności intelektualnej, a Klient – obronę Usługodawcy przed roszczeniami opartymi na zarzucie
      bezprawności danych Klienta. Strona podejmująca obronę pokrywa wynikłe stąd odszkodowania i koszty, o
      ile została niezwłocznie powiadomiona i umożliwiono jej prowadzenie obrony.

  term:
    title: Okres obowiązywania
    text: |
      Okres początkowy kończy się w dniu {{initial_term_end}}. Następnie Umowa przedłuża się na kolejne okresy
      miesięczne. Każda ze Stron może ją wypowiedzieć z zachowaniem okresu wypowiedzenia wynoszącego
      {{notice_days}} dni, ze skutkiem najwcześniej na koniec okresu początkowego. Opłaty uiszczone za czas po
      zakończeniu Umowy podlegają zwrotowi.

  termination-for-cause: shared
  confidentiality: shared
  personal-data: shared
  liability: shared
  force-majeure: shared
  notices: shared
  general: shared
  severability: shared
  governing-law: shared
