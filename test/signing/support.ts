import { ENVELOPE } from '../../src/domain/envelope/envelope.js';
import { decideCreate } from '../../src/domain/envelope/rules.js';
import { decideSign } from '../../src/domain/envelope/signing.js';
import { inMemoryCase } from '../support/in-memory-case.js';

export const START = '2030-01-01T12:00:00.000Z';

export const SIGNERS = [
  { id: 'ana', name: 'Ana', email: 'Ana@Example.com', linkToken: 'link-ana' },
  { id: 'bo', name: 'Bo', email: 'bo@example.com', linkToken: 'link-bo' },
];

export function creation(more = {}) {
  return decideCreate({
    id: 'envelope-1',
    title: 'Lease',
    sender: { accountId: 'account-1', name: 'Sam', email: 'sam@example.com' },
    content: '<p>Rent</p>',
    display: '[]',
    signers: SIGNERS,
    at: START,
    ...more,
  });
}

export function envelopeInMemory(more = {}) {
  return inMemoryCase(ENVELOPE, creation(more));
}

export function signing(envelope, signerId, more = {}) {
  return decideSign(envelope, {
    signerId,
    type: 'typed',
    data: signerId,
    channel: 'own-link',
    consentVersion: '1.0',
    ipAddress: null,
    userAgent: null,
    hmacKey: 'key',
    at: START,
    ...more,
  });
}

export function addresseesOf({ letters = [] }) {
  return letters.map(({ to }) => to.email);
}
