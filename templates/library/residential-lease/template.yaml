category: renting
icon: 🏠
parties: [landlord, tenant]

parameters:
  property_address: text
  property_description: longtext
  occupants: text
  start_date: date
  monthly_rent: money
  bank_account: text
  monthly_charges: money
  running_costs: longtext
  deposit: money
  notice_days: number
  governing_law: text
  courts: text
