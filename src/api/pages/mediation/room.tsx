import { z } from 'zod';
import { changeAsParty, readAsParty } from '../../../db/mediations/sessions.js';
import { readOnlineRoles } from '../../../db/mediations/sockets.js';
import { readConversation } from '../../../db/mediations/transcript.js';
import { decideArchive } from '../../../domain/mediation/ending.js';
import { Refused, refuse } from '../../../domain/refusal.js';
import { flag, idInPath, withDefault } from '../../http/fields.js';
import { parseInput } from '../../http/input.js';
import { takeAction } from '../../servanda/conversation.js';
import { action } from '../../servanda/requests.js';
import { downloadRecord, invitePathOf, modelFor, startSession } from '../../servanda/sessions.js';
import { type PageAnswer, page } from '../page.js';
import { sharesIn } from './decisions.js';
import { Room } from './room-view.js';

const path = '/agreement/:id';

const NOT_JOINED = refuse(
  'forbidden',
  'not_joined',
  'This room is for its parties. Open your invite link to join, or use the browser in which you joined.',
);

const room = page({
  method: 'GET',
  path,
  audience: 'anybody',
  params: idInPath,
  // The script has the messages from its socket, and asks only for the rest.
  query: z.object({ messages: withDefault(flag, true) }),
  async handle({ account, params, query }, { db, settings }) {
    if (!account) throw new Refused(NOT_JOINED);

    const { session, party } = await readAsParty(db, params.id, account.id);
    const shown = session.startedAt ? session : { ...session, model: modelFor(session, settings) };
    const messages = query.messages ? await readConversation(db, session) : [];
    const online = await readOnlineRoles(db, session.id);

    return {
      title: session.title,
      width: 'wide',
      styles: ['room.css'],
      scripts: ['room.js'],
      body: (
        <Room
          session={shown}
          party={party}
          messages={messages}
          online={online}
          inviteUrl={settings.publicUrl + invitePathOf(session)}
        />
      ),
    };
  },
});

const act = page({
  method: 'POST',
  path: `${path}/actions`,
  audience: 'signed-in',
  params: idInPath,
  form: z.record(z.string(), z.unknown()),
  async handle({ account, params, form, actor, at }, { db }) {
    await takeAction(db, params.id, account.id, parseInput(action, { ...form, amounts: sharesIn(form) }), {
      actor,
      at,
    });
    return backTo(params.id);
  },
});

const start = page({
  method: 'POST',
  path: `${path}/start`,
  audience: 'signed-in',
  params: idInPath,
  async handle({ account, params, actor, at }, services) {
    await startSession(services, params.id, account.id, { actor, at });
    return backTo(params.id);
  },
});

const archive = page({
  method: 'POST',
  path: `${path}/archive`,
  audience: 'signed-in',
  params: idInPath,
  async handle({ account, params, actor, at }, { db }) {
    await changeAsParty(db, params.id, account.id, { actor, at }, (session, party) =>
      decideArchive(session, party, at),
    );
    return backTo(params.id);
  },
});

const record = page({
  method: 'GET',
  path: `${path}/record.pdf`,
  audience: 'signed-in',
  params: idInPath,
  async handle({ account, params, at }, services) {
    return { download: await downloadRecord(services, params.id, account.id, at), type: 'application/pdf' };
  },
});

export const roomPages = [room, act, start, archive, record];

function backTo(id: string): PageAnswer {
  return { redirect: `/agreement/${id}#composer` };
}
