import type { TranscriptEntry } from '../../domain/mediation/transcript.js';
import type { Transaction } from '../database.js';

export async function insertEntries(
  transaction: Transaction,
  caseId: string,
  entries: TranscriptEntry[],
): Promise<void> {
  if (entries.length === 0) return;

  await transaction
    .insertInto('transcriptEntries')
    .values(entries.map((entry) => ({ ...entry, caseId, data: JSON.stringify(entry.data) })))
    .execute();
}
