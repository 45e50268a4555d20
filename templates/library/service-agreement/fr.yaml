title: Contrat de prestation de services
description: Pour une entreprise qui fournit à une autre des services continus contre une rémunération périodique.

roles:
  client: Client
  provider: Prestataire

blanks:
  services: Description des services
  service_times: Lieux et horaires des services
  monthly_fee: Forfait mensuel
  hourly_rate: Taux horaire des prestations supplémentaires

clauses:
  services:
    title: Services
    text: |
      À compter du {{start_date}}, le Prestataire fournit les services suivants : {{services}} (les
      « **Services** »). Ils sont exécutés aux lieux et horaires suivants : {{service_times}}.

      Le Prestataire exécute les Services selon les règles de l'art, emploie un personnel dûment qualifié,
      détient les autorisations et l'assurance de responsabilité civile qu'ils requièrent et respecte, dans
      les locaux du Client, les règles de sécurité et de sûreté de celui-ci.

      Le Prestataire peut recourir à des sous-traitants avec l'accord du Client, qui ne peut être refusé sans
      motif légitime, et répond de leur travail comme du sien.

  cooperation:
    title: Collaboration
    text: |
      Le Client procure en temps utile au Prestataire les accès, informations et décisions dont celui-ci a
      raisonnablement besoin. Le Prestataire est exonéré dans la mesure où la carence du Client l'empêche de
      s'exécuter, à condition de le signaler sans tarder.

      Chaque partie désigne un interlocuteur habilité à prendre les décisions courantes. Le Prestataire tient
      un relevé des Services fournis et le présente sur demande.

      Le Prestataire organise les remplacements en cas de congé ou de maladie et remplace tout membre de son
      personnel que le Client récuse pour un motif légitime.

  changes:
    title: Modification des Services
    text: |
      Chacune des parties peut proposer une modification. Le Prestataire en indique l'incidence sur le prix et
      les délais, et la modification s'applique dès que les deux parties l'ont acceptée par écrit. Le
      Prestataire ne peut facturer de prestations supplémentaires que le Client n'a pas commandées.

  fees:
    title: Prix
    text: |
      Le Client paie {{monthly_fee}} par mois, facturés en fin de mois et réduits au prorata en cas de mois
      incomplet. Les prestations supplémentaires sont facturées {{hourly_rate}} de l'heure. Le forfait couvre
      le matériel et les frais du Prestataire, à l'exception de ceux que le Client accepte à l'avance de
      prendre en charge.

      Au-delà de la première année, le Prestataire peut réviser ses prix une fois par an moyennant un préavis
      de 60 jours. Le Client peut alors résilier le présent Contrat avec effet au jour de la révision.

      Si une facture non contestée reste impayée 14 jours après une relance écrite, le Prestataire peut
      suspendre les Services jusqu'à son paiement.

  invoices: shared

  shortfalls:
    title: Services non conformes
    text: |
      Le Client signale toute non-conformité sans tarder après l'avoir constatée. Le Prestataire exécute à
      nouveau les Services concernés, à ses frais et dans un délai raisonnable. En cas d'impossibilité ou
      d'échec, le prix est réduit en proportion, sans préjudice des autres droits du Client.

  materials:
    title: Éléments confiés et résultats
    text: |
      Les documents, données, clés et matériels fournis par le Client restent sa propriété et ne peuvent être
      utilisés que pour les Services. Le Client peut librement utiliser les rapports et autres résultats
      établis pour lui. Le Prestataire conserve ses propres méthodes et outils.

  term:
    title: Durée et réversibilité
    text: |
      Le présent Contrat se poursuit jusqu'à sa résiliation par l'une des parties moyennant un préavis de
      {{notice_days}} jours expirant à la fin d'un mois civil.

      À la fin du Contrat, le Prestataire restitue les biens et les données du Client et apporte, au taux
      horaire, une assistance raisonnable au transfert des Services à son successeur.

  termination-for-cause: shared
  confidentiality: shared
  personal-data: shared
  liability: shared
  independence: shared
  force-majeure: shared
  notices: shared
  general: shared
  severability: shared
  governing-law: shared
