import type { AccountTables } from './accounts.js';
import type { BillingTables } from './billing.js';
import type { CaseTables } from './cases.js';
import type { DealTables } from './deals.js';
import type { DeliveryTables } from './deliveries.js';
import type { DisputeTables } from './disputes.js';
import type { MediationTables } from './mediations.js';
import type { SigningTables } from './signing.js';

/** The tables as the migrations leave them. Names are camelCase here and snake_case in Postgres. */
export type Schema = AccountTables &
  DisputeTables &
  SigningTables &
  BillingTables &
  CaseTables &
  DeliveryTables &
  DealTables &
  MediationTables;
