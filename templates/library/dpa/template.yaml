category: legal
icon: 🔐
parties: [controller, processor]

parameters:
  service_agreement: text
  breach_notice_hours: number
  processing_purpose: longtext
  data_subjects: longtext
  data_categories: longtext
  subprocessors: longtext
  governing_law: text
  courts: text
