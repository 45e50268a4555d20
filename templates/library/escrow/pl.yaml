title: Umowa powiernicza (escrow)
description: Powierza płatność neutralnej osobie trzeciej do czasu spełnienia uzgodnionych warunków.

roles:
  payer: Wpłacający
  payee: Beneficjent
  escrow_agent: Powiernik

blanks:
  transaction: Umowa podstawowa (tytuł i data)
  deposit_date: Termin wpłaty
  amount: Kwota powierzona
  escrow_account: Rachunek powierniczy
  release_conditions: Warunki wypłaty i wymagane dowody
  objection_days: Liczba dni na sprzeciw
  long_stop_date: Ostateczny termin żądania wypłaty
  escrow_fee: Wynagrodzenie powiernika

clauses:
  appointment:
    title: Ustanowienie Powiernika
    text: |
      Wpłacający i Beneficjent zawarli następującą transakcję: {{transaction}} (dalej: „**Transakcja**”).
      Zlecają oni Powiernikowi przechowanie należnej z niej zapłaty na warunkach Umowy.

      Powiernik przyjmuje zlecenie i oświadcza, że jest od nich niezależny oraz ma wszelkie zezwolenia
      wymagane przez prawo do przechowywania cudzych środków pieniężnych. Pozostałe Strony przekażą mu
      informacje potrzebne do weryfikacji tożsamości i do kontroli w zakresie przeciwdziałania praniu
      pieniędzy.

  deposit:
    title: Wpłata
    text: |
      Do dnia {{deposit_date}} Wpłacający wpłaci kwotę {{amount}} (dalej: „**Środki**”) na następujący
      rachunek: {{escrow_account}}. Powiernik potwierdzi jej wpływ obu pozostałym Stronom w terminie dwóch dni
      roboczych. Przed tym potwierdzeniem Beneficjent nie ma obowiązku spełnienia świadczenia.

      Powiernik przechowuje Środki na rzecz pozostałych Stron, oddzielnie od własnych pieniędzy, i nie może
      ich inwestować, pożyczać ani obciążać zastawem. Ewentualne odsetki przypadają temu, komu przypadają
      Środki.

  release:
    title: Wypłata na rzecz Beneficjenta
    text: |
      Środki podlegają wypłacie po spełnieniu następujących warunków: {{release_conditions}}.

      Beneficjent może zażądać wypłaty, przesyłając wskazane dowody Powiernikowi, który natychmiast przekazuje
      je Wpłacającemu. Jeżeli Wpłacający nie zgłosi na piśmie sprzeciwu z uzasadnieniem w terminie
      {{objection_days}} dni od ich otrzymania, Powiernik wypłaci Środki Beneficjentowi w terminie trzech dni
      roboczych. Wypłata zwalnia Wpłacającego z długu wynikającego z Transakcji do wysokości wypłaconej kwoty.

  refund:
    title: Zwrot na rzecz Wpłacającego
    text: |
      Jeżeli do dnia {{long_stop_date}} nie zażądano wypłaty, Wpłacający może zażądać zwrotu. Powiernik
      przekazuje żądanie Beneficjentowi i, o ile ten nie zgłosi sprzeciwu w taki sam sposób i w takim samym
      terminie, zwraca Środki w terminie trzech dni roboczych.

  disputes:
    title: Sprzeciw
    text: |
      Po zgłoszeniu sprzeciwu Powiernik wypłaca część bezsporną, a resztę przechowuje do czasu otrzymania
      wspólnej pisemnej dyspozycji albo prawomocnego i wykonalnego wyroku sądu państwowego lub polubownego.
      Wspólną dyspozycję wykonuje w każdym czasie.

      Powiernik nie rozstrzyga sporu. Jeżeli spór nie zostanie zakończony w ciągu 180 dni, Powiernik może
      złożyć Środki do depozytu właściwego sądu lub innego depozytu urzędowego, co zwalnia go z zobowiązania.

  duties:
    title: Obowiązki i odpowiedzialność Powiernika
    text: |
      Na Powierniku ciążą wyłącznie obowiązki określone w Umowie. Sprawdza on, czy dokumenty pod względem
      formalnym odpowiadają wymaganiom, nie ma jednak obowiązku badania towarów ani usług. Przed każdą wypłatą
      weryfikuje rachunek odbiorcy odrębnym, znanym wcześniej kanałem. Może wstrzymać wypłatę, której zakazuje
      prawo lub sąd.

      Powiernik odpowiada wyłącznie za własne niedbalstwo, winę umyślną lub naruszenie Umowy. W pozostałym
      zakresie Wpłacający i Beneficjent solidarnie zwolnią go z roszczeń i pokryją uzasadnione koszty
      wynikające z pełnienia przez niego tej funkcji.

  fee:
    title: Wynagrodzenie
    text: |
      Wynagrodzenie Powiernika wynosi {{escrow_fee}} wraz z podatkami. Wpłacający i Beneficjent zapłacą je po
      połowie w terminie wpłaty Środków. Bez ich zgody nie można go pobrać ze Środków.

  ending:
    title: Zmiana Powiernika i wygaśnięcie Umowy
    text: |
      Powiernik może zrezygnować, a pozostałe Strony mogą go wspólnie zastąpić innym, za zawiadomieniem z
      wyprzedzeniem 30 dni. Powiernik przekaże wówczas Środki wskazanemu przez nie następcy, a w jego braku
      złoży je do depozytu zgodnie z pkt {{#disputes}}. Umowa wygasa po wypłacie Środków i przesłaniu obu
      pozostałym Stronom końcowego rozliczenia.

  confidentiality: shared
  notices: shared
  general: shared
  severability: shared
  governing-law: shared
