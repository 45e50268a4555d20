import { execFile } from 'node:child_process';
import { promisify } from 'node:util';
import { beforeAll, expect, test } from '@jest/globals';
import { succeed } from '../support/client.js';
import { AGENT, joinDeal, openDeal, storePlaybook } from '../support/deals.js';
import { eventually, secondsFromNow } from '../support/eventually.js';
import { usePacta } from '../support/pacta.js';
import { checkSeal, pdfText } from '../support/pdf.js';

const pacta = usePacta();
let acme;
let widget;

beforeAll(async () => {
  acme = await pacta.account({ name: 'Acme Ltd', kind: 'drk' });
  widget = await pacta.account({ name: 'Widget SL', kind: 'drk' });
});

/** As the published quick start does it: `curl -d`, which labels the JSON as a form. */
async function curl(client, path, body) {
  const args = [
    '-sS',
    '--noproxy',
    '*',
    '-H',
    `Authorization: Bearer ${client.key}`,
    '-d',
    JSON.stringify(body),
    pacta.url + AGENT + path,
  ];
  return JSON.parse((await promisify(execFile)('curl', args)).stdout);
}

test('the quick start ends in a sealed contract with the agreed clauses', async () => {
  const opened = await curl(acme, '/negotiate', {
    playbookId: await storePlaybook(acme, { name: 'Standard DPA' }),
    dealName: 'Acme DPA',
    initiatorEmail: 'legal@acme.com',
  });
  expect(opened).toMatchObject({
    status: 'PENDING_RESPONDENT',
    negotiationToken: expect.stringMatching(/^nt_[0-9a-f]{48}$/),
  });
  expect(Date.parse(opened.expiresAt) - Date.parse(opened.createdAt)).toBe(14 * 86_400_000);

  const entries = [{ clauseId: 'breach-notification', preferredOptionId: '48h', isRedLine: true }];
  const joined = await curl(widget, '/negotiate/join', {
    negotiationToken: opened.negotiationToken,
    playbookId: await storePlaybook(widget, { name: 'Standard DPA', prefers: 'last', entries }),
    respondentEmail: 'legal@widget.com',
  });
  expect(joined.status).toBe('AGREED');
  expect(joined.clauses).toContainEqual(
    expect.objectContaining({ clauseId: 'breach-notification', agreedOptionId: '48h' }),
  );

  const download = await acme.get(`${AGENT}/deals/${opened.agentDealRoomId}/document`);
  expect(download.headers.get('Content-Disposition')).toBe('attachment; filename="acme_dpa_contract.pdf"');

  const text = pdfText(download.body).replace(/\s+/g, ' ');
  for (const words of ['Data Processing Agreement', 'Acme Ltd', 'Widget SL', '48 hours', 'UETA'])
    expect(text).toContain(words);
  expect(checkSeal(download.body)).toMatchObject({ valid: true });

  const story = await pacta.storyOf(`deal/${opened.agentDealRoomId}`);
  expect(story.slice(0, 2)).toEqual(['dealOpened', 'respondentJoined']);
  expect((await widget.get(`${AGENT}/deals/${opened.agentDealRoomId}/document`)).body).toEqual(download.body);
});

test('red lines that share no option fail the deal, and there is no contract', async () => {
  const redLine = (preferredOptionId) => ({
    entries: [{ clauseId: 'scope-processing', preferredOptionId, isRedLine: true }],
  });
  const opened = await openDeal(acme, { playbook: redLine('narrow') });

  expect(await succeed(joinDeal(widget, opened, { playbook: redLine('broad') }))).toMatchObject({
    status: 'FAILED',
    failureReason: 'Irreconcilable red line conflicts on 1 clause(s)',
    conflicts: [{ clauseId: 'scope-processing' }],
  });
  expect((await acme.get(`${AGENT}/deals/${opened.agentDealRoomId}/document`)).status).toBe(400);
});

test('an unanswered token expires', async () => {
  const opened = await openDeal(acme, { expiresAt: secondsFromNow(3) });

  await eventually(async () => {
    const { body } = await acme.get(`${AGENT}/deals/${opened.agentDealRoomId}/status`);
    expect(body).toMatchObject({ status: 'FAILED', failureReason: expect.stringContaining('expired') });
  });
  expect((await joinDeal(widget, opened)).status).toBe(409);
  expect(await pacta.storyOf(`deal/${opened.agentDealRoomId}`)).toEqual(['dealOpened', 'expireToken']);
});

test('of two respondents who join at once, one gets the deal', async () => {
  const opened = await openDeal(acme);
  const rival = await pacta.account({ kind: 'drk' });

  const answers = await Promise.all([joinDeal(widget, opened), joinDeal(rival, opened)]);
  expect(answers.map(({ status }) => status).sort()).toEqual([200, 409]);
});
