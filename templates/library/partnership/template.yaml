category: company
icon: 👥
parties: [first_partner, second_partner]

parameters:
  start_date: date
  firm_name: text
  business_address: text
  business: longtext
  first_contribution: longtext
  second_contribution: longtext
  first_share: percent
  monthly_drawings: money
  approval_threshold: money
  notice_days: number
  governing_law: text
  courts: text
