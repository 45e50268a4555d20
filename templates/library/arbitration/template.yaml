category: disputes
icon: ⚖️
parties: [first_party, second_party]

parameters:
  relationship: longtext
  appointing_authority: text
  seat: text
  arbitration_language: text
  rules: text
  award_days: number
  governing_law: text
