import { takePort } from '../../api/port.js';
import { startApi } from '../../api/start-api.js';
import { openLog } from '../../log.js';
import { localUrl, type Settings } from '../../settings.js';
import { withLifetime } from '../lifetime.js';
import { openParts, requireBackends } from '../parts.js';

export async function api(settings: Settings): Promise<void> {
  const backends = requireBackends(settings, 'api');

  return withLifetime(async (lifetime) => {
    const log = openLog(settings.logLevel);
    if (
      ['0.0.0.0', '::'].includes(settings.host) &&
      settings.publicUrl === localUrl(settings.host, settings.port)
    )
      log.warn(
        `Links will start with ${settings.publicUrl}, which only this machine reaches. Set PACTA_PUBLIC_URL`,
      );

    const server = await takePort(settings);
    const running = await startApi(server, await openParts(lifetime, settings, log, backends));
    lifetime.atEnd(() => running.stop());

    console.log(`Pacta’s API is ready at ${settings.publicUrl}`);
    await lifetime.interrupted;
  });
}
