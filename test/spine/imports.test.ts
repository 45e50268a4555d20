import { readdirSync, readFileSync } from 'node:fs';
import { dirname, join, sep } from 'node:path';
import { expect, test } from '@jest/globals';
import { packageFile } from '../../src/package-files.js';

/** The folders that each folder may import, beside itself. `shared` is the few files directly in `src/`. */
const MAY_IMPORT = {
  client: [],
  domain: [],
  shared: ['settings', 'domain'],
  settings: ['shared', 'domain'],
  db: ['shared', 'domain'],
  documents: ['shared', 'domain'],
  sealing: ['shared', 'settings', 'domain', 'db', 'documents'],
  workflows: [],
  outbox: ['shared', 'domain', 'db', 'workflows'],
  activities: ['shared', 'settings', 'domain', 'db', 'documents', 'sealing'],
  api: ['shared', 'settings', 'domain', 'db', 'documents', 'sealing', 'outbox'],
  worker: ['shared', 'domain', 'db', 'workflows', 'outbox', 'activities'],
  cli: ['shared', 'settings', 'domain', 'db', 'documents', 'sealing', 'outbox', 'api', 'worker'],
};

const folderOf = (path) => (path.includes(sep) ? path.split(sep)[0] : 'shared');

const sources = readdirSync(packageFile('src'), { recursive: true })
  .filter((path) => /\.tsx?$/.test(path))
  .map((path) => ({ path, folder: folderOf(path), text: readFileSync(packageFile('src', path), 'utf8') }));

function importsOf({ text }) {
  const pattern = /^(?:import|export) (type )?[^;]*?from '([^']+)'|import\('([^']+)'\)/gm;
  return [...text.matchAll(pattern)].map(([, type, fixed, lazy]) => ({
    isType: type !== undefined,
    target: fixed ?? lazy,
  }));
}

test('every folder has a rule', () => {
  expect([...new Set(sources.map(({ folder }) => folder))].sort()).toEqual(Object.keys(MAY_IMPORT).sort());
});

test('each folder imports only what lies below it, and workflows only types', () => {
  const breaches = sources.flatMap((source) =>
    importsOf(source)
      .filter(({ target, isType }) => target.startsWith('.') && !(isType && source.folder === 'workflows'))
      .filter(
        ({ target }) =>
          ![source.folder, ...MAY_IMPORT[source.folder]].includes(
            folderOf(join(dirname(source.path), target)),
          ),
      )
      .map(({ target }) => `${source.path} imports ${target}`),
  );
  expect(breaches).toEqual([]);
});

test('the rules have no clock, no chance and no I/O', () => {
  const impure =
    /Date\.now\(|new Date\(\)|Math\.random|randomUUID|randomBytes|process\.|from 'node:(?!crypto)|fetch\(/;
  expect(
    sources.filter(({ folder, text }) => folder === 'domain' && impure.test(text)).map(({ path }) => path),
  ).toEqual([]);
});
