// Stands in for `pacta start`: claims the home, starts the named services, says so, and waits to be killed.

import { claimHome, recordAddresses } from '../../../dist/cli/services/home.js';

const [home, ...services] = process.argv.slice(2);
const options = { home, warn: console.error };
let databaseUrl;

await claimHome(home);

if (services.includes('postgres')) {
  const { startPostgres } = await import('../../../dist/cli/services/postgres.js');
  databaseUrl = (await startPostgres(options)).url;
}
if (services.includes('temporal')) {
  const { startTemporal } = await import('../../../dist/cli/services/temporal.js');
  await startTemporal(options);
}

await recordAddresses(home, { apiUrl: 'http://127.0.0.1:3000', databaseUrl });
process.on('message', (message) => {
  if (message === 'crash') throw new Error('A crash that the test asked for');
});
process.send('ready');
