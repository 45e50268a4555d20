import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { Command, InvalidArgumentError } from 'commander';
import { FAULT_NAMES } from './faults.js';
import { SABOTAGES } from './sabotage.js';

/** Stories begin over `seconds`. A pair is a range, from which each fault draws. */
const FULL = {
  // Every fifth story is a dispute with its escrow, so this makes 510 cases.
  stories: 425,
  seconds: 300,
  areFaultsRepeated: true,
  calmSeconds: [30, 80],
  faultSeconds: [3, 12],
  // Past every time-out of an activity, and past the 30 seconds that Postgres lets a transaction stand idle.
  freezeSeconds: 35,
  disputeSeconds: 48,
  mostRefusals: 2,
  subscribers: 1,
};

const SHORT = {
  stories: 25,
  seconds: 20,
  areFaultsRepeated: false,
  calmSeconds: [2, 5],
  faultSeconds: [1, 3],
  freezeSeconds: 22,
  disputeSeconds: 16,
  mostRefusals: 1,
  subscribers: 3,
};

/** Enough for every kind of story, with no fault to blur the picture. */
const SABOTAGED = { ...SHORT, stories: 20, seconds: 2, faults: [] };

export function readOptions(args) {
  const given = new Command('npm run chaos --')
    .description('Carry cases through crashes, and check that nothing is lost. See docs/durability.md.')
    .option('--short', 'a run of about a minute')
    .option('--seed <number>', 'decides the stories and the faults', wholeNumber, 1)
    .option('--stories <number>', `how many to play (default: ${FULL.stories})`, wholeNumber)
    .option('--seconds <number>', `over how long they begin (default: ${FULL.seconds})`, wholeNumber)
    .option('--limit <minutes>', 'when to stop waiting, and check what there is', wholeNumber, 20)
    .option('--faults <names>', `all, none, or some of: ${FAULT_NAMES.join(', ')}`, someOf(FAULT_NAMES))
    .option(
      '--sabotage <names>',
      `break the product, and succeed if the checks notice: all, or some of: ${Object.keys(SABOTAGES).join(', ')}`,
      someOf(Object.keys(SABOTAGES)),
      [],
    )
    .option('--temporal-server <folder>', 'holds the production Temporal’s server and sql', programsFolder)
    .option('--logs <folder>', 'keep the processes’ logs and the slowest workflows’ histories here')
    .parse(args, { from: 'user' })
    .opts();

  const size = given.short ? SHORT : FULL;
  return { faults: FAULT_NAMES, ...(given.sabotage.length > 0 ? SABOTAGED : size), ...given };
}

function wholeNumber(text) {
  if (/^[1-9]\d{0,3}$/.test(text.trim())) return Number(text);
  throw new InvalidArgumentError('It must be a whole number from 1 to 9999.');
}

function someOf(names) {
  return (text) => {
    const chosen = [...new Set(text.toLowerCase().match(/[^\s,]+/g))];
    if (chosen.join() === 'all') return names;
    if (chosen.join() === 'none') return [];

    if (chosen.length > 0 && chosen.every((name) => names.includes(name))) return chosen;
    throw new InvalidArgumentError(`Choose all, none, or some of: ${names.join(', ')}.`);
  };
}

function programsFolder(folder) {
  const missing = ['server', 'sql'].find((program) => !existsSync(join(folder, program)));
  if (missing) throw new InvalidArgumentError(`It has no program "${missing}". See docs/durability.md.`);
  return folder;
}
