import { cpus } from 'node:os';
import { DATA_FOLDER } from '../data-folder.js';
import { missingFiles, readData } from './domains.js';
import { measureLies } from './lies.js';
import { measureQuality } from './quality.js';
import { measureSpeed } from './speed.js';

const folder = process.argv[2] ?? DATA_FOLDER;
const missing = missingFiles(folder);
if (missing.length > 0) {
  console.error(`Cannot find ${missing.join(', ')} in ${folder}.`);
  console.error('Pass the data folder as an argument, or set PACTA_DATA_DIR. See docs/engine.md.');
  process.exit(2);
}

console.log(`${cpus()[0]?.model}, ${cpus().length} cores, Node.js ${process.version}`);

const data = readData(folder);
const missed = [...measureQuality(data), ...measureLies(), ...measureSpeed(data)];

if (missed.length > 0) {
  console.error(`\nTargets missed:\n${missed.map((target) => `- ${target}`).join('\n')}`);
  process.exitCode = 1;
} else {
  console.log('\nEvery target is met.');
}
