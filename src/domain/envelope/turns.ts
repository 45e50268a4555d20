/** Who may act on an envelope that is out for signing, and when. */
import { type Refusal, refuse } from '../refusal.js';
import type { Instant } from '../time.js';
import { awaitedSigners, type Envelope, hasExpired, isOpen, type Signer } from './envelope.js';

export function faultOfClosed(envelope: Envelope, at: Instant): Refusal | undefined {
  const { status, expiresAt } = envelope;

  if (hasExpired(envelope, at))
    return refuse('conflict', 'envelope_expired', `The document expired at ${expiresAt}.`);
  if (status === 'draft')
    return refuse('conflict', 'envelope_draft', 'The document is still a draft. Finalize it first.');
  if (!isOpen(envelope)) return refuse('conflict', `envelope_${status}`, `The document has been ${status}.`);
  return undefined;
}

/** The signer with that id, if it is their turn. */
export function signerInTurn(envelope: Envelope, signerId: string, at: Instant): Signer | Refusal {
  const signer = envelope.signers.find(({ id }) => id === signerId);
  if (!signer) {
    const message = `signerId "${signerId}" is no signer of this envelope.`;
    return refuse('invalid', 'unknown_signer', message, 'signerId');
  }
  if (signer.signature)
    return refuse('conflict', 'already_signed', `${signer.name} has already signed.`, 'signerId');

  const closed = faultOfClosed(envelope, at);
  if (closed) return closed;

  const awaited = awaitedSigners(envelope);
  if (awaited.includes(signer)) return signer;
  return refuse('conflict', 'not_your_turn', `${awaited[0]?.name} has to sign first.`, 'signerId');
}
