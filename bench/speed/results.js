import { quantile } from '../engine/numbers.js';

export const median = (numbers) => quantile(numbers, 0.5);

export const figure = (number) => number.toLocaleString('en', { maximumSignificantDigits: 3 });

export const atLeast = (bound) => ({ text: `≥ ${bound}`, holds: (value) => value >= bound });

export const atMost = (bound) => ({ text: `≤ ${bound}`, holds: (value) => value <= bound });

/**
 * Runs every side to warm it up, and then in turn for some rounds, so that a change in the machine's speed
 * meets them all alike. Resolves to each side's figures, by its name.
 */
export async function interleave(rounds, sides, warmUps = 1) {
  const names = Object.keys(sides);
  const figures = Object.fromEntries(names.map((name) => [name, []]));

  for (let round = 0; round < warmUps; round += 1) for (const name of names) await sides[name]();

  for (let round = 0; round < rounds; round += 1) {
    for (const name of round % 2 === 0 ? names : names.toReversed()) figures[name].push(await sides[name]());
  }
  return figures;
}

/** `pacta` and `floor` hold a figure for each round. The ratio is the median of the rounds' own ratios. */
export function besideFloor(work, { pacta, floor, unit, target }) {
  const ratios = pacta.map((value, round) => value / floor[round]);
  const ratio = median(ratios);
  const spread = `${Math.min(...ratios).toFixed(2)} to ${Math.max(...ratios).toFixed(2)}`;

  return resultOf(target?.holds(ratio), {
    Work: work,
    Pacta: `${figure(median(pacta))} ${unit}`,
    Floor: `${figure(median(floor))} ${unit}`,
    Ratio: `${ratio.toFixed(2)}×${ratios.length > 1 ? ` (${spread})` : ''}`,
    Target: target ? `${target.text}×` : '',
  });
}

/** For a figure that has no floor. */
export function alone(work, { value, unit, target }) {
  return resultOf(target?.holds(value), {
    Work: work,
    Pacta: `${figure(value)} ${unit}`,
    Floor: '',
    Ratio: '',
    Target: target ? `${target.text} ${unit}` : '',
  });
}

/** For a row that could not be measured, which must not cost the run its other figures. */
export function failed(row, error) {
  console.error(`The row ${row} failed:`, error);
  return resultOf(false, { Work: `Row \`${row}\``, Pacta: 'failed', Floor: '', Ratio: '', Target: '' });
}

function resultOf(holds, cells) {
  const verdict = holds ? 'yes' : '**no**';
  return { isMissed: holds === false, cells: { ...cells, Met: holds === undefined ? '' : verdict } };
}
