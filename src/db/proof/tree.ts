import { signCheckpoint } from '../../domain/proof/checkpoint.js';
import { EMPTY_ROOT, fullSubtreesOf, joinSubtrees, type Span } from '../../domain/proof/merkle.js';
import type { Database } from '../database.js';
import { ensureLogKey } from './issuer.js';

/** The checkpoint was signed when the log last grew, so a tree that was edited since does not match it. */
export async function readLogHead(db: Database): Promise<{ size: number; checkpoint: string }> {
  const last = await db
    .selectFrom('assertions')
    .select(['position', 'checkpoint'])
    .orderBy('position', 'desc')
    .limit(1)
    .executeTakeFirst();

  if (last) return { size: last.position + 1, checkpoint: last.checkpoint };
  return { size: 0, checkpoint: signCheckpoint(await ensureLogKey(db), { size: 0, root: EMPTY_ROOT }) };
}

/** The hash of each span, which must be a node of the tree. */
export async function readHashes(db: Database, spans: Span[]): Promise<string[]> {
  const wanted = spans.flatMap(fullSubtreesOf);
  const rows = await db
    .selectFrom('logSubtrees')
    .selectAll()
    .where((where) => where.or(wanted.map(({ start, end }) => where.and({ start, end }))))
    .execute();

  const hashOf = ({ start, end }: Span): string => {
    const row = rows.find((each) => each.start === start && each.end === end);
    if (!row) throw new Error(`The log has lost the hash of its entries ${start} to ${end}.`);
    return row.hash;
  };
  return spans.map((span) => joinSubtrees(fullSubtreesOf(span).map(hashOf)));
}
