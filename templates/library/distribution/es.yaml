title: Contrato de distribución
description: Designa a un distribuidor no exclusivo que compra sus productos y los revende en un territorio.

roles:
  supplier: Proveedor
  distributor: Distribuidor

blanks:
  products: Productos
  annual_target: Objetivo anual de compras
  discount: Descuento sobre el precio de tarifa
  delivery_terms: Condiciones de entrega (regla Incoterms y lugar)

clauses:
  appointment:
    title: Objeto
    text: |
      El Proveedor encomienda al Distribuidor la distribución no exclusiva en {{territory}} de los siguientes
      productos: {{products}} (los «**Productos**»). El Distribuidor compra y revende en nombre propio y a su
      riesgo. El Proveedor podrá nombrar a otros distribuidores y vender directamente.

      Solo el Distribuidor fija sus precios de reventa, y los que sugiera el Proveedor serán una mera
      recomendación. Podrá vender por internet y aceptar pedidos procedentes de fuera del territorio.

  distributor-duties:
    title: Obligaciones del Distribuidor
    text: |
      El Distribuidor se obliga a:
      - promocionar los Productos, emplear personal formado y mantener existencias suficientes para la demanda
        normal;
      - almacenar debidamente los Productos y no alterarlos ni alterar su etiquetado;
      - prestar a sus clientes la asistencia de primer nivel y no asumir compromisos en nombre del Proveedor;
        e
      - informar cada trimestre de las cantidades vendidas, las existencias y las reclamaciones.

      El Distribuidor procurará comprar cada año Productos por valor de {{annual_target}}. Si no alcanza ese
      objetivo por causas no imputables al Proveedor, el único remedio de este será resolver el Acuerdo con un
      preaviso de 90 días.

  supplier-duties:
    title: Obligaciones del Proveedor
    text: |
      El Proveedor facilitará gratuitamente información sobre los Productos, material comercial y formación
      inicial, y avisará con 90 días de antelación antes de modificar sustancialmente un Producto o de
      descatalogarlo.

  orders:
    title: Pedidos, precios y entrega
    text: |
      Los pedidos serán vinculantes cuando el Proveedor los confirme, a lo que no se negará sin motivo
      razonable. El Distribuidor pagará el precio de tarifa del Proveedor menos un {{discount}}, que se
      facturará en el momento de la expedición. El Proveedor podrá modificar su tarifa con un preaviso de 60
      días, salvo para los pedidos confirmados.

      La entrega y la transmisión del riesgo tendrán lugar en las siguientes condiciones: {{delivery_terms}}.
      La propiedad se transmite con el pago, si bien el Distribuidor podrá revender antes en el curso
      ordinario de su actividad.

  invoices: shared

  warranty:
    title: Garantía y seguridad de los Productos
    text: |
      El Proveedor garantiza que los Productos cumplen sus especificaciones, pueden venderse legalmente en el
      territorio y estarán libres de defectos durante los 24 meses siguientes a la entrega o durante la vida
      útil indicada, si es menor. Sustituirá o abonará los Productos defectuosos y reembolsará el coste
      razonable de atender las reclamaciones fundadas de los clientes al respecto.

      El Proveedor mantendrá indemne al Distribuidor frente a las reclamaciones por productos defectuosos y
      por propiedad intelectual o industrial, y asumirá el coste de las retiradas del mercado, salvo en la
      medida en que sean imputables al Distribuidor. Este llevará registros que permitan la trazabilidad de
      los Productos y colaborará en las retiradas.

  marks:
    title: Marcas
    text: |
      Durante la vigencia del Acuerdo, el Distribuidor podrá utilizar las marcas del Proveedor, conforme a las
      directrices de este, para anunciar los Productos. No las registrará, ni tampoco signos semejantes, como
      marca, nombre comercial o nombre de dominio.

  term:
    title: Duración y existencias remanentes
    text: |
      El Acuerdo comienza el {{start_date}} y seguirá vigente hasta que cualquiera de las partes le ponga fin
      con un preaviso de {{notice_days}} días o con el superior que exija la ley.

      A su extinción, el Proveedor recomprará las existencias aptas para la venta al precio pagado o concederá
      seis meses para venderlas. No procederá indemnización por clientela, salvo que la establezca una norma
      imperativa.

  termination-for-cause: shared
  confidentiality: shared
  independence: shared
  force-majeure: shared
  notices: shared
  general: shared
  severability: shared
  governing-law: shared
