import { takePort } from '../../api/port.js';
import { ensureNamedAccount, updateAccount } from '../../db/accounts.js';
import { issueBrowserToken } from '../../db/browser-tokens.js';
import { type Database, inTransaction } from '../../db/database.js';
import { ensureServerSecret } from '../../db/server-secrets.js';
import { type Log, openLog } from '../../log.js';
import { OperatorError } from '../../operator-error.js';
import type { Settings } from '../../settings.js';
import { type Lifetime, withLifetime } from '../lifetime.js';
import { claimHome, recordAddresses } from '../services/home.js';
import { startPostgres } from '../services/postgres.js';
import { startTemporal } from '../services/temporal.js';

export function start(settings: Settings): Promise<void> {
  const { home, publicUrl } = settings;
  const log = openLog(settings.logLevel);

  return withLifetime(async (lifetime) => {
    const claim = await claimHome(home);
    lifetime.atEnd(() => claim.release());
    const server = await takePort(settings);

    // Loading the server's code takes about as long as starting Temporal, so neither waits for the other.
    const starting = [
      settings.databaseUrl ?? embedPostgres(lifetime, home, log),
      findOrEmbedTemporal(lifetime, settings, log),
      import('../parts.js'),
      import('../../worker/start-worker.js'),
      import('../../api/start-api.js'),
    ] as const;

    // Should one fail, a service that is still starting must first enter the lifetime, or nothing would stop it.
    await Promise.allSettled(starting);
    const [databaseUrl, { address, uiUrl }, { openParts }, { startWorker }, { startApi }] =
      await Promise.all(starting);

    const parts = await openParts(lifetime, settings, log, { databaseUrl, temporalAddress: address });

    const worker = await startWorker(parts);
    lifetime.atEnd(() => worker.stop());

    const adminToken = await welcomeFirstAdmin(parts.db);
    const addresses = { apiUrl: publicUrl, databaseUrl, temporalAddress: address, temporalUiUrl: uiUrl };
    await recordAddresses(home, addresses);

    const api = await startApi(server, { ...parts, settings: withTemporalUi(settings, uiUrl) });
    lifetime.atEnd(() => api.stop());

    const lines = [
      `Pacta is ready at ${publicUrl}`,
      uiUrl && `  Temporal UI    ${uiUrl}`,
      `  Data           ${home}`,
      adminToken && `  Admin sign-in  ${publicUrl}/sign-in/${adminToken}`,
    ];
    console.log(lines.filter(Boolean).join('\n'));

    await Promise.race([lifetime.interrupted, worker.failure]);
  });
}

async function embedPostgres(lifetime: Lifetime, home: string, log: Log): Promise<string> {
  const postgres = await startPostgres({ home, warn: (message) => log.warn(message) });
  lifetime.atEnd(() => postgres.stop());
  return postgres.url;
}

async function findOrEmbedTemporal(
  lifetime: Lifetime,
  settings: Settings,
  log: Log,
): Promise<{ address: string; uiUrl?: string }> {
  if (settings.temporal.address) return { address: settings.temporal.address };

  const { tls, apiKey, namespace } = settings.temporal;
  if (tls || apiKey || namespace !== 'default') {
    throw new OperatorError(
      'The embedded Temporal has no TLS, no API keys and only the namespace "default". ' +
        'Set TEMPORAL_ADDRESS too, or unset the other TEMPORAL_ settings.',
    );
  }

  const temporal = await startTemporal({ home: settings.home, warn: (message) => log.warn(message) });
  lifetime.atEnd(() => temporal.stop());
  return temporal;
}

function withTemporalUi(settings: Settings, embeddedUrl: string | undefined): Settings {
  return { ...settings, temporal: { ...settings.temporal, uiUrl: settings.temporal.uiUrl ?? embeddedUrl } };
}

/** On a database's very first start, makes the account `admin` and resolves to its sign-in token. */
function welcomeFirstAdmin(db: Database): Promise<string | undefined> {
  const at = new Date().toISOString();

  return inTransaction(db, async (transaction) => {
    if ((await ensureServerSecret(transaction, 'first-started-at', () => at)) !== at) return undefined;

    const admin = await ensureNamedAccount(transaction, 'admin');
    await updateAccount(transaction, admin.id, { isAdmin: true });
    return issueBrowserToken(transaction, 'sign-in', admin.id, at);
  });
}
