import { randomUUID } from 'node:crypto';
import { readFile } from 'node:fs/promises';
import { beforeAll, describe, expect, test } from '@jest/globals';
import { workflowQueries } from '../../src/api/operations/temporal-ui.js';
import { insertModelCall } from '../../src/db/mediations/model-calls.js';
import { restateStandings } from '../../src/db/sweep.js';
import { packageFile } from '../../src/package-files.js';
import { PHONE, screenshot, useBrowser } from '../support/browser.js';
import { clientOf, succeed } from '../support/client.js';
import { AGENT, openDeal } from '../support/deals.js';
import { balanceOf, castOf, DISPUTES, fundEscrow } from '../support/disputes.js';
import { createEnvelope, ENVELOPES, newEnvelope, signAs } from '../support/envelopes.js';
import { eventually, secondsFromNow } from '../support/eventually.js';
import { usePacta } from '../support/pacta.js';
import { useReceivers } from '../support/receiver.js';
import { ALL_UNDER_ONE_SEAL, openCaseOfEachKind, untilAllIsDone, verifyRecords } from './cases.js';

const METRICS_TOKEN = 'm'.repeat(32);
const pacta = usePacta({ PACTA_METRICS_TOKEN: METRICS_TOKEN, PACTA_MODEL_PRICES: 'acme:large=3/15' });
const openPage = useBrowser(pacta);
const startReceiver = useReceivers();

const handleOf = (workflowId) => pacta.temporal.workflow.getHandle(workflowId);
const allRelayed = () => eventually(async () => expect(await pacta.query('select from outbox')).toEqual([]));
const workflowsOf = async (table) =>
  (await pacta.query(`select kind || '/' || id as id from ${table}`)).map(({ id }) => id);

async function search(query) {
  const found = [];
  for await (const { workflowId } of pacta.temporal.workflow.list({ query })) found.push(workflowId);
  return found;
}

/** Back to its first task. Unless told otherwise, Temporal then repeats the signals that came later. */
async function reset(workflowId, more = {}) {
  const firstTask = await eventually(async () => {
    const { events } = await handleOf(workflowId).fetchHistory();
    return events.find((event) => event.workflowTaskCompletedEventAttributes).eventId;
  });

  await pacta.temporal.workflowService.resetWorkflowExecution({
    namespace: 'default',
    workflowExecution: { workflowId },
    workflowTaskFinishEventId: firstTask,
    requestId: randomUUID(),
    ...more,
  });
}

async function cancel(workflowId) {
  await handleOf(workflowId).cancel();
  await eventually(async () => expect((await handleOf(workflowId).describe()).status.name).toBe('CANCELLED'));
}

