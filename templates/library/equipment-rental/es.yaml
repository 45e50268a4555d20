title: Contrato de alquiler de equipos
description: Alquila máquinas, herramientas o equipos técnicos por un periodo determinado.

roles:
  owner: Arrendador
  renter: Arrendatario

blanks:
  equipment: Equipo, accesorios y números de serie
  site: Lugar de uso
  daily_rate: Renta diaria
  deposit: Fianza
  equipment_value: Valor actual del equipo

clauses:
  equipment:
    title: El Equipo
    text: |
      El Arrendador alquila al Arrendatario lo siguiente: {{equipment}} (el «**Equipo**»), para su uso en
      {{site}}. El alquiler estará vigente desde el {{start_date}} hasta el {{end_date}} y solo podrá
      prorrogarse con el consentimiento escrito del Arrendador.

      El Equipo sigue siendo propiedad del Arrendador. El Arrendatario no podrá venderlo, pignorarlo,
      prestarlo ni subarrendarlo, ni retirar sus distintivos, y comunicará de inmediato cualquier intento de
      embargo.

  handover:
    title: Entrega
    text: |
      El Arrendador entregará el Equipo limpio, seguro y en estado de funcionamiento, con sus instrucciones y
      los certificados de inspección preceptivos. Salvo pacto en contrario, el Arrendatario lo recogerá y lo
      devolverá, a su costa, en el domicilio del Arrendador.

      En la entrega y en la devolución, las partes revisarán conjuntamente el Equipo y dejarán constancia de
      su estado y de las lecturas de los contadores que tenga.

  charges:
    title: Renta y fianza
    text: |
      La renta es de {{daily_rate}} por cada día de alquiler y se facturará mensualmente o en el momento de la
      devolución, si es anterior. El combustible y los consumibles son de cuenta del Arrendatario.

      Antes de la entrega, el Arrendatario prestará una fianza de {{deposit}}. El Arrendador la restituirá
      dentro de los 14 días siguientes a la devolución, una vez deducidas, con su desglose, las cantidades que
      el Arrendatario adeude.

      El Arrendatario podrá cancelar sin coste hasta tres días antes del inicio. Después deberá la renta de un
      máximo de tres días, salvo que el Arrendador alquile el Equipo a un tercero.

  invoices: shared

  use:
    title: Uso
    text: |
      El Arrendatario se obliga a:
      - utilizar el Equipo solo para el fin al que está destinado, dentro de sus límites nominales y conforme
        a sus instrucciones y a la ley;
      - permitir que lo manejen únicamente personas formadas y, cuando sea preciso, habilitadas;
      - efectuar las comprobaciones diarias y protegerlo del robo y de la intemperie; y
      - no modificarlo, repararlo ni trasladarlo a otro lugar sin consentimiento.

      El Arrendador podrá inspeccionar el Equipo con un preaviso razonable.

  breakdowns:
    title: Averías
    text: |
      Si aparece una avería, el Arrendatario dejará de usar el Equipo y avisará de inmediato al Arrendador.
      Salvo que la haya causado el Arrendatario, el Arrendador reparará o sustituirá el Equipo a su costa, no
      se devengará renta mientras no pueda utilizarse y el Arrendatario podrá poner fin al alquiler si esa
      situación dura más de dos días hábiles.

  loss:
    title: Pérdida, daños y seguro
    text: |
      Desde la entrega hasta la devolución, el Arrendatario responde de la pérdida o el deterioro del Equipo,
      salvo el desgaste normal y los vicios propios. Pagará el coste de la reparación o, si esta resulta
      antieconómica, el valor del Equipo, que se fija de común acuerdo en un total de {{equipment_value}}.

      El Arrendatario asegurará el Equipo por ese valor, así como la responsabilidad civil derivada de su uso.
      Comunicará de inmediato al Arrendador cualquier accidente o sustracción y denunciará además esta última
      a la policía.

  return:
    title: Devolución
    text: |
      El Arrendatario devolverá el Equipo puntualmente, completo, limpio y con el mismo nivel de combustible.
      Deberá la renta diaria por cada día de retraso, así como el coste razonable de la limpieza, el repostaje
      o la recuperación a que dé lugar.

  termination-for-cause: shared
  notices: shared
  general: shared
  severability: shared
  governing-law: shared
