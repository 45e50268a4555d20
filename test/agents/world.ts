import { succeed } from '../support/client.js';
import { AGENT, storePlaybook, strikeDeal } from '../support/deals.js';
import { castOf, disputeEscrow, ESCROWS, fundEscrow } from '../support/disputes.js';
import { completeEnvelope, createContract, createEnvelope } from '../support/envelopes.js';
import { eventually } from '../support/eventually.js';
import { startSession } from '../support/mediation.js';

/** In the title or the text of everything that the owner has. */
export const SECRET = 'Zeppelin';

/**
 * One account with a real case of every kind. `paramsOf` gives a route's path parameters for those cases,
 * or undefined for a path that names something which is not made here. Webhooks are made only if given a URL.
 */
export async function buildWorld(pacta, { webhookUrl = undefined } = {}) {
  const cast = await castOf(pacta);
  const { client: owner, freelancer: partner } = cast;
  const hooks = webhookUrl && (await subscribe(pacta, owner, webhookUrl));

  const playbookId = await storePlaybook(owner, { name: SECRET });
  const deal = await strikeDeal(owner, partner, { open: { dealName: SECRET }, join: { mode: 'async' } });
  const envelope = await createEnvelope(owner, { title: SECRET });
  const signed = await createEnvelope(owner, { title: SECRET });
  await completeEnvelope(owner, signed);
  const contract = await createContract(owner, { title: SECRET });
  const session = await startSession(pacta, { title: SECRET }, { bots: [owner, partner] });
  await session.turnOf(owner);
  await succeed(owner.post('/api/bot/arbiters', { name: SECRET, slug: 'private-arbiter' }));

  const escrow = await fundEscrow(cast);
  const milestone = await succeed(
    owner.post(`${ESCROWS}/${escrow.id}/milestones`, { description: SECRET, amount: '100' }),
  );
  const dispute = await disputeEscrow(owner, await fundEscrow(cast), { reason: `The ${SECRET} never came.` });
  const file = await succeed(owner.post(`${dispute.path}/files?name=a.txt&description=${SECRET}`, SECRET));
  const [{ id: keyId }] = await pacta.query(`select id from api_keys where account_id = '${owner.id}'`);

  const byPrefix = {
    [`${AGENT}/templates/`]: { contractType: 'DPA' },
    [`${AGENT}/playbooks/`]: { id: playbookId },
    [`${AGENT}/deals/`]: { id: deal.id },
    [`${AGENT}/webhooks/`]: hooks && (await hooks.drk()),
    '/api/bot/sessions/': { id: session.id },
    '/api/bot/arbiters/': { slug: 'private-arbiter' },
    '/api/invites/': { token: session.invite_url.split('/').at(-1) },
    '/api/v1/envelopes/': { id: envelope.id },
    '/api/v1/contracts/': { id: contract.id },
    '/api/v1/cases/': { id: signed.id },
    '/api/v1/keys/': { id: keyId },
    '/api/v1/webhooks/': hooks && (await hooks.sa()),
    '/api/v1/escrows/': { id: escrow.id, n: milestone.milestones?.[0].id ?? milestone.id },
    '/api/v1/disputes/rate-limits/': { address: owner.id },
    '/api/v1/disputes/': { job_id: dispute.job_id, cid: file.attachment_hash },
    '/api/v1/neutrals/': { address: cast.mediator.id },
  };
  const contractHook = hooks && (await hooks.canu());

  function paramsOf({ route: { path }, protocol }) {
    if (!path.includes(':')) return {};
    if (protocol.name === 'CanUSign' && path.startsWith('/api/v1/webhooks/')) return contractHook;
    if (/^\/api\/v1\/envelopes\/:id\/(pdf|certificate)$/.test(path)) return { id: signed.id };
    return Object.entries(byPrefix).find(([prefix]) => path.startsWith(prefix))?.[1];
  }

  return { ...cast, owner, partner, playbookId, deal, envelope, session, escrow, paramsOf };
}

/** An endpoint in each dialect. Each function resolves to its id and that of a delivery to it. */
async function subscribe(pacta, owner, url) {
  async function make(kind, path, events) {
    const client = await pacta.account({ name: owner.name, kind });
    const made = await succeed(client.post(path, { url, events }));
    const { id } = made.webhook ?? made;

    return () =>
      eventually(async () => ({
        id,
        deliveryId: (await client.get(`${path}/${id}/logs`)).body.deliveries[0].id,
      }));
  }

  return {
    drk: await make('drk', `${AGENT}/webhooks`, ['negotiation.pending']),
    sa: await make('sa', '/api/v1/webhooks', ['document.created']),
    canu: await make('canu', '/api/v1/webhooks', ['contract.created']),
  };
}
