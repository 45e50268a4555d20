import type { Envelope, Signature, Signer } from '../../domain/envelope/envelope.js';
import { isRefusal } from '../../domain/refusal.js';
import { type Instant, spellInstant } from '../../domain/time.js';
import { readPicture } from '../pictures.js';
import type { Block, Document, SignatureBox } from '../tree.js';

export interface SignedEnvelope {
  envelope: Envelope;
  content: Block[];
  /** The typed name or the picture's data URL with which a signer signed. */
  signatureDataOf(signer: Signer): string;
}

const CHANNELS: Record<Signature['channel'], string> = {
  'own-link': 'The link that was mailed to the signer',
  'sender-key': 'The sender’s API key',
};

/** What the signers saw, then their signatures, then the certificate of completion. */
export function signedDocument(signed: SignedEnvelope): Document {
  const { envelope, content } = signed;

  return documentOf(envelope, envelope.title, [
    { type: 'title', text: envelope.title },
    ...content,
    { type: 'heading', level: 2, content: [{ text: 'Signatures' }] },
    { type: 'signatures', signatures: envelope.signers.map((signer) => signatureBox(signed, signer)) },
    { type: 'pageBreak' },
    ...certificateBlocks(envelope),
  ]);
}

export function certificateDocument(envelope: Envelope): Document {
  return documentOf(envelope, `Certificate of completion: ${envelope.title}`, certificateBlocks(envelope));
}

function documentOf(envelope: Envelope, title: string, blocks: Block[]): Document {
  return { title, language: 'en', footer: `Envelope ${envelope.id}`, blocks };
}

function signatureBox({ signatureDataOf }: SignedEnvelope, signer: Signer): SignatureBox {
  const captions = [signer.name, signer.email];
  if (!signer.signature) return { captions };

  captions.push(`Signed ${spellInstant(signer.signature.signedAt)}`);
  const data = signatureDataOf(signer);
  if (signer.signature.type === 'typed') return { mark: { typed: data }, captions };

  const picture = readPicture(data, 'signatureData');
  return isRefusal(picture) ? { captions } : { mark: { picture }, captions };
}

function certificateBlocks(envelope: Envelope): Block[] {
  return [
    { type: 'title', text: 'Certificate of completion', subtitle: envelope.title },
    facts({
      Envelope: envelope.id,
      'Sent by': envelope.sender.name,
      Created: toTheSecond(envelope.createdAt),
      Completed: envelope.completedAt && toTheSecond(envelope.completedAt),
      'Content SHA-256': envelope.contentHash,
    }),
    ...envelope.signers.flatMap(signerBlocks),
  ];
}

function signerBlocks({ name, email, signature }: Signer): Block[] {
  if (!signature) return [];

  return [
    { type: 'heading', level: 3, content: [{ text: name }] },
    facts({
      'E-mail address': email,
      Signed: `${toTheSecond(signature.signedAt)} (${signature.type})`,
      'Arrived by': CHANNELS[signature.channel],
      Consent: `Version ${signature.consentVersion}, given ${toTheSecond(signature.consentedAt)}`,
      'IP address': signature.ipAddress,
      'User agent': signature.userAgent,
      'HMAC-SHA256': signature.hmac,
    }),
  ];
}

function facts(values: Record<string, string | null>): Block {
  return {
    type: 'facts',
    facts: Object.entries(values).flatMap(([label, value]) => (value ? [{ label, value }] : [])),
  };
}

function toTheSecond(instant: Instant): string {
  return `${instant.slice(0, 10)} ${instant.slice(11, 19)} UTC`;
}
