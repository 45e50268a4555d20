import { type Expression, type SqlBool, sql } from 'kysely';
import type { Account } from '../../domain/accounts.js';
import { ENVELOPE, type Envelope, type EnvelopeStatus, signersAt } from '../../domain/envelope/envelope.js';
import { Refused, refuse } from '../../domain/refusal.js';
import { readCase } from '../cases/read.js';
import type { Database } from '../database.js';
import { findDealOfEnvelope } from '../matters/agreements.js';

export interface EnvelopeFilter {
  /** Those that this account sent, and those that this address is asked to sign. */
  sentBy?: string;
  sentTo?: string | null;
  statuses: readonly EnvelopeStatus[];
  hasSharedLink?: true;
}

/** The newest first. */
export async function listEnvelopes(
  db: Database,
  { sentBy, sentTo, statuses, hasSharedLink }: EnvelopeFilter,
  page: { limit: number; offset: number },
): Promise<{ envelopes: Envelope[]; total: number }> {
  // A union, since with an `or` Postgres would use neither index.
  const ids = sql<string>`(
    select case_id from case_members where account_id = ${sentBy ?? null} and kind = 'envelope'
    union select id from cases where kind = 'envelope' and ${sentTo ? asksToSign(sentTo) : sql`false`})`;

  const matching = db
    .selectFrom('cases')
    .where('id', 'in', ids)
    .where('status', 'in', statuses)
    .$if(hasSharedLink === true, (cases) => cases.where(sql<SqlBool>`state ->> 'sharedToken' is not null`));

  const rows = await matching
    .select('state')
    .orderBy('createdAt', 'desc')
    .orderBy('id')
    .limit(page.limit)
    .offset(page.offset)
    .execute();
  const { total } = await matching.select(({ fn }) => fn.countAll().as('total')).executeTakeFirstOrThrow();

  return { envelopes: rows.map(({ state }) => state as Envelope), total: Number(total) };
}

/** For what only the sender may do. */
export async function readSentEnvelope(db: Database, id: string, accountId: string): Promise<Envelope> {
  const { state } = await readCase(db, ENVELOPE, id);
  if (state.sender.accountId !== accountId || state.status === 'deleted')
    throw new Refused(ENVELOPE.notFound);
  return state;
}

/** For the sender, an account with the e-mail address of one of the signers, and the parties of a deal that sent it. */
export async function readEnvelopeOfParty(db: Database, id: string, account: Account): Promise<Envelope> {
  const { state } = await readCase(db, ENVELOPE, id);
  if (signersAt(state, account.email).length > 0) return state;

  const isRespondent =
    state.status !== 'deleted' && (await findDealOfEnvelope(db, id))?.respondent?.accountId === account.id;
  return isRespondent ? state : readSentEnvelope(db, id, account.id);
}

/** A deal's envelope is sent in its initiator's name, and the initiator is the last who should speak for the other side. */
export async function refuseActingForRespondent(db: Database, id: string, signerId: string): Promise<void> {
  if (signerId !== 'respondent' || !(await findDealOfEnvelope(db, id))) return;

  const message =
    'signerId names the other party to the deal. Only they can sign or decline, at the address that they gave.';
  throw new Refused(refuse('forbidden', 'other_party', message, 'signerId'));
}

function asksToSign(mailbox: string): Expression<SqlBool> {
  return sql`state -> 'signers' @> ${JSON.stringify([{ mailbox }])}::jsonb and status <> 'draft'`;
}
