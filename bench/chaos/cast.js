import { ensureNamedAccount, updateAccount } from '../../dist/db/accounts.js';
import { issueKey } from '../../dist/db/keys.js';
import { storePlaybook } from './stories/deals.js';

// Few, so that cases meet each other at the same balances.
const PAIRS = 3;

const EVENTS = [
  ...['pending', 'suggested', 'agreed', 'failed'].map((event) => `negotiation.${event}`),
  ...['created', 'signed', 'completed', 'declined', 'expired'].map((event) => `document.${event}`),
  ...['session.started', 'session.ended'],
  ...['deposited_fund', 'escrow_milestone_released', 'released_fund', 'auto_released'],
  ...['dispute_opened', 'dispute_resolved', 'dispute_timeout', 'award_sealed'],
];

/** The accounts: an admin, two neutrals, owners, who open cases, and their partners. Some owners get webhooks. */
export async function gatherCast({ db, client, receiver, disputeSeconds, subscribers }) {
  async function enrol(name, isAdmin = false) {
    const { id } = await ensureNamedAccount(db, name);
    await updateAccount(db, id, { isAdmin });

    const { key } = await issueKey(db, { accountId: id, kind: 'pct', name: 'Chaos', scopes: null });
    return { id, name, key };
  }

  const admin = await enrol('Admin', true);
  const mediator = await enrol('Mediator');
  const arbitrator = await enrol('Arbitrator');

  await client.put(admin, '/api/v1/disputes/config', {
    min_timeout: 1,
    default_timeout: disputeSeconds,
  });
  await client.post(admin, '/api/v1/neutrals/mediators', { address: mediator.id });
  await client.post(admin, '/api/v1/neutrals/arbitrators', { address: arbitrator.id });

  const owners = [];
  const partners = [];

  for (let number = 1; number <= PAIRS; number++) {
    const owner = await enrol(`Owner ${number}`);
    const partner = await enrol(`Partner ${number}`);

    const isSubscribed = number <= subscribers;
    if (isSubscribed) {
      const endpoint = { url: receiver.urlFor(owner.id), events: EVENTS };
      receiver.trust(owner.id, (await client.post(owner, '/api/v1/webhooks', endpoint)).secret);
    }

    owners.push({ ...owner, isSubscribed, playbookId: await storePlaybook(client, owner, 0) });
    partners.push({ ...partner, playbookId: await storePlaybook(client, partner, -1) });
  }

  return { admin, mediator, arbitrator, owners, partners };
}
