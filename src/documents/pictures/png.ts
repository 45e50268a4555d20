import { crc32, inflateSync } from 'node:zlib';
import type { PictureFormat, PixelSize } from './format.js';

const SIGNATURE_AND_HEADER = Buffer.from('89504e470d0a1a0a0000000d49484452', 'hex');
const HEADER_END = 33;
const INDEXED_COLOUR = 3;
const LAST_ROW_FILTER = 4;
const CRITICAL_CHUNKS = new Set(['IHDR', 'PLTE', 'IDAT', 'IEND']);

const COLOUR_TYPES: Record<number, { channels: number; depths: number[] }> = {
  0: { channels: 1, depths: [1, 2, 4, 8, 16] },
  2: { channels: 3, depths: [8, 16] },
  3: { channels: 1, depths: [1, 2, 4, 8] },
  4: { channels: 2, depths: [8, 16] },
  6: { channels: 4, depths: [8, 16] },
};

/** Each pass over the pixels: its first column and row, then its steps across and down. */
const SINGLE_PASS = [[0, 0, 1, 1]] as const;
const INTERLACED_PASSES = [
  [0, 0, 8, 8],
  [4, 0, 8, 8],
  [0, 4, 4, 8],
  [2, 0, 4, 4],
  [0, 2, 2, 4],
  [1, 0, 2, 2],
  [0, 1, 1, 2],
] as const;

interface Chunk {
  name: string;
  data: Buffer;
}

interface Pass {
  rows: number;
  bytesPerRow: number;
}

export const PNG: PictureFormat = {
  mediaType: 'image/png',
  recognises: (bytes) => bytes.subarray(0, 4).equals(SIGNATURE_AND_HEADER.subarray(0, 4)),
  measure,
  isIntact,
};

function measure(bytes: Buffer): PixelSize | undefined {
  if (bytes.length < HEADER_END || !bytes.subarray(0, 16).equals(SIGNATURE_AND_HEADER)) return undefined;

  const size = { width: bytes.readUInt32BE(16), height: bytes.readUInt32BE(20) };
  return size.width > 0 && size.height > 0 ? size : undefined;
}

function isIntact(bytes: Buffer): boolean {
  const chunks = readChunks(bytes);
  const passes = readPasses(bytes);
  if (!chunks || !passes) return false;

  // An upper-case first letter marks a chunk that a decoder may not skip.
  if (chunks.some(({ name }) => /^[A-Z]/.test(name) && !CRITICAL_CHUNKS.has(name))) return false;
  if (bytes[25] === INDEXED_COLOUR && !hasPalette(chunks)) return false;

  const packed = Buffer.concat(chunks.filter(({ name }) => name === 'IDAT').map(({ data }) => data));
  return holdsEveryRow(packed, passes);
}

function readChunks(bytes: Buffer): Chunk[] | undefined {
  const chunks: Chunk[] = [];

  for (let start = 8; start + 12 <= bytes.length; ) {
    const end = start + 8 + bytes.readUInt32BE(start);
    if (end + 4 > bytes.length || crc32(bytes.subarray(start + 4, end)) !== bytes.readUInt32BE(end)) break;

    const name = bytes.toString('latin1', start + 4, start + 8);
    if (name === 'IEND') return chunks;

    chunks.push({ name, data: bytes.subarray(start + 8, end) });
    start = end + 4;
  }
  return undefined;
}

function hasPalette(chunks: Chunk[]): boolean {
  const first = chunks.find(({ name }) => name === 'PLTE' || name === 'IDAT');
  const colours = first?.name === 'PLTE' ? first.data.length / 3 : 0;
  return Number.isInteger(colours) && colours >= 1 && colours <= 256;
}

function readPasses(bytes: Buffer): Pass[] | undefined {
  const size = measure(bytes);
  const [depth = 0, colourType = 0, compression, filtering, interlacing = 0] = bytes.subarray(24, 29);
  const colour = COLOUR_TYPES[colourType];
  if (!size || !colour?.depths.includes(depth) || compression || filtering || interlacing > 1)
    return undefined;

  return (interlacing ? INTERLACED_PASSES : SINGLE_PASS).map(([column, row, across, down]) => {
    const columns = Math.ceil((size.width - column) / across);
    return {
      rows: columns > 0 ? Math.ceil((size.height - row) / down) : 0,
      bytesPerRow: 1 + Math.ceil((columns * colour.channels * depth) / 8),
    };
  });
}

function holdsEveryRow(packed: Buffer, passes: Pass[]): boolean {
  const expectedLength = passes.reduce((sum, { rows, bytesPerRow }) => sum + rows * bytesPerRow, 0);
  const unpacked = unpack(packed, expectedLength);
  if (unpacked?.length !== expectedLength) return false;

  let rowStart = 0;
  for (const { rows, bytesPerRow } of passes) {
    for (let row = 0; row < rows; row += 1) {
      if (unpacked.readUInt8(rowStart) > LAST_ROW_FILTER) return false;
      rowStart += bytesPerRow;
    }
  }
  return true;
}

function unpack(packed: Buffer, maxOutputLength: number): Buffer | undefined {
  try {
    return inflateSync(packed, { maxOutputLength, chunkSize: 256 * 1024 });
  } catch {
    return undefined;
  }
}
