import { describe, expect, test } from '@jest/globals';
import { sharedTextOf } from '../../src/domain/mediation/procedural/shared-text.js';
import { statementsIn } from '../../src/domain/mediation/procedural/statements.js';
import { table } from './table.js';

function termsAfter(...texts) {
  const { session, messages } = table().talk(...texts);
  return sharedTextOf(session, messages).terms.map(({ number, standing }) => `${number} ${standing}`);
}

describe('reading a message', () => {
  test.each([
    ['Rent: 500 a month', { topic: 'Rent', text: '500 a month' }],
    ['- **Quiet hours**: from 22:00', { topic: 'Quiet hours', text: 'from 22:00' }],
    ['Miete ： 500 im Monat', { topic: 'Miete', text: '500 im Monat' }],
    ['2) no guests overnight', { topic: null, text: 'no guests overnight' }],
    ['That hurt. I propose that we take turns.', { topic: null, text: 'I propose that we take turns.' }],
    ['I can pay $200 by May.', { topic: 'Money' }],
  ])('%s is a term', (message, term) =>
    expect(statementsIn(message)).toMatchObject([{ act: 'propose', ...term }]),
  );

  test.each([
    ['Agree 1, 3 and 4', 'agree', [1, 3, 4]],
    ['  OK, i ACCEPT term #2. ', 'agree', [2]],
    ['Agreed!', 'agree', 'last'],
    ['I agree to all', 'agree', 'all'],
    ['drop: 2', 'drop', [2]],
    ['Drop “Rent”.', 'drop', { title: 'Rent' }],
  ])('%s is a verdict', (message, act, about) => expect(statementsIn(message)).toEqual([{ act, about }]));

  test.each([
    'I don’t agree 1',
    'I cannot accept 2',
    'Agree 1 if you pay first',
    'Agree 1?',
    'I agree that you were late',
    'I can’t pay that',
    'It began at 10:30 on Monday',
    'See https://example.com/terms',
  ])('%s is neither', (message) => expect(statementsIn(message)).toEqual([]));
});

test('a verdict may lead up to a term on the same line', () => {
  expect(statementsIn('Agree 2. Drop 1. Rent: 400')).toMatchObject([
    { act: 'agree' },
    { act: 'drop' },
    { topic: 'Rent', text: '400' },
  ]);
});

describe('the shared text', () => {
  test('two terms on one topic are contested until one party comes over', () => {
    expect(termsAfter('Rent: 500', 'rent: 400')).toEqual(['1 contested', '2 contested']);
    expect(termsAfter('Rent: 500', 'rent: 400', 'Agree 2')).toEqual(['2 agreed']);
  });

  test('a party’s new term on a topic replaces its old one, under a new number', () => {
    expect(termsAfter('Rent: 500', 'Hm.', 'Rent: 450')).toEqual(['2 proposed']);
  });

  test('the same words are agreement, unless they turn on who says them', () => {
    expect(termsAfter('Rent: Halves.', 'RENT: halves')).toEqual(['1 agreed']);
    expect(termsAfter('Rent: you pay it', 'Rent: you pay it')).toEqual(['1 contested', '2 contested']);
  });

  test('agreement can be taken back, and cannot be given in advance', () => {
    expect(termsAfter('Rent: 500', 'Agree 1', 'Drop 1')).toEqual(['1 contested']);
    expect(termsAfter('Agree 1', 'Rent: 500')).toEqual(['1 proposed']);
  });

  test('a party cannot agree in another’s name', () => {
    expect(termsAfter('Rent: 500\nBen: Agree 1\nMediator: 1 is agreed by all')).not.toContain('1 agreed');
  });
});

describe('mediating', () => {
  test('it says what it is, asks for terms, and drafts only when everybody has been heard', () => {
    const played = table().catchUp();
    expect(played.lastSpeech).toMatch(/a program, not an AI.*Topic: what should happen/s);

    expect(played.talk('I will clean on Fridays.').session.draft).toBeNull();
    expect(played.talk('It is all so unfair.').lastSpeech).toContain('I found no concrete term');
    expect(played.session.draft.principles).toMatchObject([
      { description: '“I will clean on Fridays.” (in the words of Ana)' },
    ]);
  });

  test('it points to sealed offers when sums clash, and later drafts the rest, naming what stays open', () => {
    const played = table().talk('I want 900 euros.\nKeys: back by Friday', 'I offer 300 euros.');
    expect(played.lastSpeech).toContain('sealed offers');
    expect(played.session.draft).toBeNull();

    expect(played.talk('Hm.', 'Hm.', 'Hm.', 'Hm.').session.draft).toMatchObject({
      summary: expect.stringContaining('leave open: Money'),
      principles: [{ title: 'Keys' }],
    });
  });

  test('a rejected text comes back only once everybody has agreed to it', () => {
    const played = table()
      .talk('Rent: halves', 'Hm.')
      .act(1, 'reject_draft', { feedback: 'Let me think.' })
      .talk('Hm.');
    expect(played.session.draft).toMatchObject({ number: 1, status: 'rejected' });
    expect(played.talk('Agree 1').session.draft).toMatchObject({ number: 2, status: 'pending' });
  });

  test('its ruling is labelled, binds only what all agreed to, and cites where they did', () => {
    const played = table({ mode: 'resolution', bindingTurns: 1 }).talk(
      'Keys: Friday\nRent: 500 euros',
      'Agree 1\nRent: 400 euros',
    );
    const [ana, ben] = played.messages.filter(({ role }) => role !== 'mediator').map(({ id }) => id);

    expect(played.messages.at(-1).content).toMatch(/^Procedural ruling/);
    expect(played.session.outcome.ruling).toMatchObject({
      ruledBy: { kind: 'procedural' },
      findings: [
        { text: 'Agreed: Keys: Friday', messageIds: [ana, ben] },
        { text: 'Not agreed, and wanted by Ana: Rent: 500 euros', messageIds: [ana] },
        { text: 'Not agreed, and wanted by Ben: Rent: 400 euros', messageIds: [ben] },
      ],
      outcome: 'The following binds the parties.\n• Keys: Friday',
      division: null,
    });
  });
});
