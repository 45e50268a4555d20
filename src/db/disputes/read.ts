import { type RawBuilder, sql } from 'kysely';
import type { Account } from '../../domain/accounts.js';
import { DISPUTE, type Dispute, mayRead, NOT_INVOLVED } from '../../domain/dispute/dispute.js';
import type { Requester } from '../../domain/dispute/people.js';
import { Refused } from '../../domain/refusal.js';
import { readCase } from '../cases/read.js';
import type { Database } from '../database.js';
import { readRequester } from './people.js';

/** Every case on the server, or an account's: all in which it is involved, or those that await its decision. */
type Selection = 'all' | { involving: string } | { before: string };

interface Listing {
  selection: Selection;
  statuses?: readonly string[] | undefined;
  limit: number;
  offset: number;
}

export async function disputeIdOf(db: Database, jobId: number): Promise<string> {
  const job = await db
    .selectFrom('disputeJobs')
    .select('disputeId')
    .where('jobId', '=', String(jobId))
    .executeTakeFirst();
  if (!job) throw new Refused(DISPUTE.notFound);
  return job.disputeId;
}

/** For those involved, and for staff. */
export async function readDispute(
  db: Database,
  jobId: number,
  account: Account,
): Promise<{ dispute: Dispute; requester: Requester }> {
  const { state: dispute } = await readCase(db, DISPUTE, await disputeIdOf(db, jobId));
  const requester = await readRequester(db, account);
  if (!mayRead(dispute, requester)) throw new Refused(NOT_INVOLVED);

  return { dispute, requester };
}

/** The newest first, except that a neutral's queue starts with the nearest deadline. */
export async function listContractCases<State>(
  db: Database,
  kind: 'dispute' | 'escrow',
  { selection, statuses, limit, offset }: Listing,
): Promise<{ cases: State[]; total: number }> {
  let matching = db.selectFrom('cases').where('kind', '=', kind).where(conditionOf(selection, kind));
  if (statuses) matching = matching.where('status', 'in', statuses);

  const isQueue = selection !== 'all' && 'before' in selection;
  const rows = await matching
    .select('state')
    .orderBy(isQueue ? sql`state->'schedule'->>'deadline'` : sql`created_at desc`)
    .orderBy('id')
    .limit(limit)
    .offset(offset)
    .execute();
  const { total } = await matching.select(({ fn }) => fn.countAll().as('total')).executeTakeFirstOrThrow();

  return { cases: rows.map(({ state }) => state as State), total: Number(total) };
}

function conditionOf(selection: Selection, kind: string): RawBuilder<boolean> {
  if (selection === 'all') return sql`true`;

  const accountId = 'before' in selection ? selection.before : selection.involving;
  const isMember = sql`id in (select case_id from case_members where account_id = ${accountId} and kind = ${kind})`;
  const hasSitting = (condition: RawBuilder<unknown>): RawBuilder<boolean> => sql`exists (
    select from jsonb_array_elements(state->'sittings') as sitting
    where sitting->'person'->>'id' = ${accountId} and ${condition})`;

  if ('before' in selection) {
    return sql`${isMember} and ${hasSitting(sql`sitting->>'ending' is null and sitting->>'vote' is null`)}`;
  }
  const wasNotWithdrawn = sql`sitting->>'ending' is distinct from 'withdrawn'`;
  return sql`${isMember} and (not ${hasSitting(sql`true`)} or ${hasSitting(wasNotWithdrawn)})`;
}
