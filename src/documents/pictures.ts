import { type Refusal, refuse } from '../domain/refusal.js';
import { JPEG } from './pictures/jpeg.js';
import { PNG } from './pictures/png.js';
import type { Picture } from './tree.js';

export const LARGEST_PICTURE_BYTES = 2 * 1024 * 1024;

/** A few kilobytes of PNG can unpack to gigabytes, so the size of the file alone bounds nothing. */
export const MOST_PICTURE_PIXELS = 25_000_000;

const DATA_URL_HEAD = /^\s*data:[^,]{0,200};base64,/i;

/** Reads a PNG or JPEG from a data URL. Whatever this accepts can be printed. */
export function readPicture(dataUrl: string, field: string): Picture | Refusal {
  const bytes = bytesOfDataUrl(dataUrl);
  if (bytes) return readPictureFile(bytes, field);

  const message = `${field} must be a PNG or JPEG picture as a data URL, such as "data:image/png;base64,…".`;
  return refuse('invalid', 'invalid_picture', message, field);
}

/** The bytes decide the format: browsers and people label JPEGs as PNGs all the time. */
export function readPictureFile(bytes: Buffer, field: string): Picture | Refusal {
  const format = [PNG, JPEG].find((candidate) => candidate.recognises(bytes));
  if (!format) {
    const message = `${field} holds a picture that is neither PNG nor JPEG. Save it as one of those.`;
    return refuse('invalid', 'unsupported_picture', message, field);
  }

  const size = format.measure(bytes);
  if (bytes.length > LARGEST_PICTURE_BYTES || (size && size.width * size.height > MOST_PICTURE_PIXELS)) {
    const message = `${field} holds a picture of more than 2 MB or 25 megapixels. Scale it down.`;
    return refuse('too_large', 'picture_too_large', message, field);
  }

  if (!size || !format.isIntact(bytes)) {
    const message = `${field} holds a picture that is damaged or cut short. Save it again as a PNG or JPEG.`;
    return refuse('invalid', 'invalid_picture', message, field);
  }

  return { mediaType: format.mediaType, base64: bytes.toString('base64'), ...size };
}

export function dataUrlOf({ mediaType, base64 }: Picture): string {
  return `data:${mediaType};base64,${base64}`;
}

export function bytesOfDataUrl(dataUrl: string): Buffer | undefined {
  const head = DATA_URL_HEAD.exec(dataUrl);
  if (!head) return undefined;

  const base64 = dataUrl
    .slice(head[0].length)
    .replace(/%([0-9a-f]{2})/gi, (_escape, hex: string) => String.fromCharCode(Number.parseInt(hex, 16)));
  return Buffer.from(base64, 'base64');
}
