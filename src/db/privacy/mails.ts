import { type RawBuilder, sql } from 'kysely';
import type { Account } from '../../domain/accounts.js';

/** A letter keeps its address as it was typed, and an account keeps it in lower case. */
export function isMailOf({ email }: Account): RawBuilder<boolean> {
  return sql<boolean>`lower(normalize(letter #>> '{to,email}', nfkc)) = ${email}`;
}
