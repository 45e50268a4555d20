import { randomInt } from 'node:crypto';
import { times } from '../../engine/numbers.js';

export const ENVELOPES = '/api/v1/envelopes';

const CLAUSE =
  'The Supplier shall provide the Services with reasonable skill and care, in line with <b>good industry practice</b> ' +
  'and all laws that apply to them. It shall tell the Customer without delay of anything that may keep it from doing ' +
  'so, and shall take all reasonable steps, at its own cost, to limit the effect on the Customer.';

const FEES = times(6, (index) => `<tr><td>Milestone ${index + 1}</td><td>${index + 2},000 euros</td></tr>`);

/** No two paragraphs are alike, within a contract or between two, so that no typesetter can answer from a cache. */
export function fivePages(contract) {
  const sectionOf = (section) => [
    `<h2>${section + 1}. Duties</h2>`,
    ...times(3, (clause) => `<p>${contract}.${section + 1}.${clause + 1} ${CLAUSE}</p>`),
  ];

  return [
    `<h1>Services agreement ${contract}</h1>`,
    ...times(15, sectionOf).flat(),
    `<h2>Fees</h2><table><tr><th>When</th><th>Amount</th></tr>${FEES.join('')}</table>`,
  ].join('\n');
}

/** Resolves to the id of a new envelope for two signers. */
export async function createEnvelope(api, account, content = '<p>The rent is 900 euros a month.</p>') {
  const signers = [
    { id: 'landlord', name: 'Zoë Landlord', email: 'landlord@example.com' },
    { id: 'tenant', name: 'Łukasz Tenant', email: 'tenant@example.com' },
  ];
  return (await api.post(account, ENVELOPES, { title: 'Studio lease', content, signers })).id;
}

export function sign(api, account, id, signerId = 'landlord') {
  const signature = { signerId, signatureData: 'Zoë Landlord', consentVersion: '1.0' };
  return api.post(account, `${ENVELOPES}/${id}/sign`, signature);
}

/** Sends five pages, signs them twice, and downloads the sealed PDF. */
export async function playEnvelope(api, account) {
  const id = await createEnvelope(api, account, fivePages(randomInt(10_000)));
  await sign(api, account, id, 'landlord');
  await sign(api, account, id, 'tenant');
  return api.download(account, `${ENVELOPES}/${id}/pdf`);
}
