title: Convention de rupture amiable du contrat de travail
description: Met fin à un contrat de travail d'un commun accord, avec solde de tout compte, indemnité de rupture et lettre de référence.

roles:
  employer: Employeur
  employee: Salarié

blanks:
  employment_start_date: Date d'entrée en fonctions
  leaving_date: Dernier jour du contrat de travail
  reason: Motif de la rupture
  release_date: Premier jour de la dispense d'activité
  holiday_days: Jours de congés non pris
  other_payments: Primes, heures supplémentaires et autres sommes dues, le cas échéant
  severance: Indemnité brute de rupture

clauses:
  ending:
    title: Fin du contrat de travail
    text: |
      Le contrat de travail qui a débuté le {{employment_start_date}} prend fin d'un commun accord le
      {{leaving_date}} (la « **Date de départ** »). Le motif en est le suivant : {{reason}}.

      Le Salarié assure la bonne transmission de ses dossiers et est dispensé d'activité à compter du
      {{release_date}}, avec maintien intégral de sa rémunération. Il peut avancer la Date de départ moyennant
      un préavis de sept jours ; le salaire cesse alors d'être dû à la nouvelle date et l'indemnité de rupture
      reste inchangée.

  final-pay:
    title: Solde de tout compte
    text: |
      L'Employeur verse le salaire et maintient les avantages jusqu'à la Date de départ. Avec le dernier
      salaire, il indemnise les congés non pris, soit {{holiday_days}} jours, rembourse les frais restant dus
      et verse les sommes suivantes : {{other_payments}}.

      Le Salarié conserve tous ses droits acquis en matière de retraite. L'Employeur lui indique par écrit les
      modalités de maintien ou de transfert de tout régime de retraite ou de prévoyance d'entreprise.

  severance:
    title: Indemnité de rupture
    text: |
      Dans les 14 jours suivant la Date de départ, l'Employeur verse, en réparation de la perte de l'emploi,
      la somme brute de {{severance}}, sous déduction des retenues légales. Cette somme comprend toute
      indemnité légale de rupture et, si elle lui est inférieure, est portée au montant de celle-ci.

  reference:
    title: Lettre de référence et documents de fin de contrat
    text: |
      Au plus tard à la Date de départ, l'Employeur remet au Salarié une lettre de référence sincère et
      équitable, ainsi que les documents nécessaires en matière d'impôt, de sécurité sociale et d'assurance
      chômage. Il répond aux demandes de renseignements dans le sens de cette lettre. Les parties conviennent
      de la manière dont le départ est annoncé.

  property:
    title: Restitution des biens
    text: |
      Au plus tard à la Date de départ, le Salarié restitue tous les appareils, clés, documents et autres
      biens de l'Employeur, lui remet les accès à ses comptes et efface de ses appareils personnels les
      données de l'Employeur. Il peut au préalable retirer ses fichiers personnels.

  continuing-duties:
    title: Obligations maintenues
    text: |
      Le Salarié reste tenu de ne pas divulguer les secrets des affaires de l'Employeur. Chaque partie
      s'interdit tout propos mensonger ou dénigrant à l'égard de l'autre. L'Employeur libère le Salarié de
      toute obligation de non-concurrence postérieure à la Date de départ.

      Rien dans le présent Contrat n'empêche une partie de signaler des faits répréhensibles, de s'exprimer
      sur des faits de harcèlement ou de discrimination, de témoigner ou de communiquer avec une autorité.

  release:
    title: Règlement des droits
    text: |
      Une fois le présent Contrat exécuté, chaque partie est remplie de tous ses droits nés de la relation de
      travail et de sa cessation. Sont exceptés les droits acquis à la retraite, les demandes liées à un
      accident du travail ou à une maladie professionnelle, la responsabilité pour faute intentionnelle et les
      droits auxquels la loi interdit de renoncer.

  advice:
    title: Conseil et rétractation
    text: |
      Le Salarié a disposé du temps nécessaire pour examiner le présent Contrat et prendre conseil auprès d'un
      tiers indépendant. Il a conscience qu'une rupture d'un commun accord peut réduire ou différer ses
      allocations de chômage et qu'il peut être tenu de s'inscrire sans tarder auprès du service public de
      l'emploi.

      Le Salarié peut se rétracter par notification, sans avoir à se justifier, dans les 14 jours de la
      signature ou dans tout délai plus long prévu par la loi. Si la loi exige une forme particulière,
      l'attestation d'un conseil ou l'homologation d'une autorité, le présent Contrat ne prend effet qu'une
      fois cette exigence satisfaite.

  notices: shared
  general: shared
  severability: shared
  governing-law: shared