describe('what is safe in Temporal', () => {
  const WITHOUT_SIGNALS = { resetReapplyExcludeTypes: [1] };
  let cast;

  beforeAll(async () => {
    cast = await castOf(pacta);
  });

  test.each([
    ['terminated', (workflowId) => handleOf(workflowId).terminate()],
    ['cancelled', cancel],
    ['reset, and their signals dropped', (workflowId) => reset(workflowId, WITHOUT_SIGNALS)],
  ])('cases of every kind finish after their workflows are %s', async (_how, disturb) => {
    const before = Number(await balanceOf(cast.freelancer));
    const { finish } = await openCaseOfEachKind(pacta, cast);
    await allRelayed();

    for (const workflowId of await workflowsOf('open_cases')) await disturb(workflowId);
    // As the sweep does for a case that is overdue, which this test does not wait for.
    await restateStandings(pacta.db, secondsFromNow(0));

    await finish();
    await untilAllIsDone(pacta);
    expect(await verifyRecords(pacta)).toEqual(ALL_UNDER_ONE_SEAL);
    expect(Number(await balanceOf(cast.freelancer))).toBeGreaterThan(before + 900);
  });

  test('the sweep meets the deadline of a terminated workflow', async () => {
    const { agentDealRoomId: id } = await openDeal(cast.client);
    await allRelayed();
    await handleOf(`deal/${id}`).terminate();

    // Two minutes pass.
    const past = secondsFromNow(-120);
    await pacta.query(`update cases set due_at = '${past}', standing = standing || '{"dueAt": "${past}"}',
      state = state || '{"expiresAt": "${past}"}' where id = '${id}'`);
    await pacta.temporal.schedule.getHandle('pacta-sweep').trigger();

    await eventually(async () =>
      expect((await cast.client.get(`${AGENT}/deals/${id}/status`)).body.status).toBe('FAILED'),
    );
  });

  test('resetting a finished workflow pays, seals, mails and posts nothing twice', async () => {
    const receiver = await startReceiver();
    await succeed(
      cast.client.post('/api/v1/webhooks', { url: receiver.url, events: ['document.completed'] }),
    );
    const envelope = await createEnvelope(cast.client);
    for (const signer of [0, 1]) await succeed(signAs(cast.client, envelope, signer));
    await succeed(cast.admin.put(`${DISPUTES}/config`, { min_timeout: 1 }));
    await fundEscrow(cast, '10', { timeout_secs: 1 });
    await untilAllIsDone(pacta);
    await allRelayed();

    const tables = [
      'audit_events',
      'ledger_lines',
      'assertions',
      'mails',
      'webhook_tries',
      'transcript_entries',
    ];
    const countRows = () =>
      pacta.query(tables.map((table) => `select count(*) from ${table}`).join(' union all '));
    const before = await countRows();

    const newest =
      await pacta.query(`(select distinct on (kind) kind || '/' || id as id from cases order by kind, created_at desc)
      union all (select 'mail/' || id from mails limit 1) union all select 'webhook/' || id from webhook_deliveries`);
    expect(newest).toHaveLength(7);
    for (const { id } of newest) await reset(id);
    for (const { id } of newest) await handleOf(id).result();

    expect(await countRows()).toEqual(before);
    expect(receiver.requests).toHaveLength(1);
  });
});

