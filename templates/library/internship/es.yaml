title: Convenio de prácticas
description: Fija los objetivos formativos, la tutoría y la ayuda económica de unas prácticas de duración determinada.

roles:
  host: Entidad de Acogida
  intern: Persona en Prácticas

blanks:
  field: Departamento o área
  workplace: Lugar de las prácticas
  learning_goals: Objetivos formativos y actividades principales
  supervisor: Tutor
  weekly_hours: Horas semanales
  leave_days: Días de permiso durante las prácticas
  monthly_allowance: Ayuda mensual bruta

clauses:
  placement:
    title: Las prácticas
    text: |
      La Entidad de Acogida recibe a la Persona en Prácticas desde el {{start_date}} hasta el {{end_date}} en
      la siguiente área: {{field}}. El lugar habitual de asistencia es {{workplace}}.

      Las prácticas tienen por fin que la Persona en Prácticas adquiera conocimientos prácticos y experiencia.
      Esta no cubre un puesto de trabajo ordinario, y ninguna de las partes promete una contratación
      posterior. Si la ley considera las prácticas relación laboral, la Persona en Prácticas tendrá todos los
      derechos que de ello deriven.

      Si un centro educativo o una universidad exige su propio convenio para las prácticas, las partes lo
      firmarán también, y prevalecerá sobre el presente.

  learning:
    title: Objetivos formativos y tutoría
    text: |
      Los objetivos formativos son: {{learning_goals}}. La Entidad de Acogida asignará tareas que contribuyan
      a alcanzarlos.

      La tutoría corresponde a {{supervisor}}, que convendrá un plan con la Persona en Prácticas durante la
      primera semana, se reunirá con ella al menos cada dos semanas y le dará su valoración a la mitad y al
      final del periodo.

  attendance:
    title: Asistencia y permisos
    text: |
      La Persona en Prácticas asistirá {{weekly_hours}} horas semanales, en los días y el horario convenidos
      con su tutor, y no estará obligada a realizar horas extraordinarias ni nocturnas. La Entidad de Acogida
      le permitirá ausentarse para acudir a clases obligatorias y exámenes.

      La Persona en Prácticas dispone de {{leave_days}} días de permiso durante las prácticas, o de más si la
      ley lo exige. Si está enferma o no puede asistir por otro motivo, avisará a su tutor el primer día.

  allowance:
    title: Ayuda económica
    text: |
      La Entidad de Acogida pagará al final de cada mes una ayuda bruta de {{monthly_allowance}}, prorrateada
      en los meses incompletos, o el mínimo superior que fije la ley. Practicará las deducciones preceptivas y
      reembolsará, previa justificación, los gastos aprobados.

  host-duties:
    title: Seguridad y seguros
    text: |
      La Entidad de Acogida proporcionará un lugar de trabajo seguro, los medios necesarios y formación en
      seguridad antes del comienzo de la actividad. Protegerá a la Persona en Prácticas frente al acoso y la
      discriminación igual que a su plantilla, tramitará las altas preceptivas y velará por que esté asegurada
      contra los accidentes y la responsabilidad civil derivados de las prácticas.

  intern-duties:
    title: Obligaciones de la Persona en Prácticas
    text: |
      La Persona en Prácticas realizará sus tareas con diligencia, seguirá las instrucciones razonables y las
      normas del centro y devolverá al terminar los bienes de la Entidad de Acogida.

      Durante las prácticas y después de ellas, guardará secreto sobre la información confidencial y los datos
      personales de la Entidad de Acogida. Ello no le impide denunciar infracciones al amparo de la ley. Podrá
      describir las prácticas en una memoria académica, tras conceder a la Entidad de Acogida 14 días para
      pedir que se eliminen los detalles confidenciales.

      La Entidad de Acogida podrá utilizar en su actividad lo que la Persona en Prácticas cree al realizar las
      tareas asignadas, sin perjuicio de la remuneración que exija la ley. Las tesis y memorias académicas
      seguirán perteneciendo a la Persona en Prácticas.

  ending:
    title: Finalización y certificado
    text: |
      Las prácticas finalizan en la fecha convenida sin necesidad de preaviso. Cualquiera de las partes podrá
      ponerles fin antes con un preaviso de {{notice_days}} días, cuando la ley lo permita, o de inmediato por
      causa grave.

      Dentro de los 14 días siguientes a la finalización, la Entidad de Acogida expedirá un certificado con
      las fechas, las actividades y las competencias adquiridas y, si la Persona en Prácticas lo pide, una
      evaluación.

  notices: shared
  general: shared
  severability: shared
  governing-law: shared
