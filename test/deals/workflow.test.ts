import { expect, test } from '@jest/globals';
import {
  decideAccept,
  decideCounter,
  decideExpireRound,
  decideRemind,
} from '../../src/domain/deal/rounds.js';
import { decideKeepContract } from '../../src/domain/deal/rules.js';
import { DAY } from '../../src/domain/time.js';
import { useTimeSkipping } from '../support/time-skipping.js';
import { countering, NO_FORMALITIES, suggestedDeal } from './in-memory-deal.js';

const temporal = useTimeSkipping();

const activitiesOf = (deal) => ({
  remindParties: deal.activity(decideRemind),
  expireRound: deal.activity(decideExpireRound),
  sealContract: deal.activity((state) => decideKeepContract(state, Buffer.from('PDF'))),
});

test('each round has its own reminder and deadline, and silence fails the deal', async () => {
  const deal = suggestedDeal(await temporal.now());

  await temporal.run('deal', deal.standing, activitiesOf(deal), async (handle) => {
    await temporal.sleep('2 days');
    await handle.signal(
      'partyCountered',
      deal.apply(decideCounter(deal.state, countering('respondent', await temporal.now()))),
    );
    await handle.result();
  });

  expect(deal.events.slice(3)).toEqual([
    'partiesReminded',
    'partyCountered',
    'partiesReminded',
    'roundExpired',
    'dealFailed',
  ]);
  expect(deal.state.failure.reason).toBe(
    'Round 1 expired after 3 days without an answer from the initiator or the respondent',
  );
  expect((Date.parse(deal.state.resolvedAt) - Date.parse(deal.state.createdAt)) / 1000 / DAY).toBeCloseTo(
    5,
    1,
  );
});

test('two acceptances end the waiting, and the contract is sealed', async () => {
  const deal = suggestedDeal(await temporal.now());

  const ending = await temporal.run('deal', deal.standing, activitiesOf(deal), async (handle) => {
    for (const by of ['respondent', 'initiator']) {
      const acceptance = { by, formalities: NO_FORMALITIES, at: await temporal.now() };
      await handle.signal('partyAccepted', deal.apply(decideAccept(deal.state, acceptance)));
    }
    return handle.result();
  });

  expect(ending).toMatchObject({ phase: 'agreed', dueAt: null });
  expect(deal.events.slice(3)).toEqual(['partyAccepted', 'partyAccepted', 'dealAgreed', 'contractSealed']);
});
