import type { AuditEvent, ChainHead } from '../../domain/audit.js';
import type { CaseFile, CaseToken } from '../../domain/case.js';
import { sha256 } from '../../domain/hashing.js';
import type { TranscriptEntry } from '../../domain/mediation/transcript.js';
import type { CaseKind, Standing } from '../../domain/standing.js';
import type { Instant } from '../../domain/time.js';
import { currentRequestId } from '../../request-id.js';
import { batched, type Placed } from '../batches.js';
import type { Database } from '../database.js';
import { THIS_PROCESS } from '../outbox.js';
import { prepare } from '../prepared.js';
import { auditRowsOf } from './audit.js';

const LARGEST_FILE_BYTES = 32 * 1024;

/** A case's next state, and the rows that go with it. */
export interface CaseWrite {
  kind: CaseKind;
  at: Instant;
  state: { id: string; status: string };
  version: number;
  standing: Standing;
  /** Every change lengthens the audit chain, so its length tells whether the case has moved. 0 for a new case. */
  lengthBefore: number;
  head: ChainHead;
  events: AuditEvent[];
  newMembers: string[];
  tokens: CaseToken[];
  transcript: TranscriptEntry[];
  /** Only those that `fitsInWrite`. */
  files: CaseFile[];
  /** Null if the workflow need not be told. */
  signal: string | null;
}

// A locked case is skipped, since waiting would hold up the batch's other cases, and could deadlock with them.
// Opening a case twice fails on the audit trail's primary key.
const writeUnmoved = prepare<Placed>(`
  with wanted as (
    select distinct on (id) *
    from rows from (jsonb_to_recordset($1) as (
      id text, kind text, status text, version integer, at timestamptz, state jsonb, standing jsonb,
      "dueAt" timestamptz, "lengthBefore" integer, head jsonb, events jsonb, "newMembers" text[], tokens jsonb,
      transcript jsonb, files jsonb, signal text, "requestId" text
    )) with ordinality
    order by id, ordinality
  ), unmoved as (
    select * from wanted
    where "lengthBefore" = 0
      or "lengthBefore" = (select audit_length from cases where id = wanted.id for no key update skip locked)
  ), states as (
    insert into cases (id, kind, status, version, state, standing, due_at, audit_length, audit_hash, created_at)
    select id, kind, status, version, state, standing, "dueAt", (head -> 'length')::integer, head ->> 'hash', at
    from unmoved
    on conflict (id) do update set
      status = excluded.status, version = excluded.version, state = excluded.state, standing = excluded.standing,
      due_at = excluded.due_at, audit_length = excluded.audit_length, audit_hash = excluded.audit_hash
  ), events as (
    insert into audit_events (case_id, sequence, type, at, actor, data, previous_hash, hash)
    select id, event.* from unmoved, jsonb_to_recordset(events) as event (
      sequence integer, type text, at timestamptz, actor jsonb, data jsonb, "previousHash" text, hash text)
  ), members as (
    insert into case_members (case_id, kind, account_id)
    select id, kind, unnest("newMembers") from unmoved
  ), tokens as (
    insert into case_tokens (case_id, hash, holder)
    select id, token.* from unmoved, jsonb_to_recordset(tokens) as token (hash text, holder text)
  ), entries as (
    insert into transcript_entries (case_id, sequence, at, event, data)
    select id, entry.* from unmoved, jsonb_to_recordset(transcript) as entry (
      sequence integer, at timestamptz, event text, data jsonb)
  ), files as (
    insert into case_files (case_id, name, bytes)
    select id, name, decode(base64, 'base64') from unmoved, jsonb_to_recordset(files) as file (name text, base64 text)
  ), signals as (
    insert into outbox (work_id, kind, signal, standing, request_id, origin)
    select id, kind, signal, standing, "requestId", $2 from unmoved where signal is not null
  )
  select ordinality::integer as place from unmoved
`);

const writeTogether = batched((db, rows: string[]) => writeUnmoved(db, `[${rows.join(',')}]`, THIS_PROCESS));

/** A large file is cheaper sent as bytes than inside JSON, and a sealed one has to enter the public log too. */
export function fitsInWrite({ bytes, isSealed }: CaseFile): boolean {
  return !isSealed && bytes.length <= LARGEST_FILE_BYTES;
}

/** One statement. Resolves to false, with nothing written, if the case has moved or another transaction holds it. */
export async function writeCase(db: Database, write: CaseWrite): Promise<boolean> {
  const { state, standing } = write;

  const row = {
    ...write,
    id: state.id,
    status: state.status,
    dueAt: standing.dueAt,
    events: auditRowsOf(write.events),
    tokens: write.tokens.map(({ token, holder }) => ({ hash: sha256(token), holder })),
    files: write.files.map(({ name, bytes }) => ({ name, base64: Buffer.from(bytes).toString('base64') })),
    requestId: currentRequestId(),
  };
  return (await writeTogether(db, JSON.stringify(row))) !== undefined;
}
