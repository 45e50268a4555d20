title: Contrato de cesión de propiedad intelectual e industrial
description: Transmite a un nuevo titular los derechos sobre código, diseños, textos o invenciones ya existentes.

roles:
  assignor: Cedente
  assignee: Cesionario

blanks:
  works: Obras, invenciones y registros que se ceden
  price: Precio
  payment_date: Fecha de pago
  exceptions: Materiales de terceros y licencias existentes, si los hay

clauses:
  works:
    title: Las Obras
    text: |
      El Acuerdo tiene por objeto lo siguiente, con todos sus borradores, archivos fuente y documentación:
      {{works}} (las «**Obras**»).

  assignment:
    title: Cesión
    text: |
      Con efectos desde el pago del precio, el Cedente cede al Cesionario, que acepta, todos los derechos de
      propiedad intelectual e industrial sobre las Obras, para todo el mundo y por toda su duración, incluidas
      las renovaciones. La cesión comprende:
      - los derechos de autor y los derechos sobre bases de datos, con los de reproducción, transformación,
        traducción, distribución, alquiler, representación y comunicación pública de las Obras en cualquier
        medio;
      - los derechos sobre diseños, invenciones, marcas y conocimientos técnicos, con todos sus registros y el
        derecho a solicitarlos y a reivindicar la prioridad; y
      - el derecho a ejercitar acciones por infracciones anteriores y a hacer suyo lo que se obtenga.

      En la medida en que un derecho no pueda cederse, el Cedente concede una licencia exclusiva, irrevocable
      y transmisible del mismo alcance, con facultad de sublicenciar. El Cesionario no está obligado a
      explotar las Obras.

  moral-rights:
    title: Derechos morales
    text: |
      En la medida en que la ley lo permita, el Cedente consiente que las Obras se modifiquen, se combinen con
      otras y se publiquen sin mención del autor, y recabará igual consentimiento de los demás autores. Queda
      a salvo el derecho a oponerse a toda deformación que menoscabe la reputación de un autor.

  price:
    title: Precio
    text: |
      El precio es de {{price}}, más el impuesto sobre el valor añadido cuando proceda, y se pagará a más
      tardar el {{payment_date}}. Remunera todas las modalidades de explotación mencionadas en la cláusula
      {{#assignment}}. No se deberán regalías, salvo la remuneración adicional que una norma imperativa
      reconozca al autor o inventor.

  handover:
    title: Entrega y actuaciones posteriores
    text: |
      Dentro de los siete días siguientes al pago, el Cedente entregará las Obras en formato editable, con los
      certificados, cuentas y credenciales que les correspondan. A partir de entonces dejará de utilizarlas y
      guardará secreto sobre sus partes inéditas. Podrá seguir empleando libremente sus aptitudes y
      experiencia generales.

      A petición y a costa del Cesionario, el Cedente firmará los documentos y prestará la ayuda
      razonablemente necesarios para inscribir, obtener o hacer valer los derechos. El Cesionario pagará las
      tasas de inscripción de la cesión y todas las renovaciones posteriores.

  warranties:
    title: Garantías
    text: |
      Se declaran los siguientes materiales de terceros y licencias existentes: {{exceptions}}. Con esa
      salvedad, el Cedente garantiza que:
      - es el único titular de los derechos y ha adquirido los de todos los empleados o colaboradores que
        hayan intervenido;
      - no los ha cedido, licenciado ni dado en garantía a nadie más;
      - las Obras no son copia de una obra ajena y, según su leal saber y entender, no infringen derechos de
        terceros; y
      - no hay reclamaciones pendientes ni anunciadas sobre las Obras y se han pagado todas las tasas de
        registro devengadas.

      El Cedente indemnizará al Cesionario por los daños y los gastos razonables de defensa que cause el
      incumplimiento de estas garantías. El Cesionario comunicará sin demora las reclamaciones de terceros y
      consultará al Cedente antes de transigir sobre ellas.

  notices: shared
  general: shared
  severability: shared
  governing-law: shared
