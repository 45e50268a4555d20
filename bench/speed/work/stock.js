import { randomUUID } from 'node:crypto';
import { sql } from 'kysely';
import { times } from '../../engine/numbers.js';
import { repeat } from '../load.js';
import { makeAccounts, pairsOf } from './accounts.js';
import { openDeal, storePlaybook } from './deals.js';
import { createEnvelope } from './envelopes.js';
import { sessionAwaitingPost } from './sessions.js';

/** New accounts, each with a playbook and with the ids of a session, an envelope and a deal made through the API. */
export async function makeCustomers(api, database, count) {
  const pairs = pairsOf(await makeAccounts(database, count));

  return repeat(count, 16, async (index) => {
    const [account] = pairs[index];
    const playbook = await storePlaybook(api, account);

    return {
      ...account,
      playbook,
      session: await sessionAwaitingPost(api, database, pairs[index]),
      envelope: await createEnvelope(api, account),
      deal: await openDeal(api, account, playbook),
    };
  });
}

/**
 * Copies the customers' cases of one kind inside Postgres, since making 100,000 through the API would take minutes.
 * A copy has all the rows of its original but the tokens. Resolves to `{ customer, id }` for each.
 */
export async function copyCases({ db }, customers, kind, count) {
  const copies = times(count, (index) => ({
    customer: customers[index % customers.length],
    id: randomUUID(),
  }));
  const ids = copies.map(({ id }) => id);
  const originals = copies.map(({ customer }) => customer[kind]);

  const rowsOf = (table, column) => sql`
    unnest(${ids}::text[], ${originals}::text[]) as copy (id, original)
    join ${sql.table(table)} as source on ${sql.ref(`source.${column}`)} = copy.original`;

  await sql`
    with copied_cases as (
      insert into cases (id, kind, status, version, state, standing, due_at, audit_length, audit_hash, created_at)
      select copy.id, kind, status, version, state || jsonb_build_object('id', copy.id),
        standing || jsonb_build_object('id', copy.id), due_at, audit_length, audit_hash, clock_timestamp()
      from ${rowsOf('cases', 'id')}
    ), copied_members as (
      insert into case_members (case_id, account_id, kind)
      select copy.id, account_id, kind from ${rowsOf('case_members', 'case_id')}
    ), copied_files as (
      insert into case_files (case_id, name, bytes)
      select copy.id, name, bytes from ${rowsOf('case_files', 'case_id')}
    ), copied_entries as (
      insert into transcript_entries (case_id, sequence, at, event, data)
      select copy.id, sequence, at, event, data from ${rowsOf('transcript_entries', 'case_id')}
    )
    insert into audit_events (case_id, sequence, type, at, actor, data, previous_hash, hash)
    select copy.id, sequence, type, at, actor, data, previous_hash, hash
    from ${rowsOf('audit_events', 'case_id')}`.execute(db);

  return copies;
}

/** Does now what Postgres would otherwise do about the copies in the middle of a measurement. */
export async function settle({ db }) {
  await sql`vacuum analyze`.execute(db);
  await sql`checkpoint`.execute(db);
}
