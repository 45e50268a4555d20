import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { ROOT, readJsonIfWhole } from '../setup/checkout.js';
import { say } from '../setup/report.js';
import { run } from '../setup/run.js';

const JEST = join(ROOT, 'node_modules', 'jest', 'bin', 'jest.js');

// As arguments, which Jest's workers inherit. NODE_OPTIONS would also reach the servers under test.
const NODE_FLAGS = ['--experimental-vm-modules', '--disable-warning=ExperimentalWarning'];

/** Runs Jest with these arguments and variables, and counts what passed and what failed. */
export async function runJest(args, variables) {
  const folder = mkdtempSync(join(tmpdir(), 'pacta-jest-'));
  const resultsFile = join(folder, 'results.json');

  try {
    const command = [...NODE_FLAGS, JEST, '--json', `--outputFile=${resultsFile}`, ...args];
    const status = await run(process.execPath, command, {
      stdio: 'inherit',
      env: { ...process.env, ...variables },
    });
    return count(readJsonIfWhole(resultsFile), status);
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

function count(results, status) {
  const { numPassedTests: passed = 0, numFailedTests = 0, numRuntimeErrorTestSuites = 0 } = results ?? {};

  // A suite that fails to load has no tests that could be counted.
  const failed = numFailedTests + numRuntimeErrorTestSuites;
  if (failed > 0 || status === 0) return { passed, failed };

  say('Jest failed outside any test, which counts as one failure.');
  return { passed, failed: 1 };
}
