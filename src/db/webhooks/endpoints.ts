import { randomUUID } from 'node:crypto';
import { Refused, refuse } from '../../domain/refusal.js';
import type { Instant } from '../../domain/time.js';
import { type DialectName, SECRET_PREFIX } from '../../domain/webhooks/dialects.js';
import { mintToken } from '../../tokens.js';
import { lockAccount } from '../accounts.js';
import { type Database, inTransaction } from '../database.js';
import { keyringOf } from '../secrets/keyring.js';
import { cancelPendingDeliveries } from './deliveries.js';

export const MOST_ENDPOINTS = 20;

/** Each protocol sees only the endpoints that were registered in its dialect. */
export interface EndpointOwner {
  accountId: string;
  dialect: DialectName;
}

export interface Endpoint {
  id: string;
  url: string;
  events: string[];
  secret: string;
  isActive: boolean;
  createdAt: Instant;
}

export type EndpointChanges = Partial<Pick<Endpoint, 'url' | 'events' | 'isActive' | 'secret'>> & {
  deletedAt?: Instant;
};

export function mintEndpointSecret(): string {
  return mintToken(SECRET_PREFIX);
}

export function insertEndpoint(
  db: Database,
  owner: EndpointOwner,
  { url, events }: Pick<Endpoint, 'url' | 'events'>,
): Promise<Endpoint> {
  return inTransaction(db, async (transaction) => {
    await lockAccount(transaction, owner.accountId);
    if ((await listEndpoints(transaction, owner)).length >= MOST_ENDPOINTS) {
      const message = `An account may have ${MOST_ENDPOINTS} webhooks. Delete one first.`;
      throw new Refused(refuse('conflict', 'too_many_webhooks', message));
    }

    const id = randomUUID();
    const endpoint = await transaction
      .insertInto('webhookEndpoints')
      .values({ ...owner, id, url, events, secret: keyringOf(db).encrypt(mintEndpointSecret(), id) })
      .returningAll()
      .executeTakeFirstOrThrow();
    return decrypted(db, endpoint);
  });
}

export async function listEndpoints(
  db: Database,
  { accountId, dialect }: EndpointOwner,
): Promise<Endpoint[]> {
  const endpoints = await db
    .selectFrom('webhookEndpoints')
    .selectAll()
    .where('accountId', '=', accountId)
    .where('dialect', '=', dialect)
    .where('deletedAt', 'is', null)
    .orderBy('createdAt')
    .execute();
  return endpoints.map((endpoint) => decrypted(db, endpoint));
}

export async function readEndpoint(db: Database, owner: EndpointOwner, id: string): Promise<Endpoint> {
  const endpoint = (await listEndpoints(db, owner)).find((candidate) => candidate.id === id);
  if (!endpoint) throw new Refused(refuse('not_found', 'webhook_not_found', 'No webhook has this id.', 'id'));
  return endpoint;
}

/** Deleting or disabling an endpoint also ends the deliveries that were still to be retried. */
export function updateEndpoint(
  db: Database,
  owner: EndpointOwner,
  id: string,
  changes: EndpointChanges,
): Promise<Endpoint> {
  return inTransaction(db, async (transaction) => {
    const unchanged = await readEndpoint(transaction, owner, id);
    if (Object.values(changes).every((value) => value === undefined)) return unchanged;

    const endpoint = await transaction
      .updateTable('webhookEndpoints')
      .set({ ...changes, secret: changes.secret && keyringOf(db).encrypt(changes.secret, id) })
      .where('id', '=', id)
      .returningAll()
      .executeTakeFirstOrThrow();

    if (!endpoint.isActive || endpoint.deletedAt !== null) await cancelPendingDeliveries(transaction, id);
    return decrypted(db, endpoint);
  });
}

function decrypted(db: Database, stored: Endpoint): Endpoint {
  return { ...stored, secret: keyringOf(db).decrypt(stored.secret, stored.id) };
}
