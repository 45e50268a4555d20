import {
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  renameSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { dirname, join } from 'node:path';
import { DIST, listFiles, ROOT, readIfPresent } from './checkout.js';
import { SetupError } from './report.js';
import { run } from './run.js';

const TSC = join(ROOT, 'node_modules', 'typescript', 'bin', 'tsc');

/** Drafts sit beside dist, so that the relative paths in their source maps hold there too. */
const DRAFT_PREFIX = '.dist-draft-';

/**
 * Compiles src into dist, type errors or not. A running server loads files late, so dist is never emptied
 * and no file in it is ever half written: tsc writes a draft, from which the changed files are moved over.
 */
export async function compile() {
  removeDrafts();
  const draft = mkdtempSync(join(ROOT, DRAFT_PREFIX));
  writeFileSync(join(draft, '.gitignore'), '*\n');

  try {
    const status = await run(process.execPath, [TSC, '--outDir', draft]);
    const outputs = listFiles(draft).filter((file) => file !== '.gitignore');

    // 1 and 2 mean errors in the code. Anything else is a crash, whose output may be partial.
    if (![0, 1, 2].includes(status) || outputs.length === 0) {
      throw new SetupError('The TypeScript compiler did not finish, so the last build was left as it is.');
    }

    for (const file of outputs) moveIfChanged(join(draft, file), join(DIST, file));
    return { outputs, hasTypeErrors: status !== 0 };
  } finally {
    removeDrafts();
  }
}

function moveIfChanged(from, to) {
  if (readIfPresent(to)?.equals(readFileSync(from))) return;

  mkdirSync(dirname(to), { recursive: true });
  renameSync(from, to);
}

/** Also takes those of builds that were killed. */
function removeDrafts() {
  for (const name of readdirSync(ROOT)) {
    if (name.startsWith(DRAFT_PREFIX))
      rmSync(join(ROOT, name), { recursive: true, force: true, maxRetries: 5 });
  }
}
