title: Umowa o podwykonawstwo
description: Powierza innemu przedsiębiorcy część prac zamówionych przez klienta, na warunkach zgodnych z umową główną.

roles:
  contractor: Wykonawca
  subcontractor: Podwykonawca

blanks:
  main_contract: Zamawiający i przedsięwzięcie
  work: Prace powierzone podwykonawcy
  completion_date: Termin zakończenia prac
  insurance_amount: Minimalna suma ubezpieczenia
  price: Wynagrodzenie za prace
  warranty_end_date: Koniec okresu odpowiedzialności za wady

clauses:
  work:
    title: Prace
    text: |
      Wykonawca zobowiązał się wobec swojego zamawiającego do realizacji następującego przedsięwzięcia:
      {{main_contract}} (dalej: „**Umowa Główna**”). Podwykonawca zobowiązuje się wykonać następującą jego
      część: {{work}} (dalej: „**Prace**”).

      Podwykonawca rozpocznie Prace w dniu {{start_date}} i zakończy je do dnia {{completion_date}}.
      Natychmiast informuje o każdym przewidywanym opóźnieniu. Termin przesuwa się o czas opóźnienia
      spowodowanego przez Wykonawcę, jego zamawiającego lub innych jego podwykonawców.

      Podwykonawca wykonuje Prace zgodnie z zasadami sztuki, używa nowych materiałów odpowiedniej jakości,
      koordynuje działania z innymi uczestnikami przedsięwzięcia i usuwa własne odpady.

  main-contract:
    title: Umowa Główna
    text: |
      Podwykonawca przestrzega wynikających z Umowy Głównej specyfikacji i zasad obowiązujących w miejscu
      wykonywania Prac, które Wykonawca przekazał mu na piśmie przed podpisaniem Umowy. Sprawdza projekty i
      wcześniejsze roboty, od których zależą Prace, i zgłasza oczywiste wady przed przystąpieniem do dalszych
      czynności.

      Zakres i wynagrodzenie uzgadnia z zamawiającym wyłącznie Wykonawca. Za prace dodatkowe lub zamienne
      zapłata przysługuje tylko wtedy, gdy Wykonawca zlecił je na piśmie, w wysokości uprzednio uzgodnionej, a
      w braku uzgodnienia – w wysokości odpowiedniej.

  staff:
    title: Personel, bezpieczeństwo i ubezpieczenie
    text: |
      Podwykonawca zapewnia własny personel i sprzęt oraz nimi kieruje i nie może bez pisemnej zgody powierzać
      Prac dalszym podwykonawcom. Przestrzega przepisów o bezpieczeństwie pracy, minimalnym wynagrodzeniu,
      składkach na ubezpieczenia społeczne i legalności zatrudnienia, wykazuje to na żądanie i zwraca
      Wykonawcy wszelkie kwoty, które ten musi zapłacić wskutek ich naruszenia.

      Podwykonawca zobowiązuje się posiadać ubezpieczenie odpowiedzialności cywilnej z sumą gwarancyjną co
      najmniej {{insurance_amount}} na każde zdarzenie.

  price:
    title: Wynagrodzenie
    text: |
      Wynagrodzenie wynosi {{price}} i obejmuje robociznę, materiały oraz dojazdy. Podwykonawca może co
      miesiąc fakturować wykonaną część Prac. Zapłata nie zależy od otrzymania przez Wykonawcę zapłaty od
      zamawiającego.

  invoices: shared

  acceptance:
    title: Odbiór i wady
    text: |
      Wykonawca sprawdzi Prace w terminie 14 dni od zgłoszenia ich zakończenia i dokona odbioru, chyba że mają
      one wady istotne, które wymieni wówczas na piśmie. Ryzyko przechodzi z chwilą odbioru.

      Podwykonawca usunie na własny koszt każdą wadę zgłoszoną do dnia {{warranty_end_date}} albo w dłuższym
      terminie wynikającym z przepisów prawa. Jeżeli nie uczyni tego w odpowiednim terminie wyznaczonym przez
      Wykonawcę, Wykonawca może zlecić usunięcie wady na koszt Podwykonawcy.

      Podwykonawca zwróci Wykonawcy koszty zaspokojenia uzasadnionych roszczeń zamawiającego w zakresie, w
      jakim wynikły one z naruszenia Umowy przez Podwykonawcę. Przed zawarciem ugody co do takiego roszczenia
      Wykonawca zasięgnie jego opinii.

  rights:
    title: Prawa i ochrona relacji z zamawiającym
    text: |
      Podwykonawca udziela Wykonawcy takich praw do wyników Prac, jakich Wykonawca potrzebuje do wykonania
      Umowy Głównej. Do upływu sześciu miesięcy od odbioru nie będzie zabiegał bezpośrednio u zamawiającego o
      zlecenia w ramach tego samego przedsięwzięcia.

  main-contract-end:
    title: Zakończenie Umowy Głównej
    text: |
      W razie przedterminowego zakończenia Umowy Głównej Wykonawca może wypowiedzieć niniejszą Umowę. Płaci
      wówczas za należycie wykonane Prace oraz pokrywa koszty materiałów i inne koszty, których nie można
      uniknąć.

  termination-for-cause: shared
  confidentiality: shared
  independence: shared
  force-majeure: shared
  notices: shared
  general: shared
  severability: shared
  governing-law: shared
