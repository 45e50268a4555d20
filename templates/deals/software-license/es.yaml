title: Contrato de licencia de software
roles: { a: Licenciante, b: Licenciatario }

blanks:
  software: Denominación y versión del programa
  usageLimits: Número de usuarios o de instalaciones, u otros límites de uso
  licenseFee: Precio de la licencia
  maintenanceFee: Precio anual del mantenimiento

background: |
  Que el Licenciante es titular del Programa o está facultado para licenciarlo.

  Que el Licenciatario desea ejecutarlo en sistemas bajo su control y recibir su mantenimiento, con arreglo a
  las siguientes cláusulas.

clauses:
  definitions:
    title: Definiciones
    text: |
      A los efectos del Contrato, se entiende por:
      - «**Sociedad del Grupo**», la entidad que controle a una parte, esté controlada por ella o se halle
        bajo el mismo control, entendido como el poder de disponer de la mayoría de los votos;
      - «**Valor del Contrato**», el precio pagado y el debido por la anualidad en que ocurra el primer hecho
        que origine una reclamación, más el precio único de la licencia, si lo hay y no está ya computado;
      - «**Documentación**», los manuales y las especificaciones del Programa elaborados por el Licenciante;
      - «**Mantenimiento**», los servicios de la cláusula {{#maintenance}};
      - «**Pedido**», la oferta o la hoja de pedido del Programa aceptada por ambas partes; y
      - «**Programa**», {{software | el programa de ordenador que se identifica en el Pedido}}, en código
        objeto, con todas las versiones suministradas en virtud del Contrato.

      El Pedido forma parte del Contrato, pero solo prevalecerá sobre una cláusula si la cita expresamente.
      Carecen de efecto las condiciones que acompañen al Programa, a una orden de compra o a una factura,
      salvo las licencias de código abierto a que se refiere la cláusula {{#ownership}}.

  license-scope:
    title: Concesión de la licencia
    text: |
      El Licenciante concede al Licenciatario una licencia no exclusiva y mundial, por el plazo de la cláusula
      {{#license-term}}, para instalar, ejecutar y reproducir el Programa y la Documentación en los términos
      de esta cláusula. El uso tiene como límite {{usageLimits | el número de usuarios y de instalaciones que,
      en su caso, indique el Pedido}}.
    options:
      licensee-only:
        label: Uso interno del Licenciatario
        text: |
          Solo podrán utilizar el Programa el Licenciatario y su personal, y únicamente para la actividad
          interna de aquel.
      group-use:
        label: Grupo y contratistas
        text: |
          El Licenciatario y sus Sociedades del Grupo podrán utilizar el Programa para su actividad interna y
          permitir que sus contratistas lo utilicen por cuenta de ellos.
      customer-facing:
        label: Grupo y servicios a clientes
        text: |
          El Licenciatario y sus Sociedades del Grupo podrán utilizar el Programa para su actividad interna y
          permitir que sus contratistas lo utilicen por cuenta de ellos.

          Podrán también ejecutarlo como componente de los servicios que ofrezcan a sus clientes, siempre que
          estos no reciban copia y que tales servicios no sean principalmente un sustituto del Programa.
    closing: |
      El Licenciatario podrá encomendar a un tercero el alojamiento del Programa y hacer un número razonable
      de copias de seguridad, de pruebas y de recuperación ante desastres. Responde de todos aquellos a
      quienes permita utilizarlo.

  restrictions:
    title: Prohibiciones
    text: |
      Salvo en lo que permita el Contrato, el Licenciatario se abstendrá de:
      - distribuir, alquilar o sublicenciar el Programa, o utilizarlo para prestar servicios a terceros;
      - modificarlo, descompilarlo o someterlo a ingeniería inversa;
      - suprimir sus menciones de titularidad o eludir sus controles de licencia; y
      - utilizarlo o exportarlo vulnerando sanciones internacionales o normas de control de exportaciones.

      [if CALIFORNIA] Estas prohibiciones no alcanzan a los actos que la ley permita al Licenciatario pese a
      cualquier pacto en contrario.

      [if ENGLAND_WALES] Estas prohibiciones no limitan los derechos de copia de seguridad, de descompilación
      con fines de interoperabilidad y de observación, estudio y verificación que reconocen los artículos 50A,
      50B y 50BA de la Copyright, Designs and Patents Act 1988.

      [if SPAIN] Estas prohibiciones no limitan los derechos de copia de seguridad, de descompilación con
      fines de interoperabilidad y de observación, estudio y verificación que reconoce el artículo 100 del
      texto refundido de la Ley de Propiedad Intelectual (Real Decreto Legislativo 1/1996).

  ownership:
    title: Entrega y titularidad
    text: |
      El Licenciante pondrá a disposición para su descarga el Programa, sus claves y la Documentación en los
      cinco días hábiles siguientes a la Fecha de Entrada en Vigor. La instalación corresponde al
      Licenciatario.

      El Programa se licencia, no se vende. El Licenciante y sus licenciantes conservan todos los derechos
      sobre él. El Licenciatario conserva todos los derechos sobre los datos que trate con el Programa y sobre
      los resultados.

      El Licenciante relacionará los componentes de código abierto del Programa, que se rigen por sus propias
      licencias. Garantiza que el uso del Programa conforme al Contrato no obligará al Licenciatario a revelar
      ni a licenciar su propio código fuente.

  license-term:
    title: Duración de la licencia
    options:
      1-year:
        label: Un año, prorrogable
        text: |
          La licencia dura un año desde la Fecha de Entrada en Vigor. Se prorrogará por anualidades, salvo que
          una parte notifique su oposición al menos 60 días antes del vencimiento. El precio de la licencia se
          devenga por cada año.
      3-years:
        label: Tres años, prorrogables
        text: |
          La licencia dura tres años desde la Fecha de Entrada en Vigor. Se prorrogará después por
          anualidades, salvo que una parte notifique su oposición al menos 60 días antes del vencimiento. El
          precio de la licencia se devenga por cada año, y ningún precio subirá durante los tres primeros.
      perpetual:
        label: Por toda la duración de los derechos
        text: |
          La licencia rige desde la Fecha de Entrada en Vigor por toda la duración de los derechos sobre el
          Programa, salvo que se resuelva conforme al Contrato. El precio de la licencia es único.
    closing: |
      [unless license-term: perpetual] El Mantenimiento dura lo mismo que la licencia, y el Contrato se
      extingue con ella.

      [if license-term: perpetual] El Mantenimiento dura un año desde la Fecha de Entrada en Vigor y se
      prorrogará por anualidades, salvo que una parte notifique su oposición al menos 60 días antes del
      vencimiento. El Licenciante no podrá oponerse antes del tercer aniversario. El fin del Mantenimiento no
      afecta a la licencia.

  maintenance:
    title: Mantenimiento
    text: |
      El Licenciante hará lo razonable por corregir los fallos reproducibles del Programa y suministrará
      parches de seguridad sin dilación indebida desde que conozca una vulnerabilidad.
    options:
      fixes-only:
        label: Solo correctivo
        text: |
          Recibirá avisos por correo electrónico y procurará responder en tres días hábiles. No se incluyen
          las versiones que añadan funciones.
      updates:
        label: Correctivo y versiones menores
        text: |
          Responderá a los avisos en un día hábil y suministrará todas las versiones menores que publique con
          carácter general. No se incluyen las versiones mayores, que ofrezca a la generalidad de sus clientes
          por un precio aparte.
      upgrades:
        label: Todas las versiones y soporte preferente
        text: |
          Responderá en cuatro horas, cualquier día, al aviso de que el Programa ha dejado de funcionar en
          producción, y a los demás en un día hábil. Suministrará todas las versiones que publique con
          carácter general, incluidas las mayores y el producto que sustituya al Programa.
    closing: |
      El Mantenimiento cubre la última versión a la que tenga derecho el Licenciatario y, durante los 12 meses
      siguientes a su publicación, la anterior. No cubre los fallos debidos a un uso indebido o a
      modificaciones no aprobadas por el Licenciante.

      Antes de que el Licenciante trate datos personales por cuenta del Licenciatario, las partes suscribirán
      el contrato de encargo del tratamiento que exija la ley.

  source-code-escrow:
    title: Depósito del código fuente
    options:
      none:
        label: Sin depósito
        text: |
          El Licenciante no está obligado a depositar el código fuente del Programa, y el Licenciatario no
          tiene derecho a él.
      release-on-closure:
        label: Entrega por cese del Licenciante
        text: |
          En los 60 días siguientes a la Fecha de Entrada en Vigor, el Licenciante depositará el código fuente
          y las instrucciones de compilación ante un depositario independiente, a costa del Licenciatario. El
          depositario los entregará si el Licenciante cesa en su actividad o se liquida sin que un sucesor
          asuma el Mantenimiento.
      release-on-support-failure:
        label: Entrega por falta de Mantenimiento
        text: |
          En los 60 días siguientes a la Fecha de Entrada en Vigor, el Licenciante depositará el código fuente
          y las instrucciones de compilación ante un depositario independiente, cuyo coste asumirán las partes
          por mitad. El depositario los entregará si el Licenciante:
          - cesa en su actividad o se liquida sin que un sucesor asuma el Mantenimiento;
          - deja de ofrecer el Mantenimiento estando vigente la licencia, sin mediar incumplimiento del
            Licenciatario; o
          - incumple gravemente el Mantenimiento y no lo subsana en los 30 días siguientes a ser requerido.
    closing: |
      [unless source-code-escrow: none] El Licenciante actualizará el depósito en los 30 días siguientes a
      cada versión que suministre, y ambas partes firmarán el contrato habitual del depositario. El
      Licenciante autoriza desde ahora al Licenciatario, a partir de la entrega del depósito y mientras dure
      la licencia, a reproducir y transformar el código fuente con el solo fin de mantener el Programa para el
      uso que permite el Contrato. El código fuente seguirá siendo Información Confidencial sin límite
      temporal.

  fees:
    title: Precio y pago
    text: |
      El Licenciatario pagará:
      - como precio de la licencia, {{licenseFee | el importe que el Pedido fije para ella}}; y
      - por cada año de Mantenimiento, {{maintenanceFee | el importe que, en su caso, el Pedido fije para
        él}}.

      El Licenciante podrá facturar el precio único a la entrega, y los anuales, al inicio del año a que
      correspondan. Cada factura vencerá a los 30 días de su recepción. Los precios no incluyen el impuesto
      sobre el valor añadido ni otros tributos indirectos, que el Licenciatario abonará cuando proceda su
      repercusión.

      [if CALIFORNIA] Las cantidades vencidas devengarán un interés simple del 10 % anual o, si fuera
      inferior, el máximo legal.

      [if ENGLAND_WALES] Las cantidades vencidas devengarán el interés previsto en la Late Payment of
      Commercial Debts (Interest) Act 1998.

      [if SPAIN] Las cantidades vencidas devengarán el interés previsto en la Ley 3/2004, de lucha contra la
      morosidad en las operaciones comerciales.

  fee-increases:
    title: Revisión de precios
    text: |
      El Licenciante solo podrá subir un precio anual con ocasión de una prórroga, notificándolo con al menos
      90 días de antelación.
    options:
      capped-3-percent:
        label: Hasta un 3 % anual
        text: |
          El nuevo precio no podrá superar en más de un 3 % el del año anterior.
      capped-7-percent:
        label: Hasta un 7 % anual
        text: |
          El nuevo precio no podrá superar en más de un 7 % el del año anterior.
      list-price:
        label: Hasta el precio de tarifa
        text: |
          El nuevo precio no podrá superar el de la tarifa que el Licenciante aplique entonces a la
          generalidad de sus clientes por el mismo uso.

  usage-audit:
    title: Verificación del uso
    text: |
      El Licenciatario llevará registros que reflejen el uso del Programa.
    options:
      self-certification:
        label: Declaración anual
        text: |
          Una vez al año, en los 30 días siguientes a que se le solicite, entregará al Licenciante una
          declaración de ese uso firmada por un directivo. El Licenciante no podrá inspeccionar sus locales ni
          sus sistemas.
      independent-audit:
        label: Auditoría independiente
        text: |
          Una vez al año, con preaviso de 30 días, el Licenciante podrá someter esos registros al examen de un
          auditor independiente, que solo informará de si el uso excede de la licencia y en qué medida.
      licensor-audit:
        label: Informes de uso y auditoría del Licenciante
        text: |
          El Programa podrá remitir al Licenciante el número de usuarios y de instalaciones, pero ningún otro
          dato del Licenciatario. Dos veces al año, con preaviso de diez días hábiles, el Licenciante o su
          auditor podrán inspeccionar los registros y los sistemas en que se ejecute el Programa.
    closing: |
      [unless usage-audit: self-certification] La auditoría será confidencial, se realizará en horario laboral
      y evitará perturbaciones innecesarias. Su coste corresponde al Licenciante, salvo que el uso exceda de
      la licencia en más de un 5 %, en cuyo caso lo asumirá el Licenciatario.

      El Licenciatario pagará el exceso de uso, desde su inicio, a los precios aplicables según el Contrato.
      El pago en los 30 días siguientes a la factura subsana el incumplimiento.

  warranty-period:
    title: Garantías
    text: |
      El Licenciante garantiza que está facultado para conceder la licencia, que prestará el Mantenimiento con
      la pericia y la diligencia debidas y que el Programa se entrega sin código malicioso ni mecanismos
      ocultos de desactivación.
    options:
      30-days:
        label: 30 días
        text: |
          Garantiza asimismo que el Programa funcionará sustancialmente según describe la Documentación
          durante los 30 días siguientes a su primera entrega.
      90-days:
        label: 90 días
        text: |
          Garantiza asimismo que el Programa funcionará sustancialmente según describe la Documentación
          durante los 90 días siguientes a su primera entrega.
      12-months:
        label: 12 meses
        text: |
          Garantiza asimismo que el Programa funcionará sustancialmente según describe la Documentación
          durante los 12 meses siguientes a su primera entrega.
    closing: |
      Si el Licenciante no corrige en 30 días un fallo notificado dentro de ese plazo, el Licenciatario podrá
      resolver el Contrato mediante notificación y recuperar lo pagado.

      **En cuanto la ley lo permita, el Licenciante no otorga más garantías que las expresadas en el Contrato.
      No garantiza que el Programa esté libre de errores, y quedan excluidas las garantías implícitas, entre
      ellas las de comerciabilidad, calidad satisfactoria e idoneidad para un fin determinado.**

  ip-indemnity:
    title: Reclamaciones por infracción de derechos
    text: |
      Es «**Reclamación por Infracción**» la de un tercero que alegue que el uso del Programa conforme al
      Contrato vulnera sus derechos de propiedad intelectual o industrial, salvo que derive de una
      modificación o combinación no aprobada por el Licenciante o de no haberse instalado una versión que la
      habría evitado.

      Si es previsible que una Reclamación por Infracción impida el uso, el Licenciante obtendrá el derecho a
      continuarlo o modificará el Programa para que no infrinja, sin merma sustancial de sus funciones. Si
      nada de ello es razonablemente posible, resolverá el Contrato mediante notificación y efectuará la
      restitución prevista en la cláusula {{#termination}}.
    options:
      remedy-only:
        label: Solo subsanación o restitución
        text: |
          En cuanto la ley lo permita, el Licenciatario no tendrá otra acción por una Reclamación por
          Infracción, y el Licenciante no estará obligado a asumir su defensa ni su pago.
      capped:
        label: Indemnidad limitada
        text: |
          El Licenciante asumirá además la defensa frente a toda Reclamación por Infracción y pagará las
          condenas, las transacciones y los gastos razonables de defensa, hasta un total del triple del Valor
          del Contrato.
      uncapped:
        label: Indemnidad ilimitada
        text: |
          El Licenciante asumirá además la defensa frente a toda Reclamación por Infracción y pagará las
          condenas, las transacciones y los gastos razonables de defensa, sin límite de cuantía.
    closing: |
      [unless ip-indemnity: remedy-only] El Licenciatario notificará sin demora la reclamación, dejará al
      Licenciante dirigir la defensa y colaborará a costa de este. Se requerirá su consentimiento para toda
      transacción que lo obligue o reconozca su culpa. La cláusula {{#liability-cap}} no se aplica a esta
      indemnidad, y lo pagado por ella no se imputa a su límite.

  mutual-confidentiality: shared

  liability-cap:
    title: Limitación de responsabilidad
    text: |
      Ninguna parte responderá de los daños indirectos o consecuenciales, del lucro cesante ni de la pérdida
      de ingresos o de reputación.
    options:
      1x-fees:
        label: Límite del Valor del Contrato
        text: |
          La responsabilidad total de cada parte derivada del Contrato o relacionada con él, por cualquier
          título, incluida la negligencia, se limita al Valor del Contrato.
      2x-fees:
        label: Límite del doble del Valor del Contrato
        text: |
          La responsabilidad total de cada parte derivada del Contrato o relacionada con él, por cualquier
          título, incluida la negligencia, se limita al doble del Valor del Contrato.
      3x-fees:
        label: Límite del triple del Valor del Contrato
        text: |
          La responsabilidad total de cada parte derivada del Contrato o relacionada con él, por cualquier
          título, incluida la negligencia, se limita al triple del Valor del Contrato.
    closing: |
      Esta cláusula no se aplica a la infracción deliberada de los derechos del Licenciante sobre el Programa
      ni al incumplimiento deliberado de la cláusula {{#mutual-confidentiality}}.

  unlimited-liabilities: shared

  termination:
    title: Resolución
    text: |
      Cada parte podrá resolver el Contrato mediante notificación si la otra lo incumple gravemente y no
      subsana el incumplimiento en los 30 días siguientes a ser requerida. Si este solo afecta al
      Mantenimiento o a su precio, el Licenciatario podrá optar por poner fin únicamente al Mantenimiento.

      [if license-term: perpetual] Pagado el precio de la licencia, el Licenciante solo podrá resolverla por
      incumplimiento cuando este sea de la cláusula {{#license-scope}} o {{#restrictions}}. Cualquier otra
      resolución a su instancia, salvo la prevista en la cláusula {{#ip-indemnity}}, extinguirá solo el
      Mantenimiento.

      Extinguida la licencia, el Licenciatario dejará de utilizar el Programa, eliminará todas las copias en
      30 días y lo confirmará por escrito si se le solicita.

      Si el Licenciatario resuelve por incumplimiento del Licenciante, o este lo hace conforme a la cláusula
      {{#ip-indemnity}}, el Licenciante restituirá el precio anticipado por lo que se extinga, en proporción
      al tiempo restante. El precio único de la licencia se considera anticipado linealmente por los cinco
      años siguientes a la Fecha de Entrada en Vigor.

  force-majeure: shared
  transfer: shared
  notices: shared
  severability: shared
  general: shared
  governing-law: shared
  dispute-resolution: shared
