category: software
icon: 📜
parties: [assignor, assignee]

parameters:
  works: longtext
  price: money
  payment_date: date
  exceptions: longtext
  governing_law: text
  courts: text
