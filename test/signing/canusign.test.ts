import { createHmac } from 'node:crypto';
import { mkdir, mkdtemp, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, beforeEach, describe, expect, test } from '@jest/globals';
import { PROTOCOLS } from '../../src/api/protocols.js';
import { issueKey } from '../../src/db/keys.js';
import { handMadePdf } from '../documents/support/hand-made-pdf.js';
import { clientOf, succeed } from '../support/client.js';
import { freePort, spawnPacta } from '../support/command.js';
import { CONTRACTS, createContract, createEnvelope, ENVELOPES, signByLink } from '../support/envelopes.js';
import { usePacta } from '../support/pacta.js';
import { checkSeal, pdfText } from '../support/pdf.js';
import { useReceivers } from '../support/receiver.js';

const FROM_TEMPLATE = `${CONTRACTS}/from-template`;
const BICYCLE = `title: Bicycle Hire
description: Hires out a bicycle.
roles: { owner: Owner, rider: Rider }
blanks: { fee: Hire fee }
clauses:
  hire: { title: Hire, text: "The fee is {{fee}}." }
`;

const templates = await mkdtemp(join(tmpdir(), 'pacta-templates-'));
await mkdir(join(templates, 'bicycle'));
await writeFile(
  join(templates, 'bicycle', 'template.yaml'),
  'category: renting\nparties: [owner, rider]\nparameters: { fee: money }\n',
);
await writeFile(join(templates, 'bicycle', 'en.yaml'), BICYCLE);
afterAll(() => rm(templates, { recursive: true }));

const pacta = usePacta({ PACTA_RATE_LIMITS: 'on', PACTA_TEMPLATES_DIR: templates });
const startReceiver = useReceivers();
let client;

beforeEach(async () => {
  client = await pacta.account({ kind: 'canu' });
});

const read = async ({ id }) => (await succeed(client.get(`${CONTRACTS}/${id}`))).contract;
const sign = ({ signUrl }, signerId, name, more = {}) =>
  signByLink(pacta.stranger, signUrl, { signerId, name, ...more });
const replyOf = (name) =>
  PROTOCOLS.flatMap(({ routes }) => routes).find((route) => route.name === name).reply;

