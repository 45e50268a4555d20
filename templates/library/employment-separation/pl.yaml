title: Porozumienie o rozwiązaniu umowy o pracę
description: Kończy stosunek pracy za porozumieniem stron, z końcowym rozliczeniem, odprawą i referencjami.

roles:
  employer: Pracodawca
  employee: Pracownik

blanks:
  employment_start_date: Data nawiązania stosunku pracy
  leaving_date: Ostatni dzień zatrudnienia
  reason: Przyczyna rozwiązania stosunku pracy
  release_date: Pierwszy dzień zwolnienia z obowiązku świadczenia pracy
  holiday_days: Liczba dni niewykorzystanego urlopu
  other_payments: Premie, nadgodziny i inne należności, jeżeli przysługują
  severance: Odprawa brutto

clauses:
  ending:
    title: Rozwiązanie stosunku pracy
    text: |
      Stosunek pracy nawiązany w dniu {{employment_start_date}} rozwiązuje się za porozumieniem Stron z dniem
      {{leaving_date}} (dalej: „**Dzień Rozwiązania**”). Przyczyna rozwiązania jest następująca: {{reason}}.

      Pracownik należycie przekaże prowadzone sprawy, a od dnia {{release_date}} jest zwolniony z obowiązku
      świadczenia pracy z zachowaniem prawa do pełnego wynagrodzenia. Pracownik może przyspieszyć Dzień
      Rozwiązania za siedmiodniowym uprzedzeniem; wynagrodzenie przysługuje wówczas do tego wcześniejszego
      dnia, a odprawa nie ulega zmianie.

  final-pay:
    title: Rozliczenie końcowe
    text: |
      Pracodawca wypłaca wynagrodzenie i zapewnia świadczenia dodatkowe do Dnia Rozwiązania. Wraz z ostatnim
      wynagrodzeniem wypłaci ekwiwalent za niewykorzystany urlop w wymiarze {{holiday_days}} dni, zwróci
      nierozliczone wydatki oraz wypłaci następujące należności: {{other_payments}}.

      Pracownik zachowuje wszystkie nabyte uprawnienia emerytalne. Pracodawca wyjaśni na piśmie, w jaki sposób
      można kontynuować lub przenieść ewentualny zakładowy program emerytalny lub ubezpieczenie.

  severance:
    title: Odprawa
    text: |
      W terminie 14 dni od Dnia Rozwiązania Pracodawca wypłaci tytułem rekompensaty za utratę zatrudnienia
      kwotę {{severance}} brutto, pomniejszoną o potrącenia wymagane przez prawo. Kwota ta obejmuje ewentualną
      odprawę ustawową, a gdyby była od niej niższa, ulega podwyższeniu do jej wysokości.

  reference:
    title: Referencje i dokumenty
    text: |
      Do Dnia Rozwiązania Pracodawca wyda Pracownikowi zgodne z prawdą i rzetelne pisemne referencje oraz
      dokumenty potrzebne do celów podatkowych, ubezpieczeń społecznych i zasiłku dla bezrobotnych. Na
      zapytania będzie odpowiadał zgodnie z treścią tych referencji. Strony uzgodnią sposób poinformowania o
      odejściu Pracownika.

  property:
    title: Zwrot mienia
    text: |
      Do Dnia Rozwiązania Pracownik zwróci wszystkie klucze, urządzenia, dokumenty i inne mienie Pracodawcy,
      przekaże dostęp do jego kont oraz usunie jego dane z urządzeń prywatnych. Pracownik może wcześniej
      zabrać swoje prywatne pliki.

  continuing-duties:
    title: Obowiązki po ustaniu zatrudnienia
    text: |
      Pracownik nadal zachowuje w poufności tajemnice przedsiębiorstwa Pracodawcy. Żadna ze Stron nie będzie
      wypowiadać się o drugiej w sposób nieprawdziwy lub dyskredytujący. Pracodawca zwalnia Pracownika z
      wszelkich zakazów konkurencji po Dniu Rozwiązania.

      Żadne z postanowień Umowy nie ogranicza prawa którejkolwiek ze Stron do zgłaszania nieprawidłowości,
      mówienia o nękaniu, molestowaniu lub dyskryminacji, składania zeznań ani kontaktowania się z organami
      władzy.

  release:
    title: Zaspokojenie roszczeń
    text: |
      Wykonanie Umowy wyczerpuje wszelkie roszczenia każdej ze Stron wynikające ze stosunku pracy i jego
      rozwiązania. Nie dotyczy to nabytych uprawnień emerytalnych, roszczeń z tytułu wypadków przy pracy lub
      chorób zawodowych, odpowiedzialności za czyny umyślne ani uprawnień, których zgodnie z prawem nie można
      się zrzec.

  advice:
    title: Porada i odstąpienie
    text: |
      Pracownik miał czas na rozważenie Umowy i zasięgnięcie niezależnej porady. Pracownik jest świadomy, że
      rozwiązanie stosunku pracy za porozumieniem stron może spowodować zmniejszenie zasiłku dla bezrobotnych
      lub opóźnienie jego wypłaty oraz że może być wymagana niezwłoczna rejestracja w urzędzie pracy.

      Pracownik może odstąpić od Umowy bez podania przyczyny, składając oświadczenie w terminie 14 dni od jej
      podpisania albo w dłuższym terminie przewidzianym przez prawo. Jeżeli prawo wymaga szczególnej formy,
      zaświadczenia doradcy lub zatwierdzenia przez organ, Umowa staje się skuteczna dopiero po spełnieniu
      tego wymogu.

  notices: shared
  general: shared
  severability: shared
  governing-law: shared
