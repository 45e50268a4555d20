title: Accord de confidentialité réciproque
description: Protège ce que deux entreprises se confient pendant l'étude ou la réalisation d'un projet.

roles:
  first_party: Première Partie
  second_party: Seconde Partie

blanks:
  purpose: Objet de l'échange
  disclosure_end_date: Dernier jour de l'échange
  secrecy_end_date: Fin de l'obligation de confidentialité

clauses:
  purpose:
    title: Objet
    text: |
      Les parties souhaitent échanger des informations dans le but suivant : {{purpose}} (l'« **Objet** »).
      Chacune a la qualité de « **Partie émettrice** » pour ses propres informations et de « **Partie
      destinataire** » pour celles de l'autre.

  information:
    title: Informations confidentielles
    text: |
      Les « **Informations confidentielles** » s'entendent des informations, sous quelque forme que ce soit,
      que la Partie émettrice met à disposition pour les besoins de l'Objet, avant ou après la signature, et
      qui sont signalées comme confidentielles ou doivent raisonnablement être tenues pour telles. Elles
      comprennent les plans d'affaires, les prix, les données sur la clientèle, les logiciels et le
      savoir-faire, les notes qui en sont tirées, ainsi que l'existence de pourparlers entre les parties.

      En sont exclues les informations dont la Partie destinataire peut établir :
      - qu'elles sont ou deviennent publiques sans violation du présent Contrat ;
      - qu'elle les détenait déjà, ou les a obtenues ensuite d'un tiers, libres de toute obligation de
        confidentialité ; ou
      - qu'elle les a élaborées sans utiliser les informations de la Partie émettrice.

  duties:
    title: Obligations de la Partie destinataire
    text: |
      La Partie destinataire n'utilise les Informations confidentielles que pour l'Objet et les protège avec
      le même soin que ses propres secrets, sans que ce soin puisse être moindre qu'une diligence raisonnable.
      Elle s'interdit toute rétro-ingénierie d'échantillons ou de logiciels, ainsi que toute saisie
      d'Informations confidentielles dans un service susceptible de les utiliser pour entraîner des modèles
      d'intelligence artificielle.

      La Partie destinataire ne peut communiquer les Informations confidentielles qu'aux membres de son
      personnel, sociétés affiliées et conseils professionnels qui ont besoin d'en connaître pour l'Objet et
      sont tenus d'obligations équivalentes. Elle répond de leur fait comme du sien propre.

      La Partie destinataire signale aussitôt toute perte et toute utilisation ou divulgation non autorisée,
      et aide à en limiter les effets.

      Lorsque les Informations confidentielles comprennent des données à caractère personnel, la Partie
      destinataire respecte en outre la réglementation sur la protection des données. Aucune des parties ne
      transmet les secrets d'un tiers sans y être autorisée.

  required-disclosure:
    title: Divulgation imposée par la loi
    text: |
      La Partie destinataire peut divulguer ce qu'exige la loi, une juridiction ou une autorité. Lorsque la
      loi le permet, elle en avertit d'abord la Partie émettrice, et elle ne divulgue rien au-delà de ce qui
      est exigé. Rien dans le présent Contrat ne fait obstacle à un signalement protégé par la loi.

  return:
    title: Restitution et destruction
    text: |
      Dans les 14 jours d'une demande écrite, la Partie destinataire restitue ou détruit les Informations
      confidentielles et confirme l'avoir fait. Elle peut conserver les copies exigées par la loi ou figurant
      dans ses sauvegardes courantes, lesquelles restent soumises au présent Contrat.

  no-commitment:
    title: Absence de licence et d'engagement
    text: |
      Les Informations confidentielles restent la propriété de la Partie émettrice. Aucune licence n'est
      concédée et aucune garantie n'est donnée quant à leur exactitude ou à leur exhaustivité. Aucune des
      parties n'est tenue de communiquer quoi que ce soit ni de conclure un autre contrat, et chacune reste
      libre de concurrencer l'autre et de traiter avec des tiers.

  term:
    title: Durée
    text: |
      Le présent Contrat couvre les informations communiquées jusqu'au {{disclosure_end_date}}, ou jusqu'à ce
      que l'une des parties mette fin plus tôt à l'échange par notification. Les obligations de la Partie
      destinataire subsistent jusqu'au {{secrecy_end_date}} et, pour un secret des affaires, aussi longtemps
      qu'il conserve ce caractère.

  remedies:
    title: Recours
    text: |
      Un manquement peut causer un préjudice qu'une somme d'argent ne saurait réparer. La Partie émettrice
      peut demander à toute juridiction compétente une injonction ou toute autre mesure d'urgence, en sus de
      dommages et intérêts.

  notices: shared
  general: shared
  severability: shared
  governing-law: shared
