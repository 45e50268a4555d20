title: Contrato de trabajo
description: Contrato indefinido para un trabajador a jornada completa o a tiempo parcial.

roles:
  employer: Empresa
  employee: Trabajador

blanks:
  job_title: Puesto de trabajo
  duties: Funciones principales
  workplace: Centro de trabajo
  probation_end_date: Fin del periodo de prueba
  weekly_hours: Horas semanales
  schedule: Días y horario de trabajo
  monthly_salary: Salario bruto mensual
  benefits: Otras retribuciones y beneficios, si los hay
  holiday_days: Días laborables de vacaciones al año
  collective_agreement: Convenio colectivo, si lo hay

clauses:
  position:
    title: Puesto de trabajo
    text: |
      La Empresa contrata al Trabajador como {{job_title}} a partir del {{start_date}}, por tiempo indefinido.
      Sus funciones principales son: {{duties}}. La Empresa podrá encomendarle otras funciones razonables,
      acordes con su capacitación y categoría, sin merma de su retribución.

      El centro de trabajo habitual es {{workplace}}. El Trabajador realizará los desplazamientos
      profesionales que el puesto razonablemente requiera.

  probation:
    title: Periodo de prueba
    text: |
      El periodo de prueba finaliza el {{probation_end_date}}, o antes si la ley fija una duración máxima
      inferior. Durante él, cualquiera de las partes podrá extinguir la relación laboral con el preaviso más
      breve que la ley permita.

  hours:
    title: Jornada
    text: |
      La jornada ordinaria es de {{weekly_hours}} horas semanales, excluidas las pausas, con la siguiente
      distribución: {{schedule}}. Las horas extraordinarias deberán ser solicitadas o aprobadas por la
      Empresa, respetar los límites legales y compensarse en dinero o con descanso, con el recargo que
      corresponda.

  pay:
    title: Retribución
    text: |
      El salario bruto es de {{monthly_salary}} al mes y se abonará por transferencia bancaria, con entrega de
      la nómina, a más tardar el último día laborable del mes. El Trabajador percibirá además los complementos
      que establezca la ley y lo siguiente: {{benefits}}.

      La Empresa practicará las retenciones fiscales y los descuentos por cotizaciones, dará de alta al
      Trabajador en los organismos competentes de seguridad social y de pensiones y le reembolsará, previa
      justificación, los gastos profesionales necesarios.

  leave:
    title: Vacaciones y enfermedad
    text: |
      El Trabajador disfrutará cada año, además de los festivos, de {{holiday_days}} días laborables de
      vacaciones retribuidas, o de la parte proporcional si no trabaja el año completo, y nunca de menos del
      mínimo legal. Las fechas se fijarán de común acuerdo y con antelación, atendiendo a las necesidades de
      ambas partes.

      Si el Trabajador no puede trabajar, avisará a la Empresa lo antes posible el primer día y aportará un
      justificante médico cuando la ley permita exigirlo. La prestación por enfermedad y los permisos por
      motivos familiares se rigen por la ley.

  conduct:
    title: Deberes de ambas partes
    text: |
      El Trabajador desempeñará su trabajo con diligencia, cumplirá las instrucciones lícitas y las normas de
      seguridad y no competirá con la Empresa durante la relación laboral. Podrá realizar otros trabajos si no
      generan un conflicto de intereses y respetan los límites de jornada.

      La Empresa proporcionará, a su cargo, un lugar de trabajo seguro, los medios necesarios y la formación
      preceptiva, e informará al Trabajador de cómo trata sus datos personales.

  secrecy:
    title: Confidencialidad y resultados del trabajo
    text: |
      Durante la relación laboral y después de ella, el Trabajador guardará reserva sobre los secretos
      empresariales de la Empresa y la información confidencial de los clientes. Ello no le impide denunciar
      infracciones al amparo de la ley ni hablar de su propia retribución y condiciones de trabajo.

      Los derechos sobre lo que el Trabajador cree en el desempeño de sus funciones corresponden a la Empresa
      en la medida en que la ley lo permita. Quedan a salvo los derechos que la ley reconoce a los inventores
      y autores asalariados.

  termination:
    title: Extinción
    text: |
      Superado el periodo de prueba, cualquiera de las partes podrá extinguir la relación laboral con un
      preaviso escrito de {{notice_days}} días, o con el que establezca la ley cuando este deba prevalecer. El
      despido deberá fundarse en las causas y seguir el procedimiento que la ley exija. Queda a salvo el
      derecho a la extinción inmediata por causa grave.

      Al cesar, el Trabajador devolverá los bienes de la Empresa. Esta liquidará todas las cantidades debidas,
      incluidas las vacaciones no disfrutadas, y le entregará un certificado de los servicios prestados.

  collective-terms:
    title: Convenio colectivo
    text: |
      Es de aplicación el siguiente convenio colectivo: {{collective_agreement}}. El convenio y la ley
      prevalecerán sobre el Acuerdo en lo que sean más favorables para el Trabajador.

  notices: shared
  general: shared
  severability: shared
  governing-law: shared
