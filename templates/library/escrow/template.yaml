category: agents
icon: 🏦
parties: [payer, payee, escrow_agent]

parameters:
  transaction: text
  deposit_date: date
  amount: money
  escrow_account: text
  release_conditions: longtext
  objection_days: number
  long_stop_date: date
  escrow_fee: money
  governing_law: text
  courts: text
