category: agents
icon: 🤖
parties: [principal, representative]

parameters:
  scope: longtext
  counterparties: text
  agent: text
  contract_limit: money
  total_limit: money
  approver: text
  remuneration: text
  start_date: date
  end_date: date
  governing_law: text
  courts: text
