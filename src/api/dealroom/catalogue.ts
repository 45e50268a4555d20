/** Which templates there are, and who may use them. */
import { listEntitlements } from '../../db/billing/entitlements.js';
import { findOwnPaper } from '../../db/deals/own-papers.js';
import { activeItems } from '../../domain/billing/entitlement.js';
import { spellerOf } from '../../domain/deal/spelling.js';
import type { Template } from '../../domain/deal/template.js';
import type { ContractTemplate } from '../../domain/deal/wording.js';
import { type RefusalKind, Refused, refuse } from '../../domain/refusal.js';
import { comparable } from '../../domain/text.js';
import type { Instant } from '../../domain/time.js';
import type { Services } from '../services.js';

/** `ifUnknown` is `not_found` for a type in the path, and `invalid` for one in the body. */
export async function readTemplate(
  { db, templates }: Pick<Services, 'db' | 'templates'>,
  contractType: string,
  ifUnknown: RefusalKind,
): Promise<ContractTemplate> {
  const template =
    spellerOf(templates, (each) => each.contractType)(contractType) ??
    (await findOwnPaper(db, comparable(contractType)));
  if (template) return template;

  const known = templates.map((each) => each.contractType).join(', ');
  const message = `contractType names no template. Beside customers’ own, there are: ${known}.`;
  throw new Refused(refuse(ifUnknown, 'unknown_template', message, 'contractType'));
}

export function premiumTemplates({ templates }: Services): ContractTemplate[] {
  return templates.filter(({ isPremium }) => isPremium);
}

export async function subscribedTypes({ db }: Services, accountId: string, at: Instant): Promise<string[]> {
  return activeItems(await listEntitlements(db, accountId), 'template', at);
}

export async function requireSubscription(
  services: Services,
  { contractType, isPremium }: Template,
  accountId: string,
  at: Instant,
): Promise<void> {
  if (!isPremium || (await subscribedTypes(services, accountId, at)).includes(contractType)) return;

  const cure = services.settings.billing.stripe
    ? 'Subscribe with POST /api/v1/agent/subscribe'
    : 'Ask an admin to grant it';
  throw new Refused({
    ...refuse(
      'forbidden',
      'not_subscribed',
      `${contractType} is a premium template, and needs a subscription.`,
    ),
    details: { reason: `You have no active subscription to ${contractType}. ${cure}.` },
  });
}
