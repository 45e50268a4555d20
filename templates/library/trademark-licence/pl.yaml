title: Umowa licencyjna na używanie znaku towarowego
description: Pozwala innemu przedsiębiorcy używać marki na wskazanych produktach za opłatą licencyjną i pod kontrolą jakości ze strony uprawnionego.

roles:
  licensor: Licencjodawca
  licensee: Licencjobiorca

blanks:
  marks: Znaki towarowe i numery rejestracji
  products: Produkty objęte licencją
  royalty_rate: Stawka opłaty licencyjnej
  minimum_royalty: Minimalna roczna opłata licencyjna

clauses:
  licence:
    title: Licencja
    text: |
      Licencjodawca udziela Licencjobiorcy niewyłącznej licencji na używanie następujących znaków towarowych:
      {{marks}} (dalej: „**Znaki**”). Licencja obejmuje wytwarzanie, reklamowanie i sprzedaż następujących
      produktów: {{products}} (dalej: „**Produkty**”), na następującym terytorium: {{territory}}.

      Licencjobiorca nie może udzielać sublicencji. Może zlecać wytwarzanie Produktów na swoją rzecz
      producentowi zatwierdzonemu na piśmie przez Licencjodawcę.

      Licencjobiorca wprowadzi Produkty do sprzedaży w terminie sześciu miesięcy od początku obowiązywania
      licencji. Jeżeli tego nie uczyni albo później przerwie ich sprzedaż na sześć miesięcy, Licencjodawca
      może wypowiedzieć Umowę.

  quality:
    title: Kontrola jakości
    text: |
      Licencjobiorca używa Znaków wyłącznie w zarejestrowanej postaci i zgodnie z pisemnymi wytycznymi
      Licencjodawcy dotyczącymi marki oraz wskazuje na opakowaniach, że są one używane na podstawie licencji.

      Przed pierwszym użyciem Licencjobiorca przedstawia wzór każdego Produktu, jego opakowania i reklamy.
      Licencjodawca w terminie 14 dni zatwierdza wzór albo podaje przyczyny odmowy. Produkty muszą odpowiadać
      zatwierdzonemu wzorowi i być zgodne z prawem.

      Licencjodawca może, po zawiadomieniu z odpowiednim wyprzedzeniem, kontrolować produkcję i zapasy oraz
      żądać wycofania ze sprzedaży Produktów niespełniających wymagań.

  royalties:
    title: Opłaty licencyjne
    text: |
      Licencjobiorca płaci opłatę licencyjną w wysokości {{royalty_rate}} wartości sprzedaży netto, nie mniej
      jednak niż {{minimum_royalty}} za każdy rok obowiązywania Umowy. Wartością sprzedaży netto są kwoty
      zafakturowane za Produkty, pomniejszone o podatki od sprzedaży, rabaty i zwroty.

      W terminie 30 dni od końca każdego kwartału kalendarzowego Licencjobiorca podaje sprzedane ilości i
      wartość sprzedaży netto, a Licencjodawca wystawia fakturę na opłatę licencyjną. Kwotę brakującą do
      opłaty minimalnej fakturuje się na koniec roku.

      Raz w roku Licencjodawca może zlecić niezależnemu księgowemu sprawdzenie odpowiedniej dokumentacji.
      Jeżeli opłaty licencyjne zaniżono o więcej niż pięć procent, Licencjobiorca oprócz zaległości pokrywa
      koszt sprawdzenia.

  invoices: shared

  ownership:
    title: Prawa do Znaków i ich ochrona
    text: |
      Licencjodawca zapewnia, że przysługują mu prawa do Znaków i nie są mu znane żadne skierowane przeciwko
      nim roszczenia, oraz zobowiązuje się utrzymywać ich rejestracje w mocy. Cała renoma wynikająca z
      używania Znaków przypada Licencjodawcy.

      Licencjobiorca nie może rejestrować Znaków ani oznaczeń łudząco do nich podobnych jako znaku towarowego,
      firmy lub nazwy domeny ani czynić niczego, co szkodziłoby ich renomie.

      Licencjobiorca niezwłocznie zawiadamia o każdym naruszeniu lub zakwestionowaniu praw do Znaków, o którym
      się dowie. Licencjodawca decyduje o podjęciu kroków prawnych, ponosi ich koszty i zatrzymuje uzyskane
      świadczenia.

  claims:
    title: Roszczenia osób trzecich
    text: |
      Licencjobiorca odpowiada za Produkty, ubezpieczy się od odpowiedzialności cywilnej za produkt i zwolni
      Licencjodawcę z roszczeń z nimi związanych. Licencjodawca zwolni Licencjobiorcę z roszczeń opartych na
      zarzucie, że dozwolone używanie Znaków narusza prawa osoby trzeciej.

  term:
    title: Okres obowiązywania i pozostałe zapasy
    text: |
      Licencja obowiązuje od dnia {{start_date}} do dnia {{end_date}}. Następnie Licencjobiorca zaprzestanie
      używania Znaków. O ile Umowy nie wypowiedziano z powodu jej naruszenia przez Licencjobiorcę, może on
      przez dalsze 90 dni sprzedawać istniejące zapasy, uiszczając opłatę licencyjną, po czym usunie Znaki z
      pozostałych Produktów albo Produkty te zniszczy.

  termination-for-cause: shared
  confidentiality: shared
  independence: shared
  notices: shared
  general: shared
  severability: shared
  governing-law: shared
