import { randomUUID } from 'node:crypto';
import { mkdtemp, readdir, readFile, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, beforeAll } from '@jest/globals';
import { sql } from 'kysely';
import { simpleParser } from 'mailparser';
import { readSecretKeys } from '../../src/cli/secret-keys.js';
import { readAddresses } from '../../src/cli/services/home.js';
import { ensureNamedAccount, updateAccount } from '../../src/db/accounts.js';
import { issueBrowserToken } from '../../src/db/browser-tokens.js';
import { openDatabase } from '../../src/db/database.js';
import { issueKey } from '../../src/db/keys.js';
import { withSecretKeys } from '../../src/db/secrets/keyring.js';
import { openLog } from '../../src/log.js';
import { openTemporal } from '../../src/outbox/temporal.js';
import { readSettings } from '../../src/settings.js';
import { clientOf } from './client.js';
import { freePort, spawnPacta } from './command.js';
import { eventually } from './eventually.js';

// GOGC has the short-lived Temporal spend memory instead of time on collecting garbage.
const USUAL_SETTINGS = { GOGC: '400', PACTA_WEBHOOK_ALLOW: '127.0.0.1/32', PACTA_RATE_LIMITS: 'off' };

function localActivityOf({ markerRecordedEventAttributes: marker }) {
  if (marker?.markerName !== 'core_local_activity') return undefined;
  return JSON.parse(Buffer.from(marker.details.data.payloads[0].data).toString()).activity_type;
}

/** A real `pacta start` on a home of its own, with its embedded Postgres and Temporal. */
export class TestPacta {
  home;
  url;
  env;
  process;
  addresses;
  db;
  temporal;
  #others = [];

  async open(settings = {}) {
    await this.prepare(settings);
    await this.start();
    return this;
  }

  /** Makes the empty home, and starts nothing. */
  async prepare(settings = {}) {
    const port = await freePort();
    this.home = await mkdtemp(join(tmpdir(), 'pacta-test-'));
    this.url = `http://127.0.0.1:${port}`;
    this.env = { ...USUAL_SETTINGS, PORT: String(port), PACTA_HOME: this.home, ...settings };
    return this;
  }

  async start() {
    this.process = spawnPacta(['start'], this.env);
    await this.process.ready();

    this.addresses = await readAddresses(this.home);
    const secretKeys = await readSecretKeys(readSettings(this.env));
    this.db = withSecretKeys(openDatabase(this.addresses.databaseUrl, openLog('silent')), secretKeys);
    this.temporal = openTemporal({
      address: this.addresses.temporalAddress,
      namespace: 'default',
      apiKey: undefined,
      tls: false,
    });
  }

  async stop(signal?) {
    await this.db?.destroy();
    await this.temporal?.connection.close();
    this.db = undefined;
    this.temporal = undefined;
    return this.process?.stop(signal);
  }

  async close() {
    for (const other of this.#others) await other.stop();
    await this.stop();
    await rm(this.home, { recursive: true, force: true });
  }

  /** Runs another `pacta` command on this home, and resolves to `{ code, stdout, stderr }`. */
  run(...args) {
    return spawnPacta(args, this.env).ended;
  }

  /** Starts a further API process on the same Postgres and Temporal, and resolves to its URL. */
  async addApi(settings = {}) {
    const api = await this.spawnPart('api', settings);
    await api.ready();
    return api.url;
  }

  /** Starts `pacta api` or `pacta worker` on the same Postgres and Temporal, and does not wait for it. */
  async spawnPart(command, settings = {}) {
    const port = await freePort();
    const { databaseUrl, temporalAddress } = this.addresses;
    const backends = { DATABASE_URL: databaseUrl, TEMPORAL_ADDRESS: temporalAddress };

    const part = spawnPacta([command], {
      ...this.env,
      ...backends,
      PORT: String(port),
      PACTA_PUBLIC_URL: this.url,
      ...settings,
    });
    this.#others.push(part);
    return { ...part, url: `http://127.0.0.1:${port}` };
  }

  /** A client with a new key, of a new account unless one is named. `id` is the account's. */
  async account({
    name = `Account ${randomUUID()}`,
    kind = 'pct',
    scopes = null,
    isAdmin = false,
    tier = null,
  } = {}) {
    const { id } = await ensureNamedAccount(this.db, name);
    if (isAdmin || tier) await updateAccount(this.db, id, { isAdmin, tier });

    const { key } = await issueKey(this.db, { accountId: id, kind, name: 'Test', scopes });
    return { ...clientOf(this.url, key), id, name };
  }

  get stranger() {
    return clientOf(this.url);
  }

  /** The value of a session cookie for the account. */
  sessionOf(account) {
    return issueBrowserToken(this.db, 'session', account.id, new Date().toISOString());
  }

  /** A client that is signed in as a browser would be. */
  async signedIn(account) {
    return clientOf(this.url, undefined, { Cookie: `pacta_session=${await this.sessionOf(account)}` });
  }

  async query(text) {
    return (await sql.raw(text).execute(this.db)).rows;
  }

  /** The parsed mails in the home's folder that went to the address. */
  async mailsTo(address) {
    const folder = join(this.home, 'mail');
    const names = (await readdir(folder).catch(() => [])).filter((name) => name.endsWith('.eml'));
    const mails = await Promise.all(
      names.map(async (name) => simpleParser(await readFile(join(folder, name)))),
    );

    return mails.filter(({ to }) => to.value[0].address.toLowerCase() === address.toLowerCase());
  }

  /** Waits for a mail to the address whose subject matches. `link` is the first URL in it. */
  awaitMail(address, subject = /./) {
    return eventually(async () => {
      const mail = (await this.mailsTo(address)).find((each) => subject.test(each.subject));
      if (!mail) throw new Error(`No mail to ${address} matches ${subject}.`);
      return { ...mail, link: /https?:\/\/\S+/.exec(mail.text)?.[0] };
    });
  }

  /** Waits for the workflow to end, and resolves to its signals and activities, in order. */
  async storyOf(workflowId) {
    const handle = this.temporal.workflow.getHandle(workflowId);
    await eventually(() => handle.describe());
    await handle.result();

    const { events } = await handle.fetchHistory();
    return events.flatMap(
      (event) =>
        event.workflowExecutionSignaledEventAttributes?.signalName ??
        event.activityTaskScheduledEventAttributes?.activityType.name ??
        localActivityOf(event) ??
        [],
    );
  }
}

/** One server for all the tests of a file. The settings may be a function, for those known only once the tests run. */
export function usePacta(settings = {}) {
  const pacta = new TestPacta();

  beforeAll(
    async () => void (await pacta.open(typeof settings === 'function' ? await settings() : settings)),
  );
  afterAll(() => pacta.close());
  return pacta;
}
