category: sales
icon: 🌍
parties: [supplier, distributor]

parameters:
  territory: text
  products: longtext
  annual_target: money
  discount: percent
  delivery_terms: text
  payment_days: number
  start_date: date
  notice_days: number
  governing_law: text
  courts: text
