/** The ruling at a binding deadline, and its referral to a person. */
import { type Decision, UNCHANGED } from '../case.js';
import { refuse } from '../refusal.js';
import { comparable } from '../text.js';
import { DAY, type Instant, secondsAfter, spellInstant } from '../time.js';
import { faultOfDivision, settledDivision, totalOf } from './division.js';
import { end } from './ending.js';
import { referral } from './letters.js';
import type { Mediation, Ruling } from './mediation.js';
import { Minutes } from './minutes.js';
import { rulingAsText } from './notices.js';

/** Two answers differ materially when some party's share differs by more than this part of the money. */
export const MATERIAL_DIFFERENCE = 0.1;
const DAYS_FOR_REFEREE = 7;

export const REFEREE = 'referee';
export const REFERRAL_ENDED = refuse(
  'conflict',
  'referral_ended',
  'This session no longer awaits your ruling.',
);

export function differMaterially({ division: first }: Ruling, { division: second }: Ruling): boolean {
  const [firstShares, secondShares] = [first?.shares ?? {}, second?.shares ?? {}];
  const money = Math.max(totalOf({ shares: firstShares }), totalOf({ shares: secondShares }));
  const roles = Object.keys({ ...firstShares, ...secondShares }) as (keyof typeof firstShares)[];

  return roles.some(
    (role) => Math.abs((firstShares[role] ?? 0) - (secondShares[role] ?? 0)) > money * MATERIAL_DIFFERENCE,
  );
}

/** The arbiter's referee, unless that is one of the parties. */
export function refereeOf({ arbiter, parties }: Mediation): string | undefined {
  const referee = arbiter?.refereeEmail;
  if (!referee) return undefined;
  return parties.some(({ email }) => email && comparable(email) === comparable(referee))
    ? undefined
    : referee;
}

/** `second` is the model's answer with the sides swapped, for a ruling that divides money. */
export function decideRule(
  session: Mediation,
  { first, second, refereeToken }: { first: Ruling; second?: Ruling | undefined; refereeToken: string },
  at: Instant,
): Decision<Mediation> {
  if (session.step.awaits !== 'ruling') return UNCHANGED;
  if (!second || !differMaterially(first, second)) return deliver(session, first, at);

  const referee = refereeOf(session);
  if (!referee)
    return deliver(session, withoutAward(first, 'No person is registered to decide instead.'), at);

  const until = secondsAfter(at, DAYS_FOR_REFEREE * DAY);
  const minutes = new Minutes(session, at, { type: 'rulingReferred' });

  minutes.say(
    `${INCONSISTENT} So the ruling goes to a person, ${referee}, who has until ${spellInstant(until)}.`,
  );
  minutes.moveTo({ awaits: 'referee', answers: [first, second], until });
  minutes.tokens.push({ token: refereeToken, holder: REFEREE });
  minutes.letters.push(referral(session, referee, refereeToken, until));
  return minutes.close();
}

export function decideRefereeRules(session: Mediation, ruling: Ruling, at: Instant): Decision<Mediation> {
  const { step } = session;
  if (step.awaits !== 'referee' || at >= step.until) return REFERRAL_ENDED;

  const fault = ruling.division && faultOfDivision(session, ruling.division);
  return fault ? refuse('invalid', 'invalid_split', `The amounts ${fault}.`) : deliver(session, ruling, at);
}

export function decideEndReferral(session: Mediation, at: Instant): Decision<Mediation> {
  const { step } = session;
  if (step.awaits !== 'referee' || at < step.until || !step.answers[0]) return UNCHANGED;

  return deliver(
    session,
    withoutAward(step.answers[0], 'The person to whom it then went did not rule in time.'),
    at,
  );
}

const INCONSISTENT =
  'The model was asked twice, the second time with the sides swapped, and its two answers divide the money differently.';

function withoutAward({ ruledBy, findings }: Ruling, andThen: string): Ruling {
  return {
    ruledBy,
    summary: 'The model’s two answers differ, so no money is awarded.',
    findings,
    reasons: `${INCONSISTENT} Neither answer can be relied on. ${andThen}`,
    outcome: 'The question of money stays undecided.',
    nextSteps: ['Put the question of money to a person whom you all trust.'],
    division: null,
  };
}

function deliver(session: Mediation, proposed: Ruling, at: Instant): Decision<Mediation> {
  const ruling = { ...proposed, division: settledDivision(session) ?? proposed.division };
  const { ruledBy, summary, outcome, nextSteps, division } = ruling;
  const minutes = new Minutes(session, at, { type: 'rulingDelivered', data: { ruledBy, division } });

  minutes.say(rulingAsText(session, ruling), { ruling });
  end(minutes, {
    reason: 'binding_ruling_delivered',
    summary,
    outcome,
    nextSteps,
    principles: [],
    division,
    ruling,
  });
  return minutes.close();
}
