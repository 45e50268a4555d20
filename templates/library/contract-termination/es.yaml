title: Acuerdo de resolución por mutuo disenso
description: Pone fin anticipadamente y de común acuerdo a un contrato mercantil y liquida lo que queda pendiente.

roles:
  customer: Cliente
  supplier: Proveedor

blanks:
  contract: Contrato que se resuelve (título)
  contract_date: Fecha de ese contrato
  termination_date: Fecha de extinción
  remaining_work: Trabajos o entregas pendientes, si los hay
  final_payment: Pago final del cliente, o cero
  refund: Reembolso del proveedor, o cero
  payment_date: Fecha de pago
  surviving_terms: Otras estipulaciones que subsisten, si las hay

clauses:
  termination:
    title: Resolución
    text: |
      Las partes resuelven de mutuo acuerdo el siguiente contrato: {{contract}}, de fecha {{contract_date}},
      con sus modificaciones y los pedidos cursados a su amparo (el «**Contrato**»). Quedará extinguido al
      término del día {{termination_date}} (la «**Fecha de Extinción**»).

      Las partes renuncian a todo preaviso, duración mínima, prórroga automática o penalización por
      terminación anticipada previstos en el Contrato. La resolución solo produce efectos hacia el futuro y no
      supone reconocimiento de incumplimiento por ninguna de ellas.

  remaining-work:
    title: Trabajos pendientes
    text: |
      Ambas partes cumplirán el Contrato hasta la Fecha de Extinción. Para entonces, el Proveedor habrá
      terminado lo siguiente: {{remaining_work}}. Los demás pedidos pendientes quedan cancelados, y el
      Proveedor no asumirá nuevos compromisos a cargo del Cliente.

  final-account:
    title: Liquidación final
    text: |
      Por todas las prestaciones realizadas y pendientes de realizar en virtud del Contrato, y descontados los
      pagos ya hechos, el Cliente pagará {{final_payment}}. El Proveedor reembolsará anticipos por importe de
      {{refund}}. Ambas cantidades incluyen los impuestos que procedan.

      Las dos cantidades se compensarán, y la diferencia se pagará a más tardar el {{payment_date}}, fecha a
      partir de la cual devengará el interés legal. El Proveedor expedirá la factura o la factura
      rectificativa correspondiente y cesará en todo cobro periódico. A continuación, cada parte liberará las
      garantías de que disponga en virtud del Contrato.

  handover:
    title: Traspaso
    text: |
      Dentro de los 14 días siguientes a la Fecha de Extinción, cada parte devolverá a la otra sus equipos,
      documentos y llaves, y dejará de utilizar sus sistemas, nombres y marcas.

      En el mismo plazo, el Proveedor entregará los datos del Cliente en un formato de uso común, los trabajos
      en curso ya pagados y el control de las cuentas o nombres de dominio que mantenga para el Cliente.
      Cuando este confirme la recepción, el Proveedor suprimirá sus copias, salvo las que la ley le obligue a
      conservar.

      Durante los 30 días siguientes a la Fecha de Extinción, el Proveedor atenderá las consultas razonables
      del Cliente o de su nuevo proveedor.

  survival:
    title: Estipulaciones subsistentes
    text: |
      Subsisten, en los términos del Contrato:
      - los deberes de confidencialidad y de protección de datos;
      - la propiedad de lo entregado y pagado y las licencias perpetuas sobre ello;
      - las garantías de lo entregado y las obligaciones de indemnidad frente a reclamaciones de terceros, con
        los límites de responsabilidad que les sean aplicables; y
      - las siguientes estipulaciones adicionales: {{surviving_terms}}.

      Toda exclusiva o restricción de la competencia cesará en la Fecha de Extinción, salvo que figure en la
      relación anterior.

  release:
    title: Finiquito recíproco
    text: |
      Pagada la liquidación final y completado el traspaso, cada parte renuncia a cualquier otra reclamación
      frente a la otra en virtud del Contrato, incluida la del lucro cesante por su terminación anticipada. La
      renuncia no alcanza a las reclamaciones fundadas en el Acuerdo o en su cláusula {{#survival}}, al fraude
      ni a la responsabilidad legalmente irrenunciable.

      Cada parte garantiza que no ha cedido ninguno de los derechos a los que renuncia. Las partes convendrán
      el texto de cualquier comunicación pública sobre la resolución.

  notices: shared
  general: shared
  severability: shared
  governing-law: shared
