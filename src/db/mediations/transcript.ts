import { type Message, messagesAmong, type TranscriptEntry } from '../../domain/mediation/transcript.js';
import type { Database, Transaction } from '../database.js';

const COLUMNS = ['sequence', 'at', 'event', 'data'] as const;

/** Sequences in a transcript: those after `after`, up to and including `upTo`. */
export interface Stretch {
  after: number;
  upTo: number;
}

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

export async function readEntries(db: Database, caseId: string, after: number): Promise<TranscriptEntry[]> {
  const rows = await db
    .selectFrom('transcriptEntries')
    .select(COLUMNS)
    .where('caseId', '=', caseId)
    .where('sequence', '>', after)
    .orderBy('sequence')
    .execute();
  return rows as TranscriptEntry[];
}

/** The oldest first. With a limit, the newest that many. */
export async function readMessages(
  db: Database,
  caseId: string,
  { after, upTo }: Stretch,
  limit?: number,
): Promise<Message[]> {
  if (after >= upTo) return [];

  const all = db
    .selectFrom('transcriptEntries')
    .select(COLUMNS)
    .where('caseId', '=', caseId)
    .where('sequence', '>', after)
    .where('sequence', '<=', upTo)
    .where('event', '=', 'message')
    .orderBy('sequence', 'desc');

  const rows = await (limit === undefined ? all : all.limit(limit)).execute();
  return messagesAmong(caseId, rows.reverse() as TranscriptEntry[]);
}

/** Every message that had been posted when the session was read, and none that came since. */
export function readConversation(
  db: Database,
  session: { id: string; transcriptLength: number },
): Promise<Message[]> {
  return readMessages(db, session.id, { after: 0, upTo: session.transcriptLength });
}
