title: Contrat d'abonnement à un logiciel en ligne
description: Donne à une entreprise accès à un logiciel hébergé, avec un engagement de disponibilité et la restitution de ses données.

roles:
  provider: Prestataire
  customer: Client

blanks:
  service: Service et formule
  user_count: Nombre d'utilisateurs
  availability: Taux de disponibilité mensuel
  hosting_region: Pays ou région d'hébergement des données
  monthly_fee: Redevance mensuelle
  initial_term_end: Fin de la période initiale

clauses:
  service:
    title: Le Service
    text: |
      À compter du {{start_date}}, le Prestataire met à disposition par internet le service suivant :
      {{service}} (le « **Service** »). Le Client peut l'utiliser pour les besoins de sa propre activité
      pendant la durée du présent Contrat. Le nombre d'utilisateurs nommés ne peut excéder {{user_count}}.

      Le Service doit fonctionner, pour l'essentiel, conformément à sa documentation. Le Prestataire conserve
      tous les droits sur le Service et peut le faire évoluer, sans toutefois en réduire sensiblement les
      fonctionnalités pendant une période déjà payée.

  availability:
    title: Disponibilité et assistance
    text: |
      Le Service doit être disponible {{availability}} du temps au cours de chaque mois civil. Les opérations
      de maintenance annoncées deux jours à l'avance et réalisées en dehors des heures de bureau ne comptent
      pas comme une indisponibilité, dans la limite de quatre heures par mois.

      Pour chaque point de pourcentage ou fraction de point de disponibilité manquant, le Prestataire accorde
      un avoir d'un dixième de la redevance du mois, dans la limite de la totalité de celle-ci. Si le taux
      n'est pas atteint pendant trois mois consécutifs, le Client peut résilier le présent Contrat avec effet
      immédiat.

      Le Prestataire répond aux demandes d'assistance au plus tard à la fin du jour ouvré suivant.

  use:
    title: Règles d'utilisation
    text: |
      Le Client répond de ses utilisateurs et préserve le secret de leurs identifiants. Il s'interdit de
      revendre le Service, d'y stocker des contenus illicites, d'en contourner les limites ou de porter
      atteinte à sa sécurité.

      Le Prestataire peut suspendre l'accès dans la mesure nécessaire pour faire cesser une menace grave ou un
      usage illicite, ou si une redevance reste impayée 14 jours après une mise en demeure écrite. Il motive
      sa décision et rétablit l'accès dès que la cause a disparu.

  data:
    title: Données du Client
    text: |
      Les données que le Client introduit dans le Service restent les siennes. Le Prestataire ne les utilise
      que pour fournir le Service et s'interdit de s'en servir pour entraîner des modèles d'intelligence
      artificielle sans accord écrit.

      Le Prestataire protège les données par des mesures de sécurité appropriées, les sauvegarde
      quotidiennement, signale dans les meilleurs délais tout accès non autorisé et les héberge dans la zone
      suivante : {{hosting_region}}.

      Le Client peut exporter gratuitement ses données dans un format couramment utilisé, à tout moment et
      jusqu'à 30 jours après la fin du présent Contrat. Le Prestataire les efface dans les 60 jours qui
      suivent.

  fees:
    title: Redevance
    text: |
      La redevance est de {{monthly_fee}} par mois, facturée d'avance. Le Prestataire peut la modifier
      moyennant un préavis de 60 jours, avec effet au plus tôt à la fin de la période initiale. Le Client peut
      alors résilier le présent Contrat avec effet au jour de la modification.

  invoices: shared

  infringement:
    title: Réclamations de tiers
    text: |
      Le Prestataire défend le Client contre toute action alléguant que le Service porte atteinte à des droits
      de propriété intellectuelle, et le Client défend le Prestataire contre toute action alléguant que ses
      données sont illicites. La partie qui assure la défense prend en charge les dommages et intérêts et les
      frais qui en résultent, à condition d'avoir été avisée sans tarder et de pouvoir conduire la défense.

  term:
    title: Durée
    text: |
      La période initiale prend fin le {{initial_term_end}}. Le présent Contrat se poursuit ensuite de mois en
      mois. Chacune des parties peut le résilier moyennant un préavis de {{notice_days}} jours expirant au
      plus tôt à la fin de la période initiale. Les redevances payées pour une période postérieure à sa fin
      sont remboursées.

  termination-for-cause: shared
  confidentiality: shared
  personal-data: shared
  liability: shared
  force-majeure: shared
  notices: shared
  general: shared
  severability: shared
  governing-law: shared
