/** Drafts, and the vote on them. Only a party's own action is a vote: nothing that anybody writes can be one. */
import { type Decision, UNCHANGED } from '../case.js';
import { derivedUuid } from '../hashing.js';
import { isRefusal, type Refusal, refuse } from '../refusal.js';
import type { Instant } from '../time.js';
import { faultOfDivision, settledDivision, spellDivision } from './division.js';
import { endWithAgreement, endWithoutTerms, refuseUnlessTalking } from './ending.js';
import { interrupt } from './floor.js';
import type { Division, Draft, Mediation, Party, Principle } from './mediation.js';
import { Minutes } from './minutes.js';
import { draftAsText } from './notices.js';
import { refuseLength } from './speaking.js';

/** A rejection costs no turn, so without a limit two programs could redraft for ever. */
export const MOST_DRAFTS = 20;

// Otherwise the other party could slip in a new division just before the approval arrives, and be paid by it.
const UNNAMED_DRAFT = refuse(
  'invalid',
  'draft_id_required',
  'draft_id is required in a dispute’s session, since an approval can move money.',
  'draft_id',
);

export interface Proposal {
  summary: string;
  principles: Omit<Principle, 'id'>[];
  division: Division | null;
}

export interface Ballot {
  party: Party;
  /** The draft that the party has read. Without it, the newest. */
  draftId?: string | undefined;
  at: Instant;
}

export function mayDraft({ draft }: Mediation): boolean {
  return (draft?.number ?? 0) < MOST_DRAFTS;
}

export function awaitsVoteOf({ draft }: Mediation, { role }: Party): boolean {
  return draft?.status === 'pending' && draft.votes[role] === undefined;
}

/** Replaces any earlier draft, and with it the votes that were cast on that. */
export function proposeDraft(minutes: Minutes, proposal: Proposal): Draft {
  const { session } = minutes;
  const number = (session.draft?.number ?? 0) + 1;
  const id = derivedUuid(session.id, number);
  const division = settledDivision(session) ?? proposal.division;

  // The sum is a principle too, so that a client which knows only principles still sees all that it approves.
  const sum = division && {
    category: 'resource_sharing',
    title: 'The sum',
    description: spellDivision(session, division),
  };
  const principles = [...proposal.principles, ...(sum ? [sum] : [])].map((each, index) => ({
    ...each,
    id: derivedUuid(id, index),
  }));

  const content = { id, summary: proposal.summary, principles, division };
  const draft: Draft = { ...content, number, status: 'pending', votes: {}, approvedPrinciples: {} };
  session.draft = draft;

  minutes.audit('draftProposed', { draftId: id });
  minutes.say(draftAsText(draft));
  minutes.tell({ event: 'draft_proposed', data: content });
  return draft;
}

/** A party's own proposal for dividing the stake. It is a draft that the party has approved. */
export function decideProposeSplit(
  session: Mediation,
  party: Party,
  division: Division,
  at: Instant,
): Decision<Mediation> {
  const refusal = refuseUnlessTalking(session);
  if (refusal) return refusal;
  if (settledDivision(session))
    return refuse('conflict', 'sum_settled', 'The sealed offers have already settled the sum.');
  if (!mayDraft(session))
    return refuse('exhausted', 'draft_limit', `A session has at most ${MOST_DRAFTS} drafts.`);

  const fault = faultOfDivision(session, division);
  if (fault) return refuse('invalid', 'invalid_split', `amounts ${fault}.`, 'amounts');

  const minutes = new Minutes(session, at, { type: 'splitProposed', data: { role: party.role } });
  const draft = proposeDraft(minutes, {
    summary: `${party.name} proposes this division.`,
    principles: [],
    division,
  });
  approve(minutes, draft, party);
  return minutes.close();
}

export function decideApprove(session: Mediation, ballot: Ballot): Decision<Mediation> {
  const { party } = ballot;
  const isSameDraft = ballot.draftId === undefined || ballot.draftId === session.draft?.id;
  if (isSameDraft && session.draft?.votes[party.role] === 'approved') return UNCHANGED;

  const opened = openVote(session, ballot, 'draftApproved');
  if (isRefusal(opened)) return opened;
  if (session.dispute && ballot.draftId === undefined) return UNNAMED_DRAFT;
  if (opened.draft.status !== 'pending')
    return refuse('conflict', 'draft_rejected', 'This draft has been rejected. Wait for the next.');

  approve(opened.minutes, opened.draft, party);
  return opened.minutes.close();
}

