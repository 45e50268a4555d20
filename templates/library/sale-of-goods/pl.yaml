title: Umowa sprzedaży towarów
description: Dotyczy jednorazowej sprzedaży towarów między przedsiębiorcami i reguluje dostawę, ryzyko, własność oraz wady.

roles:
  seller: Sprzedawca
  buyer: Kupujący

blanks:
  goods: Towary, ilość i specyfikacja
  price: Cena całkowita
  advance_percentage: Część ceny płatna jako zaliczka
  delivery_address: Miejsce dostawy
  delivery_date: Termin dostawy
  warranty_days: Okres gwarancji w dniach

clauses:
  sale:
    title: Sprzedaż
    text: |
      Sprzedawca sprzedaje, a Kupujący kupuje na potrzeby swojej działalności gospodarczej następujące towary:
      {{goods}} (dalej: „**Towary**”). Nie stosuje się ogólnych warunków umów żadnej ze Stron, choćby odsyłało
      do nich zamówienie lub faktura. Wyłącza się stosowanie Konwencji Narodów Zjednoczonych o umowach
      międzynarodowej sprzedaży towarów.

  price:
    title: Cena
    text: |
      Cena wynosi {{price}} i obejmuje opakowanie, przewóz oraz ubezpieczenie do miejsca dostawy. Sprzedawca
      może zafakturować {{advance_percentage}} ceny przy podpisaniu Umowy, a resztę przy dostawie. Ewentualne
      należności celne przywozowe ponosi Kupujący.

      Sprzedawca nie ma obowiązku wysyłki Towarów przed zapłatą zaliczki. Nie może podwyższyć ceny z powodu
      wzrostu własnych kosztów, a Kupujący nie może bez jego zgody anulować ani zmienić zamówienia.

  invoices: shared

  delivery:
    title: Dostawa
    text: |
      Sprzedawca dostarczy Towary do dnia {{delivery_date}} pod adres: {{delivery_address}}, odpowiednio
      opakowane, wraz z instrukcjami i certyfikatami wymaganymi przez prawo. Rozładunku dokonuje Kupujący.
      Dostawa częściami wymaga zgody Kupującego.

      Sprzedawca natychmiast informuje o każdym przewidywanym opóźnieniu. Jeżeli nie dokona dostawy w
      dodatkowym terminie 14 dni wyznaczonym w wezwaniu, Kupujący może odstąpić od Umowy w części niewykonanej
      oraz żądać zwrotu zapłaconej za nią ceny i pokrycia uzasadnionych dodatkowych kosztów zakupu
      zastępczego.

      Jeżeli Kupujący nie odbierze Towarów, Sprzedawca może je przechować na jego koszt i ryzyko, a po upływie
      14 dni od wezwania odstąpić od Umowy i żądać naprawienia szkody.

  title:
    title: Ryzyko i własność
    text: |
      Ryzyko przechodzi na Kupującego z chwilą dostawy. Własność przechodzi z chwilą zapłaty całej ceny.

      Do tego czasu Kupujący zapewnia możliwość identyfikacji Towarów i ich ubezpieczenie, nie może ich
      zastawiać i zawiadamia o każdej próbie ich zajęcia. Może je odsprzedawać w toku zwykłej działalności.
      Jeżeli Sprzedawca odstąpi od Umowy z powodu braku zapłaty, Kupujący zwróci Towary, które nadal posiada.

  inspection:
    title: Zbadanie Towarów
    text: |
      Kupujący odnotuje widoczne uszkodzenia transportowe w dokumencie dostawy, zbada Towary oraz zgłosi braki
      ilościowe i wady jawne w terminie siedmiu dni od dostawy. Wadę ukrytą zgłosi w terminie siedmiu dni od
      jej wykrycia i zachowa wadliwe Towary do zbadania przez Sprzedawcę.

  warranty:
    title: Gwarancja
    text: |
      Sprzedawca gwarantuje, że w chwili dostawy Towary odpowiadają opisowi i zatwierdzonej próbce, jeżeli
      taka istnieje, są wolne od wad materiału i wykonania, mogą być zgodnie z prawem sprzedawane w miejscu
      dostawy i nie są obciążone prawami osób trzecich.

      Jeżeli wada zostanie zgłoszona w terminie {{warranty_days}} dni od dostawy, Sprzedawca w rozsądnym
      czasie naprawi lub wymieni wadliwe Towary i poniesie koszty transportu. Jeżeli tego nie uczyni, Kupujący
      może obniżyć cenę, a gdy wada jest istotna – oddać te Towary za zwrotem ceny.

      Gwarancja nie obejmuje normalnego zużycia ani uszkodzeń spowodowanych niewłaściwym przechowywaniem,
      montażem lub używaniem albo przeróbkami niezatwierdzonymi przez Sprzedawcę.

  liability: shared
  force-majeure: shared
  notices: shared
  general: shared
  severability: shared
  governing-law: shared
