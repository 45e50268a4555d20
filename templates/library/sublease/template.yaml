category: renting
icon: 🔑
parties: [tenant, subtenant]

parameters:
  property_address: text
  landlord: text
  rooms: longtext
  shared_areas: text
  start_date: date
  end_date: date
  term_reason: text
  notice_days: number
  monthly_rent: money
  included_costs: text
  deposit: money
  governing_law: text
  courts: text
