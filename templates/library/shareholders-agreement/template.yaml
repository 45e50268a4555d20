category: company
icon: 🏛️
parties: [first_shareholder, second_shareholder]

parameters:
  company: text
  business: text
  first_holding: percent
  second_holding: percent
  approval_threshold: money
  governing_law: text
  courts: text
