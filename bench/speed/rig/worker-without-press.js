// `pacta worker`, except that every PDF is the same few bytes. Storing it and asserting it in the log are real.
import { withLifetime } from '../../../dist/cli/lifetime.js';
import { openParts, requireBackends } from '../../../dist/cli/parts.js';
import { openLog } from '../../../dist/log.js';
import { readSettings } from '../../../dist/settings.js';
import { startWorker } from '../../../dist/worker/start-worker.js';

const settings = readSettings(process.env);

await withLifetime(async (lifetime) => {
  const backends = await requireBackends(settings, 'worker');
  const parts = await openParts(lifetime, settings, openLog('info'), backends);
  const press = { ...parts.press, renderSealed: async () => Buffer.from('%PDF-1.7') };

  const worker = await startWorker({ ...parts, press });
  lifetime.atEnd(() => worker.stop());

  console.log('The worker is ready');
  await Promise.race([lifetime.interrupted, worker.failure]);
});
process.exit();
