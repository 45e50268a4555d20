title: Acuerdo de comunicación de datos personales
description: Para comunicar datos personales a otra entidad que los tratará como responsable independiente.

roles:
  provider: Cedente
  recipient: Cesionario

blanks:
  data_categories: Tipos de datos personales
  data_subjects: Categorías de interesados
  purpose: Finalidad de la comunicación
  legal_basis: Base jurídica de la comunicación
  transfer_method: Medio y frecuencia de la transmisión
  retention_period: Plazo máximo de conservación

clauses:
  scope:
    title: Datos y finalidad
    text: |
      A partir del {{start_date}}, el Cedente comunicará al Cesionario los siguientes datos personales:
      {{data_categories}} (los «**Datos Comunicados**»). Se refieren a las siguientes personas:
      {{data_subjects}}. No comprenden categorías especiales de datos, salvo que se mencionen aquí.

      El Cesionario utilizará los Datos Comunicados únicamente con esta finalidad: {{purpose}}. No los venderá
      ni intentará identificar a nadie a partir de datos seudonimizados.

  roles:
    title: Posición de las partes y base jurídica
    text: |
      Cada parte es responsable independiente del tratamiento con arreglo al Reglamento (UE) 2016/679 (el
      «**RGPD**»), cuyas definiciones son aplicables. Si llegaran a determinar conjuntamente los fines y
      medios, celebrarán antes el acuerdo de corresponsabilidad que exige el artículo 26 del RGPD.

      La base jurídica de la comunicación es: {{legal_basis}}. El Cedente garantiza que ha recogido
      lícitamente los Datos Comunicados y que puede comunicarlos. Cuando se base en el consentimiento,
      conservará la prueba de este y dará traslado sin demora de su retirada.

  transparency:
    title: Información y derechos de los interesados
    text: |
      El Cedente informará a los interesados de la comunicación antes de que se produzca. El Cesionario les
      facilitará la información que exige el artículo 14 del RGPD.

      Cada parte atenderá las solicitudes y reclamaciones relativas a su propio tratamiento y trasladará en el
      plazo de cinco días las que se refieran al de la otra. Cada una avisará a la otra cuando, a petición de
      un interesado, rectifique o suprima Datos Comunicados o limite su tratamiento.

  security:
    title: Transmisión y seguridad
    text: |
      El Cedente no comunicará más datos de los que requiera la finalidad, adoptará medidas razonables para
      asegurar su exactitud y los transmitirá cifrados por el siguiente medio: {{transfer_method}}.

      El Cesionario protegerá los Datos Comunicados conforme al artículo 32 del RGPD y limitará el acceso a
      las personas que los necesiten y estén sujetas a un deber de confidencialidad.

      La parte que tenga constancia de una violación de la seguridad de los datos personales que afecte a los
      Datos Comunicados avisará a la otra en el plazo de 48 horas. Cada una efectuará las notificaciones que
      la ley le exija, con la colaboración razonable de la otra.

  onward-disclosure:
    title: Comunicaciones ulteriores
    text: |
      El Cesionario solo podrá facilitar los Datos Comunicados a sus encargados del tratamiento, en virtud de
      contrato escrito, o cuando la ley lo exija. Las transferencias fuera del Espacio Económico Europeo
      requieren el consentimiento escrito del Cedente y deberán ajustarse al capítulo V del RGPD.

      Cada parte informará a la otra de cualquier actuación de una autoridad de control relativa a la
      comunicación, salvo que la ley lo prohíba.

  retention:
    title: Conservación
    text: |
      El Cesionario suprimirá los Datos Comunicados cuando dejen de ser necesarios para la finalidad y, salvo
      que la ley exija conservarlos más tiempo, a más tardar al cumplirse el siguiente plazo:
      {{retention_period}}. Acreditará el cumplimiento cuando se le solicite.

  responsibility:
    title: Responsabilidad
    text: |
      Cada parte responde de su propio tratamiento y reembolsará a la otra las indemnizaciones pagadas a los
      interesados, en la medida en que el daño se deba a su propio incumplimiento.

  term:
    title: Duración
    text: |
      Cualquiera de las partes podrá poner fin al Acuerdo con un preaviso de {{notice_days}} días. El Cedente
      podrá suspender de inmediato la comunicación si tiene motivos razonables para considerarla ilícita. Las
      obligaciones del Cesionario subsistirán mientras conserve Datos Comunicados.

  termination-for-cause: shared
  notices: shared
  general: shared
  severability: shared
  governing-law: shared
