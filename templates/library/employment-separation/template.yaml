category: employment
icon: 👋
parties: [employer, employee]

parameters:
  employment_start_date: date
  leaving_date: date
  reason: text
  release_date: date
  holiday_days: number
  other_payments: longtext
  severance: money
  governing_law: text
  courts: text
