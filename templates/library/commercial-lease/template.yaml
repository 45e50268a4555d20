category: renting
icon: 🏢
parties: [landlord, tenant]

parameters:
  premises: longtext
  permitted_use: text
  start_date: date
  end_date: date
  monthly_rent: money
  price_index: text
  monthly_charges: money
  deposit: money
  governing_law: text
  courts: text
