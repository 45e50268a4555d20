title: Contrato de compraventa de mercancías
description: Para una venta única de mercancías entre empresas, con reglas sobre entrega, riesgo, propiedad y defectos.

roles:
  seller: Vendedor
  buyer: Comprador

blanks:
  goods: Mercancías, cantidad y especificaciones
  price: Precio total
  advance_percentage: Porcentaje del precio que se anticipa
  delivery_address: Lugar de entrega
  delivery_date: Fecha de entrega
  warranty_days: Días de garantía

clauses:
  sale:
    title: Compraventa
    text: |
      El Vendedor vende, y el Comprador compra para su actividad empresarial, lo siguiente: {{goods}} (las
      «**Mercancías**»). No se aplicarán las condiciones generales de ninguna de las partes, aunque un pedido
      o una factura se remita a ellas. Queda excluida la Convención de las Naciones Unidas sobre los Contratos
      de Compraventa Internacional de Mercaderías.

  price:
    title: Precio
    text: |
      El precio es de {{price}} e incluye el embalaje, el transporte y el seguro hasta el lugar de entrega. El
      Vendedor podrá facturar el {{advance_percentage}} a la firma y el resto a la entrega. Los derechos de
      importación son de cuenta del Comprador.

      El Vendedor no estará obligado a expedir las Mercancías antes de cobrar el anticipo. No podrá subir el
      precio por el aumento de sus propios costes, y el Comprador no podrá cancelar ni modificar el pedido sin
      su consentimiento.

  invoices: shared

  delivery:
    title: Entrega
    text: |
      El Vendedor entregará las Mercancías en {{delivery_address}} a más tardar el {{delivery_date}},
      debidamente embaladas y con las instrucciones y los certificados que exija la ley. La descarga
      corresponde al Comprador. Las entregas parciales requieren su consentimiento.

      El Vendedor comunicará de inmediato todo retraso previsible. Si no entrega en un plazo adicional de 14
      días fijado mediante notificación, el Comprador podrá resolver la compraventa en la parte no entregada,
      recuperar lo pagado por ella y reclamar el sobrecoste razonable de una compra de reemplazo.

      Si el Comprador no recibe las Mercancías, el Vendedor podrá almacenarlas por cuenta y riesgo de aquel y,
      14 días después de un requerimiento, resolver la compraventa y reclamar los daños sufridos.

  title:
    title: Riesgo y reserva de dominio
    text: |
      El riesgo se transmite al Comprador con la entrega. La propiedad se transmite con el pago íntegro del
      precio.

      Hasta entonces, el Comprador mantendrá las Mercancías identificables y aseguradas, no las pignorará y
      comunicará cualquier intento de embargo. Podrá revenderlas en el curso ordinario de su actividad. Si el
      Vendedor resuelve la compraventa por impago, el Comprador devolverá las que aún tenga en su poder.

  inspection:
    title: Examen
    text: |
      El Comprador hará constar en el albarán los daños de transporte visibles, examinará las Mercancías y
      denunciará las faltas de cantidad y los defectos aparentes dentro de los siete días siguientes a la
      entrega. Denunciará los vicios ocultos dentro de los siete días siguientes a su descubrimiento y
      conservará las Mercancías afectadas para que el Vendedor las examine.

  warranty:
    title: Garantía
    text: |
      El Vendedor garantiza que, en el momento de la entrega, las Mercancías se ajustan a su descripción y a
      las muestras aprobadas, carecen de defectos de material y de fabricación, pueden venderse legalmente en
      el lugar de entrega y están libres de derechos de terceros.

      Si se denuncia un defecto dentro de los {{warranty_days}} días siguientes a la entrega, el Vendedor
      reparará o sustituirá las Mercancías afectadas en un plazo razonable y asumirá el transporte. Si no lo
      hace, el Comprador podrá rebajar el precio o, si el defecto es sustancial, devolverlas y recuperar lo
      pagado.

      La garantía no cubre el desgaste normal ni los daños debidos a un almacenamiento, una instalación o un
      uso inadecuados o a modificaciones no aprobadas por el Vendedor.

  liability: shared
  force-majeure: shared
  notices: shared
  general: shared
  severability: shared
  governing-law: shared
