title: Política de privacidad y compromiso de cumplimiento
roles: { a: Empresa, b: Cliente }

blanks:
  services: Sitios web, aplicaciones o servicios comprendidos
  noticeUrl: Dirección web de la política
  privacyContact: Contacto para cuestiones de privacidad
  dataProtectionOfficer: Datos de contacto del delegado de protección de datos

background: |
  Que empleados o clientes del Cliente utilizan los servicios de la Empresa, la cual determina los fines y
  medios del tratamiento de sus datos personales.

  Que las partes han convenido la política de privacidad que la Empresa facilitará a esas personas y se obliga
  a respetar, a cambio del compromiso del Cliente de dársela a conocer.

clauses:
  definitions:
    title: Definiciones
    text: |
      A los efectos del Contrato, se entiende por:
      - «**Normativa de Protección de Datos**», las normas sobre datos personales y comunicaciones
        electrónicas aplicables a los tratamientos de la Empresa;
      - «**Interesados**», los empleados y clientes del Cliente que utilicen los Servicios; y
      - «**Política**», las cláusulas {{#who-we-are}} a {{#updates-notification}}, en las que la Empresa se
        dirige en primera persona al Interesado y se definen los Servicios.

  undertaking:
    title: Publicación y compromiso
    text: |
      En los 30 días siguientes a la Fecha de Entrada en Vigor, la Empresa publicará la Política, con su
      fecha, y la enlazará allí donde recoja datos personales de los Interesados. Podrá variar su presentación
      y numeración, pero no su contenido.

      La Empresa garantiza que la Política será veraz al publicarse, y tratará los datos personales de los
      Interesados solo según permitan esta y la Normativa de Protección de Datos. Añadirá cualquier otra
      información que dicha normativa exija sobre sus tratamientos.

      El Cliente dará a conocer la Política a los Interesados a quienes dirija a los Servicios. No puede
      consentir en su nombre, y el Contrato no merma los derechos que la ley les reconoce.

      La Empresa no modificará la Política en perjuicio de los Interesados sin el consentimiento escrito del
      Cliente, salvo que la ley lo imponga.

      El Contrato no comprende los datos personales que la Empresa trate únicamente por cuenta del Cliente,
      para los que las partes precisan un contrato de encargo del tratamiento.

  who-we-are:
    title: Quiénes somos
    text: |
      Somos {{partyA}}. Esta política explica cómo tratamos sus datos personales cuando utiliza {{services |
      nuestros sitios web, aplicaciones y servicios}} (los «**Servicios**»). Es dato personal toda información
      que le identifique o pueda vincularse a usted.

      [if CALIFORNIA] Somos la empresa responsable de esos datos conforme a la California Consumer Privacy
      Act, cuando sea aplicable, y esta política constituye nuestro aviso en el momento de la recogida.

      [if ENGLAND_WALES] Somos el responsable del tratamiento conforme al Reglamento General de Protección de
      Datos del Reino Unido y a la Data Protection Act 2018.

      [if SPAIN] Somos el responsable del tratamiento conforme al Reglamento (UE) 2016/679 y a la Ley Orgánica
      3/2018, de Protección de Datos Personales y garantía de los derechos digitales.

      [if {{privacyContact}}] Para cuestiones de privacidad, puede dirigirse a nosotros en {{privacyContact}}.

      [unless {{privacyContact}}] Para cuestiones de privacidad, puede dirigirse a nosotros en {{emailA}}.

      [if {{partyAAddress}}] Nuestro domicilio está en {{partyAAddress}}.

      [if {{dataProtectionOfficer}}] También puede dirigirse a nuestro delegado de protección de datos:
      {{dataProtectionOfficer}}.

  data-collection-scope:
    title: Qué datos recogemos y para qué
    text: |
      Para abrir su cuenta, prestar y facturar los Servicios, atenderle y mantener la seguridad, recogemos:
      - su nombre, sus datos de contacto y sus credenciales, que nos facilita usted o la organización que le
        da acceso;
      - el historial de sus pedidos y pagos, y los mensajes que nos envíe; y
      - su dirección IP y registros de seguridad, procedentes de su dispositivo.
    options:
      minimal-collection:
        label: Recogida mínima
        text: |
          No recogemos nada más, aparte de lo descrito en la cláusula {{#cookies-tracking}}. No usamos sus
          datos con fines publicitarios ni elaboramos perfiles.
      standard-collection:
        label: Recogida ordinaria
        text: |
          Para mejorar los Servicios e informarle de servicios propios similares, recogemos además:
          - su cargo, sus preferencias y sus respuestas a encuestas, si nos los facilita; y
          - su tipo de dispositivo y de navegador, y las páginas y funciones que utiliza.

          No compramos datos sobre usted ni elaboramos perfiles.
      comprehensive-collection:
        label: Recogida amplia
        text: |
          Para mejorar y personalizar los Servicios e informarle de servicios propios, recogemos además:
          - su cargo, sus preferencias y sus respuestas a encuestas, si nos los facilita;
          - su tipo de dispositivo y de navegador, las páginas y funciones que utiliza y su ubicación
            aproximada; y
          - información profesional procedente de registros públicos, redes profesionales y proveedores de
            datos empresariales.

          Con estos datos elaboramos un perfil de sus posibles intereses, que influye en los contenidos y las
          ofertas que se le muestran. Puede oponerse en cualquier momento.
    closing: |
      Señalamos los datos obligatorios, sin los cuales no podemos prestar los Servicios. No solicitamos datos
      sensibles, como los de salud, creencias o biometría. No adoptamos decisiones exclusivamente
      automatizadas que produzcan efectos jurídicos en usted o le afecten significativamente de modo similar.

  legal-basis:
    title: Base jurídica del tratamiento
    text: |
      Tratamos sus datos cuando es necesario para ejecutar un contrato con usted o para cumplir una obligación
      legal. Nos amparamos también en nuestro interés legítimo en atender a la organización que le da acceso,
      mantener la seguridad de los Servicios y defendernos de reclamaciones.
    options:
      consent-primary:
        label: Consentimiento
        text: |
          Para cualquier otra finalidad de esta política le pedimos antes su consentimiento, por separado para
          cada una. Puede utilizar los Servicios sin prestarlo.
      legitimate-interest:
        label: Interés legítimo
        text: |
          Para cualquier otra finalidad de esta política nos amparamos en nuestro interés legítimo en conocer
          y desarrollar nuestra actividad, tras comprobar que no prevalecen sus intereses y derechos. Puede
          oponerse y pedirnos un resumen de esa ponderación. Cuando la ley exija su consentimiento, se lo
          pediremos.
    closing: |
      Puede retirar su consentimiento en cualquier momento, con la misma facilidad con que lo prestó, sin que
      ello afecte a la licitud del tratamiento anterior.

      [unless data-collection-scope: minimal-collection] Puede darse de baja de nuestras comunicaciones
      comerciales en cualquier momento, mediante el enlace incluido en cada una o dirigiéndose a nosotros.

  cookies-tracking:
    title: Cookies y tecnologías similares
    text: |
      Las cookies y las tecnologías similares guardan o leen información en su dispositivo. Usamos las
      imprescindibles para mantener su sesión, proteger los Servicios y recordar sus decisiones de privacidad.
      Si las bloquea en su navegador, los Servicios podrían no funcionar.
    options:
      essential-cookies-only:
        label: Solo cookies técnicas
        text: |
          No usamos ninguna otra, ni rastreadores publicitarios o analíticos. Los datos de uso que podamos
          recoger proceden de los registros de nuestros propios servidores.
      consent-based-cookies:
        label: Otras cookies, con consentimiento
        text: |
          Si usted lo consiente, usamos también cookies para recordar sus preferencias y medir el uso de los
          Servicios. Permanecen desactivadas hasta que las acepte, y rechazarlas es tan fácil como aceptarlas.
          Nuestro panel de configuración indica la finalidad y la duración de cada una y le permite cambiar de
          decisión en cualquier momento.
    closing: |
      [if CALIFORNIA] No le rastreamos en sitios web de otras empresas ni permitimos que terceros lo hagan a
      través de los Servicios. Tratamos las señales Global Privacy Control y Do Not Track como un rechazo de
      toda cookie no imprescindible.

  third-party-sharing:
    title: Destinatarios de sus datos
    text: |
      No vendemos sus datos personales ni los compartimos para la publicidad de otras empresas.
    options:
      no-sharing:
        label: Sin comunicación a terceros
        text: |
          Los tratamos nosotros mismos, en sistemas que gestionamos, y no los facilitamos a proveedores ni a
          otras empresas.
      service-providers-only:
        label: Solo encargados del tratamiento
        text: |
          Los facilitamos a las empresas que nos prestan servicios de alojamiento, comunicaciones, pago,
          soporte y similares. Solo pueden tratarlos según nuestras instrucciones, en virtud de contratos
          escritos que las obligan a protegerlos. Le diremos cuáles son si nos lo pide.

          Si otra empresa nos sucede en los Servicios, sus datos pasarán a ella en las condiciones de esta
          política, y se lo comunicaremos.
    closing: |
      Por excepción, comunicamos datos cuando usted nos lo pide, cuando la ley nos obliga o en cuanto sea
      necesario para formular una reclamación o defendernos de ella.

  international-transfers:
    title: Transferencias internacionales
    text: |
      [if CALIFORNIA] Nuestra «**Región de Origen**» son los Estados Unidos.

      [if ENGLAND_WALES] Nuestra «**Región de Origen**» comprende el Reino Unido y el Espacio Económico
      Europeo.

      [if SPAIN] Nuestra «**Región de Origen**» es el Espacio Económico Europeo.
    options:
      no-international-transfers:
        label: Sin transferencias internacionales
        text: |
          Conservamos y tratamos sus datos únicamente en la Región de Origen, y no permitimos que quienes
          trabajan para nosotros accedan a ellos desde fuera. Usted sí puede acceder a su cuenta cuando viaje.
      safeguarded-transfers:
        label: Transferencias con garantías
        text: |
          Sus datos pueden tratarse fuera de la Región de Origen, en países cuyas leyes los protejan menos.
          Solo lo permitimos si el destino tiene reconocido oficialmente un nivel adecuado de protección, o
          con cláusulas contractuales tipo u otra garantía que la ley admita. Puede pedirnos la relación de
          países y una copia de las garantías.

  data-retention:
    title: Plazos de conservación
    options:
      short-retention:
        label: Conservación breve
        text: |
          Suprimimos sus datos, o los anonimizamos de forma irreversible:
          - a los 90 días del cierre de su cuenta, si son datos de la cuenta; y
          - a los 12 meses de su recogida, en los demás casos.
      standard-retention:
        label: Conservación ordinaria
        text: |
          Suprimimos sus datos, o los anonimizamos de forma irreversible:
          - a los 24 meses del cierre de su cuenta, si son datos de la cuenta; y
          - a los 24 meses de su recogida, en los demás casos.
    closing: |
      Solo los conservamos más tiempo mientras lo exijan las normas tributarias, contables o de otra índole, o
      dependa de ellos una reclamación, y entonces no los usamos para nada más.

      [if SPAIN] Cuando lo exige el artículo 32 de la Ley Orgánica 3/2018, bloqueamos los datos antes de
      destruirlos y los mantenemos a exclusiva disposición de los tribunales y las autoridades durante los
      plazos de prescripción.

  security-measures:
    title: Cómo protegemos sus datos
    text: |
      Aplicamos medidas técnicas y organizativas adecuadas al riesgo, entre ellas el cifrado en tránsito, el
      acceso limitado a quien lo necesita, copias de seguridad periódicas y la formación del personal.
    options:
      standard-security:
        label: Seguridad ordinaria
        text: |
          Revisamos estas medidas periódicamente. Si una violación de seguridad afecta a sus datos, se lo
          comunicaremos a usted y a las autoridades en los casos y en la forma que exija la ley.
      enhanced-security:
        label: Seguridad reforzada
        text: |
          Además, ciframos los datos almacenados, exigimos autenticación multifactor a nuestro personal,
          supervisamos nuestros sistemas de forma continua y sometemos cada año nuestra seguridad a pruebas
          independientes.

          Si es probable que una violación de seguridad entrañe un riesgo para usted, se lo comunicaremos en
          las 72 horas siguientes a confirmarla, salvo que una autoridad nos ordene legítimamente esperar. La
          notificaremos también a las autoridades según exija la ley.

  data-subject-rights:
    title: Sus derechos
    text: |
      [if CALIFORNIA] Si es aplicable la California Consumer Privacy Act, tiene derecho a saber qué datos
      personales recogemos, usamos y comunicamos, a obtener una copia, a que se rectifiquen o supriman, a
      oponerse a que se vendan o compartan y a limitar el uso de los datos sensibles. Puede actuar por medio
      de un representante autorizado.

      [unless CALIFORNIA] En las condiciones que fija la ley, tiene los derechos de acceso, rectificación,
      supresión, limitación del tratamiento y portabilidad de sus datos personales. **Tiene también derecho a
      oponerse a su tratamiento.**
    options:
      standard-rights:
        label: Derechos reconocidos por la ley
        text: |
          [if CALIFORNIA] Le responderemos en 45 días. Si la ley nos permite ampliar el plazo y lo
          necesitamos, le explicaremos el motivo dentro de él.

          [unless CALIFORNIA] Le responderemos en un mes. Si la ley nos permite ampliar el plazo y lo
          necesitamos, le explicaremos el motivo dentro de él.
      enhanced-rights:
        label: Derechos ampliados para todos
        text: |
          Resida donde resida, y lo exija o no la ley, puede pedirnos el acceso, la rectificación, la
          supresión, la limitación o una copia en formato de lectura mecánica, y oponerse a todo tratamiento
          que no sea necesario para prestar los Servicios o cumplir la ley.

          Le responderemos en 15 días. Si denegamos su solicitud, lo motivaremos, y podrá pedir que revise la
          decisión un directivo que no haya intervenido en ella.
    closing: |
      Para ejercer sus derechos, diríjase a nosotros como indica la cláusula {{#who-we-are}}. Es posible que
      debamos comprobar su identidad. El ejercicio es gratuito, salvo que la solicitud sea manifiestamente
      infundada o excesiva, y no le supondrá un trato peor.

      Puede reclamar ante nosotros y también ante:
      - [if CALIFORNIA] la California Privacy Protection Agency o el Fiscal General de California; o
      - [if ENGLAND_WALES] la autoridad de protección de datos del Reino Unido (ico.org.uk); o
      - [if SPAIN] la Agencia Española de Protección de Datos (aepd.es); o
      - la autoridad de control del lugar donde resida o trabaje.

  children-privacy:
    title: Menores
    options:
      no-children:
        label: Servicios no dirigidos a menores
        text: |
          Los Servicios no se dirigen a menores de 18 años, y no recogemos sus datos a sabiendas.
      age-appropriate:
        label: Protección adecuada a la edad
        text: |
          Los menores de 18 años pueden utilizar los Servicios. No obstante lo dispuesto en el resto de esta
          política, solo recogemos de ellos lo que los Servicios requieren, configuramos su privacidad en el
          nivel más alto, les informamos en un lenguaje que puedan comprender y no elaboramos perfiles suyos
          ni les enviamos publicidad.

          Recabamos el consentimiento verificable del titular de la patria potestad o la tutela, que podrá
          también ejercer los derechos del menor, antes de recoger datos de quien no haya cumplido:
          - [if CALIFORNIA] 13 años, como exige la Children's Online Privacy Protection Act; o
          - [if ENGLAND_WALES] 13 años; o
          - [if SPAIN] 14 años; o
          - la edad superior que fije la ley aplicable al menor.
    closing: |
      Si cree que tenemos datos de un menor en contra de esta cláusula, comuníquenoslo. De ser así, los
      suprimiremos sin demora.

  updates-notification:
    title: Cambios en esta política
    text: |
      Publicamos la versión vigente de esta política, con su fecha, en {{noticeUrl | la página de privacidad
      de nuestro sitio web}}.
    options:
      website-only:
        label: Publicación en el sitio web
        text: |
          Los cambios se aplican desde el día en que los publiquemos allí. No se los comunicaremos
          individualmente, salvo que la ley lo exija.
      proactive-notification:
        label: Comunicación individual de los cambios
        text: |
          Le comunicaremos y explicaremos los cambios sustanciales, por correo electrónico o a través de los
          Servicios, al menos 30 días antes de aplicarlos, salvo que la ley imponga hacerlo antes. Las
          versiones anteriores seguirán disponibles.
    closing: |
      Antes de tratar sus datos para una nueva finalidad, le informaremos y, cuando lo exijan esta política o
      la ley, le pediremos su consentimiento.

  term:
    title: Duración y cumplimiento
    text: |
      El Contrato estará en vigor mientras haya Interesados que utilicen los Servicios a través del Cliente.
      Cualquiera de las partes podrá ponerle fin con preaviso de 90 días. Los datos personales recogidos antes
      de su extinción seguirán sujetos a la Política.

      La Empresa contestará en 30 días a las preguntas razonables del Cliente sobre su cumplimiento y
      subsanará sin demora toda desviación de la Política. Si no subsana una desviación grave en los 30 días
      siguientes a ser requerida, el Cliente podrá resolver el Contrato mediante notificación, sin perjuicio
      de las demás acciones que le correspondan.

  notices: shared
  severability: shared
  general: shared
  governing-law: shared

  jurisdiction:
    title: Jurisdicción
    text: |
      [if CALIFORNIA] Las partes someten toda controversia entre ellas derivada del Contrato o relacionada con
      él a la jurisdicción exclusiva de los tribunales estatales y federales de San Francisco (California).

      [if ENGLAND_WALES] Las partes someten toda controversia entre ellas derivada del Contrato o relacionada
      con él a la jurisdicción exclusiva de los tribunales de Inglaterra y Gales.

      [if SPAIN] Las partes someten toda controversia entre ellas derivada del Contrato o relacionada con él a
      la jurisdicción exclusiva de los juzgados y tribunales de la ciudad de Madrid.

      Esta cláusula no vincula a los Interesados ni a las autoridades de control.
