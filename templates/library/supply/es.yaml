title: Contrato de suministro
description: Fija los precios y las condiciones de los pedidos sucesivos de una empresa a un proveedor.

roles:
  supplier: Proveedor
  customer: Cliente

blanks:
  products: Productos, especificaciones y precios unitarios
  minimum_order: Importe mínimo por pedido
  delivery_address: Lugar de entrega
  lead_days: Plazo de entrega en días
  price_review_date: Fecha hasta la que los precios son fijos

clauses:
  products:
    title: Productos
    text: |
      El Proveedor suministrará, conforme a los pedidos del Cliente, lo siguiente: {{products}} (los
      «**Productos**»). El Acuerdo rige todos los pedidos, con exclusión de las condiciones generales de ambas
      partes y de la Convención de las Naciones Unidas sobre los Contratos de Compraventa Internacional de
      Mercaderías.

      Ninguna de las partes se obliga a contratar en exclusiva con la otra, y el Cliente no se obliga a
      comprar una cantidad mínima a lo largo del tiempo.

  orders:
    title: Previsiones y pedidos
    text: |
      Cada trimestre, el Cliente facilitará de buena fe una previsión de sus necesidades para los seis meses
      siguientes. La previsión no constituye un pedido.

      Los pedidos se harán por escrito y por un importe mínimo de {{minimum_order}}. El Proveedor aceptará los
      que se ajusten a la previsión. Los demás se tendrán por aceptados si no los rechaza en el plazo de tres
      días hábiles. El Cliente podrá cancelar un pedido antes de su expedición pagando los gastos que el
      Proveedor no pueda evitar.

  delivery:
    title: Entrega
    text: |
      El Proveedor hará la entrega en {{delivery_address}} dentro de los {{lead_days}} días siguientes al
      pedido, con un albarán que indique los números de pedido y de lote. El riesgo se transmite con la
      entrega, y la propiedad, con el pago.

      El Proveedor comunicará de inmediato todo retraso o desabastecimiento previsible y repartirá
      equitativamente entre sus clientes las existencias escasas. Si una entrega se retrasa más de diez días,
      el Cliente podrá cancelarla y reclamar el sobrecoste razonable de una compra de reemplazo.

  prices:
    title: Precios
    text: |
      Los precios incluyen el embalaje y el transporte y se facturarán a la entrega. Serán fijos hasta el
      {{price_review_date}}. Después, el Proveedor podrá revisarlos una vez al año, con un preaviso de 60
      días, en función de las variaciones acreditadas de sus costes. La revisión no afectará a los pedidos ya
      cursados.

  invoices: shared

  quality:
    title: Calidad
    text: |
      El Proveedor garantiza que los Productos cumplen sus especificaciones y la normativa del lugar de
      entrega y que estarán libres de defectos durante los 12 meses siguientes a la entrega o durante la vida
      útil indicada, si es menor.

      El Cliente denunciará los defectos aparentes dentro de los siete días siguientes a la entrega, y los
      ocultos, sin demora tras descubrirlos. El Proveedor, a elección del Cliente, sustituirá los Productos
      afectados o abonará su precio, y pagará su devolución.

      El Proveedor avisará con 90 días de antelación antes de modificar una especificación o descatalogar un
      Producto, y aceptará un último pedido durante ese plazo.

      Los diseños, moldes y utillajes que el Cliente aporte o pague le pertenecen y solo podrán utilizarse
      para sus pedidos.

  recalls:
    title: Seguridad y retirada de Productos
    text: |
      Cada parte llevará registros que permitan la trazabilidad de los lotes y comunicará de inmediato a la
      otra cualquier duda sobre la seguridad. Ambas colaborarán en las retiradas del mercado, cuyos costes
      razonables asumirá la parte que las haya causado. El Proveedor mantendrá un seguro adecuado de
      responsabilidad civil por productos.

  term:
    title: Duración
    text: |
      El Acuerdo comienza el {{start_date}} y seguirá vigente hasta que cualquiera de las partes le ponga fin
      con un preaviso de {{notice_days}} días. Los pedidos aceptados antes de su extinción se cumplirán
      conforme a sus términos.

  termination-for-cause: shared
  confidentiality: shared
  liability: shared
  force-majeure: shared
  notices: shared
  general: shared
  severability: shared
  governing-law: shared
