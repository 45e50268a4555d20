import type { Page } from '../page.js';
import { joinPages } from './join.js';
import { listPage } from './list.js';
import { newSessionPages } from './new-session.js';
import { refereePages } from './referee.js';
import { roomPages } from './room.js';

export const mediationPages: Page[] = [
  listPage,
  ...newSessionPages,
  ...joinPages,
  ...roomPages,
  ...refereePages,
];
