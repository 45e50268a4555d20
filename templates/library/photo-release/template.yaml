category: consents
icon: 📸
parties: [producer, model]

parameters:
  recording_date: date
  occasion: text
  purposes: longtext
  media: text
  territory: text
  end_date: date
  compensation: text
  privacy_contact: text
  governing_law: text
  courts: text
