import { createPrivateKey, type KeyObject, sign } from 'node:crypto';
import { PdfDict, PdfName, PdfString } from '@libpdf/core';
import type { Instant } from '../../domain/time.js';
import { loadPdf, numberArray, saveUpdate } from '../pdf/objects.js';
import { certificatesIn } from './certificates.js';
import { bytesToSign, type Chain, encodeSeal, sha256 } from './cms.js';
import type { SealIdentity } from './identity.js';
import { addSealField, type SealAppearance } from './seal-field.js';
import { LARGEST_TOKEN_BYTES, requestTimestamp } from './timestamp-authority.js';

export interface Seal {
  identity: SealIdentity;
  /** An RFC 3161 authority. While it is set and does not answer, nothing is sealed. */
  timestampUrl?: string | undefined;
}

export interface SealOccasion {
  at: Instant;
  /** Shown by PDF readers beside the seal. */
  reason: string;
}

interface Signer extends SealIdentity {
  chain: Chain;
  key: KeyObject;
}

let lastSigner: Signer | undefined;

/** Wide enough for any offset, since the real ones must be written without moving a byte. */
const OFFSET_PLACEHOLDER = 9_999_999_999;
const BYTES_BESIDE_CERTIFICATES = 2048;

/**
 * Appends a PAdES seal. The bytes that were there stay as they are, and so do earlier signatures.
 * libpdf's own `sign` is not used: it takes over a form's empty signature field and cannot show a picture.
 */
export async function sealPdf(
  bytes: Uint8Array,
  { identity, timestampUrl }: Seal,
  occasion: SealOccasion,
  appearance?: SealAppearance,
): Promise<Buffer> {
  const { chain, key } = signerOf(identity);
  const room = roomFor(chain, Boolean(timestampUrl));

  const pdf = await loadPdf(bytes);
  addSealField(pdf, pdf.register(signatureDictionary(occasion, room)), appearance);
  const file = await saveUpdate(pdf);
  const [gapStart, gapEnd] = fillInByteRange(file, room);

  const digest = sha256(file.subarray(0, gapStart), file.subarray(gapEnd));
  const signature = sign('sha256', bytesToSign(chain, digest), key);
  const timestampToken = timestampUrl ? await requestTimestamp(timestampUrl, signature) : undefined;

  const seal = encodeSeal({ chain, digest, signature, timestampToken });
  if (seal.length > room) throw new Error(`The seal takes ${seal.length} bytes, but ${room} were set aside.`);

  file.write(writtenSeal(seal, room), gapStart, 'latin1');
  return file;
}

/** How many bytes are set aside for a seal. That is signed, so it also shows if a timestamp was taken out. */
export function roomFor(chain: Chain, isTimestamped: boolean): number {
  const certificateBytes = chain.reduce((sum, { raw }) => sum + raw.length, 0);
  return certificateBytes + BYTES_BESIDE_CERTIFICATES + (isTimestamped ? LARGEST_TOKEN_BYTES : 0);
}

/** The seal as it stands in the file: a hexadecimal string that fills its gap. */
export function writtenSeal(seal: Buffer, room: number): string {
  return `<${seal
    .toString('hex')
    .toUpperCase()
    .padEnd(2 * room, '0')}>`;
}

/** A server has one identity, so it is read once. */
function signerOf({ certificatePem, privateKeyPem }: SealIdentity): Signer {
  if (lastSigner?.certificatePem === certificatePem && lastSigner.privateKeyPem === privateKeyPem)
    return lastSigner;

  const [own, ...issuers] = certificatesIn(certificatePem);
  if (!own) throw new Error('The seal has no certificate.');

  lastSigner = {
    certificatePem,
    privateKeyPem,
    chain: [own, ...issuers],
    key: createPrivateKey(privateKeyPem),
  };
  return lastSigner;
}

function signatureDictionary({ at, reason }: SealOccasion, room: number): PdfDict {
  return PdfDict.of({
    Type: PdfName.of('Sig'),
    Filter: PdfName.of('Adobe.PPKLite'),
    SubFilter: PdfName.of('ETSI.CAdES.detached'),
    Reason: PdfString.fromString(reason),
    M: PdfString.fromString(`D:${at.slice(0, 19).replace(/\D/g, '')}Z`),
    ByteRange: numberArray([0, OFFSET_PLACEHOLDER, OFFSET_PLACEHOLDER, OFFSET_PLACEHOLDER]),
    Contents: new PdfString(new Uint8Array(room), 'hex'),
  });
}

/** Records which bytes are signed, and returns the gap between them that will hold the seal. */
function fillInByteRange(file: Buffer, room: number): [start: number, end: number] {
  const placeholder = new Array(3).fill(OFFSET_PLACEHOLDER).join(' ');
  const rangeAt = file.lastIndexOf(placeholder);
  if (rangeAt === -1) throw new Error('The seal’s byte range was not written.');

  const start = file.indexOf('<', rangeAt);
  const end = start + 2 * room + 2;
  file.write(`${start} ${end} ${file.length - end}`.padEnd(placeholder.length), rangeAt, 'latin1');
  return [start, end];
}
