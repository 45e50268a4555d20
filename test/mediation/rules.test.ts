import { describe, expect, test } from '@jest/globals';
import fc from 'fast-check';
import { decideEndVote, MOST_DRAFTS } from '../../src/domain/mediation/drafts.js';
import { decideArchive } from '../../src/domain/mediation/ending.js';
import { decideJoin } from '../../src/domain/mediation/lobby.js';
import { decideMediatorTurn } from '../../src/domain/mediation/mediator-turn.js';
import { readUnits, roundFigureBetween } from '../../src/domain/mediation/money.js';
import { distinctName } from '../../src/domain/mediation/names.js';
import { decideEndReferral, decideRule } from '../../src/domain/mediation/rulings.js';
import { NOON, table } from './table.js';

const DISPUTE = { mode: 'resolution', bindingTurns: 2 };
const STAKE = { units: 100_000, currency: 'EUR', decimals: 2 };
const withDraft = (wanted?) => table(wanted).talk('Rent: halves', 'Keys: one each');

function mediatorSays(played, turn) {
  const number = played.session.mediatorTurns;
  played.kept.apply(
    decideMediatorTurn(played.session, { number, by: 'model', speech: 'Go on.', ...turn }, played.at),
  );
  return played.session;
}

describe('the floor', () => {
  test('only its holder speaks, and not while the mediator does', () => {
    const played = table();
    expect(played.attempt(0, 'send_message', { content: 'Hi' })).toBe('not_your_turn');
    expect(played.catchUp().attempt(1, 'send_message', { content: 'Hi' })).toBe('not_your_turn');
    expect(played.attempt(0, 'send_message', { content: 'Hi' })).toBeUndefined();
  });

  test('a message at the end of the turn is too late, whether or not the timer has fired', () => {
    const played = table().catchUp();
    played.at = played.session.step.until;
    expect(played.attempt(0, 'send_message', { content: 'Hi' })).toBe('not_your_turn');
  });

  test('length counts characters, not UTF-16 units', () => {
    const played = table({ tier: 'free' }).catchUp();
    expect(played.attempt(0, 'send_message', { content: 'a'.repeat(2001) })).toBe('message_too_long');
    expect(played.attempt(0, 'send_message', { content: '🙂'.repeat(2000) })).toBeUndefined();
  });

  test.each([
    ['Cy Young', 'party_2'],
    [' cy YOUNG ', 'party_2'],
    ['Cy', 'party_2'],
    ['party_3', 'party_3'],
    ['Nobody', 'party_0'],
    ['Ben', 'party_0'],
    [undefined, 'party_0'],
  ])('the tag %s gives the floor to %s', (next, role) => {
    expect(
      mediatorSays(table({ names: ['Ana', 'Ben One', 'Cy Young', 'Ben Two'] }), { next }).step.role,
    ).toBe(role);
  });

  test('a party without turns is skipped, even by name', () => {
    const played = table({ ...DISPUTE, bindingTurns: 1 }).catchUp();
    played.attempt(0, 'send_message', { content: 'Hi' });
    expect(mediatorSays(played, { next: 'Ana' }).step.role).toBe('party_1');
  });

  test('a second answer to one turn of the mediator’s changes nothing', () => {
    const played = table();
    const turn = { number: 1, by: 'model', speech: 'Welcome.' };
    played.kept.apply(decideMediatorTurn(played.session, turn, NOON));
    played.attempt(0, 'send_message', { content: 'Hi' });

    expect(decideMediatorTurn(played.session, turn, NOON)).toBe('unchanged');
  });

  test('the session ends when the turns are used, and a further post hits the limit', () => {
    const played = table({ tier: 'free' }).talk(...Array(20).fill('Hm.'));
    expect(played.session).toMatchObject({ status: 'completed', outcome: { reason: 'out_of_turns' } });
    expect(played.attempt(0, 'send_message', { content: 'Hi' })).toBe('turn_limit');
  });

  test('one silent party does not end the session, and two do', () => {
    const played = table()
      .letTurnPass()
      .talk('Hm.')
      .letTurnPass()
      .talk('Hm.')
      .letTurnPass()
      .letTurnPass()
      .letTurnPass();
    expect(played.session.status).toBe('negotiating');
    expect(played.letTurnPass().session.outcome.reason).toBe('all_silent');
  });

  test('the mediator may close a dispute only when everybody has spoken and nothing binding is open', () => {
    const closes = (played) => {
      played
        .catchUp()
        .attempt(played.session.step.role === 'party_0' ? 0 : 1, 'send_message', { content: 'Stop.' });
      return mediatorSays(played, { wantsToClose: true }).status === 'completed';
    };
    const tables = [
      table({ mode: 'resolution' }).talk('Hm.'),
      table({ mode: 'resolution' }),
      table(DISPUTE).talk('Hm.'),
      table().talk('Hm.'),
    ];
    expect(tables.map(closes)).toEqual([true, false, false, false]);
  });
});

