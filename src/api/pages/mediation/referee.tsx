import { z } from 'zod';
import { changeCase } from '../../../db/cases/change.js';
import { readCase } from '../../../db/cases/read.js';
import { findCaseByToken } from '../../../db/cases/tokens.js';
import type { Database } from '../../../db/database.js';
import { readConversation } from '../../../db/mediations/transcript.js';
import { readDivision } from '../../../domain/mediation/actions.js';
import { spellDivision } from '../../../domain/mediation/division.js';
import { MEDIATION, type Mediation, type Ruling } from '../../../domain/mediation/mediation.js';
import { USUAL_DECIMALS } from '../../../domain/mediation/money.js';
import { decideRefereeRules, REFEREE, REFERRAL_ENDED } from '../../../domain/mediation/rulings.js';
import { orThrow, Refused, refuse } from '../../../domain/refusal.js';
import type { Instant } from '../../../domain/time.js';
import { id, prose } from '../../http/fields.js';
import { partyName } from '../../servanda/accounts.js';
import { page } from '../page.js';
import { Field, Notice, Time } from '../parts.js';
import { Conversation } from './conversation.js';
import { ShareFields, sharesIn } from './decisions.js';
import { SessionFacts } from './session-facts.js';

const params = z.object({ token: id });

const brief = page({
  method: 'GET',
  path: '/referee/:token',
  audience: 'anybody',
  params,
  async handle({ params }, { db }) {
    const { session, answers, until, money } = await readReferral(db, params.token);

    return {
      title: `Rule on “${session.title}”`,
      styles: ['room.css'],
      body: (
        <div class="stack">
          <h1 dir="auto">{session.title}</h1>
          <Notice tone="waiting">
            The model’s two answers differ, so the parties await your ruling, by <Time at={until} />.
          </Notice>
          <SessionFacts session={session} />
          <Conversation messages={await readConversation(db, session)} />
          <div class="tiles">
            {answers.map(({ division, reasons }, index) => (
              <section class="card">
                <h2>{index === 0 ? 'The model’s answer' : 'With the sides swapped'}</h2>
                <p>
                  <strong>{division ? spellDivision(session, division) : 'No money is awarded.'}</strong>
                </p>
                <p class="words">{reasons}</p>
              </section>
            ))}
          </div>
          <form method="post" class="card stack">
            <h2>Your ruling{money.currency && `, in ${money.currency}`}</h2>
            <ShareFields session={session} />
            <Field label="Outcome" hint="Who must do what, and by when.">
              <textarea name="outcome" rows={3} required />
            </Field>
            <Field label="Reasons">
              <textarea name="reasons" rows={5} required />
            </Field>
            <Field label="Your name">
              <input name="name" autocomplete="name" required />
            </Field>
            <button type="submit">Deliver the ruling</button>
          </form>
        </div>
      ),
    };
  },
});

const rule = page({
  method: 'POST',
  path: '/referee/:token',
  audience: 'anybody',
  params,
  form: z.looseObject({ name: partyName, outcome: prose(4000), reasons: prose(10_000) }),
  async handle({ params, form, actor, at }, { db }) {
    const { session, money } = await readReferral(db, params.token);
    const { name, outcome, reasons } = form;

    const ruling: Ruling = {
      ruledBy: { kind: 'person', name },
      summary: 'The model’s two answers differed, so the arbiter’s referee has ruled.',
      findings: [],
      reasons,
      outcome,
      nextSteps: [],
      division: orThrow(readDivision(session, money, sharesIn(form))),
    };
    await changeCase(db, MEDIATION, session.id, { actor: { ...actor, name }, at }, (current) =>
      decideRefereeRules(current, ruling, at),
    );

    const body = (
      <>
        <h1>Thank you</h1>
        <p class="lead">Your ruling has been delivered, and the session has ended.</p>
      </>
    );
    return { title: 'Ruling delivered', width: 'narrow', body };
  },
});

export const refereePages = [brief, rule];

interface Referral {
  session: Mediation;
  answers: Ruling[];
  until: Instant;
  money: { currency: string; decimals: number };
}

async function readReferral(db: Database, token: string): Promise<Referral> {
  const found = await findCaseByToken(db, 'mediation', token);
  if (found?.holder !== REFEREE)
    throw new Refused(refuse('not_found', 'unknown_link', 'This link leads to no session.'));

  const { state: session } = await readCase(db, MEDIATION, found.caseId);
  if (session.step.awaits !== 'referee') throw new Refused(REFERRAL_ENDED);

  const { answers, until } = session.step;
  const money = session.stake ??
    answers.find(({ division }) => division)?.division ?? { currency: '', decimals: USUAL_DECIMALS };
  return { session, answers, until, money };
}
