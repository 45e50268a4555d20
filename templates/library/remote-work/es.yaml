title: Acuerdo de trabajo a distancia
description: Incorpora el teletrabajo a un contrato de trabajo vigente.

roles:
  employer: Empresa
  employee: Trabajador

blanks:
  contract_date: Fecha del contrato de trabajo
  remote_address: Dirección del lugar de trabajo a distancia
  remote_days: Días de trabajo a distancia
  core_hours: Horario de disponibilidad del trabajador
  equipment: Medios facilitados
  monthly_allowance: Compensación mensual de gastos

clauses:
  arrangement:
    title: Objeto
    text: |
      El Acuerdo complementa el contrato de trabajo de fecha {{contract_date}}, cuyas demás condiciones no
      varían. El trabajo a distancia es voluntario para ambas partes.

      A partir del {{start_date}}, el Trabajador podrá prestar servicios en {{remote_address}} los siguientes
      días: {{remote_days}}. Los demás días trabajará en el centro de trabajo de la Empresa. Esta podrá
      requerir su presencia para reuniones o formación con un preaviso de tres días laborables.

      Trabajar desde otra dirección durante más de dos semanas, o desde otro país por cualquier tiempo,
      requiere el consentimiento previo y por escrito de la Empresa, ya que puede tener consecuencias
      fiscales, en los seguros y en la seguridad social.

  hours:
    title: Jornada y disponibilidad
    text: |
      La jornada, las pausas y los descansos pactados se aplican sin cambios. El Trabajador registrará las
      horas trabajadas y estará localizable en el siguiente horario: {{core_hours}}. Las horas extraordinarias
      requieren aprobación previa.

      Fuera de la jornada, el Trabajador tiene derecho a la desconexión y no sufrirá perjuicio alguno por no
      responder. Las bajas por enfermedad y las vacaciones se comunicarán en la forma habitual.

  equipment:
    title: Medios y gastos
    text: |
      La Empresa facilitará, asegurará y mantendrá los siguientes medios, que seguirán siendo de su propiedad:
      {{equipment}}. El Trabajador los cuidará, no permitirá que otros los usen y comunicará sin demora su
      avería o pérdida. El tiempo perdido por fallos técnicos no imputables al Trabajador se considerará
      tiempo de trabajo.

      La Empresa abonará {{monthly_allowance}} al mes para contribuir a los gastos de electricidad,
      calefacción y acceso a internet, y reembolsará los demás gastos que la ley ponga a su cargo.

  safety:
    title: Seguridad y salud
    text: |
      La Empresa evaluará, con la colaboración del Trabajador, los riesgos del lugar de trabajo a distancia y
      dará indicaciones para acondicionarlo. El Trabajador las seguirá, comunicará de inmediato cualquier
      accidente de trabajo y comprobará que su contrato de arrendamiento y su seguro de hogar permiten la
      actividad.

      La Empresa solo podrá visitar el lugar de trabajo a distancia para comprobar su seguridad o mantener los
      equipos, previa cita y con el consentimiento del Trabajador.

  security:
    title: Seguridad de la información
    text: |
      El Trabajador se obliga a:
      - utilizar para el trabajo solo los dispositivos, cuentas y conexiones autorizados, e instalar sin
        demora las actualizaciones;
      - mantener las pantallas, las llamadas y los papeles fuera del alcance de otras personas, incluidas las
        que convivan con él;
      - guardar los documentos bajo llave y devolverlos a la Empresa para su destrucción; y
      - comunicar de inmediato toda sospecha de pérdida de datos o de acceso no autorizado.

  equal-treatment:
    title: Intimidad e igualdad de trato
    text: |
      La Empresa no vigilará al Trabajador de forma encubierta ni mediante la grabación continua por cámara o
      de las pulsaciones del teclado. Cualquier otra medida de control deberá ser lícita y proporcionada y
      explicarse de antemano.

      El Trabajador tendrá la misma carga de trabajo, retribución, formación, posibilidades de promoción y
      acceso a los representantes de los trabajadores que sus compañeros presenciales comparables.

  ending:
    title: Reversibilidad
    text: |
      Cualquiera de las partes podrá poner fin al trabajo a distancia con un preaviso de {{notice_days}} días.
      La Empresa motivará su decisión y tendrá en cuenta las circunstancias del Trabajador. Podrá suspenderlo
      de inmediato si existe un riesgo grave para la seguridad o para los datos.

      En tal caso, el Trabajador se reincorporará al centro de trabajo y devolverá los medios, y cesará la
      compensación de gastos. El fin del trabajo a distancia no extingue la relación laboral ni es causa de
      despido.

  notices: shared
  general: shared
  severability: shared
  governing-law: shared
