category: legal
icon: 🔄
parties: [provider, recipient]

parameters:
  start_date: date
  data_categories: longtext
  data_subjects: longtext
  purpose: longtext
  legal_basis: text
  transfer_method: text
  retention_period: text
  notice_days: number
  governing_law: text
  courts: text
