# Wording that is written once for every template of the library in French.

phrases:
  locale: fr-FR
  date: DAY MONTH YEAR
  firstDay: 1er
  months: [janvier, février, mars, avril, mai, juin, juillet, août, septembre, octobre, novembre, décembre]
  partyName: ROLE (nom)
  partyAddress: ROLE (adresse)
  terms: Clauses et conditions
  annex: Annexe
  notice: Ce contrat type a été rédigé par un modèle de langage et n'a été relu par aucun juriste. Vérifiez sa conformité au droit qui vous est applicable.

categories:
  legal: Confidentialité et protection des données
  services: Services et travail indépendant
  software: Logiciels et licences
  sales: Vente et distribution
  employment: Emploi
  renting: Location
  finance: Prêts et garanties
  company: Vie des sociétés
  consents: Autorisations et décharges
  disputes: Transactions et litiges
  agents: Mandats et séquestre

blanks:
  start_date: Date de début
  end_date: Date de fin
  notice_days: Durée du préavis en jours
  payment_days: Délai de paiement des factures en jours
  territory: Territoire
  liability_cap: Plafond de responsabilité
  governing_law: Pays ou État dont le droit s'applique
  courts: Ville dont les tribunaux sont compétents

parties:
  title: Entre les soussignés
  text: |
    **{{name}}**, ayant pour adresse {{address}} (ci-après « **{{role}}** »)

preamble: |
  Les parties sont convenues des stipulations qui suivent (le « **Contrat** »), lesquelles prennent effet,
  sauf indication contraire, à la date de la dernière signature.

clauses:
  invoices:
    title: Facturation
    text: |
      Les factures sont payables par virement bancaire dans les {{payment_days}} jours de leur réception. Les
      prix s'entendent hors taxe sur la valeur ajoutée et taxes similaires, lesquelles s'y ajoutent
      lorsqu'elles sont dues.

      La partie qui conteste une facture en indique les motifs avant l'échéance et en règle la part non
      contestée. Toute somme impayée à l'échéance porte intérêt au taux prévu par la loi en cas de retard de
      paiement.

  confidentiality:
    title: Confidentialité
    text: |
      Chaque partie s'engage à garder secrètes les informations non publiques qu'elle reçoit d'une autre
      partie à l'occasion du présent Contrat, à ne les utiliser que pour les besoins de celui-ci et à ne les
      communiquer qu'aux membres de son personnel, prestataires et conseils qui ont besoin d'en connaître et
      sont tenus au secret.

      Cette obligation subsiste trois ans après la fin du présent Contrat et, pour un secret des affaires,
      aussi longtemps qu'il conserve ce caractère. Elle ne vise ni les informations que leur destinataire a
      licitement obtenues par ailleurs ou élaborées de manière indépendante, ni les divulgations que la loi
      impose ou protège.

  personal-data:
    title: Données à caractère personnel
    text: |
      Chaque partie respecte la réglementation relative à la protection des données qui lui est applicable.
      Avant que l'une ne traite des données à caractère personnel pour le compte d'une autre, elles concluent
      un contrat de sous-traitance de données.

  independence:
    title: Indépendance des parties
    text: |
      Les parties sont des professionnels indépendants. Chacune organise son travail et supporte ses propres
      impôts, cotisations sociales et assurances. Le présent Contrat ne crée entre elles ni relation de
      travail ni société, et aucune ne peut en engager une autre, sauf dans les cas qu'il prévoit.

  liability:
    title: Responsabilité
    text: |
      Aucune partie ne répond des dommages qui n'étaient pas raisonnablement prévisibles lors de la conclusion
      du présent Contrat. La responsabilité totale de chaque partie au titre de celui-ci est limitée à
      {{liability_cap}}.

      Ces limitations ne s'appliquent ni au prix ou à la rémunération convenus, ni en cas de fraude, de faute
      intentionnelle ou lourde, de décès ou de dommage corporel, ni à toute responsabilité que la loi interdit
      de limiter.

  termination-for-cause:
    title: Résiliation pour manquement
    text: |
      Une partie peut résilier le présent Contrat de plein droit, par notification et avec effet immédiat, si
      une autre partie commet un manquement grave auquel il ne peut être remédié, ou ne remédie pas à un
      manquement grave dans les 14 jours d'une mise en demeure qui le décrit.

      La fin du présent Contrat est sans effet sur les droits acquis et sur les stipulations qui, par leur
      nature, ont vocation à lui survivre.

  force-majeure:
    title: Force majeure
    text: |
      Une partie ne répond pas de l'inexécution d'une obligation, autre que de paiement, causée par un
      événement échappant raisonnablement à son contrôle, à condition de le notifier sans tarder et de faire
      ce qui est raisonnablement en son pouvoir pour reprendre l'exécution. Si l'événement dure plus de 60
      jours, chaque partie peut résilier le présent Contrat par notification.

  notices:
    title: Notifications
    text: |
      Toute notification au titre du présent Contrat est faite par écrit, à l'adresse du destinataire figurant
      en tête des présentes ou à l'adresse postale ou électronique qu'il a indiquée à cette fin. Elle prend
      effet à sa remise. Lorsque la loi soumet une notification à une forme plus stricte, cette forme doit
      être observée.

  general:
    title: Stipulations générales
    text: |
      Le présent Contrat exprime, avec les documents auxquels il renvoie, l'intégralité de l'accord des
      parties sur son objet. Il ne peut être modifié que par écrit, du consentement de toutes les parties. Le
      retard dans l'exercice d'un droit ne vaut pas renonciation à celui-ci.

      Sauf stipulation contraire du présent Contrat, aucune partie ne peut le céder sans l'accord écrit de
      chacune des autres, et les jours s'entendent de jours calendaires.

  severability:
    title: Nullité partielle
    text: |
      Si une stipulation du présent Contrat est nulle ou inapplicable, les autres demeurent en vigueur. Aucune
      de ses stipulations ne prive une partie d'un droit auquel la loi ne lui permet pas de renoncer.

  governing-law:
    title: Droit applicable et juridiction compétente
    text: |
      Le présent Contrat est régi par le droit du pays ou de l'État suivant : {{governing_law}}. Tout litige
      qui s'y rapporte relève de la compétence exclusive des tribunaux siégeant à {{courts}}, à moins qu'une
      disposition impérative n'ouvre à une partie le droit à un autre juge.

execution:
  title: Signatures
  text: |
    Les parties peuvent signer le présent Contrat par voie électronique ou de façon manuscrite, en un ou
    plusieurs exemplaires. Quiconque signe pour une organisation ou pour une autre personne déclare en avoir
    le pouvoir.
