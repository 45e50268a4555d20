import { rm } from 'node:fs/promises';
import { join } from 'node:path';
import { endProcess } from './end-process.js';
import { folderIdentity, readIfPresent } from './files.js';
import { endLeftover } from './pid-files.js';
import type { DataFolder } from './postgres-folder.js';
import { identify, listProcesses } from './process-table.js';

const CLUSTER_PREFIX = 'pacta-';
const CLUSTER_FLAG = `--cluster_name=${CLUSTER_PREFIX}`;

/**
 * Postgres shows this name in the title of each of its processes. Nothing else leads to them once their
 * parent is dead: each leads a process group of its own.
 */
export async function clusterName(folder: DataFolder): Promise<string> {
  return `${CLUSTER_PREFIX}${await folderIdentity(folder.path)}`;
}

/** Ends whatever still runs on this data folder, and clears the way for a new server. */
export async function clearLeftovers(home: string, folder: DataFolder): Promise<void> {
  await endLeftover(home, 'postgres');

  const name = await clusterName(folder);
  const isServer = (command: string): boolean => command.includes(`/postgres --cluster_name=${name} `);
  const isBackend = (command: string): boolean => command.startsWith(`postgres: ${name}: `);

  // The server is still there if its pid file was lost.
  await endMatching(folder, isServer, 'SIGINT');
  // A backend in the middle of a query outlives a killed server, and no new one starts while it does.
  // SIGQUIT is what Postgres itself sends them after a crash: they leave without writing anything.
  await endMatching(folder, isBackend, 'SIGQUIT');

  await removeStaleLockFile(folder);
}

async function endMatching(
  folder: DataFolder,
  matches: (command: string) => boolean,
  request: NodeJS.Signals,
): Promise<void> {
  const targets = listProcesses()
    .filter(({ uid, command }) => uid === folder.ownerUid && matches(command))
    .flatMap(({ pid }) => identify(pid) ?? []);

  await Promise.all(targets.map((target) => endProcess(target, request)));
}

/** Postgres believes its lock file whenever the pid in it exists, even as a zombie or as another program. */
async function removeStaleLockFile(folder: DataFolder): Promise<void> {
  const path = join(folder.path, 'postmaster.pid');
  const content = await readIfPresent(path);
  if (content === undefined) return;

  // A server in single-user mode writes its pid negated.
  const pid = Math.abs(Number.parseInt(content, 10));
  const command = listProcesses().find((listed) => listed.pid === pid)?.command ?? '';

  // Two servers on one folder would ruin it. If somebody started one by hand, Postgres must see its file.
  const mayBeStartedByHand =
    /(^|\/)(postgres|postmaster)( |$)/.test(command) && !command.includes(CLUSTER_FLAG);
  if (!mayBeStartedByHand) await rm(path, { force: true });
}
