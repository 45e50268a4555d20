import type { Page } from '../page.js';
import { claimPages } from './claim.js';
import { timelinePage } from './timeline.js';

export const matterPages: Page[] = [timelinePage, ...claimPages];
