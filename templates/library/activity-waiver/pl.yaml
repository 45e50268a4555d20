title: Umowa uczestnictwa ze zrzeczeniem się roszczeń
description: Akceptacja przez uczestnika ryzyka i zasad zajęć sportowych, kursu lub wycieczki.

roles:
  organiser: Organizator
  participant: Uczestnik

blanks:
  activity: Zajęcia
  location: Miejsce zajęć
  activity_date: Data zajęć
  specific_risks: Szczególne zagrożenia związane z zajęciami
  emergency_contact: Osoba do kontaktu w nagłych wypadkach i jej numer telefonu

clauses:
  activity:
    title: Zajęcia
    text: |
      Organizator dopuszcza Uczestnika do udziału w następujących zajęciach: {{activity}} (dalej:
      „**Zajęcia**”), które odbędą się w dniu {{activity_date}} w następującym miejscu: {{location}}.
      Uczestnik bierze w nich udział dobrowolnie i może w każdej chwili zrezygnować.

      Organizator zobowiązuje się przeprowadzić Zajęcia z należytą starannością, zapewnić fachowy nadzór i
      sprawny sprzęt oraz udzielić wcześniej instruktażu w zakresie bezpieczeństwa.

  risks:
    title: Ryzyko
    text: |
      **Zajęcia wiążą się z ryzykiem, którego nie można wyeliminować mimo należytej staranności i które może
      prowadzić do szkody w mieniu, poważnych obrażeń ciała lub śmierci.** Obejmuje ono upadki, zderzenia,
      wysiłek fizyczny, warunki pogodowe i zachowanie innych uczestników, a w szczególności następujące
      zagrożenia: {{specific_risks}}.

      Uczestnik miał możliwość zadania pytań dotyczących tego ryzyka, rozumie je i godzi się na nie.

  fitness:
    title: Zdolność do udziału i zasady zachowania
    text: |
      Uczestnik oświadcza, że jest pełnoletni, ma umiejętności wskazane przez Organizatora jako niezbędne i
      nie są mu znane przeciwwskazania zdrowotne do udziału. Zobowiązuje się uprzedzić osobę prowadzącą o
      każdej dolegliwości mogącej mieć wpływ na bezpieczeństwo.

      Uczestnik zobowiązuje się stosować do poleceń, używać wymaganego sprzętu ochronnego, nie brać udziału w
      Zajęciach pod wpływem alkoholu ani środków odurzających oraz natychmiast zgłaszać każdy uraz lub
      zagrożenie.

      Organizator może wykluczyć każdego, kto stwarza zagrożenie dla siebie lub innych. Ze względów
      bezpieczeństwa może zmienić lub przerwać Zajęcia; zwraca wówczas odpowiednią część ewentualnej opłaty.

  waiver:
    title: Zrzeczenie się roszczeń i odpowiedzialność
    text: |
      W granicach dopuszczalnych przez prawo Uczestnik zrzeka się wobec Organizatora, jego personelu i
      wolontariuszy roszczeń z tytułu szkód wynikłych z ryzyka, na które zgodził się w pkt {{#risks}}, lub z
      niezastosowania się przez niego do poleceń, a także z tytułu utraty rzeczy pozostawionych bez nadzoru.

      Zrzeczenie się nie obejmuje winy umyślnej, rażącego niedbalstwa, śmierci lub szkody na osobie
      spowodowanych niedbalstwem ani innej odpowiedzialności, której zgodnie z prawem nie można wyłączyć.

      Uczestnik odpowiada za szkody wyrządzone ze swojej winy i we własnym zakresie zapewnia sobie odpowiednie
      ubezpieczenie zdrowotne oraz ubezpieczenie od następstw nieszczęśliwych wypadków.

  emergency:
    title: Nagłe wypadki
    text: |
      W nagłym wypadku Organizator może udzielić pierwszej pomocy, wezwać pomoc medyczną i powiadomić
      następującą osobę: {{emergency_contact}}. Koszty akcji ratunkowej i leczenia ponosi Uczestnik, chyba że
      odpowiada za nie Organizator.

      Uczestnik udziela wyraźnej zgody na wykorzystywanie przez Organizatora podanych danych dotyczących
      zdrowia wyłącznie w celu zapewnienia bezpieczeństwa i pomocy w nagłych wypadkach; zgodę tę może w każdym
      czasie wycofać. Organizator usunie te dane w terminie 30 dni od zakończenia Zajęć, chyba że są one
      potrzebne w związku z roszczeniem.

  general: shared
  severability: shared
  governing-law: shared
