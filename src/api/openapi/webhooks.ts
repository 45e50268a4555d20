import { z } from 'zod';
import { DEAL_EVENTS } from '../../domain/deal/events.js';
import { CONTRACT_EVENTS } from '../../domain/envelope/events.js';
import { DIALECTS, type DialectName } from '../../domain/webhooks/dialects.js';
import { ALL_EVENTS } from '../../domain/webhooks/events.js';
import { jsonSchemaOf } from '../http/json-schema.js';

interface Described {
  summary: string;
  headers: Record<string, string>;
  body: z.ZodType;
}

const DELIVERY_ID = 'The same on every try, so that a receiver can drop a repeat';
const BODY_SIGNATURE = '"sha256=" and the hex HMAC-SHA256 of the raw body, keyed with the whole secret';

const id = z.string().describe(DELIVERY_ID);
const time = z.string().describe('When it happened, in ISO 8601');

const FACTS = 'The case’s id and the facts of the event';

const dealFacts = z.looseObject({ agentDealRoomId: z.string() }).describe(FACTS);

const contractFacts = z
  .looseObject({
    id: z.string(),
    token: z.string(),
    title: z.string(),
    status: z.string(),
    signerName: z.string().optional().describe('Of the signer who acted'),
  })
  .describe(FACTS);

const anyFacts = z
  .record(z.string(), z.unknown())
  .describe(
    `${FACTS}. The id is agentDealRoomId for a deal, session_id for a mediation, and id for a document`,
  );

const DESCRIBED: Record<DialectName, Described> = {
  standard: {
    summary: 'Any event, to an endpoint that a pct_ or sa_ key made at /api/v1/webhooks (Standard Webhooks)',
    headers: {
      'webhook-id': DELIVERY_ID,
      'webhook-timestamp': 'When this try was made, in Unix seconds',
      'webhook-signature':
        '"v1," and the base64 HMAC-SHA256 of ID.TIMESTAMP.BODY, keyed with the base64-decoded secret after whsec_',
    },
    body: z.object({ id, type: z.enum(ALL_EVENTS), timestamp: time, data: anyFacts }),
  },
  dealroom: {
    summary: 'News of a deal, to an endpoint made at /api/v1/agent/webhooks',
    headers: {
      'X-Dealroom-Event': 'The event’s name',
      'X-Dealroom-Delivery': DELIVERY_ID,
      'X-Dealroom-Signature': BODY_SIGNATURE,
    },
    body: z.object({ event: z.enum(DEAL_EVENTS), timestamp: time, data: dealFacts }),
  },
  canusign: {
    summary: 'News of a contract, to an endpoint that a canu_ key made at /api/v1/webhooks',
    headers: {
      'X-CanUSign-Event': 'The event’s name',
      'X-CanUSign-Delivery': DELIVERY_ID,
      'X-CanUSign-Signature': BODY_SIGNATURE,
    },
    body: z.object({ id, event: z.enum(CONTRACT_EVENTS), created_at: time, data: contractFacts }),
  },
};

export function describeWebhooks(): Record<string, object> {
  const dialects = Object.keys(DESCRIBED) as DialectName[];
  return Object.fromEntries(dialects.map((dialect) => [dialect, { post: deliveryOf(dialect) }]));
}

function deliveryOf(dialect: DialectName): object {
  const { summary, headers, body } = DESCRIBED[dialect];
  const delays = DIALECTS[dialect].retryDelays.join(', ');

  return {
    operationId: `${dialect}Delivery`,
    summary,
    security: [],
    parameters: Object.entries(headers).map(([name, description]) => ({
      name,
      in: 'header',
      description,
      required: true,
      schema: { type: 'string' },
    })),
    requestBody: { required: true, content: { 'application/json': { schema: jsonSchemaOf(body) } } },
    responses: {
      '2XX': { description: 'The delivery has arrived' },
      default: { description: `It is tried again, after waits of ${delays} seconds` },
    },
  };
}
