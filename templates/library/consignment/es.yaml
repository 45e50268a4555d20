title: Contrato de venta en consignación
description: Deja mercancías en depósito en una tienda o galería, que solo las paga cuando las vende.

roles:
  owner: Propietario
  retailer: Comerciante

blanks:
  goods: Mercancías, cantidades y precios de venta
  outlet: Tienda o sitio web donde se venden
  commission_rate: Porcentaje de comisión
  settlement_days: Días desde el fin de mes para pagar al propietario
  insured_value: Suma asegurada

clauses:
  goods:
    title: Mercancías en consignación
    text: |
      El Propietario entregará, a su costa, lo siguiente: {{goods}} (las «**Mercancías**»). El Comerciante las
      pondrá a la venta, en nombre propio y por cuenta del Propietario, en {{outlet}}.

      En cada entrega, ambas partes firmarán una relación de los artículos y de su estado. Tendrán también la
      consideración de Mercancías los que se entreguen después con una relación semejante. El Propietario
      podrá vender mercancías similares por otros cauces.

  ownership:
    title: Propiedad
    text: |
      Las Mercancías seguirán perteneciendo al Propietario hasta su venta, momento en que la propiedad pasará
      directamente al comprador. El Comerciante las mantendrá identificables como del Propietario, no las
      pignorará ni prestará y comunicará de inmediato cualquier intento de embargo por un acreedor.

      El Propietario podrá practicar las inscripciones necesarias para proteger su dominio y hacer recuento de
      las existencias en horario de apertura, con un preaviso razonable.

  selling:
    title: Exposición y venta
    text: |
      El Comerciante expondrá las Mercancías de forma adecuada, hará esfuerzos razonables por venderlas y
      asumirá sus propios gastos de venta y las comisiones de los medios de pago. Podrá fotografiarlas con
      fines publicitarios, mencionando a su autor o fabricante.

      El Comerciante venderá a los precios fijados en la relación. Podrá conceder descuentos con cargo a su
      comisión; cualquier otro descuento y toda venta a crédito requieren el consentimiento del Propietario.
      Le corresponde expedir los justificantes a los compradores y liquidar los impuestos de sus ventas.

      El Comerciante no trasladará las Mercancías a otro punto de venta ni las entregará a prueba sin
      consentimiento. Las partes revisarán el precio de los artículos que sigan sin venderse al cabo de 90
      días.

  proceeds:
    title: Comisión y liquidación
    text: |
      El Comerciante retendrá una comisión del {{commission_rate}} del precio de venta, excluidos los
      impuestos indirectos, y conservará el resto por cuenta del Propietario.

      Dentro de los {{settlement_days}} días siguientes al final de cada mes, el Comerciante remitirá una
      liquidación de los artículos vendidos, devueltos y en existencias, y pagará por transferencia bancaria
      la parte del Propietario. Las cantidades vencidas devengarán el interés legal. Si un comprador devuelve
      legítimamente un artículo, la venta se anulará en la siguiente liquidación.

  care:
    title: Pérdida y deterioro
    text: |
      Desde la entrega hasta la venta o devolución, el Comerciante soporta el riesgo de sustracción, pérdida y
      deterioro, salvo el desgaste normal por exposición, y asegurará las Mercancías por un mínimo de
      {{insured_value}}. El artículo que falte o ya no pueda venderse se tendrá por vendido al precio fijado
      en la relación.

  warranty:
    title: Garantías del Propietario
    text: |
      El Propietario garantiza que las Mercancías le pertenecen, que son auténticas y seguras, que están
      correctamente descritas y que su venta es lícita. Reembolsará al Comerciante el importe de las
      reclamaciones fundadas de los compradores que deriven del incumplimiento de esta garantía.

  term:
    title: Duración y Mercancías no vendidas
    text: |
      La consignación estará vigente desde el {{start_date}} hasta el {{end_date}}. Cualquiera de las partes
      podrá ponerle fin antes, respecto de todas las Mercancías o de algunas, con un preaviso de
      {{notice_days}} días.

      El Propietario retirará las Mercancías no vendidas dentro de los 14 días siguientes a la terminación. Si
      no lo ha hecho 14 días después de un requerimiento, el Comerciante podrá devolvérselas o almacenarlas a
      costa del Propietario. No pasarán a ser propiedad del Comerciante.

  termination-for-cause: shared
  independence: shared
  notices: shared
  general: shared
  severability: shared
  governing-law: shared
