const SESSIONS = '/api/bot/sessions';

/** The model rules or, if it has failed too often, the procedural mediator does. */
async function ruledOn(stage) {
  const { client, owner, partner, label } = stage;
  const told = await gatherAndStart(stage, { mode: 'resolution', binding_turns: 1 });
  const path = `${SESSIONS}/${told.id}`;
  const conversation = [];

  for (const party of [owner, partner]) {
    await client.poll(party, `${path}/poll`, ({ turn }) => turn.is_your_turn);
    await stage.dawdle();

    const content = `${party.name} needs the studio of ${label}.`;
    await client.post(party, `${path}/messages`, { content });
    told.acknowledged(['partySpoke', 'messagePosted', 'deadlineAccepted']);
    conversation.push('mediator', content);
  }
  told.acknowledged(['deadlineActive', 'deadlineReached']);

  // The mediator's words vary, but it speaks once before each party, and once more to rule.
  told.texts.push({
    path: `${path}/messages`,
    pick: (messages) =>
      messages.map(({ sender_role: role, content }) => (role === 'mediator' ? role : content)),
    expected: [...conversation, 'mediator'],
  });
  await expectRecord(stage, told);
}

/** Each party lets two turns pass, which ends the session. */
async function fallenSilent(stage) {
  const askedAt = Date.now();
  const told = await gatherAndStart(stage, { turn_timeout_seconds: 2 });

  told.mustFire('turnMissed', askedAt + 2000, 4);
  await expectRecord(stage, told);
}

async function neverStarted(stage) {
  const { opened, expiresAt } = await stage.withExpiry((expires_at) => create(stage, { expires_at }));
  const told = begin(stage, opened);

  told.mustFire('sessionExpired', expiresAt);
  told.endsAs('completed', ['session.ended']);
}

export const MEDIATION_STORIES = [ruledOn, fallenSilent, ruledOn, neverStarted];

function create(stage, more) {
  const wanted = { title: stage.label, reminder_email: stage.addressOf('creator'), ...more };
  return stage.client.post(stage.owner, SESSIONS, wanted);
}

function begin(stage, { session_id }) {
  const told = stage.opened('mediation', session_id);
  told.acknowledged(['sessionCreated']);
  return told;
}

async function gatherAndStart(stage, wanted) {
  const { client, owner, partner } = stage;
  const created = await create(stage, wanted);
  const told = begin(stage, created);

  await stage.dawdle();
  await client.post(partner, `/api/invites/${created.invite_url.split('/').at(-1)}/claim`);
  told.acknowledged(['partyJoined']);

  await client.post(owner, `${SESSIONS}/${told.id}/start`);
  told.acknowledged(['sessionStarted'], ['session.started']);
  return told;
}

function expectRecord(stage, told) {
  told.endsAs('completed', ['session.ended']);
  told.mails.push({ to: stage.addressOf('creator'), subject: 'Ended', hasDocument: true });

  return stage.expectDocument(told, 'recordSealed', `${SESSIONS}/${told.id}/pdf`, { isReady: false });
}
