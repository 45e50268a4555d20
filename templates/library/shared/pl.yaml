# Wording that is written once for every template of the library in Polish.

phrases:
  locale: pl-PL
  date: DAY MONTH YEAR r.
  months: [stycznia, lutego, marca, kwietnia, maja, czerwca, lipca, sierpnia, września, października, listopada, grudnia]
  partyName: ROLE – imię i nazwisko lub nazwa
  partyAddress: ROLE – adres
  terms: Postanowienia Umowy
  annex: Załącznik
  notice: Ten wzór został napisany przez model językowy i nie sprawdził go żaden prawnik. Należy zweryfikować jego zgodność z prawem, któremu Państwo podlegają.

categories:
  legal: Poufność i ochrona danych
  services: Usługi i zlecenia
  software: Oprogramowanie i licencje
  sales: Sprzedaż i dystrybucja
  employment: Zatrudnienie
  renting: Najem
  finance: Pożyczki i poręczenia
  company: Sprawy spółek
  consents: Zgody i zezwolenia
  disputes: Ugody i spory
  agents: Agenci i rachunek powierniczy

blanks:
  start_date: Data rozpoczęcia
  end_date: Data zakończenia
  notice_days: Okres wypowiedzenia w dniach
  payment_days: Termin płatności faktury w dniach
  territory: Terytorium
  liability_cap: Limit odpowiedzialności
  governing_law: Państwo lub stan, którego prawo jest właściwe
  courts: Miejscowość, której sądy rozstrzygają spory

parties:
  title: Strony
  text: |
    **{{name}}**, adres: {{address}} (dalej: „**{{role}}**”)

preamble: |
  Strony zawierają umowę o następującej treści (dalej: „**Umowa**”), która wchodzi w życie z dniem złożenia
  ostatniego podpisu, o ile jej postanowienia nie stanowią inaczej.

