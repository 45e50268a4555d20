title: Zezwolenie na rozpowszechnianie wizerunku
description: Zgoda osoby na publikację przedstawiających ją zdjęć i nagrań.

roles:
  producer: Producent
  model: Model

blanks:
  recording_date: Data wykonania zdjęć i nagrań
  occasion: Okazja i miejsce
  purposes: Cele wykorzystania
  media: Media, np. strona internetowa, serwisy społecznościowe lub druk
  compensation: Wynagrodzenie lub inna korzyść, jeżeli przysługuje
  privacy_contact: Kontakt w sprawach wycofania zgody i ochrony danych

clauses:
  recordings:
    title: Materiały
    text: |
      Umowa dotyczy zdjęć oraz nagrań obrazu i dźwięku przedstawiających Modela, wykonanych przez Producenta
      lub na jego zlecenie w dniu {{recording_date}} przy następującej okazji: {{occasion}} (dalej:
      „**Materiały**”).

  consent:
    title: Dozwolone wykorzystanie
    text: |
      Model zezwala Producentowi na przechowywanie, zwielokrotnianie i rozpowszechnianie Materiałów w
      następujących celach: {{purposes}}, w następujących mediach: {{media}}. Zezwolenie obowiązuje do dnia
      {{end_date}} na następującym terytorium: {{territory}}. Model jest świadomy, że treści opublikowane w
      internecie mogą być oglądane na całym świecie i kopiowane przez inne osoby.

      Producent może kadrować, retuszować i montować Materiały, o ile nie zniekształca to ich wymowy, oraz
      przekazywać je agencjom, drukarniom i platformom działającym w tych celach. Nie ma obowiązku ich
      wykorzystania. Model nie nabywa do nich praw autorskich.

  limits:
    title: Ograniczenia
    text: |
      Bez odrębnej pisemnej zgody Modela Producent nie może:
      - publikować imienia i nazwiska Modela ani przypisywać mu wypowiedzi, która od niego nie pochodzi;
      - wykorzystywać Materiałów w kontekście seksualnym, politycznym, zniesławiającym lub poniżającym;
      - sprzedawać ich ani udzielać na nie licencji do własnego użytku innych osób; ani
      - wykorzystywać ich do identyfikacji biometrycznej, do trenowania modeli sztucznej inteligencji lub do
        tworzenia syntetycznego wizerunku lub głosu.

  payment:
    title: Wynagrodzenie
    text: |
      W terminie 14 dni od wykonania Materiałów Model otrzyma następujące świadczenie, stanowiące całość
      zapłaty za udział i za dozwolone wykorzystanie: {{compensation}}. Z przekazanych mu kopii Model może
      korzystać prywatnie i we własnym portfolio.

  withdrawal:
    title: Wycofanie zgody i dane osobowe
    text: |
      Model może w każdym czasie wycofać zgodę, pisząc na następujący adres kontaktowy: {{privacy_contact}}.
      Wcześniejsze wykorzystanie pozostaje zgodne z prawem. Po wycofaniu lub wygaśnięciu zgody Producent nie
      będzie ponownie wykorzystywał Materiałów, a w terminie 30 dni wycofa je z kontrolowanych przez siebie
      kanałów i usunie. Nie ma obowiązku wycofywania rozpowszechnionych już druków.

      Producent jest administratorem danych osobowych zawartych w Materiałach i przetwarza je na podstawie
      niniejszej zgody, która jest dobrowolna. Model może żądać dostępu do danych, ich sprostowania,
      usunięcia, ograniczenia przetwarzania lub przeniesienia oraz wnieść skargę do organu nadzorczego
      właściwego w sprawach ochrony danych.

  capacity:
    title: Wiek
    text: |
      Model oświadcza, że jest pełnoletni i że żadna inna umowa nie stoi na przeszkodzie udzieleniu tej zgody.
      W imieniu osoby małoletniej Umowę podpisuje i zgody udziela rodzic lub opiekun prawny.

  general: shared
  severability: shared
  governing-law: shared
