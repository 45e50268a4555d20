// `npm start` and `npm run pacta`: the `pacta` command, from a checkout that may be fresh.

import { prepareCheckout } from './setup/prepare.js';
import { exitWithExplanation } from './setup/report.js';

await prepareCheckout({ withTools: false }).catch(exitWithExplanation);

// In this process, so that a signal meant for the command reaches it.
await import('../dist/cli/main.js');
