title: Contrato de préstamo
description: Préstamo sin garantías, a tipo fijo y amortizable en cuotas mensuales. No sirve para la concesión profesional de crédito al consumo.

roles:
  lender: Prestamista
  borrower: Prestatario

blanks:
  principal: Importe del préstamo
  purpose: Finalidad del préstamo
  payout_date: Fecha de desembolso
  borrower_account: Cuenta del prestatario
  interest_rate: Tipo de interés anual
  instalment: Cuota mensual
  first_payment_date: Fecha de la primera cuota
  final_date: Fecha de vencimiento final
  lender_account: Cuenta del prestamista

clauses:
  loan:
    title: El Préstamo
    text: |
      El Prestamista presta al Prestatario la cantidad de {{principal}} (el «**Préstamo**») con la siguiente
      finalidad: {{purpose}}. Ingresará esa cantidad a más tardar el {{payout_date}} en esta cuenta:
      {{borrower_account}}.

      El Préstamo carece de garantías, salvo que se constituyan en documento aparte. El Prestamista declara
      que no concede crédito al consumo en el ejercicio de una actividad empresarial.

  interest:
    title: Intereses
    text: |
      El capital pendiente devengará desde el día del desembolso un interés fijo del {{interest_rate}} anual,
      calculado sobre los días efectivamente transcurridos y un año de 365 días. Los intereses no se
      capitalizarán y no se cobrarán comisiones. Si el tipo supera el máximo que permita la ley, se aplicará
      ese máximo.

  repayment:
    title: Amortización
    text: |
      El Prestatario pagará cuotas mensuales de {{instalment}}, intereses incluidos, la primera el
      {{first_payment_date}} y las siguientes el mismo día de cada mes, o el último si el mes es más corto.
      Todo lo que quede pendiente vencerá el {{final_date}}.

      Los pagos se harán por transferencia bancaria a la siguiente cuenta: {{lender_account}}. Se imputarán
      primero a los intereses y después al capital. El pago que venza en un día inhábil a efectos bancarios
      podrá hacerse el siguiente día hábil.

      El Prestatario podrá amortizar anticipadamente el Préstamo, en todo o en parte, en cualquier momento y
      sin comisión, en cuyo caso solo deberá intereses hasta el día de la amortización.

  undertakings:
    title: Manifestaciones y compromisos
    text: |
      El Prestatario declara que la información financiera facilitada al Prestamista es exacta, que puede
      atender sus deudas a su vencimiento y que al tomar el Préstamo no incumple ninguna otra obligación.

      Hasta la devolución del Préstamo, el Prestatario lo destinará solo a su finalidad, comunicará todo
      cambio de domicilio o empeoramiento grave de su situación económica y facilitará una vez al año, si se
      le solicita, sus últimas cuentas o un justificante de ingresos.

  late-payment:
    title: Demora
    text: |
      El capital vencido e impagado devengará el interés legal de demora, si es superior al tipo pactado. El
      Prestatario reembolsará los gastos razonables de cobro en la medida en que la ley lo permita.

  default:
    title: Vencimiento anticipado
    text: |
      El Prestamista podrá exigir, mediante notificación, la devolución inmediata del Préstamo con los
      intereses devengados si:
      - ha vencido un importe equivalente a dos cuotas y sigue impagado 14 días después de un requerimiento
        escrito;
      - el Prestatario obtuvo el Préstamo con información sustancialmente falsa o lo destina a otra finalidad;
        o
      - el Prestatario cesa en su actividad o deviene insolvente, en la medida en que la legislación concursal
        permita tal exigencia.

  records:
    title: Extractos y carta de pago
    text: |
      El Prestamista facilitará, cuando se le solicite, un extracto de los pagos recibidos y del saldo. Pagado
      todo lo debido, lo confirmará por escrito en el plazo de 14 días y liberará las garantías que existan.

      Cada parte responde de sus propios impuestos y de las declaraciones sobre el Préstamo que la ley le
      exija. Si los prestatarios son varios, responderán solidariamente.

  notices: shared
  general: shared
  severability: shared
  governing-law: shared
