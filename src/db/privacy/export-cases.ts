/** A case's state also holds the other side's playbook, offers and links, so only the account's own parts are picked. */
import { sql } from 'kysely';
import type { Account } from '../../domain/accounts.js';
import { type Envelope, signersAt } from '../../domain/envelope/envelope.js';
import type { Database } from '../database.js';

export function exportCases(db: Database, accountId: string): Promise<object[]> {
  // Escrows and disputes name a person by `id`. In the other kinds, an `id` is not an account's.
  const isOwn = sql`case when cases.kind in ('escrow', 'dispute')
    then '$.* ? (@.id == $account)' else '$.* ? (@.accountId == $account)' end::jsonpath`;

  return db
    .selectFrom('caseMembers')
    .innerJoin('cases', 'cases.id', 'caseMembers.caseId')
    .select([
      'id',
      'cases.kind',
      'status',
      'createdAt',
      sql`coalesce(state ->> 'title', state ->> 'name', state ->> 'reason')`.as('title'),
      sql`jsonb_path_query_array(state, ${isOwn}, ${JSON.stringify({ account: accountId })})`.as(
        'recordedAs',
      ),
      sql`'/cases/' || id || '/evidence'`.as('evidencePath'),
    ])
    .where('accountId', '=', accountId)
    .orderBy('position')
    .execute();
}

/** With the address and the browser that each came from. A signer acts in cases of which they are no member. */
export function exportActions(db: Database, accountId: string): Promise<object[]> {
  return db
    .selectFrom('auditEvents')
    .select(['caseId', 'type', 'at', 'actor'])
    .where(sql`actor ->> 'accountId'`, '=', accountId)
    .orderBy('at')
    .execute();
}

export async function exportMessages(db: Database, accountId: string): Promise<object[]> {
  const { rows } = await sql<object>`
    select case_id, at, data ->> 'content' as content
    from case_members join cases on cases.id = case_id join transcript_entries using (case_id)
    where account_id = ${accountId} and event = 'message'
      and state -> 'parties' @> jsonb_build_array(jsonb_build_object('accountId', account_id, 'role', data -> 'role'))
    order by position, sequence
  `.execute(db);
  return rows;
}

export async function exportSignatures(db: Database, { email }: Account): Promise<object[]> {
  if (email === null) return [];

  const rows = await db
    .selectFrom('cases')
    .select('state')
    .where('kind', '=', 'envelope')
    .where(sql<boolean>`state -> 'signers' @> ${JSON.stringify([{ mailbox: email }])}`)
    .orderBy('createdAt')
    .execute();

  return rows
    .map(({ state }) => state as Envelope)
    .flatMap((envelope) =>
      signersAt(envelope, email).map(({ name, viewedAt, signature }) => ({
        caseId: envelope.id,
        title: envelope.title,
        name,
        viewedAt,
        signature,
      })),
    );
}
