title: Umowa sprzedaży pojazdu używanego
description: Dokumentuje sprzedaż używanego samochodu osobowego, dostawczego lub motocykla, jego stan i wydanie.

roles:
  seller: Sprzedający
  buyer: Kupujący

blanks:
  vehicle: Marka, model i rok produkcji
  vin: Numer identyfikacyjny pojazdu (VIN)
  registration: Numer rejestracyjny
  mileage: Stan licznika wraz z jednostką
  accessories: Kluczyki i akcesoria objęte sprzedażą
  price: Cena
  known_defects: Znane wady, wypadki i przeróbki
  handover_date: Data wydania
  handover_place: Miejsce wydania

clauses:
  vehicle:
    title: Pojazd
    text: |
      Sprzedający sprzedaje Kupującemu następujący pojazd używany: {{vehicle}} (dalej: „**Pojazd**”), o
      numerze identyfikacyjnym (VIN) {{vin}} i numerze rejestracyjnym {{registration}}, którego licznik
      wskazuje {{mileage}}.

      Sprzedaż obejmuje następujące kluczyki i akcesoria: {{accessories}}.

  price:
    title: Cena i własność
    text: |
      Cena wynosi {{price}} i obejmuje ewentualne podatki. Kupujący zapłaci ją przelewem tak, aby wpłynęła
      najpóźniej w chwili wydania Pojazdu. Sprzedający nie ma obowiązku wydania Pojazdu przed zapłatą, a jej
      otrzymanie pokwituje. Własność przechodzi z chwilą zapłaty całej ceny i wydania Pojazdu.

  statements:
    title: Oświadczenia Sprzedającego
    text: |
      Sprzedający zapewnia, że Pojazd stanowi jego własność i nie jest obciążony kredytem, leasingiem,
      zastawem ani innym prawem osoby trzeciej.

      Sprzedający ujawnia następujące wady, szkody powypadkowe i przeróbki: {{known_defects}}. Oświadcza, że
      poza nimi i według jego najlepszej wiedzy:
      - licznik wskazuje rzeczywisty przebieg;
      - Pojazd nie doznał poważnych uszkodzeń wskutek wypadku, zalania lub pożaru i nigdy nie stwierdzono w
        nim szkody całkowitej;
      - Pojazd nie ma wad zagrażających bezpieczeństwu i nie jest objęty niewykonaną akcją serwisową dotyczącą
        bezpieczeństwa; oraz
      - Pojazd nie był używany jako taksówka, pojazd z wypożyczalni ani pojazd do nauki jazdy.

  condition:
    title: Stan Pojazdu
    text: |
      Kupujący miał możliwość obejrzenia Pojazdu, odbycia jazdy próbnej i zlecenia jego sprawdzenia
      mechanikowi. Pojazd jest sprzedawany w obecnym stanie, ze zużyciem typowym dla jego wieku i przebiegu, a
      odpowiedzialność Sprzedającego za wady, w tym z tytułu rękojmi, zostaje wyłączona.

      Wyłączenie to nie dotyczy pkt {{#statements}}, wad zatajonych przez Sprzedającego, winy umyślnej lub
      rażącego niedbalstwa ani śmierci lub szkody na osobie. Jeżeli Sprzedający działa jako przedsiębiorca, a
      Kupujący jest konsumentem, Kupujący zachowuje wszystkie uprawnienia ustawowe. Zbywalne uprawnienia z
      gwarancji producenta przechodzą na Kupującego.

  handover:
    title: Wydanie
    text: |
      Sprzedający wyda Pojazd w dniu {{handover_date}} w następującym miejscu: {{handover_place}}, w stanie z
      chwili oględzin, wraz z dokumentami rejestracyjnymi, ostatnim zaświadczeniem o badaniu technicznym i
      dostępną dokumentacją serwisową. Wcześniej odłączy od Pojazdu swoje konta.

      Strony odnotują na piśmie godzinę wydania i stan licznika. Z tą chwilą ryzyko przechodzi na Kupującego.

      Jeżeli Strona nie zapłaci ceny, nie wyda albo nie odbierze Pojazdu w terminie siedmiu dni od wezwania,
      druga Strona może odstąpić od Umowy, a dokonane wpłaty podlegają zwrotowi.

  registration:
    title: Rejestracja, ubezpieczenie i mandaty
    text: |
      Kupujący ubezpieczy Pojazd od chwili wydania i na własny koszt zarejestruje zmianę właściciela w
      terminie siedmiu dni albo w krótszym terminie określonym przez prawo. Sprzedający podpisze niezbędne
      formularze i może zgłosić sprzedaż właściwym organom oraz swojemu ubezpieczycielowi.

      Podatki, opłaty drogowe i mandaty za czas przed wydaniem Pojazdu ponosi Sprzedający, a za czas po
      wydaniu – Kupujący.

  notices: shared
  general: shared
  severability: shared
  governing-law: shared
