import { beforeAll, expect, test } from '@jest/globals';
import { MAX_CLAUSES, MAX_OPTIONS } from '../../src/domain/deal/engine/limits.js';
import { succeed } from '../support/client.js';
import { AGENT, negotiateDomain, optionsOf, paperOf, strikeDeal } from '../support/deals.js';
import { usePacta } from '../support/pacta.js';
import { pdfText } from '../support/pdf.js';

const pacta = usePacta();
let sides;

beforeAll(async () => {
  sides = [await pacta.account({ kind: 'drk' }), await pacta.account({ kind: 'drk' })];
});

const count = (length, prefix) => Array.from({ length }, (_, index) => `${prefix}${index}`);
const mapValues = (object, change) =>
  Object.fromEntries(Object.entries(object).map(([key, value]) => [key, change(value, key)]));

/** A side that gives each issue's weight, and then the values of its options in order. */
const sideOf = (issues, rows, walkAway?) => ({
  weights: mapValues(rows, ([weight]) => weight),
  values: mapValues(rows, ([, ...values], id) =>
    Object.fromEntries(issues[id].map((code, index) => [code, values[index]])),
  ),
  walkAway,
});

const ISSUES = {
  'Rent / month (€)': ['< 900', ' 900  to 1,000 ', '> 1.000 "net"'],
  pets: ['yes', 'Yes', 'NO'],
  Pets: ['constructor', 'toString'],
  '年 0.5%': ['1', '1.0', '½'],
};
const tenant = (walkAway?) =>
  sideOf(
    ISSUES,
    {
      'Rent / month (€)': [0.4, 1, 0.8, 0.1],
      pets: [0.4, 0.3, 1, 0],
      Pets: [0.1, 1, 0.2],
      '年 0.5%': [0.1, 0.2, 0.9, 1],
    },
    walkAway,
  );
const landlord = (walkAway?) =>
  sideOf(
    ISSUES,
    {
      'Rent / month (€)': [0.5, 0.1, 0.7, 1],
      pets: [0.1, 0, 0.5, 1],
      Pets: [0.3, 0.1, 1],
      '年 0.5%': [0.1, 1, 0.9, 0.2],
    },
    walkAway,
  );

test('ids with spaces, odd characters and telling letter case come back to the letter, in the fairest package', async () => {
  const fairest = { 'Rent / month (€)': ' 900  to 1,000 ', pets: 'Yes', Pets: 'toString', '年 0.5%': '1.0' };
  const deal = await negotiateDomain(sides, ISSUES, [tenant(), landlord()]);
  const swapped = await negotiateDomain(sides, ISSUES, [landlord(), tenant()]);

  expect([optionsOf(deal), optionsOf(swapped)]).toEqual([fairest, fairest]);
  expect(deal.overallSatisfaction).toEqual({ initiator: 82, respondent: 77 });
  expect(swapped.overallSatisfaction).toEqual({ initiator: 77, respondent: 82 });
  expect(pdfText(await succeed(sides[1].get(`${deal.path}/document`)))).toContain('It is toString.');
});

test('a walk-away value that is just met moves the package, and one that cannot be met fails the deal', async () => {
  // With 0.91 for the tenant, the landlord's best is 0.52 (middle rent) or 0.49 (low rent).
  const moved = await negotiateDomain(sides, ISSUES, [tenant(0.91), landlord(0.52)]);
  expect(optionsOf(moved)).toMatchObject({ 'Rent / month (€)': ' 900  to 1,000 ', Pets: 'constructor' });

  expect(await negotiateDomain(sides, ISSUES, [tenant(0.91), landlord(0.53)])).toMatchObject({
    status: 'FAILED',
    failureReason: 'No package meets the walk-away values of both parties',
    conflicts: [],
  });
});

test('a spelling that fits two options is refused, not guessed', async () => {
  const { contractType } = await succeed(sides[0].post(`${AGENT}/templates`, paperOf({ pets: ISSUES.pets })));
  const store = (preferredOptionId) =>
    sides[0].post(`${AGENT}/playbooks`, {
      name: contractType,
      contractType,
      governingLaw: 'SPAIN',
      entries: [{ clauseId: 'PETS', preferredOptionId }],
    });

  expect((await store('YES')).status).toBe(400);
  expect((await succeed(store('no'))).playbook.entries).toMatchObject([
    { clauseId: 'pets', preferredOptionId: 'NO' },
  ]);
});

