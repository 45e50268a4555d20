title: Umowa o arbitraż (zapis na sąd polubowny)
description: Poddaje obecne i przyszłe spory między dwoma przedsiębiorcami pod rozstrzygnięcie jednego arbitra zamiast sądu państwowego.

roles:
  first_party: Strona Pierwsza
  second_party: Strona Druga

blanks:
  relationship: Umowa lub stosunek prawny objęty zapisem
  appointing_authority: Instytucja powołująca arbitra
  seat: Miejsce postępowania (miasto i państwo)
  arbitration_language: Język postępowania
  rules: Regulamin arbitrażowy
  award_days: Liczba dni od powołania arbitra do wydania wyroku

clauses:
  submission:
    title: Zapis na sąd polubowny
    text: |
      Strony poddają pod ostateczne rozstrzygnięcie sądu polubownego wszelkie obecne i przyszłe spory
      wynikające z następującego stosunku prawnego lub z nim związane, w tym dotyczące jego powstania,
      ważności i ustania oraz roszczeń pozaumownych: {{relationship}}.

      **Strony rezygnują z prawa do rozstrzygnięcia tych sporów przez sąd państwowy lub ławę przysięgłych.**
      Każda z nich działa w ramach działalności gospodarczej. Umowa zastępuje wszelkie wcześniejsze ustalenia
      co do sądu właściwego dla tych sporów i pozostaje w mocy także w razie nieważności lub wygaśnięcia umowy
      podstawowej.

  commencement:
    title: Wszczęcie postępowania
    text: |
      Strona najpierw przedstawi swoje roszczenie w zawiadomieniu i pozostawi 15 dni na zawarcie ugody, chyba
      że w tym czasie upłynąłby termin przedawnienia. Następnie może wszcząć postępowanie, przesyłając
      wezwanie na arbitraż, w którym przytoczy okoliczności faktyczne i określi żądanie. Strona przeciwna
      złoży odpowiedź wraz z ewentualnym powództwem wzajemnym w terminie 21 dni.

  arbitrator:
    title: Arbiter
    text: |
      Spór rozstrzyga jeden arbiter, który musi być osobą fizyczną, bezstronną i niezależną, oraz ujawni
      wszelkie okoliczności mogące budzić co do tego wątpliwości. Jeżeli Strony nie uzgodnią osoby arbitra w
      terminie 21 dni od wezwania na arbitraż, powołuje go {{appointing_authority}}, a w razie bezczynności
      tej instytucji – sąd właściwy w miejscu postępowania.

      Wniosek o wyłączenie arbitra składa się w terminie 15 dni od powzięcia wiadomości o jego podstawie;
      rozstrzyga o nim ten sam organ. Arbitra zastępczego powołuje się w ten sam sposób. Arbiter może orzekać
      o swojej właściwości.

  procedure:
    title: Miejsce i tryb postępowania
    text: |
      Miejsce postępowania: {{seat}}. Język postępowania: {{arbitration_language}}. O ile Umowa nie stanowi
      inaczej, stosuje się następujący regulamin: {{rules}}. W sprawach w nim nieuregulowanych tryb
      postępowania określa arbiter.

      Arbiter traktuje Strony równoprawnie i zapewnia każdej z nich rzetelną możliwość przedstawienia swojego
      stanowiska oraz ustosunkowania się do stanowiska Strony przeciwnej. Pisma mogą być wymieniane drogą
      elektroniczną. Sprawę rozstrzyga się na podstawie dokumentów, chyba że Strona zażąda rozprawy lub
      zarządzi ją arbiter; rozprawa może się odbyć w formie wideokonferencji.

      Jeżeli należycie zawiadomiona Strona nie bierze udziału w postępowaniu, arbiter może je prowadzić na
      podstawie dostępnych dowodów, nie uznając jej bezczynności za przyznanie twierdzeń.

      Po poinformowaniu Stron arbiter może pomocniczo korzystać z oprogramowania, w tym ze sztucznej
      inteligencji, jednak osobiście ocenia dowody i podejmuje rozstrzygnięcie.

  interim:
    title: Środki zabezpieczające
    text: |
      Arbiter może zarządzić tymczasowe środki zabezpieczające. Strona może także wystąpić o pilną ochronę do
      właściwego sądu, co nie stanowi zrzeczenia się praw z Umowy.

  award:
    title: Wyrok
    text: |
      Arbiter wydaje wyrok na piśmie, z uzasadnieniem i podpisem, dążąc do tego, aby nastąpiło to w terminie
      {{award_days}} dni od jego powołania. Z ważnych powodów arbiter może ten termin przedłużyć, a jego
      przekroczenie nie powoduje nieważności wyroku.

      Wyrok jest ostateczny i wiążący, podlega niezwłocznemu wykonaniu, a o jego przymusowe wykonanie można
      wystąpić do każdego właściwego sądu. W granicach dopuszczalnych przez prawo Strony zrzekają się
      zaskarżenia go co do istoty sprawy. W terminie 30 dni każda z nich może żądać sprostowania omyłki
      pisarskiej lub rozstrzygnięcia o pominiętym żądaniu.

  costs:
    title: Koszty
    text: |
      Strony wpłacają zaliczki na koszty w równych częściach, przy czym każda może wpłacić część nieuiszczoną
      przez drugą. W wyroku rozstrzyga się o tych kosztach oraz o uzasadnionych kosztach zastępstwa prawnego
      Stron, co do zasady stosownie do wyniku sprawy.

  privacy:
    title: Poufność
    text: |
      Postępowanie, dowody i wyrok są poufne, z wyjątkiem zakresu, w jakim ich ujawnienie jest wymagane przez
      prawo, następuje wobec doradców lub ubezpieczycieli albo jest niezbędne do wykonania lub zaskarżenia
      wyroku.

  applicable-law:
    title: Prawo właściwe
    text: |
      Arbiter rozstrzyga spór co do istoty według prawa następującego państwa lub stanu: {{governing_law}}.
      Sama Umowa podlega prawu miejsca postępowania, którego sądy udzielają sądowi polubownemu pomocy i
      sprawują nad nim kontrolę.

  notices: shared
  general: shared
  severability: shared
