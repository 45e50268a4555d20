title: Contrato de licencia de datos
roles: { a: Licenciante, b: Licenciatario }

blanks:
  dataset: Denominación o descripción del conjunto de datos
  fieldOfUse: Ámbito en el que pueden usarse los datos
  fees: Precio anual de la licencia
  delivery: Formato y medio de entrega

background: |
  Que el Licenciante ha recopilado los Datos o está facultado para licenciarlos.

  Que el Licenciatario desea utilizarlos en su actividad, con arreglo a las siguientes cláusulas.

clauses:
  definitions:
    title: Definiciones
    text: |
      A los efectos del Contrato, se entiende por:
      - «**Precio Anual**», el pagado y el debido por la anualidad en que ocurra el primer hecho que origine
        una reclamación o, si ocurre tras la extinción del Contrato, por la última;
      - «**Datos**», {{dataset | el conjunto de datos que se identifica en el Pedido}}, con todas las
        actualizaciones suministradas en virtud del Contrato;
      - «**Datos Derivados**», los análisis, puntuaciones y demás resultados, distintos de los Modelos y de lo
        que estos generen, que el Licenciatario obtenga de los Datos y que no permitan reconstruirlos ni los
        sustituyan;
      - «**Ámbito**», {{fieldOfUse | el ramo de actividad al que se dedique el Licenciatario en la Fecha de
        Entrada en Vigor}};
      - «**Modelo**», todo modelo de aprendizaje automático entrenado o ajustado con los Datos, incluidos sus
        pesos; y
      - «**Pedido**», la oferta o la hoja de pedido de los Datos aceptada por ambas partes.

      El Pedido forma parte del Contrato, pero solo prevalecerá sobre una cláusula si la cita expresamente.
      Carecen de efecto las condiciones que acompañen a los Datos, a una orden de compra o a una factura.

  permitted-use:
    title: Concesión de la licencia
    text: |
      El Licenciante concede al Licenciatario una licencia mundial, mientras dure el Contrato y dentro del
      Ámbito, para almacenar, reproducir, extraer, analizar y transformar los Datos, combinarlos con otros y
      obtener Datos Derivados. Podrán hacerlo por su cuenta sus contratistas, de los que responderá.
    options:
      internal-only:
        label: Uso interno
        text: |
          El Licenciatario utilizará los Datos en sí únicamente en el seno de su empresa, sin mostrarlos ni
          facilitarlos a terceros.
      display-extracts:
        label: Extractos en productos
        text: |
          El Licenciatario podrá además mostrar extractos de los Datos a los usuarios de sus productos,
          citando al Licenciante como fuente. Los extractos no constituirán, aislados ni en conjunto, una
          parte sustancial de los Datos, y el Licenciatario adoptará medidas razonables para impedir su
          recopilación masiva.
      redistribution:
        label: Redistribución en productos
        text: |
          El Licenciatario podrá además mostrar, distribuir y sublicenciar los Datos a sus clientes como parte
          de productos que les añadan un valor sustancial, citando al Licenciante como fuente. Obligará por
          escrito a cada cliente a usarlos solo internamente y a no entrenar modelos con ellos. Las
          sublicencias se extinguen con el Contrato.
    closing: |
      [unless exclusivity: head-start, field-exclusive] La licencia no es exclusiva.

      [if exclusivity: head-start, field-exclusive] La licencia no es exclusiva, salvo en lo previsto en la
      cláusula {{#exclusivity}}.

      El Licenciante conserva todos los derechos sobre los Datos, incluidos los de autor y el derecho sui
      generis sobre bases de datos. El Licenciatario no los venderá ni publicará como conjunto de datos
      autónomo, ni los usará de forma ilícita. Asume estos límites como obligación contractual, estén o no
      protegidos los Datos por tales derechos.

  model-training:
    title: Entrenamiento de Modelos
    options:
      prohibited:
        label: Entrenamiento prohibido
        text: |
          El Licenciatario no utilizará los Datos para entrenar o ajustar modelos de aprendizaje automático ni
          permitirá que otros lo hagan. El Licenciante se reserva sus derechos frente a la minería de textos y
          datos con ese fin.
      internal-models:
        label: Solo Modelos internos
        text: |
          El Licenciatario podrá entrenar y ajustar Modelos y utilizarlos en el seno de su empresa, dentro del
          Ámbito. No los entregará ni dará acceso a ellos a terceros, salvo a los contratistas que actúen por
          su cuenta.
      commercial-models:
        label: Modelos comerciales
        text: |
          El Licenciatario podrá entrenar y ajustar Modelos, utilizarlos dentro del Ámbito y ofrecerlos a
          terceros, como servicio o bajo licencia, para su uso en él. No publicará los pesos de un Modelo sin
          el consentimiento escrito del Licenciante.
    closing: |
      [unless model-training: prohibited] Los Modelos y lo que generen pertenecen al Licenciatario, con
      sujeción al Contrato. Este adoptará medidas técnicas razonables para impedir que un Modelo reproduzca
      una parte sustancial de los Datos, y podrá mencionarlos en la información sobre datos de entrenamiento
      que la ley le exija.

      No constituye entrenamiento facilitar los Datos a un modelo como entrada para una tarea concreta,
      siempre que ni el modelo ni su proveedor los retengan.

  derived-data:
    title: Datos Derivados
    options:
      licensor-owns:
        label: Titularidad del Licenciante
        text: |
          El Licenciatario cede en este acto al Licenciante sus derechos sobre los Datos Derivados, para todo
          el mundo y por toda su duración, y podrá utilizarlos como si fueran Datos. La cesión no alcanza a
          los datos, programas o métodos propios del Licenciatario, que no estará obligado a entregar nada que
          los revele.
      licensee-owns-internal:
        label: Titularidad del Licenciatario, sin reventa
        text: |
          Los Datos Derivados pertenecen al Licenciatario, que podrá utilizarlos en su actividad y en su
          asesoramiento e informes a clientes, durante el Contrato y después de él. No los venderá ni
          licenciará como conjunto o flujo de datos.
      licensee-owns:
        label: Plena titularidad del Licenciatario
        text: |
          Los Datos Derivados pertenecen al Licenciatario, que podrá utilizarlos, publicarlos, venderlos y
          licenciarlos sin restricción, durante el Contrato y después de él.

  exclusivity:
    title: Exclusividad
    options:
      non-exclusive:
        label: Sin exclusividad
        text: |
          El Licenciante podrá utilizar los Datos y licenciarlos a cualquiera, incluidos los competidores del
          Licenciatario.
      head-start:
        label: Exclusividad inicial de seis meses
        text: |
          Durante seis meses desde la Fecha de Entrada en Vigor, el Licenciante no licenciará los Datos a
          terceros para su uso en el Ámbito.
      field-exclusive:
        label: Exclusividad en el Ámbito
        text: |
          Durante el plazo inicial de la cláusula {{#license-term}}, el Licenciante no licenciará los Datos a
          terceros para su uso en el Ámbito.
    closing: |
      [unless exclusivity: non-exclusive] Quedan a salvo el uso de los Datos por el propio Licenciante y las
      licencias que haya dado a conocer al Licenciatario antes de la Fecha de Entrada en Vigor. La restricción
      solo se aplicará en cuanto lo permita el Derecho de la competencia, y cesará si un pago no discutido se
      demora más de 30 días.

  update-frequency:
    title: Entrega y actualizaciones
    text: |
      En los diez días hábiles siguientes a la Fecha de Entrada en Vigor, el Licenciante entregará los Datos,
      con una descripción de sus campos y fuentes, del modo siguiente: {{delivery | mediante descarga segura,
      en un formato estructurado, de uso común y lectura mecánica}}.
    options:
      snapshot:
        label: Entrega única
        text: |
          El Licenciante no está obligado a actualizar los Datos, fuera de las correcciones que exija el
          Contrato.
      quarterly:
        label: Actualización trimestral
        text: |
          El Licenciante entregará una actualización en los 15 días siguientes al fin de cada trimestre
          natural.
      monthly:
        label: Actualización mensual
        text: |
          El Licenciante entregará una actualización en los diez días siguientes al fin de cada mes natural.
      daily:
        label: Actualización diaria
        text: |
          El Licenciante entregará una actualización cada día hábil.
    closing: |
      [unless update-frequency: snapshot] El Licenciante notificará los cambios de formato con 60 días de
      antelación y no reducirá sustancialmente la cobertura de los Datos.

      El Licenciante podrá retirar, mediante notificación, los registros que razonablemente estime que no
      puede suministrar de forma lícita. El Licenciatario los suprimirá en 30 días y, si la retirada es
      significativa, el precio se reducirá en proporción.

  data-quality:
    title: Calidad de los Datos
    options:
      as-is:
        label: En el estado en que se hallan
        text: |
          Los Datos se suministran en el estado en que se hallan. El Licenciante no garantiza que sean
          exactos, completos o actuales.
      reasonable-care:
        label: Diligencia razonable
        text: |
          El Licenciante garantiza que recopila los Datos con la pericia y la diligencia debidas y que estos
          se ajustan sustancialmente a su descripción. Corregirá los errores significativos en los 30 días
          siguientes a que el Licenciatario los comunique.
      accuracy-commitment:
        label: Exactitud del 98 %
        text: |
          El Licenciante garantiza que los Datos se ajustan sustancialmente a su descripción y que al menos el
          98 % de los registros de cada entrega son completos y fieles a sus fuentes, según una muestra
          aleatoria representativa.

          Subsanará toda desviación en los diez días hábiles siguientes a que el Licenciatario la acredite. De
          no hacerlo, el precio se reducirá un 20 % hasta la subsanación y, pasados 60 días, el Licenciatario
          podrá resolver el Contrato por incumplimiento mediante notificación.
    closing: |
      **En cuanto la ley lo permita, el Licenciante no otorga más garantías que las expresadas en el Contrato,
      y quedan excluidas las implícitas, entre ellas las de comerciabilidad, calidad satisfactoria e idoneidad
      para un fin determinado.** El Licenciatario responde de las decisiones que base en los Datos.

  safeguards:
    title: Datos personales y seguridad
    text: |
      El Licenciante garantiza que los Datos no contienen información sobre personas físicas identificadas o
      identificables. El Licenciatario no intentará identificar a nadie a partir de ellos. La parte que
      descubra información de esa clase lo comunicará sin demora a la otra, y ambas dejarán de utilizarla
      hasta haber pactado condiciones conformes con la normativa de protección de datos.

      El Licenciatario custodiará los Datos como sus propios datos de valor y, como mínimo, con la diligencia
      debida, y comunicará al Licenciante sin dilación indebida todo acceso no autorizado a ellos.

      El Licenciatario llevará registros del uso de los Datos. Una vez al año, a su costa y con preaviso de 30
      días, el Licenciante podrá someterlos al examen confidencial de un auditor independiente.

  fees:
    title: Precio y pago
    text: |
      El Licenciatario pagará {{fees | el precio indicado en el Pedido}} por cada año de vigencia del
      Contrato. El Licenciante facturará por años anticipados, y cada factura vencerá a los 30 días de su
      recepción. El precio no incluye el impuesto sobre el valor añadido ni otros tributos indirectos, que el
      Licenciatario abonará cuando proceda su repercusión.

      El precio es fijo durante el plazo inicial. El Licenciante podrá revisarlo para cada prórroga
      notificándolo con al menos 90 días de antelación.

      [if CALIFORNIA] Las cantidades vencidas devengarán un interés simple del 10 % anual o, si fuera
      inferior, el máximo legal.

      [if ENGLAND_WALES] Las cantidades vencidas devengarán el interés previsto en la Late Payment of
      Commercial Debts (Interest) Act 1998.

      [if SPAIN] Las cantidades vencidas devengarán el interés previsto en la Ley 3/2004, de lucha contra la
      morosidad en las operaciones comerciales.

  provenance-indemnity:
    title: Procedencia e indemnidad
    text: |
      El Licenciante garantiza que obtuvo los Datos lícitamente, sin vulnerar contratos, restricciones de
      acceso ni reservas de derechos, y que está facultado para conceder los derechos previstos en el
      Contrato. Es «**Reclamación sobre la Procedencia**» la de un tercero que alegue que los Datos, usados
      conforme al Contrato, vulneran sus derechos o se obtuvieron de forma ilícita.
    options:
      warranty-only:
        label: Garantía sin indemnidad
        text: |
          El Licenciante no está obligado a asumir la defensa frente a una Reclamación sobre la Procedencia.
          El Licenciatario podrá reclamar los daños causados por el incumplimiento de esa garantía, con
          sujeción a la cláusula {{#liability-cap}}.
      capped:
        label: Indemnidad limitada
        text: |
          El Licenciante mantendrá indemne al Licenciatario frente a toda Reclamación sobre la Procedencia,
          hasta un total del triple del Precio Anual.
      uncapped:
        label: Indemnidad ilimitada
        text: |
          El Licenciante mantendrá indemne al Licenciatario frente a toda Reclamación sobre la Procedencia,
          sin límite de cuantía.
    closing: |
      El Licenciatario mantendrá indemne al Licenciante frente a toda reclamación de terceros derivada de un
      uso de los Datos contrario al Contrato.

      Mantener indemne supone asumir la defensa y pagar las condenas, las transacciones y los gastos
      razonables de defensa. La parte protegida notificará sin demora la reclamación, dejará a la otra dirigir
      la defensa y colaborará a costa de esta. Se requerirá su consentimiento para toda transacción que la
      obligue o reconozca su culpa.

  mutual-confidentiality: shared

  liability-cap:
    title: Limitación de responsabilidad
    text: |
      Ninguna parte responderá de los daños indirectos o consecuenciales, del lucro cesante ni de la pérdida
      de ingresos o de reputación.
    options:
      1x-fees:
        label: Límite del Precio Anual
        text: |
          La responsabilidad total de cada parte derivada del Contrato o relacionada con él, por cualquier
          título, incluida la negligencia, se limita al Precio Anual.
      2x-fees:
        label: Límite del doble del Precio Anual
        text: |
          La responsabilidad total de cada parte derivada del Contrato o relacionada con él, por cualquier
          título, incluida la negligencia, se limita al doble del Precio Anual.
    closing: |
      Esta cláusula no se aplica a las obligaciones de indemnidad de la cláusula {{#provenance-indemnity}} ni
      al uso o la revelación deliberados de los Datos o de Información Confidencial en contra del Contrato.

  unlimited-liabilities: shared

  license-term:
    title: Duración y resolución
    options:
      1-year:
        label: 1 año
        text: |
          El plazo inicial es de un año desde la Fecha de Entrada en Vigor.
      2-years:
        label: 2 años
        text: |
          El plazo inicial es de dos años desde la Fecha de Entrada en Vigor.
      3-years:
        label: 3 años
        text: |
          El plazo inicial es de tres años desde la Fecha de Entrada en Vigor.
    closing: |
      El Contrato se prorrogará después por anualidades, salvo que una parte notifique su oposición al menos
      60 días antes del vencimiento.

      Cada parte podrá resolver el Contrato mediante notificación si la otra lo incumple gravemente y no
      subsana el incumplimiento en los 30 días siguientes a ser requerida. Si resuelve el Licenciatario, el
      Licenciante restituirá el precio anticipado por el tiempo posterior a la extinción.

  post-termination:
    title: Efectos de la extinción
    options:
      delete-all:
        label: Supresión total
        text: |
          En los 30 días siguientes a la extinción del Contrato, el Licenciatario dejará de utilizar los Datos
          y los suprimirá.

          [unless model-training: prohibited] En los 90 días siguientes a la extinción, dejará de utilizar
          todos los Modelos y los suprimirá o los devolverá a un estado que nada deba a los Datos, y hará que
          procedan igual aquellos a quienes los haya suministrado.
      keep-models:
        label: Conservación de una copia de archivo y, en su caso, de los Modelos
        text: |
          En los 30 días siguientes a la extinción del Contrato, el Licenciatario dejará de utilizar los Datos
          y los suprimirá, salvo una copia de archivo de acceso restringido que conservará solo para
          auditorías y reclamaciones.
      keep-snapshot:
        label: Conservación de la última entrega
        text: |
          Extinguido el Contrato, el Licenciatario podrá conservar los Datos según su última entrega y
          utilizarlos internamente dentro del Ámbito, sin más pago, por toda la duración de los derechos sobre
          ellos. No los mostrará ni facilitará a terceros ni los empleará para entrenamiento. Si el
          Licenciante resolvió por incumplimiento del Licenciatario, este deberá, en cambio, suprimirlos en 30
          días.
    closing: |
      [unless model-training: prohibited] [unless post-termination: delete-all] El Licenciatario podrá seguir
      utilizando, en los términos de la cláusula {{#model-training}}, los Modelos que haya entrenado conforme
      al Contrato antes de su extinción. No seguirá entrenándolos con los Datos.

      [if derived-data: licensor-owns] Esta cláusula se aplica a los Datos Derivados igual que a los Datos.

      [unless derived-data: licensor-owns] Esta cláusula no obliga al Licenciatario a suprimir los Datos
      Derivados.

      El Licenciatario podrá conservar lo que la ley le obligue a conservar y certificará las supresiones si
      se le solicita. Las restricciones del Contrato seguirán aplicándose a cuanto conserve.

  force-majeure: shared
  transfer: shared
  notices: shared
  severability: shared
  general: shared
  governing-law: shared
  dispute-resolution: shared
