import { isUtf8 } from 'node:buffer';

const MARKED_ENCODINGS = [
  ['efbbbf', 'utf-8'],
  ['fffe0000', 'utf-32le'],
  ['0000feff', 'utf-32be'],
  ['fffe', 'utf-16le'],
  ['feff', 'utf-16be'],
] as const;

/** Windows-1252 from 0x80 to 0x9F. Some releases of Node 20 and 22 decode it as Latin-1, which lacks these. */
const WINDOWS_PUNCTUATION = '€\u0081‚ƒ„…†‡ˆ‰Š‹Œ\u008dŽ\u008f\u0090‘’“”•–—˜™š›œ\u009džŸ';
const BEYOND_ASCII = /[\x80-\xff]+/g;
const SAMPLE_BYTES = 4096;

/**
 * The text of a file as people save them, with `\n` for every line ending. A byte-order mark decides the
 * encoding; then UTF-16 or UTF-8 if the bytes are that; then an HTML `charset`; then Windows-1252.
 */
export function decodeText(file: Uint8Array): string {
  const bytes = Buffer.from(file.buffer, file.byteOffset, file.length);

  return decode(bytes, encodingOf(bytes))
    .replace(/^\ufeff+/, '')
    .replace(/\r{0,2}\n|\r/g, '\n');
}

function encodingOf(bytes: Buffer): string {
  const start = bytes.toString('hex', 0, 4);
  const marked = MARKED_ENCODINGS.find(([mark]) => start.startsWith(mark))?.[1];
  const sample = bytes.subarray(0, SAMPLE_BYTES);

  return (
    marked ?? unmarkedUtf16(sample) ?? (isUtf8(bytes) ? 'utf-8' : (declaredIn(sample) ?? 'windows-1252'))
  );
}

/** In UTF-16, every space, digit and Latin letter has a zero byte, always on the same side. */
function unmarkedUtf16(sample: Buffer): string | undefined {
  const zerosAt = (parity: number): number =>
    sample.filter((byte, index) => byte === 0 && index % 2 === parity).length;
  const [even, odd] = [zerosAt(0), zerosAt(1)];

  if (Math.abs(odd - even) <= sample.length / 32) return undefined;
  return odd > even ? 'utf-16le' : 'utf-16be';
}

function declaredIn(sample: Buffer): string | undefined {
  const label = /<meta[^>]{0,200}charset\s*=\s*["']?([\w-]+)/i.exec(sample.toString('latin1'))?.[1];

  try {
    const encoding = label && new TextDecoder(label).encoding;
    // The bytes are known not to be Unicode, whatever the file says of itself.
    return encoding && !encoding.startsWith('utf-') ? encoding : undefined;
  } catch {
    return undefined;
  }
}

function decode(bytes: Buffer, encoding: string): string {
  if (encoding.startsWith('utf-32')) return decodeUtf32(bytes, encoding === 'utf-32le');
  if (encoding !== 'windows-1252') return new TextDecoder(encoding).decode(bytes);

  const latin1 = bytes.toString('latin1');
  const stretches = latin1.match(BEYOND_ASCII) ?? [];
  const isUtf8Stretch = (stretch: string): boolean => isUtf8(Buffer.from(stretch, 'latin1'));
  if (stretches.filter(isUtf8Stretch).length < stretches.length / 2) return fromWindows1252(latin1);

  // One stray byte in a UTF-8 file must not garble all its other accents.
  return latin1.replace(BEYOND_ASCII, (stretch) =>
    isUtf8Stretch(stretch) ? Buffer.from(stretch, 'latin1').toString() : fromWindows1252(stretch),
  );
}

function fromWindows1252(latin1: string): string {
  return latin1.replace(/[\x80-\x9f]/g, (control) =>
    WINDOWS_PUNCTUATION.charAt(control.charCodeAt(0) - 0x80),
  );
}

function decodeUtf32(bytes: Buffer, littleEndian: boolean): string {
  return Array.from({ length: Math.floor(bytes.length / 4) }, (_, index) => {
    const codePoint = littleEndian ? bytes.readUInt32LE(4 * index) : bytes.readUInt32BE(4 * index);
    return codePoint <= 0x10ffff ? String.fromCodePoint(codePoint) : '\ufffd';
  }).join('');
}
