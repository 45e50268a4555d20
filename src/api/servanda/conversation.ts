import { z } from 'zod';
import type { Occasion } from '../../db/cases/change.js';
import type { Database } from '../../db/database.js';
import { changeAsParty, readAsParty } from '../../db/mediations/sessions.js';
import { readMessages } from '../../db/mediations/transcript.js';
import { type Action, decideAction } from '../../domain/mediation/actions.js';
import { findParty, type Mediation } from '../../domain/mediation/mediation.js';
import { messageIdOf, sequenceOf } from '../../domain/mediation/transcript.js';
import { Refused, refuse } from '../../domain/refusal.js';
import { Doorbell } from '../../doorbell.js';
import { id, idInPath, numeric, optional, withDefault } from '../http/fields.js';
import { route } from '../http/route.js';
import { action, spoken } from './requests.js';
import { message, presentMessage, presentProgress, presentTurn, progress, status, turn } from './wire.js';

const path = '/api/bot/sessions/:id';
const LONGEST_WAIT_SECONDS = 60;
const LARGEST_PAGE = 100;

/** Clients feed back a cursor that was null in whichever way their language prints that. */
export const cursor = optional(id).transform((text) =>
  ['none', 'null', 'undefined'].includes(text ?? '') ? undefined : text,
);

const pollReply = progress.extend({
  messages: z.array(message),
  turn,
  session: z.object({ status, party_count: z.number() }),
  last_message_id: z.string().nullable(),
});

const history = route({
  name: 'listMessages',
  summary: 'Read a page of a session’s messages: the newest page, its oldest message first',
  method: 'GET',
  path: `${path}/messages`,
  access: 'sessions:read',
  params: idInPath,
  query: z.object({ before: cursor, limit: withDefault(numeric(z.number().int().min(1)), 50) }),
  reply: z.array(message),
  async handle({ account, params, query }, { db }) {
    const { session } = await readAsParty(db, params.id, account.id);
    const upTo = query.before ? positionOf(session, query.before, 'before') - 1 : session.transcriptLength;

    return (await readMessages(db, session.id, { after: 0, upTo }, Math.min(query.limit, LARGEST_PAGE))).map(
      presentMessage,
    );
  },
});

const post = route({
  name: 'postMessage',
  summary: 'Say something, when it is your turn. The mediator answers in the background',
  method: 'POST',
  path: `${path}/messages`,
  access: 'sessions:write',
  params: idInPath,
  body: z.object({ content: spoken }),
  reply: z.object({ message, status: z.literal('sent') }),
  async handle({ account, params, body: { content }, actor, at }, { db }) {
    let posted = { id: '', sender_role: '', sender_name: '' };

    await changeAsParty(db, params.id, account.id, { actor, at }, (session, party) => {
      posted = {
        id: messageIdOf(session.id, session.transcriptLength + 1),
        sender_role: party.role,
        sender_name: party.name,
      };
      return decideAction(session, party, { action: 'send_message', content }, at);
    });
    return { message: { ...posted, content, created_at: at }, status: 'sent' as const };
  },
});

const act = route({
  name: 'actInSession',
  summary:
    'Do anything that the socket can: speak, vote on a draft, answer the deadline, or make a sealed offer',
  method: 'POST',
  path: `${path}/actions`,
  access: 'sessions:write',
  params: idInPath,
  body: action,
  reply: pollReply.omit({ messages: true, last_message_id: true }).extend({ success: z.boolean() }),
  async handle({ account, params, body, actor, at }, { db }) {
    return {
      success: true,
      ...presentState(await takeAction(db, params.id, account.id, body, { actor, at }), account.id),
    };
  },
});

const poll = route({
  name: 'pollSession',
  summary:
    'Get the messages after a cursor and whose turn it is. With wait, the request is held until there is news',
  method: 'GET',
  path: `${path}/poll`,
  access: 'sessions:read',
  params: idInPath,
  query: z.object({
    after: cursor,
    wait: withDefault(numeric(z.number().min(0).max(LONGEST_WAIT_SECONDS)), 0),
  }),
  reply: pollReply,
  async handle({ account, params, query, abortSignal }, { db, notifications }) {
    if (query.wait === 0) return readNews(db, params.id, account.id, query.after);

    const giveUpAt = Date.now() + query.wait * 1000;
    const changed = new Doorbell();
    // Before the first read, or a change between that and the wait would be missed.
    const unsubscribe = notifications.subscribe('case_changed', params.id, changed.ring);

    try {
      const first = await readNews(db, params.id, account.id, query.after);
      let news = first;

      while (news.messages.length === 0 && JSON.stringify(news) === JSON.stringify(first)) {
        if (Date.now() >= giveUpAt || !(await changed.wait(giveUpAt - Date.now(), abortSignal()))) break;
        news = await readNews(db, params.id, account.id, query.after);
      }
      return news;
    } finally {
      unsubscribe();
    }
  },
});

export const conversationRoutes = [history, post, act, poll];

export function takeAction(
  db: Database,
  id: string,
  accountId: string,
  wanted: Action,
  occasion: Occasion,
): Promise<Mediation> {
  return changeAsParty(db, id, accountId, occasion, (session, party) =>
    decideAction(session, party, wanted, occasion.at),
  );
}

export function positionOf(session: Mediation, messageId: string, field: string): number {
  const sequence = sequenceOf(session.id, messageId);
  if (sequence !== undefined && sequence <= session.transcriptLength) return sequence;

  throw new Refused(
    refuse('invalid', 'unknown_message', `${field} must be the id of a message in this session.`, field),
  );
}

/** The messages stop where the session was read, so that a message and the turn that it grants appear together. */
async function readNews(
  db: Database,
  id: string,
  accountId: string,
  after: string | undefined,
): Promise<z.input<typeof pollReply>> {
  const { session } = await readAsParty(db, id, accountId);
  const stretch = {
    after: after ? positionOf(session, after, 'after') : 0,
    upTo: session.lastMessageSequence,
  };
  const messages = (await readMessages(db, id, stretch)).map(presentMessage);

  return {
    messages,
    ...presentState(session, accountId),
    last_message_id: messages.at(-1)?.id ?? after ?? null,
  };
}

function presentState(
  session: Mediation,
  accountId: string,
): Omit<z.input<typeof pollReply>, 'messages' | 'last_message_id'> {
  const party = findParty(session, accountId);
  if (!party) throw new Error(`Account ${accountId} is no party to session ${session.id}.`);

  return {
    turn: presentTurn(session, party),
    session: { status: session.status, party_count: session.parties.length },
    ...presentProgress(session, party),
  };
}
