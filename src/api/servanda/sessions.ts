import { z } from 'zod';
import type { Occasion } from '../../db/cases/change.js';
import { readFile } from '../../db/cases/files.js';
import { listCases } from '../../db/cases/members.js';
import { readModelUse } from '../../db/mediations/model-calls.js';
import {
  changeAsParty,
  createSession,
  joinSession,
  readAsParty,
  readInvitedSession,
} from '../../db/mediations/sessions.js';
import { readOnlineRoles } from '../../db/mediations/sockets.js';
import { fileNameOf } from '../../documents/file-names.js';
import { SERVER } from '../../domain/audit.js';
import { decideArchive } from '../../domain/mediation/ending.js';
import { decideStart } from '../../domain/mediation/lobby.js';
import { MEDIATION, type Mediation, MODES, RECORD_PDF, STYLES } from '../../domain/mediation/mediation.js';
import { decimalOf } from '../../domain/mediation/money.js';
import { Refused, refuse } from '../../domain/refusal.js';
import type { Instant } from '../../domain/time.js';
import { sealMediation } from '../../sealing/mediation.js';
import type { Settings } from '../../settings.js';
import { emailAddress, id, idInPath, optional } from '../http/fields.js';
import { Download, route } from '../http/route.js';
import type { Services } from '../services.js';
import { newcomerOf, newSession, sessionWanted } from './requests.js';
import { presentProgress, presentTurn, principle, progress, status, turn } from './wire.js';

const path = '/api/bot/sessions';

export const created = z.object({
  session_id: z.string(),
  invite_url: z.string(),
  websocket_url: z.string(),
});
const summary = z.object({ id: z.string(), title: z.string(), status, party_count: z.number() });

const create = route({
  name: 'createSession',
  summary: 'Create a mediation session, and get the invite with which the others join it',
  method: 'POST',
  path,
  access: 'sessions:write',
  body: newSession,
  reply: created,
  async handle({ account, body, actor, at }, { db, settings }) {
    return presentCreated(
      await createSession(db, sessionWanted(body, account, 'api', settings), { actor, at }),
      settings,
    );
  },
});

const list = route({
  name: 'listSessions',
  summary: 'List the sessions in which you are a party, the newest first',
  method: 'GET',
  path,
  access: 'sessions:read',
  reply: z.array(summary),
  handle: async ({ account }, { db }) =>
    (await listCases(db, MEDIATION, { accountId: account.id })).map(presentSummary),
});

const get = route({
  name: 'getSession',
  summary: 'Read a session: its parties, whose turn it is, what awaits your answer, and its outcome',
  method: 'GET',
  path: `${path}/:id`,
  access: 'sessions:read',
  params: idInPath,
  reply: summary.extend({
    ...progress.shape,
    description: z.string().nullable(),
    mode: z.enum(MODES),
    mediator_style: z.enum(STYLES),
    model: z.string().nullable(),
    arbiter: z.string().nullable(),
    stake: z.object({ amount: z.string(), currency: z.string() }).nullable(),
    parties: z.array(
      z.object({
        name: z.string(),
        role: z.string(),
        party_index: z.number(),
        turns_used: z.number(),
        online: z.boolean(),
      }),
    ),
    principles: z.array(principle),
    turn,
    turn_timeout_seconds: z.number(),
    invite_url: z.string().nullable(),
    usage: z.object({ model_calls: z.number(), input_tokens: z.number(), output_tokens: z.number() }),
    created_at: z.string(),
  }),
  async handle({ account, params }, { db }) {
    const { session, party } = await readAsParty(db, params.id, account.id);
    const online = await readOnlineRoles(db, session.id);
    const use = await readModelUse(db, session.id);
    const { description, mode, model, stake } = session;

    return {
      ...presentSummary(session),
      description,
      mode,
      mediator_style: session.style,
      model,
      arbiter: session.arbiter?.slug ?? null,
      stake: stake && { amount: decimalOf(stake.units, stake.decimals), currency: stake.currency },
      parties: session.parties.map(({ name, role, turnsUsed }, index) => ({
        name,
        role: index === 0 ? 'creator' : 'participant',
        party_index: index,
        turns_used: turnsUsed,
        online: online.includes(role),
      })),
      principles: session.outcome?.principles ?? [],
      turn: presentTurn(session, party),
      turn_timeout_seconds: session.turnTimeoutSeconds,
      ...presentProgress(session, party),
      invite_url: session.status === 'draft' ? invitePathOf(session) : null,
      usage: { model_calls: use.calls, input_tokens: use.inputTokens, output_tokens: use.outputTokens },
      created_at: session.createdAt,
    };
  },
});

