category: services
icon: 🎨
parties: [client, freelancer]

parameters:
  deliverables: longtext
  start_date: date
  delivery_date: date
  revision_rounds: number
  hourly_rate: money
  fee: money
  advance_percentage: percent
  payment_days: number
  liability_cap: money
  governing_law: text
  courts: text
