import { sql } from 'kysely';
import { printTable } from '../../engine/report.js';
import { startBareTemporal } from '../floors/temporal.js';
import { inRotation, rateOf } from '../load.js';
import { atLeast, besideFloor, figure, interleave, median } from '../results.js';
import { CAN_READ_CPU, cpuMillisecondsOf, pidOfChild } from '../rig/cpu.js';
import { makeAccounts, pairsOf } from '../work/accounts.js';
import { playSession, STEPS_OF_SESSION } from '../work/sessions.js';

const AT_ONCE = 20;
const CASES = 80;
const ROUNDS = 3;
const ROUND_SECONDS = 4;
const MILLION_A_DAY = 1_000_000 / (24 * 60 * 60);

export async function measureCases(rig) {
  const backends = { database: await rig.database(), temporal: await rig.temporal() };
  const { database, temporal } = backends;

  const api = await rig.api(backends);
  const worker = await rig.program('worker-without-press.js', backends);
  const bareCase = await startBareTemporal(rig, temporal);
  const nextParties = inRotation(pairsOf(await makeAccounts(database, 100)));

  const pids = CAN_READ_CPU && {
    Temporal: pidOfChild('temporal'),
    Worker: worker.child.pid,
    API: api.child.pid,
    Postgres: pidOfChild('postgres'),
  };
  const costs = [];
  let played = 0;
  const emptyBytes = await bytesStored(database);

  async function playBareCase() {
    const { step, ended } = bareCase(STEPS_OF_SESSION);
    for (const signals of STEPS_OF_SESSION) await step(signals);
    await ended();
  }

  const rates = await interleave(ROUNDS, {
    async pacta() {
      const spent = watchCpu(pids || {});
      const playedBefore = played;
      const play = () => playSession(api, temporal, nextParties()).then(() => (played += 1));

      const rate = await rateOf(CASES, AT_ONCE, play, ROUND_SECONDS);
      costs.push({ cases: played - playedBefore, byPart: spent() });
      return rate;
    },

    floor: () => rateOf(CASES, AT_ONCE, playBareCase, ROUND_SECONDS),
  });

  // The first round only warmed up.
  if (pids) printMillionADay(costs.slice(1));

  const bytes = ((await bytesStored(database)) - emptyBytes) / played;
  console.log(`\nPostgres grows by ${figure(bytes / 1000)} KB a case, without its PDF.`);

  return [
    besideFloor('Whole cases, without rendering', { ...rates, unit: 'a second', target: atLeast(0.7) }),
  ];
}

/** Returns a function that gives the processor time that each part has used since now. */
function watchCpu(pids) {
  const before = Object.entries(pids).map(([part, pid]) => ({ part, pid, used: cpuMillisecondsOf(pid) }));
  return () => Object.fromEntries(before.map(({ part, pid, used }) => [part, cpuMillisecondsOf(pid) - used]));
}

function printMillionADay(costs) {
  const rows = Object.keys(costs[0].byPart).map((part) => {
    const milliseconds = median(costs.map(({ byPart, cases }) => byPart[part] / cases));

    return {
      Part: part,
      'Processor time a case': `${figure(milliseconds)} ms`,
      'Cores for a million a day': ((milliseconds / 1000) * MILLION_A_DAY).toFixed(2),
    };
  });
  printTable('What a case costs', rows);
}

async function bytesStored({ db }) {
  const { rows } = await sql`select pg_database_size(current_database()) as bytes`.execute(db);
  return Number(rows[0].bytes);
}
