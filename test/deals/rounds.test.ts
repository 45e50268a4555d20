import { expect, test } from '@jest/globals';
import {
  decideAccept,
  decideCounter,
  decideExpireRound,
  decideReject,
  decideRemind,
  MOST_COUNTERS,
} from '../../src/domain/deal/rounds.js';
import { decideJoin } from '../../src/domain/deal/rules.js';
import { DAY, secondsAfter } from '../../src/domain/time.js';
import { countering, joining, NO_FORMALITIES, openedDeal, suggestedDeal } from './in-memory-deal.js';

const NOON = '2030-01-01T12:00:00.000Z';
const after = (seconds) => secondsAfter(NOON, seconds);
const accepting = (by, more = {}) => ({ by, at: NOON, formalities: NO_FORMALITIES, ...more });
const optionsOf = (deal) => deal.state.terms.clauses.map(({ optionCode }) => optionCode);

test.each([
  [undefined, undefined, 3 * DAY],
  [60, undefined, 60],
  [undefined, 90, 90],
  [600, 5, 600],
  [5, 600, 600],
])('with lengths of %s and %s asked for, a round lasts %s seconds', (opener, joiner, seconds) => {
  expect(suggestedDeal(NOON, { opener, joiner }).state.round).toMatchObject({
    remindAt: after(seconds / 2),
    expiresAt: after(seconds),
  });
});

test('a counter changes the suggestion, voids acceptances, restarts the clock and tells the other side alone', () => {
  const deal = suggestedDeal(NOON, { opener: 100 });
  expect(optionsOf(deal)).toEqual(['high', 'short']);

  deal.apply(decideAccept(deal.state, accepting('initiator')));
  deal.apply(decideCounter(deal.state, countering('respondent', after(10), ' PRICE', 'Fair')));

  expect(optionsOf(deal)).toEqual(['fair', 'short']);
  expect(deal.state.round).toMatchObject({ number: 1, acceptedBy: [], expiresAt: after(110) });
  expect(deal.changes.at(-1).announcements).toEqual([
    {
      accountId: 'seller',
      event: 'negotiation.counter',
      data: { agentDealRoomId: 'deal', roundNumber: 1, proposalCount: 1, proposedBy: 'RESPONDENT' },
    },
  ]);

  deal.apply(decideAccept(deal.state, accepting('respondent')));
  expect(deal.state.status).toBe('SUGGESTED');
});

test('a counter never crosses the other side’s red line', () => {
  const deal = suggestedDeal(NOON);
  deal.apply(decideCounter(deal.state, countering('respondent', NOON, 'price', 'low')));

  expect(optionsOf(deal)).toEqual(['high', 'short']);
  expect(deal.state.round.counter.proposals).toMatchObject([{ applied: false }]);
});

test('an acceptance that names an earlier round is refused', () => {
  const deal = suggestedDeal(NOON);
  deal.apply(decideCounter(deal.state, countering('respondent', NOON)));

  expect(decideAccept(deal.state, accepting('initiator', { roundNumber: 0 }))).toMatchObject({
    refused: 'other_round',
  });
});

test('accepting twice is one acceptance, and an agreed deal stays as it is', () => {
  const deal = suggestedDeal(NOON);
  for (const by of ['initiator', 'initiator', 'respondent', 'respondent'])
    deal.apply(decideAccept(deal.state, accepting(by)));

  expect(deal.events.slice(3)).toEqual(['partyAccepted', 'partyAccepted', 'dealAgreed']);
  expect(decideReject(deal.state, { by: 'initiator', at: NOON })).toMatchObject({
    refused: 'already_agreed',
  });
  expect(decideCounter(deal.state, countering('initiator', NOON))).toMatchObject({
    refused: 'already_agreed',
  });
});

test('an answer at the deadline is too late, even before the timer fires', () => {
  const { state } = suggestedDeal(NOON, { opener: 100 });
  const at = after(100);

  expect([
    decideAccept(state, accepting('initiator', { at })),
    decideCounter(state, countering('initiator', at)),
    decideReject(state, { by: 'initiator', at }),
  ]).toMatchObject(Array(3).fill({ refused: 'round_expired' }));
  expect(decideExpireRound(state, after(99))).toBe('unchanged');
});

test('only a side that has not accepted is reminded, and once', () => {
  const deal = suggestedDeal(NOON, { opener: 100 });
  deal.apply(decideAccept(deal.state, accepting('initiator')));
  deal.apply(decideRemind(deal.state, after(50)));

  expect(deal.changes.at(-1).letters).toMatchObject([{ to: { email: 'buyer@example.com' } }]);
  expect(decideRemind(deal.state, after(51))).toBe('unchanged');
});

test('a reminder that comes after the deadline fails the deal and mails nobody', () => {
  const change = decideRemind(suggestedDeal(NOON, { opener: 100 }).state, after(100));

  expect(change.state.status).toBe('FAILED');
  expect(change.letters).toBeUndefined();
});

test('counters come to an end', () => {
  const deal = suggestedDeal(NOON);
  for (let count = 0; count < MOST_COUNTERS; count++)
    deal.apply(decideCounter(deal.state, countering('respondent', NOON)));

  expect(decideCounter(deal.state, countering('respondent', NOON))).toMatchObject({
    refused: 'too_many_rounds',
  });
});

test('a deal that its initiator withdrew cannot be joined', () => {
  const deal = openedDeal(NOON);
  deal.apply(decideReject(deal.state, { by: 'initiator', at: NOON }));

  expect(decideJoin(deal.state, joining(NOON))).toMatchObject({
    kind: 'conflict',
    message: expect.stringContaining('withdrawn'),
  });
});

test('a playbook that no longer fits the template is refused, not negotiated', () => {
  const command = joining(NOON);
  command.respondent.playbook.terms.entries.pop();

  expect(decideJoin(openedDeal(NOON).state, command)).toMatchObject({ refused: 'outdated_playbook' });
});

test('no event, webhook or standing holds anything of a playbook', () => {
  const deal = suggestedDeal(NOON);
  const told = JSON.stringify([
    deal.standing,
    deal.changes.map(({ events, announcements }) => [events, announcements]),
  ]);

  expect(told).not.toMatch(/satisfaction|priority|preferred|acceptable|RedLine|secret/);
});
