title: Zgoda rodzica lub opiekuna
description: Zgoda na udział dziecka w wycieczce, obozie lub kursie, z ustaleniami dotyczącymi nagłych wypadków i odbioru dziecka.

roles:
  organiser: Organizator
  parent: Rodzic lub Opiekun

blanks:
  child_name: Imię i nazwisko dziecka
  child_birth_date: Data urodzenia dziecka
  activity: Zajęcia, miejsce, transport i zakwaterowanie
  excluded_activities: Aktywności niedozwolone, jeżeli są
  collectors: Inne osoby upoważnione do odbioru dziecka
  health_information: Stan zdrowia, alergie, dieta i leki
  emergency_contact: Osoby do kontaktu w nagłych wypadkach i ich numery telefonów

clauses:
  consent:
    title: Zgoda
    text: |
      Rodzic lub Opiekun wyraża zgodę na to, aby dziecko: {{child_name}}, urodzone w dniu {{child_birth_date}}
      (dalej: „**Dziecko**”), uczestniczyło od dnia {{start_date}} do dnia {{end_date}} w następujących
      zajęciach: {{activity}} (dalej: „**Zajęcia**”).

      Rodzic lub Opiekun oświadcza, że przysługuje mu władza rodzicielska lub opieka prawna nad Dzieckiem oraz
      że każda inna osoba, której zgoda jest wymagana, zgodę tę wyraża. Niedozwolone są następujące
      aktywności: {{excluded_activities}}.

  supervision:
    title: Opieka
    text: |
      Od przybycia Dziecka do jego odbioru Organizator sprawuje nad nim opiekę stosowną do jego wieku,
      powierzając ją odpowiednim osobom dorosłym, które przeszły weryfikację przewidzianą przez prawo.
      Organizator zobowiązuje się posiadać ubezpieczenie odpowiedzialności cywilnej i uprzedzać Rodzica lub
      Opiekuna o każdej istotnej zmianie programu.

      Dziecko może odebrać wyłącznie Rodzic lub Opiekun albo jedna z następujących osób: {{collectors}}. Umowa
      nie ogranicza odpowiedzialności Organizatora ani nie stanowi zrzeczenia się jakichkolwiek praw Dziecka.

  health:
    title: Zdrowie i nagłe wypadki
    text: |
      Organizator powinien znać następujące informacje o stanie zdrowia, alergiach, diecie i lekach Dziecka:
      {{health_information}}. Rodzic lub Opiekun zgłosi każdą zmianę, a w razie choroby zakaźnej zatrzyma
      Dziecko w domu. Organizator podaje leki wyłącznie na podstawie pisemnych zaleceń.

      W razie choroby lub urazu Dziecka Organizator może udzielić pierwszej pomocy i natychmiast powiadamia
      telefonicznie następujące osoby: {{emergency_contact}}. Jeżeli z nikim nie można się na czas
      skontaktować, może zapewnić leczenie, które lekarz uzna za pilnie konieczne.

  conduct:
    title: Zasady zachowania
    text: |
      Rodzic lub Opiekun wyjaśni Dziecku, że należy stosować się do poleceń wychowawców. Jeżeli choroba nie
      pozwala Dziecku na dalszy udział albo Dziecko poważnie lub wielokrotnie naraża kogokolwiek na
      niebezpieczeństwo, Rodzic lub Opiekun niezwłocznie odbierze je na własny koszt. Do tego czasu opiekę nad
      Dzieckiem sprawuje Organizator.

  privacy:
    title: Dane osobowe i wycofanie zgody
    text: |
      Rodzic lub Opiekun udziela wyraźnej zgody na wykorzystywanie przez Organizatora informacji zawartych w
      Umowie, w tym danych dotyczących zdrowia, w celu bezpiecznego przeprowadzenia Zajęć oraz na
      udostępnianie ich wychowawcom i personelowi medycznemu, którym są one niezbędne. Organizator usunie dane
      dotyczące zdrowia w terminie 30 dni od zakończenia Zajęć, chyba że są one potrzebne w związku z
      roszczeniem. Rozpowszechnianie wizerunku Dziecka wymaga odrębnej zgody.

      Rodzic lub Opiekun może wycofać każdą zgodę ze skutkiem na przyszłość, informując o tym Organizatora,
      może żądać dostępu do danych, ich sprostowania lub usunięcia oraz wnieść skargę do organu nadzorczego
      właściwego w sprawach ochrony danych.

  general: shared
  severability: shared
  governing-law: shared
