import type { Tier } from './mediation/tiers.js';

export interface Account {
  id: string;
  name: string;
  email: string | null;
  isAdmin: boolean;
  /** Null follows the server's default tier. */
  tier: Tier | null;
}

/** A key's kind is its prefix. `pct` opens every protocol, and each of the others opens its own. */
export const KEY_KINDS = ['pct', 'svd', 'drk', 'canu', 'sa'] as const;
export type KeyKind = (typeof KEY_KINDS)[number];

export const SCOPES = [
  'templates:read',
  'playbook:read',
  'playbook:write',
  'negotiate',
  'deals:read',
  'disputes:create',
  'billing:read',
  'webhooks:manage',
  'envelopes:read',
  'envelopes:write',
  'sessions:read',
  'sessions:write',
  'keys:manage',
  'disputes:read',
  'disputes:write',
  'escrows:read',
  'escrows:write',
  'ledger:read',
  'ledger:write',
] as const;
export type Scope = (typeof SCOPES)[number];

export function kindOfKey(key: string): KeyKind | undefined {
  return KEY_KINDS.find((kind) => key.startsWith(`${kind}_`));
}

/** Null grants every scope, those of later versions included. */
export function grants(scopes: Scope[] | null, wanted: Scope): boolean {
  return scopes === null || scopes.includes(wanted);
}
