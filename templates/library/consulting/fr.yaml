title: Contrat de conseil
description: Réserve à un consultant un nombre d'heures par mois, avec des règles sur les conflits d'intérêts.

roles:
  client: Client
  consultant: Consultant

blanks:
  subject: Objet de la mission de conseil
  lead_consultant: Responsable de la mission
  monthly_fee: Forfait mensuel
  included_hours: Heures incluses par mois
  hourly_rate: Taux horaire des heures hors forfait

clauses:
  engagement:
    title: Mission
    text: |
      À compter du {{start_date}}, le Consultant conseille le Client dans le domaine suivant : {{subject}}. La
      mission est dirigée par {{lead_consultant}}, dont le remplacement est subordonné à l'accord du Client.

      Le Consultant apporte à ses conseils la compétence et le soin d'un professionnel expérimenté, répond à
      toute demande dans les deux jours ouvrés et adresse chaque mois un bref compte rendu des travaux
      accomplis et des heures passées.

      Le Client veille à la disponibilité de son personnel concerné. Toute réunion qu'il annule moins d'un
      jour ouvré à l'avance est comptée comme temps passé.

  advice:
    title: Nature des conseils
    text: |
      Le Consultant est tenu d'une obligation de moyens : il doit des conseils diligents et ne promet aucun
      résultat commercial déterminé. Les décisions appartiennent au Client. Le Consultant ne fournit aucun
      conseil juridique ou fiscal ni aucun conseil en investissement réglementé, sauf convention expresse et à
      condition d'y être habilité.

      Le Client fournit des informations complètes et exactes. Le Consultant peut s'y fier sans les vérifier,
      mais il en signale les erreurs manifestes.

      Les conseils sont donnés au seul Client, au vu des faits alors connus. Aucun tiers ne peut s'en
      prévaloir, et le Consultant n'est pas tenu de les actualiser après la fin du présent Contrat.

  retainer:
    title: Honoraires et frais
    text: |
      Le Client verse un forfait de {{monthly_fee}} par mois, facturé en début de mois, qui couvre jusqu'à
      {{included_hours}} heures de travail. Les heures non utilisées ne sont reportables que sur le mois
      suivant et ne sont pas remboursées, sauf indisponibilité du Consultant.

      Le Consultant avertit le Client avant l'épuisement des heures incluses. Les heures hors forfait
      approuvées par le Client sont facturées au taux horaire de {{hourly_rate}}, par quart d'heure.

      Le Client rembourse, au réel et sur justificatifs, les frais de déplacement et autres frais qu'il a
      préalablement approuvés. Le temps de trajet est compté pour moitié.

  invoices: shared

  conflicts:
    title: Conflits d'intérêts
    text: |
      Le Consultant déclare n'avoir connaissance d'aucun conflit d'intérêts et s'engage à révéler aussitôt
      tout conflit qui surviendrait. Il peut travailler pour des tiers, mais s'interdit, pendant la durée du
      présent Contrat, de conseiller sur le même sujet un concurrent direct du Client sans l'accord écrit de
      celui-ci.

      Le Consultant n'accepte aucune commission ni aucun autre avantage d'un fournisseur qu'il recommande, à
      moins que le Client n'y ait consenti après avoir été informé du montant.

  results:
    title: Rapports et savoir-faire
    text: |
      Après leur paiement, le Client peut utiliser, reproduire et adapter les rapports et autres documents
      établis pour lui, pour les besoins de sa propre activité et sans limitation de durée. Le Consultant
      conserve ses méthodes, ses modèles et son savoir-faire général, et peut les réutiliser sans révéler les
      informations du Client.

      Le Consultant ne peut citer le Client comme référence qu'avec son accord écrit.

  term:
    title: Durée
    text: |
      Le présent Contrat se poursuit jusqu'à sa résiliation par l'une des parties moyennant un préavis de
      {{notice_days}} jours. Le forfait du dernier mois est réduit au prorata. Le Consultant remet alors ses
      travaux en cours et restitue les documents du Client.

  termination-for-cause: shared
  confidentiality: shared
  liability: shared
  independence: shared
  notices: shared
  general: shared
  severability: shared
  governing-law: shared
