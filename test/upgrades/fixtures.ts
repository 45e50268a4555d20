import { readdirSync } from 'node:fs';
import { MIGRATIONS } from '../../src/db/migrations/index.js';
import { sha256 } from '../../src/domain/hashing.js';
import { packageFile } from '../../src/package-files.js';

/** Each version has a folder of its own, so that recording a new one keeps those of earlier releases. */
export function fixturesOf(version) {
  const folder = packageFile('test', 'upgrades', 'fixtures', version);
  return {
    folder,
    histories: `${folder}/histories.json.gz`,
    backup: `${folder}/database.backup`,
    contents: `${folder}/contents.txt`,
    migrations: `${folder}/migrations.txt`,
  };
}

export function recordedVersions() {
  return readdirSync(packageFile('test', 'upgrades', 'fixtures'));
}

export function describeMigrations() {
  return Object.entries(MIGRATIONS).map(([name, statements]) => `${name} ${sha256(statements)}`);
}

/** What no migration may lose: each case with the head of its audit chain, and each balance. */
export async function describeContents(db) {
  const cases = await db.selectFrom('cases').selectAll().orderBy('kind').orderBy('id').execute();
  const balances = await db.selectFrom('ledgerBalances').selectAll().orderBy('holder').execute();

  return [
    ...cases.map(({ kind, id, status, auditHash }) => `${kind} ${id} ${status} ${auditHash}`),
    ...balances.map(({ holder, amount, token }) => `balance ${holder} ${amount} ${token}`),
  ];
}
