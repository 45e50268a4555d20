category: software
icon: 💻
parties: [client, developer]

parameters:
  specification: longtext
  milestones: longtext
  delivery_date: date
  hourly_rate: money
  price: money
  payment_days: number
  warranty_days: number
  liability_cap: money
  governing_law: text
  courts: text
