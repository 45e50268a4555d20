category: employment
icon: 🎓
parties: [host, intern]

parameters:
  start_date: date
  end_date: date
  field: text
  workplace: text
  learning_goals: longtext
  supervisor: text
  weekly_hours: number
  leave_days: number
  monthly_allowance: money
  notice_days: number
  governing_law: text
  courts: text
