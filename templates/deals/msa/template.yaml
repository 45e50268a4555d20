# Party A is the provider and party B the client.

contractType: MSA
displayName: Master Services Agreement
description: Sets the terms on which a provider performs professional services for a client under statements of work.
version: '1.0'
category: Commercial

parameters:
  services: text
  fees: money
  changeThreshold: money
  competitors: text

clauses:
  payment-terms:
    category: Fees
    description: How long the client has to pay an invoice.
    options:
      net-15:
        description: Within 15 days.
        position: 0
        bias: { a: 0.5, b: -0.5 }
      net-30:
        description: Within 30 days.
        position: 0.33
        bias: { a: 0.1, b: 0 }
      net-45:
        description: Within 45 days.
        position: 0.67
        bias: { a: -0.3, b: 0.3 }
      net-60:
        description: Within 60 days.
        position: 1
        bias: { a: -0.6, b: 0.5 }

  ip-ownership:
    category: Intellectual property
    description: Who owns what the provider creates for the client.
    options:
      client-owns:
        description: The client, once it has paid. The provider keeps its existing materials.
        position: 1
        bias: { a: -0.6, b: 0.8 }
      provider-owns-license:
        description: The provider. The client has a permanent licence for its own business.
        position: 0
        bias: { a: 0.7, b: -0.6 }
      joint-ownership:
        description: Both, in equal shares, each free to use and license it.
        position: 0.55
        bias: { a: 0, b: 0 }

  liability-cap:
    category: Liability
    description: The most that either party must pay for breaking the agreement.
    options:
      12-months-fees:
        description: A year's fees under all statements of work.
        position: 0.35
        bias: { a: 0.2, b: -0.1 }
      fees-per-sow:
        description: The fees under the statement of work concerned, and never more than a year's fees.
        position: 0
        bias: { a: 0.5, b: -0.5 }
      2x-annual-fees:
        description: Twice a year's fees under all statements of work.
        position: 1
        bias: { a: -0.6, b: 0.6 }

  termination-convenience:
    category: Term
    description: Whether a party may end the work without a reason.
    options:
      no-convenience:
        description: No. Each statement of work runs to its end.
        position: 0
        bias: { a: 0.5, b: -0.6 }
      mutual-30-days:
        description: Either party may, on 30 days' notice.
        position: 1
        bias: { a: -0.4, b: 0.5 }
      mutual-60-days:
        description: Either party may, on 60 days' notice.
        position: 0.65
        bias: { a: 0, b: 0.1 }

  warranty-period:
    category: Quality
    description: How long after acceptance the provider corrects defects free of charge.
    options:
      30-days:
        description: For 30 days.
        position: 0
        bias: { a: 0.4, b: -0.4 }
      60-days:
        description: For 60 days.
        position: 0.5
        bias: { a: 0, b: 0 }
      90-days:
        description: For 90 days.
        position: 1
        bias: { a: -0.4, b: 0.4 }

  indemnification:
    category: Liability
    description: Which claims by third parties a party must defend and pay.
    options:
      ip-infringement-only:
        description: The provider covers claims that its work infringes intellectual property.
        position: 0
        bias: { a: 0.4, b: -0.4 }
      standard-mutual:
        description: Each party covers infringement by its own materials, and injury or illegality that it causes.
        position: 0.4
        bias: { a: 0, b: 0 }
      broad-provider:
        description: The provider alone covers infringement, and any claim caused by its breach or negligence.
        position: 1
        bias: { a: -0.8, b: 0.8 }

  confidentiality-term:
    category: Confidentiality
    description: How long information stays protected after the agreement ends. Trade secrets always do.
    options:
      3-years:
        description: Three years.
        position: 0
        bias: { a: 0.2, b: -0.2 }
      5-years:
        description: Five years.
        position: 0.4
        bias: { a: 0, b: 0.1 }
      perpetual:
        description: For as long as the information remains confidential.
        position: 1
        bias: { a: -0.4, b: 0.5 }

  insurance:
    category: Liability
    description: The insurance that the provider must carry, in dollars, pounds or euros according to the governing law.
    options:
      standard:
        description: General and professional liability cover of 1 million each.
        position: 0.4
        bias: { a: 0, b: 0.1 }
      enhanced:
        description: General liability and cyber cover of 2 million each, and professional cover of 5 million.
        position: 1
        bias: { a: -0.6, b: 0.6 }
      basic:
        description: General liability cover of 500,000.
        position: 0
        bias: { a: 0.4, b: -0.4 }

  change-orders:
    category: Delivery
    description: How the scope, timetable or fees of a statement of work are changed.
    options:
      formal-written:
        description: Only by a change order that both parties sign.
        position: 0
        bias: { a: -0.1, b: 0.2 }
      email-approval:
        description: By an exchange of emails between the project managers.
        position: 1
        bias: { a: 0.2, b: -0.2 }
      threshold-based:
        description: By email up to a threshold, and by signed change order above it.
        position: 0.5
        bias: { a: 0.1, b: 0.1 }

  non-compete:
    category: Restrictions
    description: Whether the provider's other work is restricted.
    optional: true
    options:
      no-restrictions:
        description: The provider may work for anyone.
        position: 0
        bias: { a: 0.5, b: -0.3 }
      non-circumvention:
        description: The provider may not use the engagement to take the client's customers.
        position: 0.35
        bias: { a: -0.1, b: 0.3 }
      full-non-compete:
        description: The provider may not do similar work for the client's competitors, until six months after the work ends.
        position: 1
        bias: { a: -0.9, b: 0.7 }
        unavailableUnder: [CALIFORNIA]

  dispute-resolution: shared
