title: Umowa najmu lokalu użytkowego
description: Oddaje przedsiębiorcy w najem biuro, sklep lub warsztat na czas oznaczony.

roles:
  landlord: Wynajmujący
  tenant: Najemca

blanks:
  premises: Adres, powierzchnia i opis lokalu
  permitted_use: Dozwolone przeznaczenie
  monthly_rent: Czynsz miesięczny
  price_index: Wskaźnik cen do waloryzacji czynszu
  monthly_charges: Miesięczna zaliczka na opłaty eksploatacyjne
  deposit: Kaucja

clauses:
  premises:
    title: Lokal i jego przeznaczenie
    text: |
      Wynajmujący oddaje Najemcy w najem następujący lokal: {{premises}} (dalej: „**Lokal**”), wraz z prawem
      współkorzystania z wejść do budynku i części wspólnych. Lokal może być używany wyłącznie w następującym
      celu: {{permitted_use}}.

      Wynajmujący zapewnia, że budynek może być zgodnie z prawem używany w tym celu, i umożliwi Najemcy
      niezakłócone korzystanie z Lokalu. Zezwolenia na własną działalność uzyskuje Najemca. Przy wydaniu
      Lokalu Strony podpiszą protokół zdawczo-odbiorczy określający jego stan, klucze i wskazania liczników.

  term:
    title: Okres najmu
    text: |
      Najem trwa od dnia {{start_date}} do dnia {{end_date}}. Jeżeli po tym dniu Najemca nadal używa Lokalu za
      zgodą Wynajmującego, najem trwa do czasu wypowiedzenia go przez którąkolwiek ze Stron z zachowaniem
      sześciomiesięcznego okresu wypowiedzenia. Nie narusza to bezwzględnie obowiązujących przepisów o
      minimalnym okresie najmu ani o prawie do jego przedłużenia.

  rent:
    title: Czynsz i opłaty
    text: |
      Czynsz wynosi {{monthly_rent}} miesięcznie, podlega powiększeniu o podatek VAT, jeżeli jest on należny,
      i jest płatny z góry do trzeciego dnia roboczego miesiąca. W każdą rocznicę rozpoczęcia najmu czynsz
      wzrasta lub maleje, w granicach dopuszczalnych przez prawo, proporcjonalnie do następującego wskaźnika:
      {{price_index}}.

      Wraz z czynszem Najemca płaci zaliczkę w kwocie {{monthly_charges}} na przypadającą na niego według
      powierzchni część kosztów ogrzewania, wody, wywozu odpadów i utrzymania części wspólnych. Wynajmujący
      rozlicza rzeczywiste koszty w terminie sześciu miesięcy od końca każdego roku, a różnica podlega
      dopłacie lub zwrotowi. Najemca opłaca zużywane przez siebie media według wskazań liczników.

  deposit:
    title: Zabezpieczenie
    text: |
      Przed wydaniem Lokalu Najemca wpłaci kaucję lub przedłoży gwarancję bankową na kwotę {{deposit}}.
      Wynajmujący zwolni zabezpieczenie w terminie 60 dni od zwrotu Lokalu, po potrąceniu wyszczególnionych
      kwot należnych od Najemcy.

  repairs:
    title: Naprawy i zmiany w Lokalu
    text: |
      Wynajmujący utrzymuje w należytym stanie dach, konstrukcję, części zewnętrzne i główne instalacje.
      Najemca utrzymuje wnętrze i własne wyposażenie, niezwłocznie zgłasza wady oraz naprawia szkody
      wyrządzone przez swój personel lub osoby go odwiedzające.

      Zmiany w Lokalu i szyldy zewnętrzne wymagają pisemnej zgody Wynajmującego, której nie można odmówić bez
      uzasadnionej przyczyny i w której wskazuje się, czy podlegają one usunięciu po zakończeniu najmu.
      Wynajmujący może wejść do Lokalu po zawiadomieniu z wyprzedzeniem dwóch dni roboczych, a w nagłym
      wypadku natychmiast, jak najmniej zakłócając działalność Najemcy.

  insurance:
    title: Ubezpieczenie i szkody
    text: |
      Wynajmujący ubezpiecza budynek. Najemca ubezpiecza swoje mienie w Lokalu oraz swoją odpowiedzialność
      cywilną wobec osób trzecich.

      Za czas, w którym z Lokalu nie można korzystać w całości lub w części z przyczyny dotyczącej budynku i
      niespowodowanej przez Najemcę, czynsz ulega proporcjonalnemu obniżeniu. Jeżeli Lokal nie nadaje się do
      użytku dłużej niż 90 dni, każda ze Stron może wypowiedzieć najem.

  subletting:
    title: Podnajem i przeniesienie praw
    text: |
      Najemca może oddać Lokal w podnajem lub przenieść prawa i obowiązki z najmu tylko za pisemną zgodą
      Wynajmującego, której nie można odmówić bez uzasadnionej przyczyny, albo gdy uprawniają go do tego
      przepisy prawa. W razie sprzedaży budynku Wynajmujący zapewni, aby nabywca wstąpił w stosunek najmu.

  ending:
    title: Naruszenie Umowy i zwrot Lokalu
    text: |
      Z zachowaniem trybu przewidzianego prawem Wynajmujący może wypowiedzieć najem, jeżeli zaległość
      odpowiada czynszowi za dwa miesiące, a każda ze Stron – z powodu innego istotnego naruszenia, które trwa
      nadal po upływie 30 dni od pisemnego upomnienia.

      Po zakończeniu najmu Najemca zwróci Lokal opróżniony, czysty i w stanie opisanym w protokole, z
      uwzględnieniem normalnego zużycia oraz zmian, które mogą pozostać. Za czas opóźnienia w zwrocie płaci
      kwotę odpowiadającą czynszowi.

  notices: shared
  general: shared
  severability: shared
  governing-law: shared
