import type { JSX } from 'preact';
import { listOwnArbiters, listPublicArbiters, readArbiter } from '../../../db/mediations/arbiters.js';
import { createSession } from '../../../db/mediations/sessions.js';
import { TIER_LIMITS, tierOf } from '../../../domain/mediation/tiers.js';
import { DAY, HOUR, MINUTE, spellSeconds } from '../../../domain/time.js';
import { id, optional } from '../../http/fields.js';
import { partyName, REGISTRATIONS } from '../../servanda/accounts.js';
import { newSession, sessionWanted } from '../../servanda/requests.js';
import { page } from '../page.js';
import { Field } from '../parts.js';
import { asPerson, PersonFields } from './guests.js';

const TURN_LENGTHS = [10 * MINUTE, 2 * HOUR, DAY, 3 * DAY];
const ARBITERS_OFFERED = 30;

const form = page({
  method: 'GET',
  path: '/mediations/new',
  audience: 'anybody',
  async handle({ account }, { db, settings }) {
    const own = account ? await listOwnArbiters(db, account.id) : [];
    const others = await listPublicArbiters(db, { limit: ARBITERS_OFFERED, offset: 0 });
    const arbiters = [...own, ...others.filter(({ ownerId }) => ownerId !== account?.id)];

    return {
      title: 'Start a mediation',
      width: 'narrow',
      body: (
        <>
          <h1>Start a mediation</h1>
          <p class="lead">Say what it is about. You then get a link to pass to the others.</p>
          <form method="post" class="card stack">
            <Field label="Title">
              <input name="title" maxLength={200} required />
            </Field>
            <Field label="What should the others know? (optional)">
              <textarea name="description" rows={3} maxLength={10_000} />
            </Field>
            <fieldset>
              <legend>What do you want to reach?</legend>
              <Goal
                value="agreement"
                label="An agreement"
                hint="Principles for working or living together."
              />
              <Goal
                value="resolution"
                label="An end to a dispute"
                hint="A concrete outcome, by a ruling if need be."
              />
            </fieldset>
            <PersonFields account={account} />
            <details>
              <summary>More options</summary>
              <div class="stack">
                <Field label="Arbiter" hint="A ready-made set-up for the mediator.">
                  <select name="arbiter">
                    <option value="">None</option>
                    {arbiters.map(({ slug, name, description }) => (
                      <option value={slug}>{description ? `${name}: ${description}` : name}</option>
                    ))}
                  </select>
                </Field>
                <Field label="The mediator’s style">
                  <select name="mediator_style">
                    <option value="">The arbiter’s, or collaborative</option>
                    <option value="collaborative">Collaborative: empathy and consensus</option>
                    <option value="rational">Rational: facts and structure</option>
                    <option value="relational">Relational: needs and the relationship</option>
                  </select>
                </Field>
                <Field
                  label="Turns each before a binding ruling"
                  hint="For a dispute. It holds only if everybody accepts it."
                >
                  <input
                    type="number"
                    name="binding_turns"
                    min={1}
                    max={TIER_LIMITS[tierOf(account, settings)].turnsEach}
                  />
                </Field>
                <Field label="Time for each turn">
                  <select name="turn_timeout_seconds">
                    {TURN_LENGTHS.map((seconds) => (
                      <option value={seconds} selected={seconds === DAY}>
                        {spellSeconds(seconds)}
                      </option>
                    ))}
                  </select>
                </Field>
              </div>
            </details>
            <button type="submit">Create the session</button>
          </form>
        </>
      ),
    };
  },
});

const create = page({
  method: 'POST',
  path: '/mediations/new',
  audience: 'anybody',
  rateLimit: REGISTRATIONS,
  form: newSession.omit({ stake: true }).extend({ name: partyName, arbiter: optional(id) }),
  async handle({ account, context, form, at }, services) {
    const arbiter =
      form.arbiter === undefined ? undefined : await readArbiter(services.db, form.arbiter, account?.id);

    const session = await asPerson({ context, account, name: form.name, at }, services, (db, person, actor) =>
      createSession(
        db,
        { ...sessionWanted(form, person, 'browser', services.settings), arbiter },
        { actor, at },
      ),
    );
    return { redirect: `/agreement/${session.id}` };
  },
});

export const newSessionPages = [form, create];

function Goal({ value, label, hint }: { value: string; label: string; hint: string }): JSX.Element {
  return (
    <label class="choice">
      <input type="radio" name="mode" value={value} required />
      <span>
        {label}
        <br />
        <small class="muted">{hint}</small>
      </span>
    </label>
  );
}
