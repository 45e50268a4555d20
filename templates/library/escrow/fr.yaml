title: Convention de séquestre
description: Confie un paiement à un tiers neutre jusqu'à la réalisation des conditions convenues.

roles:
  payer: Payeur
  payee: Bénéficiaire
  escrow_agent: Séquestre

blanks:
  transaction: Contrat sous-jacent (intitulé et date)
  deposit_date: Date limite du dépôt
  amount: Montant séquestré
  escrow_account: Compte séquestre
  release_conditions: Conditions de libération et justificatifs requis
  objection_days: Délai d'opposition en jours
  long_stop_date: Date limite pour demander la libération
  escrow_fee: Honoraires du séquestre

clauses:
  appointment:
    title: Désignation
    text: |
      Le Payeur et le Bénéficiaire ont conclu l'opération suivante : {{transaction}} (l'« **Opération** »).
      Ils chargent le Séquestre d'en conserver le paiement aux conditions ci-après.

      Le Séquestre accepte cette mission et déclare être indépendant d'eux et titulaire de tout agrément exigé
      par la loi pour détenir des fonds d'autrui. Les autres parties lui fournissent les renseignements
      nécessaires aux vérifications d'identité et de lutte contre le blanchiment de capitaux.

  deposit:
    title: Dépôt
    text: |
      Au plus tard le {{deposit_date}}, le Payeur verse la somme de {{amount}} (les « **Fonds** ») sur le
      compte suivant : {{escrow_account}}. Le Séquestre en confirme la réception aux deux autres parties dans
      les deux jours ouvrés. Le Bénéficiaire n'est pas tenu de s'exécuter avant cette confirmation.

      Le Séquestre détient les Fonds pour le compte des autres parties, séparément de ses propres avoirs, et
      s'interdit de les placer, de les prêter ou de les nantir. Les intérêts éventuels suivent le sort des
      Fonds.

  release:
    title: Libération au profit du Bénéficiaire
    text: |
      Les Fonds sont libérés lorsque les conditions suivantes sont remplies : {{release_conditions}}.

      Le Bénéficiaire peut demander la libération en adressant ces justificatifs au Séquestre, qui les
      transmet aussitôt au Payeur. À défaut d'opposition écrite et motivée du Payeur dans les
      {{objection_days}} jours de leur réception, le Séquestre paie le Bénéficiaire dans les trois jours
      ouvrés. Ce paiement libère à due concurrence le Payeur de sa dette au titre de l'Opération.

  refund:
    title: Restitution au Payeur
    text: |
      Si aucune demande de libération n'a été présentée au plus tard le {{long_stop_date}}, le Payeur peut
      demander la restitution des Fonds. Le Séquestre transmet la demande au Bénéficiaire et, à défaut
      d'opposition de celui-ci dans les mêmes formes et le même délai, restitue les Fonds dans les trois jours
      ouvrés.

  disputes:
    title: Oppositions
    text: |
      En cas d'opposition, le Séquestre verse la part non contestée et conserve le surplus jusqu'à réception
      d'une instruction écrite conjointe, ou d'une décision de justice ou sentence arbitrale définitive et
      exécutoire. Il se conforme à tout moment à une instruction conjointe.

      Le Séquestre ne tranche pas le différend. Si celui-ci n'est pas réglé au bout de 180 jours, il peut
      consigner les Fonds auprès d'une juridiction compétente ou d'un organisme officiel de consignation, et
      se trouve alors déchargé de sa mission.

  duties:
    title: Obligations et responsabilité du Séquestre
    text: |
      Le Séquestre n'a d'autres obligations que celles énoncées aux présentes. Il vérifie la conformité
      apparente des documents, sans avoir à examiner les biens ou les services. Avant tout paiement, il
      vérifie le compte du destinataire par un canal distinct et préalablement connu. Il peut retenir un
      paiement interdit par la loi ou par une juridiction.

      Le Séquestre ne répond que de sa propre négligence, de sa faute intentionnelle ou de ses manquements au
      présent Contrat. Hors ces cas, le Payeur et le Bénéficiaire le garantissent solidairement des
      réclamations et des frais raisonnables découlant de sa mission.

  fee:
    title: Honoraires
    text: |
      Les honoraires du Séquestre s'élèvent à {{escrow_fee}}, toutes taxes comprises. Le Payeur et le
      Bénéficiaire en règlent chacun la moitié au plus tard à la date limite du dépôt. Ils ne peuvent être
      prélevés sur les Fonds sans leur accord.

  ending:
    title: Remplacement et fin de la mission
    text: |
      Le Séquestre peut démissionner, ou être remplacé par les autres parties agissant conjointement,
      moyennant un préavis de 30 jours. Il transfère alors les Fonds au successeur qu'elles désignent ou, à
      défaut, les consigne comme prévu à l'article {{#disputes}}. Le présent Contrat prend fin lorsque les
      Fonds ont été versés et qu'un décompte final a été adressé aux deux autres parties.

  confidentiality: shared
  notices: shared
  general: shared
  severability: shared
  governing-law: shared
