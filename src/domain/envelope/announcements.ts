import type { Announcement } from '../webhooks/events.js';
import type { Envelope, EnvelopeStatus, Signer } from './envelope.js';
import { CONTRACT_EVENTS, ENVELOPE_EVENTS } from './events.js';

type Happening =
  'created' | 'signed' | 'completed' | 'verified' | 'declined' | 'voided' | 'expired' | 'deleted';

export type ContractStatus = Exclude<EnvelopeStatus, 'partial' | 'completed'> | 'signed';

/** CanUSign knows no partial state, and calls a completed contract signed. */
export function contractStatusOf(status: EnvelopeStatus): ContractStatus {
  if (status === 'partial') return 'pending';
  return status === 'completed' ? 'signed' : status;
}

/** The news as each API words it. An API that has no event for it says nothing. */
export function announce(envelope: Envelope, happening: Happening, signer?: Signer): Announcement[] {
  const { id, title, status, sharedToken: token, sender, ending } = envelope;
  const { accountId } = sender;
  const facts = {
    id,
    title,
    ...(signer && { signerName: signer.name }),
    ...(ending && { reason: ending.reason }),
  };

  const asDocument = ENVELOPE_EVENTS.filter((event) => event === `document.${happening}`).map((event) => ({
    accountId,
    event,
    data: { ...facts, status, ...(signer && { signerId: signer.id }) },
  }));
  const asContract = CONTRACT_EVENTS.filter((event) => event === `contract.${happening}`).map((event) => ({
    accountId,
    event,
    data: { ...facts, token, status: contractStatusOf(status), ...(signer && { fieldId: signer.id }) },
  }));

  return token === null ? asDocument : [...asDocument, ...asContract];
}