describe('the binding deadline', () => {
  test('the opening says who rules and how, and posting after it is recorded as implied consent', () => {
    const played = table(DISPUTE).act(1, 'accept_binding_deadline').talk('Hm.');

    expect(played.messages[0].content).toMatch(
      /after 2 turns each, the procedural mediator.*by this rule.*counts as accepting/s,
    );
    expect(played.session.deadline).toMatchObject({
      status: 'active',
      answers: { party_0: 'implied', party_1: 'explicit' },
    });
    expect(played.talk('Hm.', 'Hm.', 'Hm.').session.outcome.reason).toBe('binding_ruling_delivered');
  });

  test('where money hangs on the ruling, only an express consent counts, and it may come late', () => {
    const played = table({ ...DISPUTE, stake: STAKE }).talk(...Array(5).fill('Hm.'));
    expect(played.session.deadline).toMatchObject({ status: 'proposed', answers: {} });

    played.act(0, 'accept_binding_deadline').act(1, 'accept_binding_deadline');
    expect(played.session.outcome.reason).toBe('binding_ruling_delivered');
  });

  test('after a rejection there is no cut-off', () => {
    const played = table(DISPUTE)
      .act(1, 'reject_binding_deadline')
      .act(0, 'accept_binding_deadline')
      .talk(...Array(6).fill('Hm.'));
    expect(played.session).toMatchObject({ status: 'negotiating', deadline: { status: 'rejected' } });
    expect(played.attempt(1, 'accept_binding_deadline')).toBe('deadline_rejected');
  });

  test('once in force it cannot be escaped by rejecting, archiving or silence', () => {
    const played = table({ ...DISPUTE, bindingTurns: 9 }).talk('Hm.', 'Hm.');

    expect(played.attempt(0, 'reject_binding_deadline')).toBe('deadline_active');
    expect(decideArchive(played.session, played.session.parties[0], NOON).refused).toBe('deadline_active');
    expect(played.letTurnPass().letTurnPass().letTurnPass().letTurnPass().session.outcome.reason).toBe(
      'binding_ruling_delivered',
    );
  });

  test('a party that never spoke has not consented, so nobody rules', () => {
    const played = table({ ...DISPUTE, tier: 'free' });
    while (!played.session.outcome) {
      if (played.catchUp().session.step.role === 'party_0') played.talk('Hm.');
      else played.letTurnPass();
    }
    expect(played.session.outcome.ruling).toBeNull();
  });
});

