title: Autorisation de droit à l'image
description: Consentement d'une personne à la publication de photographies et d'enregistrements la représentant.

roles:
  producer: Producteur
  model: Modèle

blanks:
  recording_date: Date de la prise de vues
  occasion: Occasion et lieu
  purposes: Finalités de l'utilisation
  media: Supports, tels que site internet, réseaux sociaux ou imprimés
  compensation: Rémunération ou autre avantage, le cas échéant
  privacy_contact: Contact pour le retrait du consentement et l'exercice des droits

clauses:
  recordings:
    title: Les Enregistrements
    text: |
      Le présent Contrat porte sur les photographies et les enregistrements vidéo et sonores du Modèle
      réalisés par le Producteur ou pour son compte le {{recording_date}}, à l'occasion suivante :
      {{occasion}} (les « **Enregistrements** »).

  consent:
    title: Utilisation autorisée
    text: |
      Le Modèle autorise le Producteur à conserver, à reproduire et à publier les Enregistrements aux fins
      suivantes : {{purposes}}, sur les supports suivants : {{media}}. L'autorisation vaut jusqu'au
      {{end_date}} pour le territoire suivant : {{territory}}. Le Modèle a conscience qu'un contenu publié en
      ligne peut être vu dans le monde entier et copié par des tiers.

      Le Producteur peut recadrer, retoucher et monter les Enregistrements à condition de ne pas en dénaturer
      le sens, et les transmettre aux agences, imprimeurs et plateformes qui interviennent à ces fins. Il
      n'est pas tenu de les utiliser. Le Modèle n'acquiert sur eux aucun droit d'auteur.

  limits:
    title: Limites
    text: |
      Sauf consentement écrit et distinct du Modèle, le Producteur s'interdit :
      - de publier le nom du Modèle ou de lui prêter des propos qu'il n'a pas tenus ;
      - d'utiliser les Enregistrements dans un contexte sexuel, politique, diffamatoire ou dégradant ;
      - de les vendre ou de les concéder en licence à un tiers pour son usage propre ; et
      - de les utiliser pour une identification biométrique, pour entraîner des modèles d'intelligence
        artificielle ou pour créer une image ou une voix de synthèse.

  payment:
    title: Rémunération
    text: |
      Dans les 14 jours de la prise de vues, le Modèle reçoit, pour entière contrepartie de sa participation
      et de l'utilisation autorisée, ce qui suit : {{compensation}}. Il peut utiliser les copies qui lui sont
      remises à titre privé et dans son portfolio personnel.

  withdrawal:
    title: Retrait du consentement et données à caractère personnel
    text: |
      Le Modèle peut retirer son consentement à tout moment en écrivant à {{privacy_contact}}. Les
      utilisations antérieures demeurent licites. En cas de retrait ou à l'expiration de l'autorisation, le
      Producteur s'abstient de toute nouvelle utilisation des Enregistrements et, dans les 30 jours, les
      retire des canaux dont il a la maîtrise et les efface. Il n'est pas tenu de rappeler les imprimés déjà
      diffusés.

      Le Producteur est le responsable du traitement des Enregistrements, qu'il traite sur le fondement de ce
      consentement, librement donné. Le Modèle peut exercer ses droits d'accès, de rectification,
      d'effacement, de limitation et de portabilité, et introduire une réclamation auprès d'une autorité de
      protection des données.

  capacity:
    title: Âge
    text: |
      Le Modèle déclare être majeur et n'être lié par aucun autre contrat faisant obstacle à ce consentement.
      Pour un mineur, un parent ou le tuteur signe et donne ce consentement en son nom.

  general: shared
  severability: shared
  governing-law: shared
