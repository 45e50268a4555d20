title: Contrat de vente d'un véhicule d'occasion
description: Constate la vente d'une voiture, d'une camionnette ou d'une moto d'occasion, son état et sa remise.

roles:
  seller: Vendeur
  buyer: Acheteur

blanks:
  vehicle: Marque, modèle et année
  vin: Numéro d'identification du véhicule
  registration: Numéro d'immatriculation
  mileage: Relevé du compteur, avec l'unité
  accessories: Clés et accessoires compris
  price: Prix
  known_defects: Défauts, accidents et modifications connus
  handover_date: Date de la remise
  handover_place: Lieu de la remise

clauses:
  vehicle:
    title: Le Véhicule
    text: |
      Le Vendeur vend à l'Acheteur le véhicule d'occasion suivant : {{vehicle}} (le « **Véhicule** »). Il
      porte le numéro d'identification {{vin}}, est immatriculé {{registration}} et son compteur affiche
      {{mileage}}.

      La vente comprend les clés et accessoires suivants : {{accessories}}.

  price:
    title: Prix et propriété
    text: |
      Le prix est de {{price}}, toutes taxes comprises. L'Acheteur le paie par virement, de sorte qu'il soit
      reçu au plus tard lors de la remise. Le Vendeur n'est pas tenu de remettre le Véhicule avant ce
      paiement, dont il donne quittance. La propriété est transférée lorsque le prix est intégralement payé et
      le Véhicule remis.

  statements:
    title: Déclarations du Vendeur
    text: |
      Le Vendeur garantit qu'il est propriétaire du Véhicule et que celui-ci est libre de tout crédit, de
      toute location, de tout gage et de tout autre droit de tiers.

      Le Vendeur signale les défauts, dommages accidentels et modifications suivants : {{known_defects}}. Il
      déclare que, sous cette réserve et à sa connaissance :
      - le compteur indique la distance réellement parcourue ;
      - le Véhicule n'a subi aucun dommage grave par accident, inondation ou incendie et n'a jamais été
        déclaré irréparable ;
      - il ne présente aucun défaut le rendant dangereux et ne fait l'objet d'aucun rappel de sécurité non
        effectué ; et
      - il n'a pas servi de taxi, de véhicule de location ni de véhicule d'auto-école.

  condition:
    title: État du Véhicule
    text: |
      L'Acheteur a eu la possibilité d'examiner et d'essayer le Véhicule, et de le faire contrôler par un
      mécanicien. Le Véhicule est vendu en l'état, avec l'usure habituelle pour son âge et son kilométrage, et
      le Vendeur n'est tenu d'aucune garantie des vices.

      Cette exclusion ne s'applique ni à l'article {{#statements}}, ni à un vice dissimulé par le Vendeur, ni
      en cas de faute intentionnelle ou lourde, de décès ou de dommage corporel. Si le Vendeur agit en qualité
      de professionnel et que l'Acheteur est un consommateur, celui-ci conserve tous ses droits légaux. Toute
      garantie transférable du constructeur est transmise à l'Acheteur.

  handover:
    title: Remise
    text: |
      Le Vendeur remet le Véhicule le {{handover_date}} au lieu suivant : {{handover_place}}, dans l'état où
      il a été examiné, avec ses documents d'immatriculation, le dernier procès-verbal de contrôle technique
      et les justificatifs d'entretien disponibles. Il dissocie au préalable ses propres comptes du Véhicule.

      Les parties consignent par écrit l'heure de la remise et le relevé du compteur. Les risques sont
      transférés à l'Acheteur à cet instant.

      Si une partie ne paie pas, ne remet pas le Véhicule ou n'en prend pas livraison dans les sept jours
      d'une mise en demeure, l'autre peut résoudre la vente, et toute somme versée est restituée.

  registration:
    title: Immatriculation, assurance et amendes
    text: |
      L'Acheteur assure le Véhicule dès la remise et fait enregistrer à ses frais le changement de
      propriétaire dans les sept jours ou dans tout délai plus court fixé par la loi. Le Vendeur signe les
      formulaires nécessaires et peut déclarer la cession à l'administration et à son assureur.

      Les taxes, péages et amendes sont à la charge du Vendeur pour la période antérieure à la remise et à
      celle de l'Acheteur pour la période postérieure.

  notices: shared
  general: shared
  severability: shared
  governing-law: shared
