title: Contrato de consultoría
description: Contrata a un asesor por un número de horas al mes, con reglas sobre conflictos de intereses.

roles:
  client: Cliente
  consultant: Consultor

blanks:
  subject: Materia del asesoramiento
  lead_consultant: Persona que dirige el trabajo
  monthly_fee: Iguala mensual
  included_hours: Horas incluidas cada mes
  hourly_rate: Tarifa por hora adicional

clauses:
  engagement:
    title: Encargo
    text: |
      A partir del {{start_date}}, el Consultor asesorará al Cliente sobre la siguiente materia: {{subject}}.
      Dirigirá el trabajo {{lead_consultant}}, a quien solo podrá sustituirse con el consentimiento del
      Cliente.

      El Consultor asesorará con la pericia y diligencia de un profesional experimentado, responderá a las
      consultas en el plazo de dos días hábiles y remitirá cada mes un breve informe del trabajo realizado y
      de las horas dedicadas.

      El Cliente pondrá a su disposición al personal que corresponda. Las reuniones que cancele con menos de
      un día hábil de antelación se computarán como tiempo trabajado.

  advice:
    title: Naturaleza del asesoramiento
    text: |
      El Consultor se obliga a asesorar con diligencia y no promete un resultado comercial determinado. Las
      decisiones corresponden al Cliente. El Consultor no presta asesoramiento jurídico, fiscal ni regulado en
      materia de inversión, salvo que se pacte expresamente y esté habilitado para ello.

      El Cliente facilitará información completa y exacta. El Consultor podrá basarse en ella sin comprobarla,
      pero advertirá de los errores evidentes.

      El asesoramiento se presta solo al Cliente y conforme a los hechos conocidos en cada momento. Ningún
      tercero podrá ampararse en él, y el Consultor no estará obligado a actualizarlo una vez extinguido el
      Acuerdo.

  retainer:
    title: Honorarios y gastos
    text: |
      El Cliente pagará una iguala de {{monthly_fee}} al mes, que se facturará al comienzo de este y cubre
      hasta {{included_hours}} horas de trabajo. Las horas no consumidas solo podrán trasladarse al mes
      siguiente y no se reembolsarán, salvo que el Consultor no haya estado disponible.

      El Consultor avisará al Cliente antes de que se agoten las horas incluidas. Las horas adicionales que el
      Cliente apruebe se facturarán a {{hourly_rate}} cada una, por fracciones de un cuarto de hora.

      El Cliente reembolsará, por su coste y previa justificación, los gastos de viaje y de otra índole que
      haya aprobado de antemano. El tiempo de desplazamiento se computará por la mitad de su duración.

  invoices: shared

  conflicts:
    title: Conflictos de intereses
    text: |
      El Consultor declara que no conoce ningún conflicto de intereses y comunicará de inmediato los que
      surjan. Podrá trabajar para terceros, pero durante la vigencia del Acuerdo no asesorará sobre la misma
      materia a un competidor directo del Cliente sin el consentimiento escrito de este.

      El Consultor no aceptará comisiones ni otras ventajas de los proveedores que recomiende, salvo que el
      Cliente lo haya consentido tras conocer su importe.

  results:
    title: Informes y conocimientos técnicos
    text: |
      Una vez pagados, el Cliente podrá utilizar, reproducir y adaptar los informes y demás materiales
      elaborados para él, en su propia actividad y sin límite de tiempo. El Consultor conserva sus métodos,
      modelos y conocimientos generales, y podrá reutilizarlos sin revelar información del Cliente.

      El Consultor solo podrá citar al Cliente como referencia con su consentimiento escrito.

  term:
    title: Duración
    text: |
      El Acuerdo seguirá vigente hasta que cualquiera de las partes le ponga fin con un preaviso de
      {{notice_days}} días. La iguala del último mes se prorrateará. El Consultor entregará entonces los
      trabajos en curso y devolverá la documentación del Cliente.

  termination-for-cause: shared
  confidentiality: shared
  liability: shared
  independence: shared
  notices: shared
  general: shared
  severability: shared
  governing-law: shared
