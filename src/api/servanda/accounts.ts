import { z } from 'zod';
import { insertAccount } from '../../db/accounts.js';
import { inTransaction } from '../../db/database.js';
import { issueKey } from '../../db/keys.js';
import type { RateLimit } from '../../db/rate-limits.js';
import { TIER_LIMITS, TIERS, tierOf } from '../../domain/mediation/tiers.js';
import { HOUR } from '../../domain/time.js';
import { line } from '../http/fields.js';
import { route } from '../http/route.js';
import { personalDataRoutes } from '../operations/personal-data.js';
import { requireOpenRegistration } from '../operations/registration.js';

export const REGISTRATIONS: RateLimit = { group: 'registrations', requests: 300, windowSeconds: HOUR };

export const partyName = line(100);

const register = route({
  name: 'registerBot',
  summary: 'Make an account for a bot. Its token is shown only here',
  method: 'POST',
  path: '/api/bot/register',
  access: 'public',
  rateLimit: REGISTRATIONS,
  body: z.object({ name: partyName }),
  reply: z.object({ token: z.string(), participant_id: z.string(), name: z.string() }),
  async handle({ body }, { db, settings }) {
    requireOpenRegistration(settings);

    return inTransaction(db, async (transaction) => {
      const { id, name } = await insertAccount(transaction, body.name);
      const { key } = await issueKey(transaction, {
        accountId: id,
        kind: 'svd',
        name: 'Made at registration',
        scopes: null,
      });
      return { token: key, participant_id: id, name };
    });
  },
});

const billing = route({
  name: 'getTier',
  summary: 'Read your tier, its limits, and the links at which your owner can upgrade it',
  method: 'GET',
  path: '/api/bot/billing',
  access: 'sessions:read',
  reply: z.object({
    tier: z.enum(TIERS),
    limits: z.object({
      max_contracts: z.number().nullable(),
      max_parties: z.number(),
      max_turns: z.number(),
      max_characters: z.number(),
    }),
    upgrade_urls: z.object({ plus: z.string(), pro: z.string() }),
  }),
  async handle({ account }, { settings }) {
    const tier = tierOf(account, settings);
    const { sessions, parties, turnsEach, characters } = TIER_LIMITS[tier];
    const upgrade = `${settings.publicUrl}/billing/upgrade/${account.id}`;

    return {
      tier,
      limits: {
        max_contracts: sessions,
        max_parties: parties,
        max_turns: turnsEach,
        max_characters: characters,
      },
      upgrade_urls: { plus: `${upgrade}/plus`, pro: `${upgrade}/pro` },
    };
  },
});

export const accountRoutes = [register, billing, ...personalDataRoutes];
