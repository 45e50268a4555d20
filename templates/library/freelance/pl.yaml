title: Umowa o dzieło z freelancerem
description: Powierza freelancerowi wykonanie oznaczonego dzieła za wynagrodzeniem ryczałtowym, z przejściem praw po zapłacie.

roles:
  client: Zamawiający
  freelancer: Wykonawca

blanks:
  deliverables: Dzieło do wykonania
  delivery_date: Termin oddania dzieła
  revision_rounds: Liczba tur poprawek w cenie
  hourly_rate: Stawka godzinowa za prace dodatkowe
  fee: Wynagrodzenie całkowite
  advance_percentage: Część wynagrodzenia płatna jako zaliczka

clauses:
  project:
    title: Przedmiot Umowy
    text: |
      Wykonawca zobowiązuje się wykonać i oddać następujące dzieło: {{deliverables}} (dalej: „**Dzieło**”).
      Wykonawca rozpocznie prace w dniu {{start_date}} i odda Dzieło do dnia {{delivery_date}}.

      Zamawiający przekaże wytyczne, materiały i uwagi potrzebne do wykonania Dzieła i zapewnia, że jest
      uprawniony do zlecenia wykorzystania tych materiałów. Opóźnienie Zamawiającego przedłuża termin oddania
      Dzieła o czas tego opóźnienia.

  manner:
    title: Sposób wykonywania prac
    text: |
      Wykonawca sam decyduje o czasie, miejscu i sposobie pracy, używa własnego sprzętu i może pracować dla
      innych klientów. Może na własny koszt i ryzyko korzystać z pomocy wykwalifikowanych osób i uprzedzi
      Zamawiającego, gdy tylko opóźnienie stanie się prawdopodobne.

  review:
    title: Sprawdzenie i odbiór
    text: |
      W terminie dziesięciu dni od każdego przekazania Dzieła Zamawiający dokona jego odbioru albo przedstawi
      jedną zbiorczą listę poprawek. Dzieło uważa się za odebrane, jeżeli Zamawiający zacznie z niego
      korzystać albo nie odpowie w terminie siedmiu dni od wezwania.

      Liczba tur poprawek objętych wynagrodzeniem wynosi {{revision_rounds}}. Dalsze tury oraz prace
      wykraczające poza uzgodniony opis są rozliczane według stawki {{hourly_rate}} za godzinę, jeżeli
      Zamawiający zleci je na piśmie.

      Wykonawca nieodpłatnie usunie każdą niezgodność Dzieła z uzgodnionym opisem. Usunięcia takiej
      niezgodności nie uważa się za turę poprawek.

      Przy odbiorze Wykonawca wyda ostateczne pliki w formatach przyjętych w branży wraz z edytowalnymi
      plikami źródłowymi.

  fee:
    title: Wynagrodzenie
    text: |
      Wynagrodzenie wynosi {{fee}}. Wykonawca może zafakturować {{advance_percentage}} tej kwoty przy
      podpisaniu Umowy, a resztę przy odbiorze, i nie ma obowiązku rozpoczęcia prac przed zapłatą zaliczki.
      Wydatki podlegają zwrotowi na podstawie rachunków, jeżeli Zamawiający uprzednio je zatwierdził.

  invoices: shared

  rights:
    title: Prawa do Dzieła
    text: |
      Z chwilą zapłaty całego wynagrodzenia Wykonawca przenosi na Zamawiającego wszystkie zbywalne prawa
      własności intelektualnej do Dzieła. W zakresie, w jakim nie można ich przenieść, Zamawiający uzyskuje
      wyłączną, nieograniczoną terytorialnie i zbywalną licencję na zwielokrotnianie, opracowywanie,
      wprowadzanie do obrotu i publikowanie Dzieła we wszelkich mediach przez cały okres ochrony.
      Wynagrodzenie obejmuje zapłatę za te prawa.

      Wykonawca zachowuje prawa do niewykorzystanych projektów oraz do narzędzi i materiałów istniejących
      wcześniej. Z tych, które weszły w skład Dzieła, Zamawiający może korzystać wraz z Dziełem bez ograniczeń
      czasowych.

      Po publicznym udostępnieniu Dzieła przez Zamawiającego Wykonawca może prezentować je w portfolio, chyba
      że Zamawiający sprzeciwi się temu z ważnego powodu.

  originality:
    title: Oryginalność
    text: |
      Wykonawca zapewnia, że Dzieło jest wynikiem jego własnej pracy i według jego najlepszej wiedzy nie
      narusza niczyich praw. Przed włączeniem do Dzieła materiałów osób trzecich lub materiałów wygenerowanych
      przez sztuczną inteligencję poinformuje o tym Zamawiającego, podając ewentualne warunki licencji i
      koszty.

  cancellation:
    title: Rezygnacja z Dzieła
    text: |
      Zamawiający może w każdym czasie zrezygnować z Dzieła, zawiadamiając o tym Wykonawcę. Płaci wówczas za
      wykonane prace, pokrywa koszty, których nie można uniknąć, i otrzymuje Dzieło w aktualnym stanie na
      zasadach określonych w pkt {{#rights}}. Wykonawca zwraca część zaliczki przewyższającą tę należność.

  termination-for-cause: shared
  confidentiality: shared
  liability: shared
  independence: shared
  notices: shared
  general: shared
  severability: shared
  governing-law: shared
