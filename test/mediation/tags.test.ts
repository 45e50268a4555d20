import { expect, test } from '@jest/globals';
import { mask } from '../../src/activities/mediator/masks.js';
import { speechOf, speechSoFar, tagsOf } from '../../src/activities/mediator/tags.js';
import { table } from './table.js';

const ANSWERS = [
  ['Your view? [next: Ben]', 'Your view?', { next: 'Ben', wantsDraft: false }],
  ['Your view?\n\n**[ NEXT : Ben ]**\n', 'Your view?', { next: 'Ben' }],
  ['Voilà 🙂 [draft]\n[next: Zoë].', 'Voilà 🙂', { next: 'Zoë', wantsDraft: true }],
  ['<think>Say [next: Ana]</think>See [1]. [next: Ben]', 'See [1].', { next: 'Ben' }],
  ['You wrote [next: Ana] there.', 'You wrote  there.', { next: undefined }],
  ['Cut short [next: B', 'Cut short', { next: undefined }],
];

test.each(ANSWERS)('%j is read', (answer, speech, { next, ...more }) => {
  expect(speechOf(answer)).toBe(speech);
  expect(tagsOf(answer).next).toBe(next);
  expect(tagsOf(answer)).toMatchObject(more);
});

test.each(ANSWERS)('wherever %j is cut, only the start of its speech has been shown', (answer, speech) => {
  const shown = Array.from({ length: answer.length + 1 }, (_, length) =>
    speechSoFar(answer.slice(0, length)),
  );
  expect(shown.filter((text) => !speech.startsWith(text))).toEqual([]);
});

test('masking removes names and first names, swaps the labels, and can be undone', () => {
  const { session, messages } = table({ names: ['Ana Reyes', 'Ben (Reyes) $&'] }).talk(
    'ana reyes asked Ben for a banana, said Ana.',
  );
  const [straight, swapped] = [false, true].map((isSwapped) => mask(session, messages, isSwapped));

  expect(straight.messages[1]).toMatchObject({
    name: 'PARTY_A',
    content: 'PARTY_A asked PARTY_B for a banana, said PARTY_A.',
  });
  expect(swapped.messages[1]).toMatchObject({
    name: 'PARTY_B',
    content: 'PARTY_B asked PARTY_A for a banana, said PARTY_B.',
  });
  expect(swapped.unmask('PARTY_A pays Party B.')).toBe('Ben (Reyes) $& pays Ana Reyes.');
});
