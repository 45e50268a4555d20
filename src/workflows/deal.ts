import { proxyActivities } from '@temporalio/workflow';
import type { Activities } from '../activities/index.js';
import type { DealStanding } from '../domain/deal/deal.js';
import { RECORDING, RENDERING } from './activity-options.js';
import { follow } from './follow.js';

const { expireToken } = proxyActivities<Activities>(RECORDING);
const { sealContract } = proxyActivities<Activities>(RENDERING);

/** Signals: dealOpened, respondentJoined, contractSealed. */
export async function deal(initial: DealStanding): Promise<DealStanding> {
  const deal = follow(initial);

  while (deal.isIn('awaitingRespondent')) {
    if (await deal.fallsDue('Wait for the respondent until the token expires')) await deal.order(expireToken);
  }

  if (deal.isIn('sealing')) await deal.order(sealContract);
  return deal.now;
}
