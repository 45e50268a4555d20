title: Contrat de location de salle
description: Réserve une salle ou un studio pour un événement, avec un barème de frais d'annulation.

roles:
  operator: Exploitant
  hirer: Utilisateur

blanks:
  venue: Salles et adresse du lieu
  event_date: Date de l'événement
  hire_hours: Horaires de la location
  event: Nature de l'événement
  capacity: Nombre maximal de personnes
  services: Mobilier, équipements et services compris
  fee: Prix de la location
  overtime_rate: Prix de chaque heure supplémentaire
  deposit: Dépôt de garantie

clauses:
  booking:
    title: La réservation
    text: |
      L'Exploitant met à la disposition de l'Utilisateur les espaces suivants : {{venue}} (la « **Salle** »),
      le {{event_date}}, aux horaires suivants, installation et rangement compris : {{hire_hours}}.

      La Salle ne peut être utilisée que pour l'événement suivant : {{event}}. Le nombre de personnes
      présentes ne peut excéder {{capacity}}. L'Utilisateur ne peut céder la réservation à un tiers et
      n'acquiert aucun droit au bail.

  services:
    title: Équipements et services
    text: |
      L'Exploitant fournit la Salle propre, sûre, éclairée et convenablement chauffée, avec ce qui suit :
      {{services}}. Il détient les autorisations nécessaires à son exploitation et montre à l'Utilisateur,
      avant l'événement, les issues et les dispositifs de secours.

      L'Utilisateur peut faire appel à ses propres traiteurs et autres prestataires, à condition de les
      désigner sept jours à l'avance. L'Exploitant ne peut en refuser un que pour un motif légitime.

  fee:
    title: Prix et dépôt de garantie
    text: |
      Le prix est de {{fee}}, toutes taxes comprises. L'Utilisateur en verse le quart dans les sept jours de
      la signature et le solde 14 jours avant l'événement. Si un paiement fait encore défaut sept jours après
      une relance, l'Exploitant peut considérer la réservation comme annulée par l'Utilisateur.

      Toute heure commencée au-delà de l'horaire convenu est facturée {{overtime_rate}}.

      Avec le solde, l'Utilisateur verse un dépôt de garantie de {{deposit}}. L'Exploitant le rembourse dans
      les 14 jours suivant l'événement, déduction faite des sommes dues par l'Utilisateur, dont il fournit le
      détail.

  cancellation:
    title: Annulation
    text: |
      L'Utilisateur peut annuler par notification. Dans ce cas :
      - il ne doit rien si la notification parvient au moins 90 jours avant l'événement ;
      - il doit le quart du prix si elle parvient plus tard, mais au moins 30 jours avant ;
      - il doit les trois quarts du prix si elle parvient passé ce délai.

      Ces frais sont réduits dans la mesure où l'Exploitant reloue la Salle ou l'Utilisateur démontre que le
      préjudice est moindre.

      Si la Salle est inutilisable pour une cause échappant au contrôle des deux parties, l'Utilisateur a le
      choix entre une autre date disponible et un remboursement intégral. Si l'Exploitant ne la fournit pas
      pour toute autre cause, il rembourse en outre les frais raisonnables que l'Utilisateur a engagés en pure
      perte.

  conduct:
    title: Déroulement de l'événement
    text: |
      L'Utilisateur a la qualité d'organisateur. Il veille à la présence permanente d'un adulte responsable,
      obtient les autorisations nécessaires pour la musique, l'alcool ou la billetterie, laisse les issues
      dégagées et respecte les limites sonores et le règlement intérieur communiqués avant la signature. Les
      flammes nues, les effets de fumée et les fixations aux murs requièrent l'accord de l'Exploitant.

      L'Exploitant peut entrer à tout moment et interrompre l'événement en cas de danger pour les personnes ou
      les biens, ou si un manquement grave persiste après un avertissement.

  damage:
    title: Remise en ordre et dégradations
    text: |
      L'Utilisateur laisse la Salle en ordre, enlève ses biens et ses déchets, et prend à sa charge les
      dégradations excédant l'usure normale causées par lui-même, ses invités ou ses prestataires. Chaque
      partie doit disposer d'une assurance de responsabilité civile suffisante. L'Exploitant ne répond des
      biens apportés dans la Salle qu'en cas de faute de sa part.

  notices: shared
  general: shared
  severability: shared
  governing-law: shared
