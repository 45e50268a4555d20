import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { sum } from '../../engine/numbers.js';

const MS_PER_TICK = 10;

export const CAN_READ_CPU = existsSync('/proc/self/stat');

/** The processor time that a process and its children, living or dead, have used. Linux only. */
export function cpuMillisecondsOf(pid) {
  const family = listProcesses().filter((each) => each.pid === pid || each.parent === pid);

  return sum(family.map(({ ticks }) => ticks)) * MS_PER_TICK;
}

/** The id of this process's child that runs the program of that name. */
export function pidOfChild(name) {
  return listProcesses().find((each) => each.parent === process.pid && each.name.startsWith(name)).pid;
}

function listProcesses() {
  return readdirSync('/proc')
    .filter((entry) => /^\d+$/.test(entry))
    .flatMap(readStat);
}

function readStat(pid) {
  try {
    const [, name, rest] = /\((.*)\) (.*)/s.exec(readFileSync(`/proc/${pid}/stat`, 'utf8'));
    const fields = rest.split(' ').map(Number);
    return [{ pid: Number(pid), name, parent: fields[1], ticks: sum(fields.slice(11, 15)) }];
  } catch {
    // It has ended since the folder was listed.
    return [];
  }
}
