title: Acuerdo de extinción de la relación laboral
description: Extingue un contrato de trabajo de mutuo acuerdo, con liquidación, indemnización y carta de referencia.

roles:
  employer: Empresa
  employee: Trabajador

blanks:
  employment_start_date: Fecha de inicio de la relación laboral
  leaving_date: Último día de la relación laboral
  reason: Motivo de la extinción
  release_date: Primer día de dispensa de trabajar
  holiday_days: Días de vacaciones no disfrutadas
  other_payments: Incentivos, horas extraordinarias y otras cantidades debidas, si las hay
  severance: Indemnización bruta

clauses:
  ending:
    title: Extinción de la relación laboral
    text: |
      La relación laboral iniciada el {{employment_start_date}} se extingue de mutuo acuerdo el
      {{leaving_date}} (la «**Fecha de Cese**»). El motivo es el siguiente: {{reason}}.

      El Trabajador traspasará ordenadamente sus tareas y queda dispensado de trabajar a partir del
      {{release_date}}, con su retribución íntegra. Podrá adelantar la Fecha de Cese con un preaviso de siete
      días, en cuyo caso el salario dejará de devengarse en la nueva fecha y la indemnización no variará.

  final-pay:
    title: Liquidación
    text: |
      La Empresa abonará el salario y mantendrá los demás beneficios hasta la Fecha de Cese. Con la última
      nómina pagará las vacaciones no disfrutadas, que ascienden a {{holiday_days}} días, reembolsará los
      gastos pendientes y abonará lo siguiente: {{other_payments}}.

      El Trabajador conserva todos los derechos de pensión consolidados. La Empresa le explicará por escrito
      cómo mantener o movilizar los planes de pensiones o seguros de empresa que existan.

  severance:
    title: Indemnización
    text: |
      Dentro de los 14 días siguientes a la Fecha de Cese, la Empresa pagará un importe bruto de {{severance}}
      como indemnización por la pérdida del empleo, con las deducciones que la ley exija. Este importe
      comprende la indemnización legal que pudiera corresponder y, si fuera inferior a ella, se incrementará
      hasta igualarla.

  reference:
    title: Referencias y documentación
    text: |
      A más tardar en la Fecha de Cese, la Empresa entregará al Trabajador una carta de referencia veraz y
      ecuánime y los documentos necesarios a efectos fiscales, de seguridad social y de la prestación por
      desempleo. Responderá a las peticiones de información en consonancia con esa carta. Las partes
      convendrán cómo se anuncia la salida.

  property:
    title: Devolución de bienes
    text: |
      A más tardar en la Fecha de Cese, el Trabajador devolverá todas las llaves, dispositivos, documentos y
      demás bienes de la Empresa, entregará los accesos a las cuentas de esta y borrará los datos de la
      Empresa de sus dispositivos particulares. Antes podrá retirar sus archivos privados.

  continuing-duties:
    title: Obligaciones subsistentes
    text: |
      El Trabajador seguirá guardando reserva sobre los secretos empresariales de la Empresa. Ninguna de las
      partes hará manifestaciones falsas o denigratorias sobre la otra. La Empresa libera al Trabajador de
      toda obligación de no competencia posterior a la Fecha de Cese.

      Nada de lo pactado impide a las partes denunciar infracciones, hablar de situaciones de acoso o
      discriminación, prestar declaración o dirigirse a una autoridad.

  release:
    title: Saldo y finiquito
    text: |
      Cumplido el Acuerdo, quedarán saldadas y finiquitadas todas las reclamaciones de las partes derivadas de
      la relación laboral y de su extinción. Se exceptúan los derechos de pensión consolidados, las
      reclamaciones por accidente de trabajo o enfermedad profesional, la responsabilidad por actos dolosos y
      los derechos legalmente irrenunciables.

  advice:
    title: Asesoramiento y desistimiento
    text: |
      El Trabajador ha dispuesto de tiempo para estudiar el Acuerdo y recabar asesoramiento independiente. Es
      consciente de que la extinción de mutuo acuerdo puede reducir o retrasar la prestación por desempleo y
      de que puede ser necesario inscribirse sin demora en el servicio de empleo.

      El Trabajador podrá desistir del Acuerdo mediante notificación, sin alegar causa, dentro de los 14 días
      siguientes a la firma o en el plazo superior que prevea la ley. Si esta exige una forma determinada, la
      certificación de un asesor o la aprobación de una autoridad, el Acuerdo solo surtirá efecto cuando se
      cumpla ese requisito.

  notices: shared
  general: shared
  severability: shared
  governing-law: shared
