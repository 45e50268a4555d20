import { readMessages } from '../../db/mediations/transcript.js';
import { type EndReason, findParty, type Mediation, type Party } from '../../domain/mediation/mediation.js';
import { SESSION_ACTIONS } from '../mcp/mediation-tools.js';
import { presentProgress, presentTurn } from '../servanda/wire.js';
import type { Phase, TaskKind } from './task-kind.js';

const ENDINGS: Record<EndReason, Phase> = {
  draft_approved: 'COMPLETED',
  binding_ruling_delivered: 'COMPLETED',
  closed_by_mediator: 'COMPLETED',
  out_of_turns: 'FAILED',
  all_silent: 'FAILED',
  never_started: 'FAILED',
  archived: 'CANCELED',
  called_off: 'CANCELED',
};

export const mediationTask: TaskKind = {
  kind: 'mediation',
  readRoute: 'getSession',
  cancelRoute: 'archiveSession',
  actions: { start: 'startSession', ...SESSION_ACTIONS },
  readText: (content) => ({ action: 'send_message', content }),

  standingOf({ state }, accountId) {
    const session = state as Mediation;
    const party = partyOf(session, accountId);
    if (session.outcome) return { phase: ENDINGS[session.outcome.reason], words: session.outcome.summary };

    const asked = askedOf(session, party);
    if (asked.length > 0) return { phase: 'INPUT_REQUIRED', words: asked.join(' ') };

    return session.status === 'draft'
      ? { phase: 'SUBMITTED', words: 'The creator starts the mediation once the others have joined.' }
      : { phase: 'WORKING', words: 'The mediator or another party has the floor.' };
  },

  async contentOf({ state }, { account, services }, historyLength) {
    const session = state as Mediation;
    const party = partyOf(session, account.id);
    const { id, title, status, transcriptLength: upTo } = session;

    const progress = presentProgress(session, party);
    const messages = await readMessages(services.db, id, { after: 0, upTo }, historyLength);
    const parties = session.parties.map(({ name, role }) => ({ name, role }));

    return {
      facts: { id, title, status, parties, turn: presentTurn(session, party), ...progress },
      history: messages.map((message) => ({
        id: message.id,
        isOwn: message.role === party.role,
        text: message.content,
        metadata: { sender_role: message.role, sender_name: message.name, created_at: message.at },
      })),
      ...(progress.outcome && {
        result: {
          name: 'outcome',
          data: { ...progress.outcome, principles: session.outcome?.principles },
          pdfPath: `/api/bot/sessions/${id}/pdf`,
        },
      }),
    };
  },
};

/** All that the session waits for from this party. */
function askedOf(session: Mediation, party: Party): string[] {
  const { pending } = presentProgress(session, party);
  const mayStart = session.status === 'draft' && session.parties.length > 1 && session.parties[0] === party;

  return [
    mayStart && 'Send the action start once everybody has joined.',
    pending.binding_deadline && 'Send the action accept_binding_deadline or reject_binding_deadline.',
    pending.draft && 'Read pending.draft, and send the action approve_draft or reject_draft.',
    pending.sealed_offer &&
      'Read pending.sealed_offer, and send the action sealed_offer with a side and an amount.',
    presentTurn(session, party).is_your_turn && 'It is your turn to speak: send text.',
  ].filter((words) => typeof words === 'string');
}

function partyOf(session: Mediation, accountId: string): Party {
  const party = findParty(session, accountId);
  if (!party) throw new Error(`Account ${accountId} is no party to session ${session.id}.`);
  return party;
}
