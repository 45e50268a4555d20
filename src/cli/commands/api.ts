import { startApi, takePort } from '../../api/start-api.js';
import { openLog } from '../../log.js';
import type { Settings } from '../../settings.js';
import { withLifetime } from '../lifetime.js';
import { openParts, requireBackends } from '../parts.js';

export function api(settings: Settings): Promise<void> {
  const backends = requireBackends(settings, 'api');

  return withLifetime(async (lifetime) => {
    const server = await takePort(settings);
    const running = await startApi(
      server,
      await openParts(lifetime, settings, openLog(settings.logLevel), backends),
    );
    lifetime.atEnd(() => running.stop());

    console.log(`Pacta’s API is ready at ${settings.publicUrl}`);
    await lifetime.interrupted;
  });
}
