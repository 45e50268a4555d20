const AGENT = '/api/v1/agent';

/** A playbook that prefers the option at this place in every clause. */
export async function storePlaybook(client, account, place) {
  const { clauses } = await client.get(account, `${AGENT}/templates/NDA`);
  const entries = clauses.map(({ clauseId, options }) => ({
    clauseId,
    preferredOptionId: options.at(place).code,
  }));

  const wanted = { name: 'Our NDA', contractType: 'NDA', governingLaw: 'ENGLAND_WALES', entries };
  return (await client.post(account, `${AGENT}/playbooks`, wanted)).playbook.id;
}

async function agreedAtOnce(stage) {
  const { told, token } = begin(stage, await open(stage));

  await join(stage, token);
  told.acknowledged(['respondentJoined', 'dealAgreed']);
  await expectContract(stage, told);
}

async function agreedInARound(stage) {
  const { client, owner, partner } = stage;
  const { told, token } = begin(stage, await open(stage));

  await join(stage, token, { mode: 'async' });
  told.acknowledged(['respondentJoined', 'termsSuggested'], ['negotiation.suggested']);

  await stage.dawdle();
  await Promise.all([owner, partner].map((party) => client.post(party, `${AGENT}/deals/${told.id}/accept`)));
  told.acknowledged(['partyAccepted', 'partyAccepted', 'dealAgreed']);
  await expectContract(stage, told);
}

async function neverJoined(stage) {
  const { opened, expiresAt } = await stage.withExpiry((expiresAt) => open(stage, { expiresAt }));
  const { told } = begin(stage, opened);

  told.mustFire('tokenExpired', expiresAt);
  told.endsAs('FAILED', ['negotiation.failed']);
}

async function neverAnswered(stage) {
  const roundSeconds = stage.random.between(4, 12);
  const { told, token } = begin(stage, await open(stage, { roundSeconds }));

  const askedAt = Date.now();
  await join(stage, token, { mode: 'async', roundSeconds });
  told.acknowledged(['respondentJoined', 'termsSuggested'], ['negotiation.suggested']);

  told.mustFire('roundExpired', askedAt + roundSeconds * 1000);
  told.endsAs('FAILED', ['negotiation.failed']);
}

export const DEAL_STORIES = [agreedAtOnce, neverJoined, agreedInARound, neverAnswered];

function open(stage, more) {
  return stage.client.post(stage.owner, `${AGENT}/negotiate`, {
    playbookId: stage.owner.playbookId,
    dealName: stage.label,
    initiatorEmail: stage.addressOf('initiator'),
    ...more,
  });
}

function begin(stage, { agentDealRoomId, negotiationToken }) {
  const told = stage.opened('deal', agentDealRoomId);
  told.acknowledged(['dealOpened'], ['negotiation.pending']);
  return { told, token: negotiationToken };
}

async function join(stage, negotiationToken, more) {
  await stage.dawdle();
  await stage.client.post(stage.partner, `${AGENT}/negotiate/join`, {
    negotiationToken,
    playbookId: stage.partner.playbookId,
    respondentEmail: stage.addressOf('respondent'),
    ...more,
  });
}

function expectContract(stage, told) {
  told.endsAs('AGREED', ['negotiation.agreed']);
  return stage.expectDocument(told, 'contractSealed', `${AGENT}/deals/${told.id}/document`, {
    isReady: true,
  });
}
