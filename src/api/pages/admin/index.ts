import { page } from '../page.js';
import { casePages } from './cases.js';
import { overviewPage } from './overview.js';

// The overview has a path of its own, since a tab counts as current on every page below its path.
const start = page({
  method: 'GET',
  path: '/admin',
  audience: 'admin',
  handle: async () => ({ redirect: overviewPage.path }),
});

export const adminPages = [start, overviewPage, ...casePages];
