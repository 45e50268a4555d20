export const TIERS = ['free', 'plus', 'pro'] as const;
export type Tier = (typeof TIERS)[number];

export interface TierLimits {
  /** Unfinished sessions that an account has created. Null is unlimited. */
  sessions: number | null;
  parties: number;
  turnsEach: number;
  characters: number;
}

export const TIER_LIMITS: Record<Tier, TierLimits> = {
  free: { sessions: 1, parties: 2, turnsEach: 10, characters: 2_000 },
  plus: { sessions: null, parties: 3, turnsEach: 30, characters: 5_000 },
  pro: { sessions: null, parties: 6, turnsEach: 50, characters: 10_000 },
};

/** A visitor, like an account that has no tier of its own, has the server's. */
export function tierOf(account: { tier: Tier | null } | undefined, server: { defaultTier: Tier }): Tier {
  return account?.tier ?? server.defaultTier;
}
