title: Contrato marco de prestación de servicios
roles: { a: Proveedor, b: Cliente }

blanks:
  services: Clase de servicios
  fees: Precio o tarifas, si la orden de trabajo no los fija
  changeThreshold: Importe de los cambios que pueden aprobarse por correo electrónico
  competitors: Competidores del cliente

background: |
  Que el Proveedor se dedica a la prestación de {{services | servicios profesionales}} y el Cliente está
  interesado en encomendarle sucesivos encargos.

  Que las partes desean fijar las condiciones comunes a todos ellos, con arreglo a las siguientes cláusulas.

clauses:
  definitions:
    title: Definiciones
    text: |
      A los efectos del Contrato, se entiende por:
      - «**Precio Anual**», el Precio pagado y el debido por todas las Órdenes de Trabajo en los 12 meses
        anteriores al primer hecho que origine una reclamación o, si este ocurre en el primer año, en dicho
        año;
      - «**Materiales del Cliente**», los datos, contenidos y demás materiales que el Cliente aporte para los
        Servicios;
      - «**Entregables**», los trabajos que el Proveedor deba entregar según una Orden de Trabajo;
      - «**Precio**», la retribución de los Servicios conforme a la cláusula {{#fees}};
      - «**Derechos de Propiedad Intelectual**», los derechos de autor, las patentes, las marcas, los derechos
        sobre diseños, bases de datos y secretos empresariales y los demás de propiedad intelectual o
        industrial, en cualquier país y estén o no registrados;
      - «**Materiales del Proveedor**», los programas, herramientas, métodos y demás materiales que el
        Proveedor o sus licenciantes hayan creado antes de los Servicios o al margen de ellos;
      - «**Servicios**», los descritos en una Orden de Trabajo; y
      - «**Orden de Trabajo**», el documento, aceptado por escrito por ambas partes, por el que se encargan
        servicios al amparo del Contrato.

  statements-of-work:
    title: Órdenes de Trabajo
    text: |
      Cada Orden de Trabajo describirá los Servicios, los Entregables y sus especificaciones, el calendario y
      el Precio, y designará un jefe de proyecto por cada parte. Ninguna parte está obligada a suscribirlas.

      Las Órdenes de Trabajo forman parte del Contrato. Solo prevalecerán sobre una cláusula de este si la
      citan expresamente, y únicamente para sus propios Servicios. Carecen de efecto las condiciones impresas
      en pedidos o facturas.

  performance:
    title: Prestación de los Servicios
    text: |
      El Proveedor se obliga a:
      - prestar los Servicios con la pericia y la diligencia de un profesional competente y con personal
        cualificado;
      - cumplir el calendario de la Orden de Trabajo y advertir sin demora al Cliente de todo retraso
        previsible;
      - observar las normas aplicables a su actividad, incluidas las de anticorrupción, sanciones
        internacionales y control de exportaciones; y
      - respetar las normas razonables de prevención y seguridad del Cliente cuando acceda a sus locales o
        sistemas.

      El Cliente facilitará a tiempo la información, los accesos y las decisiones que el Proveedor
      razonablemente precise. El Proveedor no responderá del retraso debido a su falta, y el calendario se
      ampliará en igual medida.

      El Proveedor podrá subcontratar con el consentimiento del Cliente, que no se denegará sin causa
      justificada, y responderá de sus subcontratistas como de sí mismo. Le corresponden en exclusiva la
      dirección y la retribución de su personal, así como las obligaciones tributarias y de seguridad social
      respecto de él.

      Antes de que el Proveedor trate datos personales por cuenta del Cliente, las partes suscribirán el
      contrato de encargo del tratamiento que exija la ley, el cual prevalecerá en su materia.

  acceptance:
    title: Aceptación
    text: |
      En los diez días hábiles siguientes a la recepción de un Entregable, el Cliente lo aceptará o notificará
      en qué se aparta sustancialmente de sus especificaciones. Se tendrá por aceptado si no lo notifica en
      ese plazo o si lo pone en explotación.

      El Proveedor corregirá a su costa y sin demora el Entregable rechazado y lo presentará de nuevo. Si tras
      dos correcciones sigue sin ser conforme, el Cliente podrá devolverlo y recuperar el Precio pagado por
      él.

  change-orders:
    title: Gestión de cambios
    text: |
      Cualquiera de las partes podrá proponer cambios en una Orden de Trabajo. El Proveedor indicará su
      repercusión en el Precio y en el calendario antes de que el Cliente decida.
    options:
      formal-written:
        label: Orden de cambio firmada
        text: |
          El cambio solo surtirá efecto cuando conste en una orden de cambio firmada, de forma manuscrita o
          electrónica, por un representante autorizado de cada parte.
      email-approval:
        label: Aprobación por correo electrónico
        text: |
          El cambio surtirá efecto cuando ambos jefes de proyecto lo aprueben por correo electrónico, junto
          con su repercusión en el Precio y en el calendario. Cada parte faculta al suyo para ello.
      threshold-based:
        label: Correo electrónico hasta un umbral
        text: |
          Los jefes de proyecto podrán aprobar cambios por correo electrónico mientras la repercusión
          acumulada de estos en el Precio de una Orden de Trabajo no supere {{changeThreshold | el 10 % de su
          Precio inicial}}. Los demás requerirán una orden de cambio firmada, de forma manuscrita o
          electrónica, por un representante autorizado de cada parte.
    closing: |
      Hasta que el cambio surta efecto, el Proveedor seguirá ejecutando lo pactado y no podrá facturar los
      trabajos modificados.

  fees:
    title: Precio y gastos
    text: |
      El Cliente pagará el Precio que fije cada Orden de Trabajo o, en su defecto, {{fees | las tarifas que el
      Proveedor haya ofertado por escrito antes de comenzar los trabajos}}. Reembolsará además, sin recargo,
      los gastos que haya aprobado de antemano.

      El Precio no incluye el impuesto sobre el valor añadido ni otros tributos indirectos, que el Cliente
      abonará cuando proceda su repercusión. Cada parte soportará los impuestos sobre su propia renta.

      Salvo que la Orden de Trabajo disponga otra cosa, el Proveedor facturará por meses vencidos, con detalle
      suficiente para que el Cliente compruebe el importe.

  payment-terms:
    title: Plazo de pago
    options:
      net-15:
        label: 15 días
        text: |
          El Cliente pagará cada factura en los 15 días siguientes a su recepción.
      net-30:
        label: 30 días
        text: |
          El Cliente pagará cada factura en los 30 días siguientes a su recepción.
      net-45:
        label: 45 días
        text: |
          El Cliente pagará cada factura en los 45 días siguientes a su recepción.
      net-60:
        label: 60 días
        text: |
          El Cliente pagará cada factura en los 60 días siguientes a su recepción.
    closing: |
      El Cliente podrá retener el importe que discuta de buena fe, siempre que exponga sus motivos antes del
      vencimiento y pague el resto.

      [if CALIFORNIA] Las cantidades vencidas devengarán un interés simple del 10 % anual o, si fuera
      inferior, el máximo legal.

      [if ENGLAND_WALES] Las cantidades vencidas devengarán el interés previsto en la Late Payment of
      Commercial Debts (Interest) Act 1998.

      [if SPAIN] Las cantidades vencidas devengarán el interés previsto en la Ley 3/2004, de lucha contra la
      morosidad en las operaciones comerciales. El plazo de pago no excederá en ningún caso del máximo que
      dicha Ley permite.

      Si una cantidad no discutida sigue impagada 15 días después de reclamarse por escrito, el Proveedor
      podrá suspender los Servicios hasta su pago.

  ip-ownership:
    title: Propiedad intelectual e industrial
    text: |
      El Cliente conserva todos los derechos sobre los Materiales del Cliente y autoriza al Proveedor a
      usarlos solo para prestar los Servicios. El Proveedor conserva todos los derechos sobre los Materiales
      del Proveedor. Son «**Resultados**» los Entregables, excluidos los Materiales del Cliente y los
      Materiales del Proveedor que incorporen.
    options:
      client-owns:
        label: Titularidad del Cliente
        text: |
          El Proveedor cede en este acto al Cliente, con efectos desde el pago del Precio correspondiente,
          todos los Derechos de Propiedad Intelectual sobre los Resultados. La cesión es exclusiva, para todo
          el mundo y por toda la duración de los derechos, y comprende la reproducción, la distribución, la
          comunicación pública, la transformación y la cesión a terceros.
      provider-owns-license:
        label: Titularidad del Proveedor y licencia al Cliente
        text: |
          Los Derechos de Propiedad Intelectual sobre los Resultados pertenecen al Proveedor. Desde el pago
          del Precio correspondiente, este concede al Cliente una licencia no exclusiva, mundial, irrevocable
          y sin canon, por toda la duración de los derechos, para usar, reproducir y transformar los
          Resultados en su actividad y en la de su grupo. El Cliente podrá valerse para ello de sus
          contratistas, pero no venderá ni licenciará los Resultados como producto.
      joint-ownership:
        label: Cotitularidad
        text: |
          El Proveedor cede en este acto al Cliente, con efectos desde el pago del Precio correspondiente, la
          mitad indivisa de los Derechos de Propiedad Intelectual sobre los Resultados, para todo el mundo y
          por toda su duración. Cada parte podrá usar, reproducir, distribuir, comunicar públicamente,
          transformar y licenciar sin exclusiva los Resultados sin consentimiento de la otra y sin rendirle
          cuentas.

          Ninguna podrá, sin consentimiento de la otra, conceder licencias exclusivas, solicitar registros ni
          transmitir su cuota separadamente del Contrato. Cada una se sumará a las acciones contra los
          infractores si la otra lo pide y asume los gastos.
    closing: |
      Hasta el pago, el Cliente podrá usar cada Entregable para el fin con que lo encargó. Desde el pago,
      dispondrá de una licencia no exclusiva, mundial y sin canon, por toda la duración de los derechos, para
      explotar como parte del Entregable los Materiales del Proveedor que este incorpore, con el mismo alcance
      con que pueda explotar los Resultados.

      El Proveedor recabará de su personal y de sus subcontratistas los derechos necesarios para cumplir esta
      cláusula, con renuncia a los derechos morales allí donde la ley la admita, y otorgará los documentos
      razonablemente precisos para hacerlos constar.

      El Proveedor podrá seguir sirviéndose de sus conocimientos y experiencia generales. Esta cláusula no
      autoriza a ninguna parte a revelar Información Confidencial de la otra.

  warranty-period:
    title: Garantía
    text: |
      El Proveedor garantiza que los Servicios se prestarán conforme a la cláusula {{#performance}} y que cada
      Entregable se ajustará sustancialmente a sus especificaciones durante el Período de Garantía.
    options:
      30-days:
        label: 30 días
        text: |
          El «**Período de Garantía**» es de 30 días desde la aceptación del Entregable o, en los Servicios
          que no lo tengan, desde su prestación.
      60-days:
        label: 60 días
        text: |
          El «**Período de Garantía**» es de 60 días desde la aceptación del Entregable o, en los Servicios
          que no lo tengan, desde su prestación.
      90-days:
        label: 90 días
        text: |
          El «**Período de Garantía**» es de 90 días desde la aceptación del Entregable o, en los Servicios
          que no lo tengan, desde su prestación.
    closing: |
      El Proveedor subsanará a su costa los defectos que se le notifiquen en el Período de Garantía. De no
      hacerlo en 30 días, restituirá el Precio de los trabajos defectuosos. La garantía no cubre los defectos
      debidos a los Materiales del Cliente, a un uso indebido o a modificaciones que el Proveedor no haya
      hecho ni aprobado.

      **En cuanto la ley lo permita, el Proveedor no otorga ninguna otra garantía, y quedan excluidas las
      implícitas, entre ellas las de comerciabilidad, calidad satisfactoria e idoneidad para un fin
      determinado.**

  confidentiality-term:
    title: Confidencialidad
    text: |
      Es «**Información Confidencial**» la que una parte obtenga de la otra con ocasión del Contrato y esté
      señalada como confidencial o deba razonablemente tenerse por tal. No lo es la que sea pública sin culpa
      de quien la recibe, la que este ya poseyera u obtenga después lícitamente y sin deber de reserva, ni la
      que desarrolle de forma independiente.

      Cada parte utilizará la Información Confidencial de la otra solo para cumplir el Contrato o ejercer los
      derechos que este le confiere, la custodiará con la diligencia debida y la comunicará únicamente a los
      empleados, colaboradores y asesores que la necesiten y estén obligados a guardar reserva. Podrá
      revelarla cuando la ley lo exija o lo ampare, avisando antes a la otra parte, si es lícito, en el primer
      caso.
    options:
      3-years:
        label: 3 años
        text: |
          Esta cláusula rige durante el Contrato y los tres años siguientes y, respecto de los secretos
          empresariales, mientras conserven tal condición.
      5-years:
        label: 5 años
        text: |
          Esta cláusula rige durante el Contrato y los cinco años siguientes y, respecto de los secretos
          empresariales, mientras conserven tal condición.
      perpetual:
        label: Sin límite temporal
        text: |
          Esta cláusula rige durante el Contrato y después de él, mientras la información siga siendo
          Información Confidencial.

  non-compete:
    title: Actividades concurrentes
    options:
      no-restrictions:
        label: Sin restricciones
        text: |
          El Proveedor podrá trabajar para cualquiera, incluidos los competidores del Cliente, siempre que
          cumpla la cláusula {{#confidentiality-term}}.
      non-circumvention:
        label: No captación de clientes
        text: |
          [unless CALIFORNIA] Mientras esté en vigor una Orden de Trabajo y durante los seis meses siguientes,
          el Proveedor no tratará de captar, para negocios que desplacen a los del Cliente, a los clientes de
          este que haya conocido con ocasión de los Servicios.

          [if CALIFORNIA] El Proveedor no se servirá de los secretos empresariales ni de otra Información
          Confidencial del Cliente para captar a los clientes de este para negocios que desplacen a los suyos.
          Esta obligación solo se aplicará en cuanto lo permita el artículo 16600 del Business and Professions
          Code de California.

          Por lo demás, el Proveedor podrá trabajar para cualquiera, incluidos los competidores del Cliente.
      full-non-compete:
        label: Prohibición de trabajar para competidores
        text: |
          Mientras esté en vigor una Orden de Trabajo y durante los seis meses siguientes, el Proveedor no
          prestará, sin el consentimiento escrito del Cliente, servicios sustancialmente iguales a los de
          aquella a {{competitors | los competidores directos del Cliente en la actividad y en los países a
          los que se destinen los Servicios}}.

          Quedan a salvo los encargos que el Proveedor haya dado a conocer antes de suscribirse esa Orden de
          Trabajo. La restricción protege la Información Confidencial del Cliente, se ha tenido en cuenta al
          fijar el Precio y cesará si el Proveedor resuelve el Contrato por incumplimiento del Cliente.

  indemnification:
    title: Indemnidad
    text: |
      El Proveedor mantendrá indemne al Cliente frente a toda reclamación de un tercero por infracción de sus
      Derechos de Propiedad Intelectual por los Servicios o los Entregables, salvo en cuanto derive de los
      Materiales del Cliente o de una modificación o combinación que el Proveedor no haya hecho ni aprobado.
      Deberá además obtener para el Cliente el derecho a seguir usando el elemento afectado, sustituirlo por
      otro equivalente o, si nada de ello es razonablemente posible, restituir su Precio.
    options:
      ip-infringement-only:
        label: Solo por infracción de derechos
        text: |
          Ninguna parte asume otra obligación de indemnidad.
      standard-mutual:
        label: Indemnidad recíproca
        text: |
          El Cliente mantendrá indemne al Proveedor frente a toda reclamación de un tercero por infracción de
          sus derechos por los Materiales del Cliente, usados conforme al Contrato.

          Cada parte mantendrá indemne a la otra frente a las reclamaciones de terceros por muerte, lesiones o
          daños materiales, en cuanto deriven de su negligencia, y frente a las que deriven de sus
          infracciones legales.
      broad-provider:
        label: Indemnidad amplia a cargo del Proveedor
        text: |
          El Proveedor mantendrá también indemnes al Cliente y a su grupo frente a toda reclamación de
          terceros, en cuanto derive de un incumplimiento contractual o legal, de negligencia o de una pérdida
          de datos imputables al Proveedor o a sus subcontratistas, y frente a toda pretensión del personal de
          estos de tener relación laboral con el Cliente. El Cliente no asume obligación de indemnidad.
    closing: |
      Mantener indemne supone asumir la defensa y pagar las condenas, las transacciones y los gastos
      razonables de defensa. La parte protegida notificará sin demora la reclamación, dejará a la otra dirigir
      la defensa y colaborará a costa de esta. Se requerirá su consentimiento para toda transacción que la
      obligue o reconozca su culpa.

  liability-cap:
    title: Limitación de responsabilidad
    text: |
      Ninguna parte responderá de los daños indirectos o consecuenciales, del lucro cesante ni de la pérdida
      de ingresos o de reputación.
    options:
      12-months-fees:
        label: Límite del Precio de 12 meses
        text: |
          La responsabilidad total de cada parte derivada del Contrato o relacionada con él, por cualquier
          título, incluida la negligencia, se limita al Precio Anual.
      fees-per-sow:
        label: Límite del Precio de cada Orden de Trabajo
        text: |
          La responsabilidad total de cada parte derivada de una Orden de Trabajo o relacionada con ella, por
          cualquier título, incluida la negligencia, se limita al Precio pagado y debido por esa Orden. La
          derivada del Contrato en su conjunto o relacionada con él se limita al Precio Anual.
      2x-annual-fees:
        label: Límite del doble del Precio Anual
        text: |
          La responsabilidad total de cada parte derivada del Contrato o relacionada con él, por cualquier
          título, incluida la negligencia, se limita al doble del Precio Anual.
    closing: |
      Esta cláusula no se aplica a las obligaciones de indemnidad de la cláusula {{#indemnification}} ni al
      incumplimiento deliberado de la cláusula {{#confidentiality-term}}.

  unlimited-liabilities: shared

  insurance:
    title: Seguros
    text: |
      Durante el Contrato y el año siguiente, el Proveedor mantendrá con aseguradoras de reconocida solvencia
      los seguros que la ley le exija y la cobertura indicada en esta cláusula, o su equivalente en otra
      moneda.
    options:
      standard:
        label: Cobertura ordinaria
        text: |
          La suma asegurada por siniestro será, como mínimo, de:
          - [if CALIFORNIA] 1.000.000 de dólares estadounidenses por responsabilidad civil general; y
          - [if ENGLAND_WALES] 1.000.000 de libras esterlinas por responsabilidad civil general; y
          - [if SPAIN] 1.000.000 de euros por responsabilidad civil general; y
          - [if CALIFORNIA] 1.000.000 de dólares estadounidenses por responsabilidad civil profesional.
          - [if ENGLAND_WALES] 1.000.000 de libras esterlinas por responsabilidad civil profesional.
          - [if SPAIN] 1.000.000 de euros por responsabilidad civil profesional.
      enhanced:
        label: Cobertura reforzada
        text: |
          La suma asegurada por siniestro será, como mínimo, de:
          - [if CALIFORNIA] 2.000.000 de dólares estadounidenses por responsabilidad civil general, con el
            Cliente como asegurado adicional;
          - [if ENGLAND_WALES] 2.000.000 de libras esterlinas por responsabilidad civil general, con el
            Cliente como asegurado adicional;
          - [if SPAIN] 2.000.000 de euros por responsabilidad civil general, con el Cliente como asegurado
            adicional;
          - [if CALIFORNIA] 5.000.000 de dólares estadounidenses por responsabilidad civil profesional; y
          - [if ENGLAND_WALES] 5.000.000 de libras esterlinas por responsabilidad civil profesional; y
          - [if SPAIN] 5.000.000 de euros por responsabilidad civil profesional; y
          - [if CALIFORNIA] 2.000.000 de dólares estadounidenses por ciberriesgos y protección de datos.
          - [if ENGLAND_WALES] 2.000.000 de libras esterlinas por ciberriesgos y protección de datos.
          - [if SPAIN] 2.000.000 de euros por ciberriesgos y protección de datos.
      basic:
        label: Cobertura básica
        text: |
          [if CALIFORNIA] La suma asegurada por siniestro será, como mínimo, de 500.000 dólares
          estadounidenses por responsabilidad civil general.

          [if ENGLAND_WALES] La suma asegurada por siniestro será, como mínimo, de 500.000 libras esterlinas
          por responsabilidad civil general.

          [if SPAIN] La suma asegurada por siniestro será, como mínimo, de 500.000 euros por responsabilidad
          civil general.
    closing: |
      El Proveedor entregará los certificados cuando se le soliciten y notificará sin demora la cancelación o
      reducción de la cobertura. El seguro no amplía ni reduce su responsabilidad.

  term:
    title: Duración y resolución
    text: |
      El Contrato rige desde la Fecha de Entrada en Vigor por tiempo indefinido. Mientras no haya ninguna
      Orden de Trabajo en vigor, cualquiera de las partes podrá ponerle fin mediante notificación.

      Cada parte podrá resolver el Contrato o la Orden de Trabajo afectada, mediante notificación, si la otra:
      - incurre en un incumplimiento grave y no lo subsana en los 30 días siguientes a ser requerida; o
      - cesa en su actividad o, en cuanto la legislación concursal admita esta causa, deviene insolvente.

  termination-convenience:
    title: Desistimiento
    options:
      no-convenience:
        label: Sin facultad de desistimiento
        text: |
          Ninguna parte podrá desistir de una Orden de Trabajo, ni del Contrato mientras haya alguna en vigor.
          La Orden de Trabajo que no tenga fecha de terminación ni Entregable final se extinguirá a los 12
          meses de su inicio, salvo que las partes la prorroguen.
      mutual-30-days:
        label: Cualquiera de las partes, con preaviso de 30 días
        text: |
          Cualquiera de las partes podrá desistir del Contrato o de una Orden de Trabajo, sin expresar causa y
          sin penalización, con preaviso de 30 días.
      mutual-60-days:
        label: Cualquiera de las partes, con preaviso de 60 días
        text: |
          Cualquiera de las partes podrá desistir del Contrato o de una Orden de Trabajo, sin expresar causa y
          sin penalización, con preaviso de 60 días.

  consequences:
    title: Efectos de la extinción
    text: |
      La extinción del Contrato conlleva la de todas las Órdenes de Trabajo. Al extinguirse una de ellas:
      - el Cliente pagará los Servicios prestados y los gastos aprobados y devengados hasta esa fecha;
      - el Proveedor restituirá el Precio cobrado por Servicios no prestados;
      - el Proveedor entregará los trabajos en curso ya pagados, a los que se aplicará la cláusula
        {{#ip-ownership}} como si fueran Entregables;
      - cada parte devolverá o destruirá, previa solicitud, los materiales y la Información Confidencial de la
        otra, salvo lo que deba conservar por ley o siga teniendo licenciado; y
      - el Proveedor colaborará razonablemente en el traspaso, previa solicitud y a las tarifas vigentes,
        durante un máximo de 30 días.

  force-majeure: shared
  transfer: shared
  notices: shared
  severability: shared
  general: shared
  governing-law: shared
  dispute-resolution: shared
