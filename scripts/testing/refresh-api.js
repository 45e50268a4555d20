// Rewrites the OpenAPI snapshot and the client's types from the routes. Run it after changing a route.

import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { ROOT } from '../setup/checkout.js';
import { prepareCheckout } from '../setup/prepare.js';
import { exitWithExplanation, say } from '../setup/report.js';

await prepareCheckout({ withTools: true }).catch(exitWithExplanation);

// These exist only once the checkout is installed and built.
const { stringify } = await import('yaml');
const { describeApi } = await import('../../dist/api/openapi/document.js');
const { clientSources } = await import('./client-source.js');

const files = {
  'test/agents/openapi.snapshot.yaml': stringify(describeApi('http://127.0.0.1:3000'), {
    aliasDuplicateObjects: false,
    lineWidth: 0,
  }),
  ...clientSources(),
};

for (const [path, text] of Object.entries(files)) {
  mkdirSync(dirname(join(ROOT, path)), { recursive: true });
  writeFileSync(join(ROOT, path), text);
  say(`Wrote ${path}.`);
}
