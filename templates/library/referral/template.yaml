category: sales
icon: 📣
parties: [company, referrer]

parameters:
  start_date: date
  offering: longtext
  conversion_days: number
  commission_rate: percent
  commission_period: text
  payment_days: number
  notice_days: number
  governing_law: text
  courts: text
