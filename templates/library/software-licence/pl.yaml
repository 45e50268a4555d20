title: Umowa licencyjna na oprogramowanie
description: Udziela przedsiębiorcy bezterminowej licencji na instalowanie i uruchamianie oprogramowania, z opcjonalnym rocznym wsparciem.

roles:
  licensor: Licencjodawca
  licensee: Licencjobiorca

blanks:
  software: Oprogramowanie i jego wersja
  user_count: Liczba użytkowników
  delivery_date: Termin dostarczenia
  licence_fee: Opłata licencyjna
  support_fee: Roczna opłata za wsparcie

clauses:
  licence:
    title: Licencja
    text: |
      Z chwilą uiszczenia opłaty licencyjnej Licencjodawca udziela Licencjobiorcy bezterminowej, niewyłącznej
      licencji na instalowanie i uruchamianie oprogramowania {{software}} (dalej: „**Oprogramowanie**”) w
      postaci wykonywalnej na potrzeby własnej działalności Licencjobiorcy. Liczba imiennie wskazanych
      użytkowników nie może przekroczyć {{user_count}}.

      Licencjobiorca może w razie zmian kadrowych przypisać uprawnienie użytkownika innej osobie, zezwalać
      swoim wykonawcom, w granicach tej liczby, na korzystanie z Oprogramowania na jego rzecz oraz sporządzać
      niezbędne kopie zapasowe i testowe.

  restrictions:
    title: Ograniczenia
    text: |
      Poza zakresem dozwolonym przez bezwzględnie obowiązujące przepisy Licencjobiorca nie może:
      - sprzedawać ani wynajmować Oprogramowania, udzielać na nie sublicencji ani oferować go innym jako
        usługi;
      - modyfikować go ani dekompilować; ani
      - usuwać informacji o uprawnionym lub obchodzić zabezpieczeń licencyjnych.

      Licencjodawca zachowuje wszelkie prawa, których wyraźnie nie udzielił. Komponenty otwartego
      oprogramowania podlegają własnym licencjom, których treść Licencjodawca dostarczy.

  delivery:
    title: Dostarczenie
    text: |
      Licencjodawca udostępni do pobrania Oprogramowanie, jego dokumentację i ewentualne klucze licencyjne do
      dnia {{delivery_date}}. Licencjobiorca odpowiada za jego zainstalowanie w systemach spełniających
      wymagania określone w dokumentacji oraz za tworzenie kopii zapasowych swoich danych.

      Oprogramowanie będzie wolne od złośliwego kodu i nie będzie przesyłać Licencjodawcy danych innych niż
      wskazane w dokumentacji.

  fees:
    title: Opłaty i weryfikacja
    text: |
      Opłata licencyjna wynosi {{licence_fee}} i jest fakturowana przy dostarczeniu. Raz w roku Licencjobiorca
      na żądanie potwierdza na piśmie liczbę użytkowników. Za użytkowników ponad limit dopłaca według tej
      samej ceny za użytkownika.

  invoices: shared

  support:
    title: Aktualizacje i wsparcie
    text: |
      Przez pierwszy rok od dostarczenia Licencjodawca bez dodatkowych opłat zapewnia poprawki, aktualizacje
      zabezpieczeń oraz wsparcie pocztą elektroniczną w dni robocze. Licencjobiorca może zamówić te same
      świadczenia na każdy kolejny rok za opłatą {{support_fee}}. Aktualizacje stanowią część Oprogramowania,
      a licencja obowiązuje także po zakończeniu wsparcia.

      O zaprzestaniu oferowania wsparcia Licencjodawca zawiadomi z wyprzedzeniem 12 miesięcy.

  warranty:
    title: Gwarancja
    text: |
      Licencjodawca gwarantuje, że przez 12 miesięcy od dostarczenia Oprogramowanie będzie działać w istotnym
      zakresie zgodnie z dokumentacją. Zgłoszoną wadę usunie w rozsądnym terminie. Jeżeli nie jest w stanie
      tego uczynić, Licencjobiorca może żądać odpowiedniego obniżenia opłaty, a gdy wada jest istotna – zrzec
      się licencji za zwrotem opłaty.

      Gwarancja nie obejmuje wad spowodowanych nieuprawnionymi zmianami lub używaniem nieobsługiwanych
      systemów.

  infringement:
    title: Prawa osób trzecich
    text: |
      Licencjodawca podejmie obronę Licencjobiorcy przed roszczeniem opartym na zarzucie, że Oprogramowanie
      narusza prawa własności intelektualnej, i pokryje wynikłe stąd odszkodowania i koszty, o ile
      Licencjobiorca niezwłocznie zawiadomi go o roszczeniu i umożliwi mu prowadzenie obrony. W razie zakazu
      korzystania Licencjodawca uzyska prawo do dalszego korzystania, dostarczy równoważny zamiennik albo
      zwróci opłatę licencyjną.

  licence-end:
    title: Wygaśnięcie licencji
    text: |
      Licencja wygasa tylko wtedy, gdy Licencjobiorca się jej zrzeknie albo Licencjodawca wypowie Umowę na
      podstawie pkt {{#termination-for-cause}}. Licencjobiorca zaprzestanie wówczas korzystania z
      Oprogramowania, usunie wszystkie jego kopie i potwierdzi to na piśmie. Zachowuje on własne dane.

  termination-for-cause: shared
  confidentiality: shared
  liability: shared
  notices: shared
  general: shared
  severability: shared
  governing-law: shared
