category: sales
icon: 🛍️
parties: [owner, retailer]

parameters:
  goods: longtext
  outlet: text
  commission_rate: percent
  settlement_days: number
  insured_value: money
  start_date: date
  end_date: date
  notice_days: number
  governing_law: text
  courts: text
