import { readFileSync } from 'node:fs';
import { describe, expect, test } from '@jest/globals';
import { AjvJsonSchemaValidator } from '@modelcontextprotocol/sdk/validation/ajv';
import { parse } from 'yaml';
import { describeApi } from '../../src/api/openapi/document.js';
import { errorSchemaOf } from '../../src/api/openapi/errors.js';
import { DOORS, PROTOCOLS } from '../../src/api/protocols.js';
import { DIALECTS } from '../../src/domain/webhooks/dialects.js';
import { packageFile } from '../../src/package-files.js';
import { breakingChanges } from './breaking-changes.js';

const text = JSON.stringify(describeApi('http://127.0.0.1:3000'));
const document = JSON.parse(text);
const faultOf = (schema, value) => new AjvJsonSchemaValidator().getValidator(schema)(value).errorMessage;

describe('the document', () => {
  test('has every route, with the parameters of its path', () => {
    for (const { method, path } of DOORS.map(({ route }) => route)) {
      const { parameters } = document.paths[path.replace(/:(\w+)/g, '{$1}')][method.toLowerCase()];
      const named = parameters.filter((each) => each.in === 'path').map(({ name }) => `:${name}`);
      expect([path, named]).toEqual([path, path.match(/:\w+/g) ?? []]);
    }
  });

  test('gives no two replies one name', () => {
    const replies = new Set(
      DOORS.map(({ route }) => route.reply).filter((reply) => typeof reply !== 'string'),
    );
    expect(Object.keys(document.components.schemas)).toHaveLength(replies.size + PROTOCOLS.length);
  });

  test('shows defaults and required fields through their transforms', () => {
    expect(bodyOf(document, '/api/v1/agent/negotiate/join').properties.mode.default).toBe('sync');
    expect(bodyOf(document, '/api/v1/escrows').required).toEqual(['client', 'freelancer', 'amount']);
  });

  test.each(PROTOCOLS)('describes the error body of $name', (protocol) => {
    const { body } = protocol.errorResponse({
      status: 400,
      code: 'bad_title',
      message: 'No.',
      field: 'title',
    });
    expect(faultOf(errorSchemaOf(protocol), body)).toBeUndefined();
  });

  test.each([
    ['dealroom', 'negotiation.agreed', { agentDealRoomId: 'deal_1' }],
    ['canusign', 'contract.signed', { id: 'env_1', token: 't', title: 'Lease', status: 'pending' }],
    ['standard', 'dispute_opened', {}],
  ])('describes a %s delivery', (name, event, data) => {
    const delivery = { id: 'msg_1', event, data, at: '2030-01-01T12:00:00.000Z' };
    const body = DIALECTS[name].body(delivery);
    const { parameters, requestBody } = document.webhooks[name].post;

    expect(faultOf(requestBody.content['application/json'].schema, JSON.parse(body))).toBeUndefined();
    expect(Object.keys(DIALECTS[name].headers({ ...delivery, body }, 'whsec_AAAA', delivery.at))).toEqual([
      ...parameters.map((header) => header.name),
      'User-Agent',
    ]);
  });
});

describe('after `node scripts/testing/refresh-api.js`, which is how to accept a change', () => {
  test('nothing in the snapshot has been broken', () => {
    const snapshot = parse(readFileSync(packageFile('test', 'agents', 'openapi.snapshot.yaml'), 'utf8'));
    expect(breakingChanges(snapshot, document)).toEqual([]);
  });

  test('the client’s types are those of the routes', async () => {
    const { clientSources } = await import('../../scripts/testing/client-source.js');
    const stale = Object.entries(clientSources()).filter(
      ([path, source]) => readFileSync(packageFile(path), 'utf8') !== source,
    );
    expect(stale.map(([path]) => path)).toEqual([]);
  });
});

describe('the check for breaking changes', () => {
  const SESSIONS = '/api/bot/sessions';
  const sent = (changed) => bodyOf(changed, SESSIONS);
  const received = (changed) => changed.components.schemas.Deal;

  function changesAfter(change) {
    const changed = JSON.parse(text);
    change(changed);
    return breakingChanges(document, changed);
  }

  test.each([
    [`POST ${SESSIONS} is gone`, (changed) => delete changed.paths[SESSIONS].post],
    ['another scope', (changed) => changed.paths[SESSIONS].post.security[0].apiKey.push('negotiate')],
    ['200 is gone', (changed) => delete changed.paths[SESSIONS].post.responses[200]],
    ['body.mode is now required', (changed) => sent(changed).required.push('mode')],
    ['body.stake is gone', (changed) => delete sent(changed).properties.stake],
    ['body.mode has lost resolution', (changed) => sent(changed).properties.mode.enum.pop()],
    ['body.title has a stricter maxLength', (changed) => sent(changed).properties.title.maxLength--],
    ['has another default', (changed) => sent(changed).properties.turn_timeout_seconds.default++],
    [
      'no longer takes string',
      (changed) => Object.assign(sent(changed).properties.title, { type: 'number' }),
    ],
    ['query.wait is gone', (changed) => changed.paths[`${SESSIONS}/{id}/poll`].get.parameters.pop()],
    ['200.dealName is gone', (changed) => delete received(changed).properties.dealName],
    ['200.id may now be missing', (changed) => received(changed).required.shift()],
    [
      '200.id may now be null',
      (changed) => Object.assign(received(changed).properties.id, { type: ['string', 'null'] }),
    ],
    [
      '200.clauses[].title is gone',
      (changed) => delete received(changed).properties.clauses.items.properties.title,
    ],
    ['400.code is gone', (changed) => delete changed.components.schemas.ServandaError.properties.code],
    ['POST standard: parameters.header', (changed) => changed.webhooks.standard.post.parameters.pop()],
  ])('reports "%s"', (words, change) => {
    expect(changesAfter(change)).toContainEqual(expect.stringContaining(words));
  });

  test('lets additions pass', () => {
    const add = (changed) => {
      changed.paths['/api/v1/new'] = changed.paths[SESSIONS];
      sent(changed).properties.colour = { type: 'string' };
      sent(changed).properties.mode.enum.push('auction');
      sent(changed).properties.title.maxLength++;
      received(changed).properties.colour = { type: 'string' };
      received(changed).required.push('colour');
    };
    expect(changesAfter(add)).toEqual([]);
  });
});

function bodyOf({ paths }, path) {
  return paths[path].post.requestBody.content['application/json'].schema;
}
