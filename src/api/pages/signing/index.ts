import type { Page } from '../page.js';
import { accountPages } from './account/pages.js';
import { webhookPages } from './account/webhooks.js';
import { createPages } from './create/pages.js';
import { dashboardPages } from './dashboard/pages.js';
import { signPages } from './sign/pages.js';
import { proofPages } from './verify.js';

export const signingPages: Page[] = [
  ...signPages,
  ...createPages,
  ...dashboardPages,
  ...accountPages,
  ...webhookPages,
  ...proofPages,
];
