import { Webhook } from 'standardwebhooks';
import { serveHttp } from './http-server.js';
import { Temper } from './temper.js';

/**
 * Takes webhooks. Only one that it answers with 200 counts as having arrived.
 * It turns a delivery away `mostRefusals` times at most, since the third failure is followed by five minutes' wait.
 */
export async function startReceiver(run, mostRefusals) {
  const temper = new Temper();
  const secrets = new Map();
  const refusals = new Map();
  const arrivals = [];

  function isSigned({ path, headers, body }) {
    try {
      new Webhook(secrets.get(path.slice(1))).verify(body, headers);
      return true;
    } catch {
      return false;
    }
  }

  const url = await serveHttp(run, (request, response) => {
    const id = request.headers['webhook-id'];
    const refused = refusals.get(id) ?? 0;
    const fate = refused < mostRefusals ? temper.fate() : 'well';

    if (fate === 'well') arrivals.push({ id, body: request.body, isSigned: isSigned(request) });
    else refusals.set(id, refused + 1);

    if (fate !== 'hang') response.writeHead(fate === 'well' ? 200 : 500).end();
  });

  return {
    temper,
    arrivals,
    urlFor: (accountId) => `${url}/${accountId}`,
    trust: (accountId, secret) => secrets.set(accountId, secret),
  };
}
