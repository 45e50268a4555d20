category: employment
icon: 🏡
parties: [employer, employee]

parameters:
  contract_date: date
  start_date: date
  remote_address: text
  remote_days: text
  core_hours: text
  equipment: longtext
  monthly_allowance: money
  notice_days: number
  governing_law: text
  courts: text
