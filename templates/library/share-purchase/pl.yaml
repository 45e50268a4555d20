title: Umowa sprzedaży udziałów
description: Sprzedaż udziałów w niewielkiej spółce niepublicznej, z podstawowymi zapewnieniami.

roles:
  seller: Sprzedający
  buyer: Kupujący

blanks:
  company: Firma i numer rejestrowy spółki
  shares: Liczba, rodzaj i wartość nominalna udziałów
  holding: Sprzedawana część kapitału zakładowego
  price: Cena sprzedaży
  bank_account: Rachunek sprzedającego
  completion_date: Data zamknięcia transakcji
  disclosures: Okoliczności ujawnione jako wyjątki od zapewnień, jeżeli są
  accounts_date: Dzień bilansowy ostatniego sprawozdania finansowego
  warranty_cap: Limit roszczeń dotyczących przedsiębiorstwa

clauses:
  sale:
    title: Sprzedaż
    text: |
      Sprzedający sprzedaje Kupującemu następujące udziały w spółce {{company}} (dalej: „**Spółka**”):
      {{shares}} (dalej: „**Udziały**”). Stanowią one {{holding}} jej kapitału zakładowego i są sprzedawane ze
      wszystkimi związanymi z nimi prawami, w tym z prawem do niepodzielonego zysku.

      Cena wynosi {{price}} i jest płatna przy zamknięciu transakcji na następujący rachunek:
      {{bank_account}}.

  conditions:
    title: Warunki
    text: |
      Zamknięcie transakcji wymaga uzyskania wszystkich zgód na zbycie oraz wszystkich zrzeczeń się prawa
      pierwokupu lub pierwszeństwa, których wymagają przepisy prawa, umowa Spółki lub umowa wspólników. Strony
      dołożą rozsądnych starań, aby je uzyskać. Jeżeli któregokolwiek z nich nadal brakuje po upływie 30 dni
      od planowanej daty zamknięcia, Strona, która nie ponosi za to winy, może odstąpić od Umowy.

      Do zamknięcia transakcji Sprzedający będzie wykonywał prawo głosu tak, aby Spółka prowadziła działalność
      w zwykłym zakresie, i bez zgody Kupującego nie poprze wypłaty dywidendy, utworzenia nowych udziałów ani
      zbycia istotnych składników majątku.

  completion:
    title: Zamknięcie transakcji
    text: |
      Zamknięcie transakcji planuje się na dzień {{completion_date}}. Przy zamknięciu Kupujący zapłaci cenę i
      przystąpi do ujawnionej mu umowy wspólników, jeżeli taka istnieje, a Sprzedający wyda podpisany dokument
      przeniesienia Udziałów oraz ewentualne dokumenty je potwierdzające. Udziały przechodzą na Kupującego z
      chwilą wpływu ceny i dopełnienia formalności prawnych.

      Jeżeli prawo wymaga dla Umowy lub dla przeniesienia Udziałów formy aktu notarialnego albo innej formy
      szczególnej, Strony ją zachowają. Niezwłocznie spowodują wpisanie Kupującego do księgi udziałów.

  title:
    title: Zapewnienia dotyczące Udziałów
    text: |
      Sprzedający zapewnia, na dzień podpisania Umowy i na dzień zamknięcia transakcji, że Spółka istnieje
      zgodnie z prawem, że jest on wyłącznie uprawniony z Udziałów i może je sprzedać oraz że są one w pełni
      pokryte i wolne od zastawów, opcji i innych praw osób trzecich.

  business:
    title: Zapewnienia dotyczące przedsiębiorstwa
    text: |
      Sprzedający ujawnia następujące okoliczności: {{disclosures}}. Z tym zastrzeżeniem zapewnia na te same
      dni, że:
      - sprawozdanie finansowe sporządzone na dzień {{accounts_date}} rzetelnie przedstawia sytuację Spółki, a
        od tego dnia prowadziła ona działalność w zwykłym zakresie;
      - Spółka złożyła deklaracje podatkowe oraz zapłaciła wymagalne podatki i składki na ubezpieczenia
        społeczne;
      - nikomu nie przysługuje prawo do objęcia nowych udziałów;
      - Spółka nie jest niewypłacalna i według wiedzy Sprzedającego nie dotyczy jej żaden istotny spór ani
        postępowanie wyjaśniające; oraz
      - według wiedzy Sprzedającego Spółka ma majątek, zezwolenia i prawa potrzebne do prowadzenia
        działalności i nie narusza w istotny sposób żadnej umowy.

  claims:
    title: Roszczenia
    text: |
      Jeżeli którekolwiek z zapewnień okaże się nieprawdziwe, Sprzedający naprawi wynikłą stąd szkodę
      Kupującego. Kupujący niezwłocznie zgłosi roszczenie i umożliwi Sprzedającemu udział w obronie przed
      związanym z nim roszczeniem osoby trzeciej.

      Roszczenie na podstawie pkt {{#business}} należy zgłosić w terminie 18 miesięcy od zamknięcia
      transakcji, a w sprawach podatkowych – w terminie sześciu miesięcy od dnia, w którym decyzja wymiarowa
      stała się ostateczna. Roszczenia te są ograniczone łącznie do kwoty {{warranty_cap}}, a wszystkie
      roszczenia razem – do wysokości ceny. Ograniczeń tych nie stosuje się w razie oszustwa.

  costs:
    title: Koszty i podatki
    text: |
      Koszty notarialne, opłaty rejestrowe i ewentualny podatek od przeniesienia Udziałów ponosi Kupujący.
      Każda ze Stron ponosi koszty własnych doradców oraz podatek od własnych dochodów lub zysków.

  confidentiality: shared
  notices: shared
  general: shared
  severability: shared
  governing-law: shared
