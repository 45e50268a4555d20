import { mkdir } from 'node:fs/promises';
import { join } from 'node:path';
import pg from 'pg';
import { signalProcess } from '../../../dist/cli/services/end-process.js';
import { pidFile } from '../../../dist/cli/services/pid-files.js';
import { startPostgres } from '../../../dist/cli/services/postgres.js';
import { identify } from '../../../dist/cli/services/process-table.js';
import { persist } from '../waiting.js';

/** Pacta's embedded Postgres, which comes back by itself when it is killed. */
export async function startDatabase(run, name) {
  const home = join(run.folder, name);
  await mkdir(home);

  const { url, stop } = await startPostgres({ home, warn: () => {} });
  run.atEnd(stop);
  const record = await pidFile(home, 'postgres');

  async function query(text) {
    const client = new pg.Client({ connectionString: url, connectionTimeoutMillis: 10_000 });
    // A lost connection also fails the call in progress.
    client.on('error', () => {});

    try {
      await client.connect();
      return (await client.query(text)).rows;
    } finally {
      await client.end();
    }
  }

  return {
    url,
    query,

    /** Kills the server with all its backends, which would otherwise finish their commits. */
    async kill(whileDead) {
      const backends = await persist(run, () => query('select pid from pg_stat_activity'));
      const server = await record.read();

      for (const identity of [server, ...backends.map(({ pid }) => identify(pid))]) {
        if (identity) signalProcess(identity, 'SIGKILL');
      }
      await whileDead(`${name}, pid ${server.pid} and ${backends.length} backends`);
      await persist(run, () => query('select'));
    },
  };
}
