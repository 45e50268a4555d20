import { seededRandom } from '../engine/random.js';
import { allFinished, pause, persist } from './waiting.js';

const VICTIM_SECONDS = 10;

/**
 * The faults, by their victim. One victim suffers one at a time, and different victims suffer at once.
 * Each fault calls `strike` when it has struck, which then lets it last, and resolves when the victim is back.
 */
const VICTIMS = [
  { 'kill-api': ({ cluster, random, strike }) => random.pick(cluster.apis).kill(strike) },
  {
    'kill-worker': ({ cluster, random, strike }) => random.pick(cluster.workers).kill(strike),
    'freeze-worker': ({ cluster, random, strike, freezeSeconds }) =>
      random.pick(cluster.workers).freeze((victim) => strike(victim, freezeSeconds)),
  },
  {
    'kill-temporal': ({ cluster, strike }) => cluster.temporal.kill(strike),
    'wipe-temporal': wipeTemporal,
  },
  { 'kill-postgres': ({ cluster, strike }) => cluster.postgres.kill((victim) => strike(victim, 0)) },
  { 'fail-webhooks': misbehave('receiver', 'fail'), 'hang-webhooks': misbehave('receiver', 'hang') },
  { 'fail-mail': misbehave('mailServer', 'fail'), 'hang-mail': misbehave('mailServer', 'hang') },
  { 'fail-model': misbehave('model', 'fail'), 'hang-model': misbehave('model', 'hang') },
];

export const FAULT_NAMES = VICTIMS.flatMap(Object.keys);

/** Inflicts each fault once and, if asked to, again for as long as stories begin. Resolves to all that struck. */
export async function inflictFaults(run, { cluster, outside, options }) {
  const { seed, faults: wanted, seconds, calmSeconds, faultSeconds, freezeSeconds } = options;
  const stopAt = Date.now() + seconds * 1000;
  const struck = [];

  async function inflict(name, fault, random) {
    const strike = (victim, lasts = random.between(...faultSeconds)) => {
      run.say(`${name}: ${victim}`);
      return pause(run, lasts);
    };

    const requestsHit = await fault({ run, cluster, outside, random, strike, freezeSeconds });
    struck.push({ name, endedAt: Date.now(), requestsHit });
    run.say(`${name} is over`);
  }

  async function torment(faults, index) {
    const random = seededRandom(seed + index + 1);
    const chosen = Object.keys(faults).filter((name) => wanted.includes(name));
    const repeated = chosen.filter((name) => name !== 'wipe-temporal');
    const owed = random.fraction() < 0.5 ? chosen : chosen.toReversed();

    for (const name of owed) {
      await pause(run, random.between(...calmSeconds));
      await inflict(name, faults[name], random);
    }

    while (options.areFaultsRepeated && repeated.length > 0) {
      const calm = random.between(...calmSeconds);
      if (Date.now() + calm * 1000 > stopAt) return;

      const name = random.pick(repeated);
      await pause(run, calm);
      await inflict(name, faults[name], random);
    }
  }

  await allFinished(VICTIMS.map(torment));
  return struck;
}

/** It is over once a worker has found the store empty and has prepared it, of which the schedule is the last step. */
async function wipeTemporal({ run, cluster: { temporal, temporalClient }, strike }) {
  await temporal.kill(async (victim) => {
    await strike(victim, 0);
    await temporal.wipeStore();
  });
  await persist(run, () => temporalClient.schedule.getHandle('pacta-sweep').describe());
}

function misbehave(service, mode) {
  return async ({ run, outside, strike }) => {
    const { temper } = outside[service];
    temper.turn(mode);
    await strike('the stand-in');

    // A fault that no request meets shows nothing.
    for (let waited = 0; temper.victims === 0 && waited < VICTIM_SECONDS; waited++) await pause(run, 1);

    const { victims } = temper;
    temper.turn('well');
    return victims;
  };
}
