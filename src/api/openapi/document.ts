import { VERSION } from '../../version.js';
import { DOORS } from '../protocols.js';
import { Components } from './components.js';
import { operationOf, type Rivals } from './operation.js';
import { describeWebhooks } from './webhooks.js';

const DESCRIPTION =
  'Negotiate a contract, sign it, and settle a dispute about it. Pacta speaks five APIs on one set of accounts. ' +
  'Each keeps its own field names and error body. A success means that the change is stored.';

const TAGS = {
  Dealroom: 'Negotiate a contract from two playbooks',
  Servanda: 'Talk a matter through with a mediator',
  'Offer Hub': 'Hold money in escrow, and settle disputes',
  SignerAuthority: 'Send envelopes for signing, and prove what was signed',
  CanUSign: 'Make contracts that all parties sign by one link',
};

/** The OpenAPI document, derived from the routes' declarations. */
export function describeApi(publicUrl: string): object {
  const components = new Components();
  const paths: Record<string, Record<string, object>> = {};

  for (const door of DOORS) {
    const { method, path } = door.route;
    const rivals = DOORS.filter(({ route }) => route.method === method && route.path === path) as Rivals;
    if (rivals[0] !== door) continue;

    const template = path.replace(/:(\w+)/g, '{$1}');
    paths[template] = { ...paths[template], [method.toLowerCase()]: operationOf(rivals, components) };
  }

  return {
    openapi: '3.1.0',
    info: {
      title: 'Pacta',
      version: VERSION,
      description: DESCRIPTION,
      license: { name: 'Apache 2.0', identifier: 'Apache-2.0' },
    },
    servers: [{ url: publicUrl }],
    tags: Object.entries(TAGS).map(([name, description]) => ({ name, description })),
    paths,
    webhooks: describeWebhooks(),
    components: components.all(),
  };
}
