title: Carta de intenciones
description: Esboza la compra prevista de un negocio y solo vincula a las partes en cuanto a exclusividad, confidencialidad y gastos.

roles:
  buyer: Comprador
  seller: Vendedor

blanks:
  target: Negocio, participaciones o activos objeto de la compra
  price: Precio orientativo
  payment_terms: Forma de pago propuesta
  other_terms: Otras condiciones esenciales, como plantilla y traspaso
  review_date: Fecha prevista para concluir la revisión
  signing_date: Fecha prevista de firma
  exclusivity_end_date: Fin de la exclusividad
  cost_cap: Límite de los gastos reembolsables

clauses:
  effect:
    title: Alcance vinculante
    text: |
      Las cláusulas {{#transaction}}, {{#conditions}} y {{#timetable}} recogen las intenciones actuales de las
      partes y no las vinculan. Las demás cláusulas son vinculantes.

      El Acuerdo no constituye oferta, opción ni precontrato. Ninguna de las partes estará obligada a comprar
      o vender hasta que ambas firmen un contrato definitivo de compraventa. Ambas negociarán de buena fe,
      pero podrán poner fin a las negociaciones en cualquier momento sin alegar causa.

  transaction:
    title: Operación proyectada
    text: |
      El Comprador tiene la intención de adquirir del Vendedor lo siguiente: {{target}} (el «**Negocio**»).

      El precio orientativo es de {{price}}, en el supuesto de que el Negocio se transmita sin caja ni deuda
      financiera y con un nivel normal de capital circulante. Se pagaría del siguiente modo:
      {{payment_terms}}.

      El contrato definitivo contendría las manifestaciones y garantías habituales, un pacto razonable de no
      competencia del Vendedor y las siguientes condiciones adicionales: {{other_terms}}.

  conditions:
    title: Condiciones previstas
    text: |
      La operación quedaría supeditada a:
      - una revisión financiera, fiscal, contractual y jurídica del Negocio satisfactoria para el Comprador;
      - la obtención de financiación por el Comprador;
      - las autorizaciones societarias, administrativas y de terceros necesarias y las consultas a los
        trabajadores que sean preceptivas; y
      - la ausencia de cambios sustanciales adversos en el Negocio.

  timetable:
    title: Calendario
    text: |
      Las partes se proponen concluir la revisión a más tardar el {{review_date}} y firmar el contrato
      definitivo a más tardar el {{signing_date}}. Los asesores del Comprador prepararían el primer borrador.

  access:
    title: Acceso a la información
    text: |
      El Vendedor dará al Comprador y a sus asesores un acceso razonable a la documentación y a los directivos
      del Negocio. La información sensible entre competidores solo se mostrará a asesores externos. El
      Vendedor no otorga más garantías que las del contrato definitivo, pero no inducirá a error a sabiendas.

      El Comprador no se dirigirá a empleados, clientes ni proveedores en relación con la operación sin el
      consentimiento del Vendedor. Si las negociaciones terminan, devolverá o destruirá la información y se
      abstendrá durante 12 meses de captar a los empleados que haya conocido con ocasión de ellas.

  exclusivity:
    title: Exclusividad
    text: |
      Hasta el {{exclusivity_end_date}}, el Vendedor no buscará, negociará ni aceptará otras ofertas por el
      Negocio, directamente ni por medio de terceros, y lo gestionará dentro de su curso ordinario. La
      exclusividad cesará antes si el Comprador pone fin a las negociaciones o propone un precio
      sustancialmente inferior; si el Comprador ya no tiene intención de seguir adelante, lo comunicará sin
      demora.

      Si el Vendedor incumple la exclusividad, reembolsará al Comprador sus gastos externos acreditados, hasta
      un máximo de {{cost_cap}}.

  costs:
    title: Gastos y comunicaciones públicas
    text: |
      Por lo demás, cada parte asumirá sus propios gastos, incluidos los de los intermediarios que haya
      contratado, se realice o no la operación. Ninguna revelará las negociaciones sin el consentimiento de la
      otra, salvo a asesores y financiadores obligados a guardar reserva o por imperativo legal.

  expiry:
    title: Extinción
    text: |
      El Acuerdo se extingue con la firma del contrato definitivo o cuando una parte notifique que da por
      terminadas las negociaciones. La notificación del Vendedor no acorta la exclusividad, y subsistirán las
      obligaciones relativas a la información, los empleados, la confidencialidad y los gastos.

  confidentiality: shared
  notices: shared
  general: shared
  severability: shared
  governing-law: shared
