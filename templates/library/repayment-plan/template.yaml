category: finance
icon: 🗓️
parties: [creditor, debtor]

parameters:
  balance_date: date
  debt: money
  origin: longtext
  instalment: money
  first_payment_date: date
  bank_account: text
  interest_rate: percent
  governing_law: text
  courts: text
