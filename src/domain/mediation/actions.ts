import type { Decision } from '../case.js';
import { isRefusal, type Refusal, refuse } from '../refusal.js';
import type { Instant } from '../time.js';
import { decideAcceptDeadline, decideRejectDeadline } from './deadline.js';
import { decideApprove, decideProposeSplit, decideReject, decideVotePrinciple } from './drafts.js';
import type { Division, Mediation, Party } from './mediation.js';
import { readUnits, type Sum } from './money.js';
import { decideOffer, type Offer } from './sealed-offers.js';
import { decideSpeak } from './speaking.js';

/** All that a party can do in a session, by socket, by REST or in the room. The names are the protocol's. */
export type Action =
  | { action: 'send_message'; content: string }
  | { action: 'approve_draft'; draft_id?: string | undefined }
  | { action: 'reject_draft'; draft_id?: string | undefined; feedback?: string | undefined }
  | { action: 'vote_principle'; principle_id: string; vote: 'approve' | 'reject' | 'abstain' }
  | { action: 'accept_binding_deadline' }
  | { action: 'reject_binding_deadline' }
  | ({ action: 'sealed_offer' } & Offer)
  | { action: 'propose_split'; amounts: Record<string, string> };

export function decideAction(
  session: Mediation,
  party: Party,
  action: Action,
  at: Instant,
): Decision<Mediation> {
  switch (action.action) {
    case 'send_message':
      return decideSpeak(session, party, action.content, at);
    case 'approve_draft':
      return decideApprove(session, { party, draftId: action.draft_id, at });
    case 'reject_draft':
      return decideReject(session, { party, draftId: action.draft_id, at }, action.feedback);
    case 'vote_principle':
      return decideVotePrinciple(session, { party, at }, action.principle_id, action.vote);
    case 'accept_binding_deadline':
      return decideAcceptDeadline(session, party, at);
    case 'reject_binding_deadline':
      return decideRejectDeadline(session, party, at);
    case 'sealed_offer':
      return decideOffer(session, party, action, at);
    case 'propose_split': {
      if (!session.stake) return refuse('conflict', 'no_stake', 'This session has no stake to divide.');
      const division = readDivision(session, session.stake, action.amounts);
      return isRefusal(division) ? division : decideProposeSplit(session, party, division, at);
    }
  }
}

/** Reads typed amounts by role. A party that is left out receives nothing. */
export function readDivision(
  { parties }: Mediation,
  { currency, decimals }: Omit<Sum, 'units'>,
  amounts: Record<string, string | undefined>,
): Division | Refusal {
  const stranger = Object.keys(amounts).find((key) => !parties.some(({ role }) => role === key));
  if (stranger)
    return refuse(
      'invalid',
      'invalid_split',
      `amounts must be keyed by role, such as party_0, not "${stranger}".`,
      'amounts',
    );

  const shares: Division['shares'] = {};
  for (const { role } of parties) {
    const units = readUnits(amounts[role] || '0', decimals, `amounts.${role}`);
    if (isRefusal(units)) return units;
    shares[role] = units;
  }
  return { currency, decimals, shares };
}
