category: services
icon: 🏗️
parties: [contractor, subcontractor]

parameters:
  main_contract: text
  work: longtext
  start_date: date
  completion_date: date
  insurance_amount: money
  price: money
  payment_days: number
  warranty_end_date: date
  governing_law: text
  courts: text
