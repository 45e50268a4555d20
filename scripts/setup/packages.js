import { existsSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT, readJsonIfWhole, SETUP_STATE } from './checkout.js';
import { SetupError, say } from './report.js';
import { run } from './run.js';

const LOCK_FILE = join(ROOT, 'package-lock.json');
const NODE_MODULES = join(ROOT, 'node_modules');

/** Exists from the start of an installation to its end. */
const UNFINISHED = join(SETUP_STATE, 'installing');

/** Whether node_modules holds what package-lock.json asks for. A built server needs no development tools. */
export function hasPackages({ withTools }) {
  const wanted = readJsonIfWhole(LOCK_FILE)?.packages;
  // npm writes this record last, when everything else is in place.
  const installed = readJsonIfWhole(join(NODE_MODULES, '.package-lock.json'))?.packages;
  if (!wanted || !installed || existsSync(UNFINISHED)) return false;

  return Object.entries(wanted).every(([path, { version, dev, devOptional, optional }]) => {
    const isNeeded = path !== '' && !optional && !devOptional && (withTools || !dev);
    return !isNeeded || installed[path]?.version === version;
  });
}

export async function installPackages() {
  if (!existsSync(LOCK_FILE))
    throw new SetupError(`${LOCK_FILE} is missing. Restore it from the repository.`);

  // `npm ci` empties node_modules first, under any server that is running. It is only for when there is
  // nothing to keep: `npm install` would take a half-unpacked package for a whole one.
  const startsAfresh = !existsSync(NODE_MODULES) || existsSync(UNFINISHED);
  const command = startsAfresh ? ['ci'] : ['install', '--no-save'];

  say('Installing packages.');
  writeFileSync(UNFINISHED, '');

  // The flags override what NODE_ENV=production and `npm run -s` would pass down.
  const flags = ['--include=dev', '--include=optional', '--loglevel=error'];
  const status = await run('npm', [...command, ...flags]);

  // An npm that fails, unlike one that is killed, takes back what it had begun.
  if (status !== null) rmSync(UNFINISHED);
  if (status !== 0)
    throw new SetupError(`Cannot install the packages. Run \`npm ci\` in ${ROOT} to see why.`);
}
