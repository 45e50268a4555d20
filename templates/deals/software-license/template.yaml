# Party A is the licensor and party B the licensee.

contractType: SOFTWARE_LICENSE
displayName: Software Licence Agreement
description: Licenses software that the licensee runs on its own systems, with maintenance, escrow and audit terms.
version: '1.0'
category: Licensing
isPremium: true

parameters:
  software: text
  usageLimits: text
  licenseFee: money
  maintenanceFee: money

clauses:
  license-scope:
    category: Licence
    description: Who may use the software.
    options:
      licensee-only:
        description: The licensee alone, for its internal business.
        position: 0
        bias: { a: 0.5, b: -0.4 }
      group-use:
        description: Also its affiliates, and contractors working for them.
        position: 0.4
        bias: { a: 0, b: 0.1 }
      customer-facing:
        description: The group may also run it behind services that it offers to its own customers.
        position: 1
        bias: { a: -0.6, b: 0.7 }

  license-term:
    category: Licence
    description: How long the licence lasts.
    options:
      1-year:
        description: One year at a time, renewing unless a party gives notice.
        position: 0
        bias: { a: 0.4, b: -0.4 }
      3-years:
        description: Three years at a fixed yearly fee, then one year at a time.
        position: 0.35
        bias: { a: 0.2, b: 0 }
      perpetual:
        description: Without limit of time, for a single fee.
        position: 1
        bias: { a: -0.5, b: 0.6 }

  maintenance:
    category: Maintenance
    description: What the licensor supplies while maintenance lasts.
    options:
      fixes-only:
        description: Security patches and corrections, with support by email.
        position: 0
        bias: { a: 0.5, b: -0.5 }
      updates:
        description: Also minor releases, with an answer within one business day.
        position: 0.5
        bias: { a: 0, b: 0 }
      upgrades:
        description: Also major versions, with critical faults answered within four hours on any day.
        position: 1
        bias: { a: -0.5, b: 0.6 }

  fee-increases:
    category: Fees
    description: How far recurring fees may rise from one year to the next.
    options:
      capped-3-percent:
        description: By 3% at most.
        position: 1
        bias: { a: -0.4, b: 0.5 }
      capped-7-percent:
        description: By 7% at most.
        position: 0.55
        bias: { a: 0, b: 0 }
      list-price:
        description: Up to the licensor's current list price.
        position: 0
        bias: { a: 0.6, b: -0.6 }

  source-code-escrow:
    category: Maintenance
    description: Whether the licensee can obtain the source code if the licensor fails.
    optional: true
    options:
      none:
        description: It cannot.
        position: 0
        bias: { a: 0.4, b: -0.3 }
      release-on-closure:
        description: From an escrow agent that it pays, if the licensor ceases business.
        position: 0.55
        bias: { a: -0.1, b: 0.3 }
      release-on-support-failure:
        description: From an escrow agent at shared cost, also if the licensor stops maintaining the software.
        position: 1
        bias: { a: -0.6, b: 0.6 }

  usage-audit:
    category: Fees
    description: How the licensor checks that use stays within the licence.
    options:
      self-certification:
        description: The licensee certifies its use once a year.
        position: 1
        bias: { a: -0.4, b: 0.4 }
      independent-audit:
        description: An independent auditor may check once a year, on 30 days' notice.
        position: 0.45
        bias: { a: 0.1, b: 0 }
      licensor-audit:
        description: The software reports usage, and the licensor may audit twice a year on ten business days' notice.
        position: 0
        bias: { a: 0.6, b: -0.6 }

  warranty-period:
    category: Quality
    description: How long the software is warranted to match its documentation.
    options:
      30-days:
        description: For 30 days.
        position: 0
        bias: { a: 0.4, b: -0.4 }
      90-days:
        description: For 90 days.
        position: 0.35
        bias: { a: 0, b: 0 }
      12-months:
        description: For 12 months.
        position: 1
        bias: { a: -0.5, b: 0.5 }

  ip-indemnity:
    category: Liability
    description: What the licensor pays if the software infringes a third party's rights.
    options:
      remedy-only:
        description: It fixes, replaces or refunds the software, but does not defend the claim.
        position: 0
        bias: { a: 0.6, b: -0.7 }
      capped:
        description: It also defends and pays the claim, up to three times the contract value.
        position: 0.55
        bias: { a: 0, b: 0.1 }
      uncapped:
        description: It also defends and pays the claim, without limit.
        position: 1
        bias: { a: -0.6, b: 0.6 }

  liability-cap:
    category: Liability
    description: The most that either party must otherwise pay for breaking the agreement.
    options:
      1x-fees:
        description: The contract value, which is a year's fees plus any single licence fee.
        position: 0
        bias: { a: 0.4, b: -0.3 }
      2x-fees:
        description: Twice the contract value.
        position: 0.55
        bias: { a: -0.1, b: 0.2 }
      3x-fees:
        description: Three times the contract value.
        position: 1
        bias: { a: -0.5, b: 0.5 }

  dispute-resolution: shared
