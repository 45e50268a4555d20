import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { afterEach, expect } from '@jest/globals';
import { packageFile } from '../../src/package-files.js';
import { eventually } from '../support/eventually.js';

// A run waits for conditions, and takes about a minute unless the machine is busy.
const LIMIT_MINUTES = 10;
export const TEST_LIMIT_MS = (LIMIT_MINUTES + 2) * 60_000;

let run;

afterEach(async () => {
  run.child.kill('SIGINT');
  await run.ended;
});

export function startChaos(...args) {
  const script = packageFile('bench', 'chaos', 'run.js');
  const child = spawn(process.execPath, [script, `--limit=${LIMIT_MINUTES}`, ...args]);
  let output = '';

  for (const stream of [child.stdout, child.stderr]) stream.on('data', (text) => (output += text));

  run = {
    child,
    ended: once(child, 'close').then(([status]) => ({ status, output })),
    says: (news) => eventually(() => expect(output).toMatch(news), LIMIT_MINUTES * 60),
    folder: () => /stories begin, in (.*)/.exec(output)[1],
  };
  return run;
}
