category: services
icon: 🧰
parties: [client, provider]

parameters:
  start_date: date
  services: longtext
  service_times: text
  monthly_fee: money
  hourly_rate: money
  payment_days: number
  notice_days: number
  liability_cap: money
  governing_law: text
  courts: text
