import { z } from 'zod';
import {
  deleteArbiter,
  insertArbiter,
  type ListedArbiter,
  listOwnArbiters,
  listPublicArbiters,
  readArbiter,
  readOwnArbiter,
  updateArbiter,
} from '../../db/mediations/arbiters.js';
import { createSession } from '../../db/mediations/sessions.js';
import type { Arbiter } from '../../domain/mediation/arbiters.js';
import { MODES, STYLES } from '../../domain/mediation/mediation.js';
import { TIER_LIMITS } from '../../domain/mediation/tiers.js';
import { Refused, refuse } from '../../domain/refusal.js';
import type { Settings } from '../../settings.js';
import {
  choice,
  emailAddress,
  flag,
  id,
  line,
  numeric,
  optional,
  paging,
  prose,
  wholeNumber,
  withDefault,
} from '../http/fields.js';
import { route } from '../http/route.js';
import { newSession, sessionWanted } from './requests.js';
import { created, presentCreated } from './sessions.js';

const path = '/api/bot/arbiters';
const MOST_ARBITERS = 50;
const LARGEST_PAGE = 100;

const slugInPath = z.object({ slug: id });
const SLUG = /^[a-z0-9]+(-[a-z0-9]+)*$/;

/** Left out keeps a setting, and null clears it. */
const clearable = <Value>(schema: z.ZodType<Value>) => schema.nullable().optional();

const changes = z.object({
  name: optional(line(100)),
  description: optional(prose(1000)),
  mediator_style: optional(choice(STYLES)),
  default_mode: optional(choice(MODES)),
  default_binding_turns: clearable(wholeNumber(1, TIER_LIMITS.pro.turnsEach)),
  max_parties: optional(wholeNumber(2, TIER_LIMITS.pro.parties)),
  instructions: clearable(prose(5000)),
  model: clearable(line()),
  referee_email: clearable(emailAddress),
  is_public: optional(flag),
});

const publicArbiter = z.object({
  slug: z.string(),
  name: z.string(),
  description: z.string(),
  mediator_style: z.enum(STYLES),
  default_mode: z.enum(MODES),
  default_binding_turns: z.number().nullable(),
  max_parties: z.number(),
  session_count: z.number(),
  owner_name: z.string(),
});

const ownArbiter = publicArbiter.extend({
  instructions: z.string().nullable(),
  model: z.string().nullable(),
  referee_email: z.string().nullable(),
  is_public: z.boolean(),
});

const list = route({
  name: 'listArbiters',
  summary: 'List the public arbiters, which are ready-made set-ups for the mediator',
  method: 'GET',
  path,
  access: 'public',
  query: z.object({ ...paging(20), limit: withDefault(numeric(z.number().int().min(1)), 20) }),
  reply: z.array(publicArbiter),
  async handle({ query: { limit, offset } }, { db }) {
    return (await listPublicArbiters(db, { limit: Math.min(limit, LARGEST_PAGE), offset })).map(
      presentPublic,
    );
  },
});

const get = route({
  name: 'getArbiter',
  summary: 'Read a public arbiter',
  method: 'GET',
  path: `${path}/:slug`,
  access: 'public',
  params: slugInPath,
  reply: publicArbiter,
  handle: async ({ params }, { db }) => presentPublic(await readArbiter(db, params.slug)),
});

const createUnder = route({
  name: 'createArbiterSession',
  summary: 'Create a session that takes its mode, style and deadline from an arbiter',
  method: 'POST',
  path: `${path}/:slug/sessions`,
  access: 'sessions:write',
  params: slugInPath,
  body: newSession.omit({ mode: true, mediator_style: true }),
  reply: created,
  async handle({ account, params, body, actor, at }, { db, settings }) {
    const arbiter = await readArbiter(db, params.slug, account.id);
    return presentCreated(
      await createSession(db, { ...sessionWanted(body, account, 'api', settings), arbiter }, { actor, at }),
      settings,
    );
  },
});

const listOwn = route({
  name: 'listOwnArbiters',
  summary: 'List your own arbiters, with their instructions',
  method: 'GET',
  path: '/api/bot/my/arbiters',
  access: 'sessions:read',
  reply: z.array(ownArbiter),
  handle: async ({ account }, { db }) => (await listOwnArbiters(db, account.id)).map(presentOwn),
});

