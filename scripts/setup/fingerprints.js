import { createHash } from 'node:crypto';
import { dirname, join } from 'node:path';
import { listFiles, ROOT, readIfPresent } from './checkout.js';

// Contents, not times: a checkout of an older commit, or an edit during a build, would fool a clock.

const RELATIVE_IMPORT = /\b(?:from|import)\s*\(?['"](\.\.?\/[^'"]+)['"]/g;
const TOOLING = ['package-lock.json', 'tsconfig.json', 'scripts/setup/bundle-workflows.js'];

/** Changes whenever the build would come out differently. */
export function fingerprintSources() {
  return fingerprint([...TOOLING, ...listFiles(join(ROOT, 'src')).map((file) => join('src', file))]);
}

/** Changes whenever the bundle of the compiled workflows would come out differently. */
export function fingerprintWorkflows() {
  const reached = new Set([join('dist', 'workflows', 'index.js')]);

  for (const file of reached) {
    const code = String(readIfPresent(join(ROOT, file)) ?? '');
    for (const [, imported] of code.matchAll(RELATIVE_IMPORT)) reached.add(join(dirname(file), imported));
  }
  return fingerprint([...TOOLING, ...reached]);
}

function fingerprint(files) {
  const hash = createHash('sha256');
  for (const file of files) hash.update(`\0${file}\0`).update(readIfPresent(join(ROOT, file)) ?? '');
  return hash.digest('hex');
}
