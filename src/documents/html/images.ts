import { isRefusal, Refused } from '../../domain/refusal.js';
import { bytesOfDataUrl, MOST_PICTURE_PIXELS, readPictureFile } from '../pictures.js';
import { printable } from '../plain-text.js';
import type { Block } from '../tree.js';
import type { Context } from './context.js';
import { attribute, type HtmlElement, tooComplex } from './parse-html.js';
import type { Declarations } from './styles.js';

const MOST_DOCUMENT_PIXELS = 2 * MOST_PICTURE_PIXELS;
const PIXELS_PER_UNIT: Record<string, number> = {
  '': 1,
  px: 1,
  pt: 96 / 72,
  in: 96,
  cm: 96 / 2.54,
  mm: 96 / 25.4,
  '%': 6,
};

/** A picture that would have to be fetched, or is of another format, leaves a note so that nobody misses it. */
export function readImage(element: HtmlElement, style: Declarations, { reading, shape }: Context): Block[] {
  const alt = printable(attribute(element, 'alt') ?? '').trim();
  const bytes = bytesOfDataUrl(attribute(element, 'src') ?? '');
  if (!bytes) return [omission(alt)];

  const image = readPictureFile(bytes, reading.field);
  if (isRefusal(image) && image.refused === 'unsupported_picture') return [omission(alt)];
  if (isRefusal(image)) throw new Refused(image);

  reading.pixels += image.width * image.height;
  if (reading.pixels > MOST_DOCUMENT_PIXELS) {
    throw tooComplex(reading.field, 'has pictures of more than 50 megapixels in all. Scale them down');
  }

  const width = inPixels(style.get('width')) ?? inPixels(attribute(element, 'width'));
  return [
    {
      type: 'image',
      image,
      alt,
      ...(width ? { width } : {}),
      ...(shape.align ? { align: shape.align } : {}),
    },
  ];
}

function omission(alt: string): Block {
  return {
    type: 'paragraph',
    small: true,
    content: [{ text: `[Picture not included${alt ? `: ${alt}` : ''}]` }],
  };
}

function inPixels(length = ''): number | undefined {
  const [, amount, unit = ''] = /^(\d{1,5}(?:\.\d+)?)([a-z%]*)$/.exec(length.trim()) ?? [];
  return Math.round(Number(amount) * (PIXELS_PER_UNIT[unit] ?? 0)) || undefined;
}
