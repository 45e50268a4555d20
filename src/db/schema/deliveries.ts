import type { Generated } from 'kysely';
import type { Letter, MailStanding } from '../../domain/letter.js';
import type { Instant } from '../../domain/time.js';
import type { DeliveryStanding } from '../../domain/webhooks/delivery.js';
import type { DialectName } from '../../domain/webhooks/dialects.js';
import type { Json } from './columns.js';

export interface DeliveryTables {
  webhookEndpoints: {
    id: string;
    accountId: string;
    dialect: DialectName;
    url: string;
    events: string[];
    /** Encrypted. */
    secret: string;
    isActive: Generated<boolean>;
    createdAt: Generated<Instant>;
    deletedAt: Instant | null;
  };

  webhookDeliveries: {
    id: string;
    position: Generated<string>;
    endpointId: string;
    event: string;
    body: string;
    standing: Json<DeliveryStanding>;
    dueAt: Instant | null;
    createdAt: Instant;
  };

  webhookTries: {
    id: Generated<string>;
    deliveryId: string;
    at: Instant;
    statusCode: number | null;
    error: string | null;
    durationMs: number;
  };

  mails: {
    id: string;
    letter: Json<Letter>;
    standing: Json<MailStanding>;
    dueAt: Instant | null;
    /** Why the last try failed. */
    error: string | null;
    createdAt: Instant;
  };
}
