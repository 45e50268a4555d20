title: Mandato para negociar por medio de un agente
description: Faculta a una persona o a un agente de software para negociar en su nombre, con límites de materia, cuantía y tiempo.

roles:
  principal: Mandante
  representative: Mandatario

blanks:
  scope: Contratos que pueden negociarse
  counterparties: Contrapartes admitidas
  agent: Nombre o identificador del agente de software, si lo hay
  contract_limit: Límite por contrato
  total_limit: Límite para el conjunto de los contratos
  approver: Persona que otorga las aprobaciones
  remuneration: Retribución, si la hay

clauses:
  authority:
    title: Apoderamiento
    text: |
      El Mandante faculta al Mandatario para negociar, en nombre y por cuenta de aquel, contratos de la
      siguiente clase: {{scope}}, con las siguientes contrapartes: {{counterparties}}.

      El Mandatario podrá actuar personalmente o por medio del siguiente agente de software, que él mismo
      opera: {{agent}} (el «**Agente**»). El Agente es un instrumento y no una parte, y el Mandatario responde
      de sus actos frente al Mandante. Fuera de este caso, las facultades son indelegables.

  limits:
    title: Límites
    text: |
      El Mandatario podrá formular, rechazar y aceptar ofertas, y celebrar contratos cuyo valor total durante
      su plazo mínimo no exceda de {{contract_limit}} cada uno. El conjunto de los contratos no podrá exceder
      de {{total_limit}}. No podrá fraccionarse una operación para ajustarla a un límite.

      Se requerirá la aprobación previa y por escrito de {{approver}} para todo contrato que supere esos
      límites, así como para que el Mandatario:
      - acepte una responsabilidad ilimitada, una exclusiva o una restricción de la competencia;
      - tome dinero a préstamo, preste garantías personales o reales o disponga de inmuebles, acciones,
        participaciones o derechos de propiedad intelectual o industrial;
      - transija sobre una reclamación o renuncie a ella; o
      - contrate consigo mismo o actúe también por la contraparte.

      El silencio no equivale a aprobación. Esta deberá proceder de dicha persona y no de un sistema
      automatizado.

  effect:
    title: Eficacia de los actos del Agente
    text: |
      El contrato celebrado dentro de los límites del mandato obliga al Mandante como si lo hubiera firmado
      personalmente. El Mandante no lo impugnará por haberse celebrado por medios automatizados ni por no
      haberlo revisado persona alguna.

      Los actos que excedan del mandato solo obligan al Mandante si los ratifica o si la ley protege a la
      contraparte que confió en ellos de buena fe. El Mandatario podrá exhibir el Acuerdo a las contrapartes
      para acreditar sus facultades.

  conduct:
    title: Normas de actuación
    text: |
      El Mandatario actuará con lealtad en interés del Mandante, seguirá sus instrucciones escritas y le
      revelará cualquier conflicto de intereses. Guardará secreto sobre las prioridades del Mandante y las
      concesiones que esté dispuesto a hacer.

      El Mandatario dejará claro por quién actúa y cuándo la contraparte está tratando con un programa
      informático. No falseará hechos a sabiendas y configurará el Agente de modo que los mensajes de una
      contraparte no puedan alterar sus instrucciones ni sus límites.

  oversight:
    title: Registro y seguridad
    text: |
      El Mandatario llevará un registro fechado de todas las instrucciones, ofertas, aprobaciones y
      aceptaciones, y lo facilitará cuando se le solicite. Remitirá al Mandante cada contrato celebrado en el
      plazo de un día hábil.

      El Mandatario protegerá las credenciales del Agente y deberá poder detenerlo en todo momento. Si
      sospecha que ha habido un fallo, una manipulación o una pérdida de credenciales, detendrá el Agente y
      avisará de inmediato al Mandante.

  remuneration:
    title: Retribución y responsabilidad
    text: |
      El Mandatario, que no aceptará ventaja alguna de las contrapartes, percibirá la siguiente retribución:
      {{remuneration}}.

      El Mandante mantendrá indemne al Mandatario de las obligaciones debidamente contraídas dentro de los
      límites del mandato. El Mandatario indemnizará al Mandante por los daños que cause al extralimitarse o
      por falta de la diligencia debida en la configuración o supervisión del Agente.

  revocation:
    title: Duración y revocación
    text: |
      El mandato estará vigente desde el {{start_date}} hasta el {{end_date}}. El Mandante podrá limitarlo o
      revocarlo en cualquier momento con efecto inmediato, incluso por correo electrónico, y el Mandatario
      podrá renunciar a él con un preaviso de siete días.

      Extinguido el mandato, el Mandatario detendrá el Agente, retirará cuando sea posible las ofertas
      pendientes, informará a las contrapartes de las negociaciones en curso y entregará todas las
      credenciales. Los contratos ya celebrados seguirán siendo vinculantes.

  confidentiality: shared
  notices: shared
  general: shared
  severability: shared
  governing-law: shared
