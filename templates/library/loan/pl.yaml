title: Umowa pożyczki
description: Niezabezpieczona pożyczka o stałym oprocentowaniu, spłacana w ratach miesięcznych. Nie służy do udzielania kredytów konsumenckich w ramach działalności gospodarczej.

roles:
  lender: Pożyczkodawca
  borrower: Pożyczkobiorca

blanks:
  principal: Kwota pożyczki
  purpose: Cel pożyczki
  payout_date: Data wypłaty
  borrower_account: Rachunek pożyczkobiorcy
  interest_rate: Roczna stopa oprocentowania
  instalment: Rata miesięczna
  first_payment_date: Termin pierwszej raty
  final_date: Ostateczny termin spłaty
  lender_account: Rachunek pożyczkodawcy

clauses:
  loan:
    title: Pożyczka
    text: |
      Pożyczkodawca udziela Pożyczkobiorcy pożyczki w kwocie {{principal}} (dalej: „**Pożyczka**”) na
      następujący cel: {{purpose}}. Pożyczka zostanie wypłacona do dnia {{payout_date}} na następujący
      rachunek: {{borrower_account}}.

      Pożyczka jest niezabezpieczona, chyba że zabezpieczenie ustanowiono w odrębnym dokumencie. Pożyczkodawca
      oświadcza, że nie udziela kredytu konsumenckiego w ramach działalności gospodarczej.

  interest:
    title: Odsetki
    text: |
      Kwota pozostała do spłaty jest oprocentowana od dnia wypłaty według stałej stopy {{interest_rate}} w
      stosunku rocznym, przy przyjęciu rzeczywistej liczby dni i roku liczącego 365 dni. Odsetki nie podlegają
      kapitalizacji i nie pobiera się żadnych opłat. Jeżeli stopa ta przekracza najwyższą dopuszczalną przez
      prawo, należą się odsetki maksymalne.

  repayment:
    title: Spłata
    text: |
      Pożyczkobiorca zobowiązuje się płacić raty miesięczne w kwocie {{instalment}}, obejmujące odsetki, po
      raz pierwszy w dniu {{first_payment_date}}, a następnie w tym samym dniu każdego miesiąca albo w
      ostatnim dniu miesiąca krótszego. Cała pozostała kwota jest płatna w dniu {{final_date}}.

      Płatności dokonuje się przelewem na następujący rachunek: {{lender_account}}. Zalicza się je najpierw na
      odsetki, a następnie na kapitał. Płatności przypadającej na dzień, w którym banki są nieczynne, można
      dokonać w następnym bankowym dniu roboczym.

      Pożyczkobiorca może w każdym czasie bez opłat spłacić Pożyczkę przed terminem w całości lub w części;
      odsetki należą się wówczas tylko do dnia spłaty.

  undertakings:
    title: Oświadczenia i zobowiązania
    text: |
      Pożyczkobiorca oświadcza, że informacje finansowe przekazane Pożyczkodawcy są prawdziwe, że jest w
      stanie regulować swoje wymagalne zobowiązania oraz że zaciągnięcie Pożyczki nie narusza żadnego innego
      jego zobowiązania.

      Do czasu spłaty Pożyczki Pożyczkobiorca zobowiązuje się wykorzystywać ją wyłącznie zgodnie z jej celem,
      informować o zmianie adresu i o poważnym pogorszeniu swojej sytuacji finansowej oraz raz w roku
      przedstawiać na żądanie ostatnie sprawozdanie finansowe lub zaświadczenie o dochodach.

  late-payment:
    title: Opóźnienie w zapłacie
    text: |
      Od zaległego kapitału należą się odsetki ustawowe za opóźnienie, jeżeli są wyższe od odsetek umownych.
      Pożyczkobiorca zwraca uzasadnione koszty odzyskiwania należności w granicach dopuszczalnych przez prawo.

  default:
    title: Postawienie Pożyczki w stan natychmiastowej wymagalności
    text: |
      Pożyczkodawca może w drodze zawiadomienia zażądać natychmiastowego zwrotu Pożyczki wraz z narosłymi
      odsetkami, jeżeli:
      - zaległość odpowiada dwóm ratom i nie została uregulowana w terminie 14 dni od pisemnego wezwania;
      - Pożyczkobiorca uzyskał Pożyczkę na podstawie informacji w istotnym zakresie nieprawdziwych albo
        wykorzystuje ją na inny cel; lub
      - Pożyczkobiorca zaprzestał działalności albo stał się niewypłacalny, o ile prawo upadłościowe dopuszcza
        takie żądanie.

  records:
    title: Zestawienia i pokwitowanie
    text: |
      Na żądanie Pożyczkodawca przedstawia zestawienie otrzymanych wpłat i saldo. Po całkowitej spłacie
      potwierdzi ją na piśmie w terminie 14 dni i zwolni ewentualne zabezpieczenia.

      Każda ze Stron odpowiada za własne podatki oraz za zgłoszenie Pożyczki, jeżeli wymaga go od niej prawo.
      Jeżeli pożyczkobiorców jest kilku, odpowiadają oni solidarnie.

  notices: shared
  general: shared
  severability: shared
  governing-law: shared
