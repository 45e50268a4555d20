// `npm test -- [JEST ARGUMENTS]`: gets whatever the tests need, runs them, and ends on a line of totals.

import { prepareCheckout } from './setup/prepare.js';
import { exitWithExplanation } from './setup/report.js';
import { preferCondaPrograms } from './testing/conda-programs.js';
import { runJest } from './testing/jest.js';
import { ensurePythonTools } from './testing/python-tools.js';
import { ensureSystemTools, findChromium, hasPython } from './testing/system-tools.js';

const variables = await prepareTests().catch(exitWithExplanation);
const { passed, failed } = await runJest(process.argv.slice(2), variables);

console.log(`${passed} passed, ${failed} failed`);
process.exitCode = failed === 0 ? 0 : 1;

/** Returns the variables that tell the tests where their tools are. */
async function prepareTests() {
  // On a new machine each of these takes a while, so they run side by side.
  const systemTools = ensureSystemTools();
  const [programs] = await Promise.all([preparePrograms(systemTools), systemTools]);

  return { ...programs, PACTA_TEST_CHROMIUM: findChromium() };
}

async function preparePrograms(systemTools) {
  await prepareCheckout({ withTools: true });
  if (!(await hasPython())) await systemTools;

  // These exist only once the checkout is built.
  const { userCache } = await import('../dist/cli/services/cache.js');
  const { findTemporalCli, findTimeSkippingServer } = await import('../dist/cli/services/temporal-binary.js');

  await preferCondaPrograms();

  return {
    PACTA_TEMPORAL_BIN: await findTemporalCli(),
    PACTA_TEST_SERVER_BIN: await findTimeSkippingServer(),
    PACTA_TEST_PYTHON_BIN: await ensurePythonTools(await userCache()),
  };
}
