title: Contrato
roles: { a: Parte A, b: Parte B }

clauses:
  governing-law: shared
