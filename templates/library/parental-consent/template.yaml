category: consents
icon: 🧒
parties: [organiser, parent]

parameters:
  child_name: text
  child_birth_date: date
  start_date: date
  end_date: date
  activity: longtext
  excluded_activities: text
  collectors: text
  health_information: longtext
  emergency_contact: text
  governing_law: text
  courts: text
