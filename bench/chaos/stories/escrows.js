const ESCROWS = '/api/v1/escrows';
const RELEASE_FEE_BPS = 250;

export const PLATFORM = 'platform';

export function feeOf(amount, basisPoints) {
  return Math.floor((amount * basisPoints) / 10_000);
}

/** The owner is credited with an amount, and puts it into an escrow for the partner. */
export async function fundEscrow(stage, more) {
  const { client, cast, owner, partner } = stage;
  const amount = stage.random.between(1000, 100_000);

  const { id } = await client.post(owner, ESCROWS, {
    client: owner.id,
    freelancer: partner.id,
    amount,
    ...more,
  });
  const told = stage.opened('escrow', id);
  told.acknowledged(['initiatedContract']);

  // With no reference of its own, only the idempotency key keeps a credit from being booked twice.
  await client.post(cast.admin, '/api/v1/ledger/credits', { account: owner.id, amount });
  told.pays(owner.id, amount);

  await stage.dawdle();
  const funded = await client.post(owner, `${ESCROWS}/${id}/deposit`);
  told.acknowledged(['depositedFund'], ['deposited_fund']);
  told.pays(owner.id, -amount);

  return { told, amount, funded };
}

async function released(stage) {
  const { told, amount } = await fundEscrow(stage);
  await release(stage, told, amount);
}

async function paidByMilestone(stage) {
  const { client, owner, partner } = stage;
  const { told, amount } = await fundEscrow(stage);
  const part = stage.random.between(1, amount - 1);
  const path = `${ESCROWS}/${told.id}/milestones`;

  const { milestones } = await client.post(owner, path, { description: 'The first draft', amount: part });
  told.acknowledged(['escrowMilestoneAdded']);

  await client.post(owner, `${path}/${milestones[0].id}/approve`);
  told.acknowledged(['escrowMilestoneApproved']);

  await stage.dawdle();
  await client.post(partner, `${path}/${milestones[0].id}/release`);
  told.acknowledged(['escrowMilestoneReleased'], ['escrow_milestone_released']);
  told.pays(partner.id, part);

  await release(stage, told, amount - part);
}

async function releasedByItsTimer(stage) {
  const { told, amount, funded } = await fundEscrow(stage, { timeout_secs: stage.random.between(4, 12) });

  told.mustFire('autoReleased', funded.auto_release_at * 1000);
  told.pays(stage.partner.id, amount);
  told.endsAs('Released', ['auto_released']);
}

export const ESCROW_STORIES = [released, releasedByItsTimer, paidByMilestone];

async function release(stage, told, amount) {
  const fee = feeOf(amount, RELEASE_FEE_BPS);

  await stage.dawdle();
  await stage.client.post(stage.owner, `${ESCROWS}/${told.id}/release`);
  told.acknowledged(['releasedFund']);
  told.pays(stage.partner.id, amount - fee);
  told.pays(PLATFORM, fee);
  told.endsAs('Released', ['released_fund']);
}