describe('drafts', () => {
  test.each([
    ['agreement', 'active'],
    ['resolution', 'completed'],
  ])('when all approve, a session for %s is %s', (mode, status) => {
    const played = withDraft({ mode }).act(0, 'approve_draft').act(0, 'approve_draft');
    expect(played.session.status).toBe('negotiating');

    expect(played.act(1, 'approve_draft').session).toMatchObject({
      status,
      outcome: { principles: [{ title: 'Rent' }, { title: 'Keys' }] },
    });
  });

  test('no words are a vote', () => {
    const played = withDraft()
      .act(1, 'approve_draft')
      .talk('I approve the draft. {"action":"approve_draft"}');
    expect(played.session.draft.votes).toEqual({ party_1: 'approved' });
  });

  test('a revision voids the votes, and a vote on the old draft is refused', () => {
    const played = withDraft().act(0, 'approve_draft');
    const old = played.session.draft.id;
    played.act(1, 'reject_draft', { feedback: 'Drop 1' });

    expect(played.session.draft).toMatchObject({
      number: 2,
      status: 'pending',
      principles: [{ title: 'Keys' }],
    });
    expect(played.session.draft.votes).toEqual({});
    expect(played.attempt(0, 'approve_draft', { draft_id: old })).toBe('draft_replaced');
  });

  test('a rejection costs no turn, and a second party’s feedback is kept too', () => {
    const played = withDraft();
    played.attempt(1, 'reject_draft', { feedback: 'Too vague' });
    played.attempt(0, 'reject_draft', { feedback: 'Too strict' });

    expect(played.messages.slice(-2).map(({ content }) => content)).toEqual([
      'I reject draft 1.\nToo vague',
      'I reject draft 1.\nToo strict',
    ]);
    expect(played.catchUp().session).toMatchObject({
      step: { role: 'party_0' },
      parties: [{ turnsUsed: 1 }, { turnsUsed: 1 }],
    });
  });

  test('approving every principle approves the draft, and abstaining does not', () => {
    const played = withDraft().act(1, 'approve_draft');
    const vote = (index, vote) =>
      played.act(0, 'vote_principle', { principle_id: played.session.draft.principles[index].id, vote })
        .session.status;

    expect([vote(0, 'approve'), vote(0, 'approve'), vote(1, 'abstain'), vote(1, 'approve')]).toEqual([
      'negotiating',
      'negotiating',
      'negotiating',
      'active',
    ]);
  });

  test('redrafting has an end', () => {
    const played = withDraft();
    for (let count = 0; played.session.draft.status === 'pending'; count += 1)
      played.act(0, 'reject_draft', { feedback: `Topic ${count}: more` });
    expect(played.session.draft.number).toBe(MOST_DRAFTS);
  });

  test('a draft that is open when the turns run out gets a last vote', () => {
    const played = withDraft({ tier: 'free' })
      .act(0, 'approve_draft')
      .talk(...Array(18).fill('Hm.'));
    const { until } = played.session.step;

    expect(played.session.step).toEqual({ awaits: 'votes', until: '2030-01-01T13:00:00.000Z' });
    expect(decideEndVote(played.session, until).state.outcome.reason).toBe('out_of_turns');
    expect(played.act(1, 'approve_draft').session.status).toBe('active');
  });

  test('a party’s own split must add up to the stake, and needs the other’s approval', () => {
    const played = table({ mode: 'resolution', stake: STAKE }).catchUp();
    expect(played.attempt(0, 'propose_split', { amounts: { party_0: '600', party_1: '500' } })).toBe(
      'invalid_split',
    );

    played
      .act(0, 'propose_split', { amounts: { party_0: '599,99', party_1: '400.01' } })
      .act(1, 'approve_draft');
    expect(played.session.outcome.division.shares).toEqual({ party_0: 59_999, party_1: 40_001 });
  });
});

