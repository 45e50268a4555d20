import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { mkdtemp, rm } from 'node:fs/promises';
import { createServer } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { sql } from 'kysely';
import { findFreePort } from '../../../dist/cli/services/ports.js';
import { startPostgres } from '../../../dist/cli/services/postgres.js';
import { startTemporal } from '../../../dist/cli/services/temporal.js';
import { openDatabase } from '../../../dist/db/database.js';
import { openLog } from '../../../dist/log.js';
import { openTemporal } from '../../../dist/outbox/temporal.js';
import { openClient } from './client.js';
import { startProgram } from './programs.js';

export const PACTA = '../../../dist/cli/main.js';

const FATAL_EVENTS = ['SIGINT', 'SIGTERM', 'uncaughtException'];

/** Gives a measurement a home of its own, and afterwards ends all that it started there, on Ctrl-C too. */
export async function withRig(measure) {
  const rig = new Rig(await mkdtemp(join(tmpdir(), 'pacta-bench-')));
  let isAbandoned = false;

  // Calls that are under way fail while the rig closes, so only the first cause is told.
  function abandon(cause) {
    if (!isAbandoned) console.error('The benchmark stops:', cause);
    isAbandoned = true;
    rig.close().then(() => process.exit(2));
  }
  for (const event of FATAL_EVENTS) process.on(event, abandon);

  try {
    return await measure(rig);
  } finally {
    await rig.close();
    for (const event of FATAL_EVENTS) process.off(event, abandon);
  }
}

class Rig {
  #endings = [];
  #closed;
  #postgres;

  constructor(home) {
    this.home = home;
    this.atEnd(() => rm(home, { recursive: true, force: true }));
  }

  atEnd(ending) {
    this.#endings.unshift(ending);
  }

  close() {
    this.#closed ??= this.#endAll();
    return this.#closed;
  }

  /** A new, empty database in the rig's one Postgres. */
  async database() {
    this.#postgres ??= await this.#keep(startPostgres({ home: this.home, warn: console.error }));

    const url = new URL(this.#postgres.url);
    url.pathname = `bench_${randomUUID().slice(0, 8)}`;
    await sql`create database ${sql.id(url.pathname.slice(1))}`.execute(this.#connect(this.#postgres.url));

    return { url: url.href, db: this.#connect(url.href) };
  }

  async temporal() {
    const { address } = await this.#keep(startTemporal({ home: this.home, warn: console.error }));
    const client = openTemporal({ address, namespace: 'default', tls: false });
    this.atEnd(() => client.connection.close());
    return { address, client };
  }

  /** An address that hangs up on every call. A port that is merely free could be taken by some other Temporal. */
  async stoppedTemporal() {
    return { address: await this.listen((socket) => socket.destroy()) };
  }

  /** Serves bare connections on loopback, and resolves to the address. */
  async listen(onConnection) {
    const server = createServer(onConnection).listen(0, '127.0.0.1');
    await once(server, 'listening');
    this.atEnd(() => server.close());
    return `127.0.0.1:${server.address().port}`;
  }

  /** Runs a file, named from this folder. Pacta keeps its defaults, so rate limits and request logs are on. */
  program(file, { args, database, temporal, port }) {
    const env = {
      PACTA_HOME: this.home,
      PACTA_DEFAULT_TIER: 'pro',
      PACTA_WEBHOOK_ALLOW: '127.0.0.1/32',
      DATABASE_URL: database?.url,
      TEMPORAL_ADDRESS: temporal?.address,
      PORT: port,
    };
    const path = fileURLToPath(new URL(file, import.meta.url));
    return this.#keep(startProgram(path, { args, env, logFile: join(this.home, `${randomUUID()}.log`) }));
  }

  /** A program that serves HTTP, with the methods of a client for it. */
  async server(file, options) {
    const port = await findFreePort();
    const program = await this.program(file, { ...options, port });

    const client = openClient(`http://127.0.0.1:${port}`);
    this.atEnd(client.close);
    return { ...program, ...client };
  }

  api(backends) {
    return this.server(PACTA, { args: ['api'], ...backends });
  }

  worker(backends) {
    return this.program(PACTA, { args: ['worker'], ...backends });
  }

  #connect(url) {
    const db = openDatabase(url, openLog('silent'));
    this.atEnd(() => db.destroy());
    return db;
  }

  /** What is still starting when the rig closes is waited for, and then stopped. */
  #keep(starting) {
    this.atEnd(async () => (await starting.catch(() => undefined))?.stop());
    return starting;
  }

  async #endAll() {
    while (this.#endings.length > 0) await this.#endings.shift()();
  }
}
