import type { Page } from '../page.js';
import { signPages } from './sign/pages.js';
import { proofPages } from './verify.js';

export const signingPages: Page[] = [...signPages, ...proofPages];
