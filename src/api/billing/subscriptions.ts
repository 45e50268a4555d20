import { z } from 'zod';
import { listEntitlements } from '../../db/billing/entitlements.js';
import { ENTITLEMENT_STATUSES, LICENSE_TYPES, statusAt } from '../../domain/billing/entitlement.js';
import { spellerOf } from '../../domain/deal/spelling.js';
import type { Template } from '../../domain/deal/template.js';
import { type Refusal, Refused, refuse } from '../../domain/refusal.js';
import { listOf } from '../../domain/text.js';
import { premiumTemplates, subscribedTypes } from '../dealroom/catalogue.js';
import { boundedList } from '../dealroom/fields.js';
import { line, optional, withDefault } from '../http/fields.js';
import { route } from '../http/route.js';
import type { Services } from '../services.js';
import { startCheckout } from './checkout.js';

/** Stripe's limit on the recurring prices of one Checkout session. */
const MOST_SKILLS = 20;

const skill = z.object({
  skillId: z.string(),
  displayName: z.string(),
  priceAmount: z.number(),
  priceCurrency: z.string(),
});

const subscription = z.object({
  id: z.string(),
  skillId: z.string(),
  displayName: z.string(),
  isPremium: z.boolean(),
  status: z.enum(ENTITLEMENT_STATUSES),
  licenseType: z.enum(LICENSE_TYPES),
  jurisdictions: z.array(z.string()),
  availableJurisdictions: z.array(z.string()),
  languages: z.array(z.string()),
  expiresAt: z.string().nullable(),
  createdAt: z.string(),
});

const list = route({
  name: 'getSubscriptions',
  summary: 'List your subscriptions to premium templates',
  method: 'GET',
  path: '/api/v1/agent/subscriptions',
  access: 'billing:read',
  reply: z.object({ subscriptions: z.array(subscription) }),
  async handle({ account, at }, { db, templates }) {
    const held = (await listEntitlements(db, account.id)).filter(({ kind }) => kind === 'template');

    const subscriptions = held.map((entitlement) => {
      const { id, item, licenseType, expiresAt, createdAt } = entitlement;
      const template = templates.find(({ contractType }) => contractType === item);
      const { displayName = item, isPremium = true, jurisdictions = [], languages = [] } = template ?? {};

      return {
        id,
        skillId: item,
        displayName,
        isPremium,
        status: statusAt(entitlement, at),
        licenseType,
        jurisdictions,
        availableJurisdictions: jurisdictions,
        languages,
        expiresAt,
        createdAt,
      };
    });
    return { subscriptions };
  },
});

const subscribe = route({
  name: 'subscribe',
  summary: 'Get a Stripe Checkout link that subscribes you to premium templates',
  method: 'POST',
  path: '/api/v1/agent/subscribe',
  access: 'billing:read',
  body: z
    .object({
      skillIds: withDefault(boundedList(line(), 0, MOST_SKILLS), []).describe(
        'The contractType of each premium template',
      ),
      returnUrl: optional(
        z
          .url({
            protocol: /^https?$/,
            normalize: true,
            error: 'must be a URL such as https://example.com/paid',
          })
          .max(2000),
      ),
    })
    // The handler insists on skillIds, since its refusal lists the skills to choose from.
    .meta({ required: ['skillIds'] }),
  reply: z.object({ checkoutUrl: z.string(), message: z.string(), skills: z.array(skill) }),
  async handle({ account, body, at }, services) {
    const wanted = findSkills(services, body.skillIds);
    const subscribed = await subscribedTypes(services, account.id, at);

    const held = wanted.filter(({ contractType }) => subscribed.includes(contractType));
    if (held.length > 0) {
      const message = `You are already subscribed to ${listOf(held.map(({ contractType }) => contractType))}.`;
      throw new Refused(refuse('invalid', 'already_subscribed', message, 'skillIds'));
    }

    const offers = wanted.map(({ contractType, displayName }) => ({
      kind: 'template' as const,
      item: contractType,
      name: `Pacta template: ${displayName}`,
      centsAMonth: services.settings.billing.prices.template,
    }));
    return {
      checkoutUrl: await startCheckout(services, {
        accountId: account.id,
        offers,
        returnUrl: body.returnUrl,
      }),
      message:
        'Open checkoutUrl in a browser to pay. The templates are yours once Stripe confirms the payment.',
      skills: wanted.map((template) => presentSkill(services, template)),
    };
  },
});

export const subscriptionRoutes = [list, subscribe];

function findSkills(services: Services, skillIds: string[]): Template[] {
  const premium = premiumTemplates(services);
  const findSkill = spellerOf(premium, ({ contractType }) => contractType);

  const withChoices = (refusal: Refusal): Refused =>
    new Refused({
      ...refusal,
      details: { availableSkills: premium.map((each) => presentSkill(services, each)) },
    });

  if (skillIds.length === 0) {
    throw withChoices(
      refuse('invalid', 'no_skills', 'skillIds must name at least one premium skill.', 'skillIds'),
    );
  }

  const found = skillIds.map((skillId, index) => {
    const template = findSkill(skillId);
    if (template) return template;

    const field = `skillIds[${index}]`;
    throw withChoices(
      refuse('not_found', 'unknown_skill', `${field} "${skillId}" is no premium skill.`, field),
    );
  });
  return [...new Set(found)];
}

function presentSkill({ settings: { billing } }: Services, template: Template): z.input<typeof skill> {
  return {
    skillId: template.contractType,
    displayName: template.displayName,
    priceAmount: billing.prices.template,
    priceCurrency: billing.currency,
  };
}
