category: company
icon: 📈
parties: [seller, buyer]

parameters:
  company: text
  shares: text
  holding: percent
  price: money
  bank_account: text
  completion_date: date
  disclosures: longtext
  accounts_date: date
  warranty_cap: money
  governing_law: text
  courts: text
