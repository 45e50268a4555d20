title: Umowa poręczenia
description: Zobowiązanie do zapłaty cudzego długu, gdyby dłużnik go nie spłacił, do oznaczonej kwoty i do oznaczonego dnia.

roles:
  creditor: Wierzyciel
  guarantor: Poręczyciel

blanks:
  debtor: Imię i nazwisko lub nazwa oraz adres dłużnika
  contract: Umowa objęta poręczeniem (tytuł i data)
  maximum_amount: Kwota maksymalna
  maximum_in_words: Kwota maksymalna słownie
  expiry_date: Data wygaśnięcia

clauses:
  guarantee:
    title: Poręczenie
    text: |
      Wierzyciel udzielił lub, polegając na Umowie, udzieli kredytu lub innych świadczeń następującej osobie:
      {{debtor}} (dalej: „**Dłużnik**”), na podstawie następującej umowy: {{contract}} (dalej: „**Umowa
      Główna**”).

      Poręczyciel poręcza wobec Wierzyciela za zapłatę kwot należnych od Dłużnika na podstawie Umowy Głównej.
      Poręczenie nie obejmuje żadnego innego długu, a jego zakres nie wykracza poza zakres zobowiązania
      Dłużnika.

  limit:
    title: Kwota maksymalna
    text: |
      Łączna odpowiedzialność Poręczyciela, wraz z odsetkami i kosztami, jest ograniczona do kwoty
      {{maximum_amount}}, słownie: {{maximum_in_words}}. Każda zapłata dokonana przez Poręczyciela pomniejsza
      ten limit.

  demand:
    title: Żądanie zapłaty
    text: |
      Wierzyciel może zażądać zapłaty, jeżeli Dłużnik nie zapłacił należności w terminie 14 dni od pisemnego
      wezwania. Żądanie sporządza się na piśmie, przedstawiając w nim wyliczenie kwoty i załączając wezwanie.
      Poręczyciel zapłaci w terminie 14 dni od otrzymania żądania.

      Poręczyciel odpowiada solidarnie z Dłużnikiem. Wierzyciel nie musi uprzednio pozywać Dłużnika ani
      korzystać z innych zabezpieczeń. Poręczyciel może podnieść wszelkie zarzuty przysługujące Dłużnikowi
      przeciwko wierzytelności, z wyjątkiem opartych wyłącznie na niewypłacalności Dłużnika.

  information:
    title: Obowiązki informacyjne
    text: |
      Wierzyciel zawiadomi Poręczyciela w terminie 30 dni o niedokonaniu przez Dłużnika płatności, a raz w
      roku oraz na żądanie poda kwotę pozostałą do spłaty. Poręczyciel nie odpowiada za odsetki i koszty
      narosłe w czasie opóźnienia w przekazaniu takiej informacji.

  changes:
    title: Zmiany Umowy Głównej
    text: |
      Zmiana zwiększająca zobowiązania Dłużnika lub przedłużająca czas ich trwania wiąże Poręczyciela tylko
      wtedy, gdy wyrazi on na nią zgodę na piśmie; w przeciwnym razie poręczenie trwa na dotychczasowych
      warunkach. Krótkotrwałe odroczenie Dłużnikowi terminu zapłaty nie zwalnia Poręczyciela.

      Jeżeli Wierzyciel wyzbędzie się innego zabezpieczenia wierzytelności, Poręczyciel zostaje zwolniony w
      zakresie, w jakim mógłby uzyskać zaspokojenie z tego zabezpieczenia.

  recourse:
    title: Regres wobec Dłużnika
    text: |
      Do wysokości dokonanej zapłaty Poręczyciel nabywa wierzytelność Wierzyciela wraz z jej zabezpieczeniami,
      a Wierzyciel wyda mu dokumenty potrzebne do ich dochodzenia. Poręczyciel nie może ich dochodzić z
      uszczerbkiem dla pozostałej części wierzytelności Wierzyciela z Umowy Głównej.

  expiry:
    title: Wygaśnięcie
    text: |
      Poręczenie wygasa z chwilą zakończenia Umowy Głównej i zapłaty wszystkich objętych nim kwot, najpóźniej
      jednak w dniu {{expiry_date}}. Po tym dniu trwa ono tylko co do kwot, które stały się do tego dnia
      wymagalne i których zapłaty zażądano w ciągu następnych 60 dni. Na żądanie Wierzyciel potwierdzi
      wygaśnięcie poręczenia na piśmie.

  understanding:
    title: Świadomość ryzyka
    text: |
      **Poręczyciel jest świadomy, że może być zmuszony do zapłaty kwoty maksymalnej z własnych dochodów i
      majątku oraz że może nie odzyskać jej od Dłużnika.** Otrzymał kopię Umowy Głównej i miał możliwość
      zasięgnięcia niezależnej porady prawnej.

      Jeżeli prawo wymaga dla tego poręczenia własnoręcznego podpisu lub oświadczenia, udziału świadka albo
      zgody małżonka, Strony spełnią ten wymóg, zanim Wierzyciel zacznie polegać na poręczeniu.

  notices: shared
  general: shared
  severability: shared
  governing-law: shared
