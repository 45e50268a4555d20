import { createHash, createPublicKey, verify } from 'node:crypto';
import { once } from 'node:events';
import { mkdtemp, rm, writeFile } from 'node:fs/promises';
import { createServer } from 'node:http';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { buffer } from 'node:stream/consumers';
import { afterAll, beforeAll, describe, expect, test } from '@jest/globals';
import { unzipSync } from 'fflate';
import { readServerSeal } from '../../src/sealing/sealer.js';
import { readSettings } from '../../src/settings.js';
import { issue, pemOf, timestampFor, USES } from '../documents/support/certificates.js';
import { succeed } from '../support/client.js';
import { strikeDeal } from '../support/deals.js';
import { completeEnvelope, createEnvelope, ENVELOPES, signAs, signByLink } from '../support/envelopes.js';
import { eventually } from '../support/eventually.js';
import { usePacta } from '../support/pacta.js';
import { checkSeal } from '../support/pdf.js';
import { useReceivers } from '../support/receiver.js';
import { isConsistent, rootFromInclusion } from './rfc9162.js';

const folder = await mkdtemp(join(tmpdir(), 'pacta-proof-'));
const seal = issue('Harbour seal');
const clock = issue('Harbour clock', { use: USES.timestamping });
const outside = { isAuthorityUp: true, mirStatus: 200, mir: undefined };

const authority = createServer(async (request, response) => {
  const query = await buffer(request);
  if (outside.isAuthorityUp) response.end(timestampFor(query, clock));
  else response.writeHead(500).end();
});
const startReceiver = useReceivers();

const pacta = usePacta(async () => {
  await once(authority.listen(0, '127.0.0.1'), 'listening');
  outside.mir = await startReceiver((response) => response.writeHead(outside.mirStatus).end());

  return {
    PACTA_SEAL_CERTIFICATE: await save('seal.pem', pemOf(seal)),
    PACTA_TIMESTAMP_URL: `http://127.0.0.1:${authority.address().port}/`,
    PACTA_MIR_URL: new URL(outside.mir.url).origin,
    PACTA_MIR_API_KEY: 'mir_test',
    PACTA_MIR_DOMAIN: 'Sign.Example.com',
  };
});
afterAll(async () => {
  authority.close().closeAllConnections();
  await rm(folder, { recursive: true });
});

let sender;
let envelope;
let pdf;
let keysFile;

beforeAll(async () => {
  sender = await pacta.account();
  envelope = await createEnvelope(sender);
  pdf = await completeEnvelope(sender, envelope);
  keysFile = await save('keys.json', JSON.stringify(await read('/api/v1/log/keys')));
});

async function save(name, content) {
  await writeFile(join(folder, name), content);
  return join(folder, name);
}

const read = (path) => succeed(pacta.stranger.get(path));
const hashOf = (bytes) => createHash('sha256').update(bytes).digest('hex');
const lookUp = async (bytes) =>
  (await read(`/api/v1/assertions/lookup?hash=${hashOf(bytes).toUpperCase()}`)).assertions;
const flipped = (bytes, place) => bytes.map((byte, at) => (at === place ? byte ^ 1 : byte));
const sorted = (value) =>
  JSON.stringify(value, [...Object.keys(value), ...Object.keys(value.metadata)].sort());

describe('the log', () => {
  test('a sealed PDF has a MIR claim that anybody can check, and that names no case', async () => {
    const [{ claim, index, path, checkpoint }] = await lookUp(pdf);
    const { sig, ...signed } = claim;
    const [key] = (await read('/.well-known/mir.json')).keys;
    const publicKey = createPublicKey({ format: 'jwk', key: { kty: 'OKP', crv: 'Ed25519', x: key.pub } });

    expect(claim).toMatchObject({
      mir: 1,
      type: 'sign.example.com:document.sealed',
      keyFingerprint: key.fingerprint,
    });
    expect(key.fingerprint).toBe(hashOf(Buffer.from(key.pub, 'base64url')));
    expect(verify(null, Buffer.from(sorted(signed)), publicKey, Buffer.from(sig, 'base64url'))).toBe(true);

    const [, size, root] = checkpoint.split('\n');
    expect(rootFromInclusion(sorted(claim), index, Number(size), path)).toBe(
      Buffer.from(root, 'base64').toString('hex'),
    );

    const page = (await read(`/verify/${hashOf(pdf)}`)).toString();
    expect(page).toContain('Sealed and unchanged');
    expect(page + JSON.stringify(await read('/api/v1/log/entries'))).not.toMatch(
      new RegExp(`${envelope.id}|${sender.id}|Studio`),
    );
    expect((await pacta.stranger.get(`/verify/${hashOf(flipped(pdf, 99))}`)).status).toBe(404);
  });

  test('reassertions at the same instant each get an entry, and the log stays consistent', async () => {
    const before = await read('/api/v1/log/checkpoint');
    const answers = await Promise.all(
      [1, 2, 3, 4, 5].map(() => succeed(sender.post(`${ENVELOPES}/${envelope.id}/reassert`))),
    );
    const after = await read('/api/v1/log/checkpoint');

    const logged = (await lookUp(pdf)).map(({ claim }) => claim.metadata.assertionId);
    expect(logged.slice(1).sort()).toEqual(answers.map(({ assertionId }) => assertionId).sort());
    expect(after.size).toBe(before.size + 5);
    expect(
      isConsistent(before, after, (await read(`/api/v1/log/consistency?from=${before.size}`)).path),
    ).toBe(true);
    expect((await pacta.stranger.get('/api/v1/log/consistency?from=1&to=9999')).body.error.param).toBe('to');
    expect((await sender.post(`${ENVELOPES}/${(await createEnvelope(sender)).id}/reassert`)).status).toBe(
      400,
    );
  });

  test.each(['delete from assertions', "update log_subtrees set hash = ''"])(
    'the database refuses: %s',
    (statement) => expect(pacta.query(statement)).rejects.toThrow('append-only'),
  );
});

