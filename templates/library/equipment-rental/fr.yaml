title: Contrat de location de matériel
description: Loue des machines, des outils ou du matériel technique pour une durée déterminée.

roles:
  owner: Loueur
  renter: Locataire

blanks:
  equipment: Matériel, accessoires et numéros de série
  site: Lieu d'utilisation
  daily_rate: Loyer journalier
  deposit: Dépôt de garantie
  equipment_value: Valeur actuelle du matériel

clauses:
  equipment:
    title: Le Matériel
    text: |
      Le Loueur donne en location au Locataire le matériel suivant : {{equipment}} (le « **Matériel** »), pour
      être utilisé au lieu suivant : {{site}}. La location est consentie du {{start_date}} au {{end_date}} et
      ne peut être prolongée qu'avec l'accord écrit du Loueur.

      Le Matériel reste la propriété du Loueur. Le Locataire s'interdit de le vendre, de le donner en gage, de
      le prêter, de le sous-louer ou d'en retirer les marquages, et signale aussitôt toute tentative de
      saisie.

  handover:
    title: Mise à disposition
    text: |
      Le Loueur fournit le Matériel propre, sûr et en état de marche, avec sa notice et les certificats de
      contrôle requis. Sauf accord contraire, le Locataire l'enlève à l'adresse du Loueur et l'y rapporte à
      ses frais.

      Lors de la mise à disposition et de la restitution, les parties examinent contradictoirement le Matériel
      et consignent son état ainsi que les éventuels relevés de compteurs.

  charges:
    title: Loyer et dépôt de garantie
    text: |
      Le loyer est de {{daily_rate}} par jour de location, facturé mensuellement ou à la restitution si
      celle-ci intervient plus tôt. Le carburant et les consommables sont à la charge du Locataire.

      Avant la mise à disposition, le Locataire verse un dépôt de garantie de {{deposit}}. Le Loueur le
      rembourse dans les 14 jours de la restitution, déduction faite des sommes dues par le Locataire, dont il
      fournit le détail.

      Le Locataire peut annuler sans frais jusqu'à trois jours avant le début de la location. Passé ce délai,
      il doit le loyer dans la limite de trois jours, à moins que le Loueur ne loue le Matériel à un tiers.

  invoices: shared

  use:
    title: Utilisation
    text: |
      Le Locataire s'engage à :
      - n'utiliser le Matériel que conformément à sa destination, dans les limites de ses capacités nominales
        et dans le respect de sa notice et de la loi ;
      - n'en confier la conduite qu'à des personnes formées et, s'il y a lieu, habilitées ;
      - effectuer les vérifications quotidiennes et le protéger contre le vol et les intempéries ; et
      - ne pas le modifier, le réparer ni le déplacer sur un autre site sans autorisation.

      Le Loueur peut inspecter le Matériel moyennant un préavis raisonnable.

  breakdowns:
    title: Pannes
    text: |
      En cas de panne, le Locataire cesse d'utiliser le Matériel et avise aussitôt le Loueur. À moins que la
      panne ne soit imputable au Locataire, le Loueur répare ou remplace le Matériel à ses frais, aucun loyer
      n'est dû pendant l'immobilisation et le Locataire peut résilier la location si l'immobilisation dure
      plus de deux jours ouvrés.

  loss:
    title: Perte, dommages et assurance
    text: |
      De la mise à disposition à la restitution, le Locataire répond de la perte et de la détérioration du
      Matériel, hormis l'usure normale et le vice propre. Il paie le coût de la réparation ou, si celle-ci
      n'est pas économiquement justifiée, la valeur du Matériel, fixée d'un commun accord à
      {{equipment_value}} au total.

      Le Locataire assure le Matériel pour cette valeur et assure sa responsabilité civile du fait de son
      utilisation. Il déclare immédiatement tout accident ou vol au Loueur, et tout vol également à la police.

  return:
    title: Restitution
    text: |
      Le Locataire restitue le Matériel à la date prévue, complet, propre et avec le même niveau de carburant.
      Il doit le loyer journalier pour chaque jour de retard, ainsi que les frais raisonnables de nettoyage,
      de remise à niveau du carburant ou de récupération qu'il rend nécessaires.

  termination-for-cause: shared
  notices: shared
  general: shared
  severability: shared
  governing-law: shared
