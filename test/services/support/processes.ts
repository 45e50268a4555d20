import { type ChildProcess, fork } from 'node:child_process';
import { once } from 'node:events';
import { text } from 'node:stream/consumers';
import { fileURLToPath } from 'node:url';
import { endLeftover, pidFile } from '../../../src/cli/services/pid-files.js';
import type { ProcessIdentity } from '../../../src/cli/services/process-table.js';
import { afterThisTest } from './scratch.js';

const HOLD_HOME = fileURLToPath(new URL('hold-home.js', import.meta.url));

type ServiceName = 'postgres' | 'temporal';

/** Another process that holds the home and runs these services in it. */
export async function holdHome(home: string, ...services: ServiceName[]): Promise<ChildProcess> {
  const holder = fork(HOLD_HOME, [home, ...services], { execArgv: [], silent: true });
  const complaints = holder.stderr && text(holder.stderr);

  afterThisTest(async () => {
    await killHard(holder);
    for (const name of services) await endLeftover(home, name);
  });

  const [firstWord] = await Promise.race([once(holder, 'message'), once(holder, 'exit')]);
  if (firstWord !== 'ready') throw new Error(`The holder of the home failed:\n${await complaints}`);
  return holder;
}

export async function killHard(child: ChildProcess): Promise<void> {
  if (child.kill('SIGKILL')) await once(child, 'exit');
}

export async function recordedProcess(home: string, name: ServiceName): Promise<ProcessIdentity> {
  const recorded = await (await pidFile(home, name)).read();
  if (!recorded) throw new Error(`${home} records no ${name}`);
  return recorded;
}
