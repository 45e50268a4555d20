# Wording that is written once for every contract in Spanish.

phrases:
  date: DAY de MONTH de YEAR
  months: [enero, febrero, marzo, abril, mayo, junio, julio, agosto, septiembre, octubre, noviembre, diciembre]
  reference: Ref.
  background: Exponen
  terms: Cláusulas
  annex: Anexo
  schedule: Cuadro de condiciones negociadas
  scheduleNote: Este cuadro recoge la opción pactada en cada cláusula negociada. En caso de discrepancia, prevalecerá el texto de la cláusula.
  scheduleClause: Cláusula
  scheduleSubject: Materia
  scheduleOption: Opción pactada
  attestation: Declaración del letrado
  attorney: Letrado
  barNumber: Número de colegiado
  signedFor: Por
  signatoryName: Nombre y cargo
  signatureDate: Fecha

blanks:
  effectiveDate: Fecha de entrada en vigor
  partyAAddress: Domicilio de la parte A
  partyBAddress: Domicilio de la parte B
  partyASignatory: Nombre y cargo del firmante de la parte A
  partyBSignatory: Nombre y cargo del firmante de la parte B

preamble:
  title: Preámbulo
  text: |
    El presente contrato (el «**Contrato**») se perfeccionó el {{agreedDate}} mediante la interacción de
    agentes electrónicos, cada uno de ellos facultado por la parte que se sirvió de él. Es voluntad de las
    partes quedar obligadas conforme a la Uniform Electronic Transactions Act (UETA § 14) y a la Electronic
    Signatures in Global and National Commerce Act (E-SIGN Act, 15 U.S.C. § 7001 y siguientes), en cuanto
    resulten aplicables, aunque ninguna persona física haya revisado la actuación de los agentes ni su
    resultado. El Contrato entra en vigor el {{effectiveDate | mismo día}} (la «**Fecha de Entrada en
    Vigor**»).

    [if CALIFORNIA] Las partes han convenido contratar por medios electrónicos a los efectos de la UETA, tal
    como rige en California (§ 1633.1 y siguientes de su Código Civil y, en particular, § 1633.14).

    [if ENGLAND_WALES] A los efectos del Derecho inglés, cada parte asume los actos de su agente electrónico
    como oferta o aceptación propias, emitidas con intención de obligarse jurídicamente.

    [if SPAIN] A los efectos del Derecho español, cada parte asume los actos de su agente electrónico como
    consentimiento propio conforme al artículo 1262 del Código Civil, y el Contrato se celebra por vía
    electrónica al amparo del artículo 23 de la Ley 34/2002, de servicios de la sociedad de la información y
    de comercio electrónico.

parties:
  title: Reunidos
  text: |
    [if {{partyAAddress}}] De una parte, **{{partyA}}**, con domicilio en {{partyAAddress}} y correo
    electrónico a efectos de notificaciones {{emailA}} (en adelante, «**{{roleA}}**»).

    [unless {{partyAAddress}}] De una parte, **{{partyA}}**, con correo electrónico a efectos de
    notificaciones {{emailA}} (en adelante, «**{{roleA}}**»).

    [if {{partyBAddress}}] De otra parte, **{{partyB}}**, con domicilio en {{partyBAddress}} y correo
    electrónico a efectos de notificaciones {{emailB}} (en adelante, «**{{roleB}}**»).

    [unless {{partyBAddress}}] De otra parte, **{{partyB}}**, con correo electrónico a efectos de
    notificaciones {{emailB}} (en adelante, «**{{roleB}}**»).

