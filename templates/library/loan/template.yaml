category: finance
icon: 💶
parties: [lender, borrower]

parameters:
  principal: money
  purpose: text
  payout_date: date
  borrower_account: text
  interest_rate: percent
  instalment: money
  first_payment_date: date
  final_date: date
  lender_account: text
  governing_law: text
  courts: text
