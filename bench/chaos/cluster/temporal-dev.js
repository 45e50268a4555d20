import { mkdir, rm } from 'node:fs/promises';
import { join } from 'node:path';
import { findTemporalCli } from '../../../dist/cli/services/temporal-binary.js';
import { choosePort, environmentWith, startService } from './service.js';

/**
 * The server and store of `pacta start`. That command prefers Temporal's usual port, which another Pacta on
 * this machine could take while ours is dead, and would then get this run's work.
 */
export async function startDevTemporal(run) {
  const port = await choosePort();
  const store = join(run.folder, 'temporal');
  await mkdir(store);

  const server = await startService(run, {
    name: 'temporal',
    program: await findTemporalCli(),
    args: [
      ...['server', 'start-dev', '--headless', '--ip=127.0.0.1', `--port=${port}`],
      '--db-filename=temporal/temporal.db',
      '--sqlite-pragma=journal_mode=WAL',
      '--sqlite-pragma=synchronous=NORMAL',
    ],
    env: environmentWith({}),
    announcement: /^(Temporal )?Server: /m,
  });

  return {
    address: `127.0.0.1:${port}`,
    kill: server.kill,

    async wipeStore() {
      await rm(store, { recursive: true });
      await mkdir(store);
    },
  };
}