clauses:
  mutual-confidentiality:
    title: Confidencialidad
    text: |
      Es «**Información Confidencial**» la que una parte obtenga de la otra con ocasión del Contrato y esté
      señalada como confidencial o deba razonablemente tenerse por tal. No lo es la que sea pública sin culpa
      de quien la recibe, la que este ya poseyera u obtenga después lícitamente y sin deber de reserva, ni la
      que desarrolle de forma independiente.

      Cada parte utilizará la Información Confidencial de la otra solo para cumplir el Contrato o ejercer los
      derechos que este le confiere, la custodiará con la diligencia debida y la comunicará únicamente a los
      empleados, colaboradores y asesores que la necesiten y estén obligados a guardar reserva. Podrá
      revelarla por imperativo legal, previo aviso a la otra parte cuando sea lícito darlo.

      Esta cláusula rige durante el Contrato y los tres años siguientes y, respecto de los secretos
      empresariales, mientras conserven tal condición.

  unlimited-liabilities:
    title: Responsabilidad no sujeta a límite
    text: |
      No obstante lo dispuesto en cualquier otra cláusula, el Contrato no limita ni excluye la
      responsabilidad de las partes por:
      - [if CALIFORNIA] fraude, culpa grave o daño intencionado, o infracciones legales cuya exoneración
        prohíba el artículo 1668 del Código Civil de California;
      - [if ENGLAND_WALES] muerte o lesiones causadas por negligencia;
      - [if ENGLAND_WALES] fraude, declaraciones fraudulentas o incumplimiento deliberado;
      - [if SPAIN] dolo, conforme al artículo 1102 del Código Civil, o culpa grave;
      - el pago del precio debido; o
      - cualquier otra causa respecto de la cual la ley no admita limitación ni exclusión.

  force-majeure:
    title: Fuerza mayor
    text: |
      Ninguna parte responderá del incumplimiento de obligaciones no dinerarias debido a sucesos ajenos a su
      control que no hubiera podido evitar con precauciones razonables. La parte afectada lo comunicará sin
      demora y hará lo razonablemente posible por reanudar el cumplimiento. Si el impedimento dura más de 60
      días consecutivos, cualquiera de las partes podrá resolver el Contrato mediante notificación.

  transfer:
    title: Cesión
    text: |
      Ninguna parte podrá ceder el Contrato sin el consentimiento escrito de la otra, que no se denegará sin
      causa justificada. Podrá, no obstante, cederlo íntegramente, previa notificación, a quien le suceda en
      la práctica totalidad del negocio al que se refiere, siempre que el sucesor se subrogue por escrito.

  notices:
    title: Notificaciones
    text: |
      Las notificaciones se harán por escrito a la dirección electrónica o postal que figura en el
      encabezamiento, o a la que su destinatario haya comunicado después. El correo electrónico se tendrá por
      recibido el siguiente día hábil, salvo que el remitente reciba aviso de que no se entregó, y la carta,
      en el momento de su entrega. Son hábiles los días de lunes a viernes que no sean festivos donde esté
      establecido el destinatario.

      Esta cláusula no se aplica a los actos de comunicación procesal ni amplía los plazos fijados por horas.

  severability:
    title: Nulidad parcial
    text: |
      La estipulación que resulte nula o ineficaz se aplicará con la mínima modificación que la haga válida
      y, de no ser posible, se tendrá por no puesta. El resto del Contrato conservará su vigencia.

  general:
    title: Disposiciones generales
    text: |
      **Capacidad.** Cada parte declara que actúa en el marco de su actividad empresarial o profesional, que
      tiene capacidad para contratar y que su agente electrónico estaba facultado para pactar estas
      condiciones.

      **Acuerdo íntegro.** El Contrato, con los documentos a los que se remite, recoge todo lo convenido
      sobre su objeto y sustituye a las propuestas y acuerdos anteriores. Ninguna parte ha contratado en
      atención a manifestaciones que no consten en él. Queda a salvo la responsabilidad por dolo.

      **Modificación y renuncia.** El Contrato solo podrá modificarse en documento, en papel o electrónico,
      aceptado por ambas partes. El retraso en el ejercicio de un derecho no supone renuncia a él.

      **Independencia.** Las partes son independientes, y entre ellas no nace relación societaria, laboral ni
      de agencia.

      **Subsistencia.** La extinción del Contrato no afecta a los derechos ya nacidos ni a las estipulaciones
      llamadas por su naturaleza a subsistir, como las de confidencialidad, responsabilidad y controversias.

      **Interpretación.** Los títulos son meramente indicativos, los ejemplos no tienen carácter limitativo,
      los días son naturales salvo que se califiquen de hábiles y la cita de una norma comprende las que la
      modifiquen o sustituyan.

      [if CALIFORNIA] **Terceros.** Salvo que expresamente disponga otra cosa, el Contrato no tiene terceros
      beneficiarios.

      [if ENGLAND_WALES] **Terceros.** Salvo que el Contrato disponga expresamente otra cosa, ningún tercero
      podrá exigir su cumplimiento al amparo de la Contracts (Rights of Third Parties) Act 1999.

      [if SPAIN] **Terceros.** Salvo que expresamente disponga otra cosa, el Contrato no contiene
      estipulaciones a favor de tercero en el sentido del artículo 1257 del Código Civil.

  governing-law:
    title: Ley aplicable
    text: |
      [if CALIFORNIA] El Contrato y cualquier reclamación relacionada con él se rigen por el Derecho del
      Estado de California y por el Derecho federal de los Estados Unidos que resulte aplicable, con
      exclusión de sus normas de conflicto.

      [if ENGLAND_WALES] El Contrato y las obligaciones, contractuales o extracontractuales, relacionadas con
      él se rigen por el Derecho de Inglaterra y Gales.

      [if SPAIN] El Contrato y las obligaciones, contractuales o extracontractuales, relacionadas con él se
      rigen por el Derecho común español.

      Se excluye la Convención de las Naciones Unidas sobre los Contratos de Compraventa Internacional de
      Mercaderías.

  dispute-resolution:
    title: Resolución de controversias
    text: |
      La parte que plantee una controversia derivada del Contrato o relacionada con él, incluidas las
      relativas a su perfección o validez (una «**Controversia**»), la expondrá en una notificación. Antes de
      iniciar procedimiento alguno, directivos de ambas partes negociarán de buena fe durante 15 días.
    options:
      courts-default:
        label: Tribunales de la ley aplicable
        text: |
          [if CALIFORNIA] Las partes someten toda Controversia a la jurisdicción exclusiva de los tribunales
          estatales y federales de San Francisco (California).

          [if ENGLAND_WALES] Las partes someten toda Controversia a la jurisdicción exclusiva de los
          tribunales de Inglaterra y Gales con sede en Londres.

          [if SPAIN] Las partes, con renuncia a cualquier otro fuero que pudiera corresponderles, someten toda
          Controversia a los juzgados y tribunales de la ciudad de Madrid.
      courts-delaware:
        label: Tribunales de Delaware
        text: |
          Las partes someten toda Controversia a la jurisdicción exclusiva de los tribunales estatales y
          federales del Estado de Delaware, que aplicarán la ley elegida en la cláusula {{#governing-law}}, y
          renuncian a alegar la inconveniencia de ese foro. Si dichos tribunales declinan conocer, podrá
          acudirse a los del domicilio del demandado.
      arbitration-jams:
        label: Arbitraje de JAMS
        text: |
          Toda Controversia será resuelta definitivamente por un árbitro único, en arbitraje administrado por
          JAMS conforme a sus Comprehensive Arbitration Rules and Procedures o, si el asunto es internacional,
          a su reglamento de arbitraje internacional.
      arbitration-icc:
        label: Arbitraje de la CCI
        text: |
          Toda Controversia será resuelta definitivamente conforme al Reglamento de Arbitraje de la Cámara de
          Comercio Internacional, por un árbitro único designado según dicho Reglamento.
      arbitration-aaa:
        label: Arbitraje de la AAA
        text: |
          Toda Controversia será resuelta definitivamente por un árbitro único, en arbitraje administrado por
          la American Arbitration Association conforme a su reglamento de arbitraje comercial o, si el asunto
          es internacional, por su Centro Internacional para la Resolución de Disputas conforme al de este.
      arbitration-lcia:
        label: Arbitraje de la LCIA
        text: |
          Toda Controversia será resuelta definitivamente por un árbitro único conforme al Reglamento de
          Arbitraje de la London Court of International Arbitration, que se tiene por incorporado a esta
          cláusula.
    closing: |
      [unless dispute-resolution: courts-default, courts-delaware] El arbitraje se sujetará a estas reglas:
      - [if CALIFORNIA] su sede será San Francisco (California), y esta cláusula se regirá por la Federal
        Arbitration Act;
      - [if ENGLAND_WALES] su sede será Londres, y esta cláusula se regirá por el Derecho inglés;
      - [if SPAIN] su sede será Madrid, será de Derecho, y esta cláusula se regirá por la Ley 60/2003, de
        Arbitraje;
      - será confidencial y se seguirá en el idioma del Contrato; y
      - el laudo obligará a las partes y podrá ejecutarse ante cualquier tribunal competente.

      Cualquiera de las partes podrá solicitar en todo momento medidas cautelares al tribunal competente.

execution:
  title: Firmas
  text: |
    El Contrato obliga a las partes desde que se perfeccionó del modo descrito en el Preámbulo. En prueba de
    conformidad, y sin que ello sea requisito de su eficacia, sus representantes podrán firmarlo de forma
    manuscrita o electrónica, en uno o varios ejemplares y a un solo efecto.
