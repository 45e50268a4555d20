// A program of its own, so that webpack's memory does not stay in the server that asked for the build.

import { renameSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { bundleWorkflowCode, DefaultLogger } from '@temporalio/worker';
import { DIST, SETUP_STATE } from './checkout.js';
import { say } from './report.js';

try {
  const { code } = await bundleWorkflowCode({
    workflowsPath: join(DIST, 'workflows', 'index.js'),
    logger: new DefaultLogger('WARN', ({ message }) => say(message)),
  });

  const draft = join(SETUP_STATE, 'workflow-bundle.draft');
  writeFileSync(draft, code);
  renameSync(draft, join(DIST, 'workflow-bundle.js'));
} catch (error) {
  say(`Cannot bundle the workflows: ${error.message}`);
  process.exitCode = 1;
}
