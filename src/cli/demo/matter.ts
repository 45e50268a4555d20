import { AGENT, CONTROLLER_WISHES, PROCESSOR_WISHES, storePlaybook } from './deal.js';
import type { Player } from './player.js';
import type { Stage } from './stage.js';

const V1 = '/api/v1';
const AMOUNT = '400000';
/** A token of the demo's own, so that its money never mixes with real balances. */
const TOKEN = 'DEMO';

interface Dispute {
  id: string;
  session: { id: string };
  resolution: { award_sha256: string | null } | null;
}

export async function playMatter(stage: Stage): Promise<void> {
  const { client, cast, begin, tell, show } = stage;
  begin('The whole story: negotiate, sign, fund, dispute, mediate, rule and pay out');

  const { panel_threshold: threshold } = await client.get<{ panel_threshold: string | null }>(
    `${V1}/disputes/config`,
  );
  if (threshold !== null && BigInt(threshold) < BigInt(AMOUNT)) {
    tell('Left out: on this server, such a sum would go before a panel of its real arbitrators.');
    return;
  }

  const admin = await cast('Demo Marketplace', 'admin@marketplace.example', { isAdmin: true });
  const { dealId, envelopeId } = await negotiateAndSign(stage);
  const escrowId = await fund(stage, admin, dealId);
  const jobId = await dispute(stage, dealId);
  const path = `${V1}/disputes/${jobId}`;

  await mediateAndRule(stage, admin, path);
  const { id, session } = await client.await<Dispute>(path, ({ resolution }) =>
    Boolean(resolution?.award_sha256),
  );

  const { events } = await client.get<{ events: { type: string; summary: string }[] }>(
    `${V1}/cases/${dealId}/timeline`,
  );
  tell(events.find(({ type }) => type === 'escrowResolved')?.summary ?? 'The escrow has paid nothing.');
  tell(
    `The award is a sealed PDF of ${await client.download(`${path}/award`)} kB, and the timeline has ${events.length} steps.`,
  );

  show(
    {
      Timeline: `/cases/${dealId}/timeline`,
      Dispute: `/disputes/${jobId}`,
      Award: `/disputes/${jobId}/award`,
    },
    `deal/${dealId}`,
    `envelope/${envelopeId}`,
    `escrow/${escrowId}`,
    `dispute/${id}`,
    `mediation/${session.id}`,
  );
}

async function negotiateAndSign({
  client,
  supplier,
  tell,
}: Stage): Promise<{ dealId: string; envelopeId: string }> {
  const { agentDealRoomId: dealId, negotiationToken } = await client.post<{
    agentDealRoomId: string;
    negotiationToken: string;
  }>(`${AGENT}/negotiate`, {
    playbookId: await storePlaybook(client, 'Migration DPA', CONTROLLER_WISHES),
    dealName: 'Customer data migration',
    initiatorEmail: client.email,
    sign: true,
  });
  const { status, envelopeId } = await supplier.post<{ status: string; envelopeId: string }>(
    `${AGENT}/negotiate/join`,
    {
      negotiationToken,
      playbookId: await storePlaybook(supplier, 'Migration DPA', PROCESSOR_WISHES),
      respondentEmail: supplier.email,
    },
  );
  tell(`The two agents negotiate a data migration: ${status}.`);

  for (const party of [client, supplier]) {
    const signed = await party.post<{ status: string }>(`${AGENT}/deals/${dealId}/sign`, {
      signatureData: party.name,
      consentVersion: '1.0',
    });
    tell(`${party.name} signs with its own key: ${signed.status}.`);
  }
  return { dealId, envelopeId };
}

async function fund({ client, supplier, tell }: Stage, admin: Player, dealId: string): Promise<string> {
  const money = { amount: AMOUNT, token: TOKEN };
  await admin.post(`${V1}/ledger/credits`, { ...money, account: client.id });

  const { id } = await client.post<{ id: string }>(`${V1}/escrows`, {
    ...money,
    client: client.id,
    freelancer: supplier.id,
    deal_id: dealId,
  });
  await client.post(`${V1}/escrows/${id}/deposit`);
  tell(
    `${client.name} pays ${Number(AMOUNT).toLocaleString('en')} units of ${TOKEN} into an escrow for the deal.`,
  );
  return id;
}

async function dispute({ client, supplier, tell }: Stage, dealId: string): Promise<string> {
  const path = `${AGENT}/deals/${dealId}/dispute`;
  const reason = 'A third of the customer records were not migrated.';

  const { gavelCaseId, evidence } = await client.post<{ gavelCaseId: string; evidence: unknown[] }>(path, {
    reason,
  });
  tell(`${client.name} disputes the deal: ${reason}`);
  tell(`The escrow stops, and Pacta puts ${evidence.length} documents in evidence.`);

  const description = 'The export that we were given lacked half of those records.';
  await supplier.post(`${path}/evidence`, { description });
  tell(`${supplier.name} answers: ${description}`);
  return gavelCaseId;
}

/**
 * The mediator names the arbitrator, since a draw could pick one of the server's real ones. Both are registered only
 * for the moment that this takes.
 */
async function mediateAndRule(stage: Stage, admin: Player, path: string): Promise<void> {
  const { cast, tell } = stage;
  const mediator = await cast('Demo Mediator', 'mediator@neutral.example');
  const arbitrator = await cast('Demo Arbitrator', 'arbitrator@neutral.example');

  await whileRegistered(admin, 'mediators', mediator, async () => {
    await admin.post(`${path}/mediator`, { mediator: mediator.id });
    await tryToSettle(stage, path);

    await whileRegistered(admin, 'arbitrators', arbitrator, async () => {
      await mediator.post(`${path}/escalate`, { arbitrator: arbitrator.id });
      tell(`${mediator.name} sends the dispute to arbitration.`);

      const reasons = 'Each side caused half of the loss: one by its export, the other by not checking it.';
      await arbitrator.post(`${path}/resolve`, { decision: 'Split', reasons });
      tell(`${arbitrator.name} rules: ${reasons}`);
    });
  });
}

async function tryToSettle({ client, supplier, tell }: Stage, path: string): Promise<void> {
  const { session } = await client.post<Dispute>(`${path}/session`);
  const room = `/api/bot/sessions/${session.id}`;

  await client.post(`${room}/actions`, {
    action: 'propose_split',
    amounts: { party_0: 300_000, party_1: 100_000 },
  });
  tell(`In a mediation session, ${client.name} proposes to take back three quarters.`);

  await supplier.post(`${room}/actions`, {
    action: 'reject_draft',
    feedback: 'The fault was in the export.',
  });
  await supplier.post(`${room}/archive`);
  tell(`${supplier.name} rejects that, and leaves the session.`);
}

async function whileRegistered(
  admin: Player,
  registry: string,
  neutral: Player,
  play: () => Promise<void>,
): Promise<void> {
  await admin.post(`${V1}/neutrals/${registry}`, { address: neutral.id });
  try {
    await play();
  } finally {
    await admin.delete(`${V1}/neutrals/${registry}/${neutral.id}`);
  }
}
