title: Software Subscription Agreement
description: Gives a business access to hosted software, with an availability commitment and the return of its data.

roles:
  provider: Provider
  customer: Customer

blanks:
  service: Service and plan
  user_count: Number of users
  availability: Monthly availability
  hosting_region: Country or region where data is stored
  monthly_fee: Monthly fee
  initial_term_end: End of the initial term

clauses:
  service:
    title: The Service
    text: |
      From {{start_date}}, the Provider shall make the following available over the internet: {{service}} (the
      "**Service**"). The Customer may use it for its own business during this Agreement. The number of named
      users may not exceed {{user_count}}.

      The Service shall work substantially as its documentation describes. The Provider keeps all rights in it
      and may develop it, but shall not materially reduce its functions during a period that has been paid
      for.

  availability:
    title: Availability and Support
    text: |
      The Service shall be available {{availability}} of the time in each calendar month. Up to four hours a
      month of maintenance, announced two days ahead and carried out outside business hours, do not count as
      downtime.

      For each percentage point, or part of one, by which availability falls short, the Provider shall credit
      one tenth of that month's fee, up to the whole fee. If it falls short in three consecutive months, the
      Customer may terminate this Agreement at once.

      The Provider shall answer support requests by the end of the next working day.

  use:
    title: Acceptable Use
    text: |
      The Customer is responsible for its users and shall keep their credentials secret. It shall not resell
      the Service, store unlawful content in it, circumvent its limits or interfere with its security.

      The Provider may suspend access so far as is necessary to stop a serious threat or unlawful use, or if a
      fee is still unpaid 14 days after a written warning. It shall give its reasons and restore access when
      the cause is removed.

  data:
    title: Customer Data
    text: |
      Data that the Customer puts into the Service remains the Customer's. The Provider shall use it only to
      provide the Service, and shall not use it to train artificial intelligence models without written
      consent.

      The Provider shall protect the data with appropriate security measures, back it up daily, store it in
      {{hosting_region}}, and report any unauthorised access without undue delay.

      The Customer may export its data in a commonly used format, free of charge, at any time until 30 days
      after this Agreement ends. The Provider shall erase it within the following 60 days.

  fees:
    title: Fees
    text: |
      The fee is {{monthly_fee}} a month, invoiced in advance. The Provider may change it on 60 days' notice,
      with effect no earlier than the end of the initial term. The Customer may then terminate this Agreement
      with effect from the day of the change.

  invoices: shared

  infringement:
    title: Third-Party Claims
    text: |
      The Provider shall defend the Customer against claims that the Service infringes intellectual property
      rights, and the Customer shall defend the Provider against claims that its data is unlawful. The
      defending party pays the resulting damages and costs, if it is told promptly and may conduct the
      defence.

  term:
    title: Term
    text: |
      The initial term ends on {{initial_term_end}}. This Agreement then continues from month to month. Either
      party may end it on {{notice_days}} days' notice, expiring at or after the end of the initial term. Fees
      paid for any time after it ends shall be refunded.

  termination-for-cause: shared
  confidentiality: shared
  personal-data: shared
  liability: shared
  force-majeure: shared
  notices: shared
  general: shared
  severability: shared
  governing-law: shared
