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

export const CONTRACTS = '/api/v1/contracts';

export async function createContract(client, more = {}) {
  const request = { title: 'Lease', content: '<p>The rent is 900 euros.</p>', finalize: true, ...more };
  return (await succeed(client.post(CONTRACTS, request))).contract;
}

/** Signs for everyone with the sender's key, and resolves to the sealed PDF. */
export async function completeEnvelope(client, envelope) {
  for (const index of envelope.signers.keys()) await succeed(signAs(client, envelope, index));
  return succeed(client.get(`${ENVELOPES}/${envelope.id}/pdf`));
}

/** Posts the signing page's form, as a browser without scripts would. */
export function signByLink(client, link, form) {
  return client.post(link, new URLSearchParams({ consent: 'on', ...form }));
}
