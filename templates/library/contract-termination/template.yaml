category: disputes
icon: ✂️
parties: [customer, supplier]

parameters:
  contract: text
  contract_date: date
  termination_date: date
  remaining_work: longtext
  final_payment: money
  refund: money
  payment_date: date
  surviving_terms: text
  governing_law: text
  courts: text
