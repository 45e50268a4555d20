title: Porozumienie o rozwiązaniu umowy
description: Rozwiązuje przed terminem umowę między przedsiębiorcami za zgodą obu stron i rozlicza pozostałe należności.

roles:
  customer: Klient
  supplier: Dostawca

blanks:
  contract: Rozwiązywana umowa (tytuł)
  contract_date: Data zawarcia tej umowy
  termination_date: Dzień rozwiązania
  remaining_work: Prace lub dostawy pozostałe do wykonania, jeżeli są
  final_payment: Płatność końcowa klienta albo zero
  refund: Kwota zwracana przez dostawcę albo zero
  payment_date: Termin zapłaty
  surviving_terms: Inne postanowienia pozostające w mocy, jeżeli są

clauses:
  termination:
    title: Rozwiązanie
    text: |
      Strony rozwiązują za wzajemnym porozumieniem następującą umowę: {{contract}}, zawartą w dniu
      {{contract_date}}, wraz z aneksami i złożonymi na jej podstawie zamówieniami (dalej: „**Umowa
      Rozwiązywana**”). Rozwiązanie następuje z upływem dnia {{termination_date}} (dalej: „**Dzień
      Rozwiązania**”).

      Strony rezygnują z przewidzianych w Umowie Rozwiązywanej okresów wypowiedzenia, minimalnego okresu
      obowiązywania, automatycznego przedłużenia oraz opłat za wcześniejsze rozwiązanie. Rozwiązanie wywołuje
      skutki wyłącznie na przyszłość i nie stanowi przyznania się którejkolwiek ze Stron do naruszenia.

  remaining-work:
    title: Pozostałe prace
    text: |
      Obie Strony wykonują Umowę Rozwiązywaną do Dnia Rozwiązania. Do tego dnia Dostawca ukończy następujące
      świadczenia: {{remaining_work}}. Wszystkie inne niezrealizowane zamówienia zostają anulowane, a Dostawca
      nie będzie zaciągał nowych zobowiązań na koszt Klienta.

  final-account:
    title: Rozliczenie końcowe
    text: |
      Za wszystkie świadczenia spełnione i pozostałe do spełnienia na podstawie Umowy Rozwiązywanej Klient
      zapłaci, po zaliczeniu dotychczasowych wpłat, kwotę {{final_payment}}. Dostawca zwróci zaliczki w kwocie
      {{refund}}. Obie kwoty obejmują ewentualne podatki.

      Kwoty te podlegają wzajemnemu potrąceniu, a różnica jest płatna do dnia {{payment_date}}; po tym dniu
      należą się od niej odsetki ustawowe. Dostawca wystawi odpowiednią fakturę lub fakturę korygującą i
      zaprzestanie cyklicznego pobierania płatności. Następnie każda ze Stron zwolni zabezpieczenia
      ustanowione na jej rzecz na podstawie Umowy Rozwiązywanej.

  handover:
    title: Przekazanie
    text: |
      W terminie 14 dni od Dnia Rozwiązania każda ze Stron zwróci drugiej jej sprzęt, dokumenty i klucze oraz
      zaprzestanie korzystania z jej systemów, nazw i znaków.

      W tym samym terminie Dostawca przekaże dane Klienta w powszechnie używanym formacie, opłacone prace w
      toku oraz kontrolę nad kontami i nazwami domen utrzymywanymi dla Klienta. Po potwierdzeniu odbioru przez
      Klienta Dostawca usunie swoje kopie, z wyjątkiem tych, które z mocy prawa musi przechowywać.

      Przez 30 dni od Dnia Rozwiązania Dostawca będzie odpowiadał na uzasadnione pytania Klienta lub jego
      nowego dostawcy.

  survival:
    title: Postanowienia pozostające w mocy
    text: |
      Na warunkach Umowy Rozwiązywanej pozostają w mocy:
      - obowiązki zachowania poufności i ochrony danych;
      - własność tego, co zostało dostarczone i opłacone, oraz udzielone na to bezterminowe licencje;
      - rękojmia i gwarancje na to, co zostało dostarczone, oraz zobowiązania do zwolnienia z roszczeń osób
        trzecich, wraz z dotyczącymi ich ograniczeniami odpowiedzialności; oraz
      - następujące dalsze postanowienia: {{surviving_terms}}.

      Wszelka wyłączność i wszelkie ograniczenia konkurencji wygasają w Dniu Rozwiązania, chyba że zostały
      wymienione powyżej.

  release:
    title: Wzajemne zrzeczenie się roszczeń
    text: |
      Z chwilą zapłaty rozliczenia końcowego i zakończenia przekazania każda ze Stron zrzeka się wobec drugiej
      wszelkich dalszych roszczeń z Umowy Rozwiązywanej, w tym o korzyści utracone wskutek jej wcześniejszego
      rozwiązania. Nie dotyczy to roszczeń wynikających z niniejszej Umowy lub wskazanych w pkt {{#survival}},
      przypadków oszustwa ani odpowiedzialności, z której zgodnie z prawem nie można zwolnić.

      Każda ze Stron zapewnia, że nie przeniosła żadnego z roszczeń, których się zrzeka. Strony uzgodnią treść
      każdego publicznego oświadczenia dotyczącego rozwiązania.

  notices: shared
  general: shared
  severability: shared
  governing-law: shared
