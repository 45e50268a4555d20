title: Uznanie długu i porozumienie o spłacie ratalnej
description: Potwierdza zaległy dług i rozkłada go na raty miesięczne.

roles:
  creditor: Wierzyciel
  debtor: Dłużnik

blanks:
  balance_date: Data ustalenia salda
  debt: Łączna kwota długu
  origin: Faktury lub umowa, z których wynika dług
  instalment: Rata miesięczna
  first_payment_date: Termin pierwszej raty
  bank_account: Rachunek i tytuł przelewu
  interest_rate: Roczna stopa oprocentowania

clauses:
  acknowledgement:
    title: Uznanie długu
    text: |
      Dłużnik uznaje, że według stanu na dzień {{balance_date}} jest winien Wierzycielowi kwotę {{debt}},
      obejmującą odsetki i koszty naliczone do tego dnia (dalej: „**Dług**”). Dług wynika z następującego
      tytułu: {{origin}}.

      Dłużnik potwierdza, że Dług jest wymagalny, i zrzeka się znanych mu obecnie zarzutów oraz uprawnień do
      potrącenia. W granicach dopuszczalnych przez prawo uznanie to przerywa bieg przedawnienia, które biegnie
      na nowo.

      Umowa zmienia jedynie termin i warunki zapłaty. Nie stanowi odnowienia pierwotnego zobowiązania, a
      wszelkie poręczenia, zastrzeżenia własności i inne zabezpieczenia pozostają w mocy.

  instalments:
    title: Raty
    text: |
      Dłużnik zobowiązuje się płacić raty miesięczne w kwocie {{instalment}}, po raz pierwszy w dniu
      {{first_payment_date}}, a następnie w tym samym dniu każdego miesiąca albo w ostatnim dniu miesiąca
      krótszego, aż do spłaty Długu wraz z odsetkami. Ostatnia rata odpowiada kwocie pozostałej wówczas do
      zapłaty.

      Płatności dokonuje się przelewem na następujący rachunek: {{bank_account}}. Termin jest zachowany,
      jeżeli wpłata wpłynie do dnia płatności, a gdy banki są w tym dniu nieczynne – do następnego bankowego
      dnia roboczego.

      Dłużnik może w każdym czasie bez opłat wpłacić wyższą kwotę lub spłacić całe saldo.

  interest:
    title: Odsetki
    text: |
      Od dnia ustalenia salda od niespłaconej należności głównej nalicza się, zamiast odsetek za opóźnienie,
      niepodlegające kapitalizacji odsetki w wysokości {{interest_rate}} w stosunku rocznym albo odsetki
      maksymalne, jeżeli są niższe. Wpłaty zalicza się najpierw na odsetki, a następnie na najdawniej
      wymagalną część Długu. Za rozłożenie na raty nie pobiera się opłaty.

  standstill:
    title: Wstrzymanie dochodzenia Długu
    text: |
      Dopóki Dłużnik przestrzega Umowy, Wierzyciel nie będzie wszczynał ani kontynuował postępowania sądowego
      lub windykacyjnego dotyczącego Długu ani zgłaszał go jako nowej zaległości do biura informacji
      gospodarczej lub kredytowej. Może dokonać czynności niezbędnej do zapobieżenia przedawnieniu roszczenia.

      Nowe towary lub usługi nie są objęte planem spłaty i podlegają zapłacie na właściwych dla nich
      warunkach.

  hardship:
    title: Trudności w spłacie
    text: |
      Dłużnik niezwłocznie informuje Wierzyciela o każdej zmianie adresu, a jeżeli przewiduje, że nie dokona
      płatności – uprzedza o tym przed jej terminem. Raz w ciągu każdych 12 miesięcy może przesunąć jedną ratę
      na koniec okresu spłaty, zawiadamiając o tym przed terminem jej płatności. Odsetki nalicza się nadal.

  default:
    title: Niedotrzymanie planu spłaty
    text: |
      Jeżeli rata nie zostanie zapłacona w terminie 14 dni od pisemnego wezwania uprzedzającego o tym skutku,
      Wierzyciel może wypowiedzieć plan spłaty. Całe saldo staje się wówczas wymagalne, ustaje wstrzymanie
      dochodzenia Długu i od tego dnia należą się odsetki ustawowe za opóźnienie. Wierzyciel może powoływać
      się na Umowę jako dowód istnienia Długu.

  discharge:
    title: Potwierdzenie spłaty
    text: |
      Na żądanie Wierzyciel przedstawia zestawienie salda. W terminie 14 dni od ostatniej wpłaty potwierdzi na
      piśmie spłatę Długu, zwolni zabezpieczenia ustanowione wyłącznie dla niego, cofnie pozwy i wnioski w
      toczących się postępowaniach oraz zaktualizuje dane przekazane do biura informacji gospodarczej lub
      kredytowej.

  notices: shared
  general: shared
  severability: shared
  governing-law: shared
