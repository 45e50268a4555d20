// `npm run eval:mediator -- [--data FOLDER] [--limit N]`: replays the CaSiNo dialogues to the model in PACTA_MODEL.

import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { openModel } from '../../dist/activities/mediator/model.js';
import { addressOfModel, readMediatorSettings } from '../../dist/settings/mediator.js';
import { DATA_FOLDER } from '../data-folder.js';
import { isParetoOptimal, peoplesSplit } from './campsite.js';
import { replay } from './replay.js';

try {
  await evaluate(parseArgs({ options: { data: { type: 'string' }, limit: { type: 'string' } } }).values);
} catch (error) {
  console.error(error.message);
  process.exitCode = 1;
}

async function evaluate({ data = DATA_FOLDER, limit = 'Infinity' }) {
  const settings = readMediatorSettings(process.env);
  const name = settings.modelOfTier.pro;
  if (!name) throw new Error('Set PACTA_MODEL to the model that is to be evaluated.');
  addressOfModel(settings, name);

  const file = join(data, 'casino-dialogues.json');
  if (!existsSync(file))
    throw new Error(`There is no ${file}. Name its folder with --data or PACTA_DATA_DIR.`);
  if (!(Number(limit) >= 1)) throw new Error('--limit must be a number of dialogues, from 1.');
  const dialogues = JSON.parse(readFileSync(file, 'utf8')).slice(0, Number(limit));

  const calls = [];
  const model = openModel(settings, name, { record: async (call) => void calls.push(call) });

  const results = [];
  for (const dialogue of dialogues) {
    results.push({ dialogue, ...(await replay(model, dialogue)) });
    console.error(`${results.length} of ${dialogues.length}`);
  }
  report(name, results, calls);
}

function report(name, results, calls) {
  const valid = results.filter(({ draft }) => draft);
  const agreed = results.filter(({ dialogue }) => dialogue.deal);
  const ruled = results.filter(({ rulings }) => rulings.every(Boolean));
  const tokens = calls.reduce((sum, { inputTokens, outputTokens }) => sum + inputTokens + outputTokens, 0);

  const rows = [
    ['Drafts that fit the schema', results, ({ fitsSchema }) => fitsSchema],
    ['Valid drafts, which divide every item', results, ({ draft }) => draft],
    ['Pareto-optimal, of the valid drafts', valid, ({ dialogue, draft }) => isParetoOptimal(dialogue, draft)],
    [
      'Pareto-optimal, of the people’s own deals',
      agreed,
      ({ dialogue }) => isParetoOptimal(dialogue, peoplesSplit(dialogue)),
    ],
    ['Valid rulings, both ways round', results, ({ rulings }) => rulings.every(Boolean)],
    [
      'Changed by swapping the sides, of those',
      ruled,
      ({ rulings: [first, second] }) => String(first) !== String(second),
    ],
  ];

  console.log(`${name}: ${results.length} dialogues, ${calls.length} calls, ${tokens} tokens reported`);
  for (const [label, among, holds] of rows) {
    const count = among.filter(holds).length;
    const share = among.length > 0 ? ` (${Math.round((100 * count) / among.length)}%)` : '';
    console.log(`${label.padEnd(44)}${count} of ${among.length}${share}`);
  }
}
