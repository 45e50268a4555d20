import Koa, { type Context } from 'koa';
import { serveAgents } from './agents/serve-agents.js';
import { serveExamples } from './examples.js';
import { serveHealth } from './health.js';
import { eachRequest } from './http/each-request.js';
import { Router } from './http/router.js';
import { answerProblem, serveRoutes } from './http/serve-routes.js';
import { developersPage } from './openapi/developers.js';
import { serveAssets } from './pages/assets.js';
import { PAGES } from './pages/index.js';
import { servePages, showProblem } from './pages/serve-pages.js';
import { DOORS, protocolOfPath } from './protocols.js';
import type { Services } from './services.js';

export function createApp(services: Services): Koa {
  const router = new Router();
  serveHealth(router, services);
  serveRoutes(router, DOORS, services);
  serveAgents(router, services);
  servePages(router, [...PAGES, developersPage], services);
  serveAssets(router);
  serveExamples(router);

  const app = new Koa();
  app.use(eachRequest(services));
  const answerUnknown = answerUnknownRoute(router);
  app.use((context) => router.dispatch(context, answerUnknown));

  // Routes and pages answer their own errors. What is left is a client that went away in mid-answer.
  app.on('error', (error) => services.log.debug({ error }, 'An answer could not be sent'));
  return app;
}

function answerUnknownRoute(router: Router): (context: Context) => void {
  return (context) => {
    const { path } = context;
    const protocol = protocolOfPath(path);
    if (!protocol)
      return showProblem(context, { status: 404, code: 'not_found', message: 'There is no page here.' });

    const allowed = router.methodsOf(path).join(', ');
    if (allowed === '') {
      return answerProblem(context, protocol, {
        status: 404,
        code: 'unknown_route',
        message: 'There is no such route.',
      });
    }

    context.set('Allow', allowed);
    answerProblem(context, protocol, {
      status: 405,
      code: 'wrong_method',
      message: `This route takes ${allowed}.`,
    });
  };
}
