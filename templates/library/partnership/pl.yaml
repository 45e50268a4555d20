title: Umowa spółki cywilnej
description: Dla dwóch osób, które wspólnie prowadzą działalność bez zakładania spółki kapitałowej.

roles:
  first_partner: Wspólnik Pierwszy
  second_partner: Wspólnik Drugi

blanks:
  firm_name: Nazwa spółki
  business_address: Miejsce prowadzenia działalności
  business: Przedmiot działalności
  first_contribution: Pieniądze, rzeczy i czas pracy pierwszego wspólnika
  second_contribution: Pieniądze, rzeczy i czas pracy drugiego wspólnika
  first_share: Udział pierwszego wspólnika w zyskach i stratach
  monthly_drawings: Miesięczna zaliczka każdego wspólnika na poczet zysku
  approval_threshold: Kwota, powyżej której wymagana jest zgoda obu wspólników

clauses:
  business:
    title: Spółka
    text: |
      Od dnia {{start_date}} Strony prowadzą jako wspólnicy, przez czas nieoznaczony, działalność gospodarczą
      pod nazwą {{firm_name}} (dalej: „**Spółka**”), pod adresem: {{business_address}}. Przedmiot działalności
      Spółki jest następujący: {{business}}. Wspólnicy dokonają zgłoszeń i zawrą umowy ubezpieczenia, których
      wymaga ta działalność.

  contributions:
    title: Wkłady
    text: |
      Wspólnik Pierwszy wnosi następujący wkład: {{first_contribution}}. Wspólnik Drugi wnosi następujący
      wkład: {{second_contribution}}.

      Wkłady pieniężne i rzeczowe wnosi się w terminie 30 dni od rozpoczęcia działalności; zapisuje się je na
      koncie kapitałowym wspólnika i nie są one oprocentowane. Żaden ze wspólników nie ma obowiązku
      podwyższenia wkładu. Składniki majątku i prawa własności intelektualnej nabyte lub wytworzone na
      potrzeby działalności wchodzą do majątku Spółki.

  profits:
    title: Zyski i straty
    text: |
      Udział Wspólnika Pierwszego w zyskach i stratach wynosi {{first_share}}, a pozostała część przypada na
      Wspólnika Drugiego. Każdy z nich może pobierać {{monthly_drawings}} miesięcznie na poczet zysku, o ile
      pozwala na to stan środków pieniężnych, a nadwyżkę zwraca po zatwierdzeniu rocznego sprawozdania. Każdy
      sam opłaca swój podatek dochodowy i składki na ubezpieczenia społeczne.

      **Wspólnicy są świadomi, że każdy z nich może odpowiadać za zobowiązania Spółki osobiście i bez
      ograniczenia.** Wspólnik, który zapłacił więcej, niż wynika z jego udziału, może żądać od drugiego
      zwrotu nadwyżki. Szkodę wyrządzoną umyślnie lub wskutek rażącego niedbalstwa ponosi wyłącznie wspólnik,
      który ją wyrządził.

  management:
    title: Prowadzenie spraw Spółki
    text: |
      W sprawach nieprzekraczających zakresu zwykłych czynności każdy wspólnik może działać samodzielnie.
      Uprzedniej zgody obu wspólników wymaga:
      - zaciągnięcie zobowiązania o wartości przekraczającej {{approval_threshold}};
      - zaciągnięcie lub udzielenie pożyczki, udzielenie poręczenia albo najem lokalu;
      - zatrudnienie lub zwolnienie pracownika, wszczęcie postępowania albo zakończenie go ugodą; oraz
      - przyjęcie wspólnika, zmiana przedmiotu działalności albo sprzedaż przedsiębiorstwa.

      Jeżeli wspólnicy nie osiągną porozumienia w ważnej sprawie w terminie 30 dni, przed skierowaniem jej do
      sądu podejmą próbę mediacji.

  accounts:
    title: Rachunkowość
    text: |
      Spółka ma własny rachunek bankowy i prowadzi rzetelne księgi, do których obaj wspólnicy mają wgląd w
      każdym czasie. Sprawozdanie sporządza się za każdy rok kalendarzowy i zatwierdza w terminie sześciu
      miesięcy od jego zakończenia.

  loyalty:
    title: Lojalność i nieobecność
    text: |
      Żaden ze wspólników nie może bez zgody drugiego prowadzić działalności konkurencyjnej wobec Spółki,
      wykorzystywać dla siebie jej możliwości gospodarczych ani zbyć lub zastawić swojego udziału. Terminy
      urlopów wspólnicy uzgadniają z wyprzedzeniem. Jeżeli wspólnik nie może pracować dłużej niż 90 dni,
      wspólnicy sprawiedliwie dostosują udziały w zysku na czas dalszej nieobecności.

  leaving:
    title: Wystąpienie ze Spółki
    text: |
      Wspólnik może wystąpić ze Spółki z zachowaniem okresu wypowiedzenia wynoszącego {{notice_days}} dni, a z
      ważnych powodów – ze skutkiem natychmiastowym. W razie wystąpienia, śmierci lub niewypłacalności
      wspólnika drugi wspólnik może w terminie 60 dni postanowić o przejęciu przedsiębiorstwa wraz z jego
      nazwą, majątkiem i długami.

      Wspólnik kontynuujący działalność spłaci w 12 równych ratach miesięcznych wartość godziwą udziału
      wspólnika ustępującego, ustaloną w braku porozumienia przez niezależnego księgowego, i zwolni wspólnika
      ustępującego z odpowiedzialności za długi uwzględnione w rozliczeniu.

      W przeciwnym razie Spółka ulega rozwiązaniu i likwidacji. Jej majątek przeznacza się najpierw na
      zaspokojenie wierzycieli, następnie na zwrot sald kont kapitałowych, a nadwyżkę lub niedobór dzieli się
      w takim stosunku jak zyski i straty.

  confidentiality: shared
  notices: shared
  general: shared
  severability: shared
  governing-law: shared
