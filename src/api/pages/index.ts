import { adminPages } from './admin/index.js';
import { adminMailPage } from './admin-mail.js';
import { dealPages } from './deals/index.js';
import { disputePages } from './disputes/index.js';
import { homePage } from './home.js';
import { mediationPages } from './mediation/index.js';
import type { Page } from './page.js';
import { personalDataPages } from './personal-data.js';
import { signInPages } from './sign-in.js';
import { signingPages } from './signing/index.js';

export const PAGES: Page[] = [
  homePage,
  ...signInPages,
  ...personalDataPages,
  ...adminPages,
  adminMailPage,
  ...dealPages,
  ...mediationPages,
  ...signingPages,
  ...disputePages,
];
