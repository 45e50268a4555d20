import type { Account } from '../../domain/accounts.js';
import { ESCROW, type Escrow } from '../../domain/escrow/escrow.js';
import { readCase, readOwnCase } from '../cases/read.js';
import type { Database } from '../database.js';

/** For those who take part in it, and for admins. */
export async function readEscrow(db: Database, id: string, reader: Account): Promise<Escrow> {
  return reader.isAdmin ? (await readCase(db, ESCROW, id)).state : readOwnCase(db, ESCROW, id, reader.id);
}
