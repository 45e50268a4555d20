import { beforeAll, describe, expect, test } from '@jest/globals';
import { strFromU8, unzipSync } from 'fflate';
import { dealroom } from '../../src/api/dealroom/protocol.js';
import { succeed } from '../support/client.js';
import { AGENT, joinDeal, openDeal, optionsOf, storePlaybook, strikeDeal } from '../support/deals.js';
import { ENVELOPES, signAs } from '../support/envelopes.js';
import { eventually } from '../support/eventually.js';
import { usePacta } from '../support/pacta.js';
import { pdfText } from '../support/pdf.js';
import { useReceivers } from '../support/receiver.js';

const pacta = usePacta();
const startReceiver = useReceivers();
const ASYNC = { join: { mode: 'async' } };
let acme;
let widget;

beforeAll(async () => {
  acme = await pacta.account({ name: 'Acme Ltd' });
  widget = await pacta.account({ name: 'Widget SL', kind: 'drk' });
});

/** Checks an answer against the schema that its route declares. */
const expectReply = (name, body) =>
  expect(dealroom.routes.find((route) => route.name === name).reply.parse(body)).toEqual(body);
const statusesOf = async (calls) => (await Promise.all(calls)).map(({ status }) => status);

describe('templates and playbooks', () => {
  test('five templates are free, and a premium one is refused with a reason', async () => {
    const listed = await succeed(acme.get(`${AGENT}/templates`));
    expectReply('listTemplates', listed);
    expect(listed.templates.map(({ contractType }) => contractType)).toEqual([
      'DPA',
      'MSA',
      'NDA',
      'PRIVACY_NOTICE',
      'SAAS',
    ]);
    expectReply('getTemplate', await succeed(acme.get(`${AGENT}/templates/saas`)));

    expect((await acme.get(`${AGENT}/templates/LEASE`)).status).toBe(404);
    expect(await acme.get(`${AGENT}/templates/DATA_LICENSE`)).toMatchObject({
      status: 403,
      body: { reason: expect.stringContaining('Ask an admin') },
    });
    expect((await acme.post(`${AGENT}/subscribe`, { skillIds: ['DATA_LICENSE'] })).status).toBe(409);
  });

  test('a playbook is read as typed, changed in part, hidden from others and deleted', async () => {
    const entries = [
      {
        clauseId: ' Data-Retention',
        preferredOptionId: '30-DAYS',
        priority: 9,
        flexibility: '0',
        weight: '2.5',
        values: { '60-Days': 0.5 },
      },
    ];
    const path = `${AGENT}/playbooks/${await storePlaybook(acme, { entries, walkAway: 0.4, private: true })}`;

    const changed = await succeed(acme.put(path, { name: 'Renamed' }));
    expectReply('updatePlaybook', changed);
    expect(changed.playbook).toMatchObject({ name: 'Renamed', walkAway: 0.4, private: true });
    expect(changed.playbook.entries.at(-1)).toMatchObject({
      clauseId: 'data-retention',
      preferredOptionId: '30-days',
      priority: 5,
      flexibility: 1,
      weight: 2.5,
      values: { '60-days': 0.5 },
    });
    expect((await succeed(acme.put(path, { walkAway: null, private: false }))).playbook).toMatchObject({
      walkAway: 0,
      private: false,
    });

    expect((await acme.post(`${AGENT}/playbooks`, changed.playbook)).status).toBe(409);
    expect(await statusesOf([widget.get(path), widget.put(path, {}), widget.delete(path)])).toEqual([
      404, 404, 404,
    ]);
    expect(await succeed(acme.delete(path))).toEqual({ success: true });
    expect((await acme.get(path)).status).toBe(404);
  });

  test('a new default replaces the old one of its type', async () => {
    const owner = await pacta.account();
    for (const [name, contractType] of [
      ['old', 'NDA'],
      ['other', 'MSA'],
      ['new', 'NDA'],
    ]) {
      await storePlaybook(owner, { name, contractType, isDefault: true });
    }

    const { playbooks } = await succeed(owner.get(`${AGENT}/playbooks`));
    expect(playbooks.filter(({ isDefault }) => isDefault).map(({ name }) => name)).toEqual(['new', 'other']);
    expect(playbooks[0]).toMatchObject({ governingLaw: 'ENGLAND_WALES', entryCount: 8 });
  });

  test.each([
    [{ governingLaw: 'MARS' }, {}, 'governingLaw must be one of'],
    [{ contractType: 'LEASE' }, {}, 'contractType names no template'],
    [{ entries: [] }, {}, 'entries must have at least'],
    [{ walkAway: 1.5 }, {}, 'walkAway must be at most 1'],
    [{}, {}, 'lacks required clauses'],
    [{}, { clauseId: 'rent' }, 'entries[0].clauseId "rent"'],
    [{}, { preferredOptionId: undefined }, 'entries[0].preferredOptionId is required'],
    [{}, { preferredOptionId: 'x' }, 'entries[0].preferredOptionId "x"'],
    [{}, { weight: -1 }, 'entries[0].weight must be at least 0'],
    [{}, { values: { standard: 2 } }, 'entries[0].values.standard must be at most 1'],
    [{}, { values: { x: 1 } }, 'entries[0].values "x"'],
    [{}, { values: { standard: 1, STANDARD: 0 } }, 'twice'],
  ])('a playbook with %j and an entry with %j is refused', async (change, entry, words) => {
    const entries = [{ clauseId: 'remedies', preferredOptionId: 'standard', ...entry }];
    const playbook = { name: 'Bad', contractType: 'NDA', governingLaw: 'SPAIN', entries, ...change };

    expect(await acme.post(`${AGENT}/playbooks`, playbook)).toMatchObject({
      status: 400,
      body: { error: expect.stringContaining(words) },
    });
  });
});

