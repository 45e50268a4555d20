category: software
icon: 🏷️
parties: [licensor, licensee]

parameters:
  marks: longtext
  products: longtext
  territory: text
  royalty_rate: percent
  minimum_royalty: money
  payment_days: number
  start_date: date
  end_date: date
  governing_law: text
  courts: text
