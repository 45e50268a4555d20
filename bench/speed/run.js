import { cpus, loadavg, totalmem } from 'node:os';
import { preferCondaPrograms } from '../../scripts/testing/conda-programs.js';
import { printTable } from '../engine/report.js';
import { failed } from './results.js';
import { withRig } from './rig/rig.js';
import { measureCases } from './rows/cases.js';
import { measureCrowd } from './rows/crowd.js';
import { measureNeighbours } from './rows/neighbours.js';
import { measurePdf } from './rows/pdf.js';
import { measureReply } from './rows/reply.js';
import { measureReads, measureWrites } from './rows/requests.js';
import { measureScale } from './rows/scale.js';
import { measureSoak } from './rows/soak.js';
import { measureStart } from './rows/start.js';

const USUAL_ROWS = {
  writes: measureWrites,
  reads: measureReads,
  cases: measureCases,
  reply: measureReply,
  pdf: measurePdf,
  crowd: measureCrowd,
  scale: measureScale,
  neighbours: measureNeighbours,
  start: measureStart,
};
const ROWS = { ...USUAL_ROWS, soak: measureSoak };

const asked = process.argv.slice(2).map((name) => name.toLowerCase().replace(/^--/, ''));
const unknown = asked.find((name) => !Object.hasOwn(ROWS, name));
if (unknown !== undefined) {
  console.error(`There is no row "${unknown}". Choose from: ${Object.keys(ROWS).join(', ')}.`);
  process.exit(2);
}

await preferCondaPrograms();

const gigabytes = Math.round(totalmem() / 2 ** 30);
console.log(`${cpus()[0]?.model}, ${cpus().length} cores, ${gigabytes} GB, Node.js ${process.version}`);
console.log(`Load average before the run: ${loadavg()[0].toFixed(1)}`);

const results = [];
for (const name of asked.length > 0 ? asked : Object.keys(USUAL_ROWS)) {
  console.error(`Measuring ${name}…`);
  results.push(...(await withRig(ROWS[name]).catch((error) => [failed(name, error)])));
}

printTable(
  'Pacta beside its floors',
  results.map(({ cells }) => cells),
);

const missed = results.filter(({ isMissed }) => isMissed).map(({ cells }) => `- ${cells.Work}`);
console.log(missed.length > 0 ? `\nTargets missed:\n${missed.join('\n')}` : '\nEvery target is met.');
process.exitCode = missed.length > 0 ? 1 : 0;
