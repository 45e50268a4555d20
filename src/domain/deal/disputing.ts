import type { Change } from '../case.js';
import type { DisputeLink } from '../matter/origin.js';
import { type Refusal, refuse } from '../refusal.js';
import type { Deal } from './deal.js';
import { refuseIfDisputed } from './rounds.js';

/** Why neither party can take the deal to a dispute, if they cannot. */
export function refuseToDispute(deal: Deal): Refusal | undefined {
  if (deal.status !== 'AGREED' && deal.status !== 'FAILED') {
    return refuse(
      'invalid',
      'not_disputable',
      `Only an AGREED or FAILED deal can be disputed. This one is ${deal.status}.`,
    );
  }
  if (!deal.respondent) {
    return refuse(
      'invalid',
      'not_disputable',
      'Nobody joined this deal, so there is nobody to dispute it with.',
    );
  }
  return refuseIfDisputed(deal);
}

export function decideNoteDispute(deal: Deal, { id, jobId }: DisputeLink): Change<Deal> {
  return {
    state: { ...deal, dispute: { id, jobId } },
    events: [{ type: 'dealDisputed', data: { disputeId: id, jobId } }],
  };
}
