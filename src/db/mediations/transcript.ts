import { type Message, messagesAmong, type TranscriptEntry } from '../../domain/mediation/transcript.js';
import { batched, type Placed } from '../batches.js';
import type { Database } from '../database.js';
import { prepare } from '../prepared.js';

const COLUMNS = ['sequence', 'at', 'event', 'data'] as const;

/** Sequences in a transcript: those after `after`, up to and including `upTo`. */
export interface Stretch {
  after: number;
  upTo: number;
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

const selectMessages = prepare<Placed & { entries: TranscriptEntry[] | null }>(`
  select ordinality::integer as place, (
    select json_agg(entry order by sequence) from (
      select sequence, to_char(at at time zone 'UTC', 'YYYY-MM-DD"T"HH24:MI:SS.MS"Z"') as at, event, data
      from transcript_entries
      where case_id = asked."caseId" and sequence > asked.after and sequence <= asked."upTo" and event = 'message'
      order by sequence desc
      limit asked.most
    ) as entry
  ) as entries
  from rows from (json_to_recordset($1) as ("caseId" text, after integer, "upTo" integer, most integer))
    with ordinality as asked
`);

const findMessages = batched((db, wanted: object[]) => selectMessages(db, JSON.stringify(wanted)));

/** The oldest first. With a limit, the newest that many. */
export async function readMessages(
  db: Database,
  caseId: string,
  { after, upTo }: Stretch,
  limit?: number,
): Promise<Message[]> {
  if (after >= upTo) return [];

  const found = await findMessages(db, { caseId, after, upTo, most: limit });
  return messagesAmong(caseId, found?.entries ?? []);
}

/** Every message that had been posted when the session was read, and none that came since. */
export function readConversation(
  db: Database,
  session: { id: string; transcriptLength: number },
): Promise<Message[]> {
  return readMessages(db, session.id, { after: 0, upTo: session.transcriptLength });
}
