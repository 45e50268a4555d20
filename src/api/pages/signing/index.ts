import type { Page } from '../page.js';

export const signingPages: Page[] = [];
