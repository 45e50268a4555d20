title: Umowa o świadczenie usług
description: Dla przedsiębiorcy, który stale świadczy usługi na rzecz innego przedsiębiorcy za okresowym wynagrodzeniem.

roles:
  client: Usługobiorca
  provider: Usługodawca

blanks:
  services: Opis usług
  service_times: Miejsca i terminy świadczenia usług
  monthly_fee: Wynagrodzenie miesięczne
  hourly_rate: Stawka godzinowa za prace dodatkowe

clauses:
  services:
    title: Usługi
    text: |
      Od dnia {{start_date}} Usługodawca zobowiązuje się świadczyć następujące usługi: {{services}} (dalej:
      „**Usługi**”). Będą one świadczone w następujących miejscach i terminach: {{service_times}}.

      Usługodawca działa z wiedzą i starannością przyjętymi w jego branży, posługuje się odpowiednio
      wykwalifikowanym personelem, posiada zezwolenia i ubezpieczenie odpowiedzialności cywilnej, jakich
      wymagają Usługi, a na terenie Usługobiorcy przestrzega jego zasad bezpieczeństwa i ochrony.

      Usługodawca może korzystać z podwykonawców za zgodą Usługobiorcy, której nie można odmówić bez
      uzasadnionej przyczyny, i odpowiada za ich działania i zaniechania jak za własne.

  cooperation:
    title: Współdziałanie
    text: |
      Usługobiorca we właściwym czasie zapewnia Usługodawcy dostęp, informacje i decyzje, których ten w
      uzasadnionym zakresie potrzebuje. Usługodawca nie ponosi odpowiedzialności w zakresie, w jakim
      zaniechanie Usługobiorcy uniemożliwia mu wykonanie Usług, pod warunkiem że niezwłocznie o tym
      poinformuje.

      Każda ze Stron wyznacza osobę do kontaktu uprawnioną do podejmowania bieżących decyzji. Usługodawca
      prowadzi ewidencję wykonanych Usług i okazuje ją na żądanie.

      Usługodawca zapewnia zastępstwo na czas urlopów i chorób oraz zastępuje inną osobą członka personelu,
      któremu Usługobiorca sprzeciwi się z ważnego powodu.

  changes:
    title: Zmiany zakresu Usług
    text: |
      Każda ze Stron może zaproponować zmianę. Usługodawca określa jej wpływ na wynagrodzenie i terminy, a
      zmiana obowiązuje po jej zaakceptowaniu na piśmie przez obie Strony. Usługodawca nie może żądać zapłaty
      za prace dodatkowe, których Usługobiorca nie zlecił.

  fees:
    title: Wynagrodzenie
    text: |
      Usługobiorca płaci za każdy miesiąc wynagrodzenie w kwocie {{monthly_fee}}, fakturowane na koniec tego
      miesiąca i proporcjonalnie obniżane za miesiąc niepełny. Prace dodatkowe są rozliczane według stawki
      {{hourly_rate}} za godzinę. Wynagrodzenie obejmuje koszty sprzętu i wydatki Usługodawcy, z wyjątkiem
      tych, na których pokrycie Usługobiorca uprzednio się zgodził.

      Po upływie pierwszego roku Usługodawca może raz w roku zmienić ceny, zawiadamiając o tym z wyprzedzeniem
      60 dni. Usługobiorca może wówczas wypowiedzieć Umowę ze skutkiem na dzień wejścia zmiany w życie.

      Jeżeli bezsporna faktura nie zostanie opłacona w terminie 14 dni od pisemnego wezwania, Usługodawca może
      wstrzymać świadczenie Usług do czasu zapłaty.

  invoices: shared

  shortfalls:
    title: Nienależyte wykonanie Usług
    text: |
      Usługobiorca zgłasza nieprawidłowość niezwłocznie po jej zauważeniu. Usługodawca w rozsądnym terminie
      wykona ponownie na własny koszt Usługi, których ona dotyczy. Jeżeli jest to niemożliwe lub okaże się
      nieskuteczne, wynagrodzenie ulega proporcjonalnemu obniżeniu, co nie narusza innych uprawnień
      Usługobiorcy.

  materials:
    title: Materiały i wyniki prac
    text: |
      Dokumenty, dane, klucze i sprzęt przekazane przez Usługobiorcę pozostają jego własnością i mogą być
      używane wyłącznie do świadczenia Usług. Usługobiorca może swobodnie korzystać ze sporządzonych dla niego
      raportów i innych wyników prac. Usługodawca zachowuje prawa do własnych metod i narzędzi.

  term:
    title: Okres obowiązywania i przekazanie
    text: |
      Umowę zawiera się na czas nieoznaczony; każda ze Stron może ją wypowiedzieć z zachowaniem okresu
      wypowiedzenia wynoszącego {{notice_days}} dni, ze skutkiem na koniec miesiąca kalendarzowego.

      Po zakończeniu Umowy Usługodawca zwróci mienie i dane Usługobiorcy oraz, za wynagrodzeniem według stawki
      godzinowej, udzieli w rozsądnym zakresie pomocy w przekazaniu Usług następcy.

  termination-for-cause: shared
  confidentiality: shared
  personal-data: shared
  liability: shared
  independence: shared
  force-majeure: shared
  notices: shared
  general: shared
  severability: shared
  governing-law: shared
