import { execFile } from 'node:child_process';
import { mkdtemp, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { afterAll, expect, test } from '@jest/globals';
import { packageFile } from '../../src/package-files.js';
import { startModelServer } from '../support/model-server.js';

const models = await startModelServer();
const folder = await mkdtemp(join(tmpdir(), 'pacta-test-'));

afterAll(async () => {
  models.close();
  await rm(folder, { recursive: true });
});

/** A wants food and B firewood. The people give each what the other wants, which is as bad as it gets. */
const dialogue = (id) => ({
  id,
  parties: [
    { name: 'A', priorities: { Food: 'high', Water: 'medium', Firewood: 'low' } },
    { name: 'B', priorities: { Food: 'low', Water: 'medium', Firewood: 'high' } },
  ],
  turns: [
    { by: 'A', text: 'Food, please.' },
    { by: 'B', text: 'Firewood for me.' },
    { by: 'A', action: 'accept' },
  ],
  deal: { A: { Food: 0, Water: 1, Firewood: 3 } },
});

const split = ([first, second], units) =>
  ['Food', 'Water', 'Firewood'].map((title, index) => ({
    category: 'values',
    title,
    description: `${first} ${units[index]}, ${second} ${3 - units[index]}`,
  }));

test('the evaluation counts valid drafts, optimal ones, and rulings that turn with the sides', async () => {
  const drafts = [
    split(['Alpha', 'Bravo'], [3, 1, 0]),
    split(['Alpha', 'Bravo'], [1, 1, 1]),
    split(['Alpha', 'Bravo'], [3, 1, 0]).slice(1),
  ];

  models.script(({ purpose, conversation: [first, second] }, count) => {
    if (purpose === 'draft') return { summary: 'So.', principles: drafts[count - 1] };

    // In the first dialogue the model follows the speakers, and in the others only their labels.
    const parties = count <= 2 ? [first.speaker, second.speaker] : ['PARTY_A', 'PARTY_B'];
    const outcome = split(parties, [3, 1, 0])
      .map(({ title, description }) => `${title}: ${description}.`)
      .join(' ');
    return {
      findings: [{ text: 'So.', message_ids: [first.id] }],
      reasons: 'So.',
      outcome,
      next_steps: [],
      summary: 'So.',
    };
  }, 'Supplies at the campsite');
  await writeFile(join(folder, 'casino-dialogues.json'), JSON.stringify([1, 2, 3].map(dialogue)));

  const env = { PACTA_MODEL: 'local:scripted', PACTA_MODEL_URL: models.url };
  const { stdout } = await promisify(execFile)(
    process.execPath,
    [packageFile('bench', 'mediator', 'run.js'), '--data', folder],
    { env },
  );

  expect(stdout.match(/\d of \d/g)).toEqual(['3 of 3', '2 of 3', '1 of 2', '0 of 3', '3 of 3', '2 of 3']);
});
