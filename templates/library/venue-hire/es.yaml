title: Contrato de alquiler de espacio para eventos
description: Reserva una sala, un salón o un estudio para un evento, con una escala de gastos de cancelación.

roles:
  operator: Gestor
  hirer: Cliente

blanks:
  venue: Salas y dirección del espacio
  event_date: Fecha del evento
  hire_hours: Horario del alquiler
  event: Naturaleza del evento
  capacity: Aforo máximo
  services: Mobiliario, equipos y servicios incluidos
  fee: Precio del alquiler
  overtime_rate: Precio por hora adicional
  deposit: Fianza por daños

clauses:
  booking:
    title: La reserva
    text: |
      El Gestor pondrá a disposición del Cliente lo siguiente: {{venue}} (el «**Espacio**»), el {{event_date}}
      y en este horario, que incluye el montaje y el desmontaje: {{hire_hours}}.

      El Espacio solo podrá destinarse al siguiente evento: {{event}}. El número de asistentes no podrá
      exceder de {{capacity}}. El Cliente no podrá ceder la reserva a terceros ni adquiere derechos
      arrendaticios sobre el inmueble.

  services:
    title: Instalaciones y servicios
    text: |
      El Gestor entregará el Espacio limpio, seguro, iluminado y con calefacción adecuada, junto con lo
      siguiente: {{services}}. Dispondrá de las licencias necesarias para explotarlo y, antes del evento,
      mostrará al Cliente las salidas y las medidas de emergencia.

      El Cliente podrá traer su propio servicio de restauración y otros proveedores si los identifica con
      siete días de antelación. El Gestor solo podrá rechazarlos por causa justificada.

  fee:
    title: Precio y fianza
    text: |
      El precio es de {{fee}}, impuestos incluidos. El Cliente pagará una cuarta parte dentro de los siete
      días siguientes a la firma, y el resto, 14 días antes del evento. Si un pago sigue pendiente siete días
      después de un requerimiento, el Gestor podrá tener la reserva por cancelada por el Cliente.

      Cada hora o fracción que exceda del horario convenido costará {{overtime_rate}}.

      Con el último pago, el Cliente prestará una fianza de {{deposit}}. El Gestor la restituirá dentro de los
      14 días siguientes al evento, una vez deducidas, con su desglose, las cantidades que el Cliente adeude.

  cancellation:
    title: Cancelación
    text: |
      El Cliente podrá cancelar la reserva mediante notificación. En tal caso:
      - nada deberá si la notificación se recibe al menos 90 días antes del evento;
      - deberá una cuarta parte del precio si se recibe más tarde, pero al menos 30 días antes; o
      - deberá tres cuartas partes del precio si se recibe después.

      El importe se reducirá en la medida en que el Gestor vuelva a alquilar el Espacio o el Cliente acredite
      que el perjuicio fue menor.

      Si el Espacio no puede utilizarse por una causa ajena a ambas partes, el Cliente podrá elegir entre otra
      fecha disponible y el reembolso íntegro. Si el Gestor no lo pone a su disposición por cualquier otra
      causa, le pagará además los gastos razonables en que haya incurrido en vano.

  conduct:
    title: Desarrollo del evento
    text: |
      El Cliente es el organizador. Mantendrá presente en todo momento a un adulto responsable, obtendrá los
      permisos que procedan para la música, el alcohol o la venta de entradas, dejará despejadas las salidas y
      respetará los límites de ruido y las normas de uso que se le hayan entregado antes de la firma. Las
      llamas abiertas, los efectos de humo y las fijaciones a las paredes requieren el consentimiento del
      Gestor.

      El Gestor podrá entrar en cualquier momento e interrumpir el evento si hay peligro para las personas o
      los bienes o si persiste un incumplimiento grave tras una advertencia.

  damage:
    title: Recogida y daños
    text: |
      El Cliente dejará el Espacio en orden, retirará sus bienes y residuos y pagará los daños que excedan del
      desgaste normal causados por él, sus invitados o sus proveedores. Cada parte dispondrá de un seguro de
      responsabilidad civil adecuado. El Gestor solo responde de los bienes introducidos en el Espacio si
      incurre en culpa.

  notices: shared
  general: shared
  severability: shared
  governing-law: shared
