title: Debt Acknowledgement and Repayment Plan
description: Confirms an overdue debt and spreads it over monthly instalments.

roles:
  creditor: Creditor
  debtor: Debtor

blanks:
  balance_date: Date of the balance
  debt: Total debt
  origin: Invoices or contract from which the debt arises
  instalment: Monthly instalment
  first_payment_date: Date of the first instalment
  bank_account: Account and payment reference
  interest_rate: Yearly interest rate

clauses:
  acknowledgement:
    title: Acknowledgement of the Debt
    text: |
      The Debtor acknowledges that on {{balance_date}} it owes the Creditor {{debt}}, including interest and
      costs to that date (the "**Debt**"). The Debt arises from: {{origin}}.

      The Debtor confirms that the Debt is due, and waives the objections and rights of set-off of which it is
      now aware. So far as the law allows, this acknowledgement starts the limitation period afresh.

      This Agreement changes only the time and terms of payment. It does not replace the original claim, and
      any guarantee, retention of title or other security remains in force.

  instalments:
    title: Instalments
    text: |
      The Debtor shall pay monthly instalments of {{instalment}}, beginning on {{first_payment_date}} and then
      on the same day of each month, or on the last day of a shorter month, until the Debt and interest are
      paid. The last instalment is the amount that then remains.

      Payments shall be made by bank transfer to this account: {{bank_account}}. A payment is on time if it
      arrives by the due date or, if banks are closed that day, by the next banking day.

      The Debtor may pay more, or pay off the whole balance, at any time without a charge.

  interest:
    title: Interest
    text: |
      From the date of the balance, the unpaid principal bears simple interest of {{interest_rate}} a year, or
      the highest lawful rate if that is lower, in place of interest for late payment. Payments are applied
      first to interest and then to the oldest part of the Debt. No fee is charged for this plan.

  standstill:
    title: Standstill
    text: |
      While the Debtor keeps to this Agreement, the Creditor shall not begin or continue court or collection
      proceedings for the Debt, or report it as a new default to a credit agency. It may take a step that is
      necessary to keep its claim from becoming time-barred.

      New goods or services are outside this plan and must be paid for on their own terms.

  hardship:
    title: Difficulty in Paying
    text: |
      The Debtor shall tell the Creditor promptly of any change of address, and before the due date if it
      expects to miss a payment. Once in any 12 months it may postpone one instalment to the end of the plan
      by giving notice before that instalment is due. Interest continues to run.

  default:
    title: Default
    text: |
      If an instalment is still unpaid 14 days after a written reminder that warns of this consequence, the
      Creditor may end the plan by notice. The whole balance then falls due, the standstill ends, and
      statutory interest for late payment applies from that day. The Creditor may rely on this Agreement as
      evidence of the Debt.

  discharge:
    title: Discharge
    text: |
      The Creditor shall provide a statement of the balance on request. Within 14 days after the last payment,
      it shall confirm in writing that the Debt is discharged, release any security held only for it, withdraw
      any proceedings and update any report that it made to a credit agency.

  notices: shared
  general: shared
  severability: shared
  governing-law: shared
