title: Autorización de uso de imagen y voz
description: Consentimiento de una persona para que se publiquen fotografías y grabaciones en las que aparece.

roles:
  producer: Productor
  model: Modelo

blanks:
  recording_date: Fecha de la grabación
  occasion: Ocasión y lugar
  purposes: Finalidades de uso
  media: Medios, como sitio web, redes sociales o impresos
  compensation: Remuneración u otra contraprestación, si la hay
  privacy_contact: Contacto para retirar el consentimiento y ejercer derechos

clauses:
  recordings:
    title: Las Grabaciones
    text: |
      El Acuerdo se refiere a las fotografías y a las grabaciones de vídeo y sonido del Modelo realizadas por
      el Productor, o por su encargo, el {{recording_date}} en la siguiente ocasión: {{occasion}} (las
      «**Grabaciones**»).

  consent:
    title: Uso autorizado
    text: |
      El Modelo consiente que el Productor conserve, reproduzca y publique las Grabaciones con estas
      finalidades: {{purposes}}, en los siguientes medios: {{media}}. La autorización se concede para
      {{territory}} y hasta el {{end_date}}. El Modelo es consciente de que lo publicado en internet puede
      verse en todo el mundo y ser copiado por terceros.

      El Productor podrá recortar, retocar y montar las Grabaciones, siempre que no desvirtúe su sentido, y
      facilitarlas a las agencias, imprentas y plataformas que intervengan para esas finalidades. No está
      obligado a utilizarlas. El Modelo no adquiere derechos de autor sobre ellas.

  limits:
    title: Límites
    text: |
      Sin un consentimiento específico y por escrito del Modelo, el Productor no podrá:
      - publicar su nombre ni atribuirle declaraciones que no haya hecho;
      - utilizar las Grabaciones en un contexto sexual, político, difamatorio o degradante;
      - venderlas o licenciarlas a un tercero para uso propio de este; ni
      - emplearlas para la identificación biométrica, el entrenamiento de modelos de inteligencia artificial o
        la creación de una imagen o voz sintéticas.

  payment:
    title: Contraprestación
    text: |
      Dentro de los 14 días siguientes a la grabación, el Modelo recibirá, como contraprestación total por su
      participación y por el uso autorizado, lo siguiente: {{compensation}}. Podrá utilizar las copias que se
      le entreguen con fines privados y en su porfolio personal.

  withdrawal:
    title: Retirada del consentimiento y datos personales
    text: |
      El Modelo podrá retirar su consentimiento en cualquier momento escribiendo a {{privacy_contact}}. El uso
      anterior seguirá siendo lícito. Retirado o expirado el consentimiento, el Productor no hará nuevos usos
      de las Grabaciones y, en el plazo de 30 días, las eliminará de los canales que controle y las suprimirá.
      No estará obligado a recuperar los impresos ya distribuidos.

      El Productor es el responsable del tratamiento de las Grabaciones y las trata sobre la base de este
      consentimiento, que es voluntario. El Modelo podrá ejercer los derechos de acceso, rectificación,
      supresión, limitación del tratamiento y portabilidad, y presentar una reclamación ante una autoridad de
      protección de datos.

  capacity:
    title: Edad
    text: |
      El Modelo declara que es mayor de edad y que ningún otro contrato le impide dar este consentimiento. Si
      se trata de un menor, firma y consiente en su nombre uno de sus progenitores o su tutor.

  general: shared
  severability: shared
  governing-law: shared
