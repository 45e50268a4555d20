# The parameters that every contract has, and the negotiable clauses that several templates offer.

parameters:
  effectiveDate: date
  partyAAddress: text
  partyBAddress: text
  partyASignatory: text
  partyBSignatory: text

clauses:
  dispute-resolution:
    category: Disputes
    description: Who decides a dispute that the parties cannot settle themselves.
    options:
      courts-default:
        description: The courts of the governing law, in San Francisco, London or Madrid.
        bias: { a: 0, b: 0 }
      courts-delaware:
        description: The courts of Delaware, applying the governing law.
        bias: { a: 0, b: 0 }
      arbitration-jams:
        description: Private, final arbitration administered by JAMS.
        bias: { a: 0, b: 0 }
      arbitration-icc:
        description: Private, final arbitration under the rules of the International Chamber of Commerce.
        bias: { a: 0, b: 0 }
      arbitration-aaa:
        description: Private, final arbitration administered by the American Arbitration Association.
        bias: { a: 0, b: 0 }
      arbitration-lcia:
        description: Private, final arbitration under the rules of the London Court of International Arbitration.
        bias: { a: 0, b: 0 }
