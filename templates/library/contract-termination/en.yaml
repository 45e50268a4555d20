title: Mutual Termination Agreement
description: Ends a business contract early by consent and settles what is still owed.

roles:
  customer: Customer
  supplier: Supplier

blanks:
  contract: Contract being ended (title)
  contract_date: Date of that contract
  termination_date: Termination date
  remaining_work: Work or deliveries still to be completed, if any
  final_payment: Final payment by the customer, or zero
  refund: Refund by the supplier, or zero
  payment_date: Payment date
  surviving_terms: Other provisions that continue, if any

clauses:
  termination:
    title: Termination
    text: |
      The parties end the following contract by mutual consent: {{contract}}, dated {{contract_date}}, with
      its amendments and the orders placed under it (the "**Contract**"). It ends at the close of
      {{termination_date}} (the "**Termination Date**").

      They waive any notice period, minimum term, automatic renewal or charge for early termination in the
      Contract. The termination has effect only for the future, and is not an admission of breach by either
      party.

  remaining-work:
    title: Remaining Work
    text: |
      Both parties shall perform the Contract until the Termination Date. By then the Supplier shall complete
      the following: {{remaining_work}}. All other outstanding orders are cancelled, and the Supplier shall
      make no new commitment at the Customer's expense.

  final-account:
    title: Final Account
    text: |
      For everything supplied and still to be supplied under the Contract, and after credit for payments
      already made, the Customer shall pay {{final_payment}}. The Supplier shall refund advance payments of
      {{refund}}. Both amounts include any tax.

      The two amounts are set off, and the difference is due by {{payment_date}}, after which it bears
      statutory interest. The Supplier shall issue the corresponding invoice or credit note and stop any
      recurring collection of payments. Each party shall then release any security that it holds under the
      Contract.

  handover:
    title: Handover
    text: |
      Within 14 days after the Termination Date, each party shall return the other's equipment, documents and
      keys, and stop using its systems, names and marks.

      In the same period the Supplier shall hand over the Customer's data in a commonly used format, the work
      in progress that has been paid for, and control of any accounts or domain names held for the Customer.
      Once the Customer confirms receipt, the Supplier shall erase its copies, except those that the law
      requires it to keep.

      For 30 days after the Termination Date, the Supplier shall answer reasonable questions from the Customer
      or its new supplier.

  survival:
    title: What Continues
    text: |
      The following continue on the terms of the Contract:
      - duties of confidentiality and data protection;
      - ownership of, and permanent licences to, what has been delivered and paid for;
      - warranties for what has been delivered, and indemnities against third-party claims, with the limits of
        liability that apply to them; and
      - these further provisions: {{surviving_terms}}.

      Any exclusivity or restriction on competition ends on the Termination Date unless it is listed above.

  release:
    title: Mutual Release
    text: |
      Once the final account is paid and the handover is complete, each party releases the other from all
      further claims under the Contract, including claims for profit lost through its early end. This does not
      cover claims under this Agreement or clause {{#survival}}, fraud, or liability that cannot lawfully be
      waived.

      Each party warrants that it has not transferred any claim that it releases. The parties shall agree the
      wording of any public statement about the termination.

  notices: shared
  general: shared
  severability: shared
  governing-law: shared