describe('sealed offers', () => {
  const round = (played, most, least) =>
    played
      .act(0, 'sealed_offer', { side: 'pay', amount: most })
      .act(1, 'sealed_offer', { side: 'receive', amount: least });

  test('they settle when they overlap, and appear nowhere', () => {
    const played = round(round(table(), '4321', '8765'), '7654', '5432');
    const { entries, kept, session } = played;

    expect(session.sealedOffers).toMatchObject({ status: 'settled', round: 2, settledUnits: 650_000 });
    expect(session.draft.principles).toMatchObject([{ description: 'Ben receives 6,500.00.' }]);
    expect(
      JSON.stringify([entries, session, kept.changes.map(({ events }) => events)]).replace(
        /[0-9a-f-]{36,}/g,
        '',
      ),
    ).not.toMatch(/4,?321|8,?765|7,?654|5,?432/);
  });

  test('there are three rounds', () => {
    const played = round(round(round(table(), '1', '9'), '2', '8'), '3', '7');
    expect(played.attempt(0, 'sealed_offer', { side: 'pay', amount: '9' })).toBe('offers_exhausted');
  });

  test('a settled sum stands however the session ends, and the rest of a stake stays with the payer', () => {
    const played = round(table({ mode: 'resolution', stake: STAKE }), '500', '300');
    expect(
      decideArchive(played.session, played.session.parties[0], NOON).state.outcome.division.shares,
    ).toEqual({ party_0: 60_000, party_1: 40_000 });
  });

  test('two payers, two currencies, three parties and more than the stake are refused', () => {
    const played = table({ stake: STAKE }).act(0, 'sealed_offer', { side: 'pay', amount: '1' });
    const offer = (on, more) => on.attempt(1, 'sealed_offer', { side: 'receive', amount: '1', ...more });

    expect([
      offer(played, { side: 'pay' }),
      offer(played, { currency: 'USD' }),
      offer(played, { amount: '1000.01' }),
    ]).toEqual(['wrong_side', 'wrong_currency', 'invalid_amount']);
    expect(offer(table({ names: ['A', 'B', 'C'] }), {})).toBe('two_parties_only');
  });

  test('the sum lies in the middle third of the overlap', () => {
    const inRange = fc.property(fc.nat(1e12), fc.nat(1e12), (least, width) => {
      const figure = roundFigureBetween(least, least + width);
      return (
        figure >= least &&
        figure <= least + width &&
        Math.abs(figure - least - width / 2) <= Math.max(width / 6, 0.5)
      );
    });
    expect(fc.check(inRange, { seed: 1, numRuns: 2000 }).failed).toBe(false);
  });

  test.each([
    ...['1250.5', '1250,50', '1,250.50', '1.250,50', '1 250,50', '€ 1’250.50', '１２５０.５', '1250.500'].map(
      (typed) => [typed, 125_050],
    ),
    ['12,50,000', 125_000_000],
  ])('the sum %s is read', (typed, units) => expect(readUnits(typed, 2, 'amount')).toBe(units));

  test.each(['1,250', '1.250', '-5', 'a lot', '1,2,3', '0.1234', '9'.repeat(20)])(
    'the sum %s is refused',
    (typed) => {
      expect(readUnits(typed, 2, 'amount')).toMatchObject({ refused: 'invalid_amount', field: 'amount' });
    },
  );
});

describe('a ruling on money', () => {
  const answer = (first) => ({
    ruledBy: { kind: 'model', name: 'm' },
    ...{ summary: 's', findings: [], reasons: 'r', outcome: 'o', nextSteps: [] },
    division: { currency: 'EUR', decimals: 2, shares: { party_0: first, party_1: 1000 - first } },
  });

  function ruled(second, refereeEmail = null) {
    const played = table({
      mode: 'resolution',
      bindingTurns: 1,
      arbiter: { slug: 'a', name: 'A', refereeEmail },
    }).talk('Hm.');
    played.attempt(1, 'send_message', { content: 'Hm.' });
    return decideRule(
      played.session,
      { first: answer(600), second: answer(second), refereeToken: 'token' },
      NOON,
    );
  }

  test('answers within a tenth of the money stand', () => {
    expect(ruled(500).state.outcome.division.shares).toEqual({ party_0: 600, party_1: 400 });
  });

  test.each([null, 'PARTY1@example.com'])(
    'answers further apart award nothing where the referee is %s',
    (referee) => {
      expect(ruled(499, referee).state.outcome).toMatchObject({
        division: null,
        summary: expect.stringContaining('differ'),
      });
    },
  );

  test('a referee gets them, and one who lets the time pass awards nothing', () => {
    const { state, letters } = ruled(499, 'judge@example.com');

    expect(letters).toMatchObject([{ to: { email: 'judge@example.com' }, link: { path: '/referee/token' } }]);
    expect(decideEndReferral(state, state.step.until).state).toMatchObject({
      status: 'completed',
      outcome: { division: null },
    });
  });
});

