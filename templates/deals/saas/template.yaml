# Party A is the provider and party B the customer.

contractType: SAAS
displayName: SaaS Subscription Agreement
description: Gives a customer the use of a provider's hosted software, with service levels, support and terms for its data.
version: '1.0'
category: Commercial

parameters:
  service: text
  fees: money
  usageLimits: text
  initialTerm: text

clauses:
  uptime-sla:
    category: Service levels
    description: How much of each month the service must be available.
    options:
      99-9-percent:
        description: 99.9%, about 43 minutes of unplanned downtime a month, backed by credits.
        position: 0.65
        bias: { a: -0.2, b: 0.3 }
      99-5-percent:
        description: 99.5%, about 3.6 hours of unplanned downtime a month, backed by credits.
        position: 0.35
        bias: { a: 0.2, b: -0.1 }
      99-99-percent:
        description: 99.99%, about 4 minutes of unplanned downtime a month, backed by credits.
        position: 1
        bias: { a: -0.8, b: 0.7 }
      commercially-reasonable:
        description: Reasonable efforts, with no percentage and no credits.
        position: 0
        bias: { a: 0.7, b: -0.7 }

  support-response:
    category: Service levels
    description: When support is open, and how fast it answers.
    options:
      premium-24-7:
        description: At all hours for critical faults, which are answered within an hour.
        position: 1
        bias: { a: -0.7, b: 0.7 }
      standard-business:
        description: In business hours, with critical faults answered within four of them.
        position: 0.45
        bias: { a: 0, b: 0 }
      basic-email:
        description: By email only, with a target of two business days.
        position: 0
        bias: { a: 0.5, b: -0.5 }

  data-ownership:
    category: Data
    description: What the provider may do with the customer's data, which the customer always owns.
    options:
      customer-owns-all:
        description: Nothing but run the service. Usage data belongs to the customer too.
        position: 1
        bias: { a: -0.5, b: 0.6 }
      customer-plus-aggregated:
        description: Also use anonymous, aggregated statistics.
        position: 0.6
        bias: { a: 0.2, b: 0 }
      broad-provider-license:
        description: Also develop products and train models on it, once de-identified.
        position: 0
        bias: { a: 0.7, b: -0.8 }

  termination-rights:
    category: Term
    description: Whether the customer may leave before the subscription period ends.
    options:
      locked-term:
        description: Only for cause.
        position: 0
        bias: { a: 0.7, b: -0.6 }
      exit-with-fee:
        description: On 30 days' notice, paying half of the remaining fees.
        position: 0.5
        bias: { a: 0.1, b: 0 }
      termination-with-notice:
        description: On 30 days' notice, with a refund of unused fees.
        position: 1
        bias: { a: -0.6, b: 0.7 }

  price-changes:
    category: Fees
    description: How much warning the provider gives of a higher price, which applies only from a renewal.
    options:
      30-day-notice:
        description: 30 days.
        position: 0
        bias: { a: 0.4, b: -0.4 }
      60-day-notice:
        description: 60 days.
        position: 0.5
        bias: { a: 0, b: 0 }
      90-day-notice:
        description: 90 days.
        position: 1
        bias: { a: -0.3, b: 0.4 }

  auto-renewal:
    category: Term
    description: What happens when a subscription period ends.
    options:
      auto-renew-30-day-notice:
        description: It renews for a year unless a party gives 30 days' notice.
        position: 0.35
        bias: { a: 0.2, b: -0.1 }
      auto-renew-60-day-notice:
        description: It renews for a year unless a party gives 60 days' notice.
        position: 0
        bias: { a: 0.5, b: -0.4 }
      manual-renewal:
        description: It ends unless both parties agree to renew.
        position: 1
        bias: { a: -0.5, b: 0.4 }

  data-export:
    category: Data
    description: How long the customer has to retrieve its data after the agreement ends.
    options:
      30-day-export:
        description: 30 days.
        position: 0
        bias: { a: 0.3, b: -0.3 }
      60-day-export:
        description: 60 days.
        position: 0.5
        bias: { a: 0, b: 0 }
      90-day-export:
        description: 90 days.
        position: 1
        bias: { a: -0.3, b: 0.3 }

  liability-cap:
    category: Liability
    description: The most that either party must pay for breaking the agreement.
    options:
      12-months-fees:
        description: A year's fees, with indirect loss excluded.
        position: 0.3
        bias: { a: 0.2, b: -0.1 }
      direct-damages-only:
        description: Only out-of-pocket loss, never lost profit, and no more than the fees actually paid in a year.
        position: 0
        bias: { a: 0.6, b: -0.6 }
      enhanced-data-breach:
        description: A year's fees, and a separate three years' fees for a breach of the customer's data.
        position: 1
        bias: { a: -0.6, b: 0.7 }

  security-standards:
    category: Data
    description: The independent assurance that the provider must keep.
    options:
      soc-2-type-2:
        description: A yearly SOC 2 Type II report.
        position: 0
        bias: { a: 0.1, b: 0 }
      iso-27001:
        description: ISO/IEC 27001 certification.
        position: 0.15
        bias: { a: 0, b: 0.1 }
      soc2-and-iso:
        description: Both.
        position: 1
        bias: { a: -0.6, b: 0.5 }

  dispute-resolution: shared