export function decideReject(
  session: Mediation,
  ballot: Ballot,
  feedback: string | undefined,
): Decision<Mediation> {
  const { role, name } = ballot.party;
  const opened =
    refuseLength(session, feedback ?? '', 'feedback') ?? openVote(session, ballot, 'draftRejected');
  if (isRefusal(opened)) return opened;

  // A draft that somebody else has just rejected still takes this party's feedback, once.
  const { minutes, draft } = opened;
  if (draft.votes[role] === 'rejected')
    return refuse('conflict', 'draft_rejected', 'You have already rejected this draft.');

  const principles = draft.status === 'pending' ? draft.principles : [];
  draft.status = 'rejected';
  draft.votes[role] = 'rejected';
  noteVoter(minutes, ballot.party);

  minutes.tell({ event: 'draft_rejected', data: { draftId: draft.id, role, name, principles } });
  minutes.post({ role, name, content: `I reject draft ${draft.number}.${feedback ? `\n${feedback}` : ''}` });
  interrupt(minutes, 'draft_rejected');
  return minutes.close();
}

/** Approving every principle approves the draft, and rejecting one rejects it. To abstain is to do neither. */
export function decideVotePrinciple(
  session: Mediation,
  { party, at }: Ballot,
  principleId: string,
  vote: 'approve' | 'reject' | 'abstain',
): Decision<Mediation> {
  const { draft } = session;
  const principle = draft?.principles.find(({ id }) => id === principleId);
  if (!draft || !principle) {
    return refuse(
      'conflict',
      'unknown_principle',
      'principle_id names no principle of the newest draft.',
      'principle_id',
    );
  }
  if (vote === 'reject') return decideReject(session, { party, at }, `Drop “${principle.title}”.`);

  const earlier = draft.approvedPrinciples[party.role] ?? [];
  if (vote === 'abstain' || earlier.includes(principleId) || !awaitsVoteOf(session, party)) return UNCHANGED;
  if (earlier.length + 1 === draft.principles.length)
    return decideApprove(session, { party, draftId: draft.id, at });

  const opened = openVote(session, { party, at }, 'principleApproved');
  if (isRefusal(opened)) return opened;

  opened.draft.approvedPrinciples[party.role] = [...earlier, principleId];
  noteVoter(opened.minutes, party);
  return opened.minutes.close();
}

export function decideEndVote(session: Mediation, at: Instant): Decision<Mediation> {
  if (session.step.awaits !== 'votes' || at < session.step.until) return UNCHANGED;

  const minutes = new Minutes(session, at, { type: 'voteLapsed' });
  endWithoutTerms(minutes, 'out_of_turns');
  return minutes.close();
}

function openVote(
  session: Mediation,
  { party, draftId, at }: Ballot,
  type: string,
): { minutes: Minutes; draft: Draft } | Refusal {
  const refusal = refuseUnlessTalking(session);
  if (refusal) return refusal;

  const minutes = new Minutes(session, at, { type, data: { role: party.role, draftId: session.draft?.id } });
  const { draft, step } = minutes.session;

  if (!draft) return refuse('conflict', 'no_draft', 'No draft has been proposed yet.');
  if (draftId !== undefined && draftId !== draft.id) {
    return refuse(
      'conflict',
      'draft_replaced',
      'A newer draft has replaced that one. Read it before you vote.',
      'draft_id',
    );
  }
  if (step.awaits === 'votes' && at >= step.until)
    return refuse('conflict', 'vote_ended', `The vote ended at ${step.until}.`);
  return { minutes, draft };
}

function approve(minutes: Minutes, draft: Draft, party: Party): void {
  draft.votes[party.role] = 'approved';
  noteVoter(minutes, party);
  minutes.tell({ event: 'draft_approved', data: { draftId: draft.id, role: party.role, name: party.name } });

  if (minutes.session.parties.every(({ role }) => draft.votes[role] === 'approved'))
    endWithAgreement(minutes, draft);
}

function noteVoter(minutes: Minutes, party: Party): void {
  Object.assign(minutes.copyOf(party), { hasVoted: true, turnsMissedInARow: 0 } satisfies Partial<Party>);
}