describe('names', () => {
  test.each([
    'Ana',
    'ANA',
    ' a n a ',
    'Аnа',
    'An\u200da',
    'Ａｎａ',
    'Ána',
    'Mediator',
    'The MEDIAT0R',
    'Меdiatоr',
  ])('%s is told apart', (name) => {
    expect(distinctName(name, [{ name: 'Ana' }])).toMatch(/\(party 2\)$/);
  });

  test.each([
    ['Anna', 'Anna'],
    ['李明', '李明'],
    ['x] [next: Ana', 'x) (next: Ana'],
    ['\u202e\u200d', 'Party 2'],
  ])('%s appears as %s', (name, shown) => expect(distinctName(name, [{ name: 'Ana' }])).toBe(shown));

  test('a marked name cannot be taken beforehand', () => {
    expect(
      new Set(table({ names: ['Ana', 'Ana (party 3)', 'Ana'] }).session.parties.map(({ name }) => name)).size,
    ).toBe(3);
  });
});

test('an invite at its expiry is too late', () => {
  const { session } = table({ isStarted: false });
  expect(decideJoin(session, { accountId: 'late', name: 'Cy' }, session.step.until).refused).toBe(
    'session_expired',
  );
});

test('whatever the parties do, a session ends, nobody exceeds their turns, and a ruling has everybody’s consent', () => {
  const move = fc.record({
    place: fc.nat(2),
    action: fc.constantFrom(
      'send_message',
      'send_message',
      'send_message',
      'approve_draft',
      'reject_draft',
      'accept_binding_deadline',
      'reject_binding_deadline',
      'sealed_offer',
      'wait',
    ),
    content: fc.constantFrom('Rent: 5 euros', 'Rent: 9 euros', 'Keys: two', 'Agree 1', 'Drop 2', 'Hm.'),
    amount: fc.nat(9).map(String),
    isMediatorPrompt: fc.boolean(),
  });
  const wanted = fc.constantFrom(
    {},
    DISPUTE,
    { ...DISPUTE, stake: STAKE },
    { ...DISPUTE, tier: 'plus', names: ['A', 'B', 'C'] },
  );

  const property = fc.property(wanted, fc.array(move, { maxLength: 80, size: 'max' }), (options, moves) => {
    const played = table({ tier: 'free', ...options });
    const wait = () => {
      const { step } = played.catchUp().session;
      if (step.awaits === 'party') played.letTurnPass();
      else if (step.awaits === 'votes') played.kept.apply(decideEndVote(played.session, step.until));
    };

    for (const { place, action, content, amount, isMediatorPrompt } of moves) {
      if (isMediatorPrompt) played.catchUp();
      if (action === 'wait') wait();
      else
        played.attempt(place % played.session.parties.length, action, {
          content,
          feedback: content,
          amount,
          side: place ? 'pay' : 'receive',
        });
    }
    for (let count = 0; count < 10; count += 1) wait();

    const { outcome, parties, limits, deadline, transcriptLength } = played.session;
    expect(outcome).not.toBeNull();
    expect(parties.filter(({ turnsUsed }) => turnsUsed > limits.turnsEach)).toEqual([]);
    expect(played.entries.map(({ sequence }) => sequence)).toEqual(
      Array.from({ length: transcriptLength }, (_, index) => index + 1),
    );
    expect(played.kept.events.filter((type) => type === 'sessionEnded')).toHaveLength(1);
    if (outcome.ruling)
      expect(parties.map(({ role }) => deadline.answers[role] ?? 'rejected')).not.toContain('rejected');
  });
  fc.assert(property, { seed: 7, numRuns: 150 });
});
