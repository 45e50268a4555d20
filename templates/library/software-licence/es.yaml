title: Contrato de licencia de software
description: Concede a una empresa una licencia perpetua para instalar y ejecutar su software, con soporte anual opcional.

roles:
  licensor: Licenciante
  licensee: Licenciatario

blanks:
  software: Software y versión
  user_count: Número de usuarios
  delivery_date: Fecha de entrega
  licence_fee: Precio de la licencia
  support_fee: Cuota anual de soporte

clauses:
  licence:
    title: Licencia
    text: |
      Con el pago del precio de la licencia, el Licenciante concede al Licenciatario una licencia perpetua y
      no exclusiva para instalar y ejecutar {{software}} (el «**Software**»), en forma ejecutable y para su
      propia actividad. El número de usuarios nominativos no podrá exceder de {{user_count}}.

      El Licenciatario podrá reasignar los puestos de usuario cuando cambie su personal, permitir que sus
      contratistas utilicen el Software por cuenta del Licenciatario dentro de ese número y hacer las copias
      necesarias con fines de seguridad y de prueba.

  restrictions:
    title: Restricciones
    text: |
      Salvo en la medida en que lo permita una norma imperativa, el Licenciatario no podrá:
      - vender, alquilar o sublicenciar el Software, ni ofrecerlo a terceros como servicio;
      - modificarlo o descompilarlo; ni
      - eliminar las menciones de titularidad o eludir los controles de licencia.

      El Licenciante se reserva todos los derechos no concedidos expresamente. Los componentes de código
      abierto se rigen por sus propias licencias, que el Licenciante facilitará.

  delivery:
    title: Entrega
    text: |
      El Licenciante pondrá a disposición para su descarga el Software, su documentación y las claves de
      licencia que existan, a más tardar el {{delivery_date}}. Corresponde al Licenciatario instalarlo en
      sistemas que cumplan los requisitos documentados y hacer copias de seguridad de sus datos.

      El Software estará libre de código malicioso y no enviará al Licenciante más datos que los indicados en
      su documentación.

  fees:
    title: Precio y verificación
    text: |
      El precio de la licencia es de {{licence_fee}} y se facturará a la entrega. Una vez al año, si se le
      solicita, el Licenciatario confirmará por escrito el número de usuarios. Pagará el exceso que haya al
      mismo precio por usuario.

  invoices: shared

  support:
    title: Actualizaciones y soporte
    text: |
      Durante el primer año desde la entrega, el Licenciante proporcionará, sin coste adicional, correcciones,
      actualizaciones de seguridad y soporte por correo electrónico en días hábiles. El Licenciatario podrá
      contratar las mismas prestaciones para cada año sucesivo por {{support_fee}}. Las actualizaciones forman
      parte del Software, y la licencia subsiste aunque termine el soporte.

      El Licenciante avisará con 12 meses de antelación antes de dejar de ofrecer soporte.

  warranty:
    title: Garantía
    text: |
      El Licenciante garantiza que, durante los 12 meses siguientes a la entrega, el Software funcionará, en
      lo sustancial, según describe su documentación. Corregirá en un plazo razonable los fallos que se le
      comuniquen. Si no puede hacerlo, el Licenciatario podrá exigir una rebaja equitativa del precio o, si el
      fallo es sustancial, renunciar a la licencia y recuperar lo pagado.

      La garantía no cubre los fallos debidos a modificaciones no autorizadas o a sistemas no admitidos.

  infringement:
    title: Derechos de terceros
    text: |
      El Licenciante defenderá al Licenciatario frente a las reclamaciones basadas en que el Software infringe
      derechos de propiedad intelectual o industrial, y pagará las indemnizaciones y costas resultantes,
      siempre que el Licenciatario se las comunique sin demora y le permita dirigir la defensa. Si se prohíbe
      el uso, el Licenciante obtendrá el derecho a continuarlo, suministrará un sustituto equivalente o
      devolverá el precio de la licencia.

  licence-end:
    title: Extinción de la licencia
    text: |
      La licencia solo se extingue si el Licenciatario renuncia a ella o el Licenciante resuelve el Acuerdo
      conforme a la cláusula {{#termination-for-cause}}. En tal caso, el Licenciatario dejará de utilizar el
      Software, suprimirá todas las copias y lo confirmará por escrito. Conservará sus propios datos.

  termination-for-cause: shared
  confidentiality: shared
  liability: shared
  notices: shared
  general: shared
  severability: shared
  governing-law: shared
