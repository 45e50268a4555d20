title: Contrato de encargo del tratamiento
description: Regula el tratamiento de datos personales por un proveedor por cuenta de su cliente, con todo el contenido que exige el artículo 28, apartado 3, del RGPD.

roles:
  controller: Responsable
  processor: Encargado

blanks:
  service_agreement: Contrato de servicios (título y fecha)
  breach_notice_hours: Horas para notificar una violación de la seguridad
  processing_purpose: Naturaleza y finalidad del tratamiento
  data_subjects: Categorías de interesados
  data_categories: Tipos de datos personales
  subprocessors: Subencargados, con sus funciones y ubicaciones

clauses:
  scope:
    title: Objeto y duración
    text: |
      El Encargado trata datos personales por cuenta del Responsable al prestar los servicios objeto del
      siguiente contrato: {{service_agreement}} (los «**Servicios**»). El tratamiento se describe en el anexo
      {{#processing}}.

      El Acuerdo se aplicará mientras el Encargado o un subencargado conserve esos datos personales. En
      materia de protección de datos, prevalece sobre el contrato de los Servicios. Sus términos tienen el
      significado que les da el Reglamento (UE) 2016/679 (el «**RGPD**»).

  controller-duties:
    title: Derechos y obligaciones del Responsable
    text: |
      El Responsable determina los fines y medios del tratamiento. Le corresponde contar con una base
      jurídica, informar a los interesados y velar por la licitud de sus instrucciones. Podrá impartir nuevas
      instrucciones por escrito en cualquier momento.

  instructions:
    title: Instrucciones documentadas
    text: |
      El Encargado se atendrá exclusivamente a las instrucciones documentadas del Responsable al tratar los
      datos personales, también en cuanto a las transferencias a un tercer país o a una organización
      internacional, a menos que el Derecho de la Unión o de los Estados miembros al que esté sujeto le
      imponga otra cosa. En ese caso, advertirá al Responsable de tal exigencia antes del tratamiento, a no
      ser que ese Derecho lo impida por razones importantes de interés público.

      Si el Encargado considera que una instrucción vulnera el RGPD u otras normas de protección de datos de
      la Unión o de los Estados miembros, lo comunicará de inmediato al Responsable y podrá dejarla en
      suspenso hasta que sea confirmada o modificada.

  staff:
    title: Confidencialidad del personal
    text: |
      El Encargado solo dará acceso a los datos personales a quienes los necesiten para los Servicios y hayan
      asumido un compromiso de confidencialidad o estén sujetos a un deber legal de confidencialidad adecuado.

  security:
    title: Seguridad del tratamiento
    text: |
      El Encargado adoptará todas las medidas que exige el artículo 32 del RGPD y, como mínimo, las del anexo
      {{#measures}}. Podrá sustituir una medida por otra que no proteja en menor grado los datos personales,
      dejando constancia del cambio.

  subprocessors:
    title: Subencargados
    text: |
      El Responsable concede una autorización general para recurrir a subencargados, que inicialmente son los
      del anexo {{#processing}}. El Encargado avisará por escrito con 30 días de antelación de toda
      incorporación o sustitución. Si el Responsable se opone en ese plazo por motivos de protección de datos,
      el Encargado no recurrirá a ese subencargado para los datos personales y, de no convenirse una
      alternativa, cualquiera de las partes podrá poner fin sin penalización a los Servicios afectados.

      El Encargado impondrá a cada subencargado, mediante contrato escrito, las mismas obligaciones de
      protección de datos que contiene el Acuerdo. Seguirá respondiendo plenamente ante el Responsable del
      cumplimiento del subencargado.

  transfers:
    title: Transferencias internacionales
    text: |
      El Encargado solo transferirá datos personales fuera del Espacio Económico Europeo siguiendo
      instrucciones documentadas del Responsable y conforme al capítulo V del RGPD, en particular al amparo de
      una decisión de adecuación o de cláusulas contractuales tipo.

  data-subjects:
    title: Derechos de los interesados
    text: |
      Atendida la naturaleza del tratamiento, y en la medida de lo posible, el Encargado asistirá al
      Responsable con medidas técnicas y organizativas apropiadas para atender las solicitudes de ejercicio de
      los derechos del capítulo III del RGPD. Le trasladará sin demora las que reciba y no las contestará
      salvo que se le indique.

  assistance:
    title: Violaciones de la seguridad y demás asistencia
    text: |
      El Encargado notificará al Responsable toda violación de la seguridad de los datos personales sin
      dilación indebida y, a más tardar, {{breach_notice_hours}} horas después de tener constancia de ella.
      Indicará, de forma gradual si es preciso:
      - la naturaleza de la violación, con las categorías y el número aproximado de interesados y de
        registros;
      - sus posibles consecuencias y las medidas adoptadas o propuestas; y
      - un punto de contacto que pueda ampliar la información.

      Atendidas la naturaleza del tratamiento y la información de que disponga, el Encargado ayudará al
      Responsable a cumplir los artículos 32 a 36 del RGPD, relativos a la seguridad, la notificación de las
      violaciones a las autoridades y su comunicación a los interesados, las evaluaciones de impacto y la
      consulta previa.

  deletion:
    title: Devolución y supresión
    text: |
      Dentro de los 30 días siguientes al fin de los Servicios, el Encargado, a elección del Responsable,
      suprimirá todos los datos personales o los devolverá en un formato de uso común, y eliminará las copias
      existentes, salvo que el Derecho de la Unión o de los Estados miembros obligue a conservarlas.
      Confirmará la supresión por escrito.

  audits:
    title: Información y auditorías
    text: |
      El Encargado facilitará al Responsable cuanta información sea necesaria para demostrar el cumplimiento
      del artículo 28 del RGPD, permitirá las auditorías, incluidas las inspecciones, que practique el
      Responsable o el auditor que este designe y colaborará en ellas.

      El Responsable anunciará las inspecciones con 14 días de antelación, salvo que una violación de la
      seguridad o una autoridad de control exija un plazo menor, y guardará reserva sobre lo que llegue a
      conocer. Cada parte asumirá sus propios gastos.

  non-compliance:
    title: Incumplimiento
    text: |
      Si el Encargado incumple el Acuerdo, el Responsable podrá suspender el tratamiento y, si el cumplimiento
      no se restablece en el plazo de 30 días, poner fin a los Servicios afectados. La responsabilidad frente
      a los interesados y el derecho de repetición entre las partes se rigen por el artículo 82 del RGPD.

  notices: shared
  general: shared
  severability: shared
  governing-law: shared

annexes:
  processing:
    title: Descripción del tratamiento
    text: |
      **Naturaleza y finalidad.** El Encargado recoge, conserva, consulta, transmite y suprime datos
      personales en la medida necesaria para la siguiente finalidad: {{processing_purpose}}.

      **Categorías de interesados.** Los datos personales se refieren a: {{data_subjects}}.

      **Tipos de datos personales.** El tratamiento, que solo incluye categorías especiales de datos si se
      mencionan aquí, comprende los siguientes: {{data_categories}}.

      **Subencargados autorizados.** En la fecha del Acuerdo son los siguientes: {{subprocessors}}.

  measures:
    title: Medidas técnicas y organizativas
    text: |
      **Acceso.** Cuentas individuales con los mínimos privilegios necesarios, autenticación multifactor para
      el acceso remoto y de administración, y control de entrada a las instalaciones.

      **Protección de los datos.** Cifrado en tránsito y en reposo, seudonimización cuando la finalidad lo
      permita, separación de los datos de otros clientes y borrado seguro de los soportes.

      **Integridad y disponibilidad.** Actualizaciones de seguridad puntuales, protección frente a programas
      maliciosos, registros de accesos y cambios, y copias de seguridad periódicas cuya restauración se
      comprueba.

      **Organización.** Formación del personal, procedimiento escrito de gestión de incidentes y evaluación
      anual de la eficacia de estas medidas.
