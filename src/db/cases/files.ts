import type { CaseFile } from '../../domain/case.js';
import { sha256 } from '../../domain/hashing.js';
import type { Database, Transaction } from '../database.js';
import { assertFile } from '../proof/assertions.js';

export async function insertFiles(
  transaction: Transaction,
  caseId: string,
  files: CaseFile[],
): Promise<void> {
  if (files.length === 0) return;

  await transaction
    .insertInto('caseFiles')
    .values(files.map(({ name, bytes }) => ({ caseId, name, bytes: Buffer.from(bytes) })))
    .execute();

  for (const { name, bytes, isSealed } of files) {
    if (isSealed) await assertFile(transaction, caseId, { fileName: name, documentHash: sha256(bytes) });
  }
}

export async function findFile(db: Database, caseId: string, name: string): Promise<Buffer | undefined> {
  const file = await db
    .selectFrom('caseFiles')
    .select('bytes')
    .where('caseId', '=', caseId)
    .where('name', '=', name)
    .executeTakeFirst();
  return file?.bytes;
}

/** For a file that the case's state says is there. */
export async function readFile(db: Database, caseId: string, name: string): Promise<Buffer> {
  const bytes = await findFile(db, caseId, name);
  if (!bytes) throw new Error(`Case ${caseId} has lost its file ${name}.`);
  return bytes;
}

export async function readAllFiles(db: Database, caseId: string): Promise<Map<string, Buffer>> {
  const files = await db
    .selectFrom('caseFiles')
    .select(['name', 'bytes'])
    .where('caseId', '=', caseId)
    .execute();
  return new Map(files.map(({ name, bytes }) => [name, bytes]));
}
