title: Umowa przeniesienia praw własności intelektualnej
description: Przenosi na nabywcę prawa do istniejącego kodu, wzorów, tekstów lub wynalazków.

roles:
  assignor: Zbywca
  assignee: Nabywca

blanks:
  works: Przenoszone utwory, wynalazki i prawa zarejestrowane
  price: Cena
  payment_date: Termin zapłaty
  exceptions: Materiały osób trzecich i udzielone licencje, jeżeli są

clauses:
  works:
    title: Przedmiot Umowy
    text: |
      Umowa dotyczy następujących dóbr niematerialnych wraz ze wszystkimi ich wersjami roboczymi, plikami
      źródłowymi i dokumentacją: {{works}} (dalej: „**Dobra**”).

  assignment:
    title: Przeniesienie praw
    text: |
      Ze skutkiem od chwili zapłaty ceny Zbywca przenosi na Nabywcę wszystkie prawa własności intelektualnej
      do Dóbr, bez ograniczeń terytorialnych i na cały czas ich trwania, wraz z jego przedłużeniami. Nabywca
      prawa te przyjmuje. Przeniesienie obejmuje:
      - autorskie prawa majątkowe i prawa do baz danych, na polach eksploatacji obejmujących zwielokrotnianie,
        opracowywanie, tłumaczenie, wprowadzanie do obrotu, najem, wykonywanie i publiczne udostępnianie Dóbr
        we wszelkich mediach;
      - prawa do wzorów, wynalazków, znaków towarowych i know-how, wraz ze wszystkimi prawami z rejestracji
        oraz prawem do ich uzyskania i do zastrzeżenia pierwszeństwa; oraz
      - prawo dochodzenia roszczeń z tytułu wcześniejszych naruszeń i zatrzymania uzyskanych świadczeń.

      W zakresie, w jakim prawa nie można przenieść, Zbywca udziela wyłącznej, nieodwołalnej i zbywalnej
      licencji o takim samym zakresie, z prawem udzielania sublicencji. Nabywca nie ma obowiązku korzystania z
      Dóbr.

  moral-rights:
    title: Autorskie prawa osobiste
    text: |
      W granicach dopuszczalnych przez prawo Zbywca zgadza się na zmienianie Dóbr, łączenie ich z innymi i
      publikowanie bez oznaczenia autorstwa oraz uzyska taką samą zgodę od każdego innego twórcy. Nie narusza
      to prawa do sprzeciwienia się zniekształceniu godzącemu w dobre imię twórcy.

  price:
    title: Cena
    text: |
      Cena wynosi {{price}}, podlega powiększeniu o podatek VAT, jeżeli jest on należny, i jest płatna do dnia
      {{payment_date}}. Obejmuje ona wszystkie pola eksploatacji wymienione w pkt {{#assignment}}. Opłaty
      licencyjne nie przysługują, z wyjątkiem dodatkowego wynagrodzenia przyznanego twórcy utworu lub
      wynalazku przez bezwzględnie obowiązujące przepisy.

  handover:
    title: Wydanie i dalsze czynności
    text: |
      W terminie siedmiu dni od zapłaty Zbywca wyda Dobra w postaci edytowalnej wraz ze związanymi z nimi
      świadectwami, kontami i danymi uwierzytelniającymi. Następnie zaprzestanie korzystania z Dóbr i zachowa
      w tajemnicy ich nieopublikowane części. Może nadal swobodnie korzystać ze swoich ogólnych umiejętności i
      doświadczenia.

      Na żądanie i na koszt Nabywcy Zbywca podpisze dokumenty i udzieli pomocy w zakresie rozsądnie potrzebnym
      do wpisania praw do rejestru, ich uzyskania lub dochodzenia. Opłaty za wpis przeniesienia i za wszystkie
      późniejsze przedłużenia ochrony ponosi Nabywca.

  warranties:
    title: Zapewnienia
    text: |
      Zbywca ujawnia następujące materiały osób trzecich i udzielone licencje: {{exceptions}}. Z tym
      zastrzeżeniem zapewnia, że:
      - jest wyłącznie uprawniony i nabył prawa każdego pracownika lub wykonawcy, który wniósł wkład w
        powstanie Dóbr;
      - nie przeniósł tych praw na nikogo innego, nie udzielił na nie licencji ani nie obciążył ich zastawem;
      - Dobra nie zostały skopiowane z cudzej pracy i według jego najlepszej wiedzy nie naruszają niczyich
        praw; oraz
      - nie są dochodzone ani zapowiedziane żadne roszczenia dotyczące Dóbr, a wszystkie wymagalne opłaty
        rejestrowe zostały uiszczone.

      Zbywca naprawi szkodę Nabywcy i zwróci mu uzasadnione koszty obsługi prawnej wynikłe z naruszenia tych
      zapewnień. Nabywca niezwłocznie zawiadomi o roszczeniu osoby trzeciej i przed zawarciem ugody zasięgnie
      opinii Zbywcy.

  notices: shared
  general: shared
  severability: shared
  governing-law: shared
