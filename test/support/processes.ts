import { execFileSync } from 'node:child_process';

function processTable() {
  return execFileSync('ps', ['-A', '-o', 'pid=,ppid=,stat='], { encoding: 'utf8' })
    .trim()
    .split('\n')
    .map((line) => line.trim().split(/\s+/))
    .map(([pid, parent, state]) => ({
      pid: Number(pid),
      parent: Number(parent),
      isZombie: state.startsWith('Z'),
    }));
}

/** The ids of every process that descends from this one. */
export function childrenOf(pid, table = processTable()) {
  return table
    .filter(({ parent }) => parent === pid)
    .flatMap((child) => [child.pid, ...childrenOf(child.pid, table)]);
}

export function isAlive(pid) {
  return processTable().some((process) => process.pid === pid && !process.isZombie);
}

/** `kill -9` on a process that the test started, and on all its descendants. */
export function killWithChildren(pid) {
  for (const each of [pid, ...childrenOf(pid)]) {
    try {
      process.kill(each, 'SIGKILL');
    } catch (error) {
      if (error.code !== 'ESRCH') throw error;
    }
  }
}
