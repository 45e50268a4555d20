category: software
icon: 💿
parties: [licensor, licensee]

parameters:
  software: text
  user_count: number
  delivery_date: date
  licence_fee: money
  payment_days: number
  support_fee: money
  liability_cap: money
  governing_law: text
  courts: text
