title: Contrato de arrendamiento de local de negocio
description: Arrienda una oficina, una tienda o un taller a una empresa por tiempo determinado.

roles:
  landlord: Arrendador
  tenant: Arrendatario

blanks:
  premises: Dirección, superficie y descripción del local
  permitted_use: Uso permitido
  monthly_rent: Renta mensual
  price_index: Índice de precios para actualizar la renta
  monthly_charges: Pago mensual a cuenta de gastos comunes
  deposit: Fianza

clauses:
  premises:
    title: Objeto y destino
    text: |
      El Arrendador cede en arrendamiento al Arrendatario el siguiente inmueble: {{premises}} (el
      «**Local**»), con el uso compartido de los accesos y zonas comunes del edificio. El Local se destinará
      exclusivamente a: {{permitted_use}}.

      El Arrendador garantiza que el edificio puede destinarse legalmente a ese uso y mantendrá al
      Arrendatario en el goce pacífico del Local. El Arrendatario obtendrá las licencias propias de su
      actividad. En el momento de la entrega, las partes firmarán un acta con el estado del Local, las llaves
      y las lecturas de los contadores.

  term:
    title: Duración
    text: |
      El arrendamiento estará vigente desde el {{start_date}} hasta el {{end_date}}. Si después el
      Arrendatario permanece en el Local con el consentimiento del Arrendador, continuará hasta que cualquiera
      de las partes le ponga fin con un preaviso de seis meses. Quedan a salvo la duración mínima y el derecho
      de prórroga que sean imperativos.

  rent:
    title: Renta y gastos
    text: |
      La renta es de {{monthly_rent}} al mes, más el impuesto sobre el valor añadido cuando proceda, y se
      pagará por adelantado, a más tardar el tercer día hábil del mes. En cada aniversario se actualizará, al
      alza o a la baja y en la medida en que la ley lo permita, en proporción al siguiente índice:
      {{price_index}}.

      Junto con la renta, el Arrendatario pagará {{monthly_charges}} a cuenta de la parte que, por superficie,
      le corresponda en los gastos de calefacción, agua, recogida de residuos y conservación de las zonas
      comunes. El Arrendador liquidará los gastos reales dentro de los seis meses siguientes al final de cada
      año, y la diferencia se abonará o devolverá. Los suministros con contador propio son de cuenta del
      Arrendatario.

  deposit:
    title: Garantía
    text: |
      Antes de la entrega, el Arrendatario prestará fianza o aval bancario por importe de {{deposit}}. El
      Arrendador liberará la garantía dentro de los 60 días siguientes a la devolución del Local, una vez
      deducidas, con su desglose, las cantidades que el Arrendatario adeude.

  repairs:
    title: Reparaciones y obras
    text: |
      El Arrendador conservará la cubierta, la estructura, el exterior y las instalaciones generales. El
      Arrendatario conservará el interior y sus propias instalaciones, comunicará sin demora los desperfectos
      y reparará los daños causados por su personal o sus visitantes.

      Las obras y los rótulos exteriores requieren el consentimiento escrito del Arrendador, que no se
      denegará sin motivo razonable e indicará si deben retirarse al término del arrendamiento. El Arrendador
      podrá acceder al Local con un preaviso de dos días hábiles, o de inmediato en caso de urgencia,
      perturbando la actividad lo menos posible.

  insurance:
    title: Seguros y siniestros
    text: |
      El Arrendador asegurará el edificio. El Arrendatario asegurará su contenido y su responsabilidad civil
      frente a terceros.

      Mientras el Local no pueda utilizarse, en todo o en parte, por una causa relativa al edificio no
      imputable al Arrendatario, la renta se reducirá proporcionalmente. Si no puede utilizarse durante más de
      90 días, cualquiera de las partes podrá resolver el arrendamiento.

  subletting:
    title: Subarriendo y cesión
    text: |
      El Arrendatario solo podrá subarrendar o ceder el arrendamiento con el consentimiento escrito del
      Arrendador, que no se denegará sin motivo razonable, o cuando la ley le faculte para ello. Si el
      Arrendador vende el edificio, se asegurará de que el comprador se subrogue en el arrendamiento.

  ending:
    title: Incumplimiento y devolución
    text: |
      Por el procedimiento legalmente establecido, el Arrendador podrá resolver el arrendamiento si se adeudan
      dos mensualidades de renta, y cualquiera de las partes podrá resolverlo por otro incumplimiento grave
      que persista 30 días después de un requerimiento escrito.

      Al término del arrendamiento, el Arrendatario devolverá el Local desocupado, limpio y en el estado que
      conste en el acta, salvo el desgaste normal y las obras que puedan permanecer. Deberá la renta
      correspondiente a todo el tiempo que se retrase.

  notices: shared
  general: shared
  severability: shared
  governing-law: shared