describe('pacta verify', () => {
  test('says whose certificate it trusted for a PDF, and fails on a changed byte or another’s seal', async () => {
    const file = await save('signed.pdf', pdf);
    const [plain, pinned, foreign, changed] = await Promise.all([
      pacta.run('verify', file),
      pacta.run('verify', file, '--trust', keysFile),
      pacta.run('verify', file, '--trust', await save('other.pem', clock.certificatePem)),
      pacta.run('verify', await save('changed.pdf', flipped(pdf, 999))),
    ]);

    expect(checkSeal(pdf)).toMatchObject({ valid: true, signers: ['Harbour seal'] });
    expect(plain).toMatchObject({
      code: 0,
      stdout: expect.stringMatching(/Harbour seal.*Harbour clock.*from the file itself/s),
    });
    expect(pinned).toMatchObject({
      code: 0,
      stdout: expect.stringContaining('which the --trust file names'),
    });
    for (const failed of [foreign, changed])
      expect(failed).toMatchObject({ code: 1, stderr: expect.stringContaining('NOT VALID') });
  });

  test('accepts an envelope’s bundle, which holds no link, and only with the right key', async () => {
    const bundle = await succeed(sender.get(`/api/v1/cases/${envelope.id}/evidence`));
    const { link } = await pacta.awaitMail(envelope.signers[0].email, /Please sign/);
    expect(Buffer.from(unzipSync(bundle)['documents/document.pdf'])).toEqual(pdf);
    expect(bundle.includes(link.split('/').at(-1))).toBe(false);

    const file = await save('evidence.zip', bundle);
    const otherKeys = await save('other.json', JSON.stringify({ keys: [{ pub: 'A'.repeat(43) }] }));
    const [own, other] = await Promise.all(
      [keysFile, otherKeys].map((keys) => pacta.run('verify', file, '--trust', keys)),
    );

    expect(own).toMatchObject({
      code: 0,
      stdout: expect.stringMatching(/unbroken chain.*certificate\.pdf.*document\.pdf.*Ed25519/s),
    });
    expect(other).toMatchObject({ code: 1, stderr: expect.stringContaining('not in the --trust file') });
  });
});

describe('evidence', () => {
  test('a deal is asserted too, and both its sides get the bundle', async () => {
    const other = await pacta.account();
    const { id } = await strikeDeal(sender, other);
    const path = `/api/v1/cases/${id}/evidence`;

    const bundle = await eventually(() => succeed(other.get(path)));
    expect(await pacta.run('verify', await save('deal.zip', bundle))).toMatchObject({
      code: 0,
      stdout: expect.stringMatching(/deal .*In the log/s),
    });
    expect((await (await pacta.signedIn(sender)).get(`/cases/${id}/evidence`)).status).toBe(200);
    expect((await (await pacta.account()).get(path)).status).toBe(404);
    for (const narrow of [{ kind: 'sa' }, { scopes: ['envelopes:read'] }])
      expect((await (await pacta.account({ name: sender.name, ...narrow })).get(path)).status).toBe(403);
  });

  test('an open case has none, and a signer’s account gets that of a voided one', async () => {
    const open = await createEnvelope(sender);
    const signer = await pacta.account({ name: open.signers[0].email.toUpperCase(), kind: 'canu' });
    const path = `/api/v1/cases/${open.id}/evidence`;

    expect((await signer.get(path)).body.code).toBe('case_unfinished');
    await succeed(sender.post(`${ENVELOPES}/${open.id}/void`));
    expect((await signer.get(path)).status).toBe(200);
  });
});

