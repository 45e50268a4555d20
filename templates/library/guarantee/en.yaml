title: Guarantee
description: A promise to pay another's debt if they do not, up to a fixed amount and until a fixed date.

roles:
  creditor: Creditor
  guarantor: Guarantor

blanks:
  debtor: Name and address of the debtor
  contract: Contract guaranteed (title and date)
  maximum_amount: Maximum amount
  maximum_in_words: Maximum amount in words
  expiry_date: Expiry date

clauses:
  guarantee:
    title: The Guarantee
    text: |
      The Creditor has granted, or in reliance on this Agreement will grant, credit or other benefits to
      {{debtor}} (the "**Debtor**") under the following contract: {{contract}} (the "**Contract**").

      The Guarantor guarantees to the Creditor the payment of the sums that the Debtor owes under the
      Contract. The guarantee covers no other debt, and extends no further than the Debtor's own liability.

  limit:
    title: Maximum Amount
    text: |
      The Guarantor's total liability, including interest and costs, is limited to {{maximum_amount}}, in
      words: {{maximum_in_words}}. Each payment by the Guarantor reduces that limit.

  demand:
    title: Demand for Payment
    text: |
      The Creditor may make a demand if the Debtor has not paid a sum within 14 days after a written reminder.
      The demand must be in writing, show how the sum is calculated, and enclose the reminder. The Guarantor
      shall pay within 14 days after receiving it.

      The Guarantor is jointly and severally liable with the Debtor. The Creditor need not first sue the
      Debtor or enforce other security. The Guarantor may raise every defence that the Debtor has against the
      debt, except one that rests only on the Debtor's insolvency.

  information:
    title: Information
    text: |
      The Creditor shall tell the Guarantor within 30 days if the Debtor misses a payment, and shall state the
      outstanding amount once a year and on request. The Guarantor is not liable for interest and costs that
      accrue while such a report is overdue.

  changes:
    title: Changes to the Contract
    text: |
      A change that increases or extends the Debtor's obligations binds the Guarantor only if the Guarantor
      agrees in writing; otherwise the guarantee continues on the original terms. Allowing the Debtor a short
      time to pay does not release the Guarantor.

      If the Creditor gives up other security for the debt, the Guarantor is released to the extent that it
      could have recovered from that security.

  recourse:
    title: Recourse Against the Debtor
    text: |
      So far as the Guarantor pays, the Creditor's claim and its security pass to the Guarantor, and the
      Creditor shall hand over the documents needed to enforce them. The Guarantor shall not enforce them to
      the detriment of the Creditor's remaining claim under the Contract.

  expiry:
    title: Expiry
    text: |
      The guarantee ends when the Contract has ended and all guaranteed sums are paid, and at the latest on
      {{expiry_date}}. It continues after that date only for sums that fell due by then and are demanded
      within the following 60 days. The Creditor shall confirm its end in writing on request.

  understanding:
    title: Understanding of the Risk
    text: |
      **The Guarantor understands that it may have to pay the maximum amount from its own income and assets,
      and may be unable to recover it from the Debtor.** It has received a copy of the Contract and has had
      the opportunity to take independent legal advice.

      If the law requires a handwritten signature or statement, a witness or a spouse's consent for this
      guarantee, the parties shall comply before the Creditor relies on it.

  notices: shared
  general: shared
  severability: shared
  governing-law: shared
