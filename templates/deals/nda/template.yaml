# Every clause binds both parties alike. The biases suppose that party A has more to disclose than party B.

contractType: NDA
displayName: Mutual Non-Disclosure Agreement
description: Protects the confidential information that two businesses exchange while they explore or carry on a relationship.
version: '1.0'
category: Confidentiality

parameters:
  purpose: text

clauses:
  confidentiality-duration:
    category: Duration
    description: How long information stays protected after the agreement ends. Trade secrets always do.
    options:
      2-years:
        description: Two years after the agreement ends.
        position: 0
        bias: { a: -0.4, b: 0.4 }
      3-years:
        description: Three years after the agreement ends.
        position: 0.2
        bias: { a: 0, b: 0.1 }
      5-years:
        description: Five years after the agreement ends.
        position: 0.55
        bias: { a: 0.4, b: -0.3 }
      perpetual:
        description: For as long as the information remains confidential.
        position: 1
        bias: { a: 0.8, b: -0.8 }

  permitted-disclosures:
    category: Confidentiality
    description: Whom the recipient may share the information with.
    options:
      strict:
        description: Only its own directors and employees, listed on request, and its lawyers.
        position: 0
        bias: { a: 0.6, b: -0.6 }
      standard:
        description: Its directors, employees and professional advisers.
        position: 0.35
        bias: { a: 0.1, b: 0 }
      extended:
        description: Also its affiliates and contractors.
        position: 0.7
        bias: { a: -0.3, b: 0.3 }
      broad:
        description: Also actual and prospective investors, lenders, insurers and buyers.
        position: 1
        bias: { a: -0.6, b: 0.6 }

  confidential-info-definition:
    category: Confidentiality
    description: Which information is protected.
    options:
      narrow-marked:
        description: Only what is marked as confidential, or confirmed as such in writing within 30 days.
        position: 0
        bias: { a: -0.6, b: 0.6 }
      standard:
        description: What is marked, and what a reasonable person would take to be confidential.
        position: 0.55
        bias: { a: 0.1, b: 0 }
      broad:
        description: All non-public information, including what was shared before the agreement.
        position: 1
        bias: { a: 0.6, b: -0.5 }

  return-destruction:
    category: Confidentiality
    description: What the recipient may keep once it is asked to give the information up.
    options:
      strict-return:
        description: Nothing, not even backups. It certifies this within ten business days.
        position: 0
        bias: { a: 0.6, b: -0.6 }
      standard-archive:
        description: One archive copy for legal purposes. The rest goes within 30 days, backups within 90.
        position: 0.55
        bias: { a: 0, b: 0.1 }
      flexible-backup:
        description: Routine backups and compliance records. The rest goes within 60 days.
        position: 1
        bias: { a: -0.4, b: 0.5 }

  dispute-resolution: shared

  remedies:
    category: Enforcement
    description: What the discloser can obtain if the agreement is broken.
    options:
      standard:
        description: Damages, and the right to seek an injunction.
        position: 0.45
        bias: { a: 0.1, b: 0 }
      enhanced:
        description: Also the recipient's profits and the costs of enforcement, with no bond for an injunction.
        position: 1
        bias: { a: 0.7, b: -0.7 }
      balanced:
        description: Direct damages only, an injunction on the usual proof, and costs to the winner.
        position: 0
        bias: { a: -0.3, b: 0.3 }

  agreement-term:
    category: Duration
    description: How long new disclosures are covered.
    options:
      1-year:
        description: One year.
        position: 0
        bias: { a: -0.2, b: 0.2 }
      2-years:
        description: Two years.
        position: 0.5
        bias: { a: 0, b: 0 }
      3-years:
        description: Three years.
        position: 1
        bias: { a: 0.2, b: -0.2 }

  non-solicitation:
    category: Restrictions
    description: Whether a party may approach the other's staff whom it meets.
    optional: true
    options:
      none:
        description: No restriction.
        position: 0
        bias: { a: -0.2, b: 0.3 }
      during-term:
        description: No targeted approaches while the agreement lasts.
        position: 0.55
        bias: { a: 0.2, b: -0.1 }
      extended:
        description: No targeted approaches while it lasts and for 12 months afterwards.
        position: 1
        bias: { a: 0.5, b: -0.5 }
        unavailableUnder: [CALIFORNIA]

  assignment:
    category: General
    description: Whether a party may hand the agreement to someone else.
    options:
      no-assignment:
        description: Only with the other party's consent.
        position: 0
        bias: { a: 0.3, b: -0.3 }
      affiliate-only:
        description: To an affiliate without consent.
        position: 0.45
        bias: { a: 0, b: 0.1 }
      merger-exception:
        description: To an affiliate, or to a successor in a merger or sale of the business, without consent.
        position: 1
        bias: { a: -0.3, b: 0.3 }
