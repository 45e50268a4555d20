category: employment
icon: 💼
parties: [employer, employee]

parameters:
  job_title: text
  start_date: date
  duties: longtext
  workplace: text
  probation_end_date: date
  weekly_hours: number
  schedule: text
  monthly_salary: money
  benefits: longtext
  holiday_days: number
  notice_days: number
  collective_agreement: text
  governing_law: text
  courts: text
