title: Porozumienie w sprawie pracy zdalnej
description: Uzupełnia obowiązującą umowę o pracę o zasady pracy z domu.

roles:
  employer: Pracodawca
  employee: Pracownik

blanks:
  contract_date: Data zawarcia umowy o pracę
  remote_address: Adres miejsca wykonywania pracy zdalnej
  remote_days: Dni pracy zdalnej
  core_hours: Godziny dostępności pracownika
  equipment: Powierzony sprzęt
  monthly_allowance: Miesięczny ryczałt na pokrycie kosztów

clauses:
  arrangement:
    title: Zasady pracy zdalnej
    text: |
      Umowa uzupełnia umowę o pracę z dnia {{contract_date}}, której pozostałe warunki nie ulegają zmianie.
      Praca zdalna jest dobrowolna dla obu Stron.

      Od dnia {{start_date}} Pracownik może wykonywać pracę pod adresem: {{remote_address}}, w następujące
      dni: {{remote_days}}. W pozostałe dni pracuje w zakładzie Pracodawcy. Pracodawca może zażądać
      stawiennictwa na spotkaniu lub szkoleniu, zawiadamiając o tym z wyprzedzeniem trzech dni roboczych.

      Praca pod innym adresem przez ponad dwa tygodnie, a z innego państwa – bez względu na czas jej trwania,
      wymaga uprzedniej pisemnej zgody Pracodawcy, ponieważ może mieć wpływ na podatki, ubezpieczenia i
      zabezpieczenie społeczne.

  hours:
    title: Czas pracy i dostępność
    text: |
      Uzgodniony czas pracy, przerwy i okresy odpoczynku obowiązują bez zmian. Pracownik ewidencjonuje
      przepracowane godziny i jest dostępny w następujących porach: {{core_hours}}. Praca w godzinach
      nadliczbowych wymaga uprzedniej zgody.

      Poza czasem pracy Pracownik ma prawo być offline i nie może ponosić negatywnych konsekwencji z powodu
      braku odpowiedzi. Chorobę i urlop zgłasza się w zwykłym trybie.

  equipment:
    title: Sprzęt i koszty
    text: |
      Pracodawca zapewnia, ubezpiecza i serwisuje następujący sprzęt, który pozostaje jego własnością:
      {{equipment}}. Pracownik zobowiązuje się dbać o ten sprzęt, nie udostępniać go innym osobom i
      niezwłocznie zgłaszać usterki lub utratę. Czas przestoju wskutek awarii technicznej niespowodowanej
      przez Pracownika wlicza się do czasu pracy.

      Pracodawca wypłaca ryczałt w kwocie {{monthly_allowance}} miesięcznie na pokrycie kosztów energii
      elektrycznej, ogrzewania i dostępu do internetu oraz zwraca dalsze koszty, które obciążają go z mocy
      prawa.

  safety:
    title: Bezpieczeństwo i higiena pracy
    text: |
      Pracodawca przy udziale Pracownika dokonuje oceny ryzyka zawodowego na stanowisku pracy zdalnej i
      udziela wskazówek co do jego organizacji. Pracownik stosuje się do tych wskazówek, natychmiast zgłasza
      każdy wypadek przy pracy i upewnia się, że jego umowa najmu i ubezpieczenie mieszkania dopuszczają taką
      pracę.

      Pracodawca może odwiedzić miejsce wykonywania pracy zdalnej wyłącznie w celu kontroli bezpieczeństwa lub
      serwisowania sprzętu, w uzgodnionym terminie i za zgodą Pracownika.

  security:
    title: Bezpieczeństwo informacji
    text: |
      Pracownik zobowiązuje się:
      - używać do pracy wyłącznie zatwierdzonych urządzeń, kont i połączeń oraz niezwłocznie instalować
        aktualizacje;
      - chronić ekrany, rozmowy i dokumenty przed innymi osobami, w tym domownikami;
      - przechowywać dokumenty pod zamknięciem i zwracać je Pracodawcy w celu zniszczenia; oraz
      - natychmiast zgłaszać każde podejrzenie utraty danych lub nieuprawnionego dostępu.

  equal-treatment:
    title: Prywatność i równe traktowanie
    text: |
      Pracodawca nie może monitorować Pracownika w sposób ukryty ani przez ciągłe rejestrowanie obrazu z
      kamery lub naciśnięć klawiszy. Każdy inny monitoring musi być zgodny z prawem, proporcjonalny i
      uprzednio objaśniony.

      Pracownik ma takie samo obciążenie pracą, wynagrodzenie, dostęp do szkoleń, możliwości awansu i dostęp
      do przedstawicieli pracowników jak porównywalni pracownicy wykonujący pracę w zakładzie.

  ending:
    title: Zakończenie pracy zdalnej
    text: |
      Każda ze Stron może zakończyć pracę zdalną, zawiadamiając o tym z wyprzedzeniem {{notice_days}} dni.
      Pracodawca podaje przyczyny i uwzględnia sytuację Pracownika. W razie poważnego zagrożenia dla
      bezpieczeństwa lub danych może zawiesić pracę zdalną ze skutkiem natychmiastowym.

      Pracownik wraca wówczas do pracy w zakładzie Pracodawcy i zwraca sprzęt, a ryczałt przestaje
      przysługiwać. Zakończenie pracy zdalnej nie powoduje ustania stosunku pracy i nie stanowi przyczyny jego
      rozwiązania.

  notices: shared
  general: shared
  severability: shared
  governing-law: shared
