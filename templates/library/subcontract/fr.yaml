title: Contrat de sous-traitance
description: Confie à une autre entreprise une partie du marché d'un client, à des conditions alignées sur le contrat principal.

roles:
  contractor: Entrepreneur principal
  subcontractor: Sous-traitant

blanks:
  main_contract: Client et projet
  work: Travaux sous-traités
  completion_date: Date d'achèvement
  insurance_amount: Montant minimal de la couverture d'assurance
  price: Prix des travaux
  warranty_end_date: Fin du délai de garantie

clauses:
  work:
    title: Les Travaux
    text: |
      L'Entrepreneur principal s'est chargé pour son client du projet suivant : {{main_contract}} (le
      « **Marché principal** »). Le Sous-traitant en exécute la partie suivante : {{work}} (les
      « **Travaux** »).

      Le Sous-traitant commence les Travaux le {{start_date}} et les achève au plus tard le
      {{completion_date}}. Il signale aussitôt tout retard probable. Cette date est reportée de la durée de
      tout retard causé par l'Entrepreneur principal, son client ou ses autres sous-traitants.

      Le Sous-traitant travaille selon les règles de l'art, emploie des matériaux neufs de qualité appropriée,
      se coordonne avec les autres intervenants et évacue ses propres déchets.

  main-contract:
    title: Le Marché principal
    text: |
      Le Sous-traitant respecte les spécifications et les règles de chantier du Marché principal que
      l'Entrepreneur principal lui a communiquées par écrit avant la signature. Il vérifie les plans et les
      ouvrages antérieurs dont dépendent les Travaux et en signale les défauts manifestes avant de poursuivre.

      L'Entrepreneur principal traite seul avec le client de l'étendue des prestations et du prix. Les travaux
      modificatifs ne sont payés que si l'Entrepreneur principal les a commandés par écrit, au prix convenu à
      l'avance ou, à défaut, à un prix raisonnable.

  staff:
    title: Personnel, sécurité et assurance
    text: |
      Le Sous-traitant fournit son propre personnel et son propre matériel, dont il conserve la direction, et
      ne peut sous-traiter à son tour sans accord écrit. Il respecte la législation sur la sécurité, le
      salaire minimum, les cotisations sociales et les autorisations de travail, en justifie sur demande et
      rembourse à l'Entrepreneur principal toute somme que celui-ci doit payer en raison d'un manquement à
      cette législation.

      Le Sous-traitant doit être assuré en responsabilité civile pour au moins {{insurance_amount}} par
      sinistre.

  price:
    title: Prix
    text: |
      Le prix est de {{price}}, main-d'œuvre, matériaux et déplacements compris. Le Sous-traitant peut
      facturer chaque mois selon l'avancement. Le paiement n'est pas subordonné à celui de l'Entrepreneur
      principal par le client.

  invoices: shared

  acceptance:
    title: Réception et désordres
    text: |
      L'Entrepreneur principal examine les Travaux dans les 14 jours après avoir été avisé de leur achèvement
      et en prononce la réception, sauf désordres importants, dont il dresse la liste par écrit. Les risques
      sont transférés à la réception.

      Le Sous-traitant remédie à ses frais à tout désordre signalé au plus tard le {{warranty_end_date}}, ou
      dans tout délai plus long imposé par la loi. Faute pour lui de le faire dans le délai raisonnable fixé
      par l'Entrepreneur principal, celui-ci peut y faire remédier aux frais du Sous-traitant.

      Le Sous-traitant indemnise l'Entrepreneur principal des réclamations fondées du client, dans la mesure
      où son manquement en est la cause. L'Entrepreneur principal le consulte avant de transiger sur une telle
      réclamation.

  rights:
    title: Droits et protection de la clientèle
    text: |
      Le Sous-traitant concède à l'Entrepreneur principal, sur les résultats des Travaux, les droits dont
      celui-ci a besoin pour exécuter le Marché principal. Jusqu'à six mois après la réception, il s'interdit
      de solliciter directement du client des travaux sur le même projet.

  main-contract-end:
    title: Fin du Marché principal
    text: |
      Si le Marché principal prend fin par anticipation, l'Entrepreneur principal peut résilier le présent
      Contrat par notification. Il paie alors les Travaux correctement exécutés, ainsi que les matériaux et
      autres frais qui ne peuvent être évités.

  termination-for-cause: shared
  confidentiality: shared
  independence: shared
  force-majeure: shared
  notices: shared
  general: shared
  severability: shared
  governing-law: shared
