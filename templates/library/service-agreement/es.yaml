title: Contrato de prestación de servicios
description: Para una empresa que presta a otra servicios continuados a cambio de un precio periódico.

roles:
  client: Cliente
  provider: Prestador

blanks:
  services: Descripción de los servicios
  service_times: Lugares y horarios de los servicios
  monthly_fee: Precio mensual
  hourly_rate: Tarifa por hora de trabajo adicional

clauses:
  services:
    title: Servicios
    text: |
      A partir del {{start_date}}, el Prestador realizará los siguientes servicios: {{services}} (los
      «**Servicios**»). Se prestarán en los siguientes lugares y horarios: {{service_times}}.

      El Prestador actuará con la pericia y diligencia propias de su sector, empleará personal debidamente
      cualificado, dispondrá de las autorizaciones y del seguro de responsabilidad civil que los Servicios
      requieran y cumplirá las normas de prevención y de seguridad del Cliente cuando se encuentre en sus
      instalaciones.

      El Prestador podrá subcontratar con el consentimiento del Cliente, que no se denegará sin motivo
      razonable, y responde del trabajo de los subcontratistas como del propio.

  cooperation:
    title: Colaboración
    text: |
      El Cliente facilitará oportunamente al Prestador los accesos, la información y las decisiones que
      razonablemente necesite. El Prestador quedará exonerado en la medida en que la omisión del Cliente le
      impida cumplir, siempre que lo advierta sin demora.

      Cada parte designará un interlocutor facultado para adoptar las decisiones ordinarias. El Prestador
      llevará un registro de los Servicios prestados y lo exhibirá cuando se le solicite.

      El Prestador cubrirá las ausencias por vacaciones y enfermedad y sustituirá al miembro de su personal
      que el Cliente rechace por causa justificada.

  changes:
    title: Modificación de los Servicios
    text: |
      Cualquiera de las partes podrá proponer una modificación. El Prestador indicará su repercusión en el
      precio y los plazos, y la modificación se aplicará cuando ambas la hayan aceptado por escrito. El
      Prestador no podrá cobrar trabajos adicionales que el Cliente no haya encargado.

  fees:
    title: Precio
    text: |
      El Cliente pagará {{monthly_fee}} por cada mes, importe que se facturará al final de este y se
      prorrateará en los meses incompletos. Los trabajos adicionales se facturarán a {{hourly_rate}} la hora.
      El precio cubre los medios y los gastos del Prestador, salvo los que el Cliente haya aceptado
      previamente asumir.

      Transcurrido el primer año, el Prestador podrá revisar sus precios una vez al año, con un preaviso de 60
      días. En tal caso, el Cliente podrá poner fin al Acuerdo con efectos desde el día de la revisión.

      Si una factura no controvertida sigue impagada 14 días después de un requerimiento escrito, el Prestador
      podrá suspender los Servicios hasta su pago.

  invoices: shared

  shortfalls:
    title: Prestación defectuosa
    text: |
      El Cliente comunicará las deficiencias sin demora tras advertirlas. El Prestador repetirá a su costa los
      Servicios afectados en un plazo razonable. Si ello es imposible o resulta infructuoso, el precio se
      reducirá proporcionalmente, sin perjuicio de los demás derechos del Cliente.

  materials:
    title: Materiales y resultados
    text: |
      Los documentos, datos, llaves y equipos que facilite el Cliente seguirán siendo de su propiedad y solo
      podrán utilizarse para los Servicios. El Cliente podrá usar libremente los informes y demás resultados
      elaborados para él. El Prestador conserva sus propios métodos y herramientas.

  term:
    title: Duración y traspaso
    text: |
      El Acuerdo seguirá vigente hasta que cualquiera de las partes le ponga fin con un preaviso de
      {{notice_days}} días, con efectos al final de un mes natural.

      A su extinción, el Prestador devolverá los bienes y los datos del Cliente y prestará, a la tarifa por
      hora, una ayuda razonable para traspasar los Servicios a quien le suceda.

  termination-for-cause: shared
  confidentiality: shared
  personal-data: shared
  liability: shared
  independence: shared
  force-majeure: shared
  notices: shared
  general: shared
  severability: shared
  governing-law: shared
