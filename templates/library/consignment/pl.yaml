title: Umowa komisu
description: Powierza towary sklepowi lub galerii, które płacą za nie dopiero po ich sprzedaży.

roles:
  owner: Komitent
  retailer: Komisant

blanks:
  goods: Towary, ilości i ceny sprzedaży
  outlet: Sklep lub strona internetowa, gdzie towary są sprzedawane
  commission_rate: Stawka prowizji
  settlement_days: Termin zapłaty komitentowi w dniach od końca miesiąca
  insured_value: Suma ubezpieczenia

clauses:
  goods:
    title: Towary oddane w komis
    text: |
      Komitent dostarczy na własny koszt następujące towary: {{goods}} (dalej: „**Towary**”). Komisant
      zobowiązuje się oferować je do sprzedaży w imieniu własnym, lecz na rachunek Komitenta, w następującym
      punkcie sprzedaży: {{outlet}}.

      Przy każdej dostawie obie Strony podpisują wykaz rzeczy z opisem ich stanu. Rzeczy dostarczone później
      według takiego wykazu również są Towarami. Komitent może sprzedawać podobne towary gdzie indziej.

  ownership:
    title: Własność
    text: |
      Towary pozostają własnością Komitenta do chwili sprzedaży, z którą własność przechodzi bezpośrednio na
      kupującego. Komisant przechowuje je tak, aby można było rozpoznać, że należą do Komitenta, nie może ich
      zastawiać ani użyczać i natychmiast zawiadamia o każdej próbie ich zajęcia przez wierzyciela.

      Komitent może dokonywać wpisów do rejestrów potrzebnych do ochrony jego własności oraz, po zawiadomieniu
      z odpowiednim wyprzedzeniem, sprawdzać stan zapasów w godzinach otwarcia.

  selling:
    title: Ekspozycja i sprzedaż
    text: |
      Komisant zobowiązuje się odpowiednio eksponować Towary, dokładać rozsądnych starań w celu ich sprzedaży
      oraz ponosić własne koszty sprzedaży i opłaty za obsługę płatności. Może fotografować Towary w celach
      reklamowych, wskazując ich wytwórcę.

      Komisant sprzedaje po cenach podanych w wykazie. Może udzielić rabatu z własnej prowizji; każdy inny
      rabat oraz sprzedaż na kredyt wymagają zgody Komitenta. Komisant wydaje kupującym dowody sprzedaży i
      rozlicza podatki od dokonanej przez siebie sprzedaży.

      Komisant nie może bez zgody przenosić Towarów do innego punktu sprzedaży ani wydawać ich na próbę.
      Strony zweryfikują cenę każdej rzeczy niesprzedanej po upływie 90 dni.

  proceeds:
    title: Prowizja i wpływy ze sprzedaży
    text: |
      Komisant zatrzymuje prowizję w wysokości {{commission_rate}} ceny sprzedaży bez podatków od sprzedaży, a
      pozostałą część przechowuje dla Komitenta.

      W terminie {{settlement_days}} dni od końca każdego miesiąca Komisant przesyła zestawienie rzeczy
      sprzedanych, zwróconych i pozostających na stanie oraz wypłaca przelewem część należną Komitentowi. Od
      kwot zaległych należą się odsetki ustawowe. Jeżeli kupujący zgodnie z prawem zwróci rzecz, sprzedaż
      koryguje się w następnym zestawieniu.

  care:
    title: Utrata i uszkodzenie
    text: |
      Od dostawy do sprzedaży lub zwrotu Komisant ponosi ryzyko kradzieży, utraty i uszkodzenia Towarów, z
      wyjątkiem normalnego zużycia wskutek ekspozycji, i ubezpieczy je na sumę co najmniej {{insured_value}}.
      Rzecz brakującą lub nienadającą się już do sprzedaży uważa się za sprzedaną po cenie z wykazu.

  warranty:
    title: Zapewnienia Komitenta
    text: |
      Komitent zapewnia, że jest właścicielem Towarów oraz że są one oryginalne, bezpieczne, prawidłowo
      opisane i dopuszczone do obrotu. Zwróci Komisantowi koszty zaspokojenia uzasadnionych roszczeń
      kupujących wynikających z naruszenia tego zapewnienia.

  term:
    title: Czas trwania i Towary niesprzedane
    text: |
      Komis trwa od dnia {{start_date}} do dnia {{end_date}}. Każda ze Stron może go wcześniej wypowiedzieć co
      do części lub całości Towarów z zachowaniem okresu wypowiedzenia wynoszącego {{notice_days}} dni.

      Komitent odbierze niesprzedane Towary w terminie 14 dni od zakończenia komisu. Jeżeli nie uczyni tego w
      ciągu 14 dni od wezwania, Komisant może je odesłać lub przechować na koszt Komitenta. Towary nie stają
      się własnością Komisanta.

  termination-for-cause: shared
  independence: shared
  notices: shared
  general: shared
  severability: shared
  governing-law: shared
