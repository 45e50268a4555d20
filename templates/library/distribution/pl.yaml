title: Umowa dystrybucyjna
description: Ustanawia niewyłącznego dystrybutora, który kupuje produkty i odsprzedaje je na określonym terytorium.

roles:
  supplier: Dostawca
  distributor: Dystrybutor

blanks:
  products: Produkty
  annual_target: Roczny cel zakupowy
  discount: Rabat od ceny cennikowej
  delivery_terms: Warunki dostawy (reguła Incoterms i miejsce)

clauses:
  appointment:
    title: Ustanowienie dystrybutora
    text: |
      Dostawca ustanawia Dystrybutora niewyłącznym dystrybutorem następujących produktów: {{products}} (dalej:
      „**Produkty**”), na następującym terytorium: {{territory}}. Dystrybutor kupuje i odsprzedaje Produkty we
      własnym imieniu i na własne ryzyko. Dostawca może ustanawiać innych dystrybutorów i prowadzić sprzedaż
      bezpośrednią.

      Dystrybutor samodzielnie ustala ceny odsprzedaży, a ceny sugerowane przez Dostawcę są jedynie
      zaleceniem. Dystrybutor może prowadzić sprzedaż przez internet i przyjmować zamówienia spoza terytorium.

  distributor-duties:
    title: Obowiązki Dystrybutora
    text: |
      Dystrybutor zobowiązuje się:
      - promować Produkty, zatrudniać przeszkolony personel i utrzymywać zapasy wystarczające do zaspokojenia
        zwykłego popytu;
      - właściwie przechowywać Produkty i nie zmieniać ich ani ich etykiet;
      - zapewniać swoim klientom podstawowe wsparcie i nie składać przyrzeczeń w imieniu Dostawcy; oraz
      - co kwartał informować o wielkości sprzedaży, zapasach i reklamacjach.

      Dystrybutor będzie dążył do zakupu w każdym roku Produktów o wartości {{annual_target}}. Jeżeli nie
      osiągnie tego celu z przyczyn nieleżących po stronie Dostawcy, jedynym uprawnieniem Dostawcy jest
      wypowiedzenie Umowy z zachowaniem okresu wypowiedzenia wynoszącego 90 dni.

  supplier-duties:
    title: Obowiązki Dostawcy
    text: |
      Dostawca nieodpłatnie zapewnia informacje o Produktach, materiały marketingowe i szkolenie wstępne, a o
      istotnej zmianie Produktu lub wycofaniu go z oferty zawiadamia z wyprzedzeniem 90 dni.

  orders:
    title: Zamówienia, ceny i dostawa
    text: |
      Zamówienie wiąże z chwilą potwierdzenia przez Dostawcę, który nie może odmówić potwierdzenia bez
      uzasadnionej przyczyny. Dystrybutor płaci cenę z cennika Dostawcy pomniejszoną o {{discount}},
      fakturowaną przy wysyłce. Dostawca może zmienić cennik, zawiadamiając o tym z wyprzedzeniem 60 dni;
      zmiana nie dotyczy zamówień potwierdzonych.

      Dostawa i przejście ryzyka odbywają się na następujących warunkach: {{delivery_terms}}. Własność
      przechodzi z chwilą zapłaty, jednak Dystrybutor może wcześniej odsprzedawać Produkty w toku zwykłej
      działalności.

  invoices: shared

  warranty:
    title: Gwarancja i bezpieczeństwo Produktów
    text: |
      Dostawca gwarantuje, że Produkty odpowiadają specyfikacji, mogą być zgodnie z prawem sprzedawane na
      terytorium i będą wolne od wad przez 24 miesiące od dostawy albo przez podany okres przydatności, jeżeli
      jest on krótszy. Wadliwe Produkty wymieni lub zaliczy ich cenę na rzecz Dystrybutora oraz zwróci
      rozsądne koszty zaspokojenia dotyczących ich uzasadnionych roszczeń klientów.

      Dostawca zwolni Dystrybutora z roszczeń z tytułu odpowiedzialności za produkt i naruszenia praw
      własności intelektualnej oraz poniesie koszty wycofania Produktów z rynku, z wyjątkiem zakresu, w jakim
      spowodował je Dystrybutor. Dystrybutor prowadzi ewidencję zapewniającą identyfikowalność Produktów i
      pomaga w ich wycofaniu.

  marks:
    title: Znaki towarowe
    text: |
      W czasie obowiązywania Umowy Dystrybutor może używać znaków towarowych Dostawcy do reklamowania
      Produktów, zgodnie z jego wytycznymi. Nie może rejestrować tych znaków ani oznaczeń do nich podobnych
      jako znaku towarowego, firmy lub nazwy domeny.

  term:
    title: Okres obowiązywania i pozostałe zapasy
    text: |
      Umowa obowiązuje od dnia {{start_date}} przez czas nieoznaczony; każda ze Stron może ją wypowiedzieć z
      zachowaniem okresu wypowiedzenia wynoszącego {{notice_days}} dni albo dłuższego okresu wymaganego przez
      prawo.

      Po zakończeniu Umowy Dostawca odkupi nadające się do sprzedaży zapasy po zapłaconej cenie albo pozostawi
      sześć miesięcy na ich wyprzedaż. Świadczenie wyrównawcze za pozyskaną klientelę nie przysługuje, chyba
      że przewidują je bezwzględnie obowiązujące przepisy.

  termination-for-cause: shared
  confidentiality: shared
  independence: shared
  force-majeure: shared
  notices: shared
  general: shared
  severability: shared
  governing-law: shared
