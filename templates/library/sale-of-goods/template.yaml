category: sales
icon: 📦
parties: [seller, buyer]

parameters:
  goods: longtext
  price: money
  advance_percentage: percent
  payment_days: number
  delivery_address: text
  delivery_date: date
  warranty_days: number
  liability_cap: money
  governing_law: text
  courts: text
