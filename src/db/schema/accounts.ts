import type { Generated } from 'kysely';
import type { KeyKind, Scope } from '../../domain/accounts.js';
import type { Tier } from '../../domain/mediation/tiers.js';
import type { Instant } from '../../domain/time.js';

export interface AccountTables {
  accounts: {
    id: string;
    name: string;
    /** The name by which an operator finds the account. Null on one that registered itself. */
    handle: string | null;
    email: string | null;
    isAdmin: Generated<boolean>;
    tier: Tier | null;
    /** Made by an invitation while registration was closed. */
    isGuest: Generated<boolean>;
    createdAt: Generated<Instant>;
    erasedAt: Instant | null;
  };

  apiKeys: {
    id: string;
    accountId: string;
    kind: KeyKind;
    name: string;
    hash: string;
    /** The key's first characters, by which its owner tells it from the others. */
    prefix: string;
    scopes: Scope[] | null;
    createdAt: Generated<Instant>;
    revokedAt: Instant | null;
  };

  browserTokens: {
    hash: string;
    purpose: 'sign-in' | 'session';
    accountId: string;
    expiresAt: Instant;
  };

  idempotentRequests: {
    accountId: string;
    key: string;
    fingerprint: string;
    /** The JSON text that was sent, encrypted. Null only inside the transaction that is producing it. */
    answer: string | null;
    createdAt: Generated<Instant>;
  };

  rateLimitHits: {
    bucket: string;
    number: string;
    expiresAt: Instant;
  };

  serverSecrets: {
    name: string;
    /** JSON, encrypted. */
    value: string;
  };

  unguardedKey: {
    isOnlyRow: Generated<boolean>;
    key: string;
  };
}
