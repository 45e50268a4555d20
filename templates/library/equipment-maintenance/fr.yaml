title: Contrat de maintenance de matériel
description: Couvre l'entretien périodique et la réparation de machines ou d'installations, avec un délai d'intervention en cas de panne.

roles:
  customer: Client
  provider: Prestataire

blanks:
  equipment: Matériel et numéros de série
  site: Emplacement du matériel
  service_interval: Périodicité des visites d'entretien
  service_hours: Jours et heures de service
  response_hours: Délai d'intervention en heures de service
  hourly_rate: Taux horaire des autres travaux
  annual_fee: Redevance annuelle

clauses:
  equipment:
    title: Matériel couvert
    text: |
      À compter du {{start_date}}, le Prestataire assure la maintenance du matériel suivant : {{equipment}}
      (le « **Matériel** »), installé au lieu suivant : {{site}}. Lors de sa première visite, il constate
      l'état du Matériel et établit un devis distinct pour les défauts existants.

  servicing:
    title: Entretien périodique
    text: |
      Le Prestataire entretient le Matériel, à des dates convenues à l'avance, selon la périodicité suivante :
      {{service_interval}}. L'entretien comprend le contrôle, le nettoyage, le réglage et un essai de
      fonctionnement et de sécurité, conformément aux instructions du fabricant.

      Après chaque visite, le Prestataire remet au Client un rapport indiquant les travaux effectués, les
      pièces utilisées et les réparations qu'il préconise. Si le Matériel est dangereux, il le signale
      aussitôt et le Client le met hors service.

  breakdowns:
    title: Pannes
    text: |
      Le Client peut signaler une panne aux horaires suivants : {{service_hours}}. Si la panne immobilise le
      Matériel, le Prestataire intervient dans un délai de {{response_hours}} heures, décomptées dans ces
      seuls horaires. Il traite les autres pannes dans les cinq jours ouvrés.

      À chaque dépassement du délai d'intervention, le Prestataire accorde au Client un avoir d'un douzième de
      la redevance annuelle, dans la limite du quart de celle-ci par an. Les avoirs s'imputent sur les
      dommages et intérêts éventuels.

      Si une réparation doit durer plus de cinq jours ouvrés, le Prestataire propose un matériel de prêt
      lorsqu'il le peut raisonnablement. Si la réparation n'est pas économiquement justifiée ou si les pièces
      ne sont plus fabriquées, il l'indique avant de commencer.

  exclusions:
    title: Prestations comprises dans la redevance
    text: |
      La redevance annuelle couvre la main-d'œuvre et les déplacements pour l'entretien périodique et pour les
      pannes survenant dans des conditions normales d'utilisation. Elle ne couvre pas :
      - les pièces de rechange et les consommables ;
      - les dommages dus à un mauvais usage, à un accident, à une panne d'alimentation électrique ou à
        l'intervention de tiers ;
      - le déplacement, la mise à niveau ou la révision complète du Matériel.

      Ces fournitures et prestations font l'objet d'un devis préalable du Prestataire, la main-d'œuvre étant
      comptée à {{hourly_rate}} de l'heure. Les pièces doivent être d'origine ou de qualité équivalente et
      deviennent la propriété du Client à leur paiement.

  customer-duties:
    title: Obligations du Client
    text: |
      Le Client utilise le Matériel selon les instructions du fabricant, signale les pannes sans tarder,
      assure un accès sûr aux horaires convenus et sauvegarde les données qui y sont stockées. Il prévient le
      Prestataire avant tout déplacement ou toute modification du Matériel.

  fee:
    title: Redevance
    text: |
      La redevance annuelle est de {{annual_fee}}, facturée par fractions égales au début de chaque trimestre.
      Si un appareil est définitivement mis hors service, elle est réduite en proportion à compter du
      trimestre suivant.

  invoices: shared

  warranty:
    title: Garantie
    text: |
      Le Prestataire emploie des techniciens qualifiés et remédie gratuitement à tout défaut de ses travaux ou
      de ses pièces apparaissant dans les 12 mois. Il ne garantit pas un fonctionnement ininterrompu du
      Matériel.

  term:
    title: Durée
    text: |
      Le présent Contrat est conclu pour un an et se renouvelle par tacite reconduction d'année en année, sauf
      dénonciation par l'une des parties au moins {{notice_days}} jours avant l'échéance annuelle. À la fin du
      Contrat, le Prestataire remet le carnet d'entretien ainsi que les clés et codes d'accès.

  termination-for-cause: shared
  liability: shared
  force-majeure: shared
  notices: shared
  general: shared
  severability: shared
  governing-law: shared
