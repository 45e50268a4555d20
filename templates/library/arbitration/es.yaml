title: Convenio arbitral
description: Somete las controversias presentes y futuras entre dos empresas a un árbitro único en lugar de a los tribunales.

roles:
  first_party: Primera Parte
  second_party: Segunda Parte

blanks:
  relationship: Contrato o relación jurídica a que se refiere
  appointing_authority: Institución que designa al árbitro
  seat: Sede del arbitraje (ciudad y país)
  arbitration_language: Idioma del arbitraje
  rules: Reglamento de arbitraje
  award_days: Días desde el nombramiento hasta el laudo

clauses:
  submission:
    title: Sumisión a arbitraje
    text: |
      Se resolverán definitivamente mediante arbitraje todas las controversias presentes y futuras que deriven
      de la siguiente relación o guarden conexión con ella, incluidas las relativas a su formación, validez y
      extinción y las reclamaciones extracontractuales: {{relationship}}.

      **Las partes renuncian a su derecho a que tales controversias sean decididas por un tribunal o un
      jurado.** Ambas actúan en el ejercicio de una actividad empresarial. El Acuerdo sustituye a cualquier
      elección de foro anterior para esas controversias y subsistirá aunque el contrato principal sea nulo o
      se haya extinguido.

  commencement:
    title: Inicio del arbitraje
    text: |
      La parte reclamante notificará primero su pretensión y concederá 15 días para alcanzar una solución
      amistosa, salvo que entretanto fuera a vencer un plazo de prescripción. A continuación podrá iniciar el
      arbitraje mediante una solicitud que exponga los hechos y lo que se pide. La otra parte contestará, y
      formulará en su caso reconvención, en el plazo de 21 días.

  arbitrator:
    title: El árbitro
    text: |
      Habrá un árbitro único, que deberá ser persona física, imparcial e independiente, y revelará toda
      circunstancia que pueda suscitar dudas al respecto. Si las partes no lo han designado de común acuerdo
      dentro de los 21 días siguientes a la solicitud, lo nombrará {{appointing_authority}} o, si no lo hace,
      el tribunal competente de la sede.

      La recusación deberá formularse dentro de los 15 días siguientes al conocimiento de su causa y será
      resuelta por el mismo órgano. El sustituto se nombrará de igual modo. El árbitro podrá decidir sobre su
      propia competencia.

  procedure:
    title: Sede y procedimiento
    text: |
      La sede del arbitraje será {{seat}}, y su idioma, el siguiente: {{arbitration_language}}. En lo no
      previsto en el Acuerdo se aplicará este reglamento: {{rules}}. En lo que este no regule, el árbitro
      determinará el procedimiento.

      El árbitro tratará a las partes con igualdad y dará a cada una suficiente oportunidad de hacer valer sus
      derechos y de contestar a la otra. Los documentos podrán intercambiarse por medios electrónicos. El
      asunto se decidirá sobre la base de documentos, salvo que una parte solicite o el árbitro acuerde una
      audiencia, que podrá celebrarse por videoconferencia.

      Si una parte debidamente notificada no comparece, el árbitro podrá continuar las actuaciones con las
      pruebas disponibles, sin considerar esa ausencia como allanamiento ni admisión de hechos.

      El árbitro podrá auxiliarse de programas informáticos, incluida la inteligencia artificial, previa
      comunicación a las partes, pero valorará la prueba y adoptará la decisión personalmente.

  interim:
    title: Medidas cautelares
    text: |
      El árbitro podrá adoptar medidas cautelares. Las partes podrán también solicitar medidas urgentes a un
      tribunal competente, sin que ello suponga renuncia al Acuerdo.

  award:
    title: El laudo
    text: |
      El árbitro dictará un laudo escrito, motivado y firmado, y procurará hacerlo dentro de los
      {{award_days}} días siguientes a su nombramiento. Podrá prorrogar ese plazo por causa justificada, y el
      retraso no afectará a la validez del laudo.

      El laudo será definitivo y vinculante, se cumplirá sin demora y podrá ejecutarse ante cualquier tribunal
      competente. En la medida en que la ley lo permita, las partes renuncian a todo recurso sobre el fondo.
      En el plazo de 30 días, cualquiera de ellas podrá pedir la corrección de un error material o el
      complemento del laudo respecto de una pretensión no resuelta.

  costs:
    title: Costas
    text: |
      Las partes harán la provisión de fondos por mitad, y cualquiera de ellas podrá suplir la porción que la
      otra no abone. El laudo distribuirá esos gastos y los de defensa razonables de las partes, por regla
      general según el principio del vencimiento.

  privacy:
    title: Confidencialidad
    text: |
      El arbitraje, las pruebas y el laudo son confidenciales, salvo en la medida en que su revelación venga
      exigida por la ley, se haga a asesores o aseguradores o sea necesaria para ejecutar o impugnar el laudo.

  applicable-law:
    title: Ley aplicable
    text: |
      El árbitro decidirá el fondo conforme al Derecho de {{governing_law}}. El propio Acuerdo se rige por la
      ley de la sede, a cuyos tribunales corresponden las funciones de apoyo y control del arbitraje.

  notices: shared
  general: shared
  severability: shared
