import { mkdir, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { historyToJSON } from '@temporalio/common/lib/proto-utils';
import { longestOverdue } from './figures.js';

const SLOWEST_OF_EACH_KIND = 3;

/** Saves the histories of the slowest workflows and of those still running, which Temporal's UI can import. */
export async function saveHistories(folder, { workflow }, samples) {
  const overdue = longestOverdue(samples);
  const kinds = [...new Set(overdue.map(({ kind }) => kind))];
  const wanted = kinds.flatMap((kind) =>
    overdue.filter((work) => work.kind === kind).slice(0, SLOWEST_OF_EACH_KIND),
  );
  for await (const running of workflow.list({ query: 'ExecutionStatus = "Running"' })) wanted.push(running);

  await mkdir(folder, { recursive: true });
  for (const { workflowId } of wanted) {
    // One that ended before the store was wiped has no history.
    const history = await workflow
      .getHandle(workflowId)
      .fetchHistory()
      .catch(() => undefined);
    if (history)
      await writeFile(join(folder, `${workflowId.replace('/', '-')}.json`), historyToJSON(history));
  }
}
