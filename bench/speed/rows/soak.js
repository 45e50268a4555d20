import { setTimeout as sleep } from 'node:timers/promises';
import { mean } from '../../engine/numbers.js';
import { printTable } from '../../engine/report.js';
import { inRotation, keepDoing, repeat } from '../load.js';
import { atMost, besideFloor, figure } from '../results.js';
import { makeAccounts, pairsOf } from '../work/accounts.js';
import { playEnvelope } from '../work/envelopes.js';
import { playSession } from '../work/sessions.js';
import { openSocket } from '../work/waiters.js';

const MINUTES = 10;
const PAUSE_MS = 200;

/** Whole mediations, each watched over a socket, and whole envelopes, with their PDFs and mails, for ten minutes. */
export async function measureSoak(rig) {
  const backends = { database: await rig.database(), temporal: await rig.temporal() };
  const api = await rig.api(backends);
  const parts = { API: api, Worker: await rig.worker(backends) };
  const nextParties = inRotation(pairsOf(await makeAccounts(backends.database, 100)));

  const stop = keepDoing(async () => {
    const parties = nextParties();
    let socket;

    await playSession(api, backends.temporal, parties, async (id) => {
      socket = await openSocket(api, parties[1], id);
    });
    socket.close();

    await playEnvelope(api, parties[0]);
    await sleep(PAUSE_MS);
  });

  const samples = await repeat(MINUTES, 1, async () => {
    await sleep(60_000);
    return { API: await parts.API.memory(), Worker: await parts.Worker.memory() };
  });
  const cases = 2 * (await stop());

  printTable(`Megabytes over ${figure(cases)} cases, resident and (live heap)`, samples.map(rowOf));

  // The first minutes fill caches and grow the heap to its working size.
  const resident = (part, from, to) => [
    mean(samples.slice(from, to).map((sample) => sample[part].rss / 1e6)),
  ];

  return Object.keys(parts).map((part) =>
    besideFloor(`${part}’s memory in minutes 8 to 10, beside 4 to 6`, {
      pacta: resident(part, 7, 10),
      floor: resident(part, 3, 6),
      unit: 'MB',
      target: atMost(1.1),
    }),
  );
}

function rowOf(sample, index) {
  const spell = ({ rss, heapUsed }) => `${figure(rss / 1e6)} (${figure(heapUsed / 1e6)})`;
  return { Minute: index + 1, API: spell(sample.API), Worker: spell(sample.Worker) };
}
