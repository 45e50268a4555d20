import { isAccepted } from '../client.js';
import { feeOf, fundEscrow, PLATFORM } from './escrows.js';

const DISPUTES = '/api/v1/disputes';
const MEDIATION_FEE_BPS = 500;
const ARBITRATION_FEE_BPS = 300;
const CLIENTS_PARTS = { FavorClient: 1, FavorFreelancer: 0, Split: 0.5 };
const TOO_LATE = /DisputeAlreadyResolved|Unauthorized|ArbitrationRequired/;

/** Waits for the workflow to seat the neutral, who then races the next timer. */
const decidedAt = (statuses) => async (stage) => {
  const { client, cast, owner, random } = stage;
  const dispute = await open(stage);
  const decision = random.pick(Object.keys(CLIENTS_PARTS));

  for (;;) {
    const isSeated = ({ status, resolved }) => resolved || statuses.includes(status);
    const { status, resolved } = await client.poll(owner, dispute.path, isSeated);
    if (resolved) return expectTimeout(stage, dispute);

    const isArbitrated = status === 'UnderArbitration';
    const neutral = isArbitrated ? cast.arbitrator : cast.mediator;

    if (await isAccepted(client.post(neutral, `${dispute.path}/resolve`, { decision }), TOO_LATE))
      return expectDecision(stage, dispute, decision, isArbitrated);
    await stage.dawdle();
  }
};

async function neverDecided(stage) {
  await expectTimeout(stage, await open(stage));
}

export const DISPUTE_STORIES = [
  decidedAt(['UnderMediation', 'UnderArbitration']),
  neverDecided,
  decidedAt(['UnderArbitration']),
];

async function open(stage) {
  const { client, owner, partner } = stage;
  const { told: escrow, amount } = await fundEscrow(stage);

  const complaint = {
    reason: 'The shop has no checkout.',
    dispute_amount: amount,
    escrow_contract: escrow.id,
  };
  const { id, job_id, timeout_timestamp } = await client.post(owner, DISPUTES, complaint);
  const told = stage.opened('dispute', id, job_id);
  const path = `${DISPUTES}/${job_id}`;
  told.acknowledged(['disputeOpened'], ['dispute_opened']);
  escrow.acknowledged(['escrowDisputed']);
  escrow.endsAs('Released');

  const description = `The brief of ${stage.label} asks for none.`;
  const isTaken = await isAccepted(client.post(partner, `${path}/evidence`, { description }), TOO_LATE);
  if (isTaken) told.acknowledged(['evidenceAdded']);

  told.texts.push({
    path: `${path}/evidence`,
    pick: ({ evidence }) => evidence.map((item) => item.description),
    expected: isTaken ? [description] : [],
  });
  return { told, escrow, path, amount, deadline: timeout_timestamp * 1000 };
}

function expectDecision(stage, dispute, decision, isArbitrated) {
  const { told, escrow, amount } = dispute;
  const fees = feeOf(amount, MEDIATION_FEE_BPS) + (isArbitrated ? feeOf(amount, ARBITRATION_FEE_BPS) : 0);

  told.acknowledged(['disputeResolved']);
  escrow.acknowledged(['escrowResolved']);
  told.endsAs('Resolved', ['dispute_resolved']);
  return expectAward(stage, dispute, { fees, clientsPart: CLIENTS_PARTS[decision], isReady: true });
}

function expectTimeout(stage, dispute) {
  dispute.told.mustFire('disputeTimeout', dispute.deadline);
  dispute.told.endsAs('Timeout', ['dispute_timeout']);
  return expectAward(stage, dispute, { fees: 0, clientsPart: CLIENTS_PARTS.Split, isReady: false });
}

function expectAward(stage, { told, path, amount }, { fees, clientsPart, isReady }) {
  const refund = Math.floor((amount - fees) * clientsPart);

  told.pays(PLATFORM, fees);
  told.pays(stage.owner.id, refund);
  told.pays(stage.partner.id, amount - fees - refund);
  told.webhooks.push('award_sealed');
  return stage.expectDocument(told, 'awardSealed', `${path}/award`, { isReady });
}
