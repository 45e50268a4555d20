import type { Page } from '../page.js';

export const disputePages: Page[] = [];
