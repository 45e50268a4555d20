import { matterPages } from '../matters/index.js';
import type { Page } from '../page.js';
import { adminPage } from './admin.js';
import { adminActions } from './admin-actions.js';
import { casePage } from './case.js';
import { caseActions } from './case-actions.js';
import { openingPages } from './open.js';
import { overviewPage, queuePage } from './overview.js';
import { progressPage } from './progress.js';

// The fixed paths come before `/disputes/:job_id`, which would match them too.
export const disputePages: Page[] = [
  overviewPage,
  queuePage,
  ...openingPages,
  casePage,
  progressPage,
  ...matterPages,
  ...caseActions,
  adminPage,
  ...adminActions,
];
