/**
 * The one path by which any case changes: read it, apply a pure rule, and store the new state with its
 * audit events, its effects and the signal for its workflow, all or nothing, and only if the case has not moved.
 */
import { type Actor, EMPTY_CHAIN, extendChain, WORKFLOW } from '../../domain/audit.js';
import {
  type CaseState,
  type CaseType,
  type Change,
  type Decision,
  type Opening,
  UNCHANGED,
} from '../../domain/case.js';
import { orThrow, type Refusal } from '../../domain/refusal.js';
import type { Standing, WorkflowCommand } from '../../domain/standing.js';
import type { Instant } from '../../domain/time.js';
import { type Database, inTransaction } from '../database.js';
import { queueLetters } from '../mails.js';
import { queueSignals } from '../outbox.js';
import { queueAnnouncements } from '../webhooks/deliveries.js';
import { hasSubscribers } from '../webhooks/subscribers.js';
import { insertFiles } from './files.js';
import { type CaseAsRead, lockCase, readCase } from './read.js';
import { type CaseWrite, fitsInWrite, writeCase } from './write.js';

/** Who changes a case, and when. */
export interface Occasion {
  actor: Actor;
  at: Instant;
}

export interface StoredCase<State> {
  state: State;
  version: number;
}

export async function openCase<State extends CaseState>(
  db: Database,
  type: CaseType<State, Standing>,
  occasion: Occasion,
  decision: Opening<State> | Refusal,
): Promise<State> {
  const opening = orThrow(decision);
  const nothingYet = { state: opening.state, version: 0, chain: EMPTY_CHAIN };

  const stored = await store(db, type, occasion, nothingYet, opening);
  if (!stored) throw new Error(`The ${type.kind} ${opening.state.id} was opened twice.`);
  return stored.state;
}

/**
 * Resolves to the case as the rule left it. A refusal is thrown as `Refused`, and nothing is stored.
 * If another change comes between the read and the write, the rule is applied again, under the case's lock.
 */
export async function changeCase<State extends CaseState>(
  db: Database,
  type: CaseType<State, Standing>,
  id: string,
  occasion: Occasion,
  rule: (state: State, version: number) => Decision<State>,
  /** Spares a read, for a caller that has made it this very moment. */
  justRead?: CaseAsRead<State>,
): Promise<StoredCase<State>> {
  async function apply(within: Database, before: CaseAsRead<State>): Promise<StoredCase<State> | undefined> {
    const decision = orThrow(rule(before.state, before.version));
    return decision === UNCHANGED ? before : store(within, type, occasion, before, decision);
  }

  // A caller's transaction may rest on what the rule saw even if that changes nothing, so it always takes the lock.
  if (!db.isTransaction) {
    const uncontested = await apply(db, justRead ?? (await readCase(db, type, id)));
    if (uncontested) return uncontested;
  }

  return inTransaction(db, async (transaction) => {
    const stored = await apply(transaction, await lockCase(transaction, type, id));
    if (!stored) throw new Error(`The ${type.kind} ${id} moved while it was locked.`);
    return stored;
  });
}

/** Applies a rule on a workflow's order, unless the case has moved on, and tells the workflow where it now stands. */
export async function obeyWorkflow<State extends CaseState, CaseStanding extends Standing>(
  db: Database,
  type: CaseType<State, CaseStanding>,
  command: WorkflowCommand,
  rule: (state: State, at: Instant) => Decision<State>,
): Promise<CaseStanding> {
  const { at } = command;
  const after = await changeCase(db, type, command.id, { actor: WORKFLOW, at }, (state, version) =>
    version === command.version ? rule(state, at) : UNCHANGED,
  );
  return type.standingOf(after.state, after.version);
}

/** Resolves to undefined, with nothing stored, if the case is no longer as it was `before`. */
async function store<State extends CaseState>(
  db: Database,
  type: CaseType<State, Standing>,
  occasion: Occasion,
  before: CaseAsRead<State>,
  change: Change<State>,
): Promise<StoredCase<State> | undefined> {
  const { letters = [], announcements = [] } = change;
  const otherFiles = change.files?.filter((file) => !fitsInWrite(file)) ?? [];
  const write = writeOf(type, occasion, before, change);
  const { state, version, standing, at } = write;

  const hasEffects = otherFiles.length > 0 || letters.length > 0 || (await hasSubscribers(db, announcements));
  if (!hasEffects) return (await writeCase(db, write)) ? { state, version } : undefined;

  return inTransaction(db, async (transaction) => {
    if (!(await writeCase(transaction, write))) return undefined;

    await insertFiles(transaction, state.id, otherFiles);
    await queueSignals(transaction, [
      ...(await queueAnnouncements(transaction, announcements, at)),
      ...(await queueLetters(transaction, standing.accountId, letters, at)),
    ]);
    return { state, version };
  });
}

function writeOf<State extends CaseState>(
  type: CaseType<State, Standing>,
  { actor, at }: Occasion,
  before: CaseAsRead<State>,
  change: Change<State>,
): CaseWrite & { state: State } {
  const state = change.state ?? before.state;
  const version = change.state ? before.version + 1 : before.version;
  const { head, added } = extendChain(before.chain, change.events, { caseId: state.id, actor, at });
  const known = before.version === 0 ? [] : type.membersOf(before.state);

  // A workflow learns of its own changes from the activity's result, so a signal would only cost it a task.
  const isNews = change.state !== undefined && actor.kind !== 'workflow';

  return {
    kind: type.kind,
    at,
    state,
    version,
    standing: type.standingOf(state, version),
    lengthBefore: before.chain.length,
    head,
    events: added,
    newMembers: type.membersOf(state).filter((accountId) => !known.includes(accountId)),
    tokens: change.tokens ?? [],
    transcript: change.transcript ?? [],
    files: change.files?.filter(fitsInWrite) ?? [],
    signal: isNews ? change.events[0].type : null,
  };
}
