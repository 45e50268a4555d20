title: SaaS Subscription Agreement
roles: { a: Provider, b: Customer }

blanks:
  service: Name or description of the service
  fees: Subscription fees for a year
  usageLimits: Number of users or other limits on use
  initialTerm: Length of the first subscription period

background: |
  The Provider operates software that it makes available over the internet.

  The Customer wishes to subscribe to it for use in its business, on the terms of this Agreement.

clauses:
  definitions:
    title: Definitions
    text: |
      In this Agreement:
      - "**Annual Fees**" means the Fees paid and payable for the 12 months before the first event giving rise
        to a claim or, if that event occurs in the first year, for that year;
      - "**Customer Data**" means the data that the Customer or its Users put into the Service, and the output
        that the Service produces from it for them;
      - "**Documentation**" means the Provider's current published description of the Service and instructions
        for its use;
      - "**Fees**" means the charges under clause {{#fees}};
      - "**Order**" means an order form or online order for the Service that both parties have accepted;
      - "**Security Incident**" means unauthorised access to, or disclosure, alteration or loss of, Customer
        Data held by the Provider or its subcontractors;
      - "**Service**" means {{service | the hosted software service identified in the Order}}, with its
        updates;
      - "**Subscription Period**" means the first period under clause {{#auto-renewal}} or any renewal; and
      - "**User**" means an employee, contractor or software agent whom the Customer authorises to use the
        Service.

      An Order forms part of this Agreement, but overrides a clause only if it names that clause. Terms
      printed on a purchase order or invoice have no effect.

  subscription:
    title: The Subscription
    text: |
      The Provider shall make the Service available during each Subscription Period, and grants the Customer a
      non-exclusive right for its Users to use the Service and the Documentation in the business of the
      Customer and its group. That use is limited to {{usageLimits | the number of Users and the volumes, if
      any, stated in the Order}}.

      The Provider may update the Service, but shall not materially reduce its functions or security during a
      Subscription Period. It may use subcontractors, and answers for them as for itself.

      The Provider and its licensors keep all rights in the Service and the Documentation. The Provider may
      freely use suggestions that the Customer makes about them.

  acceptable-use:
    title: The Customer's Responsibilities
    text: |
      The Customer shall keep its credentials secure, is responsible for its Users, and warrants that it is
      entitled to put the Customer Data into the Service. It shall not:
      - resell the Service, or make it available to anyone but Users;
      - copy or reverse engineer it, except so far as the law gives a right to do so that cannot be waived;
      - bypass its limits or security, or introduce malicious code; or
      - use it unlawfully, including in breach of sanctions, export controls or the rights of others.

      The Provider may suspend use that breaches this clause or threatens the Service or other customers. It
      shall warn the Customer first where it reasonably can, suspend no more than is necessary, and restore
      access promptly once the cause is removed.

  uptime-sla:
    title: Availability
    options:
      99-9-percent:
        label: 99.9% Uptime
        text: |
          The Provider shall keep the Service available for at least 99.9% of each calendar month. For a month
          in which it does not, the Customer is entitled to a credit of:
          - 10% of that month's Fees, if availability was at least 99%; or
          - 25% of that month's Fees, if it was lower.
      99-5-percent:
        label: 99.5% Uptime
        text: |
          The Provider shall keep the Service available for at least 99.5% of each calendar month. For a month
          in which it does not, the Customer is entitled to a credit of:
          - 5% of that month's Fees, if availability was at least 98%; or
          - 15% of that month's Fees, if it was lower.
      99-99-percent:
        label: 99.99% Uptime
        text: |
          The Provider shall keep the Service available for at least 99.99% of each calendar month. For a
          month in which it does not, the Customer is entitled to a credit of:
          - 10% of that month's Fees, if availability was at least 99.9%;
          - 25% of that month's Fees, if it was below 99.9% but at least 99%; or
          - 50% of that month's Fees, if it was lower.
      commercially-reasonable:
        label: Commercially Reasonable Efforts
        text: |
          The Provider shall use commercially reasonable efforts to keep the Service available at all times,
          and to give warning of planned maintenance. It promises no percentage of availability, and no
          service credits are payable.
    closing: |
      [unless uptime-sla: commercially-reasonable] The Service is available when Users can log in and use its
      main functions. The measurement leaves out:
      - up to four hours a month of maintenance announced at least 48 hours ahead;
      - failures caused by the Customer or its equipment or connection, and suspensions that this Agreement
        allows; and
      - events to which clause {{#force-majeure}} applies.

      [unless uptime-sla: commercially-reasonable] The Provider shall report availability on request. The
      Customer must claim a credit within 30 days after the month ends, and the Provider shall deduct it from
      the next invoice or, if there is none, pay it.

      [unless uptime-sla: commercially-reasonable] If the commitment is missed in three of any six consecutive
      months, the Customer may terminate this Agreement by notice within the next 30 days. That right and the
      credits are its only remedies for a missed commitment.

  support-response:
    title: Support
    text: |
      The Fees include support. A fault is critical if it stops the Service or a main function and there is no
      workaround. Business hours are 9:00 to 17:00 on business days where the Provider is established.
    options:
      premium-24-7:
        label: Premium, at All Hours
        text: |
          The Provider shall accept reports by telephone and email at all hours, name a contact for the
          Customer, and respond:
          - to a critical fault within one hour, on any day, and then work on it continuously; and
          - to any other request within four business hours.
      standard-business:
        label: Business Hours
        text: |
          The Provider shall accept reports by telephone and email in business hours, and respond:
          - to a critical fault within four business hours; and
          - to any other request within one business day.
      basic-email:
        label: Email Only
        text: |
          The Provider shall accept reports by email, aim to respond within two business days, and deal with
          critical faults first.
    closing: |
      A response is a substantive reply and not an automatic acknowledgement. The Provider shall use
      reasonable efforts to correct each fault, with the urgency that its effect calls for.

  fees:
    title: Fees and Payment
    text: |
      The Customer shall pay {{fees | the subscription fees stated in the Order}} for each year of the
      subscription, and a proportionate amount for part of a year. Unless the Order says otherwise, the
      Provider invoices yearly in advance and each invoice is due 30 days after receipt. The Fees exclude
      value added, sales and similar taxes, which the Customer shall pay where they are properly charged.

      [if CALIFORNIA] An overdue amount bears simple interest at 10% a year or, if lower, the highest lawful
      rate.

      [if ENGLAND_WALES] An overdue amount bears interest under the Late Payment of Commercial Debts
      (Interest) Act 1998.

      [if SPAIN] An overdue amount bears interest under Law 3/2004 on combating late payment in commercial
      transactions.

      If an amount that is not disputed in good faith is still unpaid 15 days after a written reminder, the
      Provider may suspend the Service until it is paid.

  price-changes:
    title: Price Changes
    text: |
      The Fees are fixed for each Subscription Period.
    options:
      30-day-notice:
        label: 30 Days' Notice
        text: |
          The Provider may change them for the next Subscription Period by notice given at least 30 days
          before it begins.
      60-day-notice:
        label: 60 Days' Notice
        text: |
          The Provider may change them for the next Subscription Period by notice given at least 60 days
          before it begins.
      90-day-notice:
        label: 90 Days' Notice
        text: |
          The Provider may change them for the next Subscription Period by notice given at least 90 days
          before it begins.
    closing: |
      [unless auto-renewal: manual-renewal] The Customer may decline the renewal by notice within 20 days
      after receiving notice of an increase, even if the deadline in clause {{#auto-renewal}} has passed.

  data-ownership:
    title: Ownership and Use of Data
    text: |
      The Customer keeps all rights in the Customer Data. It licenses the Provider to host, copy, transmit and
      process the Customer Data so far as is needed to provide, secure and support the Service.
    options:
      customer-owns-all:
        label: Customer Owns All Data
        text: |
          Records of the Customer's use of the Service, and anything derived from Customer Data, also belong
          to the Customer. The Provider may use them only for those purposes and for billing. It shall not use
          them or the Customer Data for analytics, product development or the training of models, even in
          anonymous form.
      customer-plus-aggregated:
        label: Provider May Use Aggregated Data
        text: |
          The Provider may also compile statistics from the Customer Data and from use of the Service, if they
          are aggregated with those of other customers and identify neither the Customer nor any individual.
          It owns those statistics and may use them in its business, during and after this Agreement. It shall
          not try to re-identify them, or train models on the Customer Data itself.
      broad-provider-license:
        label: Broad Licence to the Provider
        text: |
          The Customer also grants the Provider a non-exclusive, worldwide and royalty-free licence, for the
          full term of the rights, to de-identify the Customer Data and to reproduce and adapt the result in
          order to analyse, improve and develop products and to train models. The Provider owns what it so
          develops, and may keep it and the de-identified data after this Agreement ends.

          The Provider shall not sell the Customer Data, try to re-identify it, or let any product reveal the
          Customer's identity, its Confidential Information or anyone's personal data.
    closing: |
      Before the Provider processes personal data on the Customer's behalf, the parties shall enter into the
      data processing agreement that the law requires. For personal data, that agreement prevails over this
      one.

  security-standards:
    title: Security
    text: |
      The Provider shall protect Customer Data with technical and organisational measures appropriate to the
      risk, including encryption in transit and at rest, access control, daily backups and a yearly
      independent penetration test.
    options:
      soc-2-type-2:
        label: SOC 2 Type II
        text: |
          The Provider shall obtain each year an independent SOC 2 Type II report on the security,
          availability and confidentiality of the Service, and supply it on request.
      iso-27001:
        label: ISO/IEC 27001
        text: |
          The Provider shall hold an accredited ISO/IEC 27001 certification that covers the Service, and
          supply the certificate and its statement of applicability on request.
      soc2-and-iso:
        label: SOC 2 Type II and ISO/IEC 27001
        text: |
          The Provider shall obtain each year an independent SOC 2 Type II report on the security,
          availability and confidentiality of the Service, and shall also hold an accredited ISO/IEC 27001
          certification that covers it. It shall supply the report, the certificate and the statement of
          applicability on request.
    closing: |
      The Provider shall promptly correct any material finding of its auditors, and give notice if that
      assurance lapses.

      The Provider shall notify the Customer of a Security Incident without undue delay, and within 72 hours
      after becoming aware of it. It shall investigate and contain the incident and keep the Customer
      informed.

  mutual-confidentiality: shared

  warranties:
    title: Warranties
    text: |
      The Provider warrants that the Service will work materially as the Documentation describes, and that it
      will provide the Service with reasonable skill and care. If it has not corrected a material failure 30
      days after notice of it, the Customer may terminate this Agreement by notice.

      **So far as the law allows, the Provider gives no other warranty. It does not warrant that the Service
      will be free of errors, and all implied warranties and conditions, including those of merchantability,
      satisfactory quality and fitness for a particular purpose, are excluded.**

  indemnities:
    title: Indemnities
    text: |
      The Provider shall indemnify the Customer against any third party's claim that the Service infringes its
      intellectual property rights, except so far as the claim results from Customer Data or from use that
      breaches this Agreement. If use is likely to be prevented, the Provider shall obtain the right to
      continue it, make the Service non-infringing without material loss of function or, if neither is
      reasonably possible, terminate this Agreement by notice.

      The Customer shall indemnify the Provider against any third party's claim that the Customer Data, used
      to provide the Service, infringes its rights, or that results from the Customer's unlawful use of the
      Service.

      To indemnify is to defend the claim and pay the resulting damages, settlements and reasonable legal
      costs. The indemnified party shall give prompt notice, let the other conduct the defence, and cooperate
      at the other's cost. A settlement that admits its fault or binds it needs its consent.

  liability-cap:
    title: Limitation of Liability
    text: |
      Neither party is liable for indirect or consequential loss.
    options:
      12-months-fees:
        label: Cap of 12 Months' Fees
        text: |
          Each party's total liability under or in connection with this Agreement, on any legal basis
          including negligence, is limited to the Annual Fees.
      direct-damages-only:
        label: Direct Damages Only
        text: |
          Each party is liable only for proven, direct, out-of-pocket loss. Neither is liable for loss of
          profit, revenue, savings, business or goodwill, even where that loss is direct.

          Each party's total liability under or in connection with this Agreement, on any legal basis
          including negligence, is limited to the part of the Annual Fees that has actually been paid.
      enhanced-data-breach:
        label: Higher Cap for Data Breaches
        text: |
          Each party's total liability under or in connection with this Agreement, on any legal basis
          including negligence, is limited to the Annual Fees.

          The Provider's liability for Security Incidents that result from its breach of this Agreement has
          instead a separate limit of three times the Annual Fees. The reasonable costs of investigation,
          restoring data, notifying individuals and authorities, and meeting individuals' claims count as
          direct loss.
    closing: |
      This clause does not apply to the indemnities in clause {{#indemnities}}.

  unlimited-liabilities: shared

  auto-renewal:
    title: Term and Renewal
    text: |
      The first Subscription Period begins on the Effective Date and lasts {{initialTerm | 12 months}}. This
      Agreement ends when a Subscription Period ends without renewal.
    options:
      auto-renew-30-day-notice:
        label: Automatic, 30 Days' Notice
        text: |
          The subscription renews for successive periods of 12 months, unless either party declines by notice
          at least 30 days before the current period ends.
      auto-renew-60-day-notice:
        label: Automatic, 60 Days' Notice
        text: |
          The subscription renews for successive periods of 12 months, unless either party declines by notice
          at least 60 days before the current period ends.
      manual-renewal:
        label: Renewal by Agreement
        text: |
          The subscription renews only if both parties agree in writing, and then for 12 months unless they
          agree on another period. The Provider shall remind the Customer at least 30 days before the current
          period ends.

  termination-rights:
    title: Termination
    text: |
      A party may terminate this Agreement by notice if the other:
      - materially breaches it and has not cured the breach 30 days after a notice describing it; or
      - ceases business or, so far as insolvency law allows termination on that ground, becomes insolvent.
    options:
      locked-term:
        label: Committed Term
        text: |
          Neither party may terminate this Agreement without cause during a Subscription Period. The Fees for
          the whole period are payable even if the Customer stops using the Service.
      exit-with-fee:
        label: Early Exit for a Fee
        text: |
          The Customer may also terminate without cause on 30 days' notice. As the price of that right it
          shall pay 50% of the Fees for the rest of the Subscription Period. The Provider shall set that sum
          against any Fees prepaid for that time and refund the balance.
      termination-with-notice:
        label: Exit on Notice
        text: |
          The Customer may also terminate without cause, and without charge, on 30 days' notice. The Provider
          shall refund any Fees prepaid for the time after termination.
    closing: |
      If the Customer terminates for cause, or either party terminates under clause {{#indemnities}} or
      {{#force-majeure}}, no Fees are due for the time after termination and the Provider shall refund any
      that were prepaid. Termination under any clause for a failure of the Service is termination for cause.
      If the Provider terminates for the Customer's breach, the Customer owes what it would have owed had it
      chosen to leave on that date.

      [if SPAIN] Where Regulation (EU) 2023/2854 (the Data Act) entitles the Customer to switch to another
      provider, this Agreement does not restrict that right. Any sum that this clause makes payable on leaving
      early remains payable, so far as that Regulation allows.

  data-export:
    title: Export and Deletion of Data
    text: |
      The Customer may export the Customer Data at any time during the subscription, without charge, in a
      structured, commonly used and machine-readable format. When this Agreement ends, for whatever reason,
      its right to use the Service ends except for that purpose.
    options:
      30-day-export:
        label: 30 Days
        text: |
          The Provider shall keep the Customer Data available for export for 30 days after this Agreement
          ends.
      60-day-export:
        label: 60 Days
        text: |
          The Provider shall keep the Customer Data available for export for 60 days after this Agreement
          ends.
      90-day-export:
        label: 90 Days
        text: |
          The Provider shall keep the Customer Data available for export for 90 days after this Agreement
          ends.
    closing: |
      Within 30 days after that period, or after an earlier request from the Customer, the Provider shall
      delete the Customer Data from its live systems, and within a further 60 days from its backups. It may
      keep only what the law requires it to keep and what clause {{#data-ownership}} expressly lets it use
      afterwards, and shall confirm deletion in writing on request.

  force-majeure: shared
  transfer: shared
  notices: shared
  severability: shared
  general: shared
  governing-law: shared
  dispute-resolution: shared
