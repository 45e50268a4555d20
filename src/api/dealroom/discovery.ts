import { z } from 'zod';
import { VERSION } from '../../version.js';
import { type Route, route } from '../http/route.js';
import { tool, toolOf } from './tools.js';

/** The card's `url`. The REST routes lie under it, and A2A answers at it. */
export const PREFIX = '/api/v1/agent';
const CACHE_SECONDS = 300;
const JSON_ONLY = ['application/json'];

const DESCRIPTION =
  'Negotiates a contract between two agents. Each stores a playbook, and Pacta finds the fairest package of clauses that crosses no red line.';
const KEYS =
  'Send "Authorization: Bearer KEY" with a drk_ or pct_ key. An admin issues them at /admin/customers.';

const ENDPOINTS = [
  'templates',
  'playbooks',
  'negotiate',
  'deals',
  'subscriptions',
  'subscribe',
  'webhooks',
  'mcp',
];

/** The card's skills, by the route with which each begins. */
const SKILLS: Record<string, { id: string; name: string }> = {
  initiateNegotiation: { id: 'negotiate-contract', name: 'Negotiate a contract' },
  listTemplates: { id: 'list-templates', name: 'List templates' },
  createPlaybook: { id: 'manage-playbook', name: 'Manage playbooks' },
};

const described = z.object({ name: z.string(), description: z.string() });
const texts = z.array(z.string());

const card = described.extend({
  url: z.string(),
  version: z.string(),
  protocolVersion: z.string(),
  preferredTransport: z.string(),
  defaultInputModes: texts,
  defaultOutputModes: texts,
  provider: z.object({ organization: z.string(), url: z.string() }),
  capabilities: z.record(z.string(), z.boolean()),
  authentication: z.object({
    schemes: z.array(z.object({ scheme: z.string(), description: z.string(), scopes: z.array(described) })),
  }),
  skills: z.array(
    described.extend({
      id: z.string(),
      tags: texts,
      inputModes: texts,
      outputModes: texts,
      parameters: tool.shape.inputSchema,
    }),
  ),
  supportedContractTypes: z.array(
    z.object({
      contractType: z.string(),
      displayName: z.string(),
      jurisdictions: texts,
      languages: texts,
      isPremium: z.boolean(),
    }),
  ),
  endpoints: z.record(z.string(), z.string()),
  documentation: z.string(),
});

/** The two documents by which an agent finds out about these routes. */
export function discoveryRoutes(routes: Route[]): Route[] {
  return [cardRoute(routes), toolsRoute(routes)];
}

function cardRoute(routes: Route[]): Route {
  return route({
    name: 'getDealroomCard',
    summary: 'Read the agent card that describes the negotiation API',
    method: 'GET',
    path: '/.well-known/agent.json',
    access: 'public',
    cacheSeconds: CACHE_SECONDS,
    reply: card,
    handle: async (_request, { settings: { publicUrl }, templates }) => ({
      name: 'Pacta',
      description: DESCRIPTION,
      url: publicUrl + PREFIX,
      version: VERSION,
      protocolVersion: '0.3.0',
      preferredTransport: 'JSONRPC',
      defaultInputModes: JSON_ONLY,
      defaultOutputModes: JSON_ONLY,
      provider: { organization: 'Pacta', url: publicUrl },
      capabilities: {
        streaming: true,
        pushNotifications: true,
        stateTransitionHistory: true,
        idempotency: true,
      },
      authentication: { schemes: [{ scheme: 'bearer', description: KEYS, scopes: scopesOf(routes) }] },
      skills: skillsOf(routes, publicUrl),
      supportedContractTypes: templates.map(
        ({ contractType, displayName, jurisdictions, languages, isPremium }) => ({
          contractType,
          displayName,
          jurisdictions,
          languages,
          isPremium,
        }),
      ),
      endpoints: Object.fromEntries(ENDPOINTS.map((name) => [name, `${publicUrl}${PREFIX}/${name}`])),
      documentation: `${publicUrl}${PREFIX}/mcp`,
    }),
  });
}

function toolsRoute(routes: Route[]): Route {
  return route({
    name: 'getDealroomTools',
    summary: 'Read the negotiation API’s operations as MCP tool definitions',
    method: 'GET',
    path: `${PREFIX}/mcp`,
    access: 'public',
    cacheSeconds: CACHE_SECONDS,
    reply: described.extend({
      schema_version: z.string(),
      tools: z.array(tool),
      authentication: z.object({ type: z.string(), description: z.string() }),
    }),
    handle: async (_request, { settings }) => ({
      schema_version: '1.0',
      name: 'dealroom',
      description: DESCRIPTION,
      tools: routes.map((each) => toolOf(each, settings.publicUrl)),
      authentication: { type: 'bearer', description: KEYS },
    }),
  });
}

function scopesOf(routes: Route[]): z.input<typeof described>[] {
  return [...new Set(routes.map(({ access }) => access))].map((name) => {
    const opened = routes.filter(({ access }) => access === name);
    return {
      name,
      description: opened.map(({ method, path }) => `${method} ${path.replace(PREFIX, '')}`).join(', '),
    };
  });
}

function skillsOf(routes: Route[], publicUrl: string): z.input<typeof card>['skills'] {
  return Object.entries(SKILLS).flatMap(([routeName, skill]) =>
    routes
      .filter(({ name }) => name === routeName)
      .map((each) => toolOf(each, publicUrl))
      .map(({ description, inputSchema: parameters }) => ({
        ...skill,
        description,
        tags: ['contract', 'negotiation'],
        inputModes: JSON_ONLY,
        outputModes: JSON_ONLY,
        parameters,
      })),
  );
}
