category: sales
icon: 🚗
parties: [seller, buyer]

parameters:
  vehicle: text
  vin: text
  registration: text
  mileage: text
  accessories: longtext
  price: money
  known_defects: longtext
  handover_date: date
  handover_place: text
  governing_law: text
  courts: text
