title: Acuerdo de participación y exención de responsabilidad
description: Aceptación por el participante de los riesgos y las normas de una actividad deportiva, un curso o una excursión.

roles:
  organiser: Organizador
  participant: Participante

blanks:
  activity: Actividad
  location: Lugar de la actividad
  activity_date: Fecha de la actividad
  specific_risks: Riesgos específicos de la actividad
  emergency_contact: Contacto de emergencia y teléfono

clauses:
  activity:
    title: La Actividad
    text: |
      El Organizador admite al Participante en la siguiente actividad: {{activity}} (la «**Actividad**»), que
      tendrá lugar en {{location}} el {{activity_date}}. El Participante interviene voluntariamente y podrá
      abandonarla en cualquier momento.

      El Organizador desarrollará la Actividad con la diligencia debida, proporcionará supervisión competente
      y material en buen estado e impartirá previamente instrucciones de seguridad.

  risks:
    title: Riesgos
    text: |
      **La Actividad entraña riesgos que la diligencia debida no puede eliminar y que pueden ocasionar daños
      materiales, lesiones graves o la muerte.** Entre ellos figuran las caídas, las colisiones, el esfuerzo
      físico, las condiciones meteorológicas y la conducta de otros participantes y, en particular:
      {{specific_risks}}.

      El Participante ha podido formular preguntas sobre estos riesgos, los comprende y los asume.

  fitness:
    title: Aptitud y comportamiento
    text: |
      El Participante declara que es mayor de edad, que posee las aptitudes que el Organizador ha señalado
      como necesarias y que no conoce motivo médico alguno que le impida participar. Comunicará previamente a
      la persona responsable cualquier circunstancia de salud que pueda afectar a la seguridad.

      El Participante seguirá las instrucciones, llevará el equipo de protección exigido, se abstendrá de
      participar bajo los efectos del alcohol o de las drogas y avisará de inmediato de cualquier lesión o
      peligro.

      El Organizador podrá excluir a quien se ponga en peligro o ponga en peligro a otros. Podrá modificar o
      interrumpir la Actividad por motivos de seguridad, en cuyo caso devolverá una parte equitativa del
      precio que se hubiera pagado.

  waiver:
    title: Renuncia y responsabilidad
    text: |
      En la medida en que la ley lo permita, el Participante renuncia a reclamar al Organizador, a su personal
      y a sus voluntarios por los daños derivados de los riesgos asumidos en la cláusula {{#risks}} o de su
      propia inobservancia de las instrucciones, así como por la pérdida de los objetos que deje sin
      vigilancia.

      Esta renuncia no alcanza al dolo, a la culpa grave, a la muerte o las lesiones corporales causadas por
      negligencia ni a ninguna otra responsabilidad que la ley no permita excluir.

      El Participante responde de los daños que cause por su culpa, y a él corresponde contar con un seguro
      adecuado de enfermedad y accidentes.

  emergency:
    title: Emergencias
    text: |
      En caso de emergencia, el Organizador podrá prestar primeros auxilios, solicitar asistencia médica y
      avisar a la siguiente persona: {{emergency_contact}}. Los gastos de rescate y tratamiento serán de cargo
      del Participante, salvo que deba responder de ellos el Organizador.

      El Participante da su consentimiento explícito para que el Organizador utilice los datos relativos a la
      salud que le facilite, con fines exclusivos de seguridad y atención de urgencia, y podrá retirarlo en
      cualquier momento. El Organizador los suprimirá dentro de los 30 días siguientes a la Actividad, salvo
      que sean necesarios para una reclamación.

  general: shared
  severability: shared
  governing-law: shared
