title: Accord de confidentialité unilatéral
description: Protège les informations que vous présentez à un fournisseur, un acquéreur, un investisseur ou un prestataire pressenti.

roles:
  discloser: Partie émettrice
  recipient: Partie destinataire

blanks:
  subject: Sujet des informations
  purpose: Usage autorisé
  secrecy_end_date: Fin de l'obligation de confidentialité

clauses:
  purpose:
    title: Objet
    text: |
      La Partie émettrice accepte de donner à la Partie destinataire accès à des informations sur le sujet
      suivant : {{subject}}. En contrepartie de cet accès, la Partie destinataire s'engage à ne les utiliser
      que dans le but suivant : {{purpose}} (l'« **Objet** »).

  information:
    title: Informations confidentielles
    text: |
      Les « **Informations confidentielles** » s'entendent de toutes les informations non publiques, relatives
      à ce sujet ou à l'activité de la Partie émettrice, que la Partie destinataire obtient de celle-ci ou par
      son intermédiaire, y compris en visitant des locaux ou en utilisant des systèmes. Elles n'ont pas à être
      signalées comme telles et comprennent les copies et analyses qu'en fait la Partie destinataire.

      En sont exclues les informations dont la Partie destinataire peut établir qu'elles sont publiques sans
      faute de sa part, qu'elles ont été obtenues licitement et libres de toute obligation de confidentialité,
      ou qu'elles ont été élaborées de manière indépendante.

      Le présent Contrat ne protège pas les informations propres à la Partie destinataire. Celle-ci s'abstient
      de communiquer spontanément celles qu'elle tient pour secrètes.

  duties:
    title: Obligations de la Partie destinataire
    text: |
      La Partie destinataire s'engage à :
      - garder secrètes les Informations confidentielles et les protéger contre tout accès non autorisé ;
      - ne les communiquer qu'aux membres de son personnel et conseils professionnels qui ont besoin d'en
        connaître pour l'Objet et sont tenus au secret, et en donner les noms sur demande ;
      - ne les reproduire que dans la mesure qu'exige l'Objet, et ne pas les soumettre à rétro-ingénierie ni
        les utiliser pour entraîner des modèles d'intelligence artificielle ;
      - ne pas s'en servir pour concurrencer la Partie émettrice, déposer des titres de propriété
        intellectuelle ou démarcher les clients, les fournisseurs ou le personnel de celle-ci ; et
      - signaler aussitôt toute perte ou tout usage abusif, et aider à en limiter les effets.

      La Partie destinataire répond comme d'elle-même de toute personne à qui elle communique des Informations
      confidentielles.

  required-disclosure:
    title: Divulgation imposée par la loi
    text: |
      La Partie destinataire peut divulguer ce qu'exige la loi, une juridiction ou une autorité. Lorsque la
      loi le permet, elle en avertit d'abord la Partie émettrice, et elle ne divulgue rien au-delà de ce qui
      est exigé. Rien dans le présent Contrat ne fait obstacle à un signalement protégé par la loi.

  ownership:
    title: Propriété
    text: |
      La Partie émettrice conserve tous les droits sur les Informations confidentielles et ne concède aucune
      licence au-delà de l'Objet. Elle ne garantit ni leur exactitude ni leur exhaustivité, peut en retirer
      l'accès à tout moment et n'est pas tenue de conclure un autre contrat.

      La Partie destinataire informe la Partie émettrice de toute invention ou de tout perfectionnement
      qu'elle tire des Informations confidentielles, et s'interdit de l'exploiter sans son accord écrit.

  return:
    title: Restitution et destruction
    text: |
      Lorsque l'Objet prend fin, ou dans les sept jours d'une demande, la Partie destinataire restitue tous
      les documents, échantillons et moyens d'accès, efface ses copies et le confirme par écrit. Toute copie
      que la loi l'oblige à conserver reste soumise au présent Contrat.

  term:
    title: Durée
    text: |
      Les obligations de la Partie destinataire subsistent jusqu'au {{secrecy_end_date}}, que les parties
      entrent ou non en relations d'affaires, et, pour un secret des affaires, aussi longtemps qu'il conserve
      ce caractère.

  remedies:
    title: Recours
    text: |
      La Partie destinataire indemnise la Partie émettrice du préjudice causé par tout manquement. La Partie
      émettrice peut en outre demander à toute juridiction compétente une injonction ou toute autre mesure
      d'urgence.

  notices: shared
  general: shared
  severability: shared
  governing-law: shared
