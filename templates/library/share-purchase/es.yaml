title: Contrato de compraventa de participaciones sociales
description: Vende participaciones o acciones de una pequeña sociedad no cotizada, con las garantías básicas.

roles:
  seller: Vendedor
  buyer: Comprador

blanks:
  company: Denominación y datos registrales de la sociedad
  shares: Número, clase y valor nominal de las participaciones
  holding: Porcentaje del capital que se vende
  price: Precio de compra
  bank_account: Cuenta del vendedor
  completion_date: Fecha de cierre
  disclosures: Salvedades a las garantías, si las hay
  accounts_date: Fecha de las últimas cuentas
  warranty_cap: Límite de las reclamaciones sobre el negocio

clauses:
  sale:
    title: Compraventa
    text: |
      El Vendedor vende al Comprador las siguientes participaciones o acciones de {{company}} (la
      «**Sociedad**»): {{shares}} (las «**Participaciones**»). Representan el {{holding}} de su capital social
      y se venden con todos los derechos inherentes a ellas, incluidos los beneficios aún no repartidos.

      El precio es de {{price}} y se pagará al cierre en la siguiente cuenta: {{bank_account}}.

  conditions:
    title: Condiciones
    text: |
      El cierre queda supeditado a todos los consentimientos a la transmisión y a todas las renuncias a
      derechos de adquisición preferente que exijan la ley, los estatutos de la Sociedad o un pacto de socios.
      Las partes harán esfuerzos razonables por obtenerlos. Si falta alguno 30 días después de la fecha de
      cierre prevista, podrá desistir la parte a la que ello no sea imputable.

      Hasta el cierre, el Vendedor ejercerá su voto para que el negocio se mantenga en su curso ordinario y no
      apoyará, sin el consentimiento del Comprador, repartos de dividendos, ampliaciones de capital ni
      enajenaciones de activos esenciales.

  completion:
    title: Cierre
    text: |
      El cierre está previsto para el {{completion_date}}. En ese acto, el Comprador pagará el precio y se
      adherirá al pacto de socios que se le haya dado a conocer, y el Vendedor entregará el documento de
      transmisión firmado y los títulos que existan. Las Participaciones se transmiten una vez recibido el
      precio y cumplidas las formalidades legales.

      Si la ley exige escritura pública u otra forma especial para el Acuerdo o para la transmisión, las
      partes la observarán. Harán inscribir sin demora al Comprador en el libro registro de socios.

  title:
    title: Garantías sobre las Participaciones
    text: |
      El Vendedor manifiesta y garantiza, en la fecha de la firma y en la del cierre, que la Sociedad existe
      válidamente, que él es el único titular de las Participaciones y puede venderlas, y que estas se hallan
      íntegramente desembolsadas y libres de prendas, opciones y demás derechos de terceros.

  business:
    title: Garantías sobre el negocio
    text: |
      El Vendedor declara lo siguiente: {{disclosures}}. Con esa salvedad, garantiza en las mismas fechas que:
      - las cuentas cerradas a {{accounts_date}} reflejan la imagen fiel de la situación de la Sociedad, que
        desde entonces ha operado dentro de su curso ordinario;
      - la Sociedad ha presentado sus declaraciones tributarias y pagado los impuestos y las cotizaciones
        sociales exigibles;
      - nadie tiene derecho a que se emitan a su favor nuevas participaciones;
      - la Sociedad no es insolvente ni, que el Vendedor sepa, afronta litigios o investigaciones relevantes;
        y
      - que el Vendedor sepa, la Sociedad dispone de los activos, permisos y derechos que su negocio necesita
        y no ha incurrido en incumplimiento grave de ningún contrato.

  claims:
    title: Reclamaciones
    text: |
      Si una garantía resulta inexacta, el Vendedor indemnizará al Comprador por el daño resultante. El
      Comprador notificará sin demora su reclamación y permitirá al Vendedor intervenir en la defensa frente a
      las reclamaciones conexas de terceros.

      Las reclamaciones fundadas en la cláusula {{#business}} deberán notificarse dentro de los 18 meses
      siguientes al cierre o, en materia tributaria, dentro de los seis meses siguientes a la firmeza de la
      liquidación. Se limitan en total a {{warranty_cap}}, y el conjunto de todas las reclamaciones, al
      precio. Estos límites no se aplican en caso de dolo.

  costs:
    title: Gastos e impuestos
    text: |
      Son de cuenta del Comprador los gastos notariales y registrales y los impuestos que graven la
      transmisión. Cada parte asumirá los honorarios de sus asesores y los impuestos sobre sus propias rentas
      o ganancias.

  confidentiality: shared
  notices: shared
  general: shared
  severability: shared
  governing-law: shared
