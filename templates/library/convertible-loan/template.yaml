category: finance
icon: 🌱
parties: [company, investor]

parameters:
  principal: money
  payout_date: date
  interest_rate: percent
  round_threshold: money
  discount: percent
  valuation_cap: money
  maturity_date: date
  governing_law: text
  courts: text
