# Wording that is written once for every template of the library in Spanish.

phrases:
  locale: es-ES
  date: DAY de MONTH de YEAR
  months: [enero, febrero, marzo, abril, mayo, junio, julio, agosto, septiembre, octubre, noviembre, diciembre]
  partyName: Nombre o razón social (ROLE)
  partyAddress: Domicilio (ROLE)
  terms: Cláusulas
  annex: Anexo
  notice: Esta plantilla ha sido redactada por un modelo de lenguaje y ningún abogado la ha revisado. Compruebe que se ajusta a la legislación que le sea aplicable.

categories:
  legal: Confidencialidad y protección de datos
  services: Servicios y trabajo autónomo
  software: Software y licencias
  sales: Compraventa y distribución
  employment: Relaciones laborales
  renting: Arrendamientos
  finance: Préstamos y garantías
  company: Asuntos societarios
  consents: Consentimientos y autorizaciones
  disputes: Transacciones y controversias
  agents: Agentes y depósito en garantía

blanks:
  start_date: Fecha de inicio
  end_date: Fecha de finalización
  notice_days: Días de preaviso
  payment_days: Días para pagar una factura
  territory: Territorio
  liability_cap: Límite de responsabilidad
  governing_law: País o estado cuyo Derecho se aplica
  courts: Ciudad de los tribunales competentes

parties:
  title: Reunidos
  text: |
    **{{name}}**, con domicilio en {{address}} (en adelante, «**{{role}}**»)

preamble: |
  Las partes convienen las siguientes cláusulas (el «**Acuerdo**»), que, salvo que en ellas se disponga otra
  cosa, surtirán efecto en la fecha de la última firma.

clauses:
  invoices:
    title: Facturación
    text: |
      Las facturas se pagarán por transferencia bancaria dentro de los {{payment_days}} días siguientes a su
      recepción. Los precios no incluyen el impuesto sobre el valor añadido ni tributos análogos, que se
      repercutirán cuando proceda.

      La parte que discuta una factura expondrá sus motivos antes del vencimiento y pagará el importe no
      controvertido. Las cantidades vencidas e impagadas devengarán el interés legal de demora.

  confidentiality:
    title: Confidencialidad
    text: |
      Cada parte guardará secreto sobre la información no pública que reciba de otra con ocasión del Acuerdo,
      la utilizará solo para los fines de este y la comunicará únicamente a los empleados, colaboradores y
      asesores que la necesiten y estén obligados a guardar reserva.

      Este deber subsistirá hasta tres años después de la extinción del Acuerdo y, respecto de los secretos
      empresariales, mientras conserven tal condición. No alcanza a la información que quien la recibe haya
      obtenido lícitamente por otra vía o desarrollado de forma independiente, ni a las revelaciones que la
      ley exija o ampare.

  personal-data:
    title: Datos personales
    text: |
      Cada parte cumplirá la normativa de protección de datos que le sea aplicable. Antes de que una parte
      trate datos personales por cuenta de otra, ambas suscribirán un contrato de encargo del tratamiento.

  independence:
    title: Independencia de las partes
    text: |
      Las partes son empresarios independientes. Cada una organiza su propio trabajo y asume sus impuestos,
      cotizaciones sociales y seguros. El Acuerdo no crea relación laboral ni societaria alguna, y ninguna
      parte podrá obligar a otra salvo que en él se prevea.

  liability:
    title: Responsabilidad
    text: |
      Ninguna parte responderá de los daños que no fueran razonablemente previsibles al celebrarse el Acuerdo.
      La responsabilidad total de cada parte en virtud de este se limita a {{liability_cap}}.

      Estos límites no se aplican al precio ni a los honorarios pactados, a los casos de fraude, dolo o culpa
      grave, a los de muerte o lesiones corporales, ni a ninguna responsabilidad que la ley no permita
      limitar.

  termination-for-cause:
    title: Resolución por incumplimiento
    text: |
      Cualquier parte podrá resolver el Acuerdo con efecto inmediato, mediante notificación, si otra incurre
      en un incumplimiento grave que no sea subsanable o que no subsane dentro de los 14 días siguientes a un
      requerimiento en el que se describa.

      La extinción del Acuerdo no afectará a los derechos ya adquiridos ni a las estipulaciones que, por su
      naturaleza, deban subsistir.

  force-majeure:
    title: Fuerza mayor
    text: |
      Ninguna parte responderá del incumplimiento de obligaciones distintas de las de pago que se deba a un
      suceso ajeno a su control razonable, siempre que lo notifique sin demora y haga cuanto razonablemente
      pueda por reanudar el cumplimiento. Si el suceso dura más de 60 días, cualquier parte podrá resolver el
      Acuerdo mediante notificación.

  notices:
    title: Notificaciones
    text: |
      Las notificaciones previstas en el Acuerdo se harán por escrito y se dirigirán al domicilio del
      destinatario que figura en el encabezamiento o a la dirección postal o electrónica que haya designado al
      efecto. Surtirán efecto desde su entrega. Cuando la ley exija una forma más rigurosa para una
      notificación, deberá observarse esa forma.

  general:
    title: Disposiciones generales
    text: |
      El Acuerdo, junto con los documentos a los que se remite, recoge todo lo pactado entre las partes sobre
      su objeto. Solo podrá modificarse por escrito y con el consentimiento de todas ellas. El retraso en el
      ejercicio de un derecho no implica renuncia a él.

      Salvo que el Acuerdo disponga otra cosa, ninguna parte podrá cederlo sin el consentimiento escrito de
      todas las demás, y los días se entenderán naturales.

  severability:
    title: Nulidad parcial
    text: |
      Si alguna estipulación del Acuerdo resultara nula o ineficaz, las demás seguirán en vigor. Nada de lo
      aquí pactado priva a las partes de los derechos que la ley declare irrenunciables.

  governing-law:
    title: Ley aplicable y jurisdicción
    text: |
      El Acuerdo se rige por el Derecho de {{governing_law}}. Las partes someten cualquier controversia
      relacionada con él a la competencia exclusiva de los juzgados y tribunales de {{courts}}, salvo que una
      norma imperativa reconozca a alguna de ellas el derecho a otro fuero.

execution:
  title: Firmas
  text: |
    Las partes podrán firmar el Acuerdo de forma electrónica o manuscrita, en uno o varios ejemplares. Quien
    firme en nombre de una entidad o de otra persona declara tener facultades suficientes para ello.
