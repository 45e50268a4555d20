title: Acuerdo de confidencialidad recíproco
description: Protege lo que dos empresas se comunican mientras estudian o ejecutan un proyecto.

roles:
  first_party: Primera Parte
  second_party: Segunda Parte

blanks:
  purpose: Finalidad del intercambio
  disclosure_end_date: Último día del intercambio
  secrecy_end_date: Fin del deber de secreto

clauses:
  purpose:
    title: Finalidad
    text: |
      Las partes desean intercambiar información con la siguiente finalidad: {{purpose}} (la «**Finalidad**»).
      Cada una es «**Parte Reveladora**» de su propia información y «**Parte Receptora**» de la de la otra.

  information:
    title: Información Confidencial
    text: |
      Es «**Información Confidencial**» la que, en cualquier forma, la Parte Reveladora facilite para la
      Finalidad, antes o después de la firma, y esté señalada como confidencial o deba razonablemente tenerse
      por tal. Comprende los planes de negocio, los precios, los datos de clientes, el software y los
      conocimientos técnicos, las notas elaboradas a partir de ellos y el hecho de que las partes mantienen
      conversaciones.

      No lo es la información respecto de la cual la Parte Receptora pueda acreditar:
      - que es o pasa a ser pública sin incumplimiento del Acuerdo;
      - que ya la poseía, o la obtuvo después de un tercero, sin deber de reserva; o
      - que la desarrolló sin utilizar información de la Parte Reveladora.

  duties:
    title: Obligaciones de la Parte Receptora
    text: |
      La Parte Receptora utilizará la Información Confidencial solo para la Finalidad y la protegerá con el
      mismo cuidado que sus propios secretos y, como mínimo, con una diligencia razonable. No someterá
      muestras ni programas a ingeniería inversa, ni introducirá Información Confidencial en servicios que
      puedan emplearla para entrenar modelos de inteligencia artificial.

      La Parte Receptora solo podrá comunicar la Información Confidencial a los empleados, sociedades
      vinculadas y asesores profesionales que la necesiten para la Finalidad y estén sujetos a obligaciones
      equivalentes. Responde de la conducta de estos como de la propia.

      La Parte Receptora avisará de inmediato de toda pérdida y de todo uso o revelación no autorizados, y
      ayudará a limitar sus efectos.

      Cuando la Información Confidencial contenga datos personales, la Parte Receptora cumplirá además la
      normativa de protección de datos. Ninguna de las partes comunicará secretos de terceros sin estar
      facultada para ello.

  required-disclosure:
    title: Revelación por imperativo legal
    text: |
      La Parte Receptora podrá revelar lo que exija una ley, un tribunal o una autoridad. Cuando sea lícito,
      avisará antes a la Parte Reveladora, y no revelará más de lo exigido. Nada de lo pactado impide
      denunciar infracciones al amparo de la ley.

  return:
    title: Devolución y destrucción
    text: |
      Dentro de los 14 días siguientes a una solicitud escrita, la Parte Receptora devolverá o destruirá la
      Información Confidencial y confirmará que lo ha hecho. Podrá conservar las copias que exija la ley o que
      contengan sus copias de seguridad ordinarias, que seguirán sujetas al Acuerdo.

  no-commitment:
    title: Ausencia de licencia y de compromiso
    text: |
      La Información Confidencial sigue perteneciendo a la Parte Reveladora. No se concede licencia alguna ni
      se garantiza que la información sea exacta o completa. Ninguna de las partes está obligada a revelar
      nada ni a celebrar otro contrato, y ambas conservan su libertad para competir y para tratar con
      terceros.

  term:
    title: Duración
    text: |
      El Acuerdo ampara la información revelada hasta el {{disclosure_end_date}} o hasta que cualquiera de las
      partes ponga fin antes al intercambio mediante notificación. Las obligaciones de la Parte Receptora
      subsistirán hasta el {{secrecy_end_date}} y, respecto de los secretos empresariales, mientras conserven
      tal condición.

  remedies:
    title: Acciones en caso de incumplimiento
    text: |
      El incumplimiento puede causar daños no reparables con dinero. Además de la indemnización de daños y
      perjuicios, la Parte Reveladora podrá solicitar a cualquier tribunal competente una orden de cesación u
      otras medidas urgentes.

  notices: shared
  general: shared
  severability: shared
  governing-law: shared
