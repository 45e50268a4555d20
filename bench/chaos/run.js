import { cpus, loadavg } from 'node:os';
import { preferCondaPrograms } from '../../scripts/testing/conda-programs.js';
import { seededRandom } from '../engine/random.js';
import { untilAtRest, watchBacklog } from './backlog.js';
import { gatherCast } from './cast.js';
import { check } from './checks/check.js';
import { gatherFacts } from './checks/facts.js';
import { Client } from './client.js';
import { startCluster } from './cluster/cluster.js';
import { inflictFaults } from './faults.js';
import { saveHistories } from './histories.js';
import { limitedTo, withRun } from './lifetime.js';
import { readOptions } from './options.js';
import { startMailServer } from './outside/mail-server.js';
import { startModel } from './outside/model.js';
import { startReceiver } from './outside/receiver.js';
import { printFigures, printFindings, printSabotages } from './report.js';
import { buildWith } from './sabotage.js';
import { playStories } from './stories/play.js';

const CHECKING_MINUTES = 5;

const options = readOptions(process.argv.slice(2));
console.log(`${cpus()[0]?.model}, ${cpus().length} cores, Node.js ${process.version}, seed ${options.seed}`);

await preferCondaPrograms();

try {
  const outcome = await withRun(options, chaos);
  process.exitCode = report(outcome) ? 0 : 1;
} catch (error) {
  console.error(error);
  process.exitCode = 2;
}

async function chaos(wholeRun) {
  const { seed, temporalServer } = options;
  const run = limitedTo(wholeRun, options.limit);

  const outside = {
    receiver: await startReceiver(run, options.mostRefusals),
    mailServer: await startMailServer(run),
    model: await startModel(run),
  };
  const dist = await buildWith(options.sabotage, run.folder);
  const cluster = await startCluster(run, { dist, outside, temporalServer });
  const { db, urls } = cluster;

  const clientOf = (part, name) => new Client(part, urls, name, seededRandom(seed));
  const cast = await gatherCast({
    ...options,
    db,
    client: clientOf(run, 'cast'),
    receiver: outside.receiver,
  });
  run.say(`${options.stories} stories begin, in ${run.folder}`);

  const samples = watchBacklog(run, cluster);
  const [record, struck] = await Promise.all([
    playStories(run, { ...options, urls, cast }),
    inflictFaults(run, { cluster, outside, options }),
  ]);
  run.say('the clients have finished, and the faults are over');

  for (const worker of cluster.workers) await worker.noteIfHalfDead();
  await untilAtRest(run, cluster).catch(() => run.mishaps.push('Workflows were still running at the limit.'));
  const client = clientOf(limitedTo(wholeRun, CHECKING_MINUTES), 'checker');
  run.say(`checking, at a load average of ${loadavg()[1].toFixed(1)}`);

  const facts = await gatherFacts({ db, client, cast, record, outside, mishaps: run.mishaps });
  if (options.logs) await saveHistories(options.logs, cluster.temporalClient, samples);
  return { facts, struck, samples, traffic: run.traffic };
}

/** Returns whether the run has shown what it should. */
function report(outcome) {
  const findings = check(outcome.facts);
  printFigures(outcome);
  const isSound = printFindings(findings);

  if (options.sabotage.length > 0) return printSabotages(options.sabotage, findings);
  if (isSound) console.log('\nNothing was lost.');
  return isSound;
}