describe('a row edited in the database', () => {
  const inState = (path, json) =>
    `update cases set state = jsonb_set(state, '{${path}}', '${json}') where id = 'ID'`;
  const inFile = (name) =>
    `update case_files set bytes = bytes || ' '::bytea where case_id = 'ID' and name like '${name}'`;

  test.each([
    ['the content', inFile('content%'), { contentHashValid: false }],
    ['a signature’s picture', inFile('signatures/%'), { signatures: [{ hmacValid: false }] }],
    [
      'a signer’s address',
      inState('signers,0,signature,ipAddress', '"10.0.0.1"'),
      { signatures: [{ hmacValid: false }] },
    ],
    ['a signer who has not signed', inState('signers,1,name', '"Eve"'), { recordValid: false }],
    ['who can open it', inState('signers,1,mailbox', '"eve@example.com"'), { recordValid: false }],
    ['a signature removed', inState('signers,0,signature', 'null'), { recordValid: false }],
    ['the status', inState('status', '"voided"'), { recordValid: false }],
    [
      'the end of the audit trail',
      "update cases set audit_hash = 'x' where id = 'ID'",
      { auditTrailValid: false },
    ],
    [
      'an IP address in the audit trail',
      `set local session_replication_role = replica;
       update audit_events set actor = actor || '{"ipAddress": "10.0.0.1"}' where case_id = 'ID'`,
      { auditTrailValid: false },
    ],
  ])('is noticed: %s', async (_what, statement, finding) => {
    const partial = await createEnvelope(sender);
    await succeed(signAs(sender, partial, 0));

    await pacta.query(statement.replace('ID', partial.id));
    expect(await succeed(sender.post(`${ENVELOPES}/${partial.id}/verify`))).toMatchObject({
      valid: false,
      ...finding,
    });
  });

  test('is noticed in a sealed PDF, which then earns no bundle', async () => {
    const sealed = await createEnvelope(sender);
    await completeEnvelope(sender, sealed);

    await pacta.query(inFile('document.pdf').replace('ID', sealed.id));
    expect((await succeed(sender.post(`${ENVELOPES}/${sealed.id}/verify`))).documentHashValid).toBe(false);
    expect((await sender.get(`/api/v1/cases/${sealed.id}/evidence`)).body.error.message).toMatch(
      /no longer matches/,
    );
  });

  test('is never sealed', async () => {
    const open = await createEnvelope(sender);
    await pacta.query(inFile('display%').replace('ID', open.id));

    await expect(completeEnvelope(sender, open)).rejects.toThrow('503');
  });
});

describe('outside services', () => {
  test('while the timestamp authority is down, signatures are kept and the seal waits', async () => {
    outside.isAuthorityUp = false;
    const waiting = await createEnvelope(sender);
    await expect(completeEnvelope(sender, waiting)).rejects.toThrow('503');

    outside.isAuthorityUp = true;
    await pacta.awaitMail(waiting.signers[0].email, /Completed/);
  });

  test('MIR hears of a linked signer’s own signature under a random id, and delays no seal', async () => {
    const reported = await createEnvelope(sender);
    for (const { email } of reported.signers)
      await (await pacta.signedIn(await pacta.account({ name: email }))).post('/account/mir/link');
    const [{ email }] = reported.signers;

    outside.mirStatus = 500;
    await signByLink(pacta.stranger, (await pacta.awaitMail(email)).link, { name: 'Zoë' });
    await succeed(signAs(sender, reported, 1));
    await pacta.awaitMail(email, /Completed/);
    const [{ path, headers, body }] = await outside.mir.awaitRequests(1);

    outside.mirStatus = 200;
    await pacta.storyOf(`envelope/${reported.id}`);
    expect([path, headers['x-api-key']]).toEqual(['/events', 'mir_test']);
    expect(body).toEqual({
      userExternalId: expect.stringMatching(/^[0-9a-f]{48}$/),
      eventType: 'transaction.completed',
      weight: 1,
    });
    expect(new Set(outside.mir.requests.map(({ text }) => text)).size).toBe(1);
    const { events } = await succeed(sender.get(`${ENVELOPES}/${reported.id}/audit`));
    expect(events.slice(-2).map(({ action }) => action)).toEqual(['documentSealed', 'reputationReported']);
  });

  test('a seal that is missing or has another’s key is refused at the start', async () => {
    const open = async (file) => readServerSeal(pacta.db, readSettings({ PACTA_SEAL_CERTIFICATE: file }));

    await expect(open(join(folder, 'none.pem'))).rejects.toThrow('PACTA_SEAL_CERTIFICATE');
    await expect(open(await save('mixed.pem', seal.certificatePem + clock.privateKeyPem))).rejects.toThrow(
      'does not belong',
    );
  });
});
