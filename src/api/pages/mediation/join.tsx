import { z } from 'zod';
import { joinSession, readInvitedSession } from '../../../db/mediations/sessions.js';
import { refuseNewcomer } from '../../../domain/mediation/lobby.js';
import { findParty } from '../../../domain/mediation/mediation.js';
import { orThrow } from '../../../domain/refusal.js';
import { emailAddress, id, optional } from '../../http/fields.js';
import { partyName, REGISTRATIONS } from '../../servanda/accounts.js';
import { newcomerOf } from '../../servanda/requests.js';
import { modelFor } from '../../servanda/sessions.js';
import { page } from '../page.js';
import { asPerson, PersonFields } from './guests.js';
import { SessionFacts } from './session-facts.js';

const params = z.object({ token: id });

const invitation = page({
  method: 'GET',
  path: '/join/:token',
  audience: 'anybody',
  params,
  async handle({ account, params, at }, { db, settings }) {
    const session = await readInvitedSession(db, params.token);
    if (account && findParty(session, account.id)) return { redirect: `/agreement/${session.id}` };
    orThrow(refuseNewcomer(session, at));

    return {
      title: `Join “${session.title}”`,
      width: 'narrow',
      styles: ['room.css'],
      body: (
        <div class="stack">
          <p class="muted">
            <bdi>{session.parties[0].name}</bdi> invites you to a mediation
          </p>
          <h1 dir="auto">{session.title}</h1>
          {session.description && (
            <p class="words" dir="auto">
              {session.description}
            </p>
          )}
          <SessionFacts session={{ ...session, model: modelFor(session, settings) }} />
          <form method="post" class="card stack">
            <PersonFields account={account} />
            <button type="submit">Join</button>
            <small class="muted">
              Joining binds you to nothing. Only terms that you approve, or a deadline that you accept, can.
            </small>
          </form>
        </div>
      ),
    };
  },
});

const join = page({
  method: 'POST',
  path: '/join/:token',
  audience: 'anybody',
  rateLimit: REGISTRATIONS,
  params,
  form: z.object({ name: partyName, reminder_email: optional(emailAddress) }),
  async handle({ account, context, params, form, at }, services) {
    const { id } = await readInvitedSession(services.db, params.token);

    await asPerson({ context, account, name: form.name, at }, services, (db, person, actor) =>
      joinSession(db, id, newcomerOf(person, 'browser', form.reminder_email), { actor, at }),
    );
    return { redirect: `/agreement/${id}` };
  },
});

export const joinPages = [invitation, join];
