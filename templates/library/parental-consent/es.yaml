title: Autorización parental
description: Permiso para que un menor participe en un viaje, campamento o curso, con previsiones sobre emergencias y recogida.

roles:
  organiser: Organizador
  parent: Progenitor o Tutor

blanks:
  child_name: Nombre del menor
  child_birth_date: Fecha de nacimiento del menor
  activity: Actividad, lugar, transporte y alojamiento
  excluded_activities: Actividades no autorizadas, si las hay
  collectors: Otras personas que pueden recoger al menor
  health_information: Salud, alergias, dieta y medicación
  emergency_contact: Contactos de emergencia y teléfonos

clauses:
  consent:
    title: Autorización
    text: |
      El Progenitor o Tutor autoriza a {{child_name}}, cuya fecha de nacimiento es el {{child_birth_date}} (el
      «**Menor**»), a participar desde el {{start_date}} hasta el {{end_date}} en lo siguiente: {{activity}}
      (la «**Actividad**»).

      El Progenitor o Tutor declara que ejerce la patria potestad o la tutela del Menor y que está conforme
      cualquier otra persona cuyo consentimiento sea necesario. No se autorizan las siguientes actividades:
      {{excluded_activities}}.

  supervision:
    title: Vigilancia
    text: |
      Desde la llegada del Menor hasta su recogida, el Organizador lo vigilará según requiera su edad, por
      medio de adultos idóneos que hayan superado las comprobaciones que la ley establezca. Dispondrá de un
      seguro de responsabilidad civil e informará previamente al Progenitor o Tutor de cualquier cambio
      sustancial del programa.

      El Menor solo podrá ser entregado al Progenitor o Tutor o a: {{collectors}}. El Acuerdo no limita la
      responsabilidad del Organizador ni supone renuncia a ningún derecho del Menor.

  health:
    title: Salud y emergencias
    text: |
      El Organizador debe conocer lo siguiente sobre la salud, las alergias, la dieta y la medicación del
      Menor: {{health_information}}. El Progenitor o Tutor comunicará cualquier cambio y mantendrá al Menor en
      casa si padece una enfermedad contagiosa. El Organizador solo administrará medicamentos conforme a
      instrucciones escritas.

      Si el Menor enferma o se lesiona, el Organizador podrá prestarle primeros auxilios y llamará de
      inmediato a: {{emergency_contact}}. Si no logra localizar a nadie a tiempo, podrá procurarle el
      tratamiento que un médico considere urgente y necesario.

  conduct:
    title: Comportamiento
    text: |
      El Progenitor o Tutor explicará al Menor que debe seguir las instrucciones de los monitores. Si el Menor
      está demasiado enfermo para continuar o pone a alguien en peligro de forma grave o reiterada, el
      Progenitor o Tutor lo recogerá sin demora y a su costa. Hasta entonces, el Organizador lo mantendrá bajo
      su vigilancia.

  privacy:
    title: Datos personales y retirada del consentimiento
    text: |
      El Progenitor o Tutor da su consentimiento explícito para que el Organizador utilice los datos que
      figuran en el Acuerdo, incluidos los relativos a la salud, a fin de desarrollar la Actividad con
      seguridad, y los comunique a los monitores y al personal sanitario que los necesiten. El Organizador
      suprimirá los datos relativos a la salud dentro de los 30 días siguientes a la Actividad, salvo que sean
      necesarios para una reclamación. La publicación de imágenes del Menor requiere un consentimiento aparte.

      El Progenitor o Tutor podrá retirar cualquier consentimiento, con efectos para el futuro, comunicándolo
      al Organizador, así como solicitar el acceso a los datos, su rectificación o su supresión y presentar
      una reclamación ante una autoridad de protección de datos.

  general: shared
  severability: shared
  governing-law: shared
