category: legal
icon: 🤫
parties: [discloser, recipient]

parameters:
  subject: longtext
  purpose: longtext
  secrecy_end_date: date
  governing_law: text
  courts: text
