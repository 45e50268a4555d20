import { checkAuditChains, checkDeadlines, checkEndings, checkWrites } from './cases.js';
import { checkMails, checkWebhooks } from './deliveries.js';
import { checkMoney } from './money.js';
import { checkSeals } from './seals.js';

const CHECKS = {
  writes: checkWrites,
  endings: checkEndings,
  deadlines: checkDeadlines,
  webhooks: checkWebhooks,
  mails: checkMails,
  seals: checkSeals,
  money: checkMoney,
  audit: checkAuditChains,
  // No 500, no refusal without a reason, no second answer to one key, and no process that died by itself.
  conduct: ({ mishaps }) => mishaps,
};

/** What each check finds wrong, by the check's name. */
export function check(facts) {
  return Object.fromEntries(Object.entries(CHECKS).map(([name, findFaults]) => [name, findFaults(facts)]));
}
