title: Contrato de suscripción SaaS
roles: { a: Proveedor, b: Cliente }

blanks:
  service: Denominación o descripción del servicio
  fees: Precio anual de la suscripción
  usageLimits: Número de usuarios u otros límites de uso
  initialTerm: Duración del primer período de suscripción

background: |
  Que el Proveedor explota un programa informático que pone a disposición de sus clientes a través de
  internet.

  Que el Cliente desea suscribirse a él para utilizarlo en su actividad, con arreglo a las siguientes
  cláusulas.

clauses:
  definitions:
    title: Definiciones
    text: |
      A los efectos del Contrato, se entiende por:
      - «**Precio Anual**», el Precio pagado y el debido por los 12 meses anteriores al primer hecho que
        origine una reclamación o, si este ocurre en el primer año, por dicho año;
      - «**Datos del Cliente**», los que el Cliente o sus Usuarios introduzcan en el Servicio y los resultados
        que este genere para ellos a partir de aquellos;
      - «**Documentación**», la descripción del Servicio y las instrucciones de uso que el Proveedor tenga
        publicadas en cada momento;
      - «**Precio**», la retribución prevista en la cláusula {{#fees}};
      - «**Pedido**», la hoja de pedido o el pedido en línea del Servicio aceptado por ambas partes;
      - «**Incidente de Seguridad**», el acceso, la comunicación, la alteración o la pérdida no autorizados de
        Datos del Cliente en poder del Proveedor o de sus subcontratistas;
      - «**Servicio**», {{service | el servicio de software alojado que se identifica en el Pedido}}, con sus
        actualizaciones;
      - «**Período de Suscripción**», el inicial previsto en la cláusula {{#auto-renewal}} y cada una de sus
        prórrogas; y
      - «**Usuario**», el empleado, colaborador o agente informático al que el Cliente autorice a usar el
        Servicio.

      El Pedido forma parte del Contrato, pero solo prevalecerá sobre una cláusula si la cita expresamente.
      Carecen de efecto las condiciones impresas en órdenes de compra o facturas.

  subscription:
    title: Objeto
    text: |
      El Proveedor pondrá el Servicio a disposición del Cliente durante cada Período de Suscripción y le
      concede el derecho no exclusivo a que sus Usuarios utilicen el Servicio y la Documentación en la
      actividad del Cliente y de su grupo. Dicho uso tiene como límite {{usageLimits | el número de Usuarios y
      los volúmenes que, en su caso, indique el Pedido}}.

      El Proveedor podrá actualizar el Servicio, sin reducir sustancialmente sus funciones ni su seguridad
      durante un Período de Suscripción. Podrá valerse de subcontratistas, de los que responderá como de sí
      mismo.

      El Proveedor y sus licenciantes conservan todos los derechos sobre el Servicio y la Documentación. El
      Proveedor podrá aprovechar libremente las sugerencias que el Cliente le haga sobre ellos.

  acceptable-use:
    title: Obligaciones del Cliente
    text: |
      El Cliente custodiará sus credenciales, responderá de sus Usuarios y garantiza que está facultado para
      introducir en el Servicio los Datos del Cliente. Se abstendrá de:
      - revender el Servicio o ponerlo a disposición de quien no sea Usuario;
      - copiarlo o someterlo a ingeniería inversa, salvo en cuanto la ley le reconozca un derecho
        irrenunciable a hacerlo;
      - eludir sus límites o medidas de seguridad, o introducir código malicioso; y
      - utilizarlo de forma ilícita, en particular vulnerando sanciones internacionales, controles de
        exportación o derechos ajenos.

      El Proveedor podrá suspender el uso que infrinja esta cláusula o ponga en peligro el Servicio o a otros
      clientes. Avisará antes al Cliente cuando sea razonablemente posible, limitará la suspensión a lo
      necesario y restablecerá el acceso en cuanto cese su causa.

  uptime-sla:
    title: Disponibilidad
    options:
      99-9-percent:
        label: Disponibilidad del 99,9 %
        text: |
          El Proveedor mantendrá el Servicio disponible al menos el 99,9 % de cada mes natural. Por cada mes
          en que no lo haga, el Cliente tendrá derecho a una bonificación de:
          - un 10 % del Precio de ese mes, si la disponibilidad fue al menos del 99 %; o
          - un 25 % del Precio de ese mes, si fue inferior.
      99-5-percent:
        label: Disponibilidad del 99,5 %
        text: |
          El Proveedor mantendrá el Servicio disponible al menos el 99,5 % de cada mes natural. Por cada mes
          en que no lo haga, el Cliente tendrá derecho a una bonificación de:
          - un 5 % del Precio de ese mes, si la disponibilidad fue al menos del 98 %; o
          - un 15 % del Precio de ese mes, si fue inferior.
      99-99-percent:
        label: Disponibilidad del 99,99 %
        text: |
          El Proveedor mantendrá el Servicio disponible al menos el 99,99 % de cada mes natural. Por cada mes
          en que no lo haga, el Cliente tendrá derecho a una bonificación de:
          - un 10 % del Precio de ese mes, si la disponibilidad fue al menos del 99,9 %;
          - un 25 % del Precio de ese mes, si fue inferior al 99,9 % pero al menos del 99 %; o
          - un 50 % del Precio de ese mes, si fue inferior.
      commercially-reasonable:
        label: Esfuerzos comercialmente razonables
        text: |
          El Proveedor hará esfuerzos comercialmente razonables para mantener el Servicio disponible en todo
          momento y para anunciar el mantenimiento programado. No se compromete a un porcentaje de
          disponibilidad, ni se devengarán bonificaciones.
    closing: |
      [unless uptime-sla: commercially-reasonable] El Servicio está disponible cuando los Usuarios pueden
      acceder a él y utilizar sus funciones principales. Se excluyen del cómputo:
      - hasta cuatro horas mensuales de mantenimiento anunciado con al menos 48 horas de antelación;
      - los fallos debidos al Cliente, a sus equipos o a su conexión, y las suspensiones que permite el
        Contrato; y
      - los sucesos a los que se aplique la cláusula {{#force-majeure}}.

      [unless uptime-sla: commercially-reasonable] El Proveedor informará de la disponibilidad cuando se le
      solicite. El Cliente deberá reclamar la bonificación en los 30 días siguientes al fin del mes, y el
      Proveedor la descontará de la siguiente factura o, de no haberla, la abonará.

      [unless uptime-sla: commercially-reasonable] Si el compromiso se incumple en tres de seis meses
      consecutivos, el Cliente podrá resolver el Contrato mediante notificación en los 30 días siguientes.
      Esta facultad y las bonificaciones sustituyen a cualquier otra acción por dicho incumplimiento.

  support-response:
    title: Soporte
    text: |
      El Precio incluye el soporte. Es crítica la incidencia que paraliza el Servicio o una función principal
      sin solución alternativa. Son horas laborables las comprendidas entre las 9:00 y las 17:00 de los días
      hábiles del lugar de establecimiento del Proveedor.
    options:
      premium-24-7:
        label: Preferente e ininterrumpido
        text: |
          El Proveedor recibirá avisos por teléfono y correo electrónico a cualquier hora, asignará un
          interlocutor al Cliente y responderá:
          - a las incidencias críticas, en una hora, cualquier día, trabajando después en ellas sin
            interrupción; y
          - a las demás solicitudes, en cuatro horas laborables.
      standard-business:
        label: En horario laborable
        text: |
          El Proveedor recibirá avisos por teléfono y correo electrónico en horas laborables y responderá:
          - a las incidencias críticas, en cuatro horas laborables; y
          - a las demás solicitudes, en un día hábil.
      basic-email:
        label: Solo por correo electrónico
        text: |
          El Proveedor recibirá avisos por correo electrónico, procurará responder en dos días hábiles y dará
          prioridad a las incidencias críticas.
    closing: |
      Solo cuenta como respuesta la que entre en el fondo, y no el acuse de recibo automático. El Proveedor
      hará lo razonable por corregir cada incidencia, con la urgencia que requieran sus efectos.

  fees:
    title: Precio y pago
    text: |
      El Cliente pagará {{fees | la cuota indicada en el Pedido}} por cada año de suscripción, y la parte
      proporcional por las fracciones de año. Salvo que el Pedido disponga otra cosa, el Proveedor facturará
      por años anticipados y cada factura vencerá a los 30 días de su recepción. El Precio no incluye el
      impuesto sobre el valor añadido ni otros tributos indirectos, que el Cliente abonará cuando proceda su
      repercusión.

      [if CALIFORNIA] Las cantidades vencidas devengarán un interés simple del 10 % anual o, si fuera
      inferior, el máximo legal.

      [if ENGLAND_WALES] Las cantidades vencidas devengarán el interés previsto en la Late Payment of
      Commercial Debts (Interest) Act 1998.

      [if SPAIN] Las cantidades vencidas devengarán el interés previsto en la Ley 3/2004, de lucha contra la
      morosidad en las operaciones comerciales.

      Si una cantidad no discutida de buena fe sigue impagada 15 días después de reclamarse por escrito, el
      Proveedor podrá suspender el Servicio hasta su pago.

  price-changes:
    title: Revisión del Precio
    text: |
      El Precio es fijo durante cada Período de Suscripción.
    options:
      30-day-notice:
        label: Preaviso de 30 días
        text: |
          El Proveedor podrá revisarlo para el siguiente Período de Suscripción notificándolo al menos 30 días
          antes de su inicio.
      60-day-notice:
        label: Preaviso de 60 días
        text: |
          El Proveedor podrá revisarlo para el siguiente Período de Suscripción notificándolo al menos 60 días
          antes de su inicio.
      90-day-notice:
        label: Preaviso de 90 días
        text: |
          El Proveedor podrá revisarlo para el siguiente Período de Suscripción notificándolo al menos 90 días
          antes de su inicio.
    closing: |
      [unless auto-renewal: manual-renewal] El Cliente podrá oponerse a la prórroga mediante notificación en
      los 20 días siguientes a que se le comunique una subida, aunque haya vencido el plazo de la cláusula
      {{#auto-renewal}}.

  data-ownership:
    title: Titularidad y uso de los datos
    text: |
      El Cliente conserva todos los derechos sobre los Datos del Cliente y autoriza al Proveedor a alojarlos,
      reproducirlos, transmitirlos y tratarlos en cuanto sea necesario para la prestación, la seguridad y el
      soporte del Servicio.
    options:
      customer-owns-all:
        label: Todos los datos son del Cliente
        text: |
          Pertenecen también al Cliente los registros de su uso del Servicio y cuanto derive de los Datos del
          Cliente. El Proveedor solo podrá utilizarlos para esos fines y para facturar. No los empleará, como
          tampoco los Datos del Cliente, para análisis, desarrollo de productos o entrenamiento de modelos, ni
          siquiera en forma anónima.
      customer-plus-aggregated:
        label: Uso de datos agregados por el Proveedor
        text: |
          El Proveedor podrá además elaborar estadísticas a partir de los Datos del Cliente y del uso del
          Servicio, siempre que se agreguen con las de otros clientes y no identifiquen al Cliente ni a
          persona física alguna. Serán de su titularidad y podrá utilizarlas en su actividad, durante el
          Contrato y después de él. No intentará reidentificarlas ni entrenará modelos con los propios Datos
          del Cliente.
      broad-provider-license:
        label: Licencia amplia al Proveedor
        text: |
          El Cliente concede además al Proveedor una licencia no exclusiva, mundial y sin canon, por toda la
          duración de los derechos, para disociar los Datos del Cliente y para reproducir y transformar el
          resultado con el fin de analizar, mejorar y desarrollar productos y de entrenar modelos. Lo así
          desarrollado pertenecerá al Proveedor, que podrá conservarlo, junto con los datos disociados, tras
          la extinción del Contrato.

          El Proveedor no venderá los Datos del Cliente, no intentará reidentificarlos ni permitirá que
          producto alguno revele la identidad del Cliente, su Información Confidencial o datos personales.
    closing: |
      Antes de que el Proveedor trate datos personales por cuenta del Cliente, las partes suscribirán el
      contrato de encargo del tratamiento que exija la ley, el cual prevalecerá sobre este respecto de dichos
      datos.

  security-standards:
    title: Seguridad
    text: |
      El Proveedor protegerá los Datos del Cliente con medidas técnicas y organizativas adecuadas al riesgo,
      entre ellas el cifrado en tránsito y en reposo, el control de accesos, copias de seguridad diarias y una
      prueba de intrusión independiente al año.
    options:
      soc-2-type-2:
        label: SOC 2 de tipo II
        text: |
          El Proveedor obtendrá cada año un informe independiente SOC 2 de tipo II sobre la seguridad,
          disponibilidad y confidencialidad del Servicio, y lo facilitará previa solicitud.
      iso-27001:
        label: ISO/IEC 27001
        text: |
          El Proveedor mantendrá una certificación acreditada ISO/IEC 27001 que abarque el Servicio, y
          facilitará, previa solicitud, el certificado y la declaración de aplicabilidad.
      soc2-and-iso:
        label: SOC 2 de tipo II e ISO/IEC 27001
        text: |
          El Proveedor obtendrá cada año un informe independiente SOC 2 de tipo II sobre la seguridad,
          disponibilidad y confidencialidad del Servicio, y mantendrá además una certificación acreditada
          ISO/IEC 27001 que lo abarque. Facilitará, previa solicitud, el informe, el certificado y la
          declaración de aplicabilidad.
    closing: |
      El Proveedor subsanará sin demora las deficiencias significativas que señalen sus auditores y notificará
      la pérdida de vigencia de tales acreditaciones.

      El Proveedor notificará al Cliente todo Incidente de Seguridad sin dilación indebida y dentro de las 72
      horas siguientes a tener conocimiento de él. Lo investigará y contendrá, y mantendrá informado al
      Cliente.

  mutual-confidentiality: shared

  warranties:
    title: Garantías
    text: |
      El Proveedor garantiza que el Servicio funcionará sustancialmente según describe la Documentación y que
      lo prestará con la pericia y la diligencia debidas. Si no corrige un fallo sustancial en los 30 días
      siguientes a su notificación, el Cliente podrá resolver el Contrato mediante notificación.

      **En cuanto la ley lo permita, el Proveedor no otorga ninguna otra garantía. No garantiza que el
      Servicio esté libre de errores, y quedan excluidas las garantías implícitas, entre ellas las de
      comerciabilidad, calidad satisfactoria e idoneidad para un fin determinado.**

  indemnities:
    title: Indemnidad
    text: |
      El Proveedor mantendrá indemne al Cliente frente a toda reclamación de un tercero por infracción de sus
      derechos de propiedad intelectual o industrial por el Servicio, salvo en cuanto derive de los Datos del
      Cliente o de un uso contrario al Contrato. Si es previsible que se impida el uso, el Proveedor obtendrá
      el derecho a continuarlo, modificará el Servicio para que no infrinja, sin merma sustancial de sus
      funciones, o, si nada de ello es razonablemente posible, resolverá el Contrato mediante notificación.

      El Cliente mantendrá indemne al Proveedor frente a toda reclamación de un tercero por infracción de sus
      derechos por los Datos del Cliente, usados para prestar el Servicio, o derivada de un uso ilícito del
      Servicio por el Cliente.

      Mantener indemne supone asumir la defensa y pagar las condenas, las transacciones y los gastos
      razonables de defensa. La parte protegida notificará sin demora la reclamación, dejará a la otra dirigir
      la defensa y colaborará a costa de esta. Se requerirá su consentimiento para toda transacción que la
      obligue o reconozca su culpa.

  liability-cap:
    title: Limitación de responsabilidad
    text: |
      Ninguna parte responderá de los daños indirectos o consecuenciales.
    options:
      12-months-fees:
        label: Límite del Precio de 12 meses
        text: |
          La responsabilidad total de cada parte derivada del Contrato o relacionada con él, por cualquier
          título, incluida la negligencia, se limita al Precio Anual.
      direct-damages-only:
        label: Solo daños directos
        text: |
          Cada parte responderá únicamente del daño emergente directo y acreditado. Ninguna responderá del
          lucro cesante ni de la pérdida de ingresos, ahorros, negocio o reputación, aunque sean directos.

          La responsabilidad total de cada parte derivada del Contrato o relacionada con él, por cualquier
          título, incluida la negligencia, se limita a la parte del Precio Anual efectivamente pagada.
      enhanced-data-breach:
        label: Límite superior para incidentes de seguridad
        text: |
          La responsabilidad total de cada parte derivada del Contrato o relacionada con él, por cualquier
          título, incluida la negligencia, se limita al Precio Anual.

          La del Proveedor por Incidentes de Seguridad debidos a su incumplimiento del Contrato tendrá, en
          lugar de ese, un límite independiente del triple del Precio Anual. Se considerarán daños directos
          los gastos razonables de investigación, de restauración de datos, de notificación a afectados y
          autoridades y de atención de las reclamaciones de aquellos.
    closing: |
      Esta cláusula no se aplica a las obligaciones de indemnidad de la cláusula {{#indemnities}}.

  unlimited-liabilities: shared

  auto-renewal:
    title: Duración y prórroga
    text: |
      El primer Período de Suscripción comienza en la Fecha de Entrada en Vigor y dura {{initialTerm | 12
      meses}}. El Contrato se extingue al vencer un Período de Suscripción sin prórroga.
    options:
      auto-renew-30-day-notice:
        label: Tácita, con preaviso de 30 días
        text: |
          La suscripción se prorrogará tácitamente por períodos sucesivos de 12 meses, salvo que una parte
          notifique su oposición al menos 30 días antes del vencimiento del período en curso.
      auto-renew-60-day-notice:
        label: Tácita, con preaviso de 60 días
        text: |
          La suscripción se prorrogará tácitamente por períodos sucesivos de 12 meses, salvo que una parte
          notifique su oposición al menos 60 días antes del vencimiento del período en curso.
      manual-renewal:
        label: Prórroga por acuerdo expreso
        text: |
          La suscripción solo se prorrogará por acuerdo escrito de ambas partes, y lo hará por 12 meses si no
          pactan otro plazo. El Proveedor recordará el vencimiento al Cliente con al menos 30 días de
          antelación.

  termination-rights:
    title: Resolución y desistimiento
    text: |
      Cada parte podrá resolver el Contrato, mediante notificación, si la otra:
      - incurre en un incumplimiento grave y no lo subsana en los 30 días siguientes a ser requerida; o
      - cesa en su actividad o, en cuanto la legislación concursal admita esta causa, deviene insolvente.
    options:
      locked-term:
        label: Plazo de obligado cumplimiento
        text: |
          Ninguna parte podrá desistir del Contrato durante un Período de Suscripción. El Precio de todo el
          período será exigible aunque el Cliente deje de usar el Servicio.
      exit-with-fee:
        label: Desistimiento con compensación
        text: |
          El Cliente podrá además desistir sin expresar causa, con preaviso de 30 días. Como precio de esa
          facultad pagará el 50 % del Precio correspondiente al resto del Período de Suscripción. El Proveedor
          compensará esa suma con lo anticipado por ese tiempo y restituirá el saldo.
      termination-with-notice:
        label: Libre desistimiento con preaviso
        text: |
          El Cliente podrá además desistir sin expresar causa y sin coste, con preaviso de 30 días. El
          Proveedor restituirá el Precio anticipado por el tiempo posterior a la extinción.
    closing: |
      Si el Cliente resuelve con causa, o cualquiera de las partes lo hace conforme a la cláusula
      {{#indemnities}} o {{#force-majeure}}, no se deberá Precio por el tiempo posterior a la extinción y el
      Proveedor restituirá el anticipado. Es resolución con causa la fundada, conforme a cualquier cláusula,
      en un fallo del Servicio. Si el Proveedor resuelve por incumplimiento del Cliente, este deberá lo mismo
      que si hubiera decidido darse de baja en esa fecha.

      [if SPAIN] Cuando el Reglamento (UE) 2023/2854 (Reglamento de Datos) faculte al Cliente para cambiar de
      proveedor, el Contrato no restringirá ese derecho. Las sumas previstas en esta cláusula para la baja
      anticipada seguirán siendo exigibles en cuanto dicho Reglamento lo permita.

  data-export:
    title: Exportación y supresión de los datos
    text: |
      El Cliente podrá exportar los Datos del Cliente en cualquier momento de la suscripción, sin coste, en un
      formato estructurado, de uso común y lectura mecánica. Extinguido el Contrato por cualquier causa,
      cesará su derecho a usar el Servicio, salvo para ese fin.
    options:
      30-day-export:
        label: 30 días
        text: |
          El Proveedor mantendrá los Datos del Cliente disponibles para su exportación durante los 30 días
          siguientes a la extinción del Contrato.
      60-day-export:
        label: 60 días
        text: |
          El Proveedor mantendrá los Datos del Cliente disponibles para su exportación durante los 60 días
          siguientes a la extinción del Contrato.
      90-day-export:
        label: 90 días
        text: |
          El Proveedor mantendrá los Datos del Cliente disponibles para su exportación durante los 90 días
          siguientes a la extinción del Contrato.
    closing: |
      En los 30 días siguientes al fin de ese plazo, o a una solicitud anterior del Cliente, el Proveedor
      suprimirá los Datos del Cliente de sus sistemas en producción y, en otros 60 días, de sus copias de
      seguridad. Solo podrá conservar lo que la ley le imponga y lo que la cláusula {{#data-ownership}} le
      permita expresamente usar después, y confirmará la supresión por escrito si se le solicita.

  force-majeure: shared
  transfer: shared
  notices: shared
  severability: shared
  general: shared
  governing-law: shared
  dispute-resolution: shared
