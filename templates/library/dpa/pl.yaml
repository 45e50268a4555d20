title: Umowa powierzenia przetwarzania danych osobowych
description: Reguluje przetwarzanie danych osobowych przez dostawcę na rzecz klienta i zawiera wszystkie postanowienia wymagane przez art. 28 ust. 3 RODO.

roles:
  controller: Administrator
  processor: Podmiot Przetwarzający

blanks:
  service_agreement: Umowa o świadczenie usług (tytuł i data)
  breach_notice_hours: Liczba godzin na zgłoszenie naruszenia ochrony danych
  processing_purpose: Charakter i cel przetwarzania
  data_subjects: Kategorie osób, których dane dotyczą
  data_categories: Rodzaje danych osobowych
  subprocessors: Dalsze podmioty przetwarzające, ich zadania i lokalizacje

clauses:
  scope:
    title: Przedmiot i czas trwania przetwarzania
    text: |
      Podmiot Przetwarzający przetwarza dane osobowe w imieniu Administratora, świadcząc usługi na podstawie
      następującej umowy: {{service_agreement}} (dalej: „**Usługi**”). Opis przetwarzania zawiera Załącznik
      {{#processing}}.

      Umowa obowiązuje tak długo, jak długo Podmiot Przetwarzający lub dalszy podmiot przetwarzający posiada
      te dane osobowe. W sprawach ochrony danych ma ona pierwszeństwo przed umową o świadczenie Usług. Użyte w
      niej pojęcia mają znaczenie nadane im w rozporządzeniu (UE) 2016/679 (dalej: „**RODO**”).

  controller-duties:
    title: Prawa i obowiązki Administratora
    text: |
      Administrator ustala cele i sposoby przetwarzania. Odpowiada za istnienie podstawy prawnej, za
      informowanie osób, których dane dotyczą, oraz za zgodność swoich poleceń z prawem. Może w każdym czasie
      wydawać dalsze polecenia na piśmie.

  instructions:
    title: Udokumentowane polecenia
    text: |
      Podmiot Przetwarzający może przetwarzać dane osobowe, w tym przekazywać je do państwa trzeciego lub
      organizacji międzynarodowej, tylko zgodnie z udokumentowanymi poleceniami Administratora, chyba że czego
      innego wymaga od niego wiążące go prawo Unii lub prawo państwa członkowskiego. O takim wymogu uprzedza
      Administratora, zanim przystąpi do przetwarzania, o ile prawo to nie zakazuje tego ze względu na ważny
      interes publiczny.

      Jeżeli Podmiot Przetwarzający uzna, że polecenie narusza RODO lub inne przepisy Unii lub państwa
      członkowskiego o ochronie danych, natychmiast powiadamia o tym Administratora i może wstrzymać wykonanie
      polecenia do czasu jego potwierdzenia lub zmiany.

  staff:
    title: Zachowanie tajemnicy przez personel
    text: |
      Podmiot Przetwarzający udziela dostępu do danych osobowych wyłącznie osobom, którym jest on niezbędny do
      świadczenia Usług i które zobowiązały się do zachowania tajemnicy lub są do tego odpowiednio zobowiązane
      z mocy ustawy.

  security:
    title: Bezpieczeństwo przetwarzania
    text: |
      Podmiot Przetwarzający stosuje wszystkie środki wymagane przez art. 32 RODO, a co najmniej te, które
      określa Załącznik {{#measures}}. Może zastąpić dany środek innym, chroniącym dane osobowe w nie
      mniejszym stopniu; zmianę taką dokumentuje.

  subprocessors:
    title: Dalsze podmioty przetwarzające
    text: |
      Administrator udziela ogólnej zgody na korzystanie z usług dalszych podmiotów przetwarzających,
      począwszy od tych, które wymienia Załącznik {{#processing}}. O dodaniu lub zastąpieniu takiego podmiotu
      Podmiot Przetwarzający zawiadamia na piśmie z wyprzedzeniem 30 dni. Jeżeli Administrator zgłosi w tym
      terminie sprzeciw ze względów ochrony danych, Podmiot Przetwarzający nie powierzy temu podmiotowi danych
      osobowych, a w braku uzgodnienia innego rozwiązania każda ze Stron może bez sankcji zakończyć Usługi,
      których to dotyczy.

      Podmiot Przetwarzający nakłada na każdy dalszy podmiot przetwarzający, w drodze pisemnej umowy, te same
      obowiązki ochrony danych, które przewiduje Umowa. Ponosi wobec Administratora pełną odpowiedzialność za
      ich wykonanie przez ten podmiot.

  transfers:
    title: Przekazywanie danych do państw trzecich
    text: |
      Podmiot Przetwarzający może przekazywać dane osobowe poza Europejski Obszar Gospodarczy wyłącznie na
      udokumentowane polecenie Administratora i zgodnie z rozdziałem V RODO, w szczególności na podstawie
      decyzji stwierdzającej odpowiedni stopień ochrony lub standardowych klauzul umownych.

  data-subjects:
    title: Prawa osób, których dane dotyczą
    text: |
      Stosownie do charakteru przetwarzania i w miarę możliwości Podmiot Przetwarzający wspiera Administratora
      odpowiednimi środkami technicznymi i organizacyjnymi w odpowiadaniu na żądania dotyczące wykonania praw
      przewidzianych w rozdziale III RODO. Każde takie żądanie niezwłocznie mu przekazuje i nie odpowiada na
      nie, chyba że otrzyma takie polecenie.

  assistance:
    title: Naruszenia ochrony danych i pozostała pomoc
    text: |
      Podmiot Przetwarzający zgłasza Administratorowi naruszenie ochrony danych osobowych bez zbędnej zwłoki,
      nie później niż w ciągu {{breach_notice_hours}} godz. od jego stwierdzenia. W zgłoszeniu podaje, w razie
      potrzeby sukcesywnie:
      - charakter naruszenia wraz z kategoriami i przybliżoną liczbą osób, których dane dotyczą, oraz wpisów
        danych;
      - możliwe konsekwencje oraz środki zastosowane lub proponowane; oraz
      - punkt kontaktowy udzielający dalszych informacji.

      Stosownie do charakteru przetwarzania i posiadanych informacji Podmiot Przetwarzający wspiera
      Administratora w wykonywaniu obowiązków wynikających z art. 32–36 RODO, dotyczących bezpieczeństwa,
      zgłaszania naruszeń organom i zawiadamiania o nich osób, których dane dotyczą, oceny skutków dla ochrony
      danych oraz uprzednich konsultacji.

  deletion:
    title: Zwrot i usunięcie danych
    text: |
      W terminie 30 dni od zakończenia świadczenia Usług Podmiot Przetwarzający, według wyboru Administratora,
      usunie wszystkie dane osobowe albo zwróci je w powszechnie używanym formacie, a także usunie istniejące
      kopie, o ile obowiązek ich przechowywania nie wynika z prawa Unii lub prawa państwa członkowskiego.
      Usunięcie potwierdzi na piśmie.

  audits:
    title: Informacje i audyty
    text: |
      Podmiot Przetwarzający przekazuje Administratorowi wszystkie informacje potrzebne do wykazania zgodności
      z art. 28 RODO, a także umożliwia audyty, w tym inspekcje, prowadzone przez Administratora lub
      upoważnionego przez niego audytora i współdziała przy ich przeprowadzaniu.

      Administrator zawiadamia o inspekcji z wyprzedzeniem 14 dni, chyba że naruszenie lub żądanie organu
      nadzorczego wymaga krótszego terminu, i zachowuje uzyskane informacje w poufności. Każda ze Stron ponosi
      własne koszty.

  non-compliance:
    title: Naruszenie Umowy
    text: |
      Jeżeli Podmiot Przetwarzający naruszy Umowę, Administrator może zawiesić przetwarzanie, a jeżeli
      zgodność z Umową nie zostanie przywrócona w terminie 30 dni – wypowiedzieć Usługi, których to dotyczy.
      Do odpowiedzialności wobec osób, których dane dotyczą, oraz do roszczeń regresowych między Stronami
      stosuje się art. 82 RODO.

  notices: shared
  general: shared
  severability: shared
  governing-law: shared

annexes:
  processing:
    title: Opis przetwarzania
    text: |
      **Charakter i cel.** Podmiot Przetwarzający zbiera, przechowuje, przegląda, przesyła i usuwa dane
      osobowe w zakresie niezbędnym do następującego celu: {{processing_purpose}}.

      **Kategorie osób, których dane dotyczą.** Dane osobowe dotyczą następujących osób: {{data_subjects}}.

      **Rodzaje danych osobowych.** Przetwarzanie obejmuje następujące dane, przy czym szczególne kategorie
      danych osobowych tylko wtedy, gdy zostały tu wymienione: {{data_categories}}.

      **Zatwierdzone dalsze podmioty przetwarzające.** W dniu zawarcia Umowy są to: {{subprocessors}}.

  measures:
    title: Środki techniczne i organizacyjne
    text: |
      **Dostęp.** Indywidualne konta z najmniejszymi niezbędnymi uprawnieniami, uwierzytelnianie
      wieloskładnikowe przy dostępie zdalnym i administracyjnym oraz kontrola wstępu do pomieszczeń.

      **Ochrona danych.** Szyfrowanie podczas przesyłania i przechowywania, pseudonimizacja, gdy pozwala na to
      cel, oddzielenie od danych innych klientów oraz bezpieczne usuwanie danych z nośników.

      **Integralność i dostępność.** Terminowe aktualizacje zabezpieczeń, ochrona przed złośliwym
      oprogramowaniem, rejestry dostępu i zmian oraz regularne kopie zapasowe, których odtwarzanie jest
      testowane.

      **Organizacja.** Szkolenia personelu, pisemna procedura postępowania w razie incydentów oraz coroczna
      ocena skuteczności tych środków.
