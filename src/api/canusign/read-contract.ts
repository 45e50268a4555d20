import { findCaseByToken } from '../../db/cases/tokens.js';
import type { Database } from '../../db/database.js';
import { readSentEnvelope } from '../../db/signing/envelopes.js';
import type { Account } from '../../domain/accounts.js';
import type { Envelope } from '../../domain/envelope/envelope.js';
import { Refused, refuse } from '../../domain/refusal.js';
import { isSharedToken } from '../signing/links.js';

const NOT_FOUND = refuse('not_found', 'contract_not_found', 'No contract has this id or token.', 'id');

/** By its id or its token. Another account's token finds nothing, so this is no place to guess them. */
export async function readContract(
  db: Database,
  { account, params: { id } }: { account: Account; params: { id: string } },
): Promise<Envelope> {
  const byToken = isSharedToken(id) ? await findCaseByToken(db, 'envelope', id.toUpperCase()) : undefined;
  const envelope = await readSentEnvelope(db, byToken?.caseId ?? id, account.id).catch((error: unknown) => {
    throw error instanceof Refused ? new Refused(NOT_FOUND) : error;
  });

  if (envelope.sharedToken === null) throw new Refused(NOT_FOUND);
  return envelope;
}
