import type { Context } from 'koa';
import { Registry } from 'prom-client';
import { findKeyHolder } from '../../db/key-holders.js';
import { readOverview } from '../../db/operations/overview.js';
import { sha256 } from '../../domain/hashing.js';
import { Refused, refuse } from '../../domain/refusal.js';
import { bearerKeyOf, unauthenticated } from '../http/callers.js';
import { problemOf } from '../http/problems.js';
import type { Router } from '../http/router.js';
import type { Services } from '../services.js';
import { registryOf } from './metrics.js';

export function serveMetrics(router: Router, services: Services): void {
  const { db, metrics, settings } = services;

  router.on('GET', '/metrics', async (context) => {
    try {
      await admitScraper(context, services);

      const overview = await readOverview(db, new Date().toISOString());
      const registry = Registry.merge([registryOf(overview, settings), metrics.registry]);
      context.set('Content-Type', registry.contentType);
      context.body = await registry.metrics();
    } catch (error) {
      const { status, message } = problemOf(error, context.state.log);
      if (status === 401) context.set('WWW-Authenticate', 'Bearer');
      context.status = status;
      context.body = `${message}\n`;
    }
  });
}

async function admitScraper(context: Context, { db, settings }: Services): Promise<void> {
  const { metricsToken } = settings.operations;
  const given = bearerKeyOf(context);

  // The time that it takes to compare two hashes tells nothing of the token.
  if (given && metricsToken && sha256(given) === sha256(metricsToken)) return;

  const holder = given && (await findKeyHolder(db, given));
  if (!holder) throw unauthenticated('Send PACTA_METRICS_TOKEN in the header "Authorization: Bearer TOKEN".');

  const { account, key } = holder;
  if (!account.isAdmin || key.kind !== 'pct' || key.scopes !== null)
    throw new Refused(
      refuse('forbidden', 'not_an_admin', 'Metrics take an admin’s pct_ key with every scope.'),
    );
}
