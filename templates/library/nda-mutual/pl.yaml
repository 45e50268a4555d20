title: Wzajemna umowa o zachowaniu poufności
description: Chroni informacje wymieniane przez dwóch przedsiębiorców, którzy rozważają lub realizują wspólny projekt.

roles:
  first_party: Strona Pierwsza
  second_party: Strona Druga

blanks:
  purpose: Cel wymiany informacji
  disclosure_end_date: Ostatni dzień wymiany informacji
  secrecy_end_date: Koniec obowiązku zachowania poufności

clauses:
  purpose:
    title: Cel
    text: |
      Strony zamierzają wymieniać informacje w następującym celu: {{purpose}} (dalej: „**Cel**”). Każda z nich
      występuje jako „**Ujawniający**” w odniesieniu do własnych informacji i jako „**Otrzymujący**” w
      odniesieniu do informacji drugiej Strony.

  information:
    title: Informacje Poufne
    text: |
      „**Informacje Poufne**” oznaczają informacje w dowolnej postaci, które Ujawniający udostępnia dla
      realizacji Celu, przed podpisaniem Umowy lub po nim, oznaczone jako poufne lub takie, które rozsądnie
      należy za poufne uważać. Należą do nich plany biznesowe, ceny, dane klientów, oprogramowanie i know-how,
      sporządzone na ich podstawie notatki oraz sam fakt prowadzenia rozmów przez Strony.

      Nie są Informacjami Poufnymi informacje, co do których Otrzymujący wykaże, że:
      - są lub stały się publicznie dostępne bez naruszenia Umowy;
      - posiadał je wcześniej lub uzyskał później od osoby trzeciej bez obowiązku zachowania poufności; lub
      - opracował je bez wykorzystania informacji Ujawniającego.

  duties:
    title: Obowiązki Otrzymującego
    text: |
      Otrzymujący zobowiązuje się wykorzystywać Informacje Poufne wyłącznie dla realizacji Celu i chronić je
      tak starannie jak własne tajemnice, co najmniej z należytą starannością. Nie może poddawać próbek ani
      oprogramowania inżynierii wstecznej ani wprowadzać Informacji Poufnych do usługi, która może je
      wykorzystać do trenowania modeli sztucznej inteligencji.

      Otrzymujący może udostępniać Informacje Poufne tylko tym pracownikom, podmiotom powiązanym i
      profesjonalnym doradcom, którym są one niezbędne dla realizacji Celu i których wiążą równoważne
      obowiązki. Za ich działania i zaniechania odpowiada jak za własne.

      Otrzymujący natychmiast zawiadomi o każdej utracie oraz o każdym nieuprawnionym wykorzystaniu lub
      ujawnieniu i pomoże ograniczyć ich skutki.

      Jeżeli Informacje Poufne obejmują dane osobowe, Otrzymujący przestrzega także przepisów o ochronie
      danych osobowych. Żadna ze Stron nie może przekazywać tajemnic osób trzecich, nie będąc do tego
      uprawniona.

  required-disclosure:
    title: Ujawnienie wymagane przez prawo
    text: |
      Otrzymujący może ujawnić informacje, których ujawnienia wymaga przepis prawa, sąd lub organ. O ile prawo
      na to pozwala, uprzedzi o tym Ujawniającego; nie ujawni przy tym więcej, niż jest wymagane. Żadne z
      postanowień Umowy nie wyłącza prawnie chronionego zgłaszania nieprawidłowości.

  return:
    title: Zwrot i zniszczenie
    text: |
      W terminie 14 dni od pisemnego żądania Otrzymujący zwróci lub zniszczy Informacje Poufne i potwierdzi,
      że to uczynił. Może zachować kopie wymagane przez prawo lub zawarte w rutynowych kopiach zapasowych;
      podlegają one nadal Umowie.

  no-commitment:
    title: Brak licencji i zobowiązań
    text: |
      Informacje Poufne nadal należą do Ujawniającego. Nie udziela on licencji ani nie zapewnia, że informacje
      są prawidłowe lub kompletne. Żadna ze Stron nie ma obowiązku ujawniania czegokolwiek ani zawarcia
      dalszej umowy, a każda może swobodnie prowadzić działalność konkurencyjną i współpracować z innymi
      podmiotami.

  term:
    title: Okres obowiązywania
    text: |
      Umowa obejmuje informacje ujawnione do dnia {{disclosure_end_date}} albo do wcześniejszego zakończenia
      wymiany przez którąkolwiek ze Stron w drodze zawiadomienia. Obowiązki Otrzymującego trwają do dnia
      {{secrecy_end_date}}, a co do tajemnicy przedsiębiorstwa – tak długo, jak długo informacja ją stanowi.

  remedies:
    title: Środki ochrony prawnej
    text: |
      Naruszenie może wyrządzić szkodę, której nie da się naprawić w pieniądzu. Niezależnie od odszkodowania
      Ujawniający może żądać przed każdym właściwym sądem zakazania naruszeń lub udzielenia innego pilnego
      zabezpieczenia.

  notices: shared
  general: shared
  severability: shared
  governing-law: shared
