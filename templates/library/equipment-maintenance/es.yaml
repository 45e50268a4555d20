title: Contrato de mantenimiento de equipos
description: Cubre las revisiones periódicas y la reparación de máquinas o instalaciones, con un tiempo de respuesta ante averías.

roles:
  customer: Cliente
  provider: Prestador

blanks:
  equipment: Equipos, con sus números de serie
  site: Ubicación de los equipos
  service_interval: Periodicidad de las revisiones
  service_hours: Días y horario de servicio
  response_hours: Tiempo de respuesta en horas de servicio
  hourly_rate: Tarifa por hora para otros trabajos
  annual_fee: Cuota anual

clauses:
  equipment:
    title: Equipos cubiertos
    text: |
      A partir del {{start_date}}, el Prestador se encargará del mantenimiento de lo siguiente: {{equipment}}
      (los «**Equipos**»), con ubicación en {{site}}. En su primera visita dejará constancia del estado de los
      Equipos y presupuestará aparte las averías preexistentes.

  servicing:
    title: Mantenimiento preventivo
    text: |
      El Prestador revisará los Equipos, en fechas previamente convenidas, con la siguiente periodicidad:
      {{service_interval}}. La revisión comprende la inspección, la limpieza, el ajuste y una prueba de
      funcionamiento y seguridad, conforme a las instrucciones del fabricante.

      Tras cada visita, el Prestador entregará al Cliente un parte con los trabajos realizados, las piezas
      empleadas y las reparaciones que recomiende. Si los Equipos no son seguros, lo advertirá de inmediato y
      el Cliente los dejará fuera de servicio.

  breakdowns:
    title: Averías
    text: |
      El Cliente podrá dar aviso de las averías en el siguiente horario: {{service_hours}}. Si la avería
      impide el funcionamiento de los Equipos, el Prestador iniciará la intervención en un plazo de
      {{response_hours}} horas, computadas solo dentro de ese horario. Atenderá las demás averías en el plazo
      de cinco días hábiles.

      Cada vez que incumpla el tiempo de respuesta, el Prestador abonará al Cliente una doceava parte de la
      cuota anual, hasta un máximo de una cuarta parte de esa cuota al año. Lo abonado se imputará a la
      indemnización que proceda.

      Si una reparación va a durar más de cinco días hábiles, el Prestador ofrecerá un equipo de sustitución
      cuando le sea razonablemente posible. Si la reparación resulta antieconómica o las piezas ya no se
      fabrican, lo advertirá antes de comenzar.

  exclusions:
    title: Alcance de la cuota
    text: |
      La cuota anual cubre la mano de obra y los desplazamientos de las revisiones periódicas y de las averías
      surgidas con el uso normal. No cubre:
      - los repuestos y consumibles;
      - los daños por uso indebido, accidente, fallo del suministro eléctrico o intervención de terceros; ni
      - el traslado, la mejora o el reacondicionamiento completo de los Equipos.

      El Prestador presupuestará previamente estas prestaciones, con la mano de obra a {{hourly_rate}} la
      hora. Las piezas deberán ser originales o de calidad equivalente y pasarán a ser del Cliente una vez
      pagadas.

  customer-duties:
    title: Obligaciones del Cliente
    text: |
      El Cliente utilizará los Equipos según las instrucciones del fabricante, comunicará sin demora las
      averías, facilitará un acceso seguro en los momentos convenidos y hará copia de seguridad de los datos
      que contengan. Avisará al Prestador antes de trasladarlos o modificarlos.

  fee:
    title: Precio
    text: |
      La cuota anual es de {{annual_fee}} y se facturará por partes iguales al comienzo de cada trimestre. Si
      un equipo se retira definitivamente del servicio, la cuota se reducirá proporcionalmente desde el
      trimestre siguiente.

  invoices: shared

  warranty:
    title: Garantía
    text: |
      El Prestador empleará técnicos cualificados y subsanará gratuitamente los defectos de sus trabajos o
      piezas que se manifiesten en el plazo de 12 meses. No garantiza el funcionamiento ininterrumpido de los
      Equipos.

  term:
    title: Duración
    text: |
      El Acuerdo tiene una duración de un año y se prorrogará por periodos anuales, salvo que cualquiera de
      las partes lo denuncie al menos {{notice_days}} días antes del fin de la anualidad. A su extinción, el
      Prestador entregará el historial de mantenimiento y las llaves o códigos de acceso que tenga.

  termination-for-cause: shared
  liability: shared
  force-majeure: shared
  notices: shared
  general: shared
  severability: shared
  governing-law: shared
