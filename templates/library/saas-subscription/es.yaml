title: Contrato de suscripción de software
description: Da a una empresa acceso a un software alojado, con compromiso de disponibilidad y devolución de sus datos.

roles:
  provider: Proveedor
  customer: Cliente

blanks:
  service: Servicio y plan
  user_count: Número de usuarios
  availability: Disponibilidad mensual
  hosting_region: País o región donde se almacenan los datos
  monthly_fee: Cuota mensual
  initial_term_end: Fin del periodo inicial

clauses:
  service:
    title: El Servicio
    text: |
      A partir del {{start_date}}, el Proveedor dará acceso por internet a lo siguiente: {{service}} (el
      «**Servicio**»). El Cliente podrá utilizarlo para su propia actividad durante la vigencia del Acuerdo.
      El número de usuarios nominativos no podrá exceder de {{user_count}}.

      El Servicio funcionará, en lo sustancial, según describe su documentación. El Proveedor conserva todos
      los derechos sobre él y podrá hacerlo evolucionar, pero no reducirá de forma significativa sus funciones
      durante un periodo ya pagado.

  availability:
    title: Disponibilidad y soporte
    text: |
      El Servicio estará disponible el {{availability}} del tiempo de cada mes natural. No se computarán como
      indisponibilidad hasta cuatro horas mensuales de mantenimiento, anunciado con dos días de antelación y
      realizado fuera del horario laboral.

      Por cada punto porcentual o fracción en que la disponibilidad sea inferior a la pactada, el Proveedor
      abonará una décima parte de la cuota de ese mes, hasta el total de la cuota. Si es inferior durante tres
      meses consecutivos, el Cliente podrá resolver el Acuerdo de inmediato.

      El Proveedor responderá a las solicitudes de soporte antes de que termine el siguiente día hábil.

  use:
    title: Uso aceptable
    text: |
      El Cliente responde de sus usuarios y mantendrá en secreto las credenciales de estos. No revenderá el
      Servicio, no almacenará en él contenidos ilícitos, no eludirá sus límites ni interferirá en su
      seguridad.

      El Proveedor podrá suspender el acceso en la medida necesaria para atajar una amenaza grave o un uso
      ilícito, o si una cuota sigue impagada 14 días después de un requerimiento escrito. Expondrá sus motivos
      y restablecerá el acceso cuando desaparezca la causa.

  data:
    title: Datos del Cliente
    text: |
      Los datos que el Cliente introduzca en el Servicio seguirán siendo suyos. El Proveedor los utilizará
      solo para prestar el Servicio y no los empleará para entrenar modelos de inteligencia artificial sin
      consentimiento escrito.

      El Proveedor protegerá los datos con medidas de seguridad apropiadas, hará una copia de seguridad
      diaria, los almacenará en {{hosting_region}} y notificará sin dilación indebida cualquier acceso no
      autorizado.

      El Cliente podrá exportar gratuitamente sus datos, en un formato de uso común, en cualquier momento
      hasta 30 días después de la extinción del Acuerdo. El Proveedor los suprimirá en los 60 días siguientes.

  fees:
    title: Precio
    text: |
      La cuota es de {{monthly_fee}} al mes y se facturará por adelantado. El Proveedor podrá modificarla con
      un preaviso de 60 días, sin que el cambio surta efecto antes del fin del periodo inicial. En tal caso,
      el Cliente podrá poner fin al Acuerdo con efectos desde el día de la modificación.

  invoices: shared

  infringement:
    title: Reclamaciones de terceros
    text: |
      El Proveedor defenderá al Cliente frente a las reclamaciones basadas en que el Servicio infringe
      derechos de propiedad intelectual o industrial, y el Cliente defenderá al Proveedor frente a las basadas
      en que sus datos son ilícitos. La parte obligada a la defensa pagará las indemnizaciones y costas
      resultantes, siempre que se le avise sin demora y se le permita dirigirla.

  term:
    title: Duración
    text: |
      El periodo inicial finaliza el {{initial_term_end}}. A partir de entonces, el Acuerdo se prorrogará mes
      a mes. Cualquiera de las partes podrá ponerle fin con un preaviso de {{notice_days}} días que venza al
      término del periodo inicial o después. Se devolverán las cuotas pagadas por el tiempo posterior a la
      extinción.

  termination-for-cause: shared
  confidentiality: shared
  personal-data: shared
  liability: shared
  force-majeure: shared
  notices: shared
  general: shared
  severability: shared
  governing-law: shared
