title: Acuerdo recíproco de confidencialidad
roles: { a: Parte A, b: Parte B }

blanks:
  purpose: Finalidad del intercambio de información

background: |
  Que las partes desean intercambiar información con la siguiente finalidad (la «**Finalidad**»): {{purpose |
  evaluar, negociar y desarrollar una relación comercial entre ellas}}.

  Que cada una está dispuesta a revelar la suya en atención a los compromisos que la otra asume en las
  siguientes cláusulas.

clauses:
  definitions:
    title: Definiciones
    text: |
      A los efectos del Contrato, se entiende por:
      - «**Sociedad del Grupo**», la entidad que controle a una parte, esté controlada por ella o se halle
        bajo el mismo control, entendido como el poder de disponer de la mayoría de los votos;
      - «**Información Confidencial**», la definida en la cláusula {{#confidential-info-definition}};
      - «**Parte Emisora**», aquella cuya información se revela, por sí o por medio de otro, y «**Parte
        Receptora**», la que la recibe;
      - «**Personas Autorizadas**», las personas y entidades a las que la cláusula {{#permitted-disclosures}}
        permite comunicarla; y
      - «**Período de Vigencia**», el fijado en la cláusula {{#agreement-term}}.

  confidential-info-definition:
    title: Definición de Información Confidencial
    options:
      narrow-marked:
        label: Solo la señalada como confidencial
        text: |
          Es Información Confidencial la que la Parte Emisora facilite durante el Período de Vigencia en
          relación con la Finalidad, siempre que:
          - esté señalada como confidencial al tiempo de revelarse; o
          - de revelarse verbal o visualmente, se califique así en el acto y se resuma en una notificación
            dentro de los 30 días siguientes, durante los cuales quedará protegida.
      standard:
        label: La señalada y la manifiestamente confidencial
        text: |
          Es Información Confidencial la que, en cualquier soporte, la Parte Emisora facilite durante el
          Período de Vigencia en relación con la Finalidad y esté señalada como confidencial o deba
          razonablemente tenerse por tal por su naturaleza o por las circunstancias. Lo son, por ejemplo, la
          tecnología, el código fuente, los planes, los precios, las cuentas y los datos de clientes que no
          sean públicos.
      broad:
        label: Toda la información no pública
        text: |
          Es Información Confidencial toda la información no pública sobre la Parte Emisora, sus Sociedades
          del Grupo, sus clientes o sus proveedores que la Parte Receptora obtenga en relación con la
          Finalidad, antes del Período de Vigencia o durante él, en cualquier soporte y esté o no señalada.
          Comprende lo que observe en los locales o sistemas de la Parte Emisora, así como la existencia y el
          contenido de las conversaciones entre las partes.
    closing: |
      Las copias, notas y análisis son Información Confidencial en cuanto la contengan o revelen.

      No es Información Confidencial, o deja de serlo, aquella respecto de la cual la Parte Receptora acredite
      que:
      - es o ha pasado a ser pública sin mediar incumplimiento del Contrato;
      - ya la conocía lícitamente, por otra fuente y sin deber de reserva;
      - la recibió de un tercero facultado para revelarla; o
      - la desarrolló de forma independiente, sin servirse de Información Confidencial.

  obligations:
    title: Obligaciones de la Parte Receptora
    text: |
      La Parte Receptora se obliga a:
      - utilizar la Información Confidencial solo para la Finalidad y reproducirla solo en cuanto esta lo
        requiera;
      - no revelarla, salvo en lo que permita el Contrato o consienta por escrito la Parte Emisora;
      - custodiarla con la misma diligencia que su propia información de igual clase y, como mínimo, con la de
        un ordenado empresario;
      - no someter a ingeniería inversa los programas, muestras o prototipos que la incorporen, salvo en
        cuanto la ley le reconozca un derecho irrenunciable a hacerlo; y
      - no emplearla para entrenar modelos de aprendizaje automático ni introducirla en sistemas cuyo
        proveedor pueda hacerlo.

      La Parte Receptora comunicará sin demora a la Parte Emisora toda pérdida y todo uso o revelación no
      autorizados que descubra, y colaborará razonablemente para contenerlos.

      Cada parte cumplirá las normas de protección de datos y de control de exportaciones aplicables a lo que
      reciba. Ninguna tratará datos personales por cuenta de la otra sin haber celebrado antes el contrato que
      la ley exija para ello.

  permitted-disclosures:
    title: Comunicaciones permitidas
    options:
      strict:
        label: Solo personal propio y abogados
        text: |
          La Parte Receptora solo podrá comunicar la Información Confidencial a sus propios administradores y
          empleados y a sus abogados externos. Llevará una relación de quienes hayan accedido a ella y la
          facilitará previa solicitud.
      standard:
        label: Personal y asesores profesionales
        text: |
          La Parte Receptora podrá comunicar la Información Confidencial a sus administradores y empleados, y
          a sus abogados, auditores y demás asesores profesionales.
      extended:
        label: También el grupo y los colaboradores
        text: |
          La Parte Receptora podrá comunicar la Información Confidencial a sus Sociedades del Grupo y a los
          administradores, empleados, colaboradores y asesores profesionales propios o de estas.
      broad:
        label: También inversores, financiadores y compradores
        text: |
          La Parte Receptora podrá comunicar la Información Confidencial a sus Sociedades del Grupo y a los
          administradores, empleados, colaboradores y asesores profesionales propios o de estas.

          Podrá comunicarla también a inversores, financiadores, aseguradores y compradores de su negocio,
          actuales o potenciales, que no compitan con la Parte Emisora. Estos solo podrán utilizarla para
          evaluar o supervisar sus operaciones con la Parte Receptora, lo que constituye para ellos la
          Finalidad.
    closing: |
      Toda Persona Autorizada deberá necesitar la información para la Finalidad y estar obligada, por contrato
      o por secreto profesional, a protegerla al menos en igual medida que el Contrato. La Parte Receptora
      responde de sus actos y omisiones como de los propios.

  compelled-disclosure:
    title: Revelaciones exigidas o amparadas por la ley
    text: |
      La Parte Receptora podrá revelar Información Confidencial en la medida en que lo exijan la ley, un
      tribunal, un supervisor o un mercado de valores. Cuando sea lícito, avisará antes a la Parte Emisora y,
      a costa de esta, la ayudará a oponerse al requerimiento o a limitarlo. La información seguirá siendo
      confidencial a los demás efectos.

      El Contrato no impide a nadie denunciar ante la autoridad competente un posible delito o infracción, ni
      le obliga a informar de ello a la Parte Emisora.

      [if CALIFORNIA] Conforme a 18 U.S.C. § 1833(b), no incurre en responsabilidad según las leyes de
      secretos empresariales la persona física que revele uno de forma reservada a un funcionario o a un
      abogado con el solo fin de denunciar o investigar una posible infracción, o en un escrito presentado
      bajo secreto. Quien demande por represalias podrá revelarlo a su abogado y utilizarlo en el proceso,
      siempre que lo aporte bajo secreto y no lo divulgue sin orden judicial.

      [if ENGLAND_WALES] El Contrato no impide las revelaciones protegidas por la Parte IVA de la Employment
      Rights Act 1996.

      [if SPAIN] El Contrato no restringe las comunicaciones ni las revelaciones amparadas por la Ley 2/2023,
      reguladora de la protección de las personas que informen sobre infracciones normativas.

  ownership:
    title: Titularidad y ausencia de compromiso
    text: |
      La Información Confidencial sigue perteneciendo a la Parte Emisora. No se concede sobre ella licencia ni
      derecho alguno, fuera del uso que permite el Contrato.

      La Parte Emisora garantiza que está facultada para revelar lo que revele. No otorga ninguna otra
      garantía, tampoco de exactitud o integridad.

      Ninguna parte queda obligada a revelar información ni a celebrar otro contrato. Ambas podrán tratar con
      terceros y desarrollar productos competidores, siempre que no incumplan el Contrato.

  agreement-term:
    title: Vigencia del Contrato
    options:
      1-year:
        label: 1 año
        text: |
          El Período de Vigencia es de un año desde la Fecha de Entrada en Vigor.
      2-years:
        label: 2 años
        text: |
          El Período de Vigencia es de dos años desde la Fecha de Entrada en Vigor.
      3-years:
        label: 3 años
        text: |
          El Período de Vigencia es de tres años desde la Fecha de Entrada en Vigor.
    closing: |
      Cualquiera de las partes podrá ponerle fin anticipadamente, mediante notificación, si la otra incumple
      gravemente el Contrato. Su terminación no priva de protección a la información ya revelada.

  confidentiality-duration:
    title: Duración del deber de confidencialidad
    options:
      2-years:
        label: 2 años
        text: |
          Las obligaciones de la Parte Receptora rigen durante el Período de Vigencia y los dos años
          siguientes.
      3-years:
        label: 3 años
        text: |
          Las obligaciones de la Parte Receptora rigen durante el Período de Vigencia y los tres años
          siguientes.
      5-years:
        label: 5 años
        text: |
          Las obligaciones de la Parte Receptora rigen durante el Período de Vigencia y los cinco años
          siguientes.
      perpetual:
        label: Sin límite temporal
        text: |
          Las obligaciones de la Parte Receptora rigen durante el Período de Vigencia y después de él,
          mientras la información siga siendo Información Confidencial.
    closing: |
      [unless confidentiality-duration: perpetual] Transcurrido ese plazo, subsistirán respecto de los
      secretos empresariales, mientras conserven tal condición, y de cuanto la Parte Receptora retenga,
      mientras lo retenga.

      El Contrato complementa, sin sustituirla, la protección que dispensan a los secretos empresariales:
      - [if CALIFORNIA] la Uniform Trade Secrets Act (§ 3426 y siguientes del Código Civil de California) y la
        Defend Trade Secrets Act de 2016; y
      - [if ENGLAND_WALES] las reglas inglesas sobre el deber de confidencia y las Trade Secrets (Enforcement,
        etc.) Regulations 2018; y
      - [if SPAIN] la Ley 1/2019, de Secretos Empresariales; y
      - las demás normas aplicables.

  return-destruction:
    title: Devolución o destrucción
    text: |
      Al terminar el Período de Vigencia, o antes si la Parte Emisora lo pide mediante notificación, la Parte
      Receptora dejará de utilizar la Información Confidencial, la devolverá o destruirá y hará que sus
      Personas Autorizadas procedan igual, en los términos siguientes.
    options:
      strict-return:
        label: Devolución íntegra
        text: |
          En diez días hábiles, la Parte Receptora devolverá todos los originales, eliminará definitivamente
          las demás copias, incluidas las notas y las copias de seguridad, y lo acreditará ante la Parte
          Emisora con un certificado firmado por un directivo.
      standard-archive:
        label: Una copia de archivo
        text: |
          La Parte Receptora devolverá o destruirá la información en 30 días, la eliminará de las copias de
          seguridad en 90 días y lo confirmará por escrito si se le solicita. Podrá conservar una copia en un
          archivo jurídico de acceso restringido, al solo efecto de determinar sus obligaciones o defenderse
          de una reclamación.
      flexible-backup:
        label: Conservación de copias de seguridad y registros
        text: |
          La Parte Receptora devolverá o destruirá en 60 días las copias fácilmente accesibles. Podrá
          conservar las copias de seguridad rutinarias hasta que se sobrescriban en su ciclo ordinario, así
          como los registros que exijan sus políticas escritas de cumplimiento o sus normas profesionales, sin
          destinarlos a otro fin.
    closing: |
      La Parte Receptora podrá conservar lo que la ley le obligue a conservar. Cuanto conserve seguirá sujeto
      al Contrato.

  non-solicitation:
    title: No captación de empleados
    options:
      none:
        label: Sin restricción
        text: |
          El Contrato no impide a ninguna parte dirigirse al personal de la otra ni contratarlo, siempre que
          no se sirva para ello de Información Confidencial.
      during-term:
        label: Durante la vigencia
        text: |
          Durante el Período de Vigencia, ninguna parte tratará de captar a los empleados de la otra con los
          que haya tenido trato en relación con la Finalidad.
      extended:
        label: Durante la vigencia y 12 meses más
        text: |
          Durante el Período de Vigencia y los 12 meses siguientes, ninguna parte tratará de captar a los
          empleados de la otra con los que haya tenido trato en relación con la Finalidad.
    closing: |
      [unless non-solicitation: none] Esta cláusula no impide publicar ofertas generales de empleo ni
      contratar a quien responda a ellas o se presente por propia iniciativa, y no restringe la libertad de
      trabajo de persona alguna.

      [unless non-solicitation: none] [if CALIFORNIA] Solo se aplicará en cuanto lo permita el artículo 16600
      del Business and Professions Code de California.

  remedies:
    title: Consecuencias del incumplimiento
    options:
      standard:
        label: Indemnización y cesación
        text: |
          El incumplimiento del Contrato puede causar perjuicios de difícil reparación económica. Ante un
          incumplimiento consumado o inminente, la Parte Emisora podrá instar la cesación o el cumplimiento
          específico, además de la indemnización de daños y perjuicios y de las demás acciones que le
          reconozca la ley.
      enhanced:
        label: Cesación, beneficios y gastos
        text: |
          La Parte Receptora reconoce que el incumplimiento del Contrato causará previsiblemente perjuicios de
          difícil reparación económica. Ante un incumplimiento consumado o inminente, la Parte Emisora podrá
          instar la cesación o el cumplimiento específico sin necesidad, en cuanto el tribunal lo admita, de
          probar un daño efectivo ni de prestar caución.

          La Parte Receptora que incumpla deberá además indemnizar los daños y perjuicios, restituir los
          beneficios obtenidos con el incumplimiento y reembolsar los gastos razonables de investigación y
          reclamación, incluidos los honorarios de abogados. La Parte Emisora no podrá resarcirse dos veces de
          un mismo daño.
      balanced:
        label: Daños directos y costas al vencido
        text: |
          La Parte Emisora podrá instar la cesación con la prueba y la caución que la ley exija de ordinario.
          Podrá reclamar los daños directos, pero no los indirectos, consecuenciales o punitivos, salvo que
          medie dolo, fraude o culpa grave o que la ley prohíba esta exclusión.

          En cuanto lo permitan las normas del foro, la parte que venza en un procedimiento derivado del
          Contrato podrá reclamar a la otra sus gastos razonables de defensa.

  assignment:
    title: Cesión
    options:
      no-assignment:
        label: Prohibida sin consentimiento
        text: |
          Ninguna parte podrá ceder ni transmitir el Contrato, tampoco por fusión o venta de su negocio, sin
          el consentimiento previo y escrito de la otra.
      affiliate-only:
        label: Solo dentro del grupo
        text: |
          Cada parte podrá ceder el Contrato, previa notificación, a una Sociedad del Grupo, de cuyo
          cumplimiento seguirá respondiendo. Cualquier otra cesión o transmisión requerirá el consentimiento
          previo y escrito de la otra parte.
      merger-exception:
        label: Dentro del grupo y a sucesores
        text: |
          Cada parte podrá ceder el Contrato, previa notificación, a una Sociedad del Grupo o a quien le
          suceda por fusión o por adquisición de la práctica totalidad del negocio al que se refiere la
          Finalidad. Cualquier otra cesión o transmisión requerirá el consentimiento previo y escrito de la
          otra parte.
    closing: |
      El cesionario deberá subrogarse por escrito antes de recibir Información Confidencial. La cesión
      contraria a esta cláusula no producirá efecto.

  notices: shared
  severability: shared
  general: shared
  governing-law: shared
  dispute-resolution: shared
