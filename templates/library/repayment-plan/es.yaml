title: Reconocimiento de deuda y plan de pagos
description: Reconoce una deuda vencida y fracciona su pago en cuotas mensuales.

roles:
  creditor: Acreedor
  debtor: Deudor

blanks:
  balance_date: Fecha del saldo
  debt: Deuda total
  origin: Facturas o contrato de los que procede la deuda
  instalment: Cuota mensual
  first_payment_date: Fecha de la primera cuota
  bank_account: Cuenta y concepto del pago
  interest_rate: Tipo de interés anual

clauses:
  acknowledgement:
    title: Reconocimiento de la Deuda
    text: |
      El Deudor reconoce que, a {{balance_date}}, adeuda al Acreedor {{debt}}, incluidos los intereses y
      gastos hasta esa fecha (la «**Deuda**»). La Deuda trae causa de: {{origin}}.

      El Deudor confirma que la Deuda está vencida y es exigible, y renuncia a las excepciones y a los
      derechos de compensación que actualmente conoce. En la medida en que la ley lo permita, este
      reconocimiento interrumpe la prescripción, cuyo plazo comienza de nuevo.

      El Acuerdo solo modifica el tiempo y las condiciones del pago. No supone novación extintiva del crédito
      original, y subsisten las fianzas, reservas de dominio y demás garantías que existan.

  instalments:
    title: Cuotas
    text: |
      El Deudor pagará cuotas mensuales de {{instalment}}, la primera el {{first_payment_date}} y las
      siguientes el mismo día de cada mes, o el último si el mes es más corto, hasta saldar la Deuda y sus
      intereses. La última cuota será por el importe que entonces reste.

      Los pagos se harán por transferencia bancaria a la siguiente cuenta: {{bank_account}}. El pago será
      puntual si se recibe a más tardar el día del vencimiento o, si este es inhábil a efectos bancarios, el
      siguiente día hábil.

      El Deudor podrá pagar cantidades mayores o cancelar todo el saldo en cualquier momento y sin comisión.

  interest:
    title: Intereses
    text: |
      Desde la fecha del saldo, el principal pendiente devengará, en lugar de intereses de demora, un interés
      simple del {{interest_rate}} anual, o el máximo legal si es inferior. Los pagos se imputarán primero a
      los intereses y después a la parte más antigua de la Deuda. No se cobrará comisión alguna por este plan.

  standstill:
    title: Pacto de espera
    text: |
      Mientras el Deudor cumpla el Acuerdo, el Acreedor no iniciará ni proseguirá actuaciones judiciales o de
      recobro por la Deuda, ni la comunicará como nuevo impago a un sistema de información crediticia. Podrá
      realizar los actos necesarios para evitar la prescripción de su crédito.

      Los nuevos bienes o servicios quedan fuera de este plan y se pagarán conforme a sus propias condiciones.

  hardship:
    title: Dificultades de pago
    text: |
      El Deudor comunicará sin demora al Acreedor todo cambio de domicilio y le avisará antes del vencimiento
      si prevé que no podrá atender un pago. Una vez en cada periodo de 12 meses podrá aplazar una cuota hasta
      el final del plan, notificándolo antes de que venza. Los intereses seguirán devengándose.

  default:
    title: Incumplimiento
    text: |
      Si una cuota sigue impagada 14 días después de un requerimiento escrito que advierta de esta
      consecuencia, el Acreedor podrá resolver el plan mediante notificación. En tal caso vencerá todo el
      saldo, cesará la espera y se aplicará desde ese día el interés legal de demora. El Acreedor podrá hacer
      valer el Acuerdo como prueba de la Deuda.

  discharge:
    title: Carta de pago
    text: |
      El Acreedor facilitará un extracto del saldo cuando se le solicite. Dentro de los 14 días siguientes al
      último pago, confirmará por escrito la extinción de la Deuda, liberará las garantías constituidas solo
      para ella, desistirá de los procedimientos iniciados y actualizará los datos que haya comunicado a
      sistemas de información crediticia.

  notices: shared
  general: shared
  severability: shared
  governing-law: shared