describe('a deal', () => {
  test('refuses a join in the protocol’s order, and strangers everywhere', async () => {
    const opened = await openDeal(acme);
    const path = `${AGENT}/deals/${opened.agentDealRoomId}`;

    expect(
      await statusesOf([
        joinDeal(widget, { negotiationToken: 'nt_0' }),
        joinDeal(acme, opened, { playbookId: 'none' }),
        joinDeal(widget, opened, { playbookId: 'none' }),
        joinDeal(widget, opened, { playbook: { contractType: 'NDA' } }),
        joinDeal(widget, opened, { mode: 'slowly' }),
        joinDeal(widget, opened, { roundSeconds: 0 }),
      ]),
    ).toEqual([404, 400, 404, 400, 400, 400]);

    const proposals = [{ clauseId: 'audit-rights', optionCode: 'hybrid' }];
    const everyRoute = (client, at) => [
      ...['', '/status', '/document', '/document/docx'].map((end) => client.get(at + end)),
      ...['/counter', '/accept'].map((end) => client.post(at + end, { proposals })),
    ];
    expect(await statusesOf([...everyRoute(widget, path), widget.post(`${path}/reject`)])).toEqual(
      Array(7).fill(403),
    );
    expect(await statusesOf(everyRoute(acme, `${AGENT}/deals/none`))).toEqual(Array(6).fill(404));
    expect(await statusesOf(everyRoute(acme, path))).toEqual([200, 200, 400, 400, 400, 400]);
  });

  test('is listed for both sides, the newest first', async () => {
    const [opener, joiner] = [
      await pacta.account({ name: 'Opener' }),
      await pacta.account({ name: 'Joiner' }),
    ];
    const deal = await strikeDeal(opener, joiner);
    await openDeal(opener, { respondentCompany: 'Invited' });

    const listed = await succeed(opener.get(`${AGENT}/deals`));
    expectReply('listDeals', listed);
    expect(listed.deals).toMatchObject([
      { status: 'PENDING_RESPONDENT', dealRoomId: null, respondentCompany: 'Invited' },
      { id: deal.id, dealRoomId: deal.dealRoomId, initiatorCompany: 'Opener', respondentCompany: 'Joiner' },
    ]);
    expect((await succeed(joiner.get(`${AGENT}/deals`))).deals).toEqual([listed.deals[1]]);
  });

  test('keeps the playbook with which it was opened', async () => {
    const redLine = (preferredOptionId) => ({
      entries: [{ clauseId: 'audit-rights', preferredOptionId, isRedLine: true }],
    });
    const playbookId = await storePlaybook(acme, redLine('hybrid'));
    const opened = await openDeal(acme, { playbookId });
    await succeed(acme.delete(`${AGENT}/playbooks/${playbookId}`));

    expect(optionsOf(await succeed(joinDeal(widget, opened)))['audit-rights']).toBe('hybrid');
  });

  test('withholds a private side’s scores from the other side alone', async () => {
    const deal = await strikeDeal(acme, widget, { open: { playbook: { private: true } } });

    for (const seen of [deal, await succeed(widget.get(deal.path))]) {
      expect(seen.overallSatisfaction).toEqual({ initiator: null, respondent: expect.any(Number) });
      expect(JSON.stringify(seen)).not.toMatch(/initiator":\d|auto-agreed/i);
    }
    const own = await succeed(acme.get(deal.path));
    expectReply('getDeal', own);
    expect(own.overallSatisfaction).toEqual({
      initiator: expect.any(Number),
      respondent: deal.overallSatisfaction.respondent,
    });
    expect(own.attorneyAttestation).toBeNull();
  });

  test('shows its parameters before the join, and prints them in the PDF and the DOCX', async () => {
    const playbook = { contractType: 'MSA' };
    const opened = await openDeal(acme, {
      playbook,
      dealName: 'Año 1: MSA',
      parameters: { effective_date: 'March 1, 2031', fees: 'EUR 12,345 a month', services: null },
    });
    const preview = () => widget.post(`${AGENT}/negotiate/preview`, opened);
    const offer = await succeed(preview());
    expectReply('previewNegotiation', offer);
    expect(offer.parameters).toEqual({ effectiveDate: '2031-03-01', fees: 'EUR 12,345 a month' });

    await succeed(joinDeal(widget, opened, { playbook }));
    expect((await preview()).status).toBe(409);

    const path = `${AGENT}/deals/${opened.agentDealRoomId}/document`;
    const docx = await widget.get(`${path}/docx`);
    expect(docx.headers.get('Content-Disposition')).toBe('attachment; filename="a_o_1__msa_contract.docx"');
    expect(docx.headers.get('Content-Type')).toContain('wordprocessingml');

    const docxText = strFromU8(unzipSync(docx.body)['word/document.xml']).replace(/<[^>]+>/g, '');
    for (const text of [docxText, pdfText(await succeed(widget.get(path)))]) {
      for (const words of ['1 March 2031', 'EUR 12,345 a month', 'Widget SL', 'UETA'])
        expect(text).toContain(words);
    }
    expect((await widget.get(`${path}?format=docx`)).status).toBe(400);
  });

  test('with sign: true becomes an envelope that both addresses sign', async () => {
    const deal = await strikeDeal(acme, widget, {
      open: { sign: true, initiatorEmail: 'signs@acme.com', parameters: { partyASignatory: 'Ada King' } },
      join: { respondentEmail: 'signs@widget.com' },
    });
    expect((await succeed(acme.get(deal.path))).envelopeId).toBe(deal.envelopeId);

    const envelope = await succeed(acme.get(`${ENVELOPES}/${deal.envelopeId}`));
    expect(envelope.signers).toMatchObject([
      { name: 'Ada King (Acme Ltd)', email: 'signs@acme.com' },
      { name: 'Widget SL', email: 'signs@widget.com' },
    ]);
    expect((await pacta.awaitMail('signs@widget.com', /Please sign/)).link).toContain('/sign/');

    await succeed(signAs(acme, envelope, 0));
    await succeed(widget.post(`${deal.path}/sign`, { signatureData: 'Widget', consentVersion: '1.0' }));
    expect(pdfText(await succeed(acme.get(`${ENVELOPES}/${envelope.id}/pdf`)))).toContain(
      'Data Processing Agreement',
    );
  });
});

describe('async rounds', () => {
  test('go from a suggestion through a counter to the countered contract, with their webhooks', async () => {
    const opener = await pacta.account();
    const receiver = await startReceiver();
    const events = ['suggested', 'counter', 'agreed'].map((name) => `negotiation.${name}`);
    await succeed(opener.post(`${AGENT}/webhooks`, { url: receiver.url, events }));

    const deal = await strikeDeal(opener, widget, ASYNC);
    expect(deal).toMatchObject({
      status: 'SUGGESTED',
      dealRoomId: expect.any(String),
      round: { roundNumber: 0 },
    });
    expect((await opener.get(`${deal.path}/document`)).status).toBe(400);
    expect(await succeed(opener.post(`${deal.path}/accept`))).toMatchObject({
      accepted: true,
      bothAccepted: false,
      status: 'PENDING_ACCEPTANCE',
    });
    expect((await succeed(widget.get(`${deal.path}/status`))).parties).toEqual([
      { role: 'INITIATOR', status: 'ACCEPTED' },
      { role: 'RESPONDENT', status: 'REVIEWING' },
    ]);

    const optionCode = optionsOf(deal)['breach-notification'] === '48h' ? '72h' : '48h';
    const proposal = { clauseId: 'breach-notification', optionCode, rationale: 'We staff no weekends' };
    expect((await widget.post(`${deal.path}/counter`, { proposals: [] })).status).toBe(400);
    const countered = await succeed(widget.post(`${deal.path}/counter`, { proposals: [proposal] }));
    expectReply('counterDeal', countered);
    expect(countered).toMatchObject({
      roundNumber: 1,
      proposals: [{ ...proposal, status: 'PENDING', applied: true }],
    });
    expect((await succeed(opener.get(deal.path))).round).toMatchObject({
      proposedBy: 'RESPONDENT',
      acceptedBy: [],
      proposals: [proposal],
    });

    expect((await succeed(widget.post(`${deal.path}/accept`))).bothAccepted).toBe(false);
    expect(await succeed(opener.post(`${deal.path}/accept`, { roundNumber: 1 }))).toMatchObject({
      bothAccepted: true,
      status: 'AGREED',
    });
    expect(optionsOf(await succeed(opener.get(deal.path)))).toEqual({
      ...optionsOf(deal),
      'breach-notification': optionCode,
    });
    expect((await widget.post(`${deal.path}/reject`)).status).toBe(409);

    expect((await receiver.awaitRequests(3)).map(({ body }) => body.event).sort()).toEqual(events.sort());
  });

  test('agree once and open one envelope, however many accepts arrive together', async () => {
    const opener = await pacta.account();
    const deal = await strikeDeal(opener, widget, { ...ASYNC, open: { sign: true } });
    expect(deal.envelopeId).toBeNull();

    const accepts = [opener, widget, opener, widget, opener, widget].map((side) =>
      side.post(`${deal.path}/accept`),
    );
    expect(await statusesOf(accepts)).toEqual(Array(6).fill(200));

    expect(
      await pacta.query(`select 1 from audit_events where case_id = '${deal.id}' and type = 'dealAgreed'`),
    ).toHaveLength(1);
    const { envelopeId } = await succeed(widget.get(deal.path));
    expect((await succeed(opener.get(ENVELOPES))).envelopes).toMatchObject([{ id: envelopeId }]);
  });

  test('end with one rejection', async () => {
    const deal = await strikeDeal(acme, widget, ASYNC);

    expect(await succeed(widget.post(`${deal.path}/reject`))).toEqual({
      rejected: true,
      reason: 'Rejected by respondent',
    });
    expect(await succeed(acme.get(`${deal.path}/status`))).toMatchObject({
      status: 'FAILED',
      failureReason: 'Rejected by respondent',
      dealRoomId: deal.dealRoomId,
    });
    expect(await statusesOf([acme.post(`${deal.path}/accept`), acme.post(`${deal.path}/reject`)])).toEqual([
      409, 409,
    ]);
  });

  test('fail when nobody answers', async () => {
    const deal = await strikeDeal(acme, widget, { join: { mode: 'ASYNC', roundSeconds: 2 } });

    await eventually(async () =>
      expect((await acme.get(deal.path)).body.failureReason).toMatch(/^Round 0 expired after 2 seconds/),
    );
  });
});

describe('discovery', () => {
  test('the agent card needs no key, and its endpoints exist', async () => {
    const { body: card, headers } = await pacta.stranger.get('/.well-known/agent.json');
    expectReply('getDealroomCard', card);

    expect(headers.get('Cache-Control')).toBe('public, max-age=300');
    expect(card.skills.map(({ id }) => id)).toEqual([
      'negotiate-contract',
      'list-templates',
      'manage-playbook',
    ]);
    expect(card.supportedContractTypes.filter(({ isPremium }) => isPremium)).toHaveLength(2);
    expect(await statusesOf(Object.values(card.endpoints).map((url) => acme.get(url)))).not.toContain(404);
  });

  test('the tools have the protocol’s names and the routes’ fields', async () => {
    const { tools } = await succeed(pacta.stranger.get(`${AGENT}/mcp`));
    const required = Object.fromEntries(tools.map(({ name, inputSchema }) => [name, inputSchema.required]));

    expect(required).toMatchObject({
      list_templates: [],
      get_template: ['contractType'],
      create_playbook: ['name', 'contractType', 'governingLaw', 'entries'],
      initiate_negotiation: ['playbookId', 'dealName', 'initiatorEmail'],
      join_negotiation: ['negotiationToken', 'playbookId', 'respondentEmail'],
      get_deal: ['dealId'],
      download_contract: ['dealId'],
      get_subscriptions: [],
      subscribe: ['skillIds'],
    });
    expect(tools.find(({ name }) => name === 'download_contract')).toMatchObject({
      inputSchema: { properties: { format: { enum: ['pdf', 'docx'] } } },
      endpoint: { method: 'GET', url: `${pacta.url}${AGENT}/deals/{dealId}/document` },
      requiredScopes: ['deals:read'],
    });
  });
});
