category: legal
icon: 🤝
parties: [first_party, second_party]

parameters:
  purpose: longtext
  disclosure_end_date: date
  secrecy_end_date: date
  governing_law: text
  courts: text
