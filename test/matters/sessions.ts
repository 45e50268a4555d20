import { decideOpenSession } from '../../src/domain/dispute/session.js';
import { disputeInMemory, NOON, person } from '../support/disputes.js';

const division = { shares: { party_0: 429, party_1: 572 } };

export function inSession(at = NOON) {
  const dispute = disputeInMemory({ at });
  dispute.apply(decideOpenSession(dispute.state, { opener: person('client'), sessionId: 'session', at }));
  return dispute;
}

/** As much of a session as its dispute reads. */
export function sessionThat(more) {
  const parties = [
    { role: 'party_0', name: 'client' },
    { role: 'party_1', name: 'freelancer' },
  ];
  return { parties, stake: { units: 1001 }, sealedOffers: null, deadline: null, outcome: null, ...more };
}

export const APPROVED = sessionThat({ outcome: { reason: 'draft_approved', outcome: 'Terms', division } });

export function ruledBy(kind, secondConsent = 'explicit') {
  return sessionThat({
    deadline: { answers: { party_0: 'explicit', party_1: secondConsent } },
    outcome: {
      reason: 'binding_ruling_delivered',
      ruling: { ruledBy: { kind, name: 'm' }, findings: [], reasons: 'Why', outcome: 'What', division },
    },
  });
}
