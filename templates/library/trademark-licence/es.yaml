title: Contrato de licencia de marca
description: Permite a otra empresa usar su marca en determinados productos a cambio de un canon y bajo su control de calidad.

roles:
  licensor: Licenciante
  licensee: Licenciatario

blanks:
  marks: Marcas y números de registro
  products: Productos licenciados
  royalty_rate: Porcentaje del canon
  minimum_royalty: Canon mínimo anual

clauses:
  licence:
    title: Licencia
    text: |
      El Licenciante concede al Licenciatario una licencia no exclusiva de uso de las siguientes marcas:
      {{marks}} (las «**Marcas**»). La licencia comprende la fabricación, la publicidad y la venta de estos
      productos: {{products}} (los «**Productos**»), en {{territory}}.

      El Licenciatario no podrá conceder sublicencias. Podrá encargar la fabricación de los Productos a un
      fabricante que el Licenciante haya aprobado por escrito.

      El Licenciatario pondrá los Productos a la venta dentro de los seis meses siguientes al inicio. Si no lo
      hace, o si después deja de venderlos durante seis meses, el Licenciante podrá resolver el Acuerdo
      mediante notificación.

  quality:
    title: Control de calidad
    text: |
      El Licenciatario usará las Marcas solo en la forma registrada y conforme al manual de marca escrito del
      Licenciante, e indicará en los envases que se usan bajo licencia.

      Antes del primer uso, el Licenciatario presentará una muestra de cada Producto, de su envase y de su
      publicidad. El Licenciante la aprobará o motivará su rechazo en el plazo de 14 días. Los Productos
      deberán ajustarse a la muestra aprobada y cumplir la ley.

      El Licenciante podrá inspeccionar la producción y las existencias con un preaviso razonable y exigir que
      se retiren de la venta los Productos no conformes.

  royalties:
    title: Canon
    text: |
      El Licenciatario pagará un canon del {{royalty_rate}} de las ventas netas, con un mínimo de
      {{minimum_royalty}} por cada año de vigencia del Acuerdo. Son ventas netas los importes facturados por
      los Productos, menos los impuestos indirectos, los descuentos y las devoluciones.

      Dentro de los 30 días siguientes a cada trimestre natural, el Licenciatario comunicará las cantidades y
      las ventas netas, y el Licenciante facturará el canon. Lo que falte para alcanzar el mínimo se facturará
      al final del año.

      Una vez al año, el Licenciante podrá encargar a un experto contable independiente la revisión de los
      registros pertinentes. Si el canon declarado es inferior al debido en más de un cinco por ciento, el
      Licenciatario pagará el coste de la revisión además de los atrasos.

  invoices: shared

  ownership:
    title: Titularidad y defensa de las Marcas
    text: |
      El Licenciante garantiza que es titular de las Marcas y que no conoce reclamación alguna contra ellas, y
      mantendrá en vigor sus registros. Todo el fondo de comercio que genere su uso le pertenece.

      El Licenciatario no registrará las Marcas, ni signos confundibles con ellas, como marca, nombre
      comercial o nombre de dominio, y no hará nada que perjudique su reputación.

      El Licenciatario comunicará sin demora toda infracción o impugnación de que tenga noticia. El
      Licenciante decidirá si ejercita acciones, asumirá su coste y hará suyo lo que se obtenga.

  claims:
    title: Reclamaciones de terceros
    text: |
      El Licenciatario responde de los Productos, asegurará la responsabilidad civil por ellos y mantendrá
      indemne al Licenciante frente a las reclamaciones que originen. El Licenciante mantendrá indemne al
      Licenciatario frente a las reclamaciones basadas en que el uso autorizado de las Marcas infringe
      derechos de terceros.

  term:
    title: Duración y existencias remanentes
    text: |
      La licencia estará vigente desde el {{start_date}} hasta el {{end_date}}. A su término, el Licenciatario
      dejará de usar las Marcas. Salvo que el Acuerdo se haya resuelto por incumplimiento suyo, podrá vender
      las existencias durante 90 días más, pagando el canon, tras lo cual retirará las Marcas de las que
      queden o destruirá estas.

  termination-for-cause: shared
  confidentiality: shared
  independence: shared
  notices: shared
  general: shared
  severability: shared
  governing-law: shared
