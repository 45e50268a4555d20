title: Contrato de sociedad entre dos socios
description: Para dos personas que explotan juntas un negocio sin constituir una sociedad de capital.

roles:
  first_partner: Primer Socio
  second_partner: Segundo Socio

blanks:
  firm_name: Denominación de la sociedad
  business_address: Domicilio de la actividad
  business: Objeto de la actividad
  first_contribution: Dinero, bienes y dedicación del primer socio
  second_contribution: Dinero, bienes y dedicación del segundo socio
  first_share: Cuota del primer socio en ganancias y pérdidas
  monthly_drawings: Retiradas mensuales de cada socio
  approval_threshold: Importe por encima del cual deben consentir ambos

clauses:
  business:
    title: La Sociedad
    text: |
      A partir del {{start_date}} y por tiempo indefinido, las partes ejercen una actividad en común como
      socios bajo la denominación {{firm_name}} (la «**Sociedad**»), en {{business_address}}. Su objeto es:
      {{business}}. Tramitarán las altas e inscripciones y contratarán los seguros que la actividad requiera.

  contributions:
    title: Aportaciones
    text: |
      El Primer Socio aportará: {{first_contribution}}. El Segundo Socio aportará: {{second_contribution}}.

      El dinero y los bienes se aportarán dentro de los 30 días siguientes al inicio, se abonarán en la cuenta
      de capital del socio y no devengarán intereses. Ningún socio está obligado a hacer más aportaciones. Los
      bienes y los derechos de propiedad intelectual e industrial adquiridos o creados para el negocio
      pertenecen a la Sociedad.

  profits:
    title: Ganancias y pérdidas
    text: |
      Corresponde al Primer Socio el {{first_share}} de las ganancias y de las pérdidas, y al Segundo Socio,
      el resto. Si la tesorería lo permite, cada uno podrá retirar {{monthly_drawings}} al mes a cuenta de
      beneficios, y reintegrará el exceso al aprobarse las cuentas anuales. Cada uno pagará su propio impuesto
      sobre la renta y sus cotizaciones sociales.

      **Los socios son conscientes de que cada uno puede responder personal e ilimitadamente de las deudas de
      la Sociedad.** El que pague más de lo que le corresponda podrá repetir el exceso contra el otro. Cada
      socio soportará por sí solo los daños causados por su dolo o culpa grave.

  management:
    title: Administración
    text: |
      Cada socio podrá actuar por sí solo en la gestión ordinaria. Será necesario el acuerdo de ambos para que
      la Sociedad:
      - asuma un compromiso por importe superior a {{approval_threshold}};
      - tome o conceda préstamos, preste garantías o arriende locales;
      - contrate o despida a un trabajador, o inicie un litigio o transija sobre él; o
      - admita a un socio, o cambie o venda su negocio.

      Si en el plazo de 30 días no se ponen de acuerdo sobre un asunto importante, intentarán una mediación
      antes de acudir a los tribunales.

  accounts:
    title: Contabilidad
    text: |
      La Sociedad tendrá su propia cuenta bancaria y llevará una contabilidad ordenada, accesible en todo
      momento a ambos socios. Las cuentas se formularán por años naturales y se aprobarán dentro de los seis
      meses siguientes al cierre.

  loyalty:
    title: Lealtad y ausencias
    text: |
      Ningún socio podrá, sin el consentimiento del otro, competir con la Sociedad, aprovechar para sí las
      oportunidades de negocio de esta, ni transmitir o pignorar su participación. Los socios convendrán las
      vacaciones con antelación. Si uno no puede trabajar durante más de 90 días, ajustarán equitativamente el
      reparto de ganancias por el resto de la ausencia.

  leaving:
    title: Separación de un socio
    text: |
      Cualquier socio podrá separarse con un preaviso de {{notice_days}} días, o de inmediato por causa grave.
      Si un socio se separa, fallece o deviene insolvente, el otro podrá optar, en el plazo de 60 días, por
      continuar el negocio con su nombre, su activo y su pasivo.

      El socio que continúe pagará en 12 mensualidades iguales el valor razonable de la participación del
      saliente, fijado a falta de acuerdo por un experto contable independiente, y mantendrá indemne al socio
      saliente de las deudas tenidas en cuenta.

      En otro caso, la Sociedad se disolverá y liquidará. Su patrimonio se destinará primero a pagar a los
      acreedores y después a reembolsar las cuentas de capital, y el remanente o el déficit se repartirá como
      las ganancias y las pérdidas.

  confidentiality: shared
  notices: shared
  general: shared
  severability: shared
  governing-law: shared
