title: Umowa o staż
description: Określa cele kształcenia, opiekę i świadczenie pieniężne w czasie stażu odbywanego przez czas oznaczony.

roles:
  host: Organizator
  intern: Stażysta

blanks:
  field: Dział lub dziedzina
  workplace: Miejsce odbywania stażu
  learning_goals: Cele kształcenia i główne zadania
  supervisor: Opiekun stażu
  weekly_hours: Liczba godzin w tygodniu
  leave_days: Liczba dni wolnych w czasie stażu
  monthly_allowance: Miesięczne świadczenie brutto

clauses:
  placement:
    title: Staż
    text: |
      Organizator przyjmuje Stażystę na staż od dnia {{start_date}} do dnia {{end_date}} w następującej
      dziedzinie: {{field}}. Stałe miejsce odbywania stażu: {{workplace}}.

      Staż służy zdobyciu przez Stażystę praktycznej wiedzy i doświadczenia. Stażysta nie zajmuje stałego
      stanowiska pracy, a żadna ze Stron nie przyrzeka późniejszego zatrudnienia. Jeżeli w świetle prawa staż
      stanowi stosunek pracy, Stażyście przysługują wszystkie wynikające z tego uprawnienia.

      Jeżeli szkoła lub uczelnia wymaga zawarcia własnej umowy o staż, Strony podpiszą także tę umowę i będzie
      ona miała pierwszeństwo przed niniejszą Umową.

  learning:
    title: Cele kształcenia i opieka
    text: |
      Cele kształcenia są następujące: {{learning_goals}}. Organizator powierza zadania służące ich
      osiągnięciu.

      Funkcję opiekuna stażu pełni {{supervisor}}. Opiekun w pierwszym tygodniu uzgadnia ze Stażystą plan
      stażu, spotyka się z nim co najmniej raz na dwa tygodnie oraz przekazuje mu informację zwrotną w połowie
      stażu i na jego zakończenie.

  attendance:
    title: Obecność i dni wolne
    text: |
      Stażysta odbywa staż w wymiarze {{weekly_hours}} godz. tygodniowo, w dniach i godzinach uzgodnionych z
      opiekunem, i nie ma obowiązku pracy w godzinach nadliczbowych ani w porze nocnej. Organizator zwalnia go
      na czas obowiązkowych zajęć i egzaminów.

      W czasie stażu Stażyście przysługują dni wolne w liczbie {{leave_days}} albo większej, jeżeli wymaga
      tego prawo. O chorobie lub innej przeszkodzie w stawiennictwie Stażysta zawiadamia opiekuna w pierwszym
      dniu nieobecności.

  allowance:
    title: Świadczenie pieniężne
    text: |
      Organizator wypłaca na koniec każdego miesiąca świadczenie w kwocie {{monthly_allowance}} brutto, za
      niepełny miesiąc – w wysokości proporcjonalnej, albo wyższą kwotę minimalną określoną przez prawo.
      Dokonuje wymaganych potrąceń i zwraca zatwierdzone wydatki na podstawie rachunków.

  host-duties:
    title: Bezpieczeństwo i ubezpieczenie
    text: |
      Organizator zapewnia bezpieczne miejsce pracy, niezbędne wyposażenie oraz szkolenie w zakresie
      bezpieczeństwa przed rozpoczęciem pracy. Chroni Stażystę przed nękaniem, molestowaniem i dyskryminacją
      tak jak własnych pracowników, dokonuje wymaganych zgłoszeń i zapewnia, aby Stażysta był ubezpieczony od
      następstw nieszczęśliwych wypadków i od odpowiedzialności cywilnej w związku ze stażem.

  intern-duties:
    title: Obowiązki Stażysty
    text: |
      Stażysta zobowiązuje się starannie wykonywać zadania, stosować się do uzasadnionych poleceń i zasad
      obowiązujących w miejscu pracy oraz zwrócić mienie Organizatora po zakończeniu stażu.

      W czasie stażu i po jego zakończeniu Stażysta zachowuje w tajemnicy poufne informacje Organizatora i
      posiadane przez niego dane osobowe. Nie wyłącza to prawnie chronionego zgłaszania nieprawidłowości.
      Stażysta może opisać staż w sprawozdaniu dla szkoły lub uczelni, pozostawiając uprzednio Organizatorowi
      14 dni na zażądanie usunięcia informacji poufnych.

      Organizator może wykorzystywać w swojej działalności to, co Stażysta stworzy, wykonując powierzone
      zadania, z zastrzeżeniem wynagrodzenia wymaganego przez prawo. Prawa do pracy dyplomowej lub
      sprawozdania dla szkoły lub uczelni pozostają przy Stażyście.

  ending:
    title: Zakończenie stażu i zaświadczenie
    text: |
      Staż kończy się w uzgodnionym dniu bez wypowiedzenia. Każda ze Stron może go zakończyć wcześniej z
      zachowaniem okresu wypowiedzenia wynoszącego {{notice_days}} dni, o ile prawo na to pozwala, a z ważnej
      przyczyny – ze skutkiem natychmiastowym.

      W terminie 14 dni od zakończenia stażu Organizator wyda zaświadczenie określające okres stażu,
      wykonywane zadania i nabyte umiejętności, a na wniosek Stażysty także ocenę.

  notices: shared
  general: shared
  severability: shared
  governing-law: shared
