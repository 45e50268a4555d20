title: Consulting Agreement
description: Retains an adviser for a number of hours each month, with rules on conflicts of interest.

roles:
  client: Client
  consultant: Consultant

blanks:
  subject: Subject of the advice
  lead_consultant: Person who leads the work
  monthly_fee: Monthly retainer
  included_hours: Hours included each month
  hourly_rate: Hourly rate for further hours

clauses:
  engagement:
    title: Engagement
    text: |
      From {{start_date}}, the Consultant shall advise the Client on the following: {{subject}}. The work
      shall be led by {{lead_consultant}}, who may be replaced only with the Client's consent.

      The Consultant shall advise with the skill and care of an experienced professional, respond to a request
      within two working days, and send a short report each month on the work done and the hours spent.

      The Client shall make its relevant staff available. A meeting that it cancels on less than one working
      day's notice counts as time worked.

  advice:
    title: Nature of the Advice
    text: |
      The Consultant owes careful advice and does not promise a particular commercial result. Decisions remain
      the Client's. The Consultant gives no legal, tax or regulated investment advice unless that is expressly
      agreed and it is licensed to do so.

      The Client shall provide complete and accurate information. The Consultant may rely on it without
      checking, but shall point out errors that are evident.

      Advice is given for the Client alone and on the facts known at the time. No third party may rely on it,
      and the Consultant need not update it after this Agreement ends.

  retainer:
    title: Retainer and Expenses
    text: |
      The Client shall pay a retainer of {{monthly_fee}} a month, invoiced at the start of the month, which
      covers up to {{included_hours}} hours of work. Unused hours may be carried into the next month only, and
      are not refunded unless the Consultant was unavailable.

      The Consultant shall warn the Client before the included hours run out. Further hours that the Client
      approves are charged at {{hourly_rate}} each, in quarters of an hour.

      The Client shall reimburse travel and other expenses that it approved in advance, at cost and against
      receipts. Travelling time counts at half its length.

  invoices: shared

  conflicts:
    title: Conflicts of Interest
    text: |
      The Consultant confirms that it knows of no conflict of interest, and shall disclose at once any that
      arises. It may work for others, but during this Agreement shall not advise a direct competitor of the
      Client on the same subject without the Client's written consent.

      The Consultant shall accept no commission or other benefit from a supplier that it recommends, unless
      the Client has agreed after being told the amount.

  results:
    title: Reports and Know-how
    text: |
      Once they are paid for, the Client may use, copy and adapt the reports and other materials prepared for
      it, for its own business and without limit of time. The Consultant keeps its methods, models and general
      know-how, and may reuse them without revealing the Client's information.

      The Consultant may name the Client as a reference only with its written consent.

  term:
    title: Term
    text: |
      This Agreement continues until either party ends it on {{notice_days}} days' notice. The retainer for
      the last month is reduced in proportion. The Consultant shall then hand over its work in progress and
      return the Client's documents.

  termination-for-cause: shared
  confidentiality: shared
  liability: shared
  independence: shared
  notices: shared
  general: shared
  severability: shared
  governing-law: shared
