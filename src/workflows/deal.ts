import { proxyActivities } from '@temporalio/workflow';
import type { Activities } from '../activities/index.js';
import type { DealStanding } from '../domain/deal/deal.js';
import { RECORDING, RENDERING } from './activity-options.js';
import { follow } from './follow.js';

const { expireToken, remindParties, expireRound } = proxyActivities<Activities>(RECORDING);
const { sealContract } = proxyActivities<Activities>(RENDERING);

/** Signals: dealOpened, respondentJoined, partyCountered, partyAccepted, partyRejected, contractSealed. */
export async function deal(initial: DealStanding): Promise<DealStanding> {
  const deal = follow(initial);

  while (deal.isIn('awaitingRespondent')) {
    if (await deal.fallsDue('Wait for the respondent until the token expires')) await deal.order(expireToken);
  }

  // A counter begins a new round, with a reminder and a deadline of its own.
  while (deal.isIn('awaitingAnswers', 'reminded')) {
    const wait = `Wait for answers to round ${deal.now.round}`;

    if (deal.isIn('awaitingAnswers')) {
      if (await deal.fallsDue(`${wait} until the reminder`)) await deal.order(remindParties);
    } else if (await deal.fallsDue(`${wait} until its deadline`)) await deal.order(expireRound);
  }

  if (deal.isIn('sealing')) await deal.order(sealContract);
  return deal.now;
}
