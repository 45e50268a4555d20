import type { Instant } from '../time.js';
import type { Draft, Mediation, Outcome, Principle, Role, Ruling } from './mediation.js';

export const MEDIATOR_NAME = 'Mediator';

export interface Said {
  role: Role | 'mediator';
  name: string;
  content: string;
  /** On the mediator's own words, as against a notice: which of its turns they answer. */
  mediatorTurn?: number;
  ruling?: Ruling;
}

/** The events that every party is told, with what each holds. */
export interface Happenings {
  message: Said;
  turn_update: {
    speaker: { role: Role; name: string } | null;
    until: Instant | null;
    isMediatorResponding: boolean;
  };
  party_joined: { role: Role; name: string };
  draft_proposed: Pick<Draft, 'id' | 'summary' | 'principles' | 'division'>;
  draft_approved: { draftId: string; role: Role; name: string };
  draft_rejected: { draftId: string; role: Role; name: string; principles: Principle[] };
  agreement_finalized: { principles: Principle[] };
  binding_deadline_proposed: { turnsEach: number };
  binding_deadline_accepted: { role: Role; name: string; consent: 'explicit' | 'implied' };
  binding_deadline_rejected: { role: Role; name: string };
  binding_deadline_active: { turnsEach: number };
  binding_deadline_reached: { turnsEach: number };
  session_closed: Omit<Outcome, 'ruling' | 'principles'>;
}

export type Happening = {
  [Event in keyof Happenings]: { event: Event; data: Happenings[Event] };
}[keyof Happenings];

export type TranscriptEntry = Happening & {
  /** From 1, without gaps. */
  sequence: number;
  at: Instant;
};

export interface Message extends Said {
  id: string;
  at: Instant;
}

/** Short enough for a ruling to cite. Holding the session's id keeps it from passing as another session's. */
export function messageIdOf(sessionId: string, sequence: number): string {
  return `msg_${sessionId.slice(0, 8)}_${sequence}`;
}

/** Where in the session's transcript the id points, if it is one of that session's at all. */
export function sequenceOf(sessionId: string, messageId: string): number | undefined {
  const sequence = Number(/_(\d{1,9})$/.exec(messageId)?.[1]);
  return messageIdOf(sessionId, sequence) === messageId && !Number.isNaN(sequence) ? sequence : undefined;
}

export function messagesAmong(sessionId: string, entries: TranscriptEntry[]): Message[] {
  return entries.flatMap((entry) =>
    entry.event === 'message'
      ? [{ ...entry.data, id: messageIdOf(sessionId, entry.sequence), at: entry.at }]
      : [],
  );
}

export function turnOf({ step, parties }: Mediation): Happenings['turn_update'] {
  const holder = parties.find(({ role }) => step.awaits === 'party' && role === step.role);

  return {
    speaker: holder ? { role: holder.role, name: holder.name } : null,
    until: 'until' in step ? step.until : null,
    isMediatorResponding: step.awaits === 'mediator' || step.awaits === 'ruling',
  };
}
