title: Umowa najmu sprzętu
description: Oddaje w najem maszyny, narzędzia lub urządzenia techniczne na czas oznaczony.

roles:
  owner: Wynajmujący
  renter: Najemca

blanks:
  equipment: Sprzęt, akcesoria i numery seryjne
  site: Miejsce używania
  daily_rate: Czynsz dzienny
  deposit: Kaucja
  equipment_value: Aktualna wartość sprzętu

clauses:
  equipment:
    title: Sprzęt
    text: |
      Wynajmujący oddaje Najemcy w najem następujący sprzęt: {{equipment}} (dalej: „**Sprzęt**”), do używania
      w następującym miejscu: {{site}}. Najem trwa od dnia {{start_date}} do dnia {{end_date}} i może zostać
      przedłużony tylko za pisemną zgodą Wynajmującego.

      Sprzęt pozostaje własnością Wynajmującego. Najemca nie może go sprzedać, zastawić, użyczyć ani oddać w
      podnajem, nie może też usuwać jego oznaczeń i natychmiast zawiadamia o każdej próbie jego zajęcia.

  handover:
    title: Wydanie
    text: |
      Wynajmujący wyda Sprzęt czysty, bezpieczny i sprawny, wraz z instrukcjami i wymaganymi świadectwami
      badań. O ile Strony nie uzgodnią inaczej, Najemca na własny koszt odbiera Sprzęt pod adresem
      Wynajmującego i tam go zwraca.

      Przy wydaniu i przy zwrocie Strony wspólnie sprawdzają Sprzęt i zapisują w protokole jego stan oraz
      wskazania liczników.

  charges:
    title: Czynsz i kaucja
    text: |
      Czynsz wynosi {{daily_rate}} za każdy dzień najmu i jest fakturowany co miesiąc albo przy zwrocie,
      jeżeli nastąpi on wcześniej. Koszty paliwa i materiałów eksploatacyjnych ponosi Najemca.

      Przed wydaniem Sprzętu Najemca wpłaci kaucję w kwocie {{deposit}}. Wynajmujący zwróci ją w terminie 14
      dni od zwrotu Sprzętu, po potrąceniu wyszczególnionych kwot należnych od Najemcy.

      Najemca może bezpłatnie zrezygnować z najmu najpóźniej na trzy dni przed jego rozpoczęciem. W razie
      późniejszej rezygnacji płaci czynsz za nie więcej niż trzy dni, chyba że Wynajmujący wynajmie Sprzęt
      innej osobie.

  invoices: shared

  use:
    title: Używanie Sprzętu
    text: |
      Najemca zobowiązuje się:
      - używać Sprzętu wyłącznie zgodnie z przeznaczeniem, w granicach parametrów znamionowych oraz zgodnie z
        instrukcjami i przepisami prawa;
      - dopuszczać do jego obsługi tylko osoby przeszkolone, a w razie potrzeby mające odpowiednie
        uprawnienia;
      - przeprowadzać codzienne kontrole oraz zabezpieczać go przed kradzieżą i warunkami atmosferycznymi;
        oraz
      - nie przerabiać go, nie naprawiać ani nie przenosić w inne miejsce bez zgody.

      Wynajmujący może skontrolować Sprzęt po zawiadomieniu z odpowiednim wyprzedzeniem.

  breakdowns:
    title: Awarie
    text: |
      W razie wystąpienia usterki Najemca zaprzestaje używania Sprzętu i natychmiast zawiadamia Wynajmującego.
      O ile usterki nie spowodował Najemca, Wynajmujący na własny koszt naprawia lub wymienia Sprzęt, czynsz
      za czas niemożności jego używania nie należy się, a jeżeli trwa ona dłużej niż dwa dni robocze, Najemca
      może wypowiedzieć najem.

  loss:
    title: Utrata, uszkodzenie i ubezpieczenie
    text: |
      Od wydania do zwrotu Najemca odpowiada za utratę lub uszkodzenie Sprzętu, z wyjątkiem normalnego zużycia
      i wad tkwiących w Sprzęcie. Pokrywa koszt naprawy, a jeżeli jest ona nieopłacalna – wartość Sprzętu,
      którą Strony ustalają łącznie na kwotę {{equipment_value}}.

      Najemca ubezpieczy Sprzęt na tę wartość oraz ubezpieczy swoją odpowiedzialność cywilną z tytułu jego
      eksploatacji. Każdy wypadek lub kradzież natychmiast zgłasza Wynajmującemu, a kradzież także policji.

  return:
    title: Zwrot
    text: |
      Najemca zwróci Sprzęt w terminie, kompletny, czysty i z takim samym poziomem paliwa. Płaci czynsz
      dzienny za każdy dzień opóźnienia oraz pokrywa uzasadnione koszty czyszczenia, tankowania lub odzyskania
      Sprzętu, jeżeli stały się one konieczne z jego przyczyny.

  termination-for-cause: shared
  notices: shared
  general: shared
  severability: shared
  governing-law: shared
