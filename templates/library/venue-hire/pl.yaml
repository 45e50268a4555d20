title: Umowa udostępnienia sali na wydarzenie
description: Rezerwuje pomieszczenie, salę lub studio na wydarzenie i określa stawki opłat za rezygnację.

roles:
  operator: Zarządca
  hirer: Organizator

blanks:
  venue: Pomieszczenia i adres obiektu
  event_date: Data wydarzenia
  hire_hours: Godziny udostępnienia
  event: Rodzaj wydarzenia
  capacity: Maksymalna liczba osób
  services: Meble, sprzęt i usługi w cenie
  fee: Opłata za udostępnienie
  overtime_rate: Opłata za każdą dodatkową godzinę
  deposit: Kaucja na poczet szkód

clauses:
  booking:
    title: Rezerwacja
    text: |
      Zarządca udostępni Organizatorowi następujący obiekt: {{venue}} (dalej: „**Obiekt**”), w dniu
      {{event_date}}, w następujących godzinach, obejmujących przygotowanie i uprzątnięcie: {{hire_hours}}.

      Obiekt może być używany wyłącznie na potrzeby następującego wydarzenia: {{event}}. Liczba obecnych osób
      nie może przekroczyć {{capacity}}. Organizator nie może odstąpić rezerwacji innej osobie i nie nabywa
      praw najemcy.

  services:
    title: Wyposażenie i usługi
    text: |
      Zarządca udostępni Obiekt czysty, bezpieczny, oświetlony i odpowiednio ogrzany, wraz z następującym
      wyposażeniem i usługami: {{services}}. Zobowiązuje się posiadać zezwolenia potrzebne do prowadzenia
      Obiektu, a przed wydarzeniem wskaże Organizatorowi wyjścia i zapozna go z zasadami postępowania w razie
      zagrożenia.

      Organizator może korzystać z własnych firm cateringowych i innych dostawców, jeżeli wskaże ich z
      siedmiodniowym wyprzedzeniem. Zarządca może nie dopuścić dostawcy tylko z ważnego powodu.

  fee:
    title: Opłata i kaucja
    text: |
      Opłata wynosi {{fee}} wraz z podatkami. Organizator zapłaci jej jedną czwartą w terminie siedmiu dni od
      podpisania Umowy, a resztę na 14 dni przed wydarzeniem. Jeżeli płatność nie wpłynie w terminie siedmiu
      dni od wezwania, Zarządca może uznać, że Organizator zrezygnował z rezerwacji.

      Opłata za każdą rozpoczętą godzinę ponad uzgodniony czas wynosi {{overtime_rate}}.

      Wraz z ostatnią płatnością Organizator wpłaci kaucję w kwocie {{deposit}}. Zarządca zwróci ją w terminie
      14 dni od wydarzenia, po potrąceniu wyszczególnionych kwot należnych od Organizatora.

  cancellation:
    title: Rezygnacja
    text: |
      Organizator może zrezygnować z rezerwacji, zawiadamiając o tym Zarządcę. W takim przypadku:
      - nie ponosi opłaty, jeżeli zawiadomienie dotrze co najmniej 90 dni przed wydarzeniem;
      - płaci jedną czwartą opłaty, jeżeli dotrze ono później, lecz co najmniej 30 dni przed wydarzeniem; albo
      - płaci trzy czwarte opłaty, jeżeli dotrze ono po tym terminie.

      Należność ta ulega zmniejszeniu w zakresie, w jakim Zarządca odpłatnie udostępni Obiekt komu innemu albo
      Organizator wykaże, że szkoda była mniejsza.

      Jeżeli z Obiektu nie można korzystać z przyczyny niezależnej od obu Stron, Organizator może wybrać inny
      wolny termin albo zwrot całej wpłaty. Jeżeli Zarządca nie udostępni Obiektu z jakiejkolwiek innej
      przyczyny, pokryje ponadto uzasadnione koszty poniesione przez Organizatora na próżno.

  conduct:
    title: Przebieg wydarzenia
    text: |
      Za organizację wydarzenia odpowiada Organizator. Zapewnia on stałą obecność odpowiedzialnej osoby
      pełnoletniej, uzyskuje wymagane zezwolenia dotyczące muzyki, alkoholu lub sprzedaży biletów, dba o
      drożność wyjść oraz przestrzega limitów hałasu i regulaminu Obiektu przekazanych przed podpisaniem
      Umowy. Użycie otwartego ognia i efektów dymnych oraz mocowanie czegokolwiek do ścian wymagają zgody
      Zarządcy.

      Zarządca może w każdym czasie wejść do Obiektu, a także przerwać wydarzenie w razie zagrożenia dla osób
      lub mienia albo gdy poważne naruszenie trwa mimo upomnienia.

  damage:
    title: Uprzątnięcie i szkody
    text: |
      Organizator pozostawi Obiekt uporządkowany, usunie swoje rzeczy i odpady oraz pokryje wykraczające poza
      normalne zużycie szkody wyrządzone przez niego, jego gości lub dostawców. Każda ze Stron zobowiązuje się
      posiadać odpowiednie ubezpieczenie odpowiedzialności cywilnej. Za rzeczy wniesione do Obiektu Zarządca
      odpowiada tylko wtedy, gdy ponosi winę.

  notices: shared
  general: shared
  severability: shared
  governing-law: shared
