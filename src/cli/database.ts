import { sql } from 'kysely';
import { type Database, openDatabase } from '../db/database.js';
import { migrate } from '../db/migrate.js';
import { type Log, openLog } from '../log.js';
import { OperatorError } from '../operator-error.js';
import type { Settings } from '../settings.js';
import { type Lifetime, withLifetime } from './lifetime.js';
import { claimHome, readAddresses } from './services/home.js';
import { messageOf } from './services/messages.js';
import { startPostgres } from './services/postgres.js';

/** The database, with its schema up to date. */
export async function connectDatabase(lifetime: Lifetime, url: string, log: Log): Promise<Database> {
  const db = await reachDatabase(lifetime, url, log);

  const migrations = await migrate(db);
  if (migrations.length > 0) log.info({ migrations }, 'Migrated the database');
  return db;
}

async function reachDatabase(lifetime: Lifetime, url: string, log: Log): Promise<Database> {
  const db = openDatabase(url, log);
  lifetime.atEnd(() => db.destroy());

  try {
    await sql`select 1`.execute(db);
  } catch (cause) {
    throw new OperatorError(
      `Cannot reach Postgres (${messageOf(cause)}). Start it, or correct DATABASE_URL.`,
      { cause },
    );
  }
  return db;
}

/** For a short command: works on DATABASE_URL, on the running server's database, or on the home's own. */
export function withDatabase<Result>(
  settings: Settings,
  work: (db: Database) => Promise<Result>,
): Promise<Result> {
  return withUnmigratedDatabase(settings, async (db) => {
    await migrate(db);
    return work(db);
  });
}

export function withUnmigratedDatabase<Result>(
  settings: Settings,
  work: (db: Database, interrupted: Promise<void>) => Promise<Result>,
): Promise<Result> {
  return withLifetime(async (lifetime) => {
    const log = openLog('warn');
    const url = settings.databaseUrl ?? (await reachHomeDatabase(lifetime, settings.home, log));
    return work(await reachDatabase(lifetime, url, log), lifetime.interrupted);
  });
}

/** The server's public URL, even where this command was not given the server's PORT. */
export async function findPublicUrl({ home, publicUrl }: Settings): Promise<string> {
  return (await readAddresses(home))?.apiUrl ?? publicUrl;
}

async function reachHomeDatabase(lifetime: Lifetime, home: string, log: Log): Promise<string> {
  const running = await readAddresses(home);
  if (running?.databaseUrl) return running.databaseUrl;

  const claim = await claimHome(home);
  lifetime.atEnd(() => claim.release());

  const postgres = await startPostgres({ home, warn: (message) => log.warn(message) });
  lifetime.atEnd(() => postgres.stop());
  return postgres.url;
}
