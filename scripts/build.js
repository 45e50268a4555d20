// `npm run build`: compiles src into dist and bundles the workflows.

import { rebuildCheckout } from './setup/prepare.js';
import { exitWithExplanation } from './setup/report.js';

const isFlawless = await rebuildCheckout().catch(exitWithExplanation);
process.exitCode = isFlawless ? 0 : 1;
