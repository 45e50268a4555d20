title: Contrato de arrendamiento de vivienda
description: Arrienda una casa o un piso como vivienda por tiempo indefinido.

roles:
  landlord: Arrendador
  tenant: Arrendatario

blanks:
  property_address: Dirección de la vivienda
  property_description: Habitaciones, superficie, mobiliario y garaje
  occupants: Personas que vivirán en la vivienda
  monthly_rent: Renta mensual
  bank_account: Cuenta para los pagos
  monthly_charges: Pago mensual a cuenta de gastos
  running_costs: Gastos cubiertos por el pago a cuenta
  deposit: Fianza

clauses:
  home:
    title: La Vivienda
    text: |
      El Arrendador cede en arrendamiento al Arrendatario, para uso de vivienda, la finca sita en
      {{property_address}} (la «**Vivienda**»). Consta de: {{property_description}}. Vivirán en ella las
      siguientes personas: {{occupants}}.

      El arrendamiento comienza el {{start_date}} y se pacta por tiempo indefinido, sin perjuicio de la
      duración mínima que la ley reconozca al Arrendatario.

  rent:
    title: Renta y gastos
    text: |
      La renta es de {{monthly_rent}} al mes y se pagará por adelantado, a más tardar el tercer día hábil del
      mes, en la siguiente cuenta: {{bank_account}}. Podrá incrementarse como máximo una vez al año y solo en
      los términos que la ley permita.

      Junto con la renta, el Arrendatario pagará {{monthly_charges}} a cuenta de los siguientes gastos, en la
      medida en que sean legalmente repercutibles: {{running_costs}}. El Arrendador liquidará cada año los
      gastos reales, y la diferencia se abonará o devolverá en el plazo de 30 días. El Arrendatario contratará
      directamente los demás suministros.

  deposit:
    title: Fianza
    text: |
      El Arrendatario prestará una fianza de {{deposit}}, o por el máximo legal si es inferior. El Arrendador
      la conservará por separado o la depositará según exija la ley.

      El Arrendador la restituirá, con los intereses que procedan, dentro de los 30 días siguientes a la
      devolución de la Vivienda o en el plazo inferior que fije la ley. Solo podrán deducirse, con una
      liquidación desglosada, las cantidades impagadas y los daños de los que responda el Arrendatario.

  handover:
    title: Entrega
    text: |
      El Arrendador entregará la Vivienda limpia, segura y en condiciones de habitabilidad, con los
      certificados y la información que exija la ley. Al inicio y al término, las partes firmarán un acta con
      su estado, el inventario, las llaves y las lecturas de los contadores.

  use:
    title: Uso
    text: |
      El Arrendatario usará la Vivienda con diligencia, la calentará y ventilará adecuadamente y respetará a
      los vecinos y las normas de la comunidad.

      El subarriendo, el alojamiento de huéspedes de corta estancia, las obras que afecten a la estructura y
      la tenencia de animales que no sean pequeñas mascotas requieren el consentimiento escrito del
      Arrendador, que no se denegará sin motivo razonable.

  repairs:
    title: Reparaciones y acceso
    text: |
      El Arrendador conservará la estructura, las instalaciones y los electrodomésticos entregados, y hará las
      reparaciones en un plazo razonable, o de inmediato si son urgentes. El Arrendatario comunicará sin
      demora los desperfectos y pagará los daños causados por quienes habiten la Vivienda o por sus invitados,
      salvo el desgaste normal.

      El Arrendador mantendrá al Arrendatario en el goce pacífico de la Vivienda. Solo podrá entrar para
      reparaciones, inspecciones o visitas previa cita, con un preaviso mínimo de 48 horas, o en caso de
      urgencia.

  ending:
    title: Extinción del arrendamiento
    text: |
      El Arrendatario podrá desistir del arrendamiento con un preaviso de {{notice_days}} días o con el
      inferior que permita la ley. El Arrendador solo podrá ponerle fin, incluso en caso de impago de la
      renta, por las causas, con el preaviso y por el procedimiento que la ley establezca.

      Al término, el Arrendatario devolverá la Vivienda limpia, libre de sus enseres y en el estado que conste
      en el acta, salvo el desgaste normal, con todas las llaves. Si los arrendatarios son varios, responderán
      solidariamente.

      Las normas imperativas sobre vivienda del lugar en que esta se encuentre prevalecen sobre el Acuerdo.

  notices: shared
  general: shared
  severability: shared
  governing-law: shared
