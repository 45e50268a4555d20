category: services
icon: 💡
parties: [client, consultant]

parameters:
  start_date: date
  subject: longtext
  lead_consultant: text
  monthly_fee: money
  included_hours: number
  hourly_rate: money
  payment_days: number
  notice_days: number
  liability_cap: money
  governing_law: text
  courts: text
