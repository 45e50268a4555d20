// `npm run record:upgrades`: plays cases on this version, and keeps their histories and their database as fixtures.

import { mkdir, readFile, rm, writeFile } from 'node:fs/promises';
import { gzipSync } from 'node:zlib';
import { expect, test } from '@jest/globals';
import { historyToJSON } from '@temporalio/common/proto-utils';
import { packageFile } from '../../src/package-files.js';
import { openCaseOfEachKind, untilAllIsDone } from '../operations/cases.js';
import { succeed } from '../support/client.js';
import { openDeal } from '../support/deals.js';
import { castOf, DISPUTES, disputeEscrow, fundEscrow } from '../support/disputes.js';
import { createEnvelope } from '../support/envelopes.js';
import { eventually, secondsFromNow } from '../support/eventually.js';
import { gather, startSession } from '../support/mediation.js';
import { usePacta } from '../support/pacta.js';
import { useReceivers } from '../support/receiver.js';
import { describeContents, describeMigrations, fixturesOf } from './fixtures.js';

const pacta = usePacta({ PACTA_DEFAULT_TIER: 'pro' });
const startReceiver = useReceivers();

test('record this version', async () => {
  const cast = await castOf(pacta);
  const receiver = await startReceiver((response, count) =>
    response.writeHead(count === 1 ? 500 : 200).end(),
  );
  await succeed(cast.client.post('/api/v1/webhooks', { url: receiver.url, events: ['document.completed'] }));

  await (await openCaseOfEachKind(pacta, cast)).finish();
  await letDeadlinesPass(cast);
  await untilAllIsDone(pacta);

  await succeed(cast.admin.put(`${DISPUTES}/config`, { default_timeout: 86_400 }));
  await openCaseOfEachKind(pacta, cast);
  await pacta.temporal.schedule.getHandle('pacta-sweep').trigger();
  await eventually(async () => {
    expect(
      await pacta.query('select from outbox union all select from unfinished_work where due_at < now()'),
    ).toEqual([]);
    expect(
      (await pacta.temporal.workflow.count('WorkflowType = "sweep" AND ExecutionStatus = "Completed"')).count,
    ).not.toBe(0);
  });
  const histories = await fetchHistories();

  const { version } = JSON.parse(await readFile(packageFile('package.json'), 'utf8'));
  const fixtures = fixturesOf(version);
  await rm(fixtures.folder, { recursive: true, force: true });
  await mkdir(fixtures.folder, { recursive: true });

  expect(await pacta.run('backup', fixtures.backup)).toMatchObject({ code: 0 });
  await writeFile(fixtures.histories, gzipSync(JSON.stringify(histories)));
  await writeFile(fixtures.contents, `${(await describeContents(pacta.db)).join('\n')}\n`);
  await writeFile(fixtures.migrations, `${describeMigrations().join('\n')}\n`);
}, 600_000);

/** One case of each kind that its timers end, so that the histories hold those paths too. */
async function letDeadlinesPass(cast) {
  const { admin, client, freelancer } = cast;

  await openDeal(client, { expiresAt: secondsFromNow(10) });
  await createEnvelope(client, { expiresAt: secondsFromNow(10) });
  await gather(pacta, { expires_at: secondsFromNow(10) }, { bots: [client] });
  await startSession(
    pacta,
    { mode: 'resolution', binding_turns: 2, turn_timeout_seconds: 8 },
    { bots: [client, freelancer] },
  );

  await succeed(admin.put(`${DISPUTES}/config`, { min_timeout: 1, default_timeout: 12 }));
  await fundEscrow(cast, '10', { timeout_secs: 8 });
  await disputeEscrow(client, await fundEscrow(cast));
}

async function fetchHistories() {
  const histories = [];

  for await (const { workflowId, type, runId } of pacta.temporal.workflow.list()) {
    // Mails are many, and all alike.
    if (type === 'mail' && histories.some((recorded) => recorded.type === type)) continue;

    const history = await pacta.temporal.workflow.getHandle(workflowId, runId).fetchHistory();
    histories.push({
      workflowId,
      type,
      history: JSON.parse(historyToJSON(history), withoutHostNames),
    });
  }
  return histories;
}

/** A worker's identity, which is also in the name of its own task queue, is `PID@HOST`. */
function withoutHostNames(_key, value) {
  return typeof value === 'string' ? value.replace(/^\d+@[\w.-]+/, 'worker') : value;
}
