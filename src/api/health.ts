import { sql } from 'kysely';
import { notify } from '../db/notifications.js';
import { Doorbell } from '../doorbell.js';
import type { Handler, Router } from './http/router.js';
import { serveMetrics } from './operations/serve-metrics.js';
import type { Services } from './services.js';

const PATIENCE_MS = 2000;

export function serveHealth(router: Router, services: Services): void {
  function serveCheck(path: string, check: Handler): void {
    router.on('GET', path, (context) => {
      if (!services.draining.aborted) return check(context);

      context.status = 503;
      context.body = { status: 'draining' };
    });
  }

  serveMetrics(router, services);

  serveCheck('/healthz', (context) => {
    context.body = { status: 'ok' };
  });

  serveCheck('/readyz', async (context) => {
    const [postgres, temporal, worker] = await Promise.all(
      [askPostgres, askTemporal, askWorker].map((ask) => answersInTime(ask(services))),
    );
    const parts = Object.entries({ postgres, temporal, worker });
    const failing = parts.filter(([, answers]) => !answers).map(([part]) => part);

    context.status = failing.length === 0 ? 200 : 503;
    context.body = failing.length === 0 ? { status: 'ready' } : { status: 'not ready', failing };
  });
}

function answersInTime(question: Promise<boolean>): Promise<boolean> {
  const answered = new Doorbell();
  question.then((isWell) => isWell && answered.ring()).catch(() => undefined);
  return answered.wait(PATIENCE_MS);
}

async function askPostgres({ db }: Services): Promise<boolean> {
  await sql`select 1`.execute(db);
  return true;
}

async function askTemporal({ temporal }: Services): Promise<boolean> {
  const { namespace } = temporal.options;
  await temporal.withDeadline(Date.now() + PATIENCE_MS, () =>
    temporal.workflowService.describeNamespace({ namespace }),
  );
  return true;
}

/** Temporal goes on listing a dead worker for minutes, so the workers themselves are asked, through Postgres. */
async function askWorker({ db, notifications }: Services): Promise<boolean> {
  const answer = new Doorbell();
  const unsubscribe = notifications.subscribe(
    'worker_answered',
    '',
    (text) => text !== undefined && answer.ring(),
  );

  try {
    await notify(db, 'worker_called', '');
    return await answer.wait(PATIENCE_MS);
  } finally {
    unsubscribe();
  }
}
