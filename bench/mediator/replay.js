import { ModelFault } from '../../dist/activities/mediator/faults.js';
import { modelRuling } from '../../dist/activities/mediator/ruling.js';
import { modelDraft } from '../../dist/activities/mediator/turn.js';
import { decideCreate, decideJoin } from '../../dist/domain/mediation/lobby.js';
import { messageIdOf } from '../../dist/domain/mediation/transcript.js';
import { NAMES, readSplit, TASK } from './campsite.js';

const AT = '2030-01-01T12:00:00.000Z';

/** Gives the model one dialogue, as the server would, and asks once for a draft and twice for a ruling. */
export async function replay(model, dialogue) {
  const session = sessionFor(dialogue);

  // The people's own formal offers and their acceptance are left out: they would give the answer away.
  const messages = dialogue.turns
    .filter(({ text }) => text)
    .map(({ by, text }, index) => ({
      id: messageIdOf(session.id, index + 1),
      role: by === 'A' ? 'party_0' : 'party_1',
      name: NAMES[by],
      content: text,
      at: AT,
    }));

  const draft = await unlessFaulty(modelDraft(model, session, messages));
  const ruling = await unlessFaulty(modelRuling(model, session, messages, false));
  const swapped = ruling && (await unlessFaulty(modelRuling(model, session, messages, true)));

  return {
    fitsSchema: draft !== undefined,
    draft:
      draft &&
      readSplit(draft.principles.map(({ title, description }) => `${title}: ${description}`).join('\n')),
    rulings: [ruling, swapped].map((each) => each && readSplit(each.outcome)),
  };
}

function sessionFor({ id }) {
  const camper = (name) => ({ accountId: name, name, email: null, joinedBy: 'api' });

  const { state } = decideCreate({
    id: `camp${String(id).padStart(4, '0')}`,
    title: 'Supplies at the campsite',
    description: TASK,
    mode: 'resolution',
    tier: 'pro',
    creator: camper(NAMES.A),
    at: AT,
  });
  return decideJoin(state, camper(NAMES.B), AT).state;
}

/** A poor answer counts against the model. A server that cannot be used says nothing about it, and ends the run. */
function unlessFaulty(answer) {
  return answer.catch((error) => {
    if (error instanceof ModelFault && ['malformed', 'too_long', 'cut_off'].includes(error.kind))
      return undefined;
    throw error;
  });
}
