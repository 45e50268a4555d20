title: Contrato de encargo del tratamiento
roles: { a: Responsable, b: Encargado }

blanks:
  serviceAgreement: Denominación y fecha del contrato de servicios
  dataSubjects: Categorías de interesados
  dataCategories: Tipos de datos personales
  specialCategories: Categorías especiales de datos personales
  subprocessors: Subencargados ya autorizados
  customForum: Tribunal o institución arbitral competente

background: |
  Que el Encargado presta servicios al Responsable conforme a lo pactado en {{serviceAgreement | un contrato o
  pedido independiente}} (el «**Contrato de Servicios**») y, al prestarlos, trata datos personales por cuenta
  de este.

  Que las partes desean regular dicho tratamiento según exige la Normativa de Protección de Datos, a cuyo fin
  celebran el Contrato con arreglo a las siguientes cláusulas.

clauses:
  definitions:
    title: Definiciones
    text: |
      A los efectos del Contrato, se entiende por:
      - «**Precio Anual**», el pagado y el debido en virtud del Contrato de Servicios por los 12 meses
        anteriores al hecho que origine la reclamación o, si este ocurre en su primer año, por dicho año;
      - «**CCPA**», la California Consumer Privacy Act de 2018 y su desarrollo reglamentario;
      - [if CALIFORNIA] «**Normativa de Protección de Datos**», la CCPA y las demás normas sobre datos
        personales aplicables al tratamiento, incluido, en su caso, el RGPD;
      - [if ENGLAND_WALES] «**Normativa de Protección de Datos**», el RGPD, la Data Protection Act 2018 y las
        demás normas sobre datos personales aplicables al tratamiento;
      - [if SPAIN] «**Normativa de Protección de Datos**», el RGPD, la Ley Orgánica 3/2018, de Protección de
        Datos Personales y garantía de los derechos digitales, y las demás normas sobre datos personales
        aplicables al tratamiento;
      - «**RGPD**», el Reglamento (UE) 2016/679, su equivalente en el Derecho del Reino Unido o ambos, según
        cuál se aplique al tratamiento;
      - «**Datos Personales**», la información sobre una persona física identificada o identificable (un
        «**Interesado**») que el Encargado trate por cuenta del Responsable;
      - «**Violación de Seguridad**», todo fallo de seguridad del Encargado o de un Subencargado que ocasione,
        de forma accidental o ilícita, la destrucción, pérdida, alteración o comunicación de Datos Personales
        o el acceso a ellos;
      - «**Servicios**», los prestados en virtud del Contrato de Servicios;
      - «**Subencargado**», toda persona ajena a su plantilla a la que el Encargado recurra para tratar Datos
        Personales; y
      - [if CALIFORNIA] «**Territorio**», los Estados Unidos o, para los Datos Personales sujetos al RGPD, el
        Reino Unido y el Espacio Económico Europeo.
      - [if ENGLAND_WALES] «**Territorio**», el Reino Unido y el Espacio Económico Europeo.
      - [if SPAIN] «**Territorio**», el Espacio Económico Europeo.

      Los demás términos propios de la materia tienen el significado que les da la Normativa de Protección de
      Datos.

  roles:
    title: Posición de las partes
    text: |
      El Responsable determina los fines y medios del tratamiento, y el Encargado trata los Datos Personales
      por cuenta de aquel. El tratamiento se describe en el Anexo {{#processing}}. Cada parte cumplirá la
      Normativa de Protección de Datos que le sea aplicable.

      Corresponde al Responsable contar con una base jurídica para el tratamiento, informar a los Interesados
      y velar por la licitud de sus instrucciones. Le asisten los derechos de instrucción, información,
      auditoría y recuperación de los datos que establece el Contrato.

      [if CALIFORNIA] A los efectos de la CCPA, el Responsable es una empresa (business) y el Encargado, su
      proveedor de servicios (service provider). El Responsable comunica los Datos Personales solo para los
      fines empresariales limitados del Anexo {{#processing}}, y podrá adoptar medidas razonables para
      verificar su uso y para hacer cesar y remediar el no autorizado. El Encargado se obliga a:
      - no vender ni compartir los Datos Personales;
      - no conservarlos, usarlos ni comunicarlos para otro fin o al margen de la relación comercial directa
        entre las partes, ni combinarlos con datos de otras fuentes, salvo en lo que permita la CCPA;
      - dispensarles el nivel de protección que la CCPA exige a una empresa; y
      - avisar sin demora al Responsable si deja de poder cumplir las obligaciones que le impone la CCPA.

      En lo relativo a la protección de los Datos Personales y a la responsabilidad por ella, el Contrato
      prevalece sobre el Contrato de Servicios. Las cláusulas contractuales tipo para transferencias
      internacionales prevalecen sobre ambos.

  scope-processing:
    title: Alcance del tratamiento
    options:
      narrow:
        label: Tratamiento estrictamente necesario
        text: |
          El Encargado tratará los Datos Personales solo en la medida estrictamente necesaria para prestar los
          Servicios. No los utilizará, como tampoco lo que derive de ellos, para análisis, pruebas, desarrollo
          de productos o entrenamiento de modelos, ni siquiera en forma anónima.
      standard:
        label: Prestación y soporte de los Servicios
        text: |
          El Encargado tratará los Datos Personales solo para la prestación, el soporte, el mantenimiento y la
          seguridad de los Servicios, lo que comprende diagnosticar fallos y prevenir fraudes y abusos. No los
          utilizará para desarrollar productos ni para entrenar modelos.
      broad:
        label: Prestación y mejora de los Servicios
        text: |
          El Encargado tratará los Datos Personales solo para la prestación, el soporte, el mantenimiento y la
          seguridad de los Servicios, y para analizar y mejorar los que presta al Responsable.

          El Responsable le encomienda asimismo elaborar estadísticas irreversiblemente anónimas que no
          identifiquen a ningún Interesado ni al Responsable. El Encargado podrá utilizarlas en su actividad y
          se abstendrá de todo intento de reidentificación.

  processing-instructions:
    title: Instrucciones del Responsable
    text: |
      El Encargado tratará los Datos Personales, y los transferirá a otro país o a una organización
      internacional, únicamente siguiendo instrucciones documentadas del Responsable. Si una norma a la que
      esté sujeto, y que la Normativa de Protección de Datos reconozca a tal efecto, le impone otro
      tratamiento, informará antes al Responsable, salvo que esa norma lo prohíba por razones importantes de
      interés público.
    options:
      strict:
        label: Instrucciones en cualquier momento
        text: |
          El Contrato contiene las instrucciones iniciales del Responsable, que podrá ampliarlas o
          modificarlas por escrito en cualquier momento. El Encargado ejecutará toda instrucción lícita en
          cinco días hábiles y sin coste, y llevará un registro de todas ellas.
      standard:
        label: Instrucciones adicionales razonables
        text: |
          El Contrato y el Contrato de Servicios contienen las instrucciones iniciales del Responsable, que
          podrá impartir por escrito otras razonables y acordes con los Servicios. Si alguna incrementa de
          forma significativa los costes del Encargado, este podrá repercutir el importe razonable que haya
          presupuestado de antemano.
      service-agreement:
        label: Instrucciones del Contrato de Servicios
        text: |
          El Contrato, el Contrato de Servicios y el uso y la configuración de los Servicios por el
          Responsable constituyen la totalidad de sus instrucciones. Cualquier otra, salvo la de cesar en el
          tratamiento, solo obligará al Encargado cuando las partes hayan convenido por escrito su contenido y
          su precio.
    closing: |
      Si el Encargado considera que una instrucción infringe la Normativa de Protección de Datos, informará
      inmediatamente al Responsable y podrá dejarla en suspenso hasta que este la confirme o modifique.

  confidentiality:
    title: Deber de confidencialidad del personal
    text: |
      El Encargado guardará secreto sobre los Datos Personales y garantizará que toda persona a la que
      autorice a tratarlos esté sujeta a un deber de confidencialidad de origen contractual o legal.
    options:
      strict:
        label: Compromisos individuales y verificación
        text: |
          Antes de obtener acceso, cada una de esas personas deberá firmar un compromiso individual que
          subsista tras su cese, superar las comprobaciones de antecedentes que la ley permita y recibir
          formación en protección de datos, que se repetirá cada año. El Encargado limitará el acceso a
          personas designadas que lo necesiten, lo registrará y exhibirá el registro a petición del
          Responsable.
      standard:
        label: Compromiso escrito y formación
        text: |
          Dicho deber constará por escrito y subsistirá tras el cese de la persona obligada. El Encargado
          formará a esas personas en protección de datos y les dará acceso solo en la medida que requieran sus
          funciones.
      basic:
        label: Condiciones laborales ordinarias
        text: |
          El Encargado podrá cumplir esa obligación mediante las condiciones que aplique habitualmente a sus
          empleados y colaboradores, sin necesidad de recabar compromisos específicos a favor del Responsable.

  security-measures:
    title: Medidas de seguridad
    text: |
      El Encargado aplicará medidas técnicas y organizativas que garanticen a los Datos Personales un nivel de
      seguridad adecuado al riesgo, incluidas todas las que exige el artículo 32 del RGPD cuando sea
      aplicable.
    options:
      iso27001:
        label: Certificación ISO/IEC 27001
        text: |
          El Encargado aplicará como mínimo las medidas del Anexo {{#security}} y mantendrá una certificación
          acreditada ISO/IEC 27001 que abarque los Servicios. Facilitará, previa solicitud, el certificado y
          la declaración de aplicabilidad, y comunicará su suspensión o caducidad en cinco días hábiles.
      soc2:
        label: Informe SOC 2 de tipo II
        text: |
          El Encargado aplicará como mínimo las medidas del Anexo {{#security}} y obtendrá cada año un informe
          independiente SOC 2 de tipo II sobre la seguridad, disponibilidad y confidencialidad de los
          Servicios. Lo facilitará previa solicitud y subsanará sin demora las salvedades significativas que
          recoja.
      annex-defined:
        label: Medidas enumeradas en el anexo
        text: |
          El Encargado aplicará como mínimo las medidas del Anexo {{#security}}. Podrá sustituir cualquiera de
          ellas por otra que ofrezca igual o mayor protección, previa comunicación escrita al Responsable.
      processor-discretion:
        label: Medidas a elección del Encargado
        text: |
          La elección de esas medidas corresponde al Encargado. El Anexo {{#security}} describe las existentes
          en la Fecha de Entrada en Vigor. El Encargado podrá modificarlas sin previo aviso siempre que sigan
          siendo adecuadas al riesgo, e informará de las vigentes cuando se le solicite.

  subprocessor-approval:
    title: Autorización de Subencargados
    text: |
      El Responsable autoriza a los Subencargados indicados en el Anexo {{#processing}}.
    options:
      general-30d:
        label: Autorización general con preaviso de 30 días
        text: |
          El Responsable concede autorización general para recurrir a otros. El Encargado notificará la
          incorporación o sustitución de un Subencargado con al menos 30 días de antelación, indicando su
          identidad, ubicación y cometido. Si el Responsable se opone en ese plazo por motivos razonables de
          protección de datos, el Encargado no le confiará Datos Personales y, de no acordarse una alternativa
          en otros 30 días, cualquiera de las partes podrá poner fin a los Servicios afectados sin
          penalización.
      specific:
        label: Autorización previa y específica
        text: |
          El Encargado no incorporará ni sustituirá a ningún Subencargado sin la autorización previa,
          específica y escrita del Responsable. La solicitud indicará su identidad, ubicación, cometido y
          medidas de seguridad. El Responsable contestará en 30 días, y su silencio equivaldrá a denegación.
      general-14d:
        label: Autorización general con preaviso de 14 días
        text: |
          El Responsable concede autorización general para recurrir a otros. El Encargado notificará la
          incorporación o sustitución de un Subencargado con al menos 14 días de antelación, indicando su
          identidad, ubicación y cometido. Si el Responsable se opone en ese plazo por motivos razonables de
          protección de datos, el Encargado no le confiará Datos Personales y, de no acordarse una alternativa
          en otros 14 días, cualquiera de las partes podrá poner fin a los Servicios afectados sin
          penalización.
      no-objection:
        label: Comunicación sin derecho de veto
        text: |
          El Responsable concede autorización general para recurrir a otros. El Encargado mantendrá al día una
          relación de Subencargados y comunicará cada incorporación o sustitución antes de que surta efecto,
          con tiempo para que el Responsable pueda oponerse. La oposición no impedirá el cambio y solo
          facultará al Responsable para poner fin a los Servicios afectados, sin penalización, antes de que se
          produzca.
    closing: |
      El Encargado impondrá a cada Subencargado, mediante contrato escrito, las mismas obligaciones de
      protección de datos que establece el Contrato, y seguirá respondiendo plenamente de su cumplimiento ante
      el Responsable.

  data-transfer:
    title: Transferencias internacionales
    options:
      no-transfers:
        label: Prohibición de transferencias
        text: |
          El Encargado conservará y tratará los Datos Personales únicamente en el Territorio. No los
          transferirá fuera de él ni permitirá el acceso remoto desde el exterior, ni siquiera a sociedades de
          su grupo o a Subencargados autorizados.
      sccs:
        label: Cláusulas contractuales tipo
        text: |
          El Encargado solo podrá transferir Datos Personales fuera del Territorio tras suscribir cláusulas
          contractuales tipo con el destinatario y documentar una evaluación del ordenamiento de destino y de
          las medidas complementarias que sean precisas. Facilitará unas y otra previa solicitud.
      adequacy-or-sccs:
        label: Adecuación o cláusulas contractuales tipo
        text: |
          El Encargado podrá transferir Datos Personales fuera del Territorio a destinatarios amparados por
          una decisión o norma de adecuación adoptada conforme al RGPD. En los demás casos, suscribirá antes
          cláusulas contractuales tipo y realizará la evaluación que exija la Normativa de Protección de
          Datos.
      processor-discretion:
        label: Cualquier garantía lícita
        text: |
          El Responsable instruye al Encargado para que trate los Datos Personales allí donde operen él o sus
          Subencargados. El Encargado se asegurará de que cada transferencia cuente con una garantía válida
          según la Normativa de Protección de Datos, como una decisión de adecuación, normas corporativas
          vinculantes o cláusulas contractuales tipo, e indicará los países y las garantías cuando se le
          solicite.
    closing: |
      [unless data-transfer: no-transfers] Son cláusulas contractuales tipo las aprobadas por la Decisión de
      Ejecución (UE) 2021/914 de la Comisión o, para los datos sujetos al Derecho del Reino Unido, el acuerdo
      o la adenda de transferencia del Information Commissioner. Cuando no se aplique el RGPD, lo son las
      estipulaciones escritas que protejan los datos en igual medida que el Contrato. Las partes las
      suscribirán entre sí cuando la ley lo exija. Si una garantía pierde su validez, el Encargado la
      sustituirá o cesará en la transferencia.

  government-access-requests:
    title: Requerimientos de autoridades públicas
    options:
      commitments:
        label: Impugnación e información
        text: |
          Si una autoridad pública le requiere Datos Personales, el Encargado deberá:
          - pedirle que se dirija al Responsable;
          - informar sin demora al Responsable o, si lo tiene prohibido, solicitar permiso para hacerlo;
          - impugnar el requerimiento cuando haya motivos razonables para estimarlo ilícito o excesivo;
          - no comunicar más datos que aquellos a los que esté legalmente obligado; y
          - dar cuenta anualmente, previa solicitud y en cuanto sea lícito, del número y la clase de los
            requerimientos recibidos.

          El Encargado garantiza que no ha habilitado a sabiendas medio alguno que permita a una autoridad
          pública acceder a los Datos Personales de forma encubierta o indiscriminada.
      none:
        label: Sin compromisos adicionales
        text: |
          El Encargado atenderá los requerimientos de Datos Personales de las autoridades públicas según
          exijan la cláusula {{#processing-instructions}}, la Normativa de Protección de Datos y, en su caso,
          las cláusulas contractuales tipo, sin más deber de impugnarlos ni de informar sobre ellos.

  breach-notification:
    title: Notificación de Violaciones de Seguridad
    options:
      24h:
        label: 24 horas
        text: |
          El Encargado notificará al Responsable toda Violación de Seguridad sin dilación indebida y, en todo
          caso, dentro de las 24 horas siguientes a tener conocimiento de ella.
      48h:
        label: 48 horas
        text: |
          El Encargado notificará al Responsable toda Violación de Seguridad sin dilación indebida y, en todo
          caso, dentro de las 48 horas siguientes a tener conocimiento de ella.
      72h:
        label: 72 horas
        text: |
          El Encargado notificará al Responsable toda Violación de Seguridad sin dilación indebida y, en todo
          caso, dentro de las 72 horas siguientes a tener conocimiento de ella.
      undue-delay:
        label: Sin dilación indebida
        text: |
          El Encargado notificará al Responsable toda Violación de Seguridad sin dilación indebida desde que
          tenga conocimiento de ella.
    closing: |
      La notificación contendrá la siguiente información, que se facilitará de manera gradual si no se dispone
      de toda a la vez:
      - lo sucedido, con las categorías y el número aproximado de Interesados y de registros afectados;
      - las posibles consecuencias;
      - las medidas adoptadas o previstas para contenerla y mitigar sus efectos; y
      - el punto de contacto en el que obtener más información.

      El Encargado investigará y contendrá sin demora la Violación de Seguridad y conservará las pruebas.
      Corresponde al Responsable decidir si se comunica a las autoridades y a los Interesados, y de qué modo,
      salvo que la ley obligue al Encargado a hacerlo por sí mismo.

  data-subject-rights:
    title: Derechos de los Interesados
    text: |
      El Encargado asistirá al Responsable, mediante medidas técnicas y organizativas apropiadas, en la
      respuesta a los Interesados que ejerzan sus derechos. Le trasladará sin demora las solicitudes que
      reciba y no las contestará, salvo para informar del traslado.
    options:
      full:
        label: Asistencia plena
        text: |
          En los cinco días hábiles siguientes a la petición del Responsable, y sin coste, el Encargado
          localizará, exportará, rectificará, limitará o suprimirá los Datos Personales de que se trate, hará
          que sus Subencargados procedan igual y confirmará por escrito lo actuado.
      standard:
        label: Asistencia razonable
        text: |
          El Encargado prestará en diez días hábiles la asistencia que el Responsable le pida razonablemente.
          Solo podrá repercutir sus costes razonables cuando el número o la complejidad de las solicitudes
          exceda con mucho de lo habitual en los Servicios.
      self-service:
        label: Herramientas de autoservicio
        text: |
          El Encargado facilitará herramientas con las que el Responsable pueda localizar, exportar,
          rectificar, limitar y suprimir por sí mismo los Datos Personales. Cuando no basten, le asistirá, a
          sus tarifas ordinarias, con tiempo para que cumpla el plazo legal.

  assistance:
    title: Otros deberes de asistencia y registro
    text: |
      Teniendo en cuenta la naturaleza del tratamiento y la información de que disponga, el Encargado ayudará
      al Responsable a cumplir los artículos 32 a 36 del RGPD y sus equivalentes en la restante Normativa de
      Protección de Datos, sobre seguridad, notificación de violaciones a las autoridades y a los Interesados,
      evaluaciones de impacto y consulta previa.

      El Encargado llevará un registro de las actividades de tratamiento que efectúe por cuenta del
      Responsable, cooperará con las autoridades de control y designará un delegado de protección de datos
      cuando sea preceptivo.

  audit-rights:
    title: Derecho de auditoría
    text: |
      El Encargado pondrá a disposición del Responsable toda la información necesaria para demostrar que
      cumple el Contrato y, cuando sea aplicable, el artículo 28 del RGPD. Permitirá las auditorías, incluidas
      las inspecciones, del Responsable o del auditor que este designe, y contribuirá a ellas, en los términos
      siguientes.
    options:
      full-onsite:
        label: Auditorías presenciales plenas
        text: |
          El Responsable podrá inspeccionar los locales, sistemas y registros empleados en el tratamiento dos
          veces al año, con preaviso de diez días hábiles, y tras una Violación de Seguridad, con preaviso de
          dos días hábiles. Cada parte soportará sus costes, si bien el Encargado asumirá los razonables de
          ambas cuando la auditoría revele un incumplimiento grave del Contrato.
      hybrid:
        label: Informes y, en su caso, auditoría presencial
        text: |
          El Responsable examinará primero los informes de auditoría y las respuestas escritas del Encargado.
          Si subsisten dudas razonables, podrá realizar, a su costa y con preaviso de 30 días, una inspección
          presencial al año, además de las que sigan a una Violación de Seguridad.
      reports-only:
        label: Informes independientes
        text: |
          El Responsable ejerce su derecho de auditoría encomendando al Encargado que, a costa de este, someta
          cada año el tratamiento al examen de una firma independiente y cualificada. El Encargado entregará
          el informe y responderá a las preguntas razonables sobre él.
      questionnaire:
        label: Cuestionario anual
        text: |
          El Responsable ejerce su derecho de auditoría mediante un cuestionario escrito al año, que el
          Encargado contestará en 30 días de forma completa, veraz y documentada.
    closing: |
      Esta cláusula no impide las inspecciones que exijan una autoridad de control o la Normativa de
      Protección de Datos. Los auditores guardarán reserva, evitarán perturbaciones innecesarias y no
      accederán a datos de otros clientes. El Encargado subsanará sin demora los incumplimientos detectados.

  data-retention:
    title: Plazo de conservación
    options:
      30-days:
        label: 30 días
        text: |
          Mientras duren los Servicios, el Encargado suprimirá los Datos Personales en los 30 días siguientes
          a que el Responsable los elimine de los Servicios o dejen de ser necesarios para estos.
      60-days:
        label: 60 días
        text: |
          Mientras duren los Servicios, el Encargado suprimirá los Datos Personales en los 60 días siguientes
          a que el Responsable los elimine de los Servicios o dejen de ser necesarios para estos.
      90-days:
        label: 90 días
        text: |
          Mientras duren los Servicios, el Encargado suprimirá los Datos Personales en los 90 días siguientes
          a que el Responsable los elimine de los Servicios o dejen de ser necesarios para estos.
    closing: |
      Ese plazo no demora la supresión que proceda conforme a la cláusula {{#data-subject-rights}} ni se
      aplica a los datos que el Encargado deba conservar por ley. Terminados los Servicios, se estará a la
      cláusula {{#data-deletion}}.

  data-deletion:
    title: Devolución y supresión de los datos
    text: |
      Al terminar los Servicios, el Encargado, a elección del Responsable, devolverá los Datos Personales en
      un formato de uso común o los suprimirá, y eliminará las copias restantes, en los términos siguientes.
    options:
      return-delete-30d:
        label: Devolución y supresión en 30 días
        text: |
          En los 30 días siguientes a la terminación de los Servicios, el Encargado devolverá todos los Datos
          Personales, salvo que el Responsable haya optado por la sola supresión, eliminará todas las copias,
          incluidas las de seguridad, y le entregará un certificado de destrucción firmado por un directivo.
      return-or-delete-60d:
        label: Devolución o supresión en 60 días
        text: |
          El Responsable comunicará su elección en los 30 días siguientes a la terminación de los Servicios; a
          falta de ella, se entenderá que opta por la supresión. El Encargado la ejecutará y eliminará las
          copias restantes en los 60 días siguientes a dicha terminación, y lo confirmará por escrito si se le
          solicita.
      delete-90d:
        label: Supresión en 90 días
        text: |
          El Responsable podrá recuperar los Datos Personales exportándolos durante los 60 días siguientes a
          la terminación de los Servicios, para lo que el Encargado le facilitará los medios. El Encargado
          eliminará todas las copias en los 90 días siguientes a dicha terminación.
      retain:
        label: Conservación hasta nueva instrucción
        text: |
          Mientras no comunique su elección, el Responsable instruye al Encargado para que conserve los Datos
          Personales en un archivo de acceso restringido, sin otro tratamiento. El Encargado ejecutará la
          elección en los 90 días siguientes a recibirla y, en todo caso, eliminará todas las copias a los 12
          meses de la terminación de los Servicios.
      backup-rotation:
        label: Supresión con la rotación de las copias de seguridad
        text: |
          En los 60 días siguientes a la terminación de los Servicios, el Encargado devolverá los Datos
          Personales, si se le pide, y los suprimirá de sus sistemas en producción. Las copias de seguridad
          quedarán fuera de uso y se sobrescribirán en su ciclo ordinario, a más tardar a los 180 días de
          dicha terminación.
    closing: |
      El Encargado solo podrá conservar Datos Personales por más tiempo en cuanto la ley se lo imponga, en
      cuyo caso indicará al Responsable cuáles conserva y por qué, y no los destinará a ningún otro fin.

  liability-indemnification:
    title: Responsabilidad e indemnidad
    text: |
      El Encargado mantendrá indemne al Responsable frente a las reclamaciones de terceros, los gastos
      razonables de investigación y notificación, las sanciones, en cuanto la ley lo permita, y los demás
      daños directos, en la medida en que deriven de un incumplimiento del Contrato por el Encargado o un
      Subencargado. El Responsable notificará sin demora toda reclamación y hará lo razonable por mitigar el
      daño.
    options:
      unlimited:
        label: Responsabilidad ilimitada
        text: |
          La responsabilidad del Encargado en virtud del Contrato no está sujeta a límite general alguno, ni
          le son aplicables los del Contrato de Servicios.
      2x-fees:
        label: Límite del doble del Precio Anual
        text: |
          La responsabilidad total del Encargado derivada del Contrato o relacionada con él, incluida dicha
          indemnidad, se limita al doble del Precio Anual.
      1x-fees:
        label: Límite del Precio Anual
        text: |
          La responsabilidad total del Encargado derivada del Contrato o relacionada con él, incluida dicha
          indemnidad, se limita al Precio Anual.
      per-incident:
        label: Límite por incidente
        text: |
          La responsabilidad del Encargado derivada del Contrato o relacionada con él, incluida dicha
          indemnidad, se limita al Precio Anual por cada incidente. Los hechos que obedezcan a una misma causa
          constituyen un solo incidente.
    closing: |
      [if breach-liability-cap: supercap-2x, subcap-1x] En caso de Violación de Seguridad, esta cláusula se
      entiende sin perjuicio de la cláusula {{#breach-liability-cap}}, que prevalecerá.

      El Contrato no limita los derechos de los Interesados frente a cualquiera de las partes.

  breach-liability-cap:
    title: Límite de responsabilidad por Violaciones de Seguridad
    options:
      none:
        label: Sin límite específico
        text: |
          La responsabilidad por Violaciones de Seguridad carece de límite propio y se rige, como cualquier
          otra, por la cláusula {{#liability-indemnification}}.
      supercap-2x:
        label: Límite adicional del doble del Precio Anual
        text: |
          [unless liability-indemnification: unlimited] Cuando la responsabilidad por Violaciones de Seguridad
          supere el límite de la cláusula {{#liability-indemnification}}, el Encargado responderá también del
          exceso, hasta un total adicional del doble del Precio Anual.

          [if liability-indemnification: unlimited] La cobertura adicional del doble del Precio Anual pactada
          para las Violaciones de Seguridad solo opera por encima de un límite general. Al no fijarlo la
          cláusula {{#liability-indemnification}}, la responsabilidad por ellas es ilimitada.
      subcap-1x:
        label: Sublímite del Precio Anual
        text: |
          La responsabilidad total del Encargado por el conjunto de las Violaciones de Seguridad se limita al
          Precio Anual, aunque la cláusula {{#liability-indemnification}} permita una cuantía superior. Lo
          pagado por ellas se imputará al límite que, en su caso, fije dicha cláusula.

  unlimited-liabilities: shared

  term-termination:
    title: Duración y terminación
    text: |
      El Contrato rige desde la Fecha de Entrada en Vigor hasta la terminación de los Servicios, salvo que se
      extinga antes conforme a esta cláusula.
    options:
      immediate-breach:
        label: Resolución inmediata por incumplimiento
        text: |
          El Responsable podrá resolver el Contrato con efecto inmediato, mediante notificación, si el
          Encargado incumple gravemente el Contrato o la Normativa de Protección de Datos. El Encargado podrá
          resolverlo si el Responsable, una vez advertido, insiste en una instrucción ilícita.
      30d-cure:
        label: Plazo de subsanación de 30 días
        text: |
          Cualquiera de las partes podrá resolver el Contrato mediante notificación si la otra lo incumple
          gravemente y no subsana el incumplimiento en los 30 días siguientes a ser requerida. Entretanto, el
          Responsable podrá suspender el tratamiento afectado.
      convenience:
        label: Libre desistimiento
        text: |
          Cualquiera de las partes podrá desistir del Contrato sin expresar causa, con preaviso de 60 días, o
          resolverlo si la otra lo incumple gravemente y no subsana el incumplimiento en los 30 días
          siguientes a ser requerida.
      fixed-renew:
        label: Plazo fijo prorrogable
        text: |
          El Contrato se pacta por períodos sucesivos de un año y se prorrogará salvo denuncia de una parte
          con al menos 60 días de antelación al vencimiento. Durante cada período, una parte solo podrá
          resolverlo si la otra lo incumple gravemente y no subsana el incumplimiento en los 30 días
          siguientes a ser requerida.
    closing: |
      La extinción del Contrato conlleva la de los Servicios que impliquen el tratamiento de Datos Personales.
      Las obligaciones del Encargado subsistirán mientras él o un Subencargado conserven Datos Personales.

  notices: shared
  severability: shared
  general: shared
  governing-law: shared

  governing-law-jurisdiction:
    title: Jurisdicción
    text: |
      Esta cláusula se aplica a toda controversia derivada del Contrato o relacionada con él, incluidas las
      relativas a su perfección o validez (una «**Controversia**»).
    options:
      es-madrid-courts:
        label: Tribunales de Madrid
        text: |
          Las partes, con renuncia a cualquier otro fuero que pudiera corresponderles, someten toda
          Controversia a los juzgados y tribunales de la ciudad de Madrid.
      us-courts:
        label: Tribunales de California
        text: |
          Las partes someten toda Controversia a la jurisdicción exclusiva de los tribunales estatales y
          federales de San Francisco (California).
      us-jams:
        label: Arbitraje de JAMS
        text: |
          Toda Controversia será resuelta definitivamente por un árbitro único, en arbitraje confidencial con
          sede en San Francisco (California) administrado por JAMS conforme a sus Comprehensive Arbitration
          Rules and Procedures. El laudo podrá ejecutarse ante cualquier tribunal competente.
      us-aaa:
        label: Arbitraje de la AAA
        text: |
          Toda Controversia será resuelta definitivamente por un árbitro único, en arbitraje confidencial con
          sede en San Francisco (California) administrado por la American Arbitration Association conforme a
          su reglamento de arbitraje comercial. El laudo podrá ejecutarse ante cualquier tribunal competente.
      uk-london-courts:
        label: Tribunales de Inglaterra y Gales
        text: |
          Las partes someten toda Controversia a la jurisdicción exclusiva de los tribunales de Inglaterra y
          Gales con sede en Londres.
      uk-lcia:
        label: Arbitraje de la LCIA
        text: |
          Toda Controversia será resuelta definitivamente por un árbitro único conforme al Reglamento de
          Arbitraje de la London Court of International Arbitration, que se tiene por incorporado a esta
          cláusula. La sede será Londres, y el idioma, el del Contrato.
      uk-mediation:
        label: Mediación y, en su defecto, tribunales de Londres
        text: |
          Las partes someterán primero toda Controversia a mediación en Londres conforme al procedimiento tipo
          del Centre for Effective Dispute Resolution, que designará al mediador si no lo acuerdan en 14 días.
          Si no hay avenencia en los 45 días siguientes a la notificación en que se solicite la mediación,
          tendrán jurisdicción exclusiva los tribunales de Inglaterra y Gales.
      custom:
        label: Foro elegido por las partes
        text: |
          De toda Controversia conocerá en exclusiva el foro siguiente: {{customForum | el órgano judicial o
          arbitral competente para las controversias del Contrato de Servicios}}. Si no existe o declina
          conocer, serán competentes los tribunales del domicilio del demandado.
    closing: |
      Cualquiera de las partes podrá solicitar en todo momento medidas cautelares al tribunal competente. Esta
      cláusula no vincula a los Interesados ni a las autoridades de control.

annexes:
  processing:
    title: Descripción del tratamiento
    text: |
      **Objeto y duración.** La prestación de los Servicios, mientras duren y hasta la devolución o supresión
      de los Datos Personales conforme a la cláusula {{#data-deletion}}.

      **Naturaleza y finalidad.** Recogida, conservación, organización, consulta, transmisión y supresión de
      Datos Personales, para los fines que permite la cláusula {{#scope-processing}}.

      **Interesados.** Son los siguientes: {{dataSubjects | los clientes actuales y potenciales, usuarios,
      empleados y proveedores del Responsable, y las personas que trabajen para ellos}}.

      **Tipos de Datos Personales.** Se tratan los siguientes: {{dataCategories | nombres, datos de contacto y
      profesionales, identificadores de cuenta, registros de operaciones, comunicaciones y datos de
      dispositivo y de uso}}.

      [if {{specialCategories}}] **Categorías especiales.** Se tratan los siguientes datos sensibles:
      {{specialCategories}}.

      [unless {{specialCategories}}] **Categorías especiales.** El Responsable no facilitará categorías
      especiales de datos ni datos relativos a infracciones penales, salvo acuerdo previo y escrito de las
      partes.

      **Subencargados autorizados.** En la Fecha de Entrada en Vigor son {{subprocessors | los que, en su
      caso, figuren en el Contrato de Servicios o el Encargado haya comunicado ya por escrito al
      Responsable}}.

  security:
    title: Medidas técnicas y organizativas
    text: |
      **Acceso.** Cuentas individuales, mínimo privilegio, autenticación multifactor para el acceso remoto y
      de administración, y pronta revocación de los permisos que dejen de ser necesarios.

      **Cifrado.** Cifrado de los Datos Personales en tránsito y en reposo, con gestión separada de las
      claves, y seudonimización cuando la finalidad lo permita.

      **Sistemas.** Separación de los datos de cada cliente y de los entornos de producción y de pruebas,
      actualizaciones de seguridad puntuales, protección frente a programas maliciosos y registros
      supervisados de accesos y cambios.

      **Resiliencia.** Copias de seguridad periódicas y un plan, probado al menos una vez al año, para
      restaurar con rapidez los Datos Personales tras un incidente.

      **Locales y soportes.** Control de entrada a los lugares donde se guarden Datos Personales y borrado
      seguro de los soportes antes de desecharlos o reutilizarlos.

      **Organización.** Una persona designada al frente de la seguridad, políticas escritas de seguridad y de
      respuesta a incidentes, evaluación de proveedores y verificación anual de la eficacia de estas medidas.
