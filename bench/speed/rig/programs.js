import { fork } from 'node:child_process';
import { once } from 'node:events';
import { closeSync, openSync, readFileSync } from 'node:fs';

// Only these pass, so that a developer's own DATABASE_URL or model keys never reach the benchmark.
const INHERITED = [
  'PATH',
  'HOME',
  'TMPDIR',
  'LANG',
  'XDG_CACHE_HOME',
  'PACTA_POSTGRES_BIN',
  'PACTA_TEMPORAL_BIN',
  'NODE_OPTIONS',
];
const PROBE = new URL('probe.js', import.meta.url).href;

/** Starts a Node.js program with its log going to a file, and resolves once it has said that it is ready. */
export async function startProgram(file, { args = [], env, logFile }) {
  const log = openSync(logFile, 'a');
  const child = fork(file, args, {
    env: { ...Object.fromEntries(INHERITED.map((name) => [name, process.env[name]])), ...env },
    // The benchmark's own flags pass on, so that `node --cpu-prof` profiles the servers too.
    execArgv: [...process.execArgv, '--expose-gc', '--import', PROBE],
    stdio: ['ignore', 'pipe', log, 'ipc'],
  });
  closeSync(log);
  const ended = once(child, 'exit');

  await new Promise((resolve, reject) => {
    child.stdout.on('data', (text) => text.includes('is ready') && resolve());
    ended.then(() => reject(new Error(`${file} ${args} ended:\n${readFileSync(logFile, 'utf8')}`)), reject);
  });

  return {
    child,

    /** As `process.memoryUsage()` gives it after a full collection. */
    async memory() {
      child.send('memory');
      const [{ memory }] = await once(child, 'message');
      return memory;
    },

    async stop() {
      child.kill('SIGINT');
      await ended;
    },
  };
}
