import { sql } from 'kysely';
import { Refused, refuse } from '../domain/refusal.js';
import { mintToken } from '../tokens.js';
import { type Database, inTransaction, type Transaction } from './database.js';
import { prepare } from './prepared.js';
import { Keyring } from './secrets/keyring.js';
import { ensureServerSecret } from './server-secrets.js';

const A_DAY_AGO = "now() - interval '24 hours'";
export const ANSWERS_KEPT_SINCE = sql.raw<string>(A_DAY_AGO);

export interface IdempotentRequest {
  accountId: string;
  key: string;
  /** A hash of what was asked. */
  fingerprint: string;
}

const claimKey = prepare(`
  insert into idempotent_requests as kept (account_id, key, fingerprint) values ($1, $2, $3)
  on conflict (account_id, key) do update set fingerprint = $3, answer = null, created_at = now()
  where kept.created_at < ${A_DAY_AGO}
  returning key
`);

const keepAnswer = prepare('update idempotent_requests set answer = $3 where account_id = $1 and key = $2');

/** Answers have a key of their own among the stored secrets, so that a rotation need not rewrite a day of them. */
export async function openAnswerKeyring(db: Database): Promise<Keyring> {
  return new Keyring([await ensureServerSecret(db, 'answer-key', () => mintToken())]);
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
  const { accountId, key, fingerprint } = request;

  return inTransaction(db, async (transaction) => {
    const [claim] = await claimKey(transaction, accountId, key, fingerprint);
    if (!claim) return { answer: await readAnswer(transaction, request), isReplay: true };

    const answer = await work(transaction);
    await keepAnswer(transaction, accountId, key, answer);
    return { answer, isReplay: false };
  });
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
