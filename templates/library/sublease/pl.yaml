title: Umowa podnajmu
description: Oddaje w podnajem pokój lub całe mieszkanie na czas oznaczony, za zgodą wynajmującego.

roles:
  tenant: Najemca
  subtenant: Podnajemca

blanks:
  property_address: Adres lokalu
  landlord: Imię i nazwisko lub nazwa wynajmującego
  rooms: Podnajmowane pomieszczenia i meble
  shared_areas: Części wspólne, jeżeli są
  term_reason: Przyczyna zawarcia umowy na czas oznaczony
  monthly_rent: Czynsz miesięczny
  included_costs: Media i usługi wliczone w czynsz
  deposit: Kaucja

clauses:
  rooms:
    title: Pomieszczenia
    text: |
      Najemca najmuje lokal położony pod adresem: {{property_address}}, którego wynajmującym jest {{landlord}}
      (dalej: „**Wynajmujący**”). Najemca oddaje Podnajemcy w podnajem, na cele mieszkaniowe, następujące
      pomieszczenia: {{rooms}} (dalej: „**Pomieszczenia**”). Podnajemca może współkorzystać z następujących
      części wspólnych: {{shared_areas}}.

  main-lease:
    title: Główna umowa najmu
    text: |
      Podnajem jest uzależniony od pisemnej zgody Wynajmującego, jeżeli jest ona wymagana. Przed jego
      rozpoczęciem Najemca wyda Podnajemcy kopię tej zgody oraz odpowiednich postanowień głównej umowy najmu.
      W przeciwnym razie Podnajemca może odstąpić od Umowy i żądać zwrotu wszystkich zapłaconych kwot.

      Najemca zapewnia, że główna umowa najmu obowiązuje, nie ma z jej tytułu zaległości i będzie ona trwać co
      najmniej tak długo jak podnajem. Zobowiązuje się terminowo płacić własny czynsz, nie czynić niczego, co
      zagrażałoby głównej umowie najmu, i natychmiast przekazywać każde zawiadomienie dotyczące Podnajemcy.

      Podnajemca zobowiązuje się przestrzegać postanowień głównej umowy najmu dotyczących używania lokalu oraz
      porządku domowego.

  term:
    title: Okres podnajmu
    text: |
      Podnajem trwa od dnia {{start_date}} do dnia {{end_date}}. Przyczyna zawarcia Umowy na czas oznaczony
      jest następująca: {{term_reason}}. Podnajemca może wypowiedzieć podnajem wcześniej z zachowaniem okresu
      wypowiedzenia wynoszącego {{notice_days}} dni. Najemca może to uczynić wyłącznie z przyczyn i w trybie
      określonych przez prawo.

      Z chwilą zakończenia głównej umowy najmu kończy się także podnajem, o ile prawo na to pozwala. Najemca
      zwraca wówczas czynsz zapłacony z góry, a jeżeli to on spowodował wcześniejsze zakończenie, pokrywa
      uzasadnione koszty przeprowadzki Podnajemcy.

  rent:
    title: Czynsz i kaucja
    text: |
      Czynsz wynosi {{monthly_rent}} miesięcznie i jest płatny Najemcy z góry do trzeciego dnia roboczego
      miesiąca. Obejmuje następujące media i usługi: {{included_costs}}. Pozostałe koszty eksploatacyjne
      dzieli się po równo między mieszkańców na podstawie rachunków.

      Podnajemca wpłaci kaucję w kwocie {{deposit}} albo w maksymalnej wysokości ustawowej, jeżeli jest ona
      niższa. Najemca przechowuje ją w sposób wymagany przez prawo i zwróci w terminie 30 dni od zakończenia
      podnajmu, po potrąceniu wyszczególnionych zaległości i szkód wykraczających poza normalne zużycie.

  use:
    title: Używanie i dbałość o Pomieszczenia
    text: |
      Podnajemca utrzymuje Pomieszczenia w czystości, uczestniczy w sprzątaniu części wspólnych i pokrywa
      szkody wyrządzone przez siebie lub swoich gości. Bez pisemnej zgody nie może oddawać Pomieszczeń w
      dalszy podnajem, przyjmować innych mieszkańców, trzymać zwierząt ani dokonywać przeróbek.

      Podnajemca niezwłocznie zgłasza wady. Najemca zapewnia ich usunięcie albo żąda tego od Wynajmującego i
      przekazuje Podnajemcy odpowiednią część każdej obniżki czynszu.

      Najemca może wejść do Pomieszczeń tylko w terminie uzgodnionym z wyprzedzeniem 48 godzin albo w nagłym
      wypadku.

  handover:
    title: Wydanie i zwrot
    text: |
      Przy rozpoczęciu i przy zakończeniu podnajmu Strony podpiszą protokół zdawczo-odbiorczy określający stan
      Pomieszczeń, ich wyposażenie i klucze. Podnajemca zwróci Pomieszczenia czyste, opróżnione ze swoich
      rzeczy i w stanie opisanym w protokole, z uwzględnieniem normalnego zużycia.

  notices: shared
  general: shared
  severability: shared
  governing-law: shared
