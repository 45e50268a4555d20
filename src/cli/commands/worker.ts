import { openLog } from '../../log.js';
import type { Settings } from '../../settings.js';
import { startWorker } from '../../worker/start-worker.js';
import { withLifetime } from '../lifetime.js';
import { openParts, requireBackends } from '../parts.js';

export async function worker(settings: Settings): Promise<void> {
  const backends = requireBackends(settings, 'worker');

  return withLifetime(async (lifetime) => {
    const running = await startWorker(
      await openParts(lifetime, settings, openLog(settings.logLevel), backends),
    );
    lifetime.atEnd(() => running.stop());

    console.log('Pacta’s worker is ready');
    await Promise.race([lifetime.interrupted, running.failure]);
  });
}
