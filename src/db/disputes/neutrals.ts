import { type RawBuilder, sql } from 'kysely';
import type { Role } from '../../domain/dispute/people.js';
import type { Neutral } from '../../domain/dispute/selection.js';
import type { Instant } from '../../domain/time.js';
import type { Database } from '../database.js';

/** A registered neutral and their track record, which is counted from the sittings of their cases. */
export interface NeutralRecord {
  accountId: string;
  role: Role;
  name: string;
  categories: string[];
  isActive: boolean;
  addedAt: Instant;
  total: number;
  open: number;
  decided: number;
  escalated: number;
  /** Cases that stalled or timed out before them. */
  missed: number;
  forClient: number;
  forFreelancer: number;
  split: number;
  medianSeconds: number | null;
}

const SITTINGS = sql`
  from case_members
  join cases on cases.id = case_members.case_id
  cross join jsonb_array_elements(cases.state->'sittings') as sitting
  where case_members.account_id = neutrals.account_id and case_members.kind = 'dispute'
    and sitting->'person'->>'id' = neutrals.account_id and sitting->>'role' = neutrals.role`;

/** The longest registered first. */
export async function listActiveNeutrals(db: Database): Promise<Neutral[]> {
  const rows = await db
    .selectFrom('neutrals')
    .innerJoin('accounts', 'accounts.id', 'neutrals.accountId')
    .select(['accounts.id', 'neutrals.name', 'email', 'role', 'categories'])
    .select(
      sql<number>`(select count(*)::int ${SITTINGS} and cases.due_at is not null and sitting->>'ending' is null)`.as(
        'openCases',
      ),
    )
    .where('isActive', '=', true)
    .orderBy('addedAt')
    .execute();

  return rows.map(({ id, name, email, ...neutral }) => ({ ...neutral, person: { id, name, email } }));
}

export async function listNeutralRecords(
  db: Database,
  { role, accountId }: { role?: Role; accountId?: string } = {},
): Promise<NeutralRecord[]> {
  const count = (condition: RawBuilder<unknown>): RawBuilder<number> =>
    sql`(count(*) filter (where ${condition}))::int`;
  const isDecided = sql`sitting->>'ending' = 'decided'`;
  // A panel's votes are secret until its dispute is over, which is when a sitting counts as decided.
  const decidedAs = (outcome: string): RawBuilder<number> =>
    count(sql`${isDecided} and sitting->'vote'->>'decision' = ${outcome}`);

  const { rows } = await sql<NeutralRecord>`
    select neutrals.*, record.* from neutrals, lateral (
      select count(distinct cases.id)::int as total,
        ${count(sql`sitting->>'ending' is null`)} as open,
        ${count(isDecided)} as decided,
        ${count(sql`sitting->>'ending' = 'escalated'`)} as escalated,
        ${count(sql`sitting->>'ending' in ('stalled', 'timedOut')`)} as missed,
        ${decidedAs('FavorClient')} as for_client,
        ${decidedAs('FavorFreelancer')} as for_freelancer,
        ${decidedAs('Split')} as split,
        (percentile_cont(0.5) within group (
          order by extract(epoch from (sitting->>'until')::timestamptz - (sitting->>'since')::timestamptz)
        ) filter (where ${isDecided}))::int as median_seconds
      ${SITTINGS}
    ) as record
    where role = coalesce(${role ?? null}, role) and account_id = coalesce(${accountId ?? null}, account_id)
    order by role, added_at`.execute(db);
  return rows;
}
