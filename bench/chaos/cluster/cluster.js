import { join } from 'node:path';
import { openDatabase } from '../../../dist/db/database.js';
import { migrate } from '../../../dist/db/migrate.js';
import { openLog } from '../../../dist/log.js';
import { openTemporal } from '../../../dist/outbox/temporal.js';
import { allFinished } from '../waiting.js';
import { startDatabase } from './postgres.js';
import { choosePort, environmentWith, startService } from './service.js';
import { startDevTemporal } from './temporal-dev.js';
import { startProductionTemporal } from './temporal-production.js';

/** Postgres, Temporal, two API processes and two workers, all on loopback. `dist` is the build that they run. */
export async function startCluster(run, { dist, outside, temporalServer }) {
  const [postgres, temporal] = await allFinished([
    startDatabase(run, 'postgres'),
    temporalServer ? startProductionTemporal(run, temporalServer) : startDevTemporal(run),
  ]);

  const db = openDatabase(postgres.url, openLog('silent'));
  run.atEnd(() => db.destroy());
  await migrate(db);

  const temporalClient = openTemporal({ address: temporal.address, namespace: 'default', tls: false });
  run.atEnd(() => temporalClient.connection.close());

  const ports = [await choosePort(), await choosePort()];
  const urls = ports.map((port) => `http://127.0.0.1:${port}`);
  const settings = {
    PACTA_HOME: join(run.folder, 'home'),
    PACTA_PUBLIC_URL: urls[0],
    DATABASE_URL: postgres.url,
    TEMPORAL_ADDRESS: temporal.address,
    SMTP_URL: outside.mailServer.url,
    PACTA_MODEL: 'stand-in:chaos',
    PACTA_MODEL_URL: outside.model.url,
    PACTA_MODEL_TIMEOUT: '5',
    PACTA_WEBHOOK_ALLOW: '127.0.0.1/32',
    PACTA_DEFAULT_TIER: 'pro',
    PACTA_RATE_LIMITS: 'off',
  };

  const startPart = (command, number, more) =>
    startService(run, {
      name: `${command}-${number}`,
      program: process.execPath,
      args: ['--max-old-space-size=1024', join(dist, 'cli', 'main.js'), command],
      env: environmentWith({ ...settings, ...more }),
      announcement: / is ready/,
    });

  const parts = await allFinished([
    ...ports.map((port, index) => startPart('api', index + 1, { PORT: String(port) })),
    ...[1, 2].map((number) => startPart('worker', number)),
  ]);

  return { postgres, temporal, apis: parts.slice(0, 2), workers: parts.slice(2), urls, db, temporalClient };
}
