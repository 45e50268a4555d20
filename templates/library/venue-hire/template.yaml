category: renting
icon: 🎪
parties: [operator, hirer]

parameters:
  venue: text
  event_date: date
  hire_hours: text
  event: text
  capacity: number
  services: longtext
  fee: money
  overtime_rate: money
  deposit: money
  governing_law: text
  courts: text