describe('with an open envelope and a failing webhook', () => {
  let admin;
  let sender;
  let envelope;
  let requestId;
  let delivery;

  beforeAll(async () => {
    [admin, sender] = [await pacta.account({ isAdmin: true }), await pacta.account()];
    const receiver = await startReceiver((response) =>
      response.writeHead(503, { 'Retry-After': '7200' }).end(),
    );
    await succeed(sender.post('/api/v1/webhooks', { url: receiver.url, events: ['document.created'] }));

    const answer = await sender.post(ENVELOPES, newEnvelope());
    [envelope, requestId] = [answer.body, answer.headers.get('X-Request-Id')];
    await insertModelCall(pacta.db, {
      caseId: envelope.id,
      model: 'acme:large',
      purpose: 'turn',
      inputTokens: 2_000_000,
      outputTokens: 100_000,
    });

    await eventually(async () => {
      const [{ id }] = await pacta.query(
        "select id from webhook_deliveries where standing -> 'failedTries' = '1'",
      );
      delivery = `webhook/${id}`;
    });
  });

  test('a request’s id runs through the API’s log and every activity that follows from it', async () => {
    const loggedUnder = (id) =>
      pacta.process.output.stderr
        .split('\n')
        .filter((line) => line.includes(id))
        .map((line) => JSON.parse(line))
        .map(({ route, activityType }) => route ?? activityType)
        .sort();
    await eventually(() =>
      expect(loggedUnder(requestId)).toEqual([ENVELOPES, 'postWebhook', 'sendMail', 'sendMail']),
    );

    // These mails are queued by the sealing activity, and not by the request itself.
    const other = await pacta.account();
    const signed = await createEnvelope(other);
    await signAs(other, signed, 0);
    const lastId = (await signAs(other, signed, 1)).headers.get('X-Request-Id');
    await eventually(() =>
      expect(loggedUnder(lastId)).toEqual(expect.arrayContaining(['sealDocument', 'sendMail'])),
    );
  });

  test('the manual’s queries find them', async () => {
    const [now, nextYear] = [
      workflowQueries(secondsFromNow(0)),
      workflowQueries(secondsFromNow(366 * 86_400)),
    ];
    const own = [`envelope/${envelope.id}`];

    await eventually(async () => {
      expect(await search(now.failingWebhooks)).toEqual([delivery]);
      expect(
        await search(
          `WorkflowType = "envelope" AND PactaAccount = "${sender.id}" AND PactaPhase = "signing"`,
        ),
      ).toEqual(own);
      for (const name of ['overdue', 'stuck']) {
        expect(await search(now[name])).toEqual([]);
        expect((await search(nextYear[name])).sort()).toEqual([...own, delivery]);
      }
    });

    const manual = await readFile(packageFile('docs', 'operations.md'), 'utf8');
    for (const query of Object.values(workflowQueries('2030-01-31T12:00:00.000Z')))
      expect(manual).toContain(query);
  });

  test('metrics give the figures, and only for the token or an admin’s key', async () => {
    const statuses = [];
    for (const caller of [pacta.stranger, clientOf(pacta.url, 'x'.repeat(32)), sender, admin])
      statuses.push((await caller.get('/metrics')).status);
    expect(statuses).toEqual([401, 401, 403, 200]);

    await eventually(async () => {
      const text = String(await succeed(clientOf(pacta.url, METRICS_TOKEN).get('/metrics')));
      expect(text.split('\n')).toEqual(
        expect.arrayContaining([
          'pacta_cases_open{kind="envelope"} 1',
          'pacta_cases_overdue{kind="envelope"} 0',
          'pacta_outbox_lag_seconds 0',
          'pacta_deliveries_retrying{kind="webhook"} 1',
          'pacta_model_spend{model="acme:large"} 7.5',
          expect.stringMatching(
            /^pacta_http_request_duration_seconds_count{method="POST",route="\/api\/v1\/envelopes",status="201"}/,
          ),
        ]),
      );
    });
  });

  test('the admin’s pages show them, wake a terminated workflow, and lead into the Temporal UI', async () => {
    const workflowId = `envelope/${envelope.id}`;
    expect((await (await pacta.signedIn(sender)).get('/admin/overview')).status).toBe(403);

    const page = await openPage({ account: admin });
    await page.goto('/admin');
    for (const text of [delivery, '503', '7.50'])
      await page.getByRole('cell', { name: text, exact: true }).waitFor();
    await screenshot(page, 'admin-overview');
    const failingUrl = await page.getByRole('link', { name: 'Failing webhooks' }).getAttribute('href');

    await handleOf(workflowId).terminate();
    await page.getByRole('link', { name: 'Cases', exact: true }).click();
    await screenshot(page, 'admin-cases');
    await page.getByRole('searchbox').fill(` ${workflowId.toUpperCase()} `);
    await page.getByRole('button', { name: 'Find' }).click();
    await page.getByRole('button', { name: `Wake the envelope ${envelope.id}` }).click();
    await eventually(async () => expect((await handleOf(workflowId).describe()).status.name).toBe('RUNNING'));

    await page.getByRole('link', { name: workflowId }).click();
    await page.getByText('Wait for signer 1, 2').first().waitFor();
    await screenshot(page, 'temporal-workflow');
    await page.getByRole('tab', { name: 'User Metadata' }).click();
    for (const text of [`of account ${sender.id}`, 'at version 1'])
      await eventually(async () => {
        const texts = await Promise.all(page.frames().map((frame) => frame.locator('body').innerText()));
        expect(texts.join()).toContain(text);
      });
    await screenshot(page, 'temporal-metadata');

    await page.goto(failingUrl);
    await page.getByRole('link', { name: delivery }).waitFor();
    await screenshot(page, 'temporal-search');
  });

  test('on a phone, the overview fits, and a person downloads their data and erases their account', async () => {
    const phone = await openPage({ ...PHONE, colorScheme: 'dark', account: admin });
    await phone.goto('/admin');
    expect(await phone.evaluate(() => document.documentElement.scrollWidth)).toBe(PHONE.viewport.width);
    await screenshot(phone, 'admin-overview-phone');

    await phone.goto('/account/data');
    await screenshot(phone, 'account-data');
    const [file] = await Promise.all([
      phone.waitForEvent('download'),
      phone.getByText('Download your data').click(),
    ]);
    expect(JSON.parse(await readFile(await file.path(), 'utf8')).account.id).toBe(admin.id);

    await phone.getByLabel('to confirm').fill('Erase ');
    await phone.getByRole('button', { name: 'Erase my account' }).click();
    await phone.getByText('Your account is erased').waitFor();
    expect((await admin.get(ENVELOPES)).status).toBe(401);
  });
});
