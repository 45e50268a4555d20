category: renting
icon: 🚜
parties: [owner, renter]

parameters:
  equipment: longtext
  site: text
  start_date: date
  end_date: date
  daily_rate: money
  deposit: money
  payment_days: number
  equipment_value: money
  governing_law: text
  courts: text
