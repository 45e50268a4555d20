title: Contrato de compraventa de vehículo usado
description: Documenta la venta de un coche, una furgoneta o una motocicleta de segunda mano, su estado y su entrega.

roles:
  seller: Vendedor
  buyer: Comprador

blanks:
  vehicle: Marca, modelo y año
  vin: Número de bastidor
  registration: Matrícula
  mileage: Lectura del cuentakilómetros, con su unidad
  accessories: Llaves y accesorios incluidos
  price: Precio
  known_defects: Defectos, accidentes y modificaciones conocidos
  handover_date: Fecha de entrega
  handover_place: Lugar de entrega

clauses:
  vehicle:
    title: El Vehículo
    text: |
      El Vendedor vende al Comprador el siguiente vehículo usado: {{vehicle}} (el «**Vehículo**»). Su número
      de bastidor es {{vin}}, su matrícula es {{registration}} y su cuentakilómetros marca {{mileage}}.

      La venta incluye las siguientes llaves y accesorios: {{accessories}}.

  price:
    title: Precio y propiedad
    text: |
      El precio es de {{price}}, impuestos incluidos. El Comprador lo pagará por transferencia bancaria de
      modo que se reciba, a más tardar, en el momento de la entrega. El Vendedor no estará obligado a entregar
      antes el Vehículo, y extenderá recibo. La propiedad se transmite una vez pagado íntegramente el precio y
      entregado el Vehículo.

  statements:
    title: Manifestaciones del Vendedor
    text: |
      El Vendedor garantiza que es propietario del Vehículo y que este se halla libre de préstamos,
      arrendamientos, prendas y demás derechos de terceros.

      El Vendedor declara los siguientes defectos, daños por accidente y modificaciones: {{known_defects}}.
      Manifiesta que, aparte de ellos y según su leal saber y entender:
      - el cuentakilómetros indica la distancia realmente recorrida;
      - el Vehículo no ha sufrido daños graves por accidente, inundación o incendio, ni ha sido declarado
        nunca siniestro total;
      - no tiene defectos que comprometan su seguridad ni llamadas a revisión pendientes por motivos de
        seguridad; y
      - no se ha utilizado como taxi, vehículo de alquiler o de autoescuela.

  condition:
    title: Estado
    text: |
      El Comprador ha tenido ocasión de examinar y probar el Vehículo y de hacerlo revisar por un mecánico. El
      Vehículo se vende en su estado actual, con el desgaste propio de su antigüedad y kilometraje, y el
      Vendedor no responde de sus vicios o defectos.

      Esa exclusión no se aplica a la cláusula {{#statements}}, a los defectos que el Vendedor haya ocultado,
      al dolo o la culpa grave ni a los casos de muerte o lesiones corporales. Si el Vendedor actúa como
      empresario y el Comprador es consumidor, este conserva todos sus derechos legales. La garantía del
      fabricante que sea transmisible pasa al Comprador.

  handover:
    title: Entrega
    text: |
      El Vendedor entregará el Vehículo el {{handover_date}} en {{handover_place}}, en el estado en que fue
      examinado, con su documentación de circulación, el último informe de inspección técnica y el historial
      de mantenimiento disponible. Antes desvinculará del Vehículo sus propias cuentas.

      Las partes harán constar por escrito la hora y la lectura del cuentakilómetros. En ese momento el riesgo
      se transmite al Comprador.

      Si una parte no paga, no entrega o no recoge el Vehículo dentro de los siete días siguientes a un
      requerimiento, la otra podrá resolver la compraventa, y se devolverá lo que se hubiera pagado.

  registration:
    title: Cambio de titularidad, seguro y multas
    text: |
      El Comprador asegurará el Vehículo desde la entrega y tramitará a su costa el cambio de titularidad en
      el plazo de siete días o en el inferior que fije la ley. El Vendedor firmará los impresos necesarios y
      podrá notificar la venta a las autoridades y a su aseguradora.

      Los impuestos, peajes y multas son de cuenta del Vendedor por el tiempo anterior a la entrega y del
      Comprador por el posterior.

  notices: shared
  general: shared
  severability: shared
  governing-law: shared
