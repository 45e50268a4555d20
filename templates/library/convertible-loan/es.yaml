title: Contrato de préstamo convertible
description: Préstamo de un inversor a una sociedad de reciente creación que se convierte en capital en su siguiente ronda de financiación.

roles:
  company: Sociedad
  investor: Inversor

blanks:
  principal: Importe del préstamo
  payout_date: Fecha de desembolso
  interest_rate: Tipo de interés anual
  round_threshold: Importe mínimo de la ronda de financiación
  discount: Descuento
  valuation_cap: Valoración máxima
  maturity_date: Fecha de vencimiento

clauses:
  loan:
    title: El préstamo
    text: |
      El Inversor prestará a la Sociedad {{principal}}, mediante transferencia bancaria, a más tardar el
      {{payout_date}}. La Sociedad lo destinará al desarrollo de su negocio, y no a reembolsos a los socios ni
      a repartos.

      El préstamo carece de garantías y devenga desde su desembolso un interés simple del {{interest_rate}}
      anual, exigible solo en el momento de la conversión o de la devolución. El préstamo y los intereses
      devengados constituyen conjuntamente el «**Saldo**». La Sociedad no podrá amortizarlo anticipadamente
      sin el consentimiento del Inversor.

  financing:
    title: Conversión en una ronda de financiación
    text: |
      Si la Sociedad emite acciones o participaciones (en adelante, participaciones) por un mínimo de
      {{round_threshold}} en fondos nuevos, sin contar los préstamos convertibles, el Saldo se convertirá en
      participaciones de la clase emitida en esa ronda. La Sociedad notificará la ronda y sus condiciones con
      14 días de antelación. En una ronda de menor importe, el Inversor podrá optar por convertir del mismo
      modo.

      El precio por participación será el menor de los siguientes:
      - el pagado por los nuevos inversores, menos un descuento del {{discount}}; y
      - el resultado de dividir {{valuation_cap}} entre el número de participaciones existentes inmediatamente
        antes de la conversión, computando las opciones concedidas y reservadas, pero no los préstamos
        convertibles (el «**Precio Máximo**»).

  sale:
    title: Venta de la Sociedad
    text: |
      Si antes de la conversión fuera a venderse el control de la Sociedad o la práctica totalidad de sus
      activos, la Sociedad lo notificará con 14 días de antelación. El Inversor podrá optar entre cobrar el
      Saldo al cierre de la operación o convertirlo inmediatamente antes en participaciones ordinarias al
      Precio Máximo.

  maturity:
    title: Vencimiento
    text: |
      Si el Saldo sigue pendiente el {{maturity_date}}, el Inversor podrá optar, mediante notificación, entre
      su devolución en el plazo de 60 días y su conversión en participaciones ordinarias al Precio Máximo.
      Mientras no opte, el Acuerdo seguirá vigente.

      El Inversor podrá exigir la devolución anticipada si la Sociedad se disuelve o no subsana un
      incumplimiento grave dentro de los 30 días siguientes a su notificación.

  mechanics:
    title: Ejecución de la conversión
    text: |
      El número de participaciones será el cociente entre el Saldo y el precio, redondeado a la baja. Su
      emisión extingue el Saldo. El Inversor desembolsará en dinero el valor nominal que la ley exija aportar
      de ese modo y se adherirá al pacto de socios que exista, en las mismas condiciones que los demás
      titulares de esa clase.

      La Sociedad obtendrá, a su costa, los acuerdos sociales, las renuncias a derechos de preferencia, los
      instrumentos notariales y las inscripciones que sean necesarios. Si no lo ha hecho en el plazo de 60
      días, el Inversor podrá exigir la devolución o el cumplimiento. Hasta la conversión, el Inversor carece
      de derechos de socio.

  subordination:
    title: Subordinación
    text: |
      En el orden de prelación, el Saldo se sitúa detrás de los demás acreedores de la Sociedad, en igualdad
      con los otros préstamos convertibles y delante de los socios. El Inversor no podrá exigir el pago en la
      medida en que provoque la insolvencia de la Sociedad.

  assurances:
    title: Manifestaciones e información
    text: |
      La Sociedad garantiza que existe válidamente, que no es insolvente, que sus socios han aprobado el
      Acuerdo y que ha informado con exactitud de sus participaciones, opciones y préstamos convertibles.
      Remitirá al Inversor un informe cada trimestre y sus cuentas cada año, y no repartirá dividendos
      mientras el Saldo esté pendiente.

      El Inversor invierte por cuenta propia y es consciente de que puede perder la totalidad del importe.

  confidentiality: shared
  notices: shared
  general: shared
  severability: shared
  governing-law: shared
