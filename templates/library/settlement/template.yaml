category: disputes
icon: 🕊️
parties: [claimant, respondent]

parameters:
  dispute: longtext
  proceedings: text
  settlement_sum: money
  payment_date: date
  bank_account: text
  other_steps: longtext
  governing_law: text
  courts: text
