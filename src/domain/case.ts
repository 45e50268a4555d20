import type { Letter } from './letter.js';
import type { TranscriptEntry } from './mediation/transcript.js';
import type { Refusal } from './refusal.js';
import type { CaseKind, Standing } from './standing.js';
import type { Announcement } from './webhooks/events.js';

/** What the transaction path needs to know about one kind of case. */
export interface CaseType<State extends CaseState, CaseStanding extends Standing> {
  kind: CaseKind;
  notFound: Refusal;
  /** For an account that takes no part in the case. Without it, the account is told `notFound`. */
  notMember?: Refusal;
  standingOf(state: State, version: number): CaseStanding;
  /** The accounts that take part, and so find the case in their lists. */
  membersOf(state: State): string[];
}

export interface CaseState {
  id: string;
  /** As the case's protocol shows it. Lists filter on it. */
  status: string;
}

/** What a rule answers: a change, a refusal, or that there is nothing to do. */
export type Decision<State> = Change<State> | Refusal | typeof UNCHANGED;

export const UNCHANGED = 'unchanged';

/** Everything in a change is stored in one transaction, or none of it is. */
export interface Change<State> {
  /** Left out when only the audit trail grows, as when somebody verifies a document. */
  state?: State;
  /** The first one names the signal that the workflow gets. */
  events: [CaseEvent, ...CaseEvent[]];
  announcements?: Announcement[];
  letters?: Letter[];
  tokens?: CaseToken[];
  files?: CaseFile[];
  transcript?: TranscriptEntry[];
}

export interface Opening<State> extends Change<State> {
  state: State;
}

export interface CaseEvent {
  /** What happened, in the past tense: `signerSigned`. */
  type: string;
  data?: Record<string, unknown>;
}

/** A secret by which somebody without the case's id finds it: an invite, a signer's link. */
export interface CaseToken {
  token: string;
  /** Whom in the case it stands for. */
  holder: string;
}

/** Content that is too large for the case's state. A file never changes once it is stored. */
export interface CaseFile {
  name: string;
  bytes: Uint8Array;
  /** Set on a sealed PDF. Its hash is asserted in the public log, in the transaction that stores it. */
  isSealed?: boolean;
}
