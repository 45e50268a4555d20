category: finance
icon: 🛡️
parties: [creditor, guarantor]

parameters:
  debtor: text
  contract: text
  maximum_amount: money
  maximum_in_words: text
  expiry_date: date
  governing_law: text
  courts: text
