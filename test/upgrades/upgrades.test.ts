import { readFileSync } from 'node:fs';
import { gunzipSync } from 'node:zlib';
import { beforeAll, describe, expect, test } from '@jest/globals';
import { DefaultLogger, makeTelemetryFilterString, Runtime, Worker } from '@temporalio/worker';
import { withDatabase } from '../../src/cli/database.js';
import { packageFile } from '../../src/package-files.js';
import { readSettings } from '../../src/settings.js';
import { ALL_UNDER_ONE_SEAL, verifyRecords } from '../operations/cases.js';
import { AGENT } from '../support/deals.js';
import { DISPUTES, ESCROWS } from '../support/disputes.js';
import { completeEnvelope, createEnvelope, ENVELOPES } from '../support/envelopes.js';
import { SESSIONS } from '../support/mediation.js';
import { TestPacta } from '../support/pacta.js';
import { describeContents, describeMigrations, fixturesOf, recordedVersions } from './fixtures.js';

const PATHS = {
  deal: `${AGENT}/deals`,
  envelope: ENVELOPES,
  mediation: SESSIONS,
  escrow: ESCROWS,
  dispute: DISPUTES,
};

const linesOf = (file) => readFileSync(file, 'utf8').trim().split(/\r?\n/);
const historiesOf = (version) =>
  JSON.parse(gunzipSync(readFileSync(fixturesOf(version).histories)).toString());

async function replay(histories) {
  const workflowBundle = { codePath: packageFile('dist', 'workflow-bundle.js') };
  const failures = [];

  for await (const { workflowId, error } of Worker.runReplayHistories({ workflowBundle }, histories))
    if (error) failures.push(`${workflowId}: ${error.message}`);
  return failures;
}

beforeAll(() => {
  const filter = makeTelemetryFilterString({ core: 'ERROR', other: 'ERROR' });
  Runtime.install({ logger: new DefaultLogger('ERROR'), telemetryOptions: { logging: { filter } } });
});

test('every kind of workflow is recorded', () => {
  const types = new Set(
    recordedVersions()
      .flatMap(historiesOf)
      .map(({ type }) => type),
  );
  const exported = readFileSync(packageFile('src', 'workflows', 'index.ts'), 'utf8').matchAll(
    /export { (\w+) }/g,
  );

  expect([...types].sort()).toEqual([...exported].map(([, name]) => name).sort());
});

describe.each(recordedVersions())('from version %s', (version) => {
  const fixtures = fixturesOf(version);

  test('every history replays, and one whose steps differ does not', async () => {
    const histories = historiesOf(version);
    const sealed = histories
      .map((each) => JSON.stringify(each))
      .find((text) => text.includes('sealDocument'));
    const altered = { ...JSON.parse(sealed.replace('sealDocument', 'shredDocument')), workflowId: 'altered' };

    expect(await replay([...histories, altered])).toEqual([
      expect.stringMatching(/^altered: .*shredDocument/s),
    ]);
  });

  test('no migration that it ran has been edited', () => {
    expect(describeMigrations()).toEqual(expect.arrayContaining(linesOf(fixtures.migrations)));
  });

  test('its database is restored and migrated, every case opens, and every record verifies', async () => {
    // Its webhook points to a port that was a test's own once, and may be anybody's now.
    const pacta = await new TestPacta().prepare({ PACTA_WEBHOOK_ALLOW: '' });

    try {
      expect(await pacta.run('restore', fixtures.backup)).toMatchObject({ code: 0 });
      // Before a worker runs, since the open cases' deadlines will have passed one day.
      expect(await withDatabase(readSettings(pacta.env), describeContents)).toEqual(
        linesOf(fixtures.contents),
      );
      await pacta.start();

      const cases = await pacta.query(`select id, kind, job_id, standing ->> 'accountId' as owner
        from cases left join dispute_jobs on dispute_id = id`);
      for (const { id, kind, jobId, owner } of cases) {
        const { status } = await (await pacta.account({ name: owner })).get(`${PATHS[kind]}/${jobId ?? id}`);
        expect([kind, id, status]).toEqual([kind, id, 200]);
      }

      const sender = await pacta.account();
      await completeEnvelope(sender, await createEnvelope(sender));
      expect(await verifyRecords(pacta)).toEqual(ALL_UNDER_ONE_SEAL);
    } finally {
      await pacta.close();
    }
  });
});
