import { sql } from 'kysely';
import { Refused, refuse } from '../domain/refusal.js';
import { type Database, inTransaction, type Transaction } from './database.js';

export const ANSWERS_KEPT_SINCE = sql<string>`now() - interval '24 hours'`;

export interface IdempotentRequest {
  accountId: string;
  key: string;
  /** A hash of what was asked. */
  fingerprint: string;
}

/**
 * Does the work once per account and key, and gives its answer again from then on.
 * The answer commits with the work's own writes, so no crash can keep one without the other,
 * and a failure keeps neither. A twin that arrives meanwhile waits on the key's row.
 */
export function answerOnce(
  db: Database,
  request: IdempotentRequest,
  work: (transaction: Transaction) => Promise<string>,
): Promise<{ answer: string; isReplay: boolean }> {
  return inTransaction(db, async (transaction) => {
    if (!(await claimKey(transaction, request))) {
      return { answer: await readAnswer(transaction, request), isReplay: true };
    }

    const answer = await work(transaction);
    await transaction
      .updateTable('idempotentRequests')
      .set({ answer })
      .where('accountId', '=', request.accountId)
      .where('key', '=', request.key)
      .execute();
    return { answer, isReplay: false };
  });
}

async function claimKey(transaction: Transaction, request: IdempotentRequest): Promise<boolean> {
  const claimed = await transaction
    .insertInto('idempotentRequests')
    .values(request)
    .onConflict((conflict) =>
      conflict
        .columns(['accountId', 'key'])
        .doUpdateSet({ fingerprint: request.fingerprint, answer: null, createdAt: sql`now()` })
        .where('idempotentRequests.createdAt', '<', ANSWERS_KEPT_SINCE),
    )
    .returning('key')
    .executeTakeFirst();
  return claimed !== undefined;
}

async function readAnswer(transaction: Transaction, request: IdempotentRequest): Promise<string> {
  const { fingerprint, answer } = await transaction
    .selectFrom('idempotentRequests')
    .select(['fingerprint', 'answer'])
    .where('accountId', '=', request.accountId)
    .where('key', '=', request.key)
    .$narrowType<{ answer: string }>()
    .executeTakeFirstOrThrow();

  // Replaying here would tell the caller that something was stored which never was.
  if (fingerprint !== request.fingerprint) {
    const message = 'This Idempotency-Key was already used for a different request. Send a new key.';
    throw new Refused(refuse('conflict', 'idempotency_key_reused', message, 'Idempotency-Key'));
  }
  return answer;
}
