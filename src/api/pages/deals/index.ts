import type { Page } from '../page.js';

export const dealPages: Page[] = [];
