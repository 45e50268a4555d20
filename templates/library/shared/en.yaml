# Wording that is written once for every template of the library in English.

phrases:
  locale: en-GB
  date: DAY MONTH YEAR
  months: [January, February, March, April, May, June, July, August, September, October, November, December]
  partyName: ROLE name
  partyAddress: ROLE address
  terms: Agreed Terms
  annex: Annex
  notice: A language model wrote this template, and no lawyer has reviewed it. Check it against the law that applies to you.

categories:
  legal: Confidentiality and data protection
  services: Services and freelancing
  software: Software and licensing
  sales: Sales and distribution
  employment: Employment
  renting: Renting
  finance: Loans and guarantees
  company: Company matters
  consents: Consents and releases
  disputes: Settlements and disputes
  agents: Agents and escrow

blanks:
  start_date: Start date
  end_date: End date
  notice_days: Notice period in days
  payment_days: Days to pay an invoice
  territory: Territory
  liability_cap: Limit of liability
  governing_law: Country or state whose law applies
  courts: City whose courts decide disputes

parties:
  title: Parties
  text: |
    **{{name}}**, of {{address}} (the "**{{role}}**")

preamble: |
  The parties agree to the following terms (the "**Agreement**"), which take effect on the date of the
  last signature unless they say otherwise.

clauses:
  invoices:
    title: Invoices
    text: |
      An invoice is payable by bank transfer within {{payment_days}} days after it is received. Prices exclude
      value added tax and similar taxes, which are added where they are due.

      A party that disputes an invoice shall give its reasons before the due date and pay the undisputed part.
      An overdue sum bears interest at the statutory rate for late payment.

  confidentiality:
    title: Confidentiality
    text: |
      Each party shall keep secret the non-public information that it receives from another party in
      connection with this Agreement, use it only for this Agreement, and share it only with staff,
      contractors and advisers who need it and are bound to secrecy.

      This duty lasts until three years after this Agreement ends, and for a trade secret as long as it remains
      one. It does not cover information that the recipient lawfully obtained elsewhere or developed
      independently, or a disclosure that the law requires or protects.

  personal-data:
    title: Personal Data
    text: |
      Each party shall comply with the data protection law that applies to it. Before one party processes
      personal data on behalf of another, they shall sign a data processing agreement.

  independence:
    title: Independent Parties
    text: |
      The parties are independent businesses. Each organises its own work and bears its own taxes, social
      contributions and insurance. This Agreement creates no employment or partnership, and no party may bind
      another unless this Agreement says so.

  liability:
    title: Liability
    text: |
      No party is liable for loss that was not reasonably foreseeable when this Agreement was made. Each
      party's total liability under this Agreement is limited to {{liability_cap}}.

      These limits do not apply to the agreed price or fees, to fraud, intent or gross negligence, to death or
      personal injury, or to any liability that cannot lawfully be limited.

  termination-for-cause:
    title: Termination for Cause
    text: |
      A party may terminate this Agreement by notice with immediate effect if another party commits a material
      breach that cannot be remedied, or does not remedy one within 14 days after a notice describing it.

      The end of this Agreement does not affect accrued rights, or provisions that by their nature are meant
      to continue.

  force-majeure:
    title: Events Beyond a Party's Control
    text: |
      A party is not liable for a failure to perform, other than a failure to pay, that is caused by an event
      beyond its reasonable control, provided that it gives prompt notice and does what it reasonably can to
      resume. If the event lasts more than 60 days, any party may terminate this Agreement by notice.

  notices:
    title: Notices
    text: |
      A notice under this Agreement must be in writing and sent to the recipient's address stated above, or to
      a postal or email address that the recipient has given for the purpose. It takes effect on delivery.
      Where the law prescribes a stricter form for a notice, that form must be used.

  general:
    title: General
    text: |
      This Agreement, with the documents to which it refers, is the parties' whole agreement on its subject.
      It may be changed only in writing, with the consent of every party. A delay in exercising a right does
      not waive it.

      Unless this Agreement says otherwise, no party may transfer it without the written consent of every
      other party, and a day means a calendar day.

  severability:
    title: Severability
    text: |
      If a provision of this Agreement is invalid or unenforceable, the rest remains in force. Nothing in this
      Agreement takes away a right that the law does not allow a party to give up.

  governing-law:
    title: Governing Law and Courts
    text: |
      This Agreement is governed by the law of {{governing_law}}. The courts of {{courts}} have exclusive
      jurisdiction over any dispute connected with it, unless mandatory law gives a party the right to another
      court.

execution:
  title: Execution
  text: |
    The parties may sign this Agreement electronically or by hand, on one copy or several. Whoever signs for
    an organisation or for another person confirms that they have the authority to do so.
