title: Contrat de cession de droits de propriété intellectuelle
description: Transfère à un nouveau titulaire les droits sur du code, des dessins, des textes ou des inventions existants.

roles:
  assignor: Cédant
  assignee: Cessionnaire

blanks:
  works: Œuvres, inventions et titres cédés
  price: Prix
  payment_date: Date de paiement
  exceptions: Éléments de tiers et licences existantes, le cas échéant

clauses:
  works:
    title: Les Créations
    text: |
      Le présent Contrat porte sur les éléments suivants, avec l'ensemble de leurs ébauches, fichiers sources
      et documentation : {{works}} (les « **Créations** »).

  assignment:
    title: Cession
    text: |
      Avec effet au paiement du prix, le Cédant cède au Cessionnaire, qui accepte, tous les droits de
      propriété intellectuelle sur les Créations, pour le monde entier et pour toute leur durée,
      renouvellements compris. La cession comprend :
      - les droits d'auteur et les droits sur les bases de données, dont les droits de reproduction,
        d'adaptation, de traduction, de distribution, de location, de représentation et de communication au
        public des Créations sur tout support ;
      - les droits sur les dessins et modèles, les inventions, les marques et le savoir-faire, avec tous les
        titres enregistrés, le droit d'en demander l'enregistrement et le droit de priorité ; et
      - le droit d'agir contre les actes de contrefaçon antérieurs et de conserver les sommes obtenues.

      Dans la mesure où un droit ne peut être cédé, le Cédant en concède une licence exclusive, irrévocable et
      transférable de même étendue, avec faculté de sous-licence. Le Cessionnaire n'est pas tenu d'exploiter
      les Créations.

  moral-rights:
    title: Droit moral
    text: |
      Dans la mesure permise par la loi, le Cédant accepte que les Créations soient modifiées, associées à
      d'autres et publiées sans mention du nom de l'auteur, et s'engage à obtenir le même accord de tout autre
      auteur. Le droit de s'opposer à une dénaturation préjudiciable à la réputation d'un auteur demeure
      réservé.

  price:
    title: Prix
    text: |
      Le prix est de {{price}}, taxe sur la valeur ajoutée en sus le cas échéant, payable au plus tard le
      {{payment_date}}. Il couvre tous les modes d'exploitation visés à l'article {{#assignment}}. Aucune
      redevance n'est due, hormis la rémunération supplémentaire qu'une disposition impérative accorde à un
      auteur ou à un inventeur.

  handover:
    title: Remise et formalités
    text: |
      Dans les sept jours du paiement, le Cédant remet les Créations sous une forme modifiable, avec les
      certificats, comptes et identifiants qui s'y rattachent. Il cesse alors de les utiliser et en garde
      secrètes les parties non divulguées. Il reste libre de mettre en œuvre ses compétences et son expérience
      générales.

      À la demande et aux frais du Cessionnaire, le Cédant signe les documents et prête le concours
      raisonnablement nécessaires pour inscrire, obtenir ou faire respecter les droits. Les frais
      d'inscription de la cession et de tous les renouvellements ultérieurs sont à la charge du Cessionnaire.

  warranties:
    title: Garanties
    text: |
      Sont déclarés les éléments de tiers et les licences existantes qui suivent : {{exceptions}}. Sous cette
      réserve, le Cédant garantit :
      - qu'il est seul titulaire des droits et a acquis ceux de tout salarié ou prestataire ayant contribué
        aux Créations ;
      - qu'il ne les a ni cédés, ni concédés en licence, ni nantis au profit d'un tiers ;
      - que les Créations ne sont pas copiées sur l'œuvre d'autrui et, à sa connaissance, ne portent atteinte
        aux droits de personne ; et
      - qu'il n'existe aucune réclamation ni menace de réclamation concernant les Créations, et que toutes les
        taxes d'enregistrement exigibles ont été acquittées.

      Le Cédant indemnise le Cessionnaire du préjudice et des frais de défense raisonnables causés par un
      manquement à ces garanties. Le Cessionnaire signale sans tarder toute réclamation d'un tiers et consulte
      le Cédant avant de transiger.

  notices: shared
  general: shared
  severability: shared
  governing-law: shared
