import { type Change, type Decision, UNCHANGED } from '../case.js';
import { sha256 } from '../hashing.js';
import type { Refusal } from '../refusal.js';
import type { Instant } from '../time.js';
import {
  DISPUTE_FILES,
  type Dispute,
  endSittings,
  finalRulingOf,
  hasTimedOut,
  mayRead,
  NOT_INVOLVED,
  overtakeSession,
  type Ruling,
  refuseIfOver,
  type Sitting,
  sittingNow,
} from './dispute.js';
import { happened } from './events.js';
import { disputeFault } from './faults.js';
import { awardCopies } from './letters.js';
import {
  divide,
  type Fee,
  isProportion,
  OUTCOMES,
  type Outcome,
  outcomeOf,
  type Payout,
  SHARES,
  type Share,
} from './payout.js';
import type { Requester } from './people.js';

interface Vote {
  requester: Requester;
  decision: Outcome;
  reasons: string;
  at: Instant;
}

/** Ends the dispute in any proportion. The caller has made sure that whoever decided had the right to. */
export function decideResolve(dispute: Dispute, ruling: Ruling, at: Instant): Change<Dispute> | Refusal {
  if (!isProportion(ruling.share)) {
    return disputeFault(
      'InvalidOutcome',
      'A share is two whole numbers, of which at least one is above zero.',
    );
  }
  return refuseIfOver(dispute, at) ?? resolve(dispute, ruling, at);
}

/** A neutral's decision. It resolves the dispute at once, unless it is one vote of a panel. */
export function decideVote(dispute: Dispute, { requester, decision, reasons, at }: Vote): Decision<Dispute> {
  const refusal =
    refuseOutsider(dispute, requester) ??
    refuseIfOver(dispute, at) ??
    refuseUnlessSitting(dispute, requester);
  if (refusal) return refusal;

  const own = sittingNow(dispute).find(({ person }) => person.id === requester.id);
  if (!own || own.vote) return disputeFault('AlreadyVoted', 'You have voted, and a vote is final.');

  const sittings = dispute.sittings.map((each) =>
    each === own ? { ...own, vote: { decision, reasons } } : each,
  );
  const voted = { ...dispute, sittings };
  if (own.role === 'mediator' || dispute.terms.arbitratorSeats === 1) {
    const decidedBy = { kind: own.role, names: [own.person.name] };
    return decideResolve(voted, { share: SHARES[decision], decidedBy, reasons }, at);
  }

  // The event leaves out the decision, so that no arbitrator is led by another's.
  const cast = happened('vote_cast', { arbitrator: requester.id });
  const ruling = rulingOfPanel(sittingNow(voted));
  if (!ruling) return { state: voted, events: [cast] };

  const resolved = resolve(voted, ruling, at);
  return { ...resolved, events: [cast, ...resolved.events] };
}

/** Ends a dispute whose time is up: by what came of its session, or else by an even split. */
export function decideTimeOut(dispute: Dispute, at: Instant): Decision<Dispute> {
  if (dispute.resolution) return UNCHANGED;

  const final = finalRulingOf(dispute, at);
  if (final) return resolve(dispute, final, at);
  if (!hasTimedOut(dispute, at)) return UNCHANGED;

  const reasons = 'No decision was made by the deadline, so the dispute is split evenly.';
  return resolve(dispute, { share: SHARES.Split, decidedBy: { kind: 'deadline', names: [] }, reasons }, at);
}

/** The first PDF to arrive is the award. Any other that was made at the same time is dropped. */
export function decideKeepAward(dispute: Dispute, pdf: Uint8Array): Decision<Dispute> {
  if (!dispute.resolution || dispute.awardHash !== null) return UNCHANGED;

  const awardHash = sha256(pdf);
  return {
    state: { ...dispute, awardHash },
    events: [happened('award_sealed', { sha256: awardHash })],
    files: [{ name: DISPUTE_FILES.award, bytes: pdf, isSealed: true }],
    letters: awardCopies(dispute, dispute.resolution),
  };
}

