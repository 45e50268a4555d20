title: Acte de cautionnement
description: Engagement de payer la dette d'autrui en cas de défaillance, dans la limite d'un montant et d'une durée déterminés.

roles:
  creditor: Créancier
  guarantor: Caution

blanks:
  debtor: Nom et adresse du débiteur
  contract: Contrat garanti (intitulé et date)
  maximum_amount: Montant maximal
  maximum_in_words: Montant maximal en toutes lettres
  expiry_date: Date d'expiration

clauses:
  guarantee:
    title: Le cautionnement
    text: |
      Le Créancier a consenti, ou consentira sur la foi du présent Contrat, un crédit ou d'autres avantages à
      {{debtor}} (le « **Débiteur** ») en vertu du contrat suivant : {{contract}} (le « **Contrat
      garanti** »).

      La Caution garantit au Créancier le paiement des sommes dues par le Débiteur au titre du Contrat
      garanti. Le cautionnement ne couvre aucune autre dette et ne peut excéder ce que doit le Débiteur
      lui-même.

  limit:
    title: Montant maximal
    text: |
      L'engagement total de la Caution, intérêts et frais compris, est limité à {{maximum_amount}}, soit en
      toutes lettres : {{maximum_in_words}}. Chaque paiement de la Caution réduit d'autant ce plafond.

  demand:
    title: Appel de la Caution
    text: |
      Le Créancier peut appeler la Caution en paiement si le Débiteur n'a pas réglé une somme dans les 14
      jours d'une mise en demeure écrite. La demande doit être écrite, détailler le calcul de la somme et être
      accompagnée de la mise en demeure. La Caution paie dans les 14 jours de sa réception.

      La Caution est tenue solidairement avec le Débiteur. Elle renonce au bénéfice de discussion : le
      Créancier n'a pas à poursuivre d'abord le Débiteur ni à réaliser d'autres sûretés. La Caution peut
      opposer toutes les exceptions dont le Débiteur dispose contre la dette, sauf celles qui tiennent à la
      seule insolvabilité de celui-ci.

  information:
    title: Information
    text: |
      Le Créancier informe la Caution dans les 30 jours de tout incident de paiement du Débiteur et lui
      communique le montant restant dû une fois par an ainsi que sur demande. La Caution n'est pas tenue des
      intérêts et frais échus pendant le retard mis à fournir cette information.

  changes:
    title: Modification du Contrat garanti
    text: |
      Une modification qui aggrave ou prolonge les obligations du Débiteur n'engage la Caution que si elle y
      consent par écrit ; à défaut, le cautionnement subsiste aux conditions initiales. L'octroi d'un bref
      délai de paiement au Débiteur ne décharge pas la Caution.

      Si le Créancier renonce à une autre sûreté garantissant la dette, la Caution est déchargée à concurrence
      de ce qu'elle aurait pu recouvrer grâce à cette sûreté.

  recourse:
    title: Recours contre le Débiteur
    text: |
      À hauteur de ce qu'elle paie, la Caution est subrogée dans la créance du Créancier et dans les sûretés
      qui s'y attachent, et le Créancier lui remet les documents nécessaires à leur exercice. La Caution ne
      peut les exercer au préjudice de ce qui reste dû au Créancier au titre du Contrat garanti.

  expiry:
    title: Extinction
    text: |
      Le cautionnement s'éteint lorsque le Contrat garanti a pris fin et que toutes les sommes garanties sont
      payées, et au plus tard le {{expiry_date}}. Il ne subsiste après cette date que pour les sommes alors
      exigibles et réclamées dans les 60 jours suivants. Le Créancier en confirme l'extinction par écrit sur
      demande.

  understanding:
    title: Connaissance du risque
    text: |
      **La Caution a conscience qu'elle peut être amenée à payer le montant maximal sur ses propres revenus et
      ses biens, et qu'elle pourrait ne pas en obtenir le remboursement par le Débiteur.** Elle a reçu copie
      du Contrat garanti et a eu la possibilité de consulter un conseil juridique indépendant.

      Si la loi exige pour ce cautionnement une signature ou une mention manuscrite, un témoin ou le
      consentement du conjoint, les parties y satisfont avant que le Créancier ne s'en prévale.

  notices: shared
  general: shared
  severability: shared
  governing-law: shared
