import { seededRandom } from '../../engine/random.js';
import { pause } from '../waiting.js';
import { DEAL_STORIES } from './deals.js';
import { DISPUTE_STORIES } from './disputes.js';
import { ENVELOPE_STORIES } from './envelopes.js';
import { ESCROW_STORIES } from './escrows.js';
import { MEDIATION_STORIES } from './mediations.js';
import { Stage } from './stage.js';

const KINDS = [MEDIATION_STORIES, DISPUTE_STORIES, DEAL_STORIES, ENVELOPE_STORIES, ESCROW_STORIES];

/**
 * Begins the stories at an even pace, whatever the faults do, and resolves to what their clients were told.
 * Each has dice of its own, so that its choices do not depend on how the stories interleave.
 */
export async function playStories(run, { urls, cast, seed, stories, seconds }) {
  const seeds = seededRandom(seed);
  const record = [];

  async function play(index) {
    const label = `story-${index + 1}`;
    const random = seededRandom(seeds.between(0, 2 ** 31));
    const variants = KINDS[index % KINDS.length];
    const story = variants[Math.floor(index / KINDS.length) % variants.length];

    try {
      await pause(run, (index * seconds) / stories);
      await story(new Stage(run, { label, urls, cast, random, record }));
    } catch (error) {
      run.mishaps.push(`${label} did not get to its end: ${error.message}`);
    }
  }

  await Promise.all(Array.from({ length: stories }, (_nothing, index) => play(index)));
  return record;
}
