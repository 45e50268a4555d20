/** A sentence for each step of a matter. Routine events, such as reminders and single messages, have none. */
import type { AuditEvent } from '../audit.js';
import { type Deal, PARTY_ROLES } from '../deal/deal.js';
import type { Dispute } from '../dispute/dispute.js';
import { spellDecider, spellOutcome, spellShare } from '../dispute/wording.js';
import type { Envelope } from '../envelope/envelope.js';
import type { Escrow } from '../escrow/escrow.js';
import { spellAmount } from '../ledger/ledger.js';
import { type Mediation, nameOf } from '../mediation/mediation.js';
import { listOf } from '../text.js';
import type { MatterCase } from './matter.js';

type Summaries = Record<string, () => string>;

export function summarize({ kind, state }: MatterCase, event: AuditEvent): string | undefined {
  if (kind === 'deal') return ofDeal(state, event)[event.type]?.();
  if (kind === 'envelope') return ofEnvelope(state, event)[event.type]?.();
  if (kind === 'escrow') return ofEscrow(state, event)[event.type]?.();
  if (kind === 'dispute') return ofDispute(state, event)[event.type]?.();
  return ofSession(state, event)[event.type]?.();
}

function ofDeal(deal: Deal, { data }: AuditEvent): Summaries {
  const party = deal[PARTY_ROLES.find((role) => role === data.by) ?? 'initiator']?.company;

  return {
    dealOpened: () => `${deal.initiator.company} made the first offer.`,
    respondentJoined: () => `${data.company} joined the negotiation.`,
    termsSuggested: () => 'Terms were suggested to both sides.',
    partyCountered: () => `${party} countered, which began round ${data.roundNumber}.`,
    partyAccepted: () => `${party} accepted the terms of round ${data.roundNumber}.`,
    partyRejected: () => `${party} rejected the deal.`,
    dealAgreed: () => 'The deal was agreed.',
    dealFailed: () => `The deal failed: ${data.reason}`,
    contractSealed: () => 'The contract was sealed.',
  };
}

function ofEnvelope({ signers }: Envelope, { data }: AuditEvent): Summaries {
  const sent = `The document went out for signing, to ${listOf(signers.map(({ name }) => name))}.`;

  return {
    envelopeCreated: () => (data.status === 'draft' ? 'The document was drafted.' : sent),
    envelopeSent: () => sent,
    addressCorrected: () => `The address of ${data.signerName} was corrected.`,
    signerSigned: () =>
      `${data.signerName} signed${data.channel === 'sender-key' ? ', as the sender reports' : ''}.`,
    signerDeclined: () => `${data.signerName} declined to sign.`,
    envelopeCompleted: () => 'Everyone has signed.',
    envelopeVoided: () => 'The document was withdrawn.',
    envelopeExpired: () => 'The time to sign ran out.',
    documentSealed: () => 'The signed document was sealed.',
  };
}

function ofEscrow({ client, freelancer, token }: Escrow, { actor, data }: AuditEvent): Summaries {
  const money = (field: string): string => spellAmount(String(data[field]), token);
  const fees = (): string => (data.fee === '0' ? '' : ` The fees were ${money('fee')}.`);

  return {
    initiatedContract: () => `${actor.name} set up an escrow for ${money('amount')}.`,
    depositedFund: () => `${client.name} paid ${money('amount')} into the escrow.`,
    escrowMilestoneAdded: () =>
      `Milestone ${data.milestone_id} was set at ${money('amount')}: ${data.description}`,
    escrowMilestoneApproved: () => `${client.name} approved milestone ${data.milestone_id}.`,
    escrowMilestoneReleased: () =>
      `${freelancer.name} was paid ${money('amount')} for milestone ${data.milestone_id}.`,
    escrowDisputed: () => 'The escrow was stopped.',
    releasedFund: () => `${client.name} released ${money('net_amount')} to ${freelancer.name}.${fees()}`,
    autoReleased: () => `The escrow’s time was up, and ${freelancer.name} was paid ${money('net_amount')}.`,
    escrowResolved: () =>
      `The escrow paid ${money('client_amount')} to ${client.name}, and ${money('freelancer_amount')} to ${freelancer.name}.${fees()}`,
  };
}

function ofDispute(dispute: Dispute, { actor, data }: AuditEvent): Summaries {
  const { jobId, sittings, session, resolution } = dispute;
  const neutral = (id: unknown): string =>
    sittings.find(({ person }) => person.id === id)?.person.name ?? 'A neutral';

  return {
    disputeOpened: () => `${actor.name} opened dispute ${jobId}: ${data.reason}`,
    evidenceAdded: () => `${data.submitter ? actor.name : 'Pacta'} added evidence: ${data.description}`,
    mediatorAssigned: () => `${neutral(data.mediator)} became the mediator.`,
    mediationSessionOpened: () => `${actor.name} opened a mediation session.`,
    mediationSessionSettled: () => 'The parties settled.',
    mediationSessionFailed: () => 'The session ended without a settlement.',
    modelRulingProposed: () =>
      `A model ruled, subject to appeal: ${session?.ruling && spellShare(session.ruling.share, dispute)}.`,
    modelRulingAppealed: () => `${actor.name} appealed to a person.`,
    escalatedToArbitration: () =>
      `The dispute went to arbitration, before ${listOf([data.arbitrators].flat().map(neutral))}.`,
    arbitratorAssigned: () => `${neutral(data.arbitrator)} was drawn as an arbitrator.`,
    neutralWithdrawn: () => `${neutral(data.address)} was taken off the case.`,
    voteCast: () => `${neutral(data.arbitrator)} voted.`,
    deadlineExtended: () => 'The deadline moved on by the length of a pause.',
    disputeResolved: () =>
      resolution
        ? `${spellOutcome(dispute, resolution)}. Decided by ${spellDecider(resolution.decidedBy).replace(/^./, (initial) => initial.toLowerCase())}.`
        : '',
    disputeTimeout: () => 'The deadline passed without a decision, so the dispute was split evenly.',
    awardSealed: () => 'The award was sealed.',
  };
}

function ofSession(session: Mediation, { data }: AuditEvent): Summaries {
  const party = nameOf(session, String(data.role));

  return {
    // A dispute tells of its session's beginning and end itself.
    ...(!session.dispute && {
      sessionStarted: () => 'The session started.',
      sessionEnded: () => 'The session ended.',
    }),
    deadlineAccepted: () => `${party} consented to a ruling.`,
    deadlineRejected: () => `${party} refused a ruling.`,
    splitProposed: () => `${party} proposed a division.`,
    sealedOfferMade: () => `${party} made a sealed offer.`,
    draftApproved: () => `${party} approved the draft.`,
    draftRejected: () => `${party} rejected the draft.`,
    sessionArchived: () => `${party} archived the session.`,
    recordSealed: () => 'The session’s record was sealed.',
  };
}
