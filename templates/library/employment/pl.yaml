title: Umowa o pracę
description: Umowa na czas nieokreślony z pracownikiem zatrudnionym w pełnym lub niepełnym wymiarze czasu pracy.

roles:
  employer: Pracodawca
  employee: Pracownik

blanks:
  job_title: Stanowisko
  duties: Główne obowiązki
  workplace: Miejsce wykonywania pracy
  probation_end_date: Koniec okresu próbnego
  weekly_hours: Liczba godzin w tygodniu
  schedule: Dni i godziny pracy
  monthly_salary: Miesięczne wynagrodzenie brutto
  benefits: Inne składniki wynagrodzenia i świadczenia, jeżeli przysługują
  holiday_days: Roczny wymiar urlopu w dniach roboczych
  collective_agreement: Układ zbiorowy pracy, jeżeli obowiązuje

clauses:
  position:
    title: Stanowisko
    text: |
      Pracodawca zatrudnia Pracownika od dnia {{start_date}} na czas nieokreślony na stanowisku:
      {{job_title}}. Główne obowiązki Pracownika to: {{duties}}. Pracodawca może w rozsądnym zakresie
      powierzyć Pracownikowi inne obowiązki odpowiadające jego kwalifikacjom i pozycji, bez obniżenia
      wynagrodzenia.

      Stałe miejsce wykonywania pracy: {{workplace}}. Pracownik odbywa podróże służbowe w zakresie
      uzasadnionym zajmowanym stanowiskiem.

  probation:
    title: Okres próbny
    text: |
      Okres próbny kończy się w dniu {{probation_end_date}} albo wcześniej, jeżeli prawo przewiduje krótszy
      okres maksymalny. W jego trakcie każda ze Stron może rozwiązać stosunek pracy z zachowaniem najkrótszego
      okresu wypowiedzenia dopuszczalnego przez prawo.

  hours:
    title: Czas pracy
    text: |
      Wymiar czasu pracy wynosi {{weekly_hours}} godz. tygodniowo, nie licząc przerw, w następującym
      rozkładzie: {{schedule}}. Praca w godzinach nadliczbowych wymaga polecenia lub zgody Pracodawcy, musi
      mieścić się w granicach ustawowych i jest rekompensowana wynagrodzeniem lub czasem wolnym, wraz z
      należnym dodatkiem.

  pay:
    title: Wynagrodzenie
    text: |
      Wynagrodzenie wynosi {{monthly_salary}} brutto miesięcznie i jest wypłacane przelewem do ostatniego dnia
      roboczego miesiąca; Pracownik otrzymuje przy tym odcinek płacowy. Pracownikowi przysługują ponadto
      ewentualne dodatki ustawowe oraz następujące świadczenia: {{benefits}}.

      Pracodawca pobiera podatek i składki, zgłasza Pracownika do właściwych instytucji ubezpieczeń
      społecznych i emerytalnych oraz zwraca niezbędne wydatki służbowe na podstawie rachunków.

  leave:
    title: Urlop i choroba
    text: |
      Pracownikowi przysługuje corocznie, niezależnie od dni ustawowo wolnych od pracy, płatny urlop
      wypoczynkowy w wymiarze {{holiday_days}} dni roboczych, a za niepełny rok – w wymiarze proporcjonalnym.
      Wymiar urlopu nie może być niższy od ustawowego minimum. Terminy urlopu uzgadnia się z wyprzedzeniem,
      uwzględniając potrzeby obu Stron.

      Pracownik niezdolny do pracy zawiadamia o tym Pracodawcę jak najwcześniej w pierwszym dniu nieobecności
      i przedstawia zaświadczenie lekarskie, jeżeli prawo pozwala go wymagać. Do wynagrodzenia za czas choroby
      i do urlopów rodzinnych stosuje się przepisy prawa.

  conduct:
    title: Obowiązki Stron
    text: |
      Pracownik zobowiązuje się wykonywać pracę starannie, stosować się do zgodnych z prawem poleceń i zasad
      bezpieczeństwa oraz nie prowadzić w czasie zatrudnienia działalności konkurencyjnej wobec Pracodawcy.
      Inna praca jest dozwolona, jeżeli nie powoduje konfliktu interesów i nie narusza norm czasu pracy.

      Pracodawca zapewnia na własny koszt bezpieczne miejsce pracy, niezbędne wyposażenie i wymagane szkolenia
      oraz informuje Pracownika o sposobie przetwarzania jego danych osobowych.

  secrecy:
    title: Poufność i wyniki pracy
    text: |
      W czasie zatrudnienia i po jego ustaniu Pracownik nie może ujawniać tajemnic przedsiębiorstwa Pracodawcy
      ani poufnych informacji o klientach. Nie wyłącza to prawnie chronionego zgłaszania nieprawidłowości ani
      rozmów o własnym wynagrodzeniu i warunkach zatrudnienia Pracownika.

      Prawa do wyników pracy powstałych w ramach wykonywania obowiązków Pracownika przysługują Pracodawcy w
      granicach dopuszczalnych przez prawo. Nie narusza to ustawowych uprawnień pracowników będących twórcami
      wynalazków lub utworów.

  termination:
    title: Rozwiązanie stosunku pracy
    text: |
      Po okresie próbnym każda ze Stron może rozwiązać stosunek pracy za pisemnym wypowiedzeniem, z
      zachowaniem okresu wynoszącego {{notice_days}} dni albo okresu ustawowego, jeżeli ma on pierwszeństwo.
      Wypowiedzenie przez Pracodawcę musi być uzasadnione przyczynami, jakich wymaga prawo, i nastąpić w
      przewidzianym prawem trybie. Nie narusza to prawa do rozwiązania stosunku pracy bez wypowiedzenia z
      ważnej przyczyny.

      Z ustaniem zatrudnienia Pracownik zwraca mienie Pracodawcy. Pracodawca wypłaca wszystkie należności, w
      tym ekwiwalent za niewykorzystany urlop, i wydaje świadectwo pracy.

  collective-terms:
    title: Układ zbiorowy pracy
    text: |
      Zastosowanie ma następujący układ zbiorowy pracy: {{collective_agreement}}. Jeżeli jego postanowienia
      lub przepisy prawa są korzystniejsze dla Pracownika, mają pierwszeństwo przed Umową.

  notices: shared
  general: shared
  severability: shared
  governing-law: shared
