import { signCheckpoint } from '../../domain/proof/checkpoint.js';
import { EMPTY_ROOT, fullSubtreesOf, joinSubtrees, type Span } from '../../domain/proof/merkle.js';
import type { Database } from '../database.js';
import { prepare } from '../prepared.js';
import { ensureLogKey } from './issuer.js';

const selectLast = prepare<{ position: number; checkpoint: string }>(
  'select position, checkpoint from assertions order by position desc limit 1',
);

const selectSubtrees = prepare<Span & { hash: string }>(`
  select start, "end", hash
  from json_to_recordset($1) as wanted (start integer, "end" integer), lateral (
    select hash from log_subtrees where start = wanted.start and "end" = wanted."end" limit 1
  ) as found
`);

/** The checkpoint was signed when the log last grew, so a tree that was edited since does not match it. */
export async function readLogHead(db: Database): Promise<{ size: number; checkpoint: string }> {
  const [last] = await selectLast(db);

  if (last) return { size: last.position + 1, checkpoint: last.checkpoint };
  return { size: 0, checkpoint: signCheckpoint(await ensureLogKey(db), { size: 0, root: EMPTY_ROOT }) };
}

/** The hash of each span, which must be a node of the tree. */
export async function readHashes(db: Database, spans: Span[]): Promise<string[]> {
  const rows = await selectSubtrees(db, JSON.stringify(spans.flatMap(fullSubtreesOf)));

  const hashOf = ({ start, end }: Span): string => {
    const row = rows.find((each) => each.start === start && each.end === end);
    if (!row) throw new Error(`The log has lost the hash of its entries ${start} to ${end}.`);
    return row.hash;
  };
  return spans.map((span) => joinSubtrees(fullSubtreesOf(span).map(hashOf)));
}