test('a paper is listed for its author alone, read by whoever knows its type, and has its blanks filled', async () => {
  const options = [{ code: 30, label: 30, text: 'Pay {{ fee }} to <b>#panic()</b> within {{refused}}.' }];
  const created = await sides[0].post(`${AGENT}/templates`, {
    displayName: 'Fee note',
    clauses: [{ clauseId: 'fee', title: 'Fee', options }],
  });
  expect(created).toMatchObject({
    status: 201,
    body: { contractType: expect.stringMatching(/^own_[0-9a-f]{48}$/) },
  });

  const { contractType } = created.body;
  const lists = await Promise.all(
    sides.map(async (side) => JSON.stringify(await succeed(side.get(`${AGENT}/templates`)))),
  );
  expect(lists.map((list) => list.includes(contractType))).toEqual([true, false]);
  expect(JSON.stringify((await pacta.stranger.get('/.well-known/agent.json')).body)).not.toContain(
    contractType,
  );

  const playbook = { contractType };
  const deal = await strikeDeal(...sides, {
    open: { playbook, parameters: { fee: 1200, refused: 'a week' } },
    join: { playbook },
  });
  expect(optionsOf(deal)).toEqual({ fee: '30' });
  expect(pdfText(await succeed(sides[1].get(`${deal.path}/document`)))).toContain(
    'Pay 1200 to <b>#panic()</b> within a week.',
  );
});

const worded = (clauses, text, codes = ['a']) => ({
  displayName: 'Long',
  clauses: count(clauses, 'c').map((clauseId) => ({
    clauseId,
    title: 'T',
    options: codes.map((code) => ({ code, label: code, text })),
  })),
});

test.each([
  ['no clause', paperOf({}), 'clauses must have at least 1'],
  ['no option', paperOf({ a: [] }), 'clauses[0].options must have at least 1'],
  ['a blank code', paperOf({ a: [' '] }), 'clauses[0].options[0].code is required'],
  ['a repeated code', paperOf({ a: ['x', 'x'] }), 'clauses[0].options[1].code is already'],
  ['a code that no playbook could value', paperOf({ a: ['__proto__'] }), '__proto__'],
  [
    'a repeated clause',
    { displayName: 'Twice', clauses: Array(2).fill(worded(1, 'Text').clauses[0]) },
    'clauses[1].clauseId is already',
  ],
  ['too many clauses', worded(MAX_CLAUSES + 1, 'Text'), `clauses must have at most ${MAX_CLAUSES}`],
  [
    'too many options',
    paperOf({ a: count(MAX_OPTIONS + 1, 'o') }),
    `options must have at most ${MAX_OPTIONS}`,
  ],
  ['too long a text', worded(20, 'word '.repeat(3900)), 'characters'],
  ['too many paragraphs', worded(1, 'a\n\n'.repeat(3000)), 'paragraphs'],
  ['too many paragraphs in all', worded(1, 'a\n\n'.repeat(400), count(MAX_OPTIONS, 'o')), 'over all options'],
  ['too many blanks', worded(1, '{{a}}'.repeat(400)), 'blanks'],
])('a paper with %s is refused', async (_what, paper, words) => {
  expect(await sides[0].post(`${AGENT}/templates`, paper)).toMatchObject({
    status: 400,
    body: { error: expect.stringContaining(words) },
  });
});

test('the largest paper is settled fairly between wholly opposed sides, while the server goes on answering', async () => {
  const issues = Object.fromEntries(count(MAX_CLAUSES, 'c').map((id) => [id, count(MAX_OPTIONS, 'o')]));
  // No option is worse for both and no two sums are equal, which is the search's worst case.
  const rowsOf = (worth) =>
    mapValues(issues, (codes, id) => [
      1,
      ...codes.map((_, index) => worth(Math.abs(Math.sin(Number(id.slice(1)) * 100.3 + index * 7.1)))),
    ]);

  let isSettled = false;
  const settling = negotiateDomain(sides, issues, [
    sideOf(
      issues,
      rowsOf((value) => value),
    ),
    sideOf(
      issues,
      rowsOf((value) => 1 - value),
    ),
  ]).finally(() => {
    isSettled = true;
  });
  const answers = new Set();
  while (!isSettled) answers.add((await pacta.stranger.get('/healthz')).status);

  const deal = await settling;
  expect([...answers]).toEqual([200]);
  expect(deal.clauses).toHaveLength(MAX_CLAUSES);
  expect(deal.overallSatisfaction).toEqual({ initiator: 50, respondent: 50 });
});
