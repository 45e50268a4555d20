/**
 * What the money should do, written without any of the server's code. Each operation changes the model and answers
 * true, or leaves it alone and answers false. Holders are names, and `fees` is the platform.
 */
const holds = (model, holder) => model.balances[holder] ?? 0;
const floor = Math.floor;

function add(model, holder, amount) {
  model.balances[holder] = holds(model, holder) + amount;
  return true;
}

function payOut(model, escrow, { client = 0, freelancer = 0, fees = 0 }) {
  add(model, escrow.client, client);
  add(model, escrow.freelancer, freelancer);
  add(model, 'fees', fees);
  escrow.left -= client + freelancer + fees;
  escrow.state = escrow.left === 0 ? 'Released' : 'Funded';
  escrow.dispute = null;
  return true;
}

function award(model, escrow, amount, fees, halves) {
  const client = floor(((amount - fees) * halves) / 2);
  return payOut(model, escrow, { client, freelancer: amount - fees - client, fees });
}

const hasHadTwoTurns = ({ turns }, side) =>
  turns.length >= 2 && turns.slice(-2).every((turn) => turn === side);

export const OPERATIONS = {
  credit(model, _escrow, { holder, amount }) {
    model.paidIn += amount;
    return add(model, holder, amount);
  },

  debit(model, _escrow, { holder, amount }) {
    if (holds(model, holder) < amount) return false;
    model.paidIn -= amount;
    return add(model, holder, -amount);
  },

  deposit(model, escrow) {
    if (escrow.state !== 'Created' || holds(model, escrow.client) < escrow.left) return false;
    escrow.state = 'Funded';
    return add(model, escrow.client, -escrow.left);
  },

  release(model, escrow) {
    const fees = floor(escrow.left / 40);
    return escrow.state === 'Funded' && payOut(model, escrow, { freelancer: escrow.left - fees, fees });
  },

  takeMilestone(model, escrow) {
    if (escrow.state !== 'Funded' || escrow.milestone === 0 || escrow.milestone > escrow.left) return false;
    payOut(model, escrow, { freelancer: escrow.milestone });
    escrow.milestone = 0;
    return true;
  },

  hold(_model, escrow, { side }) {
    if (escrow.state !== 'Funded' || hasHadTwoTurns(escrow, side)) return false;
    escrow.state = 'Disputed';
    escrow.turns.push(side);
    return true;
  },

  arbitrate: (model, escrow, { halves }) =>
    escrow.state === 'Disputed' && !escrow.dispute && award(model, escrow, escrow.left, 0, halves),

  openDispute(_model, escrow, { side, amount, jobId }) {
    const isTakeover = escrow.state === 'Disputed' && !escrow.dispute;
    if (amount > escrow.left || !(isTakeover || (escrow.state === 'Funded' && !hasHadTwoTurns(escrow, side))))
      return false;

    if (isTakeover && escrow.turns.at(-1) !== side && amount < escrow.left) return false;

    if (isTakeover) escrow.turns.pop();
    escrow.turns.push(side);
    escrow.state = 'Disputed';
    escrow.dispute = { jobId, amount, before: 'mediator' };
    return true;
  },

  escalate(_model, { dispute }, { jobId }) {
    if (dispute?.jobId !== jobId || dispute.before !== 'mediator') return false;
    dispute.before = 'arbitrator';
    return true;
  },

  resolve(model, escrow, { jobId, role, halves }) {
    if (escrow.dispute?.jobId !== jobId || escrow.dispute.before !== role) return false;

    const { amount } = escrow.dispute;
    const fees = floor(amount / 20) + (role === 'arbitrator' ? floor((amount * 3) / 100) : 0);
    return award(model, escrow, amount, fees, halves);
  },
};

/** Every model that results from taking the operations in an order that gives each the answer it really got. */
export function outcomesOf(model, operations) {
  if (operations.length === 0) return [model];

  return operations.flatMap((operation) => {
    const next = JSON.parse(JSON.stringify(model));
    const isAccepted = OPERATIONS[operation.kind](next, next.escrows[operation.slot], operation);
    const others = operations.filter((each) => each !== operation);
    return isAccepted === operation.wasAccepted ? outcomesOf(next, others) : [];
  });
}
