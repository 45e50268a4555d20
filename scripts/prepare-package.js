// npm's `prepare` step, the only one that runs both for `npm pack` and for an installation from a git URL.

import { realpathSync } from 'node:fs';
import { isBuilt } from './setup/build.js';
import { ROOT } from './setup/checkout.js';
import { rebuildCheckout } from './setup/prepare.js';
import { exitWithExplanation } from './setup/report.js';

const { npm_command: command, npm_config_local_prefix: project } = process.env;

// npm also runs it after installing the checkout's own packages. That may be the set-up's doing, which holds the lock.
const isForThisCheckout = project !== undefined && realpathSync(project) === realpathSync(ROOT);
const isPacking = !isForThisCheckout || command === 'pack' || command === 'publish';

if (isPacking && !isBuilt() && !(await rebuildCheckout().catch(exitWithExplanation))) process.exitCode = 1;