describe('contracts', () => {
  test('the published request is signed by both on one link, with the published webhooks', async () => {
    const receiver = await startReceiver();
    const events = ['contract.created', 'contract.signed', 'contract.completed'];
    const { webhook } = await succeed(client.post('/api/v1/webhooks', { url: receiver.url, events }));

    const signatureFields = [
      { label: 'Client', page: 1, x: 10, y: 80 },
      { label: 'Provider', page: 1, x: 60, y: 80 },
    ];
    const contract = await createContract(client, { tags: ['business'], signatureFields });
    expect(contract).toMatchObject({ status: 'pending', token: expect.stringMatching(/^[A-Z0-9]{8}$/) });
    expect(contract.signUrl).toBe(`${pacta.url}/sign/${contract.token}`);

    expect((await sign(contract, 'signer_a', 'Jo Doe', { copyTo: 'jo@copy.example' })).status).toBe(303);
    expect((await sign(contract, 'signer_a', 'Somebody Else')).status).toBe(409);
    expect(await read({ id: contract.token.toLowerCase() })).toMatchObject({
      status: 'pending',
      signatures: [{ fieldId: 'signer_a', signerName: 'Jo Doe', channel: 'shared-link' }],
    });

    const byKey = { fieldId: 'signer_b', signerName: 'Al Roe', signatureData: 'Al Roe', consentVersion: 1 };
    const signed = await succeed(client.post(`${CONTRACTS}/${contract.id}/sign`, byKey));
    expect(replyOf('signContract').parse(signed)).toEqual(signed);
    expect(signed.contract.status).toBe('signed');

    const pdf = await succeed(client.get(`${CONTRACTS}/${contract.token}/pdf`));
    expect(pdfText(pdf)).toMatch(/900 euros.*Jo Doe Client.*Al Roe Provider/);
    expect((await pacta.awaitMail('jo@copy.example')).attachments[0].content).toEqual(pdf);
    expect((await client.delete(`${CONTRACTS}/${contract.id}`)).status).toBe(409);

    const deliveries = await receiver.awaitRequests(4);
    expect(deliveries.map(({ body }) => body.event).sort()).toEqual([...events, 'contract.signed'].sort());
    const { headers, body, text } = deliveries.find((each) => each.body.data.fieldId === 'signer_a');
    expect(body).toMatchObject({
      created_at: expect.any(String),
      data: { id: contract.id, token: contract.token, title: 'Lease', signerName: 'Jo Doe' },
    });
    expect(headers).toMatchObject({
      'x-canusign-signature': `sha256=${createHmac('sha256', webhook.secret).update(text).digest('hex')}`,
      'x-canusign-event': 'contract.signed',
      'x-canusign-delivery': body.id,
      'user-agent': 'CanUSign-Webhook/1.0',
    });
  });

  test('a draft hides its text, is edited and finalized, and is gone once deleted', async () => {
    const draft = await createContract(client, { finalize: undefined });
    const path = `${CONTRACTS}/${draft.id}`;
    const pageText = async () => (await pacta.stranger.get(draft.signUrl)).body.toString();
    expect(draft).toMatchObject({
      status: 'draft',
      signatureFields: [{ label: 'Party A' }, { label: 'Party B' }],
    });
    expect(await pageText()).not.toContain('900 euros');
    expect((await sign(draft, 'signer_a', 'Early')).status).toBe(409);

    await succeed(client.patch(path, { content: '<p>The rent is 950 euros.</p>', language: 'de-AT' }));
    expect((await succeed(client.post(`${path}/finalize`))).contract.status).toBe('pending');
    expect(await pageText()).toMatch(/950 euros.*Ihre Unterschrift/s);
    expect((await client.patch(path, { title: 'Late' })).status).toBe(409);

    expect((await client.delete(path)).body).toEqual({ success: true });
    expect((await client.get(path)).status).toBe(404);
    expect((await pacta.stranger.get(draft.signUrl)).status).toBe(404);
  });

  test('a webhook is changed, hears of voiding and deleting, and is apart from the other format’s', async () => {
    const receiver = await startReceiver();
    const { webhook } = await succeed(
      client.post('/api/v1/webhooks', { url: receiver.url, events: ['contract.created'] }),
    );
    const path = `/api/v1/webhooks/${webhook.id}`;
    const events = ['contract.voided', 'contract.deleted'];

    expect((await client.patch(path, { events: ['document.signed'] })).status).toBe(400);
    await succeed(client.patch(path, { events }));
    expect((await client.get(path)).body).toEqual({
      success: true,
      webhook: { ...webhook, events, secret: undefined },
    });
    expect((await (await pacta.account({ name: client.name, kind: 'sa' })).get(path)).status).toBe(404);

    const { id } = await createContract(client);
    expect((await succeed(client.post(`${CONTRACTS}/${id}/void`))).contract.status).toBe('voided');
    await succeed(client.delete(`${CONTRACTS}/${id}`));
    expect((await receiver.awaitRequests(2)).map(({ body }) => body.event).sort()).toEqual(events.sort());
  });

  test('the list pages and filters, and shows only the account’s own contracts', async () => {
    client = await pacta.account();
    await createEnvelope(client);
    const made = [];
    for (const finalize of [false, true, true]) made.push(await createContract(client, { finalize }));
    await sign(made[2], 'signer_a', 'Jo');

    expect(await succeed(client.get(`${CONTRACTS}?status=Pending&limit=1`))).toMatchObject({
      contracts: [{ id: made[2].id }],
      pagination: { total: 2, limit: 1, offset: 0, hasMore: true },
    });
    expect((await succeed(client.get(`${CONTRACTS}?limit=500`))).pagination).toEqual({
      total: 3,
      limit: 100,
      offset: 0,
      hasMore: false,
    });
    expect((await succeed(client.get(ENVELOPES))).total).toBe(4);
    expect((await (await pacta.account()).get(`${CONTRACTS}/${made[0].token}`)).status).toBe(404);
  });

  test('a PDF is taken in base64, and a path is never read', async () => {
    const request = { title: 'Scan', finalize: true, document: { pdf: handMadePdf().toString('base64') } };
    const { contract } = await succeed(
      client.post(CONTRACTS, { ...request, signatureFields: [{ x: 10, y: 80 }] }),
    );
    await sign(contract, 'signer_a', 'Jo Doe');
    expect(checkSeal(await succeed(client.get(`${CONTRACTS}/${contract.id}/pdf`))).valid).toBe(true);

    for (const [change, field] of [
      [{ document: { path: 'package.json' } }, 'document.pdf'],
      [{ document: { pdf: 'not base64!' } }, 'document.pdf'],
      [{ content: '<p>Both</p>' }, 'document'],
      [{ signatureFields: [{ page: 2, x: 1, y: 1 }] }, 'signatureFields[0].page'],
      [{ signatureFields: [{ x: 1 }] }, 'signatureFields[0]'],
    ]) {
      expect(await client.post(CONTRACTS, { ...request, ...change })).toMatchObject({
        status: 400,
        body: { field },
      });
    }
  });
});

