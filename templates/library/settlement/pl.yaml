title: Ugoda
description: Kończy spór zapłatą i wzajemnym zrzeczeniem się roszczeń.

roles:
  claimant: Strona Dochodząca Roszczeń
  respondent: Strona Przeciwna

blanks:
  dispute: Opis sporu
  proceedings: Sąd i sygnatura akt, jeżeli sprawa jest w toku
  settlement_sum: Kwota ugody
  payment_date: Termin zapłaty
  bank_account: Rachunek strony dochodzącej roszczeń
  other_steps: Inne uzgodnione czynności, jeżeli są

clauses:
  dispute:
    title: Spór
    text: |
      Między Stronami istnieje spór w następującej sprawie: {{dispute}} (dalej: „**Spór**”). W jego
      przedmiocie toczy się następujące postępowanie: {{proceedings}}.

      Aby uchylić niepewność i uniknąć dalszych kosztów, Strony kończą Spór, czyniąc sobie wzajemne ustępstwa.
      Żadna z nich nie uznaje swojej odpowiedzialności ani nie przyznaje twierdzeń drugiej.

  payment:
    title: Zapłata i inne czynności
    text: |
      Strona Przeciwna zapłaci Stronie Dochodzącej Roszczeń kwotę {{settlement_sum}} (dalej: „**Kwota
      Ugody**”) do dnia {{payment_date}} na następujący rachunek: {{bank_account}}. Kwota ta obejmuje wszelkie
      odsetki, koszty i ewentualny podatek VAT i zostanie zapłacona bez potrąceń. Strona Dochodząca Roszczeń
      potwierdzi jej otrzymanie i wystawi fakturę lub fakturę korygującą, jeżeli wymagają tego przepisy
      podatkowe.

      W tym samym terminie Strony dokonają ponadto następujących czynności: {{other_steps}}.

      Każda ze Stron ponosi podatki, które z mocy prawa obciążają ją w związku z ugodą. Zmiana rachunku jest
      skuteczna tylko wtedy, gdy Strona Dochodząca Roszczeń potwierdzi ją w podpisanym zawiadomieniu.

  release:
    title: Wzajemne zrzeczenie się roszczeń
    text: |
      Z chwilą wpływu całej Kwoty Ugody każda ze Stron zrzeka się wobec drugiej Strony, członków jej organów i
      jej pracowników wszelkich roszczeń wynikających ze Sporu, niezależnie od tego, czy są jej obecnie znane.
      Każda przyjmuje na siebie ryzyko, że stan faktyczny okaże się inny, niż obecnie sądzi.

      Zrzeczenie się nie obejmuje zobowiązań wynikających z Umowy, podstępu przy jej zawarciu, roszczeń
      niezwiązanych ze Sporem ani uprawnień, których zgodnie z prawem nie można się zrzec. Wszelkie inne umowy
      między Stronami pozostają w mocy.

      Żadna ze Stron nie będzie dochodzić roszczenia, którego się zrzekła, ani nie spowoduje, że uczyni to kto
      inny. Strona, która naruszy ten zakaz, pokryje uzasadnione koszty obrony drugiej Strony.

  proceedings:
    title: Postępowania i koszty
    text: |
      Do upływu terminu zapłaty żadna ze Stron nie będzie wszczynać postępowania w sprawie Sporu ani
      podejmować w nim czynności, chyba że w celu dochowania terminu niepodlegającego przedłużeniu. W
      granicach dopuszczalnych przez prawo bieg przedawnienia ulega zawieszeniu do upływu 60 dni od terminu
      zapłaty.

      W terminie siedmiu dni od zapłaty Strony dokonają czynności potrzebnych do ostatecznego zakończenia
      toczących się postępowań. Każda ponosi własne koszty zastępstwa prawnego, a niezwrócone opłaty sądowe
      dzieli się po połowie. Na żądanie i na koszt którejkolwiek ze Stron obie będą współdziałać w nadaniu
      ugodzie formy umożliwiającej egzekucję.

  default:
    title: Brak zapłaty
    text: |
      Od kwoty zaległej należą się odsetki ustawowe. Jeżeli nie zostanie ona zapłacona w terminie 14 dni od
      pisemnego wezwania, Strona Dochodząca Roszczeń może dochodzić wykonania Umowy albo złożyć oświadczenie o
      odstąpieniu od niej. W razie odstąpienia odżywają pierwotne roszczenia i zarzuty obu Stron, a kwoty już
      zapłacone podlegają zaliczeniu.

  discretion:
    title: Poufność
    text: |
      Każda ze Stron zachowa warunki Umowy w poufności i powstrzyma się od dyskredytowania drugiej w związku
      ze Sporem. Każda może informować, że sprawa została zakończona.

      Nie wyłącza to ujawnienia informacji doradcom, ubezpieczycielom lub organom podatkowym, ujawnienia
      niezbędnego do dochodzenia wykonania Umowy lub wymaganego przez prawo, składania zgodnych z prawdą
      zeznań ani prawnie chronionego zgłaszania nieprawidłowości.

  assurances:
    title: Zapewnienia
    text: |
      Każda ze Stron zapewnia, że nie przeniosła żadnego z roszczeń, których się zrzeka. Każda podpisuje Umowę
      dobrowolnie i miała możliwość zasięgnięcia niezależnej porady prawnej.

  notices: shared
  general: shared
  severability: shared
  governing-law: shared
