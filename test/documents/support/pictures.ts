import { crc32, deflateSync } from 'node:zlib';
import { readPictureFile } from '../../../src/documents/pictures.js';
import type { Picture } from '../../../src/documents/tree.js';
import { orThrow } from '../../../src/domain/refusal.js';
import { runOnPdf } from '../../support/pdf.js';
import { handMadePdf } from './hand-made-pdf.js';

const RED = Buffer.from([255, 0, 0]);
const BLUE = Buffer.from([0, 0, 255]);

/** Red, with a blue top left quarter that shows which way up it lies. */
export function markedPng(width = 80, height = 40): Buffer {
  const rows = Array.from({ length: height }, (_, y) => [
    Buffer.from([0]),
    ...Array.from({ length: width }, (_, x) => (x < width / 2 && y < height / 2 ? BLUE : RED)),
  ]);
  return pngOf(width, height, Buffer.concat(rows.flat()));
}

export function markedPicture(width?: number, height?: number): Picture {
  return orThrow(readPictureFile(markedPng(width, height), 'picture'));
}

/** A PNG of 8-bit RGB with valid checksums, whether or not the rows fit the size that it states. */
export function pngOf(width: number, height: number, rows: Buffer): Buffer {
  const header = Buffer.concat([uint32(width), uint32(height), Buffer.from([8, 2, 0, 0, 0])]);

  return Buffer.concat([
    Buffer.from('89504e470d0a1a0a', 'hex'),
    chunk('IHDR', header),
    chunk('IDAT', deflateSync(rows)),
    chunk('IEND', Buffer.alloc(0)),
  ]);
}

/** 60 by 80 pixels, written by Poppler's libjpeg. */
export function jpeg({ progressive = false } = {}): Buffer {
  const options = ['-jpeg', '-jpegopt', `progressive=${progressive ? 'y' : 'n'}`, '-scale-to', '80'];
  return runOnPdf(handMadePdf(), 'pdftoppm', (file) => [...options, file]).stdout;
}

export function dataUrl(bytes: Buffer, mediaType = 'image/png'): string {
  return `data:${mediaType};base64,${bytes.toString('base64')}`;
}

function chunk(name: string, data: Buffer): Buffer {
  const body = Buffer.concat([Buffer.from(name), data]);
  return Buffer.concat([uint32(data.length), body, uint32(crc32(body))]);
}

function uint32(value: number): Buffer {
  const bytes = Buffer.alloc(4);
  bytes.writeUInt32BE(value);
  return bytes;
}
