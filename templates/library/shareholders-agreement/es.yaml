title: Pacto de socios
description: Establece cómo dos socios gestionan su sociedad, venden sus participaciones y superan un bloqueo.

roles:
  first_shareholder: Primer Socio
  second_shareholder: Segundo Socio

blanks:
  company: Denominación y datos registrales de la sociedad
  business: Actividad de la sociedad
  first_holding: Participación del primer socio
  second_holding: Participación del segundo socio
  approval_threshold: Importe por encima del cual deben consentir ambos

clauses:
  company:
    title: La Sociedad
    text: |
      Las partes son los socios de {{company}} (la «**Sociedad**»), cuya actividad es: {{business}}. El Primer
      Socio es titular del {{first_holding}} del capital social, y el Segundo Socio, del {{second_holding}}.

      Cada parte ejercerá su voto de modo que se dé cumplimiento al Acuerdo. Entre ellas, este prevalece sobre
      los estatutos de la Sociedad, que modificarán cuando sea necesario. Cumplirán las formalidades
      notariales o de otra índole que el Acuerdo requiera.

  management:
    title: Administración
    text: |
      Cada parte podrá proponer un administrador y obtener su sustitución. Ambas recibirán información
      financiera trimestral y las cuentas anuales, y podrán examinar la contabilidad.

      Requieren el consentimiento de ambas partes:
      - la modificación de los estatutos o de la actividad y la emisión de participaciones u opciones;
      - la aprobación del presupuesto anual y el endeudamiento o el gasto no previstos en él que excedan de
        {{approval_threshold}};
      - los contratos con una parte o con una persona vinculada a ella, incluida la retribución de los
        administradores;
      - el reparto de dividendos; y
      - la venta del negocio o de sus activos esenciales, la fusión y la disolución voluntaria.

  funding:
    title: Financiación y beneficios
    text: |
      Ninguna de las partes está obligada a aportar más fondos ni a prestar garantías. Las nuevas
      participaciones se ofrecerán primero a las partes en proporción a las que posean, y los dividendos se
      repartirán en esa misma proporción.

  transfers:
    title: Transmisión de participaciones
    text: |
      Ninguna de las partes podrá pignorar sus participaciones sin el consentimiento de la otra. La que desee
      venderlas se las ofrecerá primero a la otra, con indicación del comprador, el precio y las condiciones.
      Si la oferta no se acepta íntegramente en el plazo de 30 días, podrá venderlas a ese comprador durante
      los 90 días siguientes, en condiciones no más favorables para él y siempre que se adhiera al Acuerdo.

      Como alternativa, la otra parte podrá exigir que el comprador adquiera también, en iguales condiciones,
      la misma proporción de sus propias participaciones.

  compulsory-sale:
    title: Venta forzosa
    text: |
      Si una parte fallece, deviene insolvente o no subsana un incumplimiento grave dentro de los 30 días
      siguientes a su notificación, la otra podrá comprar sus participaciones por su valor razonable,
      notificándolo dentro de los 90 días siguientes a aquel en que conozca el hecho.

      A falta de acuerdo, el valor razonable lo fijará un experto contable independiente como parte
      proporcional del valor de toda la Sociedad, sin descuento por participación minoritaria. Si las partes
      no convienen en el experto, se pedirá que lo designe la cámara de comercio del domicilio social. El
      coste se pagará por mitad.

  deadlock:
    title: Bloqueo
    text: |
      Si un asunto que requiere el consentimiento de ambas partes sigue sin resolverse tras dos reuniones y
      entorpece gravemente la actividad, intentarán una mediación durante 45 días.

      Si esta fracasa, cualquiera de ellas podrá fijar un precio por participación. La otra elegirá, en el
      plazo de 30 días, entre vender todas sus participaciones o comprar todas las de la primera a ese precio,
      y se entenderá que vende si no elige. La compraventa se consumará en el plazo de 60 días.

  loyalty:
    title: Lealtad
    text: |
      Mientras sea socio y durante los 12 meses siguientes, ninguna de las partes competirá con la Sociedad
      allí donde esta opere ni captará a sus empleados o clientes. Cada una cederá a la Sociedad la propiedad
      intelectual e industrial que cree para el negocio.

  term:
    title: Duración
    text: |
      El Acuerdo estará vigente mientras ambas partes sean titulares de participaciones, hasta el plazo máximo
      que permita la ley. Subsistirán tras su extinción las obligaciones para las que así se haya previsto.

  confidentiality: shared
  notices: shared
  general: shared
  severability: shared
  governing-law: shared
