title: Contrato de depósito en garantía
description: Confía un pago a un tercero neutral hasta que se cumplan las condiciones pactadas.

roles:
  payer: Depositante
  payee: Beneficiario
  escrow_agent: Depositario

blanks:
  transaction: Contrato principal (título y fecha)
  deposit_date: Fecha límite del depósito
  amount: Importe depositado en garantía
  escrow_account: Cuenta de depósito
  release_conditions: Condiciones de liberación y prueba exigida
  objection_days: Días para oponerse
  long_stop_date: Fecha límite para pedir la liberación
  escrow_fee: Honorarios del depositario

clauses:
  appointment:
    title: Designación
    text: |
      El Depositante y el Beneficiario han concertado la siguiente operación: {{transaction}} (la
      «**Operación**»). Designan al Depositario para que custodie el pago correspondiente en los términos que
      siguen.

      El Depositario acepta y declara que es independiente de ambos y que cuenta con las autorizaciones que la
      ley exija para custodiar fondos ajenos. Las otras partes le facilitarán la información necesaria para
      las comprobaciones de identidad y de prevención del blanqueo de capitales.

  deposit:
    title: Depósito
    text: |
      A más tardar el {{deposit_date}}, el Depositante ingresará {{amount}} (los «**Fondos**») en la siguiente
      cuenta: {{escrow_account}}. El Depositario confirmará a ambos la recepción en el plazo de dos días
      hábiles. El Beneficiario no estará obligado a cumplir antes de esa confirmación.

      El Depositario custodiará los Fondos por cuenta de las otras partes, separados de los suyos propios, y
      no los invertirá, prestará ni pignorará. Los intereses que generen seguirán la suerte de los Fondos.

  release:
    title: Liberación a favor del Beneficiario
    text: |
      Los Fondos se liberarán cuando se cumplan las siguientes condiciones: {{release_conditions}}.

      El Beneficiario podrá solicitar la liberación remitiendo esa prueba al Depositario, que la trasladará de
      inmediato al Depositante. Salvo que este se oponga por escrito y de forma motivada dentro de los
      {{objection_days}} días siguientes a su recepción, el Depositario pagará al Beneficiario en el plazo de
      tres días hábiles. El pago extingue, hasta su importe, la deuda del Depositante derivada de la
      Operación.

  refund:
    title: Restitución al Depositante
    text: |
      Si el {{long_stop_date}} no se ha solicitado aún la liberación, el Depositante podrá pedir la
      restitución. El Depositario trasladará la petición al Beneficiario y, salvo que este se oponga en igual
      forma y plazo, restituirá los Fondos en el plazo de tres días hábiles.

  disputes:
    title: Oposición
    text: |
      Formulada oposición, el Depositario pagará la parte no controvertida y retendrá el resto hasta recibir
      una instrucción conjunta por escrito o una sentencia o laudo firmes y ejecutivos. Cumplirá en todo
      momento las instrucciones conjuntas.

      El Depositario no dirime la controversia. Si esta sigue sin resolverse al cabo de 180 días, podrá
      consignar los Fondos ante un tribunal competente o un depositario oficial, con lo que quedará liberado.

  duties:
    title: Obligaciones y responsabilidad del Depositario
    text: |
      El Depositario no tiene más obligaciones que las aquí establecidas. Comprobará la conformidad aparente
      de los documentos, pero no está obligado a examinar bienes ni servicios. Antes de todo pago verificará
      la cuenta del destinatario por un canal distinto y previamente conocido. Podrá retener los pagos que
      prohíba la ley o un tribunal.

      El Depositario solo responde de su propia negligencia, dolo o incumplimiento del Acuerdo. Fuera de esos
      casos, el Depositante y el Beneficiario lo mantendrán indemne, solidariamente, de las reclamaciones y
      los gastos razonables que deriven de su función.

  fee:
    title: Honorarios
    text: |
      Los honorarios del Depositario ascienden a {{escrow_fee}}, impuestos incluidos. El Depositante y el
      Beneficiario los pagarán por mitad, a más tardar en la fecha fijada para el depósito. No podrán
      detraerse de los Fondos sin su consentimiento.

  ending:
    title: Sustitución y extinción
    text: |
      El Depositario podrá renunciar, o ser sustituido por decisión conjunta de las otras partes, con un
      preaviso de 30 días. En tal caso transferirá los Fondos al sucesor que estas designen o, en su defecto,
      los consignará conforme a la cláusula {{#disputes}}. El Acuerdo se extinguirá cuando se hayan entregado
      los Fondos y se haya remitido a ambas la liquidación final.

  confidentiality: shared
  notices: shared
  general: shared
  severability: shared
  governing-law: shared
