import { adminMailPage } from './admin-mail.js';
import { dealPages } from './deals/index.js';
import { disputePages } from './disputes/index.js';
import { homePage } from './home.js';
import { mediationPages } from './mediation/index.js';
import { type Page, page } from './page.js';
import { signInPages } from './sign-in.js';
import { signingPages } from './signing/index.js';

const adminStart = page({
  method: 'GET',
  path: '/admin',
  audience: 'admin',
  handle: async () => ({ redirect: '/admin/customers' }),
});

export const PAGES: Page[] = [
  homePage,
  ...signInPages,
  adminStart,
  adminMailPage,
  ...dealPages,
  ...mediationPages,
  ...signingPages,
  ...disputePages,
];
