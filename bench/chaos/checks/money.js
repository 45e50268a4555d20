const sum = (payments) => payments.reduce((total, { amount }) => total + amount, 0);

/** Each balance is what the clients worked out from the published fees, and all that was paid in is in them. */
export function checkMoney({ cases, balances, totals }) {
  const payments = cases.flatMap(({ told }) => told.payments);
  const faults = [];

  for (const [holder, balance] of balances) {
    const expected = sum(payments.filter((payment) => payment.holder === holder));
    if (balance !== expected) faults.push(`The balance of ${holder} is ${balance}, not ${expected}.`);
  }

  const [booked = { paid_in: 0, in_accounts: 0, in_escrows: 0 }] = totals;
  const expected = { paid_in: sum(payments), in_accounts: sum(payments), in_escrows: 0 };

  for (const [total, amount] of Object.entries(expected)) {
    if (Number(booked[total]) !== amount)
      faults.push(`The ledger’s ${total} is ${booked[total]}, not ${amount}.`);
  }
  return faults;
}
