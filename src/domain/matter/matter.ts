import type { Account } from '../accounts.js';
import { DEAL, type Deal } from '../deal/deal.js';
import { type Dispute, mayRead } from '../dispute/dispute.js';
import type { Requester } from '../dispute/people.js';
import { type Envelope, signersAt } from '../envelope/envelope.js';
import { ESCROW, type Escrow } from '../escrow/escrow.js';
import { MEDIATION, type Mediation } from '../mediation/mediation.js';

/** One of the cases that make up a matter. Each keeps its own audit chain, and its own readers. */
export type MatterCase =
  | { kind: 'deal'; state: Deal }
  | { kind: 'envelope'; state: Envelope; deal: Deal | null }
  | { kind: 'escrow'; state: Escrow }
  | { kind: 'dispute'; state: Dispute }
  | { kind: 'mediation'; state: Mediation };

export function mayReadCase(part: MatterCase, reader: Requester): boolean {
  switch (part.kind) {
    case 'deal':
      return DEAL.membersOf(part.state).includes(reader.id);
    case 'envelope':
      return (
        isAtEnvelope(part.state, reader) ||
        (part.deal !== null && DEAL.membersOf(part.deal).includes(reader.id))
      );
    case 'escrow':
      return reader.isAdmin || ESCROW.membersOf(part.state).includes(reader.id);
    case 'dispute':
      return mayRead(part.state, reader);
    case 'mediation':
      return MEDIATION.membersOf(part.state).includes(reader.id);
  }
}

export function titleOfCase({ kind, state }: MatterCase): string {
  if (kind === 'deal') return state.name;
  if (kind === 'escrow') return `Escrow from ${state.client.name} to ${state.freelancer.name}`;
  if (kind === 'dispute') return `Dispute ${state.jobId}`;
  return kind === 'mediation' && state.dispute ? `Session in dispute ${state.dispute.jobId}` : state.title;
}

/** The page that shows the case. */
export function pathOfCase({ kind, state }: MatterCase): string {
  if (kind === 'escrow') return '/disputes';
  if (kind === 'dispute') return `/disputes/${state.jobId}`;
  return `/${{ deal: 'deals', envelope: 'dashboard', mediation: 'agreement' }[kind]}/${state.id}`;
}

function isAtEnvelope(envelope: Envelope, { id, email }: Pick<Account, 'id' | 'email'>): boolean {
  return envelope.sender.accountId === id || signersAt(envelope, email).length > 0;
}