export function payoutOf(dispute: Dispute, share: Share, isTimeout: boolean): Payout | null {
  return dispute.amount === null ? null : divide(BigInt(dispute.amount), ratesOf(dispute, isTimeout), share);
}

/** Somebody with no tie to the dispute and no role on the server learns nothing of how it stands. */
export function refuseOutsider(dispute: Dispute, requester: Requester): Refusal | undefined {
  const hasSat = dispute.sittings.some(({ person }) => person.id === requester.id);
  return hasSat || requester.roles.length > 0 || mayRead(dispute, requester) ? undefined : NOT_INVOLVED;
}

export function refuseUnlessSitting(dispute: Dispute, requester: Requester): Refusal | undefined {
  const sitting = sittingNow(dispute);
  if (sitting.some(({ person }) => person.id === requester.id)) return undefined;

  const role = dispute.level === 'Mediation' ? 'mediator' : 'arbitrator';
  const hasSat = dispute.sittings.some((each) => each.role === role && each.person.id === requester.id);
  if (hasSat && !requester.roles.includes(role)) {
    const name = role === 'mediator' ? 'InvalidMediator' : 'InvalidArbitrator';
    return disputeFault(name, `You are no longer a registered ${role}.`);
  }
  if (sitting.length === 0) {
    const name = role === 'mediator' ? 'MediationRequired' : 'ArbitrationRequired';
    return disputeFault(name, `The dispute has no ${role} yet.`);
  }
  return disputeFault('Unauthorized', `Only the dispute’s ${role} may do this.`);
}

/** Two votes that agree decide. Three that all differ meet in the middle, which is a split. */
function rulingOfPanel(panel: Sitting[]): Ruling | undefined {
  const votes = panel.flatMap(({ person, vote }) => (vote ? [{ name: person.name, ...vote }] : []));
  const agreed = OUTCOMES.find((outcome) => votes.filter(({ decision }) => decision === outcome).length >= 2);
  if (!agreed && votes.length < 3) return undefined;

  return {
    share: SHARES[agreed ?? 'Split'],
    decidedBy: { kind: 'panel', names: panel.map(({ person }) => person.name) },
    reasons: agreed
      ? 'Two of the panel’s three votes agree, which decides the dispute.'
      : 'Each arbitrator voted differently, so the middle vote decides the dispute.',
  };
}

function resolve(dispute: Dispute, ruling: Ruling, at: Instant): Change<Dispute> {
  const isTimeout = ruling.decidedBy.kind === 'deadline';
  const payout = payoutOf(dispute, ruling.share, isTimeout);

  const state: Dispute = {
    ...(ruling === dispute.session?.ruling ? dispute : overtakeSession(dispute)),
    schedule: { ...dispute.schedule, enforceAt: null },
    status: isTimeout ? 'Timeout' : 'Resolved',
    sittings: endSittings(dispute, at, ({ vote }) => {
      if (vote) return 'decided';
      return isTimeout ? 'timedOut' : 'excused';
    }),
    resolution: { ...ruling, payout, at },
  };
  const data = {
    decision: outcomeOf(ruling.share),
    share: ruling.share,
    decided_by: ruling.decidedBy.kind,
    reasons: ruling.reasons,
    client_amount: payout?.client ?? null,
    freelancer_amount: payout?.freelancer ?? null,
  };
  return { state, events: [happened(isTimeout ? 'dispute_timeout' : 'dispute_resolved', data)] };
}

function ratesOf({ level, terms }: Dispute, isTimeout: boolean): Omit<Fee, 'amount'>[] {
  const rates: Omit<Fee, 'amount'>[] = isTimeout
    ? [{ kind: 'timeout', basisPoints: terms.timeoutPenaltyBps }]
    : [
        { kind: 'mediation', basisPoints: terms.mediationFeeBps },
        { kind: 'arbitration', basisPoints: level === 'Arbitration' ? terms.arbitrationFeeBps : 0 },
      ];
  return rates.filter(({ basisPoints }) => basisPoints > 0);
}
