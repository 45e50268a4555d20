title: Loan Agreement
description: An unsecured loan at a fixed rate, repaid in monthly instalments. Not for consumer lending as a business.

roles:
  lender: Lender
  borrower: Borrower

blanks:
  principal: Amount of the loan
  purpose: Purpose of the loan
  payout_date: Date of payout
  borrower_account: Account of the borrower
  interest_rate: Yearly interest rate
  instalment: Monthly instalment
  first_payment_date: Date of the first instalment
  final_date: Final repayment date
  lender_account: Account of the lender

clauses:
  loan:
    title: The Loan
    text: |
      The Lender lends the Borrower {{principal}} (the "**Loan**") for this purpose: {{purpose}}. It shall pay
      the Loan by {{payout_date}} to this account: {{borrower_account}}.

      The Loan is unsecured unless a separate document provides security. The Lender confirms that it is not
      granting consumer credit in the course of a business.

  interest:
    title: Interest
    text: |
      The outstanding amount bears fixed interest of {{interest_rate}} a year from the day of payout,
      calculated on the actual number of days and a year of 365 days. Interest is not compounded, and no fees
      are charged. If the rate exceeds the highest that the law allows, that highest rate applies.

  repayment:
    title: Repayment
    text: |
      The Borrower shall pay monthly instalments of {{instalment}}, including interest, beginning on
      {{first_payment_date}} and then on the same day of each month, or on the last day of a shorter month.
      Whatever remains outstanding is due on {{final_date}}.

      Payments shall be made by bank transfer to this account: {{lender_account}}. They are applied first to
      interest and then to principal. A payment that falls due on a day when banks are closed may be made on
      the next banking day.

      The Borrower may repay all or part of the Loan early at any time, without a charge, and then owes
      interest only up to the day of repayment.

  undertakings:
    title: Statements and Undertakings
    text: |
      The Borrower confirms that the financial information given to the Lender is accurate, that it can pay
      its debts as they fall due, and that taking the Loan breaches no other obligation.

      Until the Loan is repaid, the Borrower shall use it only for its purpose, report any change of address
      or serious worsening of its finances, and provide its latest accounts or proof of income once a year on
      request.

  late-payment:
    title: Late Payment
    text: |
      Overdue principal bears interest at the statutory rate for late payment, if that is higher than the
      agreed rate. The Borrower shall reimburse the reasonable costs of recovery so far as the law allows.

  default:
    title: Early Repayment on Default
    text: |
      The Lender may by notice demand immediate repayment of the Loan, with accrued interest, if:
      - an amount equal to two instalments is overdue and is still unpaid 14 days after a written warning;
      - the Borrower obtained the Loan by materially false information, or uses it for another purpose; or
      - the Borrower ceases business or becomes insolvent, so far as insolvency law allows such a demand.

  records:
    title: Statements and Discharge
    text: |
      On request, the Lender shall provide a statement of the payments received and the balance. When
      everything has been paid, it shall confirm this in writing within 14 days and release any security.

      Each party is responsible for its own taxes and for any report of the Loan that the law requires of it.
      Several borrowers are jointly and severally liable.

  notices: shared
  general: shared
  severability: shared
  governing-law: shared
