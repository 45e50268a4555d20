import { accounts } from './001-accounts.js';
import { cases } from './002-cases.js';
import { deliveries } from './003-deliveries.js';
import { deals } from './004-deals.js';
import { mediations } from './005-mediations.js';
import { billing } from './006-billing.js';
import { signing } from './007-signing.js';
import { disputes } from './008-disputes.js';
import { outbox } from './009-outbox.js';

/** SQL by name, run in the names' order. A released migration is never edited: add another. */
export const MIGRATIONS: Record<string, string> = {
  '001-accounts': accounts,
  '002-cases': cases,
  '003-deliveries': deliveries,
  '004-deals': deals,
  '005-mediations': mediations,
  '006-billing': billing,
  '007-signing': signing,
  '008-disputes': disputes,
  '009-outbox': outbox,
};
