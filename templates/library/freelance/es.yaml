title: Contrato de proyecto con profesional autónomo
description: Encarga a un autónomo un trabajo concreto a precio cerrado, con cesión de los derechos al pagarlo.

roles:
  client: Cliente
  freelancer: Profesional

blanks:
  deliverables: Trabajo que debe entregarse
  delivery_date: Fecha de entrega
  revision_rounds: Rondas de cambios incluidas
  hourly_rate: Tarifa por hora de trabajo adicional
  fee: Honorarios totales
  advance_percentage: Porcentaje de los honorarios que se anticipa

clauses:
  project:
    title: El proyecto
    text: |
      El Profesional realizará y entregará lo siguiente: {{deliverables}} (la «**Obra**»). Comenzará el
      {{start_date}} y hará la entrega a más tardar el {{delivery_date}}.

      El Cliente facilitará las indicaciones, los materiales y los comentarios que la Obra requiera, y
      garantiza que puede autorizar lícitamente el uso de esos materiales. Todo retraso del Cliente aplazará
      la fecha de entrega por igual tiempo.

  manner:
    title: Forma de trabajo
    text: |
      El Profesional decide cuándo, dónde y cómo trabaja, utiliza sus propios medios y puede trabajar para
      otros clientes. Podrá valerse, por su cuenta y riesgo, de colaboradores cualificados, y avisará al
      Cliente tan pronto como sea previsible un retraso.

  review:
    title: Revisión y aceptación
    text: |
      Dentro de los diez días siguientes a cada entrega, el Cliente aceptará la Obra o remitirá una única
      lista con todos los cambios. La Obra se tendrá por aceptada si el Cliente la utiliza o no responde
      dentro de los siete días siguientes a un recordatorio.

      El número de rondas de cambios incluidas en los honorarios es de {{revision_rounds}}. Las rondas
      adicionales y los trabajos ajenos a la descripción convenida se facturarán a {{hourly_rate}} la hora si
      el Cliente los encarga por escrito.

      El Profesional corregirá gratuitamente toda falta de conformidad de la Obra con la descripción
      convenida. Esa corrección no se computará como ronda de cambios.

      Aceptada la Obra, el Profesional entregará los archivos finales en los formatos usuales en el sector,
      junto con sus originales editables.

  fee:
    title: Honorarios
    text: |
      Los honorarios ascienden a {{fee}}. El Profesional podrá facturar el {{advance_percentage}} a la firma y
      el resto a la aceptación, y no estará obligado a comenzar antes de cobrar el anticipo. Los gastos se
      reembolsarán, contra justificante, si el Cliente los aprobó previamente.

  invoices: shared

  rights:
    title: Derechos sobre la Obra
    text: |
      Con el pago íntegro, el Profesional cede al Cliente todos los derechos transmisibles de propiedad
      intelectual e industrial sobre la Obra. Cuando no puedan cederse, el Cliente recibe una licencia
      exclusiva, mundial y transmisible para reproducir, transformar, distribuir y publicar la Obra en
      cualquier medio durante todo el plazo de protección. Los honorarios incluyen la remuneración de estos
      derechos.

      El Profesional conserva los bocetos no utilizados y las herramientas y materiales preexistentes. El
      Cliente podrá utilizar los que formen parte de la Obra, junto con ella y sin límite de tiempo.

      Una vez que el Cliente haya divulgado la Obra, el Profesional podrá mostrarla en su porfolio, salvo que
      aquel se oponga por causa justificada.

  originality:
    title: Originalidad
    text: |
      El Profesional garantiza que la Obra es de su autoría y que, según su leal saber y entender, no infringe
      derechos ajenos. Antes de incorporar material de terceros o generado mediante inteligencia artificial,
      lo comunicará al Cliente e indicará las condiciones de licencia y los costes que haya.

  cancellation:
    title: Desistimiento
    text: |
      El Cliente podrá desistir del proyecto en cualquier momento mediante notificación. En tal caso pagará el
      trabajo realizado y los gastos inevitables, y recibirá la Obra en el estado en que se encuentre conforme
      a la cláusula {{#rights}}. El Profesional devolverá la parte del anticipo que exceda de ese importe.

  termination-for-cause: shared
  confidentiality: shared
  liability: shared
  independence: shared
  notices: shared
  general: shared
  severability: shared
  governing-law: shared
