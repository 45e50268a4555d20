/** Sealed offers on one sum. They settle it when they overlap, and neither the other party nor the mediator sees them. */
import type { Decision } from '../case.js';
import { isRefusal, type Refusal, refuse } from '../refusal.js';
import type { Instant } from '../time.js';
import { refuseUnlessTalking } from './ending.js';
import { interrupt } from './floor.js';
import { type Mediation, nameOf, type Party, type SealedOffers } from './mediation.js';
import { Minutes } from './minutes.js';
import { readUnits, roundFigureBetween, spellSum, USUAL_DECIMALS } from './money.js';

export const OFFER_ROUNDS = 3;

export interface Offer {
  /** Whether the amount is the most that the party would pay, or the least that it would accept. */
  side: 'pay' | 'receive';
  amount: string;
  currency?: string | undefined;
}

export function takesSealedOffers({ status, parties, sealedOffers }: Mediation): boolean {
  return status === 'negotiating' && parties.length === 2 && (sealedOffers?.status ?? 'open') === 'open';
}

export function decideOffer(
  session: Mediation,
  party: Party,
  offer: Offer,
  at: Instant,
): Decision<Mediation> {
  const refusal = refuseUnlessTalking(session);
  if (refusal) return refusal;

  const minutes = new Minutes(session, at, { type: 'sealedOfferMade', data: { role: party.role } });
  const offers = minutes.session.sealedOffers ?? openOffers(session, party, offer);
  if (isRefusal(offers)) return offers;

  const units =
    refuseMismatch(session, offers, party, offer) ?? readUnits(offer.amount, offers.decimals, 'amount');
  if (isRefusal(units)) return units;
  if (session.stake && units > session.stake.units) {
    return refuse(
      'invalid',
      'invalid_amount',
      `amount must be at most the stake of ${spellSum(session.stake)}.`,
      'amount',
    );
  }

  minutes.session.sealedOffers = offers;
  const { waiting } = offers;

  if (waiting && waiting.by !== party.role) {
    const [most, least] = offer.side === 'pay' ? [units, waiting.units] : [waiting.units, units];
    endRound(minutes, offers, least, most);
  } else {
    // Until the other offer is in, a party may correct its own.
    offers.waiting = { by: party.role, units };
    if (!waiting) minutes.say(invitation(session, offers, party));
  }
  return minutes.close();
}

function openOffers({ parties, stake }: Mediation, { role }: Party, offer: Offer): SealedOffers | Refusal {
  const other = parties.find((party) => party.role !== role);
  if (!other || parties.length > 2)
    return refuse('conflict', 'two_parties_only', 'Sealed offers need a session of exactly two parties.');

  const [payer, receiver] = offer.side === 'pay' ? [role, other.role] : [other.role, role];
  const currency = stake?.currency ?? offer.currency ?? '';
  const decimals = stake?.decimals ?? USUAL_DECIMALS;
  return { status: 'open', round: 1, payer, receiver, currency, decimals, waiting: null, settledUnits: null };
}

function refuseMismatch(
  session: Mediation,
  offers: SealedOffers,
  { role }: Party,
  offer: Offer,
): Refusal | undefined {
  if (offers.status === 'settled')
    return refuse('conflict', 'sum_settled', 'The sealed offers have already settled the sum.');
  if (offers.status === 'exhausted')
    return refuse('conflict', 'offers_exhausted', `All ${OFFER_ROUNDS} rounds of sealed offers are used.`);

  const side = role === offers.payer ? 'pay' : 'receive';
  if (offer.side !== side) {
    const message = `side must be "${side}": these offers are for a sum that ${nameOf(session, offers.payer)} pays.`;
    return refuse('invalid', 'wrong_side', message, 'side');
  }
  if (offer.currency !== undefined && offer.currency.toLowerCase() !== offers.currency.toLowerCase()) {
    const message = `currency must be left out${offers.currency && `, or be ${offers.currency}`}, as in the other offers.`;
    return refuse('invalid', 'wrong_currency', message, 'currency');
  }
  return undefined;
}

function endRound(minutes: Minutes, offers: SealedOffers, least: number, most: number): void {
  const { session } = minutes;
  offers.waiting = null;

  if (least <= most) {
    offers.status = 'settled';
    offers.settledUnits = roundFigureBetween(least, most);
    // A draft from before could name another sum.
    if (session.draft?.status === 'pending') session.draft.status = 'lapsed';

    const sum = spellSum({ ...offers, units: offers.settledUnits });
    minutes.audit('sumSettled', { units: offers.settledUnits, currency: offers.currency });
    minutes.say(
      `The sealed offers overlap, so the sum is settled: ${nameOf(session, offers.payer)} pays ${nameOf(session, offers.receiver)} ${sum}.`,
    );
    interrupt(minutes, 'sum_settled');
  } else if (offers.round < OFFER_ROUNDS) {
    minutes.say(
      `The sealed offers of round ${offers.round} do not overlap, and are forgotten. Each of you may make another.`,
    );
    offers.round += 1;
  } else {
    offers.status = 'exhausted';
    minutes.say('The sealed offers of the last round do not overlap, and are forgotten. The sum stays open.');
  }
}

function invitation(
  session: Mediation,
  { round, payer, receiver, currency }: SealedOffers,
  party: Party,
): string {
  const request =
    party.role === payer
      ? `${nameOf(session, receiver)}, seal the least that you would accept`
      : `${nameOf(session, payer)}, seal the most that you would pay`;

  return (
    `${party.name} has made a sealed offer, in round ${round} of ${OFFER_ROUNDS}. ${request}${currency && `, in ${currency}`}. ` +
    'If the two overlap, the sum is settled near the middle. Neither offer is ever shown.'
  );
}
