category: consents
icon: 🧗
parties: [organiser, participant]

parameters:
  activity: text
  location: text
  activity_date: date
  specific_risks: longtext
  emergency_contact: text
  governing_law: text
  courts: text
