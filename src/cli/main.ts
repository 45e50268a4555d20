#!/usr/bin/env node
// Each command is imported when it is run, so that a quick one does not wait for the whole server to load.
import { Command } from 'commander';
import { KEY_KINDS } from '../domain/accounts.js';
import { OperatorError } from '../operator-error.js';
import { readSettings, type Settings } from '../settings.js';
import type { KeyOptions } from './commands/keys.js';

const settings = (): Settings => readSettings(process.env);

const program = new Command('pacta').description(
  'Negotiate a contract, sign it, and settle a dispute about it.',
);

program
  .command('start')
  .description(
    'run the API and a worker, with an embedded Postgres and Temporal unless their addresses are set',
  )
  .action(async () => (await import('./commands/start.js')).start(settings()));

program
  .command('api')
  .description('run the API alone, on DATABASE_URL and TEMPORAL_ADDRESS')
  .action(async () => (await import('./commands/api.js')).api(settings()));

program
  .command('worker')
  .description('run a worker alone, on DATABASE_URL and TEMPORAL_ADDRESS')
  .action(async () => (await import('./commands/worker.js')).worker(settings()));

program
  .command('migrate')
  .description('bring the database’s schema up to date')
  .action(async () => (await import('./commands/migrate.js')).migrateSchema(settings()));

program
  .command('keys')
  .description('manage API keys')
  .command('create')
  .description('print a new API key, and create its account if that is new')
  .requiredOption('--account <name>', 'the account’s name, e-mail address or id')
  .requiredOption('--kind <kind>', `the API that the key opens: ${KEY_KINDS.join(', ')}`)
  .option('--scopes <list>', 'scopes, with commas between them (default: all)')
  .option('--admin', 'make the account an admin')
  .action(async (options: KeyOptions) => (await import('./commands/keys.js')).createKey(settings(), options));

program
  .command('sign-in')
  .description('print a link that signs a browser in to an account')
  .requiredOption('--account <name>', 'the account’s name, e-mail address or id')
  .action(async ({ account }: { account: string }) =>
    (await import('./commands/sign-in.js')).printSignInLink(settings(), account),
  );

program
  .command('backup')
  .description('write the whole database to one file, beside a running server or without one')
  .argument('[file]', 'a new file (default: pacta-TIME.backup)')
  .option('--no-key', 'leave out the home’s secret key')
  .action(async (file: string | undefined, options: { key: boolean }) =>
    (await import('./commands/backup.js')).backup(settings(), file, options),
  );

program
  .command('restore')
  .description('fill an empty home or database from a backup')
  .argument('<file>')
  .action(async (file: string) => (await import('./commands/restore.js')).restore(settings(), file));

program
  .command('secrets')
  .description('manage the encryption of stored secrets')
  .command('rotate')
  .description('encrypt them anew, under the first key in PACTA_SECRET_KEY or a new key in the home')
  .action(async () => (await import('./commands/secrets.js')).rotateSecrets(settings()));

const accounts = program.command('accounts').description('export or erase an account’s personal data');

accounts
  .command('export')
  .description('print what is stored about an account, as JSON')
  .requiredOption('--account <name>', 'the account’s name, e-mail address or id')
  .action(async ({ account }: { account: string }) =>
    (await import('./commands/accounts.js')).printAccountData(settings(), account),
  );

accounts
  .command('erase')
  .description('erase an account, and keep only the records of its cases')
  .requiredOption('--account <name>', 'the account’s name, e-mail address or id')
  .option('--yes', 'confirm that it cannot be undone')
  .action(async (options: { account: string; yes?: boolean }) =>
    (await import('./commands/accounts.js')).eraseNamedAccount(settings(), options),
  );

program
  .command('demo')
  .description('play whole stories against the running server, and print links to the results')
  .action(async () => (await import('./commands/demo.js')).demo(settings()));

program
  .command('mcp')
  .description('serve MCP over stdio, for the server at PACTA_URL with the key in PACTA_API_KEY')
  .action(async () => (await import('./commands/mcp.js')).mcp(process.env));

program
  .command('verify')
  .description('check a sealed PDF or an evidence bundle, with no server')
  .argument('<file>')
  .option('--trust <file>', 'the certificate or keys that the file must have been sealed with')
  .action(async (file: string, options: { trust?: string }) =>
    (await import('./commands/verify.js')).verify(file, options),
  );

try {
  await program.parseAsync();
} catch (error) {
  console.error(error instanceof OperatorError ? error.message : error);
  process.exitCode = 1;
}

// Everything has been stopped by now. Waiting for libraries' idle handles would only delay the prompt.
process.stdout.write('', () => process.exit());
