// `node bench/mediator/whole-session.js URL`: plays one session against a running server and its real model.
// However poorly the model answers, the session must reach a ruling, with each message said once.

import assert from 'node:assert/strict';

const url = process.argv[2] ?? 'http://127.0.0.1:3000';

const LINES = [
  [
    'I paid 600 euros for a logo, and it came three weeks late. I want 200 euros back.',
    'I could accept 120 euros.',
  ],
  ['The brief changed twice, which caused the delay. I can refund 50 euros.', 'My last offer is 80 euros.'],
];

async function call(method, path, token, body) {
  const response = await fetch(url + path, {
    method,
    headers: { Authorization: `Bearer ${token}` },
    body: JSON.stringify(body),
  });
  assert.ok(response.ok, `${method} ${path} answered ${response.status}`);
  return response.json();
}

const register = async (name) => (await call('POST', '/api/bot/register', '', { name })).token;
const tokens = [await register('Client bot'), await register('Designer bot')];

const created = await call('POST', '/api/bot/sessions', tokens[0], {
  title: 'A late logo',
  mode: 'resolution',
  binding_turns: 2,
});
const path = `/api/bot/sessions/${created.session_id}`;
await call('POST', `/api/invites/${created.invite_url.split('/').at(-1)}/claim`, tokens[1]);
await call('POST', `${path}/start`, tokens[0]);

const messages = [];
let poll;
do {
  poll = await call('GET', `${path}/poll?wait=60&after=${poll?.last_message_id}`, tokens[0]);
  messages.push(...poll.messages);
  for (const { sender_name, content } of poll.messages)
    console.log(`${sender_name}: ${content.slice(0, 400)}\n`);

  const place = poll.turn.allowed_speakers[0]?.split('_')[1];
  if (place) await call('POST', `${path}/messages`, tokens[place], { content: LINES[place].shift() });
} while (!poll.outcome);

const { model, usage } = await call('GET', path, tokens[0]);
const answers = messages.filter(
  ({ sender_role, content }) => sender_role === 'mediator' && !content.startsWith('Draft '),
);
const standIns = answers.filter(({ content }) => content.startsWith('The AI mediator could not'));

assert.ok(model, 'The server has no model. Start it with PACTA_MODEL set.');
assert.equal(poll.outcome.reason, 'binding_ruling_delivered');
assert.equal(answers.length, 5, 'The mediator should have taken four turns, and ruled.');
console.log(
  `${model} took ${4 - standIns.length} of 4 turns. The ruling was by: ${poll.outcome.ruling.ruled_by.name}.`,
  usage,
);
