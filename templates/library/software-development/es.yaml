title: Contrato de desarrollo de software
description: Para crear un programa o un sitio web a medida por hitos, con pruebas de aceptación y entrega del código fuente.

roles:
  client: Cliente
  developer: Desarrollador

blanks:
  specification: Descripción o referencia a las especificaciones
  milestones: Hitos, fechas y partes del precio
  delivery_date: Fecha de entrega final
  hourly_rate: Tarifa por hora para los cambios
  price: Precio total
  warranty_days: Días de garantía

clauses:
  software:
    title: El Software
    text: |
      El Desarrollador diseñará, programará y entregará el software que aquí se describe: {{specification}}
      (el «**Software**»). Observará las buenas prácticas de ingeniería y de seguridad.

      Los hitos, con sus fechas y la parte del precio que les corresponde, son: {{milestones}}. El Software
      completo se entregará a más tardar el {{delivery_date}}.

      Cada entrega comprende el código fuente, sus pruebas y documentación suficiente para que un
      desarrollador competente pueda compilarlo, explotarlo y mantenerlo.

  cooperation:
    title: Colaboración y cambios
    text: |
      El Cliente designará un interlocutor con capacidad de decisión y facilitará oportunamente los
      contenidos, los datos de prueba y los accesos. Sus retrasos aplazarán las fechas por igual tiempo. El
      Desarrollador informará del avance al menos cada dos semanas.

      Si el Cliente solicita un cambio, el Desarrollador indicará su repercusión en los plazos y en el precio,
      calculada a {{hourly_rate}} la hora. El cambio solo se aplicará cuando ambos lo hayan aceptado por
      escrito.

  acceptance:
    title: Aceptación
    text: |
      En el plazo de 14 días, el Cliente comprobará que cada entrega se ajusta a la descripción convenida y la
      aceptará o describirá sus defectos sustanciales. Los defectos menores deberán corregirse, pero no
      impiden la aceptación. La entrega se tendrá por aceptada si el Cliente la utiliza en producción sin
      reservas o no responde dentro de los siete días siguientes a un recordatorio.

      El Desarrollador corregirá los defectos sustanciales en el plazo de 14 días y repetirá la entrega. Si
      fracasa una segunda corrección, el Cliente podrá rebajar el precio o resolver el Acuerdo y recuperar lo
      pagado por las partes que razonablemente no pueda utilizar.

  price:
    title: Precio
    text: |
      El precio cerrado es de {{price}} y se facturará a medida que se acepte cada hito. No incluye el
      alojamiento, las licencias de terceros ni el mantenimiento, salvo que lo indique la descripción.

  invoices: shared

  rights:
    title: Propiedad intelectual
    text: |
      Con el pago de cada hito, el Desarrollador cede al Cliente los derechos sobre el código y los materiales
      creados para ese hito. Cuando no puedan cederse, el Cliente recibe una licencia exclusiva, mundial y
      transmisible para utilizarlos, reproducirlos, transformarlos y distribuirlos durante todo el plazo de
      protección.

      El Desarrollador conserva sus herramientas y bibliotecas preexistentes. El Cliente recibe una licencia
      perpetua y no exclusiva para utilizar y modificar las que contenga el Software, y podrá transmitirla
      junto con este.

      El Desarrollador relacionará todos los componentes de código abierto y demás componentes de terceros,
      con sus licencias. Necesitará el consentimiento escrito del Cliente para incorporar alguno cuya licencia
      obligue a este a revelar su propio código fuente o a pagar un canon.

  warranty:
    title: Garantía
    text: |
      El Desarrollador corregirá gratuitamente toda desviación de la descripción convenida que se le comunique
      dentro de los {{warranty_days}} días siguientes a la aceptación final, salvo que se deba a
      modificaciones hechas por otros.

      El Desarrollador garantiza que el Software no contiene código malicioso ni medios de acceso ocultos y
      que su propio trabajo no infringe derechos de autor de terceros. Si los infringiera, obtendrá los
      derechos necesarios o sustituirá la parte afectada a su costa.

  termination-for-cause: shared
  confidentiality: shared
  personal-data: shared
  liability: shared
  independence: shared
  notices: shared
  general: shared
  severability: shared
  governing-law: shared
