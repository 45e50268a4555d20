import type { Letter } from '../letter.js';
import { comparable } from '../text.js';
import { spellInstant } from '../time.js';
import { ENVELOPE_FILES, type Envelope, type Signer } from './envelope.js';

export function invitations(envelope: Envelope): Letter[] {
  const { sender, title, expiresAt } = envelope;

  return envelope.signers.map((signer) => ({
    to: addressOf(signer),
    subject: `Please sign: ${title}`,
    paragraphs: [
      `Hello ${signer.name},`,
      `${sender.name} asks you to read and sign “${title}”. You need no account.`,
      `The link is yours alone, so please do not pass it on. You can sign until ${spellInstant(expiresAt)}.`,
    ],
    link: { label: 'Read and sign', path: `/sign/${signer.linkToken}` },
  }));
}

/** One copy to each address, even where a person signed in two roles. */
export function signedCopies({ id, title, signers }: Envelope): Letter[] {
  const readers = new Map(signers.map((signer) => [comparable(signer.email), signer]));

  return [...readers.values()].map((signer) => ({
    to: addressOf(signer),
    subject: `Completed: ${title}`,
    paragraphs: [
      `Hello ${signer.name},`,
      `Everyone has signed “${title}”. Your copy is attached. It carries a seal that shows any later change.`,
    ],
    link: { label: 'Open the signed document', path: `/api/v1/envelopes/${id}/pdf` },
    attachment: { caseId: id, file: ENVELOPE_FILES.document, as: title },
  }));
}

function addressOf({ name, email }: Signer): Letter['to'] {
  return { name, email };
}