describe('templates', () => {
  test('the listing has the built-in ones, with their notice, and the operator’s', async () => {
    const listing = await succeed(client.get(FROM_TEMPLATE));
    const find = (id) => listing.templates.find((template) => template.id === id);

    expect(replyOf('listContractTemplates').parse(listing)).toEqual(listing);
    expect(listing).toMatchObject({ language: 'en', total: 46 });
    expect(find('dpa')).toMatchObject({
      name: 'Data Processing Agreement (EN)',
      category: 'legal',
      hasContent: true,
    });
    expect(find('dpa').variables).toHaveLength(12);
    expect(find('dpa').notice).toMatch(/lawyer/);
    expect(find('bicycle').notice).toBeNull();
  });

  test('a contract takes some values as text, leaves blanks, and reports what it does not know', async () => {
    const variables = { controller_name: '<b>Acme</b>', processor_name: 'Globex', colour: 'red' };
    const { contract, template } = await succeed(
      client.post(FROM_TEMPLATE, { template: 'DPA', variables, finalize: true }),
    );

    expect(template).toEqual({
      id: 'dpa',
      language: 'en',
      variablesFilled: 2,
      variablesAvailable: 12,
      unknownVariables: ['colour'],
    });
    expect(contract).toMatchObject({
      title: 'Data Processing Agreement',
      signatureFields: [{ label: 'Controller' }, { label: 'Processor' }],
    });
    expect((await read(contract)).content).toMatch(/&lt;b>Acme.*_____/s);
  });

  test('a template in another language is listed, titled and signed in that language', async () => {
    const { templates: listed } = await succeed(client.get(`${FROM_TEMPLATE}?language=DE`));
    expect(listed.find(({ id }) => id === 'dpa').name).toBe('Auftragsverarbeitungsvertrag (DE)');
    expect(listed.find(({ id }) => id === 'bicycle')).toMatchObject({
      name: 'Bicycle Hire (EN)',
      hasContent: false,
    });

    const { contract } = await succeed(
      client.post(FROM_TEMPLATE, { template: 'dpa', language: 'de', finalize: true }),
    );
    await sign(contract, 'signer_a', 'Jo Doe');
    await sign(contract, 'signer_b', 'Al Roe');
    expect(pdfText(await succeed(client.get(`${CONTRACTS}/${contract.id}/pdf`)))).toMatch(
      /^Auftragsverarbeitungsvertrag.*Jo Doe Verantwortlicher Unterschrieben am/,
    );
  });

  test('an unknown template or language is refused by its field', async () => {
    for (const [request, status, field] of [
      [{ template: 'nothing' }, 404, 'template'],
      [{ template: 'dpa', language: 'tlh' }, 400, 'language'],
      [{ template: 'bicycle', language: 'de' }, 400, 'language'],
    ]) {
      expect(await client.post(FROM_TEMPLATE, request)).toMatchObject({ status, body: { field } });
    }
  });

  test('a contract outlives a change to its template, and a bad file stops the start with its line', async () => {
    const { contract } = await succeed(
      client.post(FROM_TEMPLATE, { template: 'bicycle', variables: { fee: 12 } }),
    );
    const file = join(templates, 'bicycle', 'en.yaml');

    await writeFile(file, BICYCLE.replace('The fee is', 'The price is'));
    const restarted = clientOf(await pacta.addApi(), client.key);
    expect((await succeed(restarted.get(`${CONTRACTS}/${contract.id}`))).contract.content).toContain(
      'The fee is',
    );

    await writeFile(file, BICYCLE.replace('{{fee}}', '{{fees}}'));
    const { databaseUrl, temporalAddress } = pacta.addresses;
    const settings = {
      DATABASE_URL: databaseUrl,
      TEMPORAL_ADDRESS: temporalAddress,
      PORT: String(await freePort()),
    };
    expect(await spawnPacta(['api'], { ...pacta.env, ...settings }).ended).toMatchObject({
      code: 1,
      stderr: expect.stringContaining(`${file}:6`),
    });
  });
});

describe('limits', () => {
  test('each key has sixty requests a minute', async () => {
    const answers = await Promise.all(Array.from({ length: 61 }, () => client.get(CONTRACTS)));
    const refused = answers.filter(({ status }) => status === 429);

    expect(refused).toHaveLength(1);
    expect(refused[0].headers.get('X-RateLimit-Limit')).toBe('60');
    expect(refused[0].headers.get('X-RateLimit-Reset')).toMatch(/^\d{4}-.*Z$/);

    const { key } = await issueKey(pacta.db, {
      accountId: client.id,
      kind: 'canu',
      name: 'Second',
      scopes: null,
    });
    expect((await clientOf(pacta.url, key).get(CONTRACTS)).headers.get('X-RateLimit-Remaining')).toBe('59');
  });

  test('right short links are free, and twenty wrong ones shut all short links but no long one', async () => {
    await pacta.query('delete from rate_limit_hits');
    const { signUrl } = await createContract(client);
    const { signers } = await createEnvelope(await pacta.account());
    const statusOf = async (url) => (await pacta.stranger.get(url)).status;

    for (let visit = 0; visit < 25; visit += 1) expect(await statusOf(signUrl)).toBe(200);
    const wrong = await Promise.all(
      Array.from({ length: 25 }, (_, index) => statusOf(`/sign/WRONG${100 + index}`)),
    );

    expect(wrong.filter((status) => status === 404)).toHaveLength(20);
    expect(await statusOf(signUrl)).toBe(429);
    expect(await statusOf((await pacta.awaitMail(signers[0].email)).link)).toBe(200);
  });
});
