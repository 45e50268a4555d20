import { join } from 'node:path';
import { build, isBuilt } from './build.js';
import { SETUP_STATE } from './checkout.js';
import { withLock } from './lock.js';
import { hasPackages, installPackages } from './packages.js';
import { say } from './report.js';

const LOCK = join(SETUP_STATE, 'lock');

/** Installs and builds, as far as either is needed. A checkout that is ready is only read. */
export async function prepareCheckout({ withTools }) {
  if (isBuilt() && hasPackages({ withTools })) return;

  await withLock(LOCK, async () => {
    if (!hasPackages({ withTools: true })) await installPackages();

    // Whoever held the lock before may have built these very sources.
    if (!isBuilt() && !(await build())) say('Going on despite the errors above.');
  });
}

/** Builds even if nothing has changed, so that every error is printed. Returns whether there were none. */
export function rebuildCheckout() {
  return withLock(LOCK, async () => {
    if (!hasPackages({ withTools: true })) await installPackages();
    return build();
  });
}
