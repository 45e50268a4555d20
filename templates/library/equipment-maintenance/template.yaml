category: services
icon: 🔧
parties: [customer, provider]

parameters:
  start_date: date
  equipment: longtext
  site: text
  service_interval: text
  service_hours: text
  response_hours: number
  hourly_rate: money
  annual_fee: money
  payment_days: number
  notice_days: number
  liability_cap: money
  governing_law: text
  courts: text
