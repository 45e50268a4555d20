import { expect, test } from '@jest/globals';
import { ApplicationFailure } from '@temporalio/common';
import { decideKeepSealed, decideSettleReport } from '../../src/domain/envelope/completion.js';
import { decideExpire } from '../../src/domain/envelope/endings.js';
import { decideRemind } from '../../src/domain/envelope/reminders.js';
import { useTimeSkipping } from '../support/time-skipping.js';
import { envelopeInMemory, signing } from './support.js';

const temporal = useTimeSkipping();
const PDFS = { document: Buffer.from('document'), certificate: Buffer.from('certificate') };

const timers = (kept) => ({
  remindSigners: kept.activity(decideRemind),
  expireEnvelope: kept.activity(decideExpire),
});

test.each([
  ['each week until it expires', {}, 4],
  ['never, if so asked', { reminderDays: 0 }, 0],
  ['ten times at most', { reminderDays: 1 }, 10],
])('signers are reminded %s', async (_when, settings, reminders) => {
  const kept = envelopeInMemory({ ...settings, at: await temporal.now() });

  expect(await temporal.run('envelope', kept.standing, timers(kept))).toMatchObject({
    phase: 'expired',
    dueAt: null,
  });
  expect(kept.events).toEqual([
    'envelopeCreated',
    ...Array(reminders).fill('signersReminded'),
    'envelopeExpired',
  ]);
});

test('the seal comes before the reports, and one that MIR refuses does not stop the next', async () => {
  const at = await temporal.now();
  const kept = envelopeInMemory({ at });
  const report = kept.activity((envelope) => decideSettleReport(envelope, 'reputationReported'));

  const activities = {
    ...timers(kept),
    sealDocument: kept.activity((envelope) => decideKeepSealed(envelope, PDFS, ['refused', 'taken'])),
    dropReputationReport: kept.activity((envelope) =>
      decideSettleReport(envelope, 'reputationReportDropped'),
    ),
    async reportReputation(command) {
      if (kept.state.owedReports[0] === 'refused') throw ApplicationFailure.nonRetryable('MIR answered 400.');
      return report(command);
    },
  };

  const last = await temporal.run('envelope', kept.standing, activities, async (handle) => {
    for (const id of ['ana', 'bo'])
      await handle.signal('signerSigned', kept.apply(signing(kept.state, id, { at })));
    return handle.result();
  });

  expect(last).toMatchObject({ phase: 'completed', dueAt: null });
  expect(kept.events.slice(-3)).toEqual(['documentSealed', 'reputationReportDropped', 'reputationReported']);
});
