category: software
icon: ☁️
parties: [provider, customer]

parameters:
  start_date: date
  service: text
  user_count: number
  availability: percent
  hosting_region: text
  monthly_fee: money
  payment_days: number
  initial_term_end: date
  notice_days: number
  liability_cap: money
  governing_law: text
  courts: text
