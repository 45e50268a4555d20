import { changeCase } from '../../../dist/db/cases/change.js';
import { WORKFLOW } from '../../../dist/domain/audit.js';
import { MEDIATION } from '../../../dist/domain/mediation/mediation.js';
import { decideMediatorTurn } from '../../../dist/domain/mediation/mediator-turn.js';
import { proceduralTurn } from '../../../dist/domain/mediation/procedural/turn.js';

export const SESSIONS = '/api/bot/sessions';
export const TERM = { content: 'Deposit: returned in full within 14 days of the end of the lease' };

/** The signals before each activity of `playSession`: three turns of the mediator, and the seal. */
export const STEPS_OF_SESSION = [3, 1, 1, 2];

export function createSession(api, account) {
  return api.post(account, SESSIONS, { title: 'The shared studio' });
}

/** Creates, joins and starts a session, and resolves to its id. */
export async function startSession(api, [first, second]) {
  const { session_id: id, invite_url: invite } = await createSession(api, first);
  await api.post(second, `/api/invites/${invite.split('/').at(-1)}/claim`);
  await api.post(first, `${SESSIONS}/${id}/start`);
  return id;
}

/** Long-polls until the mediator has spoken after that message, and resolves to that poll. */
export async function hearMediator(api, account, id, after = '') {
  const poll = await api.get(account, `${SESSIONS}/${id}/poll?wait=60&after=${after}`);
  if (!poll.messages.some(({ sender_role: role }) => role === 'mediator'))
    throw new Error(`The mediator of session ${id} did not answer.`);
  return poll;
}

export async function speakAndHear(api, account, id, said) {
  const { message } = await api.post(account, `${SESSIONS}/${id}/messages`, said);
  return hearMediator(api, account, id, message.id);
}

/** A whole mediation, up to the end of its workflow. `onStart` may watch it, given its id. */
export async function playSession(api, temporal, parties, onStart) {
  const [first, second] = parties;
  const id = await startSession(api, parties);
  await onStart?.(id);

  await hearMediator(api, first, id);
  await speakAndHear(api, first, id, TERM);
  await speakAndHear(api, second, id, { content: 'Agree 1' });
  for (const party of parties)
    await api.post(party, `${SESSIONS}/${id}/actions`, { action: 'approve_draft' });

  await temporal.client.workflow.getHandle(`mediation/${id}`).result();
}

/** A session in which the first party has the floor. With Temporal stopped, the mediator's opening is applied here. */
export async function sessionAwaitingPost(api, { db }, parties) {
  const id = await startSession(api, parties);
  const at = new Date().toISOString();

  await changeCase(db, MEDIATION, id, { actor: WORKFLOW, at }, (session) =>
    decideMediatorTurn(session, proceduralTurn(session, []), at),
  );
  return id;
}
