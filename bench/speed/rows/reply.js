import { times } from '../../engine/numbers.js';
import { startBareTemporal } from '../floors/temporal.js';
import { repeat } from '../load.js';
import { atMost, besideFloor, interleave, median } from '../results.js';
import { makeAccounts } from '../work/accounts.js';
import { openConversation, timeTurns } from '../work/conversation.js';

const ROUNDS = 5;
const TURNS = 16;
const WARM_UP_SESSIONS = 8;

export async function measureReply(rig) {
  const backends = { database: await rig.database(), temporal: await rig.temporal() };
  const api = await rig.api(backends);
  await rig.worker(backends);
  const { bareCase } = await startBareTemporal(rig, backends.temporal);

  const openers = {
    pacta: async () => openConversation(api, await makeAccounts(backends.database, 2)),

    async floor() {
      const { step } = bareCase(times(TURNS + 1, () => 1));
      await step(1);
      return () => step(1);
    },
  };

  // A few dozen turns would time code that the engine has not yet compiled.
  for (const open of Object.values(openers)) {
    await repeat(WARM_UP_SESSIONS, WARM_UP_SESSIONS, async () => repeat(TURNS, 1, await open()));
  }

  const latencies = await interleave(ROUNDS, {
    pacta: async () => median(await timeTurns(TURNS, await openers.pacta())),
    floor: async () => median(await timeTurns(TURNS, await openers.floor())),
  });

  return [
    besideFloor('Post to the mediator’s reply, median', { ...latencies, unit: 'ms', target: atMost(1.5) }),
  ];
}
