import type { Envelope, Signer } from '../../domain/envelope/envelope.js';
import { fillIn, spellInstantIn, TEXTS } from '../../domain/envelope/languages.js';
import { isRefusal } from '../../domain/refusal.js';
import { comparable } from '../../domain/text.js';
import type { Stamp } from '../pdf/stamp.js';
import { readPicture } from '../pictures.js';
import { plainText } from '../plain-text.js';
import { type Block, type Document, type Mark, SIGNATURE_FONTS, type SignatureBox } from '../tree.js';
import { certificateBlocks } from './certificate.js';

export interface SignedEnvelope {
  envelope: Envelope;
  /** The typed name or the picture's data URL with which a signer signed. */
  signatureDataOf(signer: Signer): string;
}

/** What signers read, and so what is sealed. A text that opens with its own title does not get it twice. */
export function titled(title: string, content: Block[]): Block[] {
  const [first, ...rest] = content;
  if (first?.type === 'title') return content;

  const text = first?.type === 'heading' ? plainText([first]) : undefined;

  return text !== undefined && comparable(text) === comparable(title)
    ? [{ type: 'title', text }, ...rest]
    : [{ type: 'title', text: title }, ...content];
}

/** What the signers saw, then their signatures, then the certificate of completion. */
export function signedDocument(signed: SignedEnvelope, content: Block[]): Document {
  const { envelope } = signed;

  return documentOf(envelope, [
    ...titled(envelope.title, content),
    ...signatureBlocks(signed),
    { type: 'pageBreak' },
    ...certificateBlocks(envelope),
  ]);
}

export function stampsOf(signed: SignedEnvelope): Stamp[] {
  return signed.envelope.signers.flatMap((signer) => {
    const { name, placements, signature } = signer;
    if (!signature) return [];

    const caption = `${name}, ${spellInstantIn(signed.envelope.language, signature.signedAt)}`;
    return placements.map((placement) => ({ ...placement, mark: markOf(signed, signer), caption }));
  });
}

/** The certificate on its own. It shows the signatures too, since an uploaded PDF may have no field for one. */
export function certificateDocument(signed: SignedEnvelope): Document {
  const { envelope } = signed;
  const document = documentOf(envelope, [...certificateBlocks(envelope), ...signatureBlocks(signed)]);

  return { ...document, language: 'en', title: `Certificate of completion: ${envelope.title}` };
}

function documentOf({ id, title, language }: Envelope, blocks: Block[]): Document {
  return { title, language, footer: `Envelope ${id}`, blocks };
}

function signatureBlocks(signed: SignedEnvelope): Block[] {
  const { language, signers } = signed.envelope;

  return [
    { type: 'heading', level: 2, content: [{ text: TEXTS[language].page.signatures }] },
    { type: 'signatures', signatures: signers.map((signer) => signatureBox(signed, signer)) },
  ];
}

function signatureBox(signed: SignedEnvelope, signer: Signer): SignatureBox {
  const { language } = signed.envelope;
  const { name, role, email, signature } = signer;
  const captions = [...new Set([name, role, email])].filter((caption) => caption !== null);
  if (!signature) return { captions };

  const date = spellInstantIn(language, signature.signedAt);
  return {
    mark: markOf(signed, signer),
    captions: [...captions, fillIn(TEXTS[language].page.signedOn, { date })],
  };
}

function markOf({ signatureDataOf }: SignedEnvelope, signer: Signer): Mark {
  const data = signatureDataOf(signer);
  if (signer.signature?.type === 'typed')
    return { typed: data, font: SIGNATURE_FONTS.find((font) => font === signer.signature?.font) };

  // It was read when it arrived. Should a stricter reader refuse it now, that must not block the seal.
  const picture = readPicture(data, 'signatureData');
  return isRefusal(picture) ? { typed: signer.name } : { picture };
}
