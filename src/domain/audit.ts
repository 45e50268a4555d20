import type { CaseEvent } from './case.js';
import { canonicalJson, sha256 } from './hashing.js';
import type { Instant } from './time.js';

export interface Actor {
  /** A `guest` has no account and came by a link. `workflow` is the case's own; `server` is Pacta otherwise. */
  kind: 'account' | 'guest' | 'workflow' | 'server';
  name: string;
  accountId?: string;
  ipAddress?: string;
  userAgent?: string;
}

export const WORKFLOW: Actor = { kind: 'workflow', name: 'Pacta' };
export const SERVER: Actor = { kind: 'server', name: 'Pacta' };

export interface AuditEvent {
  caseId: string;
  /** From 1. */
  sequence: number;
  type: string;
  at: Instant;
  actor: Actor;
  data: Record<string, unknown>;
  previousHash: string;
  hash: string;
}

/** The end of a case's chain. It is kept with the case, so that events cut off the end are missed too. */
export interface ChainHead {
  length: number;
  hash: string;
}

export const EMPTY_CHAIN: ChainHead = { length: 0, hash: '0'.repeat(64) };

export function extendChain(
  head: ChainHead,
  events: CaseEvent[],
  occasion: { caseId: string; actor: Actor; at: Instant },
): { head: ChainHead; added: AuditEvent[] } {
  const added: AuditEvent[] = [];
  let { length, hash } = head;

  for (const { type, data = {} } of events) {
    length += 1;
    const event = { ...occasion, sequence: length, type, data, previousHash: hash };
    hash = hashOf(event);
    added.push({ ...event, hash });
  }
  return { head: { length, hash }, added };
}

export function isChainIntact(events: AuditEvent[], head: ChainHead): boolean {
  let hash = EMPTY_CHAIN.hash;

  for (const event of events) {
    if (event.previousHash !== hash || event.hash !== hashOf(event)) return false;
    hash = event.hash;
  }
  return events.length === head.length && hash === head.hash;
}

/** Who acted, without the IP address and the browser, which one party has no business learning of another. */
export function withoutTraces({ kind, name, accountId }: Actor): Actor {
  return { kind, name, accountId };
}

/** Ties an actor's traces to their event. It stays on the server, since an address could be guessed from it. */
export function traceHashOf({ hash, actor: { ipAddress, userAgent } }: AuditEvent): string {
  return sha256(canonicalJson({ hash, ipAddress, userAgent }));
}

/** Leaves the traces out, so that a chain can be handed over and checked without them. */
function hashOf({ caseId, sequence, type, at, actor, data, previousHash }: Omit<AuditEvent, 'hash'>): string {
  return sha256(
    canonicalJson({ caseId, sequence, type, at, actor: withoutTraces(actor), data, previousHash }),
  );
}