clauses:
  invoices:
    title: Faktury
    text: |
      Faktura jest płatna przelewem w terminie {{payment_days}} dni od dnia jej otrzymania. Ceny nie obejmują
      podatku od towarów i usług (VAT) ani podobnych podatków, które dolicza się, jeżeli są należne.

      Strona kwestionująca fakturę zobowiązana jest podać przyczyny przed upływem terminu płatności i zapłacić
      część bezsporną. Od kwot zaległych należą się odsetki ustawowe za opóźnienie.

  confidentiality:
    title: Poufność
    text: |
      Każda ze Stron zobowiązuje się zachować w tajemnicy niedostępne publicznie informacje otrzymane od innej
      Strony w związku z Umową, wykorzystywać je wyłącznie na potrzeby Umowy i udostępniać je tylko tym
      pracownikom, wykonawcom i doradcom, którym są one niezbędne i którzy są zobowiązani do zachowania
      tajemnicy.

      Obowiązek ten trwa do upływu trzech lat od zakończenia Umowy, a co do tajemnicy przedsiębiorstwa – tak
      długo, jak długo informacja ją stanowi. Nie obejmuje on informacji, które odbiorca uzyskał zgodnie z
      prawem z innego źródła lub opracował samodzielnie, ani ujawnienia wymaganego lub chronionego przez
      prawo.

  personal-data:
    title: Dane osobowe
    text: |
      Każda ze Stron zobowiązuje się przestrzegać obowiązujących ją przepisów o ochronie danych osobowych.
      Zanim jedna Strona zacznie przetwarzać dane osobowe w imieniu innej, Strony te zawrą umowę powierzenia
      przetwarzania danych osobowych.

  independence:
    title: Niezależność Stron
    text: |
      Strony są niezależnymi przedsiębiorcami. Każda z nich samodzielnie organizuje swoją pracę i ponosi
      własne podatki, składki na ubezpieczenia społeczne oraz koszty ubezpieczeń. Umowa nie tworzy stosunku
      pracy ani spółki, a żadna ze Stron nie może zaciągać zobowiązań w imieniu innej, chyba że Umowa tak
      stanowi.

  liability:
    title: Odpowiedzialność
    text: |
      Żadna ze Stron nie odpowiada za szkodę, której nie można było rozsądnie przewidzieć w chwili zawarcia
      Umowy. Łączna odpowiedzialność każdej ze Stron z tytułu Umowy jest ograniczona do kwoty
      {{liability_cap}}.

      Ograniczenia te nie dotyczą umówionej ceny ani wynagrodzenia, przypadków oszustwa, winy umyślnej lub
      rażącego niedbalstwa, śmierci lub szkody na osobie ani odpowiedzialności, której zgodnie z prawem nie
      można ograniczyć.

  termination-for-cause:
    title: Wypowiedzenie z powodu naruszenia Umowy
    text: |
      Strona może wypowiedzieć Umowę ze skutkiem natychmiastowym, jeżeli inna Strona dopuści się istotnego
      naruszenia, którego nie można usunąć, albo nie usunie istotnego naruszenia w terminie 14 dni od
      otrzymania opisującego je wezwania.

      Zakończenie Umowy nie wpływa na prawa już nabyte ani na postanowienia, które ze względu na swój
      charakter mają obowiązywać nadal.

  force-majeure:
    title: Siła wyższa
    text: |
      Strona nie odpowiada za niewykonanie zobowiązania innego niż zobowiązanie do zapłaty, spowodowane
      zdarzeniem, na które, rozsądnie oceniając, nie miała wpływu, pod warunkiem że niezwłocznie o nim
      zawiadomi i podejmie rozsądne starania, aby wznowić wykonywanie Umowy. Jeżeli zdarzenie trwa dłużej niż
      60 dni, każda ze Stron może wypowiedzieć Umowę.

  notices:
    title: Zawiadomienia
    text: |
      Przewidziane w Umowie zawiadomienia, wezwania i oświadczenia, w tym wypowiedzenia, sporządza się na
      piśmie i wysyła na wskazany wyżej adres odbiorcy albo na podany przez niego w tym celu adres pocztowy
      lub adres poczty elektronicznej. Stają się one skuteczne z chwilą doręczenia. Jeżeli prawo zastrzega dla
      nich formę surowszą, należy ją zachować.

  general:
    title: Postanowienia ogólne
    text: |
      Umowa wraz z dokumentami, do których odsyła, stanowi całość porozumienia Stron co do jej przedmiotu.
      Może zostać zmieniona wyłącznie na piśmie, za zgodą wszystkich Stron. Opóźnienie w skorzystaniu z
      uprawnienia nie oznacza zrzeczenia się go.

      O ile Umowa nie stanowi inaczej, żadna ze Stron nie może przenieść wynikających z niej praw ani
      obowiązków bez pisemnej zgody każdej innej Strony, a przez dzień rozumie się dzień kalendarzowy.

  severability:
    title: Klauzula salwatoryjna
    text: |
      Jeżeli którekolwiek z postanowień Umowy okaże się nieważne lub bezskuteczne, pozostałe zachowują moc.
      Żadne z postanowień Umowy nie pozbawia Strony uprawnienia, którego zgodnie z prawem nie może się ona
      zrzec.

  governing-law:
    title: Prawo właściwe i właściwość sądu
    text: |
      Umowa podlega prawu następującego państwa lub stanu: {{governing_law}}. Wszelkie spory z nią związane
      rozstrzygają wyłącznie sądy właściwe dla miejscowości {{courts}}, chyba że bezwzględnie obowiązujące
      przepisy dają Stronie prawo do rozpoznania sprawy przez inny sąd.

execution:
  title: Podpisy
  text: |
    Strony mogą podpisać Umowę elektronicznie lub własnoręcznie, w jednym lub w kilku egzemplarzach. Kto
    składa podpis w imieniu organizacji lub innej osoby, oświadcza, że jest do tego umocowany.
