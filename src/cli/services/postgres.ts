import { resolve } from 'node:path';
import pg from 'pg';
import { type Child, startServer } from './child.js';
import type { Warn } from './messages.js';
import { findFreePort, LOOPBACK } from './ports.js';
import { findPostgresBinaries } from './postgres-binaries.js';
import { clearLeftovers, clusterName } from './postgres-leftovers.js';
import { ensurePassword, prepareDataFolder, SUPERUSER } from './postgres-setup.js';
import { supervise } from './supervisor.js';

const DATABASE = 'pacta';

export interface EmbeddedPostgres {
  url: string;
  stop(): Promise<void>;
}

/** Runs a Postgres on the data in this home. The caller must hold the home: any earlier server on it is ended. */
export async function startPostgres(options: { home: string; warn: Warn }): Promise<EmbeddedPostgres> {
  const home = resolve(options.home);
  const binaries = await findPostgresBinaries();
  const folder = await prepareDataFolder(home, binaries);

  await clearLeftovers(home, folder);
  const password = await ensurePassword(home, folder, binaries);

  const urlOf = (port: number, database: string): string =>
    `postgres://${SUPERUSER}:${encodeURIComponent(password)}@${LOOPBACK}:${port}/${database}?sslmode=disable`;

  async function launch(port: number, signal?: AbortSignal): Promise<Child> {
    await clearLeftovers(home, folder);

    const args = [
      // This comes first, because it is how a leftover server is recognised.
      `--cluster_name=${await clusterName(folder)}`,
      `--listen_addresses=${LOOPBACK}`,
      `--port=${port}`,
      '--unix_socket_directories=',
      '--max_connections=200',
      // A failed statement's text and details would put users' content into the log.
      '--log_min_error_statement=panic',
      '--log_error_verbosity=terse',
      ...['-D', folder.pathFromInside],
    ];

    return startServer(
      { ...folder.spawnOptions, home, name: 'postgres', title: 'Postgres', program: binaries.postgres, args },
      {
        announcement: /database system is ready to accept connections/,
        setUp: () => ensureDatabase(urlOf(port, 'postgres')),
        signal,
      },
    );
  }

  const { ports: port, stop } = await supervise({
    choosePorts: () => findFreePort(),
    launch,
    lostPort: /address already in use/i,
    warn: options.warn,
  });

  async function stopEverything(): Promise<void> {
    await stop();
    await clearLeftovers(home, folder);
  }

  // Only once: by the time of a second call, the processes on this folder may be the next owner's.
  let stopped: Promise<void> | undefined;
  return { url: urlOf(port, DATABASE), stop: () => (stopped ??= stopEverything()) };
}

async function ensureDatabase(maintenanceUrl: string): Promise<void> {
  const client = new pg.Client({ connectionString: maintenanceUrl, connectionTimeoutMillis: 30_000 });
  // A lost connection also fails the call in progress, which is where it is reported.
  client.on('error', () => {});

  try {
    await client.connect();
    const { rowCount } = await client.query('SELECT FROM pg_database WHERE datname = $1', [DATABASE]);
    if (rowCount === 0) await client.query(`CREATE DATABASE ${DATABASE}`);
  } finally {
    await client.end();
  }
}
