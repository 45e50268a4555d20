title: Contrato de subarriendo
description: Subarrienda una habitación o una vivienda entera por tiempo determinado, con el consentimiento del arrendador.

roles:
  tenant: Subarrendador
  subtenant: Subarrendatario

blanks:
  property_address: Dirección del inmueble
  landlord: Nombre del arrendador
  rooms: Habitaciones y mobiliario subarrendados
  shared_areas: Zonas compartidas, si las hay
  term_reason: Motivo de la duración determinada
  monthly_rent: Renta mensual
  included_costs: Suministros y servicios incluidos
  deposit: Fianza

clauses:
  rooms:
    title: Las Habitaciones
    text: |
      El Subarrendador es arrendatario del inmueble sito en {{property_address}}, que le arrienda {{landlord}}
      (el «**Arrendador**»). Subarrienda al Subarrendatario, para uso de vivienda, lo siguiente: {{rooms}}
      (las «**Habitaciones**»). El Subarrendatario podrá compartir el uso de: {{shared_areas}}.

  main-lease:
    title: El arrendamiento principal
    text: |
      El subarriendo queda condicionado al consentimiento escrito del Arrendador, cuando sea preceptivo. Antes
      del inicio, el Subarrendador entregará al Subarrendatario copia de ese consentimiento y de las cláusulas
      pertinentes del arrendamiento principal. De no hacerlo, el Subarrendatario podrá desistir y recuperar
      todo lo pagado.

      El Subarrendador garantiza que el arrendamiento principal está vigente y al corriente de pago y que
      durará al menos tanto como el subarriendo. Pagará puntualmente su propia renta, no hará nada que ponga
      en riesgo el arrendamiento principal y trasladará de inmediato toda notificación que afecte al
      Subarrendatario.

      El Subarrendatario respetará las cláusulas del arrendamiento principal sobre el uso del inmueble y las
      normas de la comunidad.

  term:
    title: Duración
    text: |
      El subarriendo estará vigente desde el {{start_date}} hasta el {{end_date}}. El motivo de su duración
      determinada es: {{term_reason}}. El Subarrendatario podrá ponerle fin antes con un preaviso de
      {{notice_days}} días. El Subarrendador solo podrá hacerlo por las causas y por el procedimiento que la
      ley establezca.

      Extinguido el arrendamiento principal, se extinguirá también el subarriendo, en la medida en que la ley
      lo permita. El Subarrendador devolverá entonces la renta cobrada por adelantado y, si la extinción
      anticipada le es imputable, pagará los gastos razonables de mudanza del Subarrendatario.

  rent:
    title: Renta y fianza
    text: |
      La renta es de {{monthly_rent}} al mes y se pagará al Subarrendador por adelantado, a más tardar el
      tercer día hábil del mes. Incluye los siguientes suministros y servicios: {{included_costs}}. Los demás
      gastos corrientes se repartirán por igual entre los ocupantes, a la vista de las facturas.

      El Subarrendatario prestará una fianza de {{deposit}}, o por el máximo legal si es inferior. El
      Subarrendador la conservará según exija la ley y la restituirá dentro de los 30 días siguientes a la
      extinción, una vez deducidos, con su desglose, los atrasos y los daños que excedan del desgaste normal.

  use:
    title: Uso y conservación
    text: |
      El Subarrendatario mantendrá limpias las Habitaciones, participará en la limpieza de las zonas
      compartidas y pagará los daños que causen él o sus invitados. No podrá, sin consentimiento escrito,
      subarrendar a su vez, alojar a otro residente, tener animales ni hacer obras.

      El Subarrendatario comunicará sin demora los desperfectos. El Subarrendador los hará reparar, o exigirá
      al Arrendador que lo haga, y le trasladará una parte equitativa de cualquier rebaja de la renta.

      El Subarrendador solo podrá entrar en las Habitaciones previa cita, con un preaviso de 48 horas, o en
      caso de urgencia.

  handover:
    title: Entrega y devolución
    text: |
      Al inicio y al término, las partes firmarán un acta con el estado de las Habitaciones, su inventario y
      las llaves. El Subarrendatario las devolverá limpias, libres de sus enseres y en el estado que conste en
      el acta, salvo el desgaste normal.

  notices: shared
  general: shared
  severability: shared
  governing-law: shared
