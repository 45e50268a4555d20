import { sql } from 'kysely';
import type { CaseKind } from '../../domain/standing.js';
import { DAY, type Instant, MINUTE, secondsAfter } from '../../domain/time.js';
import type { Database } from '../database.js';

/** Work that fell due a moment ago is simply being done. */
export const OVERDUE_AFTER = MINUTE;
export const MODEL_DAYS = 30;

export interface Overview {
  cases: CaseCounts[];
  outbox: { signals: number; lagSeconds: number };
  /** Given up counts those that were queued in the last day. */
  deliveries: Record<'webhook' | 'mail', { retrying: number; givenUp: number }>;
  /** Over the last `MODEL_DAYS`. */
  models: ModelTotals[];
}

interface CaseCounts {
  kind: CaseKind;
  open: number;
  dueInADay: number;
  overdue: number;
}

export interface ModelTotals {
  model: string;
  calls: number;
  faults: number;
  inputTokens: number;
  outputTokens: number;
}

export const CASE_KINDS = [
  'deal',
  'envelope',
  'mediation',
  'escrow',
  'dispute',
] as const satisfies CaseKind[];

/** The figures that the admin's page and the metrics both show. */
export async function readOverview(db: Database, at: Instant): Promise<Overview> {
  return {
    cases: await countOpenCases(db, at),
    outbox: await measureOutbox(db),
    deliveries: await countFailingDeliveries(db, secondsAfter(at, -DAY)),
    models: await totalModelCalls(db, secondsAfter(at, -MODEL_DAYS * DAY)),
  };
}

async function countOpenCases(db: Database, at: Instant): Promise<CaseCounts[]> {
  const [late, tomorrow] = [secondsAfter(at, -OVERDUE_AFTER), secondsAfter(at, DAY)];

  const { rows } = await sql<CaseCounts>`
    select kind, count(*)::integer as open,
      count(*) filter (where due_at between ${late} and ${tomorrow})::integer as due_in_a_day,
      count(*) filter (where due_at < ${late})::integer as overdue
    from open_cases group by kind
  `.execute(db);

  return CASE_KINDS.map(
    (kind) => rows.find((row) => row.kind === kind) ?? { kind, open: 0, dueInADay: 0, overdue: 0 },
  );
}

function measureOutbox(db: Database): Promise<Overview['outbox']> {
  return db
    .selectFrom('outbox')
    .select([
      sql<number>`count(*)::integer`.as('signals'),
      sql<number>`greatest(extract(epoch from now() - min(created_at)), 0)::float8`.as('lagSeconds'),
    ])
    .executeTakeFirstOrThrow();
}

async function countFailingDeliveries(db: Database, since: Instant): Promise<Overview['deliveries']> {
  const hasFailed = sql`standing ->> 'phase' = 'failed' and created_at > ${since}`;

  return db
    .selectNoFrom([
      sql<Overview['deliveries']['webhook']>`json_build_object(
        'retrying', (select count(*) from webhook_deliveries where due_at is not null and standing -> 'failedTries' > '0'),
        'givenUp', (select count(*) from webhook_deliveries where ${hasFailed})
      )`.as('webhook'),
      sql<Overview['deliveries']['mail']>`json_build_object(
        'retrying', (select count(*) from mails where due_at is not null and error is not null),
        'givenUp', (select count(*) from mails where ${hasFailed})
      )`.as('mail'),
    ])
    .executeTakeFirstOrThrow();
}

async function totalModelCalls(db: Database, since: Instant): Promise<ModelTotals[]> {
  const { rows } = await sql<ModelTotals>`
    select model, count(*)::integer as calls, count(fault)::integer as faults,
      coalesce(sum(input_tokens), 0)::float8 as input_tokens, coalesce(sum(output_tokens), 0)::float8 as output_tokens
    from model_calls where at > ${since} group by model order by model
  `.execute(db);
  return rows;
}
