title: Service Agreement
description: For a business that provides continuing services to another for a recurring fee.

roles:
  client: Client
  provider: Provider

blanks:
  services: Description of the services
  service_times: Places and times of the services
  monthly_fee: Monthly fee
  hourly_rate: Hourly rate for additional work

clauses:
  services:
    title: Services
    text: |
      From {{start_date}}, the Provider shall provide the following services: {{services}} (the
      "**Services**"). They are to be provided at these places and times: {{service_times}}.

      The Provider shall work with the skill and care usual in its trade, use suitably qualified staff, hold
      the permits and liability insurance that the Services call for, and follow the Client's safety and
      security rules when on its premises.

      The Provider may use subcontractors with the Client's consent, which shall not be unreasonably withheld,
      and answers for their work as for its own.

  cooperation:
    title: Cooperation
    text: |
      The Client shall give the Provider the access, information and decisions that it reasonably needs, in
      good time. The Provider is excused to the extent that the Client's failure prevents it from performing,
      provided that it says so promptly.

      Each party shall name a contact who can take day-to-day decisions. The Provider shall keep a record of
      the Services provided and show it on request.

      The Provider shall arrange cover for holidays and sickness, and replace a member of staff whom the
      Client rejects for good reason.

  changes:
    title: Changes to the Services
    text: |
      Either party may propose a change. The Provider shall state its effect on the fee and the timing, and
      the change applies once both have accepted it in writing. The Provider may not charge for additional
      work that the Client has not ordered.

  fees:
    title: Fees
    text: |
      The Client shall pay {{monthly_fee}} for each month, invoiced at the end of that month and reduced in
      proportion for part of a month. Additional work is charged at {{hourly_rate}} an hour. The fee covers
      the Provider's equipment and expenses, except those that the Client agrees in advance to pay.

      The Provider may change its prices once a year, after the first year, on 60 days' notice. The Client may
      then terminate this Agreement with effect from the day of the change.

      If an undisputed invoice is still unpaid 14 days after a written reminder, the Provider may suspend the
      Services until it is paid.

  invoices: shared

  shortfalls:
    title: Deficient Services
    text: |
      The Client shall report a deficiency promptly after noticing it. The Provider shall perform the affected
      Services again at its own cost within a reasonable time. If that is impossible or fails, the fee is
      reduced in proportion, without affecting the Client's other rights.

  materials:
    title: Materials and Results
    text: |
      Documents, data, keys and equipment that the Client provides remain its property and may be used only
      for the Services. The Client may freely use the reports and other results prepared for it. The Provider
      keeps its own methods and tools.

  term:
    title: Term and Handover
    text: |
      This Agreement continues until either party ends it on {{notice_days}} days' notice, expiring at the end
      of a calendar month.

      When it ends, the Provider shall return the Client's property and data and, at the hourly rate, give
      reasonable help in handing the Services over to a successor.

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