const claim = route({
  name: 'claimInvite',
  summary: 'Join a session. The token is the last part of its invite_url',
  method: 'POST',
  path: '/api/invites/:token/claim',
  access: 'sessions:write',
  params: z.object({ token: id }),
  body: optional(z.object({ reminder_email: optional(emailAddress) })),
  reply: z.object({ success: z.boolean(), agreement_id: z.string(), redirect_to: z.string() }),
  async handle({ account, params, body, actor, at }, { db }) {
    const session = await readInvitedSession(db, params.token);
    await joinSession(db, session.id, newcomerOf(account, 'api', body?.reminder_email), { actor, at });
    return { success: true, agreement_id: session.id, redirect_to: `/agreement/${session.id}` };
  },
});

const start = route({
  name: 'startSession',
  summary: 'Start a session that you created, once the others have joined',
  method: 'POST',
  path: `${path}/:id/start`,
  access: 'sessions:write',
  params: idInPath,
  reply: z.object({ status, message: z.string() }),
  async handle({ account, params, actor, at }, services) {
    const session = await startSession(services, params.id, account.id, { actor, at });
    return { status: session.status, message: 'Session started' };
  },
});

const archive = route({
  name: 'archiveSession',
  summary: 'Archive a session. One that is unfinished ends for everybody',
  method: 'POST',
  path: `${path}/:id/archive`,
  access: 'sessions:write',
  params: idInPath,
  reply: summary,
  async handle({ account, params, actor, at }, { db }) {
    return presentSummary(
      await changeAsParty(db, params.id, account.id, { actor, at }, (session, party) =>
        decideArchive(session, party, at),
      ),
    );
  },
});

const record = route({
  name: 'downloadRecord',
  summary: 'Download a finished session’s outcome and conversation as a sealed PDF',
  method: 'GET',
  path: `${path}/:id/pdf`,
  access: 'sessions:read',
  params: idInPath,
  reply: 'application/pdf',
  handle: ({ account, params, at }, services) => downloadRecord(services, params.id, account.id, at),
});

export const sessionRoutes = [create, list, get, claim, start, archive, record];

export function startSession(
  { db, settings }: Services,
  id: string,
  accountId: string,
  occasion: Occasion,
): Promise<Mediation> {
  return changeAsParty(db, id, accountId, occasion, (session, party) =>
    decideStart(session, party, modelFor(session, settings), occasion.at),
  );
}

export async function downloadRecord(
  services: Services,
  id: string,
  accountId: string,
  at: Instant,
): Promise<Download> {
  await readAsParty(services.db, id, accountId);

  const { state: session } = await sealMediation(services, id, { actor: SERVER, at });
  if (session.recordHash === null) {
    throw new Refused(
      refuse('conflict', 'no_record', 'Only a session that has started and ended has a record.'),
    );
  }
  return new Download(
    await readFile(services.db, id, RECORD_PDF),
    fileNameOf(session.title, 'pdf'),
    'attachment',
  );
}

export function presentCreated(session: Mediation, { publicUrl }: Settings): z.input<typeof created> {
  const { id } = session;
  return {
    session_id: id,
    invite_url: invitePathOf(session),
    websocket_url: `${publicUrl.replace(/^http/, 'ws')}/ws/agreement/${id}`,
  };
}

export function invitePathOf({ inviteToken }: Mediation): string {
  return `/join/${inviteToken}`;
}

/** The arbiter's model while the operator still offers it, and otherwise the tier's. */
export function modelFor({ arbiter, tier }: Mediation, { mediator }: Settings): string | null {
  return mediator.arbiterModels.find((name) => name === arbiter?.model) ?? mediator.modelOfTier[tier];
}

function presentSummary({ id, title, status, parties }: Mediation): z.input<typeof summary> {
  return { id, title, status, party_count: parties.length };
}