const create = route({
  name: 'createArbiter',
  summary: 'Create an arbiter of your own. It is private unless is_public is set',
  method: 'POST',
  path,
  access: 'sessions:write',
  body: changes.extend({
    name: line(100),
    slug: optional(
      z
        .string()
        .trim()
        .toLowerCase()
        .max(60)
        .regex(SLUG, 'must be letters and digits, with single hyphens between them'),
    ),
  }),
  reply: ownArbiter,
  async handle({ account, body }, { db, settings }) {
    if ((await listOwnArbiters(db, account.id)).length >= MOST_ARBITERS) {
      throw new Refused(
        refuse('forbidden', 'arbiter_limit', `An account has at most ${MOST_ARBITERS} arbiters.`),
      );
    }

    const slug = body.slug ?? slugOf(body.name);
    await insertArbiter(db, {
      ...USUAL_SETUP,
      ...setupOf(body, settings),
      slug,
      name: body.name,
      ownerId: account.id,
    });
    return presentOwn(await readOwnArbiter(db, slug, account.id));
  },
});

const update = route({
  name: 'updateArbiter',
  summary: 'Change one of your arbiters. Sessions that exist keep the set-up that they had',
  method: 'PATCH',
  path: `${path}/:slug`,
  access: 'sessions:write',
  params: slugInPath,
  body: changes,
  reply: ownArbiter,
  async handle({ account, params, body }, { db, settings }) {
    const { slug } = await readOwnArbiter(db, params.slug, account.id);
    await updateArbiter(db, slug, setupOf(body, settings));
    return presentOwn(await readOwnArbiter(db, slug, account.id));
  },
});

const remove = route({
  name: 'deleteArbiter',
  summary: 'Delete one of your arbiters',
  method: 'DELETE',
  path: `${path}/:slug`,
  access: 'sessions:write',
  params: slugInPath,
  reply: z.object({ success: z.boolean() }),
  async handle({ account, params }, { db }) {
    await deleteArbiter(db, (await readOwnArbiter(db, params.slug, account.id)).slug);
    return { success: true };
  },
});

export const arbiterRoutes = [list, get, createUnder, listOwn, create, update, remove];

const USUAL_SETUP: Omit<Arbiter, 'slug' | 'name' | 'ownerId'> = {
  description: '',
  style: 'collaborative',
  defaultMode: 'resolution',
  defaultBindingTurns: null,
  maxParties: TIER_LIMITS.pro.parties,
  instructions: null,
  model: null,
  refereeEmail: null,
  isPublic: false,
};

/** Only the settings that were sent. */
function setupOf(body: z.output<typeof changes>, { mediator }: Settings): Partial<Arbiter> {
  // The operator pays for every call, so the choice of models is the operator's.
  if (body.model && !mediator.arbiterModels.includes(body.model)) {
    const offered =
      mediator.arbiterModels.length > 0
        ? `must be one of: ${mediator.arbiterModels.join(', ')}`
        : 'cannot be chosen on this server';
    throw new Refused(refuse('invalid', 'unknown_model', `model ${offered}.`, 'model'));
  }

  const setup: Partial<Arbiter> = {
    name: body.name,
    description: body.description,
    style: body.mediator_style,
    defaultMode: body.default_mode,
    defaultBindingTurns: body.default_binding_turns,
    maxParties: body.max_parties,
    instructions: body.instructions,
    model: body.model,
    refereeEmail: body.referee_email,
    isPublic: body.is_public,
  };
  return Object.fromEntries(Object.entries(setup).filter(([, value]) => value !== undefined));
}

function slugOf(name: string): string {
  const words = name
    .normalize('NFKD')
    .replace(/\p{M}/gu, '')
    .toLowerCase()
    .match(/[a-z0-9]+/g);
  if (!words)
    throw new Refused(
      refuse('invalid', 'invalid_request', 'slug is required where the name has no Latin letters.', 'slug'),
    );
  return words.join('-');
}

function presentPublic(arbiter: ListedArbiter): z.input<typeof publicArbiter> {
  return {
    slug: arbiter.slug,
    name: arbiter.name,
    description: arbiter.description,
    mediator_style: arbiter.style,
    default_mode: arbiter.defaultMode,
    default_binding_turns: arbiter.defaultBindingTurns,
    max_parties: arbiter.maxParties,
    session_count: arbiter.sessionCount,
    owner_name: arbiter.ownerName ?? 'Pacta',
  };
}

function presentOwn(arbiter: ListedArbiter): z.input<typeof ownArbiter> {
  const { instructions, model, refereeEmail, isPublic } = arbiter;
  return { ...presentPublic(arbiter), instructions, model, referee_email: refereeEmail, is_public: isPublic };
}
