/** Translates between a dispute and its mediation session, in which the client is `party_0`. */
import { settledDivision } from '../mediation/division.js';
import type { CreateSession } from '../mediation/lobby.js';
import type { Division, Mediation } from '../mediation/mediation.js';
import type { Instant } from '../time.js';
import { secondsBetween } from './desk.js';
import type { Dispute, Ruling } from './dispute.js';
import { inLowestTerms, SHARES, type Share } from './payout.js';
import { secondsToAppeal } from './schedule.js';

export const USUAL_TURNS = 3;

type SessionTerms = Pick<
  CreateSession,
  'title' | 'description' | 'mode' | 'stake' | 'bindingTurns' | 'turnTimeoutSeconds' | 'dispute'
>;

export function sessionTermsOf(
  dispute: Dispute,
  { turns, hasModel, at }: { turns: number; hasModel: boolean; at: Instant },
): SessionTerms {
  const { id, jobId, initiator, reason, amount, token, terms, schedule } = dispute;
  const seconds = secondsBetween(at, schedule.escalateAt ?? at);
  const fee = `A fee of ${terms.mediationFeeBps / 100}% comes off both parts of the sum.`;

  return {
    title: `Dispute ${jobId}`,
    description: `${initiator.name} complains: ${reason}${amount ? `\n\n${fee}` : ''}`,
    mode: 'resolution',
    stake: amount ? { units: Number(amount), currency: `units of ${token}`, decimals: 0 } : undefined,
    // Only a model weighs who is right, and only a stake makes the consent to that explicit.
    bindingTurns: hasModel && amount ? turns : undefined,
    // Two turns' time is kept for the mediator and the last vote.
    turnTimeoutSeconds: Math.max(1, Math.floor(seconds / (2 * turns + 2))),
    dispute: { id, jobId, secondsToAppeal: secondsToAppeal(schedule) },
  };
}

/** What the session gives the dispute to act on, if anything yet. */
export function rulingOf(session: Mediation): Ruling | undefined {
  const { stake, outcome, parties, deadline } = session;
  const byParties = (share: Share, reasons: string): Ruling => ({
    share,
    decidedBy: { kind: 'parties', names: parties.map(({ name }) => name) },
    reasons,
  });

  const sealed = stake && settledDivision(session);
  if (sealed)
    return byParties(shareOf(sealed), 'The parties’ sealed offers overlapped, which settled the sum.');

  if (outcome?.reason === 'draft_approved') {
    const reasons = `Both parties approved these terms.\n${outcome.outcome}`;
    if (!stake) return byParties(SHARES.Split, reasons);
    return outcome.division ? byParties(shareOf(outcome.division), reasons) : undefined;
  }

  const ruling = outcome?.ruling;
  const hasConsent = parties.every(({ role }) => deadline?.answers[role] === 'explicit');
  if (!stake || !hasConsent || ruling?.ruledBy.kind !== 'model' || !ruling.division) return undefined;

  return {
    share: shareOf(ruling.division),
    decidedBy: { kind: 'model', names: [ruling.ruledBy.name] },
    reasons: [...ruling.findings.map(({ text }) => `• ${text}`), ruling.reasons, ruling.outcome].join('\n'),
  };
}

function shareOf({ shares }: Division): Share {
  return inLowestTerms({ client: shares.party_0 ?? 0, freelancer: shares.party_1 ?? 0 });
}
