import { sql } from 'kysely';
import { sum } from '../../engine/numbers.js';
import { printTable } from '../../engine/report.js';
import { startBareTemporal } from '../floors/temporal.js';
import { inRotation, rateOf } from '../load.js';
import { atLeast, besideFloor, figure, interleave, median } from '../results.js';
import { CAN_READ_CPU, cpuMillisecondsOf, pidOfChild } from '../rig/cpu.js';
import { makeAccounts, pairsOf } from '../work/accounts.js';
import { playSession, STEPS_OF_SESSION } from '../work/sessions.js';

const AT_ONCE = 20;
const ROUNDS = 5;
const ROUND_SECONDS = 7;
// V8 goes on optimising the API and the worker for their first few hundred cases.
const WARM_UPS = 3;
const MILLION_A_DAY = 1_000_000 / (24 * 60 * 60);

export async function measureCases(rig) {
  const backends = { database: await rig.database(), temporal: await rig.temporal() };
  const { database, temporal } = backends;

  const api = await rig.api(backends);
  const worker = await rig.program('worker-without-press.js', backends);
  const { bareCase, pid: bareWorker } = await startBareTemporal(rig, temporal);
  const nextParties = inRotation(pairsOf(await makeAccounts(database, 100)));
  const emptyBytes = await bytesStored(database);

  const pids = CAN_READ_CPU && {
    Temporal: [pidOfChild('temporal')],
    Worker: [worker.child.pid, bareWorker],
    API: [api.child.pid],
    Postgres: [pidOfChild('postgres')],
  };
  const costs = { pacta: [], floor: [] };
  let stored = 0;

  async function playRound(side, play) {
    const spent = watchCpu(pids || {});
    let cases = 0;

    const rate = await rateOf(Infinity, AT_ONCE, () => play().then(() => (cases += 1)), ROUND_SECONDS);
    costs[side].push({ cases, byPart: spent() });
    return rate;
  }

  async function playCase() {
    await playSession(api, temporal, nextParties());
    stored += 1;
  }

  async function playBareCase() {
    const { step, ended } = bareCase(STEPS_OF_SESSION);
    for (const signals of STEPS_OF_SESSION) await step(signals);
    await ended();
  }

  const sides = { pacta: () => playRound('pacta', playCase), floor: () => playRound('floor', playBareCase) };
  const rates = await interleave(ROUNDS, sides, WARM_UPS);

  if (pids) printMillionADay(Object.keys(pids), costs);
  const bytes = ((await bytesStored(database)) - emptyBytes) / stored;
  console.log(`\nPostgres grows by ${figure(bytes / 1000)} KB a case, without its PDF.`);

  return [
    besideFloor('Whole cases, without rendering', { ...rates, unit: 'a second', target: atLeast(0.7) }),
  ];
}

/** Returns a function that gives the processor time that each part has used since now. */
function watchCpu(pidsByPart) {
  const read = () => Object.values(pidsByPart).map((pids) => sum(pids.map(cpuMillisecondsOf)));
  const before = read();

  return () => read().map((used, part) => used - before[part]);
}

function printMillionADay(parts, costs) {
  const rows = parts.map((name, part) => {
    const costOn = (side) =>
      median(costs[side].slice(WARM_UPS).map(({ byPart, cases }) => byPart[part] / cases));

    return {
      Part: name,
      'Processor time a case': `${figure(costOn('pacta'))} ms`,
      'In the floor': `${figure(costOn('floor'))} ms`,
      'Cores for a million a day': ((costOn('pacta') / 1000) * MILLION_A_DAY).toFixed(2),
    };
  });
  printTable('What a case costs', rows);
}

async function bytesStored({ db }) {
  const { rows } = await sql`select pg_database_size(current_database()) as bytes`.execute(db);
  return Number(rows[0].bytes);
}
