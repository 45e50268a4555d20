title: Acuerdo transaccional
description: Pone fin a una controversia mediante un pago y una renuncia recíproca de acciones.

roles:
  claimant: Reclamante
  respondent: Reclamado

blanks:
  dispute: Descripción de la controversia
  proceedings: Tribunal y número de procedimiento, si los hay
  settlement_sum: Importe de la transacción
  payment_date: Fecha de pago
  bank_account: Cuenta del reclamante
  other_steps: Otras actuaciones convenidas, si las hay

clauses:
  dispute:
    title: La Controversia
    text: |
      Las partes discrepan sobre lo siguiente: {{dispute}} (la «**Controversia**»). Sobre ella están
      pendientes los siguientes procedimientos: {{proceedings}}.

      Para poner término a la incertidumbre y a los gastos, transigen sobre la Controversia mediante
      concesiones recíprocas. Ninguna reconoce responsabilidad ni admite las alegaciones de la otra.

  payment:
    title: Pago y otras actuaciones
    text: |
      El Reclamado pagará al Reclamante {{settlement_sum}} (el «**Importe Transaccional**») a más tardar el
      {{payment_date}}, en la siguiente cuenta: {{bank_account}}. Esa cantidad comprende todos los intereses y
      costas y, en su caso, el impuesto sobre el valor añadido, y se pagará sin compensación alguna. El
      Reclamante acusará recibo y expedirá la factura o la factura rectificativa que exija la normativa
      tributaria.

      Dentro del mismo plazo, las partes harán además lo siguiente: {{other_steps}}.

      Cada parte asumirá los impuestos que la ley le imponga por esta transacción. El cambio de cuenta solo
      será válido si el Reclamante lo confirma mediante notificación firmada.

  release:
    title: Renuncia recíproca de acciones
    text: |
      Recibido íntegramente el Importe Transaccional, cada parte renuncia frente a la otra, y frente a sus
      administradores y empleados, a todas las acciones derivadas de la Controversia, las conozca o no en este
      momento. Cada una asume el riesgo de que los hechos resulten distintos de como ahora los cree.

      La renuncia no alcanza a las obligaciones nacidas del Acuerdo, al dolo empleado para obtenerlo, a las
      acciones ajenas a la Controversia ni a los derechos legalmente irrenunciables. Los demás contratos entre
      las partes seguirán vigentes.

      Ninguna de las partes ejercitará, por sí ni por medio de otro, una acción renunciada. La que lo haga
      pagará los gastos razonables de defensa de la otra.

  proceedings:
    title: Procedimientos y costas
    text: |
      Hasta la fecha de pago, ninguna de las partes iniciará ni impulsará procedimientos sobre la
      Controversia, salvo para cumplir un plazo improrrogable. En la medida en que la ley lo permita, los
      plazos de prescripción quedan suspendidos hasta 60 días después de esa fecha.

      Dentro de los siete días siguientes al pago, las partes harán lo necesario para poner fin
      definitivamente a los procedimientos pendientes. Cada una asumirá sus propios gastos de defensa, y las
      tasas judiciales no reembolsadas se pagarán por mitad. A petición y a costa de cualquiera de ellas,
      ambas colaborarán para dotar a esta transacción de fuerza ejecutiva.

  default:
    title: Impago
    text: |
      Las cantidades vencidas devengarán el interés legal. Si siguen impagadas 14 días después de un
      requerimiento escrito, el Reclamante podrá exigir el cumplimiento del Acuerdo o resolverlo mediante
      notificación. En caso de resolución, renacerán las acciones y excepciones originarias de ambas partes, y
      lo ya pagado se tendrá por entregado a cuenta.

  discretion:
    title: Confidencialidad
    text: |
      Cada parte guardará reserva sobre los términos del Acuerdo y se abstendrá de desacreditar a la otra a
      propósito de la Controversia. Ambas podrán manifestar que el asunto ha quedado resuelto.

      Ello no impide la revelación a asesores, aseguradores o autoridades tributarias, la necesaria para hacer
      cumplir el Acuerdo o la exigida por la ley, ni prestar declaración veraz o denunciar infracciones al
      amparo de la ley.

  assurances:
    title: Manifestaciones
    text: |
      Cada parte garantiza que no ha cedido ninguna de las acciones a las que renuncia. Ambas firman
      libremente y han tenido ocasión de recabar asesoramiento jurídico independiente.

  notices: shared
  general: shared
  severability: shared
  governing-law: shared
