title: Contrato de subcontratación
description: Encomienda a otra empresa parte del encargo de un cliente, en condiciones acordes con el contrato principal.

roles:
  contractor: Contratista
  subcontractor: Subcontratista

blanks:
  main_contract: Cliente y proyecto
  work: Trabajos subcontratados
  completion_date: Fecha de terminación
  insurance_amount: Cobertura mínima del seguro
  price: Precio de los trabajos
  warranty_end_date: Fin del plazo de garantía

clauses:
  work:
    title: Los Trabajos
    text: |
      El Contratista ha asumido frente a su cliente el siguiente proyecto: {{main_contract}} (el «**Contrato
      Principal**»). El Subcontratista ejecutará esta parte de él: {{work}} (los «**Trabajos**»).

      El Subcontratista comenzará el {{start_date}} y terminará los Trabajos a más tardar el
      {{completion_date}}. Comunicará de inmediato todo retraso previsible. La fecha se aplazará tanto como
      duren los retrasos causados por el Contratista, su cliente o sus demás subcontratistas.

      El Subcontratista trabajará conforme a las buenas prácticas de su oficio, empleará materiales nuevos y
      de calidad adecuada, se coordinará con los demás intervinientes en el proyecto y retirará sus propios
      residuos.

  main-contract:
    title: El Contrato Principal
    text: |
      El Subcontratista cumplirá las especificaciones y las normas de obra del Contrato Principal que el
      Contratista le haya entregado por escrito antes de la firma. Comprobará los planos y los trabajos
      previos de los que dependan los Trabajos y advertirá de los defectos evidentes antes de continuar.

      Solo el Contratista tratará con el cliente sobre el alcance y el precio. Las modificaciones se pagarán
      únicamente si el Contratista las ordenó por escrito, al precio convenido de antemano o, en su defecto, a
      uno razonable.

  staff:
    title: Personal, seguridad y seguro
    text: |
      El Subcontratista aporta y dirige su propio personal y sus propios medios, y no podrá subcontratar a su
      vez sin consentimiento escrito. Cumplirá la normativa sobre prevención de riesgos, salario mínimo,
      cotizaciones sociales y autorización para trabajar, lo acreditará cuando se le solicite y reembolsará al
      Contratista cuanto este deba pagar a causa de su incumplimiento.

      El Subcontratista mantendrá un seguro de responsabilidad civil con una cobertura mínima de
      {{insurance_amount}} por siniestro.

  price:
    title: Precio
    text: |
      El precio es de {{price}} e incluye mano de obra, materiales y desplazamientos. El Subcontratista podrá
      facturar mensualmente la parte ejecutada. El pago no queda condicionado a que el cliente haya pagado al
      Contratista.

  invoices: shared

  acceptance:
    title: Recepción y defectos
    text: |
      El Contratista examinará los Trabajos dentro de los 14 días siguientes al aviso de su terminación y los
      recibirá, salvo que presenten defectos sustanciales, que relacionará por escrito. El riesgo se transmite
      con la recepción.

      El Subcontratista subsanará a su costa los defectos que se le comuniquen hasta el {{warranty_end_date}}
      o dentro del plazo superior que imponga la ley. Si no lo hace en el plazo razonable que le fije el
      Contratista, este podrá hacerlos subsanar a costa del Subcontratista.

      El Subcontratista indemnizará al Contratista por las reclamaciones fundadas del cliente, en la medida en
      que se deban a su incumplimiento. El Contratista le consultará antes de transigir sobre ellas.

  rights:
    title: Derechos y protección de la clientela
    text: |
      El Subcontratista concede al Contratista los derechos sobre los resultados de los Trabajos que este
      necesite para cumplir el Contrato Principal. Hasta seis meses después de la recepción, no solicitará
      directamente al cliente encargos relativos al mismo proyecto.

  main-contract-end:
    title: Extinción del Contrato Principal
    text: |
      Si el Contrato Principal se extingue anticipadamente, el Contratista podrá resolver el Acuerdo mediante
      notificación. En tal caso pagará los Trabajos correctamente ejecutados, así como los materiales y demás
      gastos que no puedan evitarse.

  termination-for-cause: shared
  confidentiality: shared
  independence: shared
  force-majeure: shared
  notices: shared
  general: shared
  severability: shared
  governing-law: shared
