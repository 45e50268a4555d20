import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { endProcess } from './end-process.js';
import { folderIdentity, readIfPresent } from './files.js';
import type { ProcessIdentity } from './process-table.js';

/**
 * The record of one process in the home. `pids/NAME.pid` holds the pid alone, as other tools expect.
 * `pids/NAME.birth` holds the proof that a process with that pid is the one that this home started.
 */
export interface PidFile {
  /** Synchronous, so that nothing comes between starting a process and recording it. */
  write(identity: ProcessIdentity): void;
  read(): Promise<ProcessIdentity | undefined>;
  remove(): void;
}

export async function pidFile(home: string, name: string): Promise<PidFile> {
  const folder = join(home, 'pids');
  const pidPath = join(folder, `${name}.pid`);
  const birthPath = join(folder, `${name}.birth`);
  const thisHome = await folderIdentity(home);

  return {
    write({ pid, birth }) {
      mkdirSync(folder, { recursive: true, mode: 0o700 });
      writeFileSync(birthPath, `${birth}\n${thisHome}\n`);
      writeFileSync(pidPath, `${pid}\n`);
    },

    async read() {
      const pid = Number(await readIfPresent(pidPath));
      const [birth, writtenIn] = (await readIfPresent(birthPath))?.split('\n') ?? [];

      // A copy of a running home names the original's processes, which are not the copy's to end.
      return pid && birth && writtenIn === thisHome ? { pid, birth } : undefined;
    },

    remove() {
      rmSync(pidPath, { force: true });
      rmSync(birthPath, { force: true });
    },
  };
}

/** Ends the process that a killed Pacta left running under this name, if there is one. */
export async function endLeftover(home: string, name: string): Promise<void> {
  const record = await pidFile(home, name);
  const leftover = await record.read();

  if (leftover) await endProcess(leftover, 'SIGINT');
  record.remove();
}
