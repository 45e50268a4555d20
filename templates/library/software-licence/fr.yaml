title: Contrat de licence de logiciel
description: Concède à une entreprise une licence permanente d'installation et d'utilisation de votre logiciel, avec une maintenance annuelle en option.

roles:
  licensor: Concédant
  licensee: Licencié

blanks:
  software: Logiciel et version
  user_count: Nombre d'utilisateurs
  delivery_date: Date de livraison
  licence_fee: Prix de la licence
  support_fee: Redevance annuelle de maintenance

clauses:
  licence:
    title: Licence
    text: |
      Au paiement du prix de la licence, le Concédant concède au Licencié une licence permanente et non
      exclusive lui permettant d'installer et d'utiliser {{software}} (le « **Logiciel** »), sous forme
      exécutable, pour les besoins de sa propre activité. Le nombre d'utilisateurs nommés ne peut excéder
      {{user_count}}.

      Le Licencié peut réattribuer un accès en cas de changement de personnel, laisser des prestataires
      utiliser le Logiciel pour son compte dans la limite de ce nombre et réaliser les copies nécessaires à la
      sauvegarde et aux tests.

  restrictions:
    title: Restrictions
    text: |
      Sauf dans la mesure où une disposition impérative l'y autorise, le Licencié s'interdit :
      - de vendre, de louer ou de sous-licencier le Logiciel, ou de le proposer à des tiers sous forme de
        service ;
      - de le modifier ou de le décompiler ; et
      - de supprimer les mentions de propriété ou de contourner les dispositifs de contrôle de licence.

      Le Concédant conserve tous les droits qui ne sont pas expressément concédés. Les composants libres sont
      régis par leurs propres licences, que le Concédant communique.

  delivery:
    title: Livraison
    text: |
      Le Concédant met à disposition par téléchargement le Logiciel, sa documentation et les éventuelles clés
      de licence au plus tard le {{delivery_date}}. Il appartient au Licencié de l'installer sur des systèmes
      conformes aux prérequis documentés et de sauvegarder ses données.

      Le Logiciel doit être exempt de code malveillant et ne transmettre au Concédant aucune autre donnée que
      celles mentionnées dans sa documentation.

  fees:
    title: Prix et vérification
    text: |
      Le prix de la licence est de {{licence_fee}}, facturé à la livraison. Une fois par an, sur demande, le
      Licencié confirme par écrit le nombre d'utilisateurs. Il paie tout dépassement au même prix par
      utilisateur.

  invoices: shared

  support:
    title: Mises à jour et maintenance
    text: |
      Pendant la première année suivant la livraison, le Concédant fournit sans supplément les correctifs, les
      mises à jour de sécurité et une assistance par courrier électronique les jours ouvrés. Le Licencié peut
      commander les mêmes prestations pour chaque année suivante au prix de {{support_fee}}. Les mises à jour
      font partie du Logiciel, et la licence subsiste si la maintenance prend fin.

      Le Concédant respecte un préavis de 12 mois avant de cesser de proposer la maintenance.

  warranty:
    title: Garantie
    text: |
      Le Concédant garantit que, pendant 12 mois à compter de la livraison, le Logiciel fonctionnera pour
      l'essentiel conformément à sa documentation. Il corrige dans un délai raisonnable toute anomalie
      signalée. S'il n'y parvient pas, le Licencié peut demander une réduction équitable du prix ou, en cas
      d'anomalie majeure, renoncer à la licence contre remboursement.

      La garantie ne couvre pas les anomalies dues à des modifications non autorisées ou à des systèmes non
      pris en charge.

  infringement:
    title: Garantie d'éviction
    text: |
      Le Concédant défend le Licencié contre toute action alléguant que le Logiciel porte atteinte à des
      droits de propriété intellectuelle et prend en charge les dommages et intérêts et les frais qui en
      résultent, à condition que le Licencié l'en avise sans tarder et lui laisse conduire la défense. Si
      l'utilisation est interdite, le Concédant obtient le droit de la poursuivre, fournit une solution de
      remplacement équivalente ou rembourse le prix de la licence.

  licence-end:
    title: Fin de la licence
    text: |
      La licence ne prend fin que si le Licencié y renonce ou si le Concédant résilie le présent Contrat en
      application de l'article {{#termination-for-cause}}. Le Licencié cesse alors d'utiliser le Logiciel, en
      efface toutes les copies et le confirme par écrit. Il conserve ses propres données.

  termination-for-cause: shared
  confidentiality: shared
  liability: shared
  notices: shared
  general: shared
  severability: shared
  governing-law: shared
