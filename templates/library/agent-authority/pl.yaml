title: Pełnomocnictwo dla agenta do prowadzenia negocjacji
description: Pozwala osobie lub agentowi programowemu negocjować w imieniu mocodawcy, w granicach co do przedmiotu, wartości i czasu.

roles:
  principal: Mocodawca
  representative: Pełnomocnik

blanks:
  scope: Umowy, które mogą być negocjowane
  counterparties: Dopuszczeni kontrahenci
  agent: Nazwa lub identyfikator agenta programowego, jeżeli jest używany
  contract_limit: Limit dla jednej umowy
  total_limit: Limit dla wszystkich umów łącznie
  approver: Osoba udzielająca zgód
  remuneration: Wynagrodzenie, jeżeli przysługuje

clauses:
  authority:
    title: Umocowanie
    text: |
      Mocodawca umocowuje Pełnomocnika do negocjowania, w imieniu i na rachunek Mocodawcy, umów następującego
      rodzaju: {{scope}}, z następującymi kontrahentami: {{counterparties}}.

      Pełnomocnik może działać osobiście lub za pomocą następującego obsługiwanego przez siebie agenta
      programowego: {{agent}} (dalej: „**Agent**”). Agent jest narzędziem, a nie stroną, i za jego działania
      Pełnomocnik odpowiada wobec Mocodawcy. Poza tym udzielanie dalszych pełnomocnictw jest niedopuszczalne.

  limits:
    title: Granice umocowania
    text: |
      Pełnomocnik może składać, odrzucać i przyjmować oferty oraz zawrzeć umowę, której całkowita wartość w
      minimalnym okresie jej obowiązywania nie przekracza kwoty {{contract_limit}}. Wartość wszystkich umów
      łącznie nie może przekroczyć kwoty {{total_limit}}. Nie wolno dzielić transakcji w celu zmieszczenia się
      w limicie.

      Uprzedniej pisemnej zgody, której udziela {{approver}}, wymaga zawarcie każdej umowy przekraczającej te
      limity, a także:
      - przyjęcie nieograniczonej odpowiedzialności, wyłączności lub ograniczenia konkurencji;
      - zaciągnięcie pożyczki lub kredytu, udzielenie poręczenia lub zabezpieczenia albo rozporządzenie
        nieruchomością, udziałami, akcjami lub prawami własności intelektualnej;
      - zawarcie ugody lub zrzeczenie się roszczenia; oraz
      - dokonanie przez Pełnomocnika czynności z samym sobą lub działanie zarazem w imieniu kontrahenta.

      Milczenie nie oznacza zgody. Zgoda musi pochodzić od wskazanej osoby, a nie od zautomatyzowanego
      systemu.

  effect:
    title: Skutki działań Agenta
    text: |
      Umowa zawarta w granicach umocowania wiąże Mocodawcę tak, jakby podpisał ją osobiście. Mocodawca nie
      będzie jej kwestionował z tego powodu, że została zawarta w sposób zautomatyzowany lub że nie sprawdził
      jej człowiek.

      Czynność dokonana z przekroczeniem umocowania wiąże Mocodawcę tylko wtedy, gdy ją potwierdzi lub gdy
      prawo chroni kontrahenta, który polegał na niej w dobrej wierze. Pełnomocnik może okazać Umowę
      kontrahentowi jako dowód swojego umocowania.

  conduct:
    title: Zasady postępowania
    text: |
      Pełnomocnik zobowiązuje się działać lojalnie w interesie Mocodawcy, stosować się do jego pisemnych
      wskazówek i ujawniać każdy konflikt interesów. Zachowa w tajemnicy priorytety Mocodawcy oraz ustępstwa,
      na które jest on gotów.

      Pełnomocnik jasno informuje, w czyim imieniu działa i kiedy kontrahent ma do czynienia z
      oprogramowaniem. Nie może świadomie podawać nieprawdy i skonfiguruje Agenta tak, aby wiadomości
      kontrahenta nie mogły zmienić jego instrukcji ani limitów.

  oversight:
    title: Dokumentacja i bezpieczeństwo
    text: |
      Pełnomocnik prowadzi opatrzony datami rejestr wszystkich wskazówek, ofert, zgód i oświadczeń o przyjęciu
      ofert oraz udostępnia go na żądanie. Każdą zawartą umowę przesyła Mocodawcy w terminie jednego dnia
      roboczego.

      Pełnomocnik zobowiązuje się chronić dane uwierzytelniające Agenta i zachować możliwość zatrzymania go w
      każdej chwili. W razie podejrzenia wadliwego działania, manipulacji lub utraty danych
      uwierzytelniających natychmiast zatrzyma Agenta i powiadomi Mocodawcę.

  remuneration:
    title: Wynagrodzenie i odpowiedzialność
    text: |
      Pełnomocnik nie może przyjmować żadnych korzyści od kontrahentów, a przysługuje mu następujące
      wynagrodzenie: {{remuneration}}.

      Mocodawca zwolni Pełnomocnika z zobowiązań zaciągniętych należycie w granicach umocowania. Pełnomocnik
      naprawi szkodę wyrządzoną Mocodawcy wskutek przekroczenia umocowania lub niedochowania należytej
      staranności przy konfigurowaniu lub nadzorowaniu Agenta.

  revocation:
    title: Czas trwania i odwołanie
    text: |
      Pełnomocnictwo obowiązuje od dnia {{start_date}} do dnia {{end_date}}. Mocodawca może je w każdym czasie
      ograniczyć lub odwołać ze skutkiem natychmiastowym, także pocztą elektroniczną, a Pełnomocnik może się
      go zrzec z siedmiodniowym wyprzedzeniem.

      Po wygaśnięciu pełnomocnictwa Pełnomocnik zatrzyma Agenta, w miarę możliwości odwoła złożone oferty,
      poinformuje kontrahentów, z którymi toczą się negocjacje, i zwróci wszystkie dane uwierzytelniające.
      Umowy już zawarte pozostają wiążące.

  confidentiality: shared
  notices: shared
  general: shared
  severability: shared
  governing-law: shared
