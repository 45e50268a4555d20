import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createServer } from 'node:net';
import { packageFile } from '../../src/package-files.js';

// Only these pass, so that a developer's own DATABASE_URL or model keys never reach a test.
const INHERITED = [
  'PATH',
  'HOME',
  'TMPDIR',
  'LANG',
  'XDG_CACHE_HOME',
  'PACTA_POSTGRES_BIN',
  'PACTA_TEMPORAL_BIN',
];

// These processes end before optimised code has repaid its making, which is a quarter of their time.
const NODE_FLAGS = ['--no-opt'];

/** Starts the built `pacta` command, or the one at `program`. */
export function spawnPacta(
  args,
  env,
  { program = packageFile('dist', 'cli', 'main.js'), cwd = undefined } = {},
) {
  const inherited = Object.fromEntries(INHERITED.map((name) => [name, process.env[name]]));
  const child = spawn(process.execPath, [...NODE_FLAGS, program, ...args], {
    cwd,
    env: { ...inherited, ...env },
    stdio: ['ignore', 'pipe', 'pipe'],
  });

  const output = { stdout: '', stderr: '' };
  child.stdout.setEncoding('utf8').on('data', (text) => (output.stdout += text));
  child.stderr.setEncoding('utf8').on('data', (text) => (output.stderr += text));
  const ended = once(child, 'close').then(([code]) => ({ code, ...output }));

  const ready = () =>
    new Promise<void>((resolve, reject) => {
      const look = () => output.stdout.includes('is ready') && resolve();
      child.stdout.on('data', look);
      look();
      ended.then(({ code, stderr }) => reject(new Error(`pacta ${args[0]} ended with ${code}:\n${stderr}`)));
    });

  function stop(signal: NodeJS.Signals = 'SIGINT') {
    child.kill(signal);
    return ended;
  }

  return { child, output, ended, ready, stop };
}

export async function freePort() {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address() as { port: number };

  await once(server.close(), 'close');
  return port;
}
