title: Umowa o wykonanie oprogramowania
description: Dotyczy etapowego wykonania oprogramowania lub strony internetowej na zamówienie, z testami odbiorczymi i wydaniem kodu źródłowego.

roles:
  client: Zamawiający
  developer: Wykonawca

blanks:
  specification: Opis lub odesłanie do specyfikacji
  milestones: Etapy, terminy i części wynagrodzenia
  delivery_date: Ostateczny termin wykonania
  hourly_rate: Stawka godzinowa za zmiany
  price: Wynagrodzenie całkowite
  warranty_days: Okres gwarancji w dniach

clauses:
  software:
    title: Oprogramowanie
    text: |
      Wykonawca zobowiązuje się zaprojektować, wykonać i dostarczyć oprogramowanie zgodne z następującym
      opisem: {{specification}} (dalej: „**Oprogramowanie**”). Stosuje przy tym dobre praktyki inżynierskie i
      dobre praktyki w zakresie bezpieczeństwa.

      Etapy, ich terminy i przypadające na nie części wynagrodzenia są następujące: {{milestones}}. Kompletne
      Oprogramowanie zostanie dostarczone do dnia {{delivery_date}}.

      Każda dostawa obejmuje kod źródłowy, jego testy oraz dokumentację wystarczającą do tego, aby kompetentny
      programista mógł Oprogramowanie zbudować, eksploatować i utrzymywać.

  cooperation:
    title: Współdziałanie i zmiany
    text: |
      Zamawiający wyznacza osobę do kontaktu uprawnioną do podejmowania decyzji oraz we właściwym czasie
      zapewnia treści, dane testowe i dostępy. Jego opóźnienie przedłuża terminy o czas tego opóźnienia.
      Wykonawca informuje o postępie prac co najmniej raz na dwa tygodnie.

      Jeżeli Zamawiający wystąpi o zmianę, Wykonawca określi jej wpływ na terminy i na wynagrodzenie,
      obliczony według stawki {{hourly_rate}} za godzinę. Zmiana obowiązuje dopiero po jej zaakceptowaniu na
      piśmie przez obie Strony.

  acceptance:
    title: Odbiór
    text: |
      Zamawiający w terminie 14 dni testuje każdą dostawę pod kątem zgodności z uzgodnionym opisem i dokonuje
      jej odbioru albo opisuje wady istotne. Wady nieistotne podlegają usunięciu, lecz nie wstrzymują odbioru.
      Dostawę uważa się za odebraną, jeżeli Zamawiający bez zastrzeżeń korzysta z niej produkcyjnie albo nie
      odpowie w terminie siedmiu dni od wezwania.

      Wykonawca usuwa wady istotne w terminie 14 dni i ponownie przedstawia dostawę do odbioru. Jeżeli druga
      próba usunięcia wad się nie powiedzie, Zamawiający może obniżyć wynagrodzenie albo odstąpić od Umowy i
      żądać zwrotu kwot zapłaconych za części, z których nie może racjonalnie korzystać.

  price:
    title: Wynagrodzenie
    text: |
      Wynagrodzenie ryczałtowe wynosi {{price}} i jest fakturowane w miarę odbioru kolejnych etapów. Nie
      obejmuje ono hostingu, licencji osób trzecich ani utrzymania, chyba że opis stanowi inaczej.

  invoices: shared

  rights:
    title: Własność intelektualna
    text: |
      Z chwilą zapłaty za etap Wykonawca przenosi na Zamawiającego prawa do kodu i materiałów stworzonych w
      ramach tego etapu. W zakresie, w jakim nie można ich przenieść, Zamawiający uzyskuje wyłączną,
      nieograniczoną terytorialnie i zbywalną licencję na korzystanie z kodu i materiałów, ich
      zwielokrotnianie, modyfikowanie i rozpowszechnianie przez cały okres ochrony.

      Wykonawca zachowuje prawa do swoich dotychczasowych narzędzi i bibliotek. Zamawiający uzyskuje
      bezterminową, niewyłączną licencję na używanie i modyfikowanie tych z nich, które są zawarte w
      Oprogramowaniu, i może ją przenieść wraz z Oprogramowaniem.

      Wykonawca sporządzi wykaz wszystkich komponentów otwartego oprogramowania i innych komponentów osób
      trzecich wraz z ich licencjami. Włączenie komponentu, którego licencja zobowiązywałaby Zamawiającego do
      ujawnienia własnego kodu źródłowego lub do uiszczenia opłaty, wymaga pisemnej zgody Zamawiającego.

  warranty:
    title: Gwarancja
    text: |
      Wykonawca nieodpłatnie usunie każdą niezgodność z uzgodnionym opisem zgłoszoną w terminie
      {{warranty_days}} dni od odbioru końcowego, chyba że wynika ona ze zmian dokonanych przez inne osoby.

      Wykonawca zapewnia, że Oprogramowanie nie zawiera złośliwego kodu ani ukrytych mechanizmów dostępu oraz
      że wyniki jego własnej pracy nie naruszają praw autorskich osób trzecich. W razie ich naruszenia
      Wykonawca na własny koszt uzyska niezbędne prawa lub zastąpi część, której ono dotyczy.

  termination-for-cause: shared
  confidentiality: shared
  personal-data: shared
  liability: shared
  independence: shared
  notices: shared
  general: shared
  severability: shared
  governing-law: shared
