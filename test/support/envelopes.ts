import { randomUUID } from 'node:crypto';
import { succeed } from './client.js';

export const ENVELOPES = '/api/v1/envelopes';

/** A request for an envelope with two signers, at addresses that no other test uses. */
export function newEnvelope(more = {}) {
  const domain = `${randomUUID()}.example`;
  return {
    title: 'Studio lease',
    content: '<h1>Studio lease</h1><p>The rent is <b>900 euros</b> a month.</p>',
    signers: [
      { id: 'signer-1', name: 'Zoë Landlord', email: `landlord@${domain}` },
      { id: 'signer-2', name: 'Łukasz Tenant', email: `tenant@${domain}` },
    ],
    ...more,
  };
}

export function createEnvelope(client, more = {}) {
  return succeed(client.post(ENVELOPES, newEnvelope(more)));
}

/** Signs with the sender's key, for the signer at that place in the list. Resolves to the whole answer. */
export function signAs(client, envelope, index, more = {}) {
  const { id: signerId, name } = envelope.signers[index];
  return client.post(`${ENVELOPES}/${envelope.id}/sign`, {
    signerId,
    signatureData: name,
    consentVersion: '1.0',
    ...more,
  });
}
