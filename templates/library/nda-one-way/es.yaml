title: Acuerdo de confidencialidad unilateral
description: Protege la información que usted muestra a un posible proveedor, comprador, inversor o contratista.

roles:
  discloser: Parte Reveladora
  recipient: Parte Receptora

blanks:
  subject: Materia de la información
  purpose: Finalidad permitida
  secrecy_end_date: Fin del deber de secreto

clauses:
  purpose:
    title: Finalidad
    text: |
      La Parte Reveladora está dispuesta a dar a la Parte Receptora acceso a información sobre la siguiente
      materia: {{subject}}. A cambio de ese acceso, la Parte Receptora utilizará la información únicamente con
      esta finalidad: {{purpose}} (la «**Finalidad**»).

  information:
    title: Información Confidencial
    text: |
      Es «**Información Confidencial**» toda la información no pública sobre esa materia o sobre el negocio de
      la Parte Reveladora que la Parte Receptora obtenga de ella o por su mediación, incluso al visitar sus
      instalaciones o utilizar sus sistemas. No es preciso que esté señalada como tal, y comprende las copias
      y los análisis que haga la Parte Receptora.

      No lo es la información que la Parte Receptora pueda acreditar que es pública sin culpa suya, que obtuvo
      lícitamente sin deber de reserva o que desarrolló de forma independiente.

      El Acuerdo no protege la información propia de la Parte Receptora, que se abstendrá de facilitar por
      iniciativa propia la que considere secreta.

  duties:
    title: Obligaciones de la Parte Receptora
    text: |
      La Parte Receptora se obliga a:
      - mantener en secreto la Información Confidencial y protegerla de accesos no autorizados;
      - comunicarla solo a los empleados y asesores profesionales que la necesiten para la Finalidad y estén
        obligados a guardar reserva, e identificarlos cuando se le solicite;
      - no copiarla más de lo que la Finalidad requiera, ni someterla a ingeniería inversa o emplearla para
        entrenar modelos de inteligencia artificial;
      - no utilizarla para competir con la Parte Reveladora, solicitar derechos de propiedad intelectual o
        industrial ni dirigirse a los clientes, proveedores o empleados de esta; y
      - avisar de inmediato de toda pérdida o uso indebido y ayudar a limitar sus efectos.

      La Parte Receptora responde, como de sus propios actos, de los de todos aquellos a quienes comunique
      Información Confidencial.

  required-disclosure:
    title: Revelación por imperativo legal
    text: |
      La Parte Receptora podrá revelar lo que exija una ley, un tribunal o una autoridad. Cuando sea lícito,
      avisará antes a la Parte Reveladora, y no revelará más de lo exigido. Nada de lo pactado impide
      denunciar infracciones al amparo de la ley.

  ownership:
    title: Titularidad
    text: |
      La Parte Reveladora conserva todos los derechos sobre la Información Confidencial y no concede licencia
      alguna que exceda de la Finalidad. No garantiza que la información sea exacta o completa, podrá retirar
      el acceso en cualquier momento y no está obligada a celebrar otro contrato.

      La Parte Receptora comunicará a la Parte Reveladora toda invención o mejora que obtenga a partir de la
      Información Confidencial y no la explotará sin el consentimiento escrito de esta.

  return:
    title: Devolución y destrucción
    text: |
      Concluida la Finalidad, o dentro de los siete días siguientes a una solicitud, la Parte Receptora
      devolverá todos los documentos, muestras y medios de acceso, suprimirá sus copias y lo confirmará por
      escrito. Las copias que la ley le obligue a conservar seguirán sujetas al Acuerdo.

  term:
    title: Duración
    text: |
      Las obligaciones de la Parte Receptora subsistirán hasta el {{secrecy_end_date}}, lleguen o no las
      partes a contratar, y, respecto de los secretos empresariales, mientras conserven tal condición.

  remedies:
    title: Acciones en caso de incumplimiento
    text: |
      La Parte Receptora indemnizará a la Parte Reveladora por los daños y perjuicios que cause su
      incumplimiento. La Parte Reveladora podrá además solicitar a cualquier tribunal competente una orden de
      cesación u otras medidas urgentes.

  notices: shared
  general: shared
  severability: shared
  governing-law: shared
