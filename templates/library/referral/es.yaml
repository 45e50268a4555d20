title: Contrato de presentación de clientes
description: Retribuye con una comisión a quien presenta nuevos clientes.

roles:
  company: Empresa
  referrer: Prescriptor

blanks:
  offering: Productos o servicios incluidos
  conversion_days: Días en que el posible cliente debe contratar
  commission_rate: Porcentaje de comisión
  commission_period: Periodo durante el que se paga comisión

clauses:
  introductions:
    title: Presentación de clientes
    text: |
      A partir del {{start_date}}, el Prescriptor podrá presentar posibles clientes para lo siguiente:
      {{offering}} (los «**Productos y Servicios**»). No está obligado a buscar clientes, y ninguna de las
      partes se obliga a trabajar en exclusiva con la otra.

      El Prescriptor se limita a hacer presentaciones. No podrá negociar, celebrar contratos, dar garantías ni
      cobrar por cuenta de la Empresa. Solo esta decide si contrata con un posible cliente y en qué
      condiciones.

  qualifying:
    title: Clientes computables
    text: |
      La presentación se hace remitiendo por escrito a la Empresa, con permiso del posible cliente, su nombre,
      sus datos de contacto y sus necesidades.

      La Empresa podrá rechazar una presentación en el plazo de diez días si, en los 12 meses anteriores, el
      posible cliente fue cliente suyo, mantuvo con ella negociaciones activas o le fue presentado por un
      tercero. Lo acreditará cuando se le solicite.

      El posible cliente no rechazado pasará a ser «**Cliente Presentado**» si él o una sociedad vinculada
      contrata los Productos y Servicios dentro de los {{conversion_days}} días siguientes a la presentación.

      La Empresa informará al Prescriptor, cuando este lo solicite, de si un posible cliente presentado ha
      contratado o sigue negociando, sin tener que revelar condiciones confidenciales.

  commission:
    title: Comisión
    text: |
      La Empresa pagará una comisión del {{commission_rate}} de los ingresos netos que perciba de un Cliente
      Presentado por los Productos y Servicios suministrados durante el siguiente periodo, contado desde el
      primer pedido: {{commission_period}}. Los ingresos netos no incluyen impuestos, descuentos, reembolsos
      ni gastos repercutidos sin margen.

      La comisión se devenga cuando paga el Cliente Presentado. Si después la Empresa debe devolver un pago
      por causa que no le sea imputable, podrá descontar la comisión correspondiente. No retrasará ni
      reestructurará una venta para eludir la comisión.

      La comisión es la única retribución del Prescriptor, que asume sus propios gastos.

  statements:
    title: Liquidaciones
    text: |
      Dentro de los 15 días siguientes a cada trimestre natural, la Empresa remitirá una liquidación con los
      Clientes Presentados, los ingresos percibidos y la comisión devengada, que el Prescriptor podrá entonces
      facturar.

      Una vez al año, el Prescriptor podrá encargar a un experto contable independiente la revisión de los
      registros pertinentes. La Empresa pagará lo liquidado de menos y, si la diferencia supera el cinco por
      ciento, también el coste de la revisión.

  invoices: shared

  conduct:
    title: Normas de actuación
    text: |
      El Prescriptor se obliga a:
      - describir con veracidad los Productos y Servicios y utilizar el nombre y los materiales de la Empresa
        solo en la forma aprobada;
      - advertir a los posibles clientes de que puede percibir una comisión;
      - cumplir la normativa sobre publicidad, comunicaciones no solicitadas y datos personales; y
      - no ofrecer ni aceptar sobornos, ni hacer presentaciones contrarias a un deber que tenga con el posible
        cliente.

      Las presentaciones hechas con infracción de esta cláusula no devengarán comisión.

  term:
    title: Duración
    text: |
      Cualquiera de las partes podrá poner fin al Acuerdo con un preaviso de {{notice_days}} días. Las
      presentaciones anteriores a su extinción seguirán devengando comisión conforme a las cláusulas
      {{#qualifying}} y {{#commission}}, y la Empresa seguirá remitiendo las liquidaciones correspondientes.

  termination-for-cause: shared
  confidentiality: shared
  independence: shared
  notices: shared
  general: shared
  severability: shared
  governing-law: shared
