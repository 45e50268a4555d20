title: Umowa najmu lokalu mieszkalnego
description: Oddaje w najem dom lub mieszkanie na cele mieszkaniowe na czas nieoznaczony.

roles:
  landlord: Wynajmujący
  tenant: Najemca

blanks:
  property_address: Adres lokalu
  property_description: Pomieszczenia, powierzchnia, umeblowanie i miejsce postojowe
  occupants: Osoby, które zamieszkają w lokalu
  monthly_rent: Czynsz miesięczny
  bank_account: Rachunek do wpłat
  monthly_charges: Miesięczna zaliczka na opłaty eksploatacyjne
  running_costs: Opłaty eksploatacyjne objęte zaliczką
  deposit: Kaucja

clauses:
  home:
    title: Lokal
    text: |
      Wynajmujący oddaje Najemcy w najem, na cele mieszkaniowe, lokal położony pod adresem:
      {{property_address}} (dalej: „**Lokal**”). W jego skład wchodzą: {{property_description}}. W Lokalu
      zamieszkają następujące osoby: {{occupants}}.

      Najem rozpoczyna się w dniu {{start_date}} i trwa przez czas nieoznaczony, z zastrzeżeniem minimalnego
      okresu najmu, jeżeli prawo zapewnia go Najemcy.

  rent:
    title: Czynsz i opłaty eksploatacyjne
    text: |
      Czynsz wynosi {{monthly_rent}} miesięcznie i jest płatny z góry do trzeciego dnia roboczego miesiąca na
      następujący rachunek: {{bank_account}}. Może być podwyższany nie częściej niż raz w roku i tylko w
      sposób dopuszczalny przez prawo.

      Wraz z czynszem Najemca płaci zaliczkę w kwocie {{monthly_charges}} na następujące opłaty
      eksploatacyjne, o ile zgodnie z prawem można go nimi obciążyć: {{running_costs}}. Wynajmujący co roku
      rozlicza rzeczywiste koszty, a różnica podlega dopłacie lub zwrotowi w terminie 30 dni. Umowy o dostawę
      pozostałych mediów Najemca zawiera bezpośrednio.

  deposit:
    title: Kaucja
    text: |
      Najemca wpłaci kaucję w kwocie {{deposit}} albo w maksymalnej wysokości ustawowej, jeżeli jest ona
      niższa. Wynajmujący przechowuje kaucję oddzielnie albo deponuje ją w sposób wymagany przez prawo.

      Wynajmujący zwróci kaucję wraz z należnymi odsetkami w terminie 30 dni od zwrotu Lokalu albo w krótszym
      terminie określonym przez prawo. Potrąceniu podlegają wyłącznie niezapłacone należności i szkody, za
      które odpowiada Najemca, na podstawie szczegółowego zestawienia.

  handover:
    title: Wydanie Lokalu
    text: |
      Wynajmujący wyda Lokal czysty, bezpieczny i zdatny do zamieszkania, wraz ze świadectwami i informacjami
      wymaganymi przez prawo. Przy rozpoczęciu i przy zakończeniu najmu Strony podpiszą protokół
      zdawczo-odbiorczy określający stan Lokalu, jego wyposażenie, klucze i wskazania liczników.

  use:
    title: Używanie Lokalu
    text: |
      Najemca zobowiązuje się dbać o Lokal, odpowiednio go ogrzewać i wietrzyć, liczyć się z sąsiadami oraz
      przestrzegać porządku domowego.

      Podnajem, wynajem krótkoterminowy, zmiany konstrukcyjne oraz trzymanie zwierząt innych niż małe
      zwierzęta domowe wymagają pisemnej zgody Wynajmującego, której nie można odmówić bez uzasadnionej
      przyczyny.

  repairs:
    title: Naprawy i dostęp do Lokalu
    text: |
      Wynajmujący utrzymuje w należytym stanie konstrukcję, instalacje i udostępnione urządzenia oraz dokonuje
      napraw w rozsądnym terminie, a napraw pilnych – natychmiast. Najemca niezwłocznie zgłasza wady i pokrywa
      szkody wyrządzone przez domowników lub ich gości, z wyjątkiem normalnego zużycia.

      Wynajmujący zapewnia Najemcy niezakłócone korzystanie z Lokalu. Może do niego wejść w celu naprawy,
      przeglądu lub okazania go zainteresowanym tylko w terminie uzgodnionym z wyprzedzeniem co najmniej 48
      godzin albo w nagłym wypadku.

  ending:
    title: Zakończenie najmu
    text: |
      Najemca może wypowiedzieć najem z zachowaniem okresu wypowiedzenia wynoszącego {{notice_days}} dni albo
      krótszego okresu dopuszczonego przez prawo. Wynajmujący może wypowiedzieć najem, także z powodu
      zaległości czynszowych, wyłącznie z przyczyn, z zachowaniem terminów i w trybie określonych przez prawo.

      Po zakończeniu najmu Najemca zwróci Lokal czysty, opróżniony ze swoich rzeczy i w stanie opisanym w
      protokole, z uwzględnieniem normalnego zużycia, wraz ze wszystkimi kluczami. Jeżeli najemców jest kilku,
      odpowiadają oni solidarnie.

      Bezwzględnie obowiązujące przepisy o najmie lokali mieszkalnych właściwe dla miejsca położenia Lokalu
      mają pierwszeństwo przed Umową.

  notices: shared
  general: shared
  severability: shared
  governing-law: shared
