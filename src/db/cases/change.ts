/**
 * The one path by which any case changes: lock it, apply a pure rule, and store the new state with its
 * audit events, its effects and the signal for its workflow, all in one transaction.
 */
import { type Actor, type ChainHead, EMPTY_CHAIN, extendChain, WORKFLOW } from '../../domain/audit.js';
import {
  type CaseState,
  type CaseType,
  type Change,
  type Decision,
  type Opening,
  UNCHANGED,
} from '../../domain/case.js';
import { orThrow, type Refusal, Refused } from '../../domain/refusal.js';
import type { Standing, WorkflowCommand } from '../../domain/standing.js';
import type { Instant } from '../../domain/time.js';
import { type Database, inTransaction, type Transaction } from '../database.js';
import { queueLetters } from '../mails.js';
import { insertEntries } from '../mediations/transcript.js';
import { queueSignals } from '../outbox.js';
import { queueAnnouncements } from '../webhooks/deliveries.js';
import { insertAuditEvents } from './audit.js';
import { insertFiles } from './files.js';
import { insertMembers } from './members.js';
import { insertTokens } from './tokens.js';

/** Who changes a case, and when. */
export interface Occasion {
  actor: Actor;
  at: Instant;
}

export interface StoredCase<State> {
  state: State;
  version: number;
}

interface LockedCase<State> extends StoredCase<State> {
  chain: ChainHead;
}

export function openCase<State extends CaseState>(
  db: Database,
  type: CaseType<State, Standing>,
  occasion: Occasion,
  decision: Opening<State> | Refusal,
): Promise<State> {
  const opening = orThrow(decision);

  return inTransaction(db, async (transaction) => {
    const nothingYet = { state: opening.state, version: 0, chain: EMPTY_CHAIN };
    return (await store(transaction, type, occasion, nothingYet, opening)).state;
  });
}

/** Resolves to the case as the rule left it. A refusal is thrown as `Refused`, and nothing is stored. */
export function changeCase<State extends CaseState>(
  db: Database,
  type: CaseType<State, Standing>,
  id: string,
  occasion: Occasion,
  rule: (state: State, version: number) => Decision<State>,
): Promise<StoredCase<State>> {
  return inTransaction(db, async (transaction) => {
    const before = await lockCase(transaction, type, id);
    const decision = orThrow(rule(before.state, before.version));

    return decision === UNCHANGED ? before : store(transaction, type, occasion, before, decision);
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

async function lockCase<State extends CaseState>(
  transaction: Transaction,
  type: CaseType<State, Standing>,
  id: string,
): Promise<LockedCase<State>> {
  const row = await transaction
    .selectFrom('cases')
    .select(['state', 'version', 'auditLength', 'auditHash'])
    .where('id', '=', id)
    .where('kind', '=', type.kind)
    .forNoKeyUpdate()
    .executeTakeFirst();
  if (!row) throw new Refused(type.notFound);

  return {
    state: row.state as State,
    version: row.version,
    chain: { length: row.auditLength, hash: row.auditHash },
  };
}

async function store<State extends CaseState>(
  transaction: Transaction,
  type: CaseType<State, Standing>,
  { actor, at }: Occasion,
  before: LockedCase<State>,
  change: Change<State>,
): Promise<StoredCase<State>> {
  const { kind } = type;
  const state = change.state ?? before.state;
  const version = change.state ? before.version + 1 : before.version;
  const standing = type.standingOf(state, version);
  const { head, added } = extendChain(before.chain, change.events, { caseId: state.id, actor, at });

  const row = {
    status: state.status,
    version,
    state: JSON.stringify(state),
    standing: JSON.stringify(standing),
    dueAt: standing.dueAt,
    auditLength: head.length,
    auditHash: head.hash,
  };
  const isNew = before.version === 0;
  if (isNew)
    await transaction
      .insertInto('cases')
      .values({ ...row, id: state.id, kind, createdAt: at })
      .execute();
  else await transaction.updateTable('cases').set(row).where('id', '=', state.id).execute();

  const known = isNew ? [] : type.membersOf(before.state);
  const newcomers = type.membersOf(state).filter((accountId) => !known.includes(accountId));

  await insertAuditEvents(transaction, added);
  await insertMembers(transaction, kind, state.id, newcomers);
  await insertTokens(transaction, state.id, change.tokens ?? []);
  await insertFiles(transaction, state.id, change.files ?? []);
  await insertEntries(transaction, state.id, change.transcript ?? []);

  // A workflow learns of its own changes from the activity's result, so a signal would only cost it a task.
  const isNews = change.state !== undefined && actor.kind !== 'workflow';
  await queueSignals(transaction, [
    ...(isNews ? [{ kind, signal: change.events[0].type, standing }] : []),
    ...(await queueAnnouncements(transaction, change.announcements ?? [], at)),
    ...(await queueLetters(transaction, standing.accountId, change.letters ?? [], at)),
  ]);

  return { state, version };
}
