import type { PictureFormat, PixelSize } from './format.js';

const HUFFMAN_TABLES = 0xc4;
const END_OF_IMAGE = 0xd9;
const START_OF_SCAN = 0xda;
const QUANTISATION_TABLES = 0xdb;
const EXIF = 0xe1;

/** Baseline, extended and progressive. Lossless and arithmetic JPEGs exist, but browsers do not show them. */
const FRAMES = new Set([0xc0, 0xc1, 0xc2]);

const ORIENTATION_TAG = 0x0112;
const FIRST_SIDEWAYS_ORIENTATION = 5;

interface Segment {
  marker: number;
  data: Buffer;
}

export const JPEG: PictureFormat = {
  mediaType: 'image/jpeg',
  recognises: (bytes) => bytes[0] === 0xff && bytes[1] === 0xd8,
  measure,
  isIntact,
};

function measure(bytes: Buffer): PixelSize | undefined {
  const segments = readSegments(bytes);
  const frame = segments.find(({ marker }) => FRAMES.has(marker))?.data;
  if (!frame || frame.length < 6) return undefined;

  const [height, width] = [frame.readUInt16BE(1), frame.readUInt16BE(3)];
  if (width === 0 || height === 0) return undefined;

  // A phone stores an upright photograph sideways, with a note that browsers and Typst both obey.
  return segments.some(saysSideways) ? { width: height, height: width } : { width, height };
}

function isIntact(bytes: Buffer): boolean {
  const segments = readSegments(bytes);
  const dataOf = (wanted: number): Buffer[] =>
    segments.filter(({ marker }) => marker === wanted).map(({ data }) => data);

  const [frame, ...furtherFrames] = [...FRAMES].flatMap(dataOf);
  if (!frame || furtherFrames.length > 0 || segments.at(-1)?.marker !== END_OF_IMAGE) return false;

  const quantisers = tableIds(dataOf(QUANTISATION_TABLES), quantisationTableLength);
  const codes = tableIds(dataOf(HUFFMAN_TABLES), huffmanTableLength);
  const components = quantisers && componentIds(frame, quantisers);
  const scans = dataOf(START_OF_SCAN);
  if (!components || !codes?.length || scans.length === 0) return false;

  return scans.every((scan) => isSoundScan(scan, components));
}

/** The segments up to the end of the picture, or up to the first that is damaged. */
function readSegments(bytes: Buffer): Segment[] {
  const segments: Segment[] = [];

  for (let start = nextMarker(bytes, 2); start !== -1; ) {
    const marker = bytes.readUInt8(start + 1);
    if (marker === END_OF_IMAGE) return [...segments, { marker, data: Buffer.alloc(0) }];
    if (start + 4 > bytes.length || marker < 0xc0) break;

    const end = start + 2 + bytes.readUInt16BE(start + 2);
    if (end < start + 4 || end > bytes.length) break;

    segments.push({ marker, data: bytes.subarray(start + 4, end) });
    start = nextMarker(bytes, end);
  }
  return segments;
}

/** Skips coded pixels, in which 0xFF is followed by a zero, by padding or by a restart marker. */
function nextMarker(bytes: Buffer, from: number): number {
  for (let at = from; at + 1 < bytes.length; at += 1) {
    if (bytes[at] !== 0xff) continue;

    const next = bytes.readUInt8(at + 1);
    if (next !== 0 && next !== 0xff && (next < 0xd0 || next > 0xd7)) return at;
  }
  return -1;
}

/** The ids of the tables that these segments define, unless one of them is malformed. */
function tableIds(segments: Buffer[], lengthOf: (table: Buffer) => number | undefined): number[] | undefined {
  const ids: number[] = [];

  for (let rest of segments) {
    while (rest.length > 0) {
      const length = lengthOf(rest);
      const kindAndId = rest.readUInt8(0);
      if (length === undefined || length > rest.length || kindAndId & 0xec) return undefined;

      ids.push(kindAndId & 0x0f);
      rest = rest.subarray(length);
    }
  }
  return ids;
}

function quantisationTableLength(table: Buffer): number {
  return table.readUInt8(0) & 0xf0 ? 129 : 65;
}

function huffmanTableLength(table: Buffer): number | undefined {
  const codesPerLength = [...table.subarray(1, 17)];
  const codes = codesPerLength.reduce((sum, count) => sum + count, 0);
  const shareOfCodeSpace = codesPerLength.reduce((sum, count, index) => sum + count / 2 ** (index + 1), 0);

  const isForDifferences = table.readUInt8(0) < 0x10;
  if (isForDifferences && table.subarray(17, 17 + codes).some((bits) => bits > 15)) return undefined;

  return codes <= 256 && shareOfCodeSpace < 1 ? 17 + codes : undefined;
}

function componentIds(frame: Buffer, quantisers: number[]): number[] | undefined {
  const count = frame[5] ?? 0;
  if (frame[0] !== 8 || ![1, 3, 4].includes(count) || frame.length !== 6 + 3 * count) return undefined;

  const ids: number[] = [];
  for (let at = 6; at < frame.length; at += 3) {
    const [id = 0, sampling = 0, quantiser = 0] = frame.subarray(at, at + 3);
    const isSampledSoundly = [sampling >> 4, sampling & 0x0f].every((factor) => [1, 2, 4].includes(factor));
    if (!isSampledSoundly || !quantisers.includes(quantiser)) return undefined;

    ids.push(id);
  }
  return ids;
}

function isSoundScan(scan: Buffer, components: number[]): boolean {
  const count = scan[0] ?? 0;
  if (count === 0 || scan.length !== 4 + 2 * count) return false;

  const ids = Array.from({ length: count }, (_, index) => scan.readUInt8(1 + 2 * index));
  const [firstCoefficient = 0, lastCoefficient = 0] = scan.subarray(-3);
  return ids.every((id) => components.includes(id)) && firstCoefficient <= 63 && lastCoefficient <= 63;
}

function saysSideways({ marker, data }: Segment): boolean {
  if (marker !== EXIF || data.length < 16 || data.toString('latin1', 0, 4) !== 'Exif') return false;

  const tiff = new DataView(data.buffer, data.byteOffset + 6, data.length - 6);
  const littleEndian = data.toString('latin1', 6, 8) === 'II';
  const directory = tiff.getUint32(4, littleEndian);
  if (directory + 2 > tiff.byteLength) return false;

  const end = Math.min(tiff.byteLength, directory + 2 + 12 * tiff.getUint16(directory, littleEndian));
  for (let entry = directory + 2; entry + 12 <= end; entry += 12) {
    if (tiff.getUint16(entry, littleEndian) !== ORIENTATION_TAG) continue;
    return tiff.getUint16(entry + 8, littleEndian) >= FIRST_SIDEWAYS_ORIENTATION;
  }
  return false;
}
