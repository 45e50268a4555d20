import { billingPages } from '../billing/pages.js';
import { attestationPages } from '../customers/attestations.js';
import { customerPages } from '../customers/customer.js';
import { grantPages } from '../customers/grants.js';
import { keyPages } from '../customers/keys.js';
import { customerListPages } from '../customers/list.js';
import type { Page } from '../page.js';
import { actionPages } from './actions.js';
import { dealPage } from './deal.js';
import { dealListPage } from './list.js';

export const dealPages: Page[] = [
  dealListPage,
  dealPage,
  ...actionPages,
  ...customerListPages,
  // Before a customer's own pages, whose `:id` would match "attestations".
  ...attestationPages,
  ...customerPages,
  ...keyPages,
  ...grantPages,
  ...billingPages,
];
