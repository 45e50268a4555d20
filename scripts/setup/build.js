import { existsSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { DIST, listFiles, ROOT, readJsonIfWhole, SETUP_STATE } from './checkout.js';
import { compile } from './compile.js';
import { fingerprintSources, fingerprintWorkflows } from './fingerprints.js';
import { say } from './report.js';
import { succeeds } from './run.js';

const BUNDLE = 'workflow-bundle.js';
const BUNDLER = join(ROOT, 'scripts', 'setup', 'bundle-workflows.js');

/** What the last finished build was made from, and what it made. */
const RECORD = join(SETUP_STATE, 'build.json');

export function isBuilt() {
  const record = readJsonIfWhole(RECORD);
  return (
    record?.sources === fingerprintSources() && record.outputs.every((file) => existsSync(join(DIST, file)))
  );
}

/** Builds as much as can be built, and returns whether all went well. The caller must hold the lock. */
export async function build() {
  say('Building Pacta.');
  const previous = readJsonIfWhole(RECORD);
  const sources = fingerprintSources();
  // An interrupted build must not pass for the one before it.
  rmSync(RECORD, { force: true });

  const { outputs: compiled, hasTypeErrors } = await compile();
  const outputs = [...compiled, BUNDLE];
  removeOutputsOtherThan(outputs);

  const workflows = fingerprintWorkflows();
  const isBundleCurrent = previous?.workflows === workflows && existsSync(join(DIST, BUNDLE));
  if (!isBundleCurrent && !(await succeeds(process.execPath, [BUNDLER]))) return false;

  writeFileSync(RECORD, JSON.stringify({ sources, workflows, outputs }));
  return !hasTypeErrors;
}

function removeOutputsOtherThan(outputs) {
  const current = new Set(outputs);

  for (const file of listFiles(DIST)) {
    const path = join(DIST, file);
    if (!current.has(file) && !path.startsWith(SETUP_STATE)) rmSync(path, { force: true });
  }
}
