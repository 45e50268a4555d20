import type { Envelope, Signature, Signer } from '../../domain/envelope/envelope.js';
import { CONSENT_VERSION, TEXTS } from '../../domain/envelope/languages.js';
import type { Instant } from '../../domain/time.js';
import { facts, heading } from '../evidence/blocks.js';
import type { Block } from '../tree.js';

const CHANNELS: Record<Signature['channel'], string> = {
  'own-link': 'The link that was mailed to the signer',
  'shared-link': 'The link that all parties share; the signer gave their own name',
  'sender-key': 'The sender’s API key',
  'party-key': 'The API key of the party that made the deal',
};

export function certificateBlocks(envelope: Envelope): Block[] {
  return [
    { type: 'title', text: 'Certificate of completion', subtitle: envelope.title },
    facts({
      Envelope: envelope.id,
      'Sent by': envelope.sender.name,
      Created: toTheSecond(envelope.createdAt),
      Completed: toTheSecond(envelope.completedAt),
      'Signing order': envelope.signingOrder === 'sequential' ? 'One after the other' : 'Any',
      'Content SHA-256': envelope.contentHash,
    }),
    ...envelope.signers.flatMap(signerBlocks),
    ...consentBlocks(envelope),
  ];
}

function signerBlocks({ name, role, email, viewedAt, signature }: Signer): Block[] {
  if (!signature) return [];

  return [
    heading(name, 3),
    facts({
      Role: role,
      'E-mail address': email,
      Opened: toTheSecond(viewedAt),
      Consent: `Version ${signature.consentVersion}, given ${toTheSecond(signature.consentedAt)}`,
      Signed: `${toTheSecond(signature.signedAt)} (${signature.type})`,
      'Arrived by': CHANNELS[signature.channel],
      'IP address': signature.ipAddress,
      'User agent': signature.userAgent,
      'HMAC-SHA256': signature.hmac,
    }),
  ];
}

/** Only the signing page's text is known. Whoever signs by key has asked for consent in words of their own. */
function consentBlocks({ signers, language }: Envelope): Block[] {
  const wasShown = signers.some(
    ({ signature }) => signature?.channel.endsWith('-link') && signature?.consentVersion === CONSENT_VERSION,
  );
  if (!wasShown) return [];

  return [
    heading(`Consent on the signing page, version ${CONSENT_VERSION}`, 3),
    { type: 'paragraph', small: true, content: [{ text: TEXTS[language].page.consent }] },
  ];
}

function toTheSecond(instant: Instant | null): string | null {
  return instant && `${instant.slice(0, 10)} ${instant.slice(11, 19)} UTC`;
}
