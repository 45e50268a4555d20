title: Jednostronna umowa o zachowaniu poufności
description: Chroni informacje udostępniane potencjalnemu dostawcy, nabywcy, inwestorowi lub wykonawcy.

roles:
  discloser: Ujawniający
  recipient: Otrzymujący

blanks:
  subject: Przedmiot informacji
  purpose: Dozwolony cel
  secrecy_end_date: Koniec obowiązku zachowania poufności

clauses:
  purpose:
    title: Cel
    text: |
      Ujawniający jest gotów udostępnić Otrzymującemu informacje na następujący temat: {{subject}}. W zamian
      Otrzymujący zobowiązuje się wykorzystywać je wyłącznie w następującym celu: {{purpose}} (dalej:
      „**Cel**”).

  information:
    title: Informacje Poufne
    text: |
      „**Informacje Poufne**” oznaczają wszelkie niedostępne publicznie informacje na ten temat lub o
      działalności Ujawniającego, które Otrzymujący uzyska od Ujawniającego lub za jego pośrednictwem, w tym
      podczas wizyt w jego pomieszczeniach lub korzystania z jego systemów. Nie muszą one być oznaczone i
      obejmują kopie oraz analizy sporządzone przez Otrzymującego.

      Nie są Informacjami Poufnymi informacje, co do których Otrzymujący wykaże, że są publicznie dostępne bez
      jego winy, zostały uzyskane zgodnie z prawem bez obowiązku zachowania poufności albo zostały opracowane
      samodzielnie.

      Umowa nie chroni własnych informacji Otrzymującego. Otrzymujący nie będzie z własnej inicjatywy
      przekazywał informacji, które uważa za tajemnicę.

  duties:
    title: Obowiązki Otrzymującego
    text: |
      Otrzymujący zobowiązuje się:
      - zachować Informacje Poufne w tajemnicy i zabezpieczyć je przed nieuprawnionym dostępem;
      - udostępniać je tylko tym pracownikom i profesjonalnym doradcom, którym są niezbędne dla realizacji
        Celu i którzy są zobowiązani do zachowania tajemnicy, oraz na żądanie wskazać te osoby;
      - nie kopiować ich ponad to, czego wymaga Cel, nie poddawać ich inżynierii wstecznej ani nie
        wykorzystywać do trenowania modeli sztucznej inteligencji;
      - nie wykorzystywać ich do konkurowania z Ujawniającym, do ubiegania się o prawa własności
        intelektualnej ani do nawiązywania kontaktów z klientami, dostawcami lub personelem Ujawniającego;
        oraz
      - natychmiast zawiadamiać o każdej utracie lub niewłaściwym wykorzystaniu i pomagać w ograniczeniu ich
        skutków.

      Za działania i zaniechania każdej osoby, której udostępni Informacje Poufne, Otrzymujący odpowiada jak
      za własne.

  required-disclosure:
    title: Ujawnienie wymagane przez prawo
    text: |
      Otrzymujący może ujawnić informacje, których ujawnienia wymaga przepis prawa, sąd lub organ. O ile prawo
      na to pozwala, uprzedzi o tym Ujawniającego; nie ujawni przy tym więcej, niż jest wymagane. Żadne z
      postanowień Umowy nie wyłącza prawnie chronionego zgłaszania nieprawidłowości.

  ownership:
    title: Prawa do informacji
    text: |
      Ujawniający zachowuje wszelkie prawa do Informacji Poufnych i nie udziela licencji wykraczającej poza
      Cel. Nie zapewnia, że informacje są prawidłowe lub kompletne, może w każdym czasie cofnąć dostęp do nich
      i nie ma obowiązku zawarcia dalszej umowy.

      Otrzymujący poinformuje Ujawniającego o każdym wynalazku lub ulepszeniu opracowanym na podstawie
      Informacji Poufnych i nie będzie z niego korzystał bez pisemnej zgody Ujawniającego.

  return:
    title: Zwrot i zniszczenie
    text: |
      Po ustaniu Celu albo w terminie siedmiu dni od żądania Otrzymujący zwróci wszystkie dokumenty, próbki i
      środki dostępu, usunie swoje kopie i potwierdzi to na piśmie. Kopia, którą z mocy prawa musi zachować,
      podlega nadal Umowie.

  term:
    title: Okres obowiązywania
    text: |
      Obowiązki Otrzymującego trwają do dnia {{secrecy_end_date}}, niezależnie od tego, czy Strony nawiążą
      współpracę, a co do tajemnicy przedsiębiorstwa – tak długo, jak długo informacja ją stanowi.

  remedies:
    title: Środki ochrony prawnej
    text: |
      Otrzymujący naprawi szkodę wyrządzoną Ujawniającemu wskutek naruszenia. Ujawniający może ponadto żądać
      przed każdym właściwym sądem zakazania naruszeń lub udzielenia innego pilnego zabezpieczenia.

  notices: shared
  general: shared
  severability: shared
  governing-law: shared
