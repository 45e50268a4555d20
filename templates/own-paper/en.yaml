title: Agreement
roles: { a: Party A, b: Party B }

clauses:
  governing-law: shared
