title: Contrato de fianza
description: Compromiso de pagar la deuda de otro si este no lo hace, hasta un importe y una fecha determinados.

roles:
  creditor: Acreedor
  guarantor: Fiador

blanks:
  debtor: Nombre y domicilio del deudor
  contract: Contrato garantizado (título y fecha)
  maximum_amount: Importe máximo
  maximum_in_words: Importe máximo en letra
  expiry_date: Fecha de expiración

clauses:
  guarantee:
    title: La fianza
    text: |
      El Acreedor ha concedido, o concederá en atención al Acuerdo, crédito u otras prestaciones a {{debtor}}
      (el «**Deudor**») en virtud del siguiente contrato: {{contract}} (el «**Contrato**»).

      El Fiador garantiza al Acreedor el pago de las cantidades que el Deudor deba en virtud del Contrato. La
      fianza no cubre ninguna otra deuda ni obliga al Fiador a más que al propio Deudor.

  limit:
    title: Importe máximo
    text: |
      La responsabilidad total del Fiador, incluidos intereses y gastos, se limita a {{maximum_amount}}, en
      letra: {{maximum_in_words}}. Cada pago que haga el Fiador reducirá ese límite.

  demand:
    title: Requerimiento de pago
    text: |
      El Acreedor podrá requerir de pago al Fiador si el Deudor no ha satisfecho una cantidad dentro de los 14
      días siguientes a una reclamación escrita. El requerimiento se hará por escrito, detallará el cálculo de
      la cantidad e irá acompañado de esa reclamación. El Fiador pagará dentro de los 14 días siguientes a su
      recepción.

      El Fiador responde solidariamente con el Deudor. El Acreedor no estará obligado a demandar antes al
      Deudor ni a ejecutar otras garantías. El Fiador podrá oponer todas las excepciones que correspondan al
      Deudor frente a la deuda, salvo las fundadas únicamente en la insolvencia de este.

  information:
    title: Información
    text: |
      El Acreedor comunicará al Fiador, en el plazo de 30 días, cualquier impago del Deudor, y le informará
      del importe pendiente una vez al año y cuando lo solicite. El Fiador no responde de los intereses y
      gastos que se devenguen mientras se retrase esa información.

  changes:
    title: Modificaciones del Contrato
    text: |
      Las modificaciones que aumenten o prolonguen las obligaciones del Deudor solo vincularán al Fiador si
      las consiente por escrito; en otro caso, la fianza subsistirá en sus términos originales. La concesión
      al Deudor de una breve espera no libera al Fiador.

      Si el Acreedor renuncia a otras garantías de la deuda, el Fiador quedará liberado en la medida en que
      hubiera podido resarcirse con ellas.

  recourse:
    title: Repetición contra el Deudor
    text: |
      En la medida en que pague, el Fiador se subroga en el crédito del Acreedor y en sus garantías, y el
      Acreedor le entregará los documentos necesarios para hacerlos valer. El Fiador no los ejercitará en
      perjuicio del crédito que aún ostente el Acreedor en virtud del Contrato.

  expiry:
    title: Extinción
    text: |
      La fianza se extingue cuando haya terminado el Contrato y se hayan pagado todas las cantidades
      garantizadas y, a más tardar, el {{expiry_date}}. Después de esa fecha solo subsistirá para las
      cantidades vencidas hasta entonces que se reclamen en los 60 días siguientes. El Acreedor confirmará por
      escrito la extinción cuando se le solicite.

  understanding:
    title: Conocimiento del riesgo
    text: |
      **El Fiador es consciente de que puede tener que pagar el importe máximo con sus propios ingresos y
      bienes y de que quizá no pueda recobrarlo del Deudor.** Ha recibido copia del Contrato y ha tenido
      ocasión de recabar asesoramiento jurídico independiente.

      Si la ley exige para esta fianza una firma o declaración manuscrita, un testigo o el consentimiento del
      cónyuge, las partes cumplirán ese requisito antes de que el Acreedor se valga de ella.

  notices: shared
  general: shared
  severability: shared
  governing-law: shared
