category: sales
icon: 🚚
parties: [supplier, customer]

parameters:
  products: longtext
  minimum_order: money
  delivery_address: text
  lead_days: number
  price_review_date: date
  payment_days: number
  start_date: date
  notice_days: number
  liability_cap: money
  governing_law: text
  courts: text
