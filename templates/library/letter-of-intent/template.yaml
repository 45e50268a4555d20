category: company
icon: ✉️
parties: [buyer, seller]

parameters:
  target: longtext
  price: money
  payment_terms: longtext
  other_terms: longtext
  review_date: date
  signing_date: date
  exclusivity_end_date: date
  cost_cap: money
  governing_law: text
  courts: text
